import { users, workspaces } from '../access';
import {
  filterOfScope,
  translateFilter,
  type Filter,
  type Id,
  type Reach,
  type Scope,
} from '../engine';
import {
  allOf,
  anyOf,
  FALSE,
  isIn,
  isNotIn,
  matching,
  TRUE,
  type NodeRow,
  type Range,
  type Sql,
  type Store,
  type Table,
} from '../platform/db';

// Past this, planning the union costs more than it saves.
const MAX_WORKSPACE_RANGES = 400;

const columnsOf = (table: Table) => ({
  owner: table === users ? 'id' : 'ownerId',
  group: table === workspaces ? 'id' : 'workspaceId',
});

/** The engine translates the filter. This says only how our tables spell its leaves. */
function sqlOf(store: Store, table: Table, filter: Filter): Sql {
  const { ownedThrough } = table;
  const leaf = (test: typeof isIn, column: string, ids: Id[]) => {
    if (column !== 'ownerId' || !ownedThrough) return test(column, ids);
    const owned = store.valuesOf(ownedThrough.table as Table<NodeRow>, 'id', isIn(column, ids));
    return test(ownedThrough.column, owned);
  };
  return translateFilter<Sql>(filter, {
    ...{ all: () => TRUE, none: () => FALSE, and: allOf, or: anyOf },
    isIn: (column, ids) => leaf(isIn, column, ids),
    isNotIn: (column, ids) =>
      anyOf([
        table.columns[column]?.nullable ? matching({ [column]: null }) : FALSE,
        leaf(isNotIn, column, ids),
      ]),
  });
}

export const scopeCondition = (store: Store, table: Table, scope: Scope): Sql =>
  sqlOf(store, table, filterOfScope(scope, columnsOf(table)));

/** Ranges that no row is in twice, and that together are the scope. */
export function scopeParts(store: Store, table: Table, scope: Scope): Range[] {
  const filter = filterOfScope(scope, columnsOf(table));
  const isOwn = (part: Filter): boolean =>
    'and' in part ? part.and.some(isOwn) : 'in' in part && part.property === 'ownerId';
  return ('or' in filter ? filter.or : [filter]).map((part) => ({
    // Left to choose, MySQL probes each sorting index for each workspace, which takes longer than the count.
    by:
      table.sorted?.within === 'workspaceId'
        ? isOwn(part)
          ? 'ownerId'
          : 'workspaceId'
        : undefined,
    where: sqlOf(store, table, part),
  }));
}

/** Whether the scope is read as a range for each workspace. */
export const isSplit = (table: Table, { groups, elsewhere }: Scope) =>
  table.listedBy?.includes('workspaceId') === true &&
  groups.size <= MAX_WORKSPACE_RANGES &&
  (elsewhere === 'own' || elsewhere === 'none');

/**
 * The same rows as index ranges, which may overlap. A page reads only the start of each. They are
 * smaller scopes: each workspace in which other people's rows are allowed, and the person's own rows.
 */
export function scopeRanges(store: Store, table: Table, scope: Scope): Range[] {
  const rangeOf = (by: string | undefined, part: Scope) => {
    const where = scopeCondition(store, table, part);
    return where === FALSE ? [] : [{ by, where }];
  };
  if (!isSplit(table, scope)) return rangeOf(undefined, scope);
  const { personId, elsewhere } = scope;
  const ranges: Range[] = [];
  const own = new Map<string, Reach>();
  for (const [id, reach] of scope.groups) {
    if (reach === 'all' || reach === 'others')
      ranges.push(
        ...rangeOf('workspaceId', { personId, groups: new Map([[id, reach]]), elsewhere: 'none' }),
      );
    if (reach === 'own') own.set(id, 'own');
    else if (reach !== 'all' && elsewhere === 'own') own.set(id, 'none');
  }
  const by = table.ownedThrough ? undefined : 'ownerId';
  return [...ranges, ...rangeOf(by, { personId, groups: own, elsewhere })];
}
