import { hasSearchIndex, SHORT_SEARCH_TEXT } from './folded-text';
import {
  following,
  inOrder,
  OLDEST_FIRST,
  orderClause,
  positionOf,
  reversed,
  sortedColumns,
  type Order,
  type Position,
} from './order';
import { inChunksOf } from './chunks';
import { allOf, identifier, joinSql, sql, Sql } from './sql';
import type { Store } from './store';
import { listIndexName, type StoredRow, type Table } from './table';

/** Rows that lie in order in one index. */
export interface Range {
  /** One of the table's `listedBy`. The database chooses when it is left out. */
  by?: string;
  /** Whether `where` holds a search, which may have an index of its own. */
  isSearched?: boolean;
  where: Sql;
}

export interface PageQuery {
  ranges: Range[];
  order: Order;
  after: Position | null;
  before: Position | null;
  limit: number;
}

// SQLite takes 500 terms in a union, and 32,766 parameters.
const MAX_TERMS = 450;
const MAX_PARAMETERS = 20_000;

/** Reads many pages of one table at once, so that a list of lists needs one statement. */
export async function readPages<Row extends StoredRow>(
  store: Store,
  table: Table<Row>,
  queries: readonly PageQuery[],
): Promise<Row[][]> {
  const [only] = queries;
  if (only && queries.length === 1) return [await readPage(store, table, only)];
  const terms = queries.flatMap((query, part) =>
    query.ranges.length === 0
      ? []
      : sql`SELECT ${part} AS part, seq FROM (${seqsOfPage(store, table, query)}) one_page`,
  );
  const pages = queries.map((): Row[] => []);
  for (const union of unionsOf(terms)) {
    const rows = await store.rowsOf<Row & { part: number }>(
      table,
      sql`SELECT found.part, ${table.selection} FROM ${rowsAt(store, table, union)}`,
    );
    for (const row of rows) pages[row.part]?.push(row);
  }
  // Sorted here and not in SQL, where it would take a temporary table of whole rows.
  return queries.map((query, part) => inOrder(pages[part] ?? [], query.order));
}

async function readPage<Row extends StoredRow>(
  store: Store,
  table: Table<Row>,
  query: PageQuery,
): Promise<Row[]> {
  const [first, second] = query.ranges;
  if (!first) return [];
  if (!second)
    return store.rowsOf(table, startOfRange(store, table, table.selection, first, query));
  const seqs = seqsOfPage(store, table, query);
  return inOrder(
    await store.rowsOf<Row>(
      table,
      sql`SELECT ${table.selection} FROM ${rowsAt(store, table, seqs)}`,
    ),
    query.order,
  );
}

/** Both kinds of join fix the order, so that the table is never the one that is scanned. */
function rowsAt(store: Store, { sqlName }: Table, seqs: Sql): Sql {
  const join = store.executor.dialect === 'mysql' ? sql`STRAIGHT_JOIN` : sql`CROSS JOIN`;
  return sql`(${seqs}) found ${join} ${sqlName} ON ${sqlName}.seq = found.seq`;
}

/** Each list is given as ranges that no row is in twice. */
export async function countLists(
  store: Store,
  table: Table,
  lists: readonly Range[][],
): Promise<number[]> {
  const terms = lists.flatMap((ranges, part) =>
    ranges.map(
      (range) => sql`SELECT ${part} AS part, COUNT(*) AS total
        FROM ${indexed(store, table, range, OLDEST_FIRST)} WHERE ${store.where(table, range.where)}`,
    ),
  );
  const totals = lists.map(() => 0);
  for (const union of unionsOf(terms)) {
    for (const { part, total } of await store.query<{ part: number; total: number }>(union)) {
      totals[part] = (totals[part] ?? 0) + total;
    }
  }
  return totals;
}

/** Every row, oldest first, a batch at a time. */
export const readBatches = <Row extends StoredRow>(
  store: Store,
  table: Table<Row>,
  ...ranges: Range[]
) => readBatchesInOrder(store, table, { ranges, order: OLDEST_FIRST });

export async function* readBatchesInOrder<Row extends StoredRow>(
  store: Store,
  table: Table<Row>,
  {
    ranges,
    order,
    after = null,
  }: Pick<PageQuery, 'ranges' | 'order'> & { after?: Position | null },
): AsyncGenerator<Row[]> {
  const query: PageQuery = { ranges, order, after, before: null, limit: 500 };
  for (;;) {
    const [rows = []] = await readPages(store, table, [query]);
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    query.after = positionOf(order, last);
  }
}

function seqsOfPage(store: Store, table: Table, query: PageQuery): Sql {
  const starts = query.ranges.map((range) =>
    startOfRange(store, table, sortedColumns(query.order), range, query),
  );
  if (starts.length === 1 && starts[0]) return starts[0];
  const terms = starts.map((start) =>
    // SQLite takes no parentheses around a term. MySQL would fill a table for each subquery.
    store.executor.dialect === 'mysql' ? sql`(${start})` : sql`SELECT * FROM (${start})`,
  );
  return sql`${joinSql(terms, ' UNION ')} ${orderAndLimit(query)}`;
}

export function startOfRange(
  store: Store,
  table: Table,
  selection: Sql,
  range: Range,
  query: Omit<PageQuery, 'ranges'>,
): Sql {
  const { order, after, before } = query;
  const { dialect } = store.executor;
  const within = [
    range.where,
    following(dialect, order, after),
    following(dialect, reversed(order), before),
  ];
  return sql`SELECT ${selection} FROM ${indexed(store, table, range, order)}
    WHERE ${store.where(table, allOf(within))} ${orderAndLimit(query)}`;
}

// The limit is no parameter, which a prepared statement would send as a fraction.
const orderAndLimit = ({ order, limit }: Pick<PageQuery, 'order' | 'limit'>) =>
  sql`${orderClause(order)} LIMIT ${new Sql(limit.toFixed())}`;

// Left alone, planners like to walk the whole tenant in order, hoping to fill the page soon.
export function indexed(
  store: Store,
  table: Table,
  range: Omit<Range, 'where'>,
  order: Order,
): Sql {
  const { by, isSearched } = range;
  if (by === undefined) return table.sqlName;
  const column = order.column ?? (isSearched && hasSearchIndex(table) ? SHORT_SEARCH_TEXT : null);
  const index = identifier(
    column !== null && by === table.sorted?.within
      ? listIndexName(table, by, column)
      : listIndexName(table, by),
  );
  return store.executor.dialect === 'mysql'
    ? sql`${table.sqlName} FORCE INDEX (${index})`
    : sql`${table.sqlName} INDEXED BY ${index}`;
}

function unionsOf(terms: Sql[]): Sql[] {
  const weightOf = (term: Sql) => Math.max(term.values.length, MAX_PARAMETERS / MAX_TERMS);
  return inChunksOf(terms, MAX_PARAMETERS, weightOf).map((chunk) => joinSql(chunk, ' UNION ALL '));
}
