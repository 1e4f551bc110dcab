import type { Id } from './facts';
import type { Names } from './model';
import type { Principal } from './principal';
import { groupsWith, scopeOf, type Reach, type Scope } from './scope';

/**
 * A condition on objects, as plain JSON. `{ and: [] }` holds for all objects and `{ or: [] }` for
 * none. `notIn` also holds where the property is null. Neither list of ids is ever empty.
 */
export type Filter =
  | { and: Filter[] }
  | { or: Filter[] }
  | { property: string; in: Id[] }
  | { property: string; notIn: Id[] };

export const noObjects = (): Filter => ({ or: [] });

/** The objects toward which the row allows, the condition on the tenant included. */
export function filterOf<N extends Names>(
  principal: Principal<N>,
  permission: N['permission'],
): Filter {
  const { model, person } = principal;
  const { toward, label, namesGroup } = model.row(permission);
  if (toward === null || namesGroup)
    throw new Error(`${label} is not asked of one object alone, so it filters no list.`);
  const { tenant, owner = '', group = '' } = model.propertiesOf(toward);
  const inScope = filterOfScope(scopeOf(principal, toward, [permission]), { owner, group });
  if (tenant === undefined || ('or' in inScope && inScope.or.length === 0)) return inScope;
  return allOf([{ property: tenant, in: [person.tenantId ?? ''] }, inScope]);
}

/** The objects of a scope. Where the filter is an `or`, no object matches two of its parts. */
export function filterOfScope(
  scope: Scope,
  { owner, group }: { owner: string; group: string },
): Filter {
  const byOwner: Record<Reach, Filter[]> = {
    all: [],
    own: [{ property: owner, in: [scope.personId] }],
    others: [{ property: owner, notIn: [scope.personId] }],
    none: [noObjects()],
  };
  const parts = (['all', 'own', 'others'] as const).flatMap((reach) => {
    const ids = groupsWith(scope, reach);
    return ids.length === 0 ? [] : allOf([{ property: group, in: ids }, ...byOwner[reach]]);
  });
  if (scope.elsewhere !== 'none') {
    const ids = [...scope.groups.keys()];
    const outside = ids.length === 0 ? [] : [{ property: group, notIn: ids }];
    parts.push(allOf([...outside, ...byOwner[scope.elsewhere]]));
  }
  const [first, second] = parts;
  return first && !second ? first : { or: parts };
}

/** How one store writes a condition. `and` and `or` are never given an empty list. */
export interface Dialect<C> {
  all: () => C;
  none: () => C;
  and: (conditions: C[]) => C;
  or: (conditions: C[]) => C;
  isIn: (property: string, ids: Id[]) => C;
  /** Must also hold where the property is null. */
  isNotIn: (property: string, ids: Id[]) => C;
}

/** The one translation of a filter, for every store. */
export function translateFilter<C>(filter: Filter, dialect: Dialect<C>): C {
  const each = (parts: Filter[]) => parts.map((part) => translateFilter(part, dialect));
  if ('and' in filter) return filter.and.length > 0 ? dialect.and(each(filter.and)) : dialect.all();
  if ('or' in filter) return filter.or.length > 0 ? dialect.or(each(filter.or)) : dialect.none();
  return 'in' in filter
    ? dialect.isIn(filter.property, filter.in)
    : dialect.isNotIn(filter.property, filter.notIn);
}

function allOf(filters: Filter[]): Filter {
  const [first, ...others] = filters.flatMap((filter) => ('and' in filter ? filter.and : filter));
  if (!first) return { and: [] };
  return others.length === 0 ? first : { and: [first, ...others] };
}
