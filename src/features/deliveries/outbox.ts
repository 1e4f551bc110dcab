import type { ReceiverRow, Services } from '../../access';
import { FairQueue, letRequestsIn, SECOND } from '../../platform';
import { sql, Store } from '../../platform/db';
import { Mailer } from '../../platform/sending/mailer';
import type { Job } from '../../resources';
import { attemptNext } from './attempt';

// Of each kind. Any tenant may fill the shared lanes, but then the others still get their own.
const SHARED_LANES = 50;
const OWN_LANES = 5;
const MAX_LANES = 500;

interface Queue {
  tenantId: string;
  queue: string;
  /** Null for a queue of mail to users. */
  receiverKind: ReceiverRow['kind'] | null;
}

const nameOf = (tenantId: string, queue: string) => `${tenantId} ${queue}`;

/** Sends what is due. Each queue has a lane of its own, so a dead receiver holds up no other. */
export class Outbox implements Job {
  readonly everyMs = SECOND;
  private readonly lanes = new Map<string, Queue & { ended: Promise<void> }>();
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
    this.services.onDeliveryQueued = (tenantId, queues) => {
      if ([...queues].some((queue) => !this.lanes.has(nameOf(tenantId, queue))))
        this.run().catch(this.services.logFault);
    };
  }

  /** Opens lanes for the queues that wait, and does not wait for them. */
  async run(): Promise<void> {
    for (const waiting of await this.findWaiting()) {
      const name = nameOf(waiting.tenantId, waiting.queue);
      if (this.isStopped || this.lanes.has(name) || !this.hasRoomFor(waiting)) continue;
      const ended = this.serve(waiting).finally(() => this.lanes.delete(name));
      this.lanes.set(name, { ...waiting, ended });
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

  /** MySQL reads just the head of each queue for this, however long the queue is. */
  private findWaiting(): Promise<Queue[]> {
    const { database, now } = this.services;
    return Store.acrossTenants(database.reader).query(
      sql`SELECT heads.tenantId, queue, kind AS receiverKind
        FROM (SELECT queue, tenantId, MIN(nextAttemptAt) AS since FROM deliveries
          WHERE queue > '' GROUP BY queue, tenantId) heads
        LEFT JOIN receivers ON receivers.tenantId = heads.tenantId AND receivers.id = queue
        WHERE since <= ${now()} ORDER BY since`,
    );
  }

  private hasRoomFor({ receiverKind, tenantId }: Queue): boolean {
    const ofKind = [...this.lanes.values()].filter((lane) => lane.receiverKind === receiverKind);
    const own = ofKind.filter((lane) => lane.tenantId === tenantId);
    return ofKind.length < (own.length < OWN_LANES ? MAX_LANES : SHARED_LANES);
  }

  /** A receiver gets one message at a time. Mail to users may use all connections. */
  private async serve(waiting: Queue): Promise<void> {
    const { services, mailer } = this;
    const { SMTP_URL, SMTP_POOL_SIZE } = services.settings;
    const attempt = async () =>
      !this.isStopped && attemptNext(services, mailer, waiting.tenantId, { queue: waiting.queue });
    const sendAll = async () => {
      while (await this.inTurn(waiting, attempt)) await letRequestsIn();
    };
    const length = waiting.receiverKind === null && SMTP_URL !== undefined ? SMTP_POOL_SIZE : 1;
    await Promise.all(Array.from({ length }, () => sendAll().catch(services.logFault)));
  }

  /** Mail waits for a connection before it is claimed, so that it is decided on as things then stand. */
  private inTurn(waiting: Queue, attempt: () => Promise<boolean>): Promise<boolean> {
    const { tenantId, queue, receiverKind } = waiting;
    if (receiverKind === 'WEBHOOK' || this.services.settings.SMTP_URL === undefined)
      return attempt();
    const connected = () => this.connections.run(nameOf(tenantId, receiverKind ?? queue), attempt);
    return receiverKind === null && queue !== 'NOTICE'
      ? connected()
      : this.connectionsForNotifications.run(tenantId, connected);
  }
}
