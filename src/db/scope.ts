import { groupsWith, type Reach, type Scope } from '../engine';
import { allOf, anyOf, FALSE, isIn, isNotIn, sql, TRUE, type Sql } from './sql';
import type { Store } from './store';
import type { Table } from './table';
import { users, workspaces } from './tables';

/** Rows that lie in order in one index. */
export interface Range {
  /** One of the table's `listedBy`. The database chooses when it is left out. */
  by?: string;
  /** Whether `where` holds a search, which may have an index of its own. */
  isSearched?: boolean;
  where: Sql;
}

// Past this, planning the union costs more than it saves.
const MAX_WORKSPACE_RANGES = 400;

export function scopeCondition(store: Store, table: Table, scope: Scope): Sql {
  return anyOf(scopeParts(store, table, scope).map(({ where }) => where));
}

/** Ranges that no row is in twice, and that together are the scope. */
export function scopeParts(store: Store, table: Table, scope: Scope): Range[] {
  const column = table.name === workspaces.name ? 'id' : 'workspaceId';
  const within = (reach: Reach, place: Sql): Range => ({
    // Left to choose, MySQL probes each sorting index for each workspace, which takes longer than the count.
    by: table.sorted?.within === 'workspaceId' ? (reach === 'own' ? 'ownerId' : column) : undefined,
    where: allOf([place, reachCondition(store, table, scope, reach)]),
  });
  return [
    ...(['all', 'own', 'others'] as const).map((reach) =>
      within(reach, isIn(column, groupsWith(scope, reach))),
    ),
    within(scope.elsewhere, isNotIn(column, [...scope.groups.keys()])),
  ].filter(({ where }) => where !== FALSE);
}

/** Whether the scope is read as a range for each workspace. */
export const isSplit = (table: Table, { groups, elsewhere }: Scope) =>
  table.listedBy?.includes('workspaceId') === true &&
  groups.size <= MAX_WORKSPACE_RANGES &&
  (elsewhere === 'own' || elsewhere === 'none');

/** The same rows as index ranges, which may overlap. A page reads only the start of each. */
export function scopeRanges(store: Store, table: Table, scope: Scope): Range[] {
  const { elsewhere } = scope;
  if (!isSplit(table, scope)) {
    const where = scopeCondition(store, table, scope);
    return where === FALSE ? [] : [{ where }];
  }
  const ranges: Range[] = (['all', 'others'] as const).flatMap((reach) =>
    groupsWith(scope, reach).map((id) => ({
      by: 'workspaceId',
      where: allOf([sql`workspaceId = ${id}`, reachCondition(store, table, scope, reach)]),
    })),
  );
  const whereOwnCounts =
    elsewhere === 'own'
      ? isNotIn('workspaceId', groupsWith(scope, 'none', 'others'))
      : isIn('workspaceId', groupsWith(scope, 'own'));
  if (whereOwnCounts === FALSE) return ranges;
  const where = allOf([reachCondition(store, table, scope, 'own'), whereOwnCounts]);
  return [...ranges, { by: table.ownedThrough ? undefined : 'ownerId', where }];
}

function reachCondition(store: Store, table: Table, { personId }: Scope, reach: Reach): Sql {
  if (reach === 'all') return TRUE;
  if (reach === 'none') return FALSE;
  const own = reach === 'own';
  if (table.name === users.name) return own ? sql`id = ${personId}` : sql`id <> ${personId}`;
  if (table.ownedThrough) {
    const governing = table.ownedThrough.table as Table<{ seq: number; id: string }>;
    const owned = store.valuesOf(governing, 'id', sql`ownerId = ${personId}`);
    return (own ? isIn : isNotIn)(table.ownedThrough.column, owned);
  }
  return own ? sql`ownerId = ${personId}` : sql`ownerId IS NULL OR ownerId <> ${personId}`;
}
