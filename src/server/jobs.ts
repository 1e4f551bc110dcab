import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../access';
import { HOUR, SECOND } from '../platform';
import { prune, type Job } from '../resources';

/** Runs the features' background work, and prunes. */
export class Jobs {
  private readonly jobs: Job[];
  private readonly stopping = new AbortController();
  private loops: Promise<void>[] = [];

  constructor(private readonly services: Services) {
    this.jobs = [
      ...services.catalog.features.flatMap(({ jobs }) => jobs?.(services) ?? []),
      { everyMs: HOUR, run: () => prune(services) },
    ];
  }

  start(): void {
    // Each loop listens while it sleeps, and past ten listeners Node would warn of a leak.
    setMaxListeners(this.jobs.length + 1, this.stopping.signal);
    this.loops = [this.watchRelease(), ...this.jobs.map((job) => this.repeat(job))];
  }

  /** Does all that is due now, and waits for it. */
  async runOnce(): Promise<void> {
    for (const job of this.jobs) {
      await job.run();
      await job.settle?.();
    }
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all([...this.loops, ...this.jobs.map(async (job) => job.stop?.())]);
  }

  /** Finds out that a later release has shut this one out, even if no request does. */
  private async watchRelease(): Promise<void> {
    const { signal } = this.stopping;
    const { database, logFault } = this.services;
    while (await sleep(SECOND, true, { signal }).catch(() => false)) {
      const isKnown = database.isTooNew;
      await database.pendingMigrations().catch((error: unknown) => {
        if (!isKnown) logFault(error);
      });
    }
  }

  private async repeat(job: Job): Promise<void> {
    const { signal } = this.stopping;
    job.start?.();
    while (!signal.aborted) {
      if (!this.services.database.isTooNew) await job.run().catch(this.services.logFault);
      await sleep(job.everyMs, undefined, { signal }).catch(() => undefined);
    }
  }
}
