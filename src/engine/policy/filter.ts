import type { Id } from './facts';
import type { Names } from './model';
import type { Principal } from './principal';
import { groupsWith, scopeOf, type Reach } from './scope';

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
  const scope = scopeOf(principal, toward, [permission]);
  const { tenant, owner = '', group = '' } = model.propertiesOf(toward);

  const byOwner: Record<Reach, Filter[]> = {
    all: [],
    own: [{ property: owner, in: [person.id] }],
    others: [{ property: owner, notIn: [person.id] }],
    none: [noObjects()],
  };
  const places = (['all', 'own', 'others'] as const).flatMap((reach) => {
    const ids = groupsWith(scope, reach);
    return ids.length === 0 ? [] : allOf([{ property: group, in: ids }, ...byOwner[reach]]);
  });
  if (scope.elsewhere !== 'none') {
    const ids = [...scope.groups.keys()];
    const outside = ids.length === 0 ? [] : [{ property: group, notIn: ids }];
    places.push(allOf([...outside, ...byOwner[scope.elsewhere]]));
  }
  const [first, second] = places;
  if (!first) return noObjects();
  const inTenant = tenant === undefined ? [] : [{ property: tenant, in: [person.tenantId ?? ''] }];
  return allOf([...inTenant, second ? { or: places } : first]);
}

function allOf(filters: Filter[]): Filter {
  const [first, ...others] = filters.flatMap((filter) => ('and' in filter ? filter.and : filter));
  if (!first) return { and: [] };
  return others.length === 0 ? first : { and: [first, ...others] };
}
