import type { ReceiverRow, Services } from '../../access';
import { FairQueue, letRequestsIn, SECOND } from '../../platform';
import { allOf, isNotIn, sql, Store } from '../../platform/db';
import { Mailer } from '../../platform/sending/mailer';
import type { Job } from '../../resources';
import { attemptNext } from './attempt';

// Of each kind. Any tenant may fill the shared lanes, but then the others still get their own.
const SHARED_LANES = 50;
const OWN_LANES = 5;
const MAX_LANES = 500;

interface Recipient {
  tenantId: string;
  recipientId: string;
  /** A mailed link, or the kind of the receiver. Each kind has lanes of its own. */
  kind: 'LINK' | ReceiverRow['kind'];
}

/** Sends what is due. Each recipient has a lane of its own, so a dead one holds up no other. */
export class Outbox implements Job {
  readonly everyMs = SECOND;
  private readonly lanes = new Map<string, Recipient & { ended: Promise<void> }>();
  private readonly mailer: Mailer;
  private readonly connections: FairQueue;
  private readonly connectionsForNotifications: FairQueue;
  private isStopped = false;

  constructor(private readonly services: Services) {
    const { SMTP_POOL_SIZE: size } = services.settings;
    this.mailer = new Mailer(services);
    this.connections = new FairQueue(size);
    // One is kept free of notifications, so that an invitation or reset never waits behind them.
    this.connectionsForNotifications = new FairQueue(Math.max(size - 1, 1));
  }

  start(): void {
    this.services.onDeliveryQueued = () => void this.run().catch(this.services.logFault);
  }

  /** Opens lanes for those who wait, and does not wait for them. */
  async run(): Promise<void> {
    for (const recipient of await this.findWaiting()) {
      const { recipientId } = recipient;
      if (this.isStopped || this.lanes.has(recipientId) || !this.hasRoomFor(recipient)) continue;
      const ended = this.serve(recipient)
        .catch(this.services.logFault)
        .finally(() => this.lanes.delete(recipientId));
      this.lanes.set(recipientId, { ...recipient, ended });
    }
  }

  /** Resolves when the lanes that are open have ended. */
  async settle(): Promise<void> {
    await Promise.all([...this.lanes.values()].map(({ ended }) => ended));
  }

  /** Lets the attempts under way end, and starts no more. */
  async stop(): Promise<void> {
    this.isStopped = true;
    this.services.onDeliveryQueued = () => undefined;
    this.mailer.hurry();
    await this.settle();
    this.mailer.close();
  }

  /** Every tenant's longest waiting recipient comes before any tenant's second. */
  private findWaiting(): Promise<Recipient[]> {
    const { database, now } = this.services;
    const due = allOf([
      sql`nextAttemptAt <= ${now()}`,
      isNotIn('recipientId', [...this.lanes.keys()]),
    ]);
    return Store.acrossTenants(database.reader).query(sql`SELECT tenantId, recipientId, kind FROM (
        SELECT due.tenantId, recipientId, since,
          COALESCE(kind, CASE WHEN notices = total THEN 'EMAIL' ELSE 'LINK' END) AS kind,
          ROW_NUMBER() OVER (PARTITION BY due.tenantId, kind, notices = total ORDER BY since) AS place
        FROM (SELECT tenantId, recipientId, MIN(nextAttemptAt) AS since,
          COUNT(notice) AS notices, COUNT(*) AS total FROM deliveries
          WHERE ${due} GROUP BY tenantId, recipientId) due
        LEFT JOIN receivers ON receivers.tenantId = due.tenantId AND receivers.id = recipientId
      ) ranked WHERE place <= ${SHARED_LANES} ORDER BY place, since LIMIT ${3 * MAX_LANES}`);
  }

  private hasRoomFor({ kind, tenantId }: Recipient): boolean {
    const ofKind = [...this.lanes.values()].filter((lane) => lane.kind === kind);
    const own = ofKind.filter((lane) => lane.tenantId === tenantId);
    return ofKind.length < (own.length < OWN_LANES ? MAX_LANES : SHARED_LANES);
  }

  private async serve(recipient: Recipient): Promise<void> {
    const { tenantId, recipientId } = recipient;
    const attempt = async () =>
      !this.isStopped && attemptNext(this.services, this.mailer, tenantId, recipientId);
    while (await this.inTurn(recipient, attempt)) await letRequestsIn();
  }

  /** Mail waits for a connection before it is claimed, so that it is decided on as things then stand. */
  private inTurn({ kind, tenantId }: Recipient, attempt: () => Promise<boolean>): Promise<boolean> {
    if (kind === 'WEBHOOK' || this.services.settings.SMTP_URL === undefined) return attempt();
    const connected = () => this.connections.run(`${kind} ${tenantId}`, attempt);
    return kind === 'LINK'
      ? connected()
      : this.connectionsForNotifications.run(tenantId, connected);
  }
}
