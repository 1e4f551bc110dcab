import type { Context } from '../../access';
import { letRequestsIn } from '../../platform';
import {
  allOf,
  readBatches,
  sql,
  type Sql,
  type Store,
  type StoredRow,
  type Table,
} from '../../platform/db';
import { badRequest } from './errors';
import { matches, requiredValue } from './filter';
import {
  comparisonsIn,
  MAX_EXPRESSION_LENGTH,
  nameOf,
  parseFilter,
  type Filter,
  type Path,
} from './grammar';
import { narrowed, type Query } from './representation';
import { invalid, type Json } from './values';

/** The users, or the groups. */
export interface Collection<Row extends StoredRow = StoredRow> {
  table: Table<Row>;
  /** The rows that exist for the directory. */
  among: Sql;
  /** The names that a filter may compare, in lower case. */
  filtered: string[];
  /** By attribute: the few rows that can have a value, found through an index. */
  lookUps: Partial<Record<string, (store: Store, value: string) => Sql>>;
  /** It may leave out what the query or the filter does not ask about. */
  show(context: Context, rows: Row[], use: { query: Query } | { filter: Filter }): Promise<Json[]>;
}

/** Oldest first, so that a resource that is added between two pages shifts none. */
export async function listOf(context: Context, collections: Collection[], query: Query) {
  const { MAX_PAGE_SIZE } = context.services.settings;
  const startIndex = Math.max(1, wholeNumber(query, 'startIndex') ?? 1);
  const count = Math.min(Math.max(0, wholeNumber(query, 'count') ?? Infinity), MAX_PAGE_SIZE);
  const filter = filterIn(query, collections);
  const resources: Json[] = [];
  let totalResults = 0;
  for (const collection of collections) {
    const offset = Math.max(0, startIndex - 1 - totalResults);
    const page = { offset, limit: count - resources.length };
    const { rows, total } = await (filter
      ? filteredPage(context, collection, page, filter)
      : plainPage(context, collection, page));
    resources.push(...(await collection.show(context, rows, { query })));
    totalResults += total;
  }
  return { startIndex, totalResults, resources: resources.map((each) => narrowed(each, query)) };
}

interface Page {
  offset: number;
  limit: number;
}

async function plainPage({ store }: Context, { table, among }: Collection, page: Page) {
  const rows = await store.rowsOf(
    table,
    sql`SELECT ${table.selection} FROM ${table.sqlName} WHERE ${store.where(table, among)}
      ORDER BY seq LIMIT ${page.limit} OFFSET ${page.offset}`,
  );
  return { rows, total: await store.count(table, among) };
}

async function filteredPage(context: Context, collection: Collection, page: Page, filter: Filter) {
  const { store } = context;
  const { table, among, lookUps } = collection;
  const few = comparisonsIn(filter, 'and').flatMap((comparison) => {
    const value = requiredValue(comparison);
    return value === undefined ? [] : (lookUps[comparison.path.attribute]?.(store, value) ?? []);
  });
  // The plus keeps SQLite from walking all rows in order, to find the one that a filter names.
  const batches =
    few.length > 0
      ? [await store.select(table, allOf([among, ...few]), { orderBy: sql`+seq` })]
      : readBatches(store, table, { by: 'tenantId', where: among });
  const rows: StoredRow[] = [];
  let total = 0;
  for await (const batch of batches) {
    const shown = await collection.show(context, batch, { filter });
    for (const row of batch.filter((_row, index) => matches(shown[index] ?? {}, filter)))
      if (total++ >= page.offset && rows.length < page.limit) rows.push(row);
    if (few.length === 0) await letRequestsIn();
  }
  return { rows, total };
}

/** An attribute that is not kept is an error: if nobody were found, a directory would add them again. */
function filterIn(query: Query, collections: Collection[]): Filter | null {
  const text = query.get('filter');
  if (text === undefined) return null;
  const filter = parseFilter(text);
  if (!filter)
    throw badRequest(
      'invalidFilter',
      `A filter is like userName eq "ada", and has ${MAX_EXPRESSION_LENGTH} characters at most.`,
    );
  const unknown = comparisonsIn(filter)
    .flatMap(({ path }) => namesIn(path))
    .find((name) => !collections.some(({ filtered }) => filtered.includes(name)));
  if (unknown !== undefined)
    throw badRequest('invalidFilter', `${unknown} is not kept. /Schemas lists what is.`);
  return filter;
}

const namesIn = (path: Path) => [
  nameOf(path),
  ...(path.selector ? comparisonsIn(path.selector) : []).map(
    (inner) => `${path.attribute}.${nameOf(inner.path)}`,
  ),
];

function wholeNumber(query: Query, name: string): number | undefined {
  const text = query.get(name.toLowerCase())?.trim() ?? '';
  if (text === '') return undefined;
  if (/^[-+]?\d+$/.test(text)) return Math.min(Number(text), 2 ** 31 - 1);
  throw invalid(`${name} must be a whole number.`);
}
