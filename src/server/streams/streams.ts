import { readCaller, type ChangeRow, type Context, type Services } from '../../access';
import { limitExceeded, SECOND, unauthenticated } from '../../platform';
import { Feed, type FeedListener } from './feed';
import type { Framing } from './framing';
import { Stream } from './stream';

const HEARTBEAT_SECONDS = 5;

/** A server's open streams. It hands them the feed's changes, and ends those whose caller has gone. */
export class Streams implements FeedListener {
  private readonly byTenant = new Map<string, Set<Stream>>();
  private running: { feed: Feed; started: Promise<void>; timer: NodeJS.Timeout } | undefined;
  private seconds = 0;
  private isClosed = false;

  constructor(private readonly services: Services) {}

  async open(
    context: Context,
    framing: Framing,
    isWanted: (change: ChangeRow) => boolean,
  ): Promise<Stream> {
    const { settings } = this.services;
    const { tenantId, id } = context.principal;
    const ofTenant = this.byTenant.get(tenantId) ?? new Set();
    if ([...ofTenant].filter(({ userId }) => userId === id).length >= settings.MAX_STREAMS)
      throw limitExceeded(settings, 'MAX_STREAMS', 'TOO_MANY_STREAMS');

    const stream = new Stream(context, framing, isWanted);
    this.byTenant.set(tenantId, ofTenant.add(stream));
    stream.body.once('close', () => this.remove(stream));
    try {
      if (this.isClosed) stream.interrupt();
      else await this.follow();
    } catch (error) {
      stream.body.destroy();
      throw error;
    }
    // The credential may have ended between its first reading and the start of the feed.
    await this.check(stream);
    return stream;
  }

  onChanges(found: ChangeRow[]): void {
    const toRecheck = new Set<string>();
    for (const change of found) {
      if (change.kind === 'RIGHTS') toRecheck.add(change.tenantId);
      else for (const stream of this.byTenant.get(change.tenantId) ?? []) stream.offer(change);
    }
    for (const stream of toRecheck.size > 0 ? this.all() : []) {
      if (toRecheck.has(stream.tenantId) || toRecheck.has('')) void this.check(stream);
    }
  }

  onLost(error: unknown): void {
    this.services.logFault(error);
    this.interruptAll();
  }

  close(): void {
    this.isClosed = true;
    this.interruptAll();
  }

  private interruptAll(): void {
    this.stopFollowing();
    for (const stream of this.all()) stream.interrupt();
  }

  /** The streams that are checked in one turn share their statement. */
  private async check(stream: Stream): Promise<void> {
    const { services } = this;
    const tokenHash = stream.context.request.bearer?.tokenHash ?? '';
    try {
      const caller = await readCaller(services, services.database.reader, tokenHash);
      if (!caller?.principal.admitted) stream.end(unauthenticated('CALLER_GONE'));
    } catch (error) {
      services.logFault(error, stream.context.request.id);
      stream.interrupt();
    }
  }

  private tick(): void {
    const now = this.services.now();
    const beats = (this.seconds += 1) % HEARTBEAT_SECONDS === 0;
    for (const stream of this.all()) {
      if (stream.expiresAt !== null && stream.expiresAt <= now)
        stream.end(unauthenticated('CALLER_GONE'));
      else if (beats) stream.beat();
    }
  }

  /** The feed runs only while a stream is open. */
  private follow(): Promise<void> {
    if (!this.running) {
      const feed = new Feed(this.services, this);
      const started = feed.start().catch((error: unknown) => {
        if (this.running?.feed === feed) this.stopFollowing();
        throw error;
      });
      this.running = { feed, started, timer: setInterval(() => this.tick(), SECOND) };
    }
    return this.running.started;
  }

  private stopFollowing(): void {
    this.running?.feed.stop();
    clearInterval(this.running?.timer);
    this.running = undefined;
  }

  private remove(stream: Stream): void {
    const ofTenant = this.byTenant.get(stream.tenantId);
    ofTenant?.delete(stream);
    if (ofTenant?.size === 0) this.byTenant.delete(stream.tenantId);
    if (this.byTenant.size === 0) this.stopFollowing();
  }

  private all(): Stream[] {
    return [...this.byTenant.values()].flatMap((streams) => [...streams]);
  }
}
