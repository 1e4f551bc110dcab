import { SECOND, type Services } from '../../context';
import { allOf, isNotIn, sql, Store } from '../../db';
import { letRequestsIn } from '../../resources/due';
import type { Job } from '../../resources/feature';
import { attemptNext } from './attempt';

const MAX_LANES = 50;

/** Sends what is due. Each recipient has a lane of its own, so a dead one holds up no other. */
export class Outbox implements Job {
  readonly everyMs = SECOND;
  private readonly lanes = new Map<string, Promise<void>>();
  private isStopped = false;

  constructor(private readonly services: Services) {}

  start(): void {
    this.services.onDeliveryQueued = () => void this.run().catch(this.services.logFault);
  }

  /** Opens lanes for those who wait, and does not wait for them. */
  async run(): Promise<void> {
    const { database, now } = this.services;
    const due = allOf([
      sql`nextAttemptAt <= ${now()}`,
      isNotIn('recipientId', [...this.lanes.keys()]),
    ]);
    const waiting = await Store.acrossTenants(database.reader).query<{
      tenantId: string;
      recipientId: string;
    }>(
      sql`SELECT tenantId, recipientId FROM deliveries WHERE ${due}
        GROUP BY tenantId, recipientId ORDER BY MIN(nextAttemptAt) LIMIT ${MAX_LANES}`,
    );
    for (const { tenantId, recipientId } of waiting) {
      if (this.isStopped || this.lanes.has(recipientId) || this.lanes.size >= MAX_LANES) continue;
      const lane = this.serve(tenantId, recipientId)
        .catch(this.services.logFault)
        .finally(() => this.lanes.delete(recipientId));
      this.lanes.set(recipientId, lane);
    }
  }

  /** Resolves when the lanes that are open have ended. */
  async settle(): Promise<void> {
    await Promise.all(this.lanes.values());
  }

  /** Lets the attempts under way end, and starts no more. */
  stop(): Promise<void> {
    this.isStopped = true;
    this.services.onDeliveryQueued = () => undefined;
    return this.settle();
  }

  private async serve(tenantId: string, recipientId: string): Promise<void> {
    while (!this.isStopped && (await attemptNext(this.services, tenantId, recipientId)))
      await letRequestsIn();
  }
}
