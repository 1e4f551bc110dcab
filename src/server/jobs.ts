import { setTimeout as sleep } from 'node:timers/promises';
import { HOUR, SECOND, type Services } from '../context';
import { Outbox } from '../features/deliveries/outbox';
import { expireExecutions } from '../features/executions/expiry';
import { fireDuePlans } from '../features/plans/service';
import { prune } from '../features/prune';

/** The background work. Every server does all of it, and the database decides who does each piece. */
export class Jobs {
  readonly outbox: Outbox;
  private readonly stopping = new AbortController();
  private loops: Promise<void>[] = [];

  constructor(private readonly services: Services) {
    this.outbox = new Outbox(services);
  }

  start(): void {
    const { services, outbox } = this;
    services.onDeliveryQueued = () => void outbox.dispatch().catch(services.logFault);
    this.loops = [
      this.repeat(SECOND, () => fireDuePlans(services)),
      this.repeat(5 * SECOND, () => expireExecutions(services)),
      this.repeat(SECOND, () => outbox.dispatch()),
      this.repeat(HOUR, () => prune(services)),
    ];
  }

  /** Does all that is due now, and waits for it. */
  async runOnce(): Promise<void> {
    await fireDuePlans(this.services);
    await expireExecutions(this.services);
    await this.outbox.dispatch();
    await this.outbox.settle();
    await prune(this.services);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.services.onDeliveryQueued = () => undefined;
    await Promise.all([...this.loops, this.outbox.stop()]);
  }

  private async repeat(intervalMs: number, job: () => Promise<void>): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await job().catch(this.services.logFault);
      await sleep(intervalMs, undefined, { signal }).catch(() => undefined);
    }
  }
}
