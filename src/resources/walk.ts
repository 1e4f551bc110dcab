import { LRUCache } from 'lru-cache';
import type { Scope } from '../engine';
import {
  allOf,
  indexed,
  prepared,
  sql,
  startOfRange,
  TRUE,
  type PageQuery,
  type Store,
  type StoredRow,
  type Table,
} from '../platform/db';
import { isSplit, scopeCondition } from './scope';

const MAX_ROWS = 5000;
// Only chooses between two ways to the same rows.
const walkedInVain = new LRUCache<string, true>({ max: 10_000, ttl: 60_000 });

type Query = Omit<PageQuery, 'ranges'>;

/** `walkToPage`, where that is likely to give the page. */
export async function tryWalking<Row extends StoredRow>(
  store: Store,
  table: Table<Row>,
  scope: Scope,
  query: Query,
): Promise<Row[] | undefined> {
  const name = `${table.name} ${scope.personId}`;
  const mayPay = query.order.column === null && scope.groups.size > 1 && isSplit(table, scope);
  if (!mayPay || walkedInVain.has(name)) return undefined;
  const rows = await walkToPage(store, table, scope, query);
  if (!rows) walkedInVain.set(name, true);
  return rows;
}

/**
 * A page from among the tenant's next rows, which for someone who sees many of them is quicker than
 * a range for each workspace. Undefined unless those rows fill it. For the order of `seq` only.
 */
export async function walkToPage<Row extends StoredRow>(
  store: Store,
  table: Table<Row>,
  scope: Scope,
  query: Query,
): Promise<Row[] | undefined> {
  const { order, after, limit } = query;
  const start =
    after?.seq ??
    sql`(SELECT ${order.isDescending ? sql`MAX` : sql`MIN`}(seq)
      FROM ${indexed(store, table, { by: 'tenantId' }, order)} WHERE ${store.where(table, TRUE)})`;
  // About as much work as the ranges would be.
  const reach = Math.min(2 * limit * scope.groups.size, MAX_ROWS);
  const near = order.isDescending
    ? sql`seq >= ${start} - ${reach}`
    : sql`seq <= ${start} + ${reach}`;
  const range = { by: 'tenantId', where: allOf([near, scopeCondition(store, table, scope)]) };
  const statement = startOfRange(store, table, table.selection, range, query);
  const rows = await store.rowsOf<Row>(table, prepared(statement));
  return rows.length === limit ? rows : undefined;
}
