import { setTimeout as sleep } from 'node:timers/promises';
import { changes, type ChangeRow, type Services } from '../../access';
import { MINUTE, SECOND } from '../../platform';
import { sql, Store } from '../../platform/db';

const POLL_MS = 200;
const ROWS_AT_ONCE = 2000;
/** After this long without word from the database, a credential may have ended unseen. */
const SILENCE_MS = 3 * SECOND;

export interface FeedListener {
  onChanges(changes: ChangeRow[]): void;
  /** The feed has stopped, and changes may be missed from here on. */
  onLost(error: unknown): void;
}

/**
 * Follows the table of changes, with the same two statements however many streams are open.
 *
 * A row gets its `seq` before it commits, so a lower one can appear after a higher. The feed
 * therefore remembers the numbers of the latest minute, and counts whether the table has more.
 */
export class Feed {
  private readonly store: Store;
  private readonly stopping = new AbortController();
  private readonly windowMs: number;
  /** All rows up to `floor` are settled. Of those up to `highest`, these have been heard. */
  private seen = new Set<number>();
  private floor = 0;
  private highest = 0;
  private readonly marks: { at: number; highest: number }[] = [];

  constructor(
    private readonly services: Services,
    private readonly listener: FeedListener,
  ) {
    this.store = Store.acrossTenants(services.database.reader);
    // The database ends a transaction that has been idle for twice the timeout.
    this.windowMs = Math.max(MINUTE, 4 * services.settings.DATABASE_TIMEOUT_MS);
  }

  /** Resolves once every change that commits from now on will be heard. */
  async start(): Promise<void> {
    const old = sql`createdAt < ${this.services.now() - this.windowMs}`;
    const settled = await this.store.first(changes, old, { orderBy: sql`createdAt DESC` });
    this.floor = settled?.seq ?? 0;
    this.seen = new Set(await this.seqsAbove(this.floor));
    this.highest = [...this.seen].reduce((most, seq) => Math.max(most, seq), this.floor);
    this.follow().catch((error: unknown) => this.lose(error));
  }

  stop(): void {
    this.stopping.abort();
  }

  private async follow(): Promise<void> {
    const { signal } = this.stopping;
    const silence = setTimeout(() => this.lose(new Error('The database is silent.')), SILENCE_MS);
    try {
      for (;;) {
        await sleep(POLL_MS, undefined, { signal });
        const found = await this.poll();
        silence.refresh();
        if (found.length > 0 && !signal.aborted) this.listener.onChanges(found);
      }
    } finally {
      clearTimeout(silence);
    }
  }

  private lose(error: unknown): void {
    if (this.stopping.signal.aborted) return;
    this.stop();
    this.listener.onLost(error);
  }

  private async poll(): Promise<ChangeRow[]> {
    const at = performance.now();
    const { store, floor, highest } = this;
    const fresh = await store.select(changes, sql`seq > ${highest}`, {
      orderBy: sql`seq`,
      limit: ROWS_AT_ONCE,
    });
    // Second, so that whatever committed before a fresh row is found with it, and heard first.
    const behind = await store.count(changes, sql`seq > ${floor} AND seq <= ${highest}`);
    const agrees = behind === this.seen.size && !fresh.some(({ tenantId }) => tenantId === '');
    const found = [...(agrees ? [] : await this.findLate()), ...fresh];
    for (const { seq } of found) this.seen.add(seq);
    this.highest = fresh.at(-1)?.seq ?? highest;
    this.settle(at);
    return found;
  }

  private async findLate(): Promise<ChangeRow[]> {
    const present = (await this.seqsAbove(this.floor)).filter((seq) => seq <= this.highest);
    const late = present.filter((seq) => !this.seen.has(seq)).slice(0, ROWS_AT_ONCE);
    // Without those that were deleted with their tenant, so that the counts agree again.
    this.seen = new Set(present.filter((seq) => this.seen.has(seq)));
    return late.length === 0
      ? []
      : this.store.select(changes, { seq: late }, { orderBy: sql`seq` });
  }

  /** Forgets the numbers that were given out a whole window before the poll that began `at`. */
  private settle(at: number): void {
    this.marks.push({ at: performance.now(), highest: this.highest });
    for (let mark = this.marks[0]; mark && mark.at < at - this.windowMs; mark = this.marks[0]) {
      this.floor = mark.highest;
      this.marks.shift();
    }
    for (const seq of this.seen) if (seq <= this.floor) this.seen.delete(seq);
  }

  private async seqsAbove(floor: number): Promise<number[]> {
    const rows = await this.store.query<{ seq: number }>(
      sql`SELECT seq FROM changes WHERE seq > ${floor} ORDER BY seq`,
    );
    return rows.map(({ seq }) => seq);
  }
}
