import { createHash } from 'node:crypto';
import { auditEvents, type AuditEventRow, type Services } from '../../access';
import { letRequestsIn, SECOND } from '../../platform';
import {
  identifier,
  joinSql,
  LOCK_CLAUSES,
  NOTHING,
  OLDEST_FIRST,
  REQUIRED_MIGRATIONS,
  reversed,
  sql,
  startOfRange,
  Store,
  TRUE,
  type Database,
  type Order,
  type Position,
  type Sql,
} from '../../platform/db';
import type { Job } from '../../resources';

// A write stores its event without a sequence, and so waits for no other. Events are chained once
// they can be seen, so one that commits late gets a later sequence, whatever its `seq`.

export const IN_SEQUENCE: Order = { column: 'sequence', isDescending: false };
export const CHAINED = sql`sequence IS NOT NULL`;
export const PENDING = sql`sequence IS NULL`;

/** The end of a chain. */
export interface Head {
  sequence: number;
  hash: string;
}
export const EMPTY_HEAD: Head = { sequence: 0, hash: '' };

const EVENTS_AT_ONCE = 250;
const COLUMNS = Object.keys(auditEvents.columns).sort() as (keyof AuditEventRow)[];
const WHOLE_EVENT = joinSql(['seq', ...COLUMNS].map(identifier));

/** Stored logs rely on this form. Nulls are left out, so that a new column changes no old hash. */
export function hashOf(previousHash: string, event: AuditEventRow): string {
  const values = COLUMNS.filter((name) => name !== 'hash' && event[name] !== null);
  const text = JSON.stringify([previousHash, ...values.map((name) => [name, event[name]])]);
  return createHash('sha256').update(text).digest('hex');
}

/** The next few events, with their long texts. */
export function readWhole(store: Store, where: Sql, order: Order, after: Position | null = null) {
  const page = { order, after, before: null, limit: EVENTS_AT_ONCE };
  return store.query<AuditEventRow>(
    startOfRange(store, auditEvents, WHOLE_EVENT, { by: 'sequence', where }, page),
  );
}

const FIRST_ONLY = { after: null, before: null, limit: 1 };

/** The tenant's first event serves as the lock. No write wants it, and it outlives the tenant. */
async function lockChain(database: Database, store: Store): Promise<void> {
  const first = startOfRange(
    store,
    auditEvents,
    sql`seq, ${REQUIRED_MIGRATIONS}`,
    { by: 'tenantId', where: TRUE },
    { ...FIRST_ONLY, order: OLDEST_FIRST },
  );
  const locking = database.dialect === 'mysql' ? LOCK_CLAUSES.exclusive : NOTHING;
  const [found] = await store.query<{ requiredMigrations: number }>(sql`${first} ${locking}`);
  database.assertMayServe(found);
}

/** Chains some of a tenant's pending events, in the transaction of `store`. */
async function chainSome(database: Database, store: Store) {
  await lockChain(database, store);
  const [last = EMPTY_HEAD] = await store.query<Head>(
    startOfRange(
      store,
      auditEvents,
      sql`sequence, hash`,
      { by: 'sequence', where: CHAINED },
      { ...FIRST_ONLY, order: reversed(IN_SEQUENCE) },
    ),
  );
  let head = last;
  // Asked to order them by their null sequence, MariaDB would sort the whole backlog.
  const links = (await readWhole(store, PENDING, OLDEST_FIRST)).map((event) => {
    const sequence = head.sequence + 1;
    head = { sequence, hash: hashOf(head.hash, { ...event, sequence }) };
    return { seq: event.seq, ...head };
  });
  const bySeq = (name: keyof Head) => {
    const cases = links.map((link) => sql`WHEN ${link.seq} THEN ${link[name]}`);
    return sql`CASE seq ${joinSql(cases, ' ')} END`;
  };
  if (links.length > 0) {
    const changes = { sequence: bySeq('sequence'), hash: bySeq('hash') };
    await store.update(auditEvents, { seq: links.map(({ seq }) => seq) }, changes);
  }
  return { head, hasMore: links.length === EVENTS_AT_ONCE };
}

const chainSomeOf = (database: Database, tenantId: string) =>
  database.transaction((executor) => chainSome(database, new Store(executor, tenantId)));

/** Chains all that is pending: in the transaction of `store` if it has one, or else in small ones. */
export async function chainAll({ database }: Services, store: Store): Promise<Head> {
  for (;;) {
    const { head, hasMore } = await (store.executor.inTransaction
      ? chainSome(database, store)
      : chainSomeOf(database, store.tenantId as string));
    if (!hasMore) return head;
  }
}

/** Tenants take turns, so that one with a backlog does not hold up the others. */
export function chainingJob({ database, logFault }: Services): Job {
  let isStopped = false;
  async function chainEachTenant(): Promise<boolean> {
    const waiting = await Store.acrossTenants(database.reader).query<{ tenantId: string }>(
      sql`SELECT DISTINCT tenantId FROM ${auditEvents.sqlName} WHERE ${PENDING}`,
    );
    let hasMore = false;
    for (const { tenantId } of waiting) {
      if (isStopped) return false;
      if ((await chainSomeOf(database, tenantId).catch(logFault))?.hasMore) hasMore = true;
      await letRequestsIn();
    }
    return hasMore;
  }
  return {
    everyMs: SECOND,
    async run() {
      while (await chainEachTenant());
    },
    stop() {
      isStopped = true;
      return Promise.resolve();
    },
  };
}
