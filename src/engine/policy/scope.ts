import { conditionsOf } from './cells';
import { NO_GROUP, type Facts } from './facts';
import { OWNER_BIT, type Names } from './model';
import type { Principal } from './principal';

/** Which objects of one place are allowed, by who owns them. */
export type Reach = 'all' | 'own' | 'others' | 'none';

/** The objects of a tenant for which some permissions are allowed, place by place. */
export interface Scope {
  personId: string;
  /** The groups in which the reach differs from `elsewhere`. */
  groups: ReadonlyMap<string, Reach>;
  elsewhere: Reach;
}

/**
 * Built by asking the single check about one owned and one foreign object in each place, so that a
 * list cannot disagree with it. `onlyGroupId` leaves the other groups out. It does not see
 * relations, states or `alsoIn`: `filterOf` does.
 */
export function scopeOf<N extends Names>(
  principal: Principal<N>,
  resource: string,
  permissions: readonly [N['permission'], ...N['permission'][]],
  onlyGroupId?: string,
): Scope {
  const { model, id: personId } = principal;
  const { owner, group, isUser } = model.propertiesOf(resource);
  const reachIn = (groupId: string | null): Reach => {
    const allows = (owned: boolean) => {
      const facts = principal.sampleFacts(owned, groupId, isUser);
      return permissions.every((permission) => principal.allows(permission, facts));
    };
    if (allows(owner !== undefined)) return allows(false) ? 'all' : 'own';
    return allows(false) ? 'others' : 'none';
  };

  const groups = new Map<string, Reach>();
  if (group === undefined) return { personId, groups, elsewhere: reachIn(null) };
  const elsewhere = onlyGroupId === undefined ? reachIn(NO_GROUP) : 'none';
  for (const groupId of onlyGroupId === undefined ? principal.distinctGroupIds() : [onlyGroupId]) {
    const reach = reachIn(groupId);
    if (reach !== elsewhere) groups.set(groupId, reach);
  }
  return { personId, groups, elsewhere };
}

export function groupsWith(scope: Scope, ...reaches: Reach[]): string[] {
  return [...scope.groups].filter(([, reach]) => reaches.includes(reach)).map(([id]) => id);
}

/**
 * Whether the person's standing in a group could allow them any object of the row there. The owner
 * column counts only where they can come to own one: by having a role there, or by creating it.
 */
export function couldReachAny<N extends Names>(
  principal: Principal<N>,
  permission: N['permission'],
  group: Facts,
): boolean {
  const { model, cells: matrix } = principal;
  const { resource } = model.row(permission);
  const { owner, details } = model.propertiesOf(resource);
  const foreign = { ...group, ownerId: null, details: null };
  if (principal.allows(permission, foreign)) return true;
  const create = model.permissionOf(resource, 'create');
  const canOwn =
    owner !== undefined &&
    (principal.roleIn(group.groupId ?? NO_GROUP) !== 0 ||
      (create !== undefined && principal.allows(create, group)));
  if (canOwn && principal.allows(permission, { ...foreign, ownerId: principal.id })) return true;

  // Some object there may be in the right state, or be tied to the person.
  let possible = principal.columnsToward(foreign);
  if (!details || !possible || !principal.admitted) return false;
  if (canOwn) possible |= OWNER_BIT;
  for (const { bit } of details.relations) possible |= bit;
  if (details.alsoIn) for (const id of principal.groupIds()) possible |= principal.roleIn(id);
  let open: number = matrix[permission];
  for (const { bit } of conditionsOf(matrix, permission)) open |= bit;
  return (possible & open) !== 0 && !principal.bounds?.exceeded(permission, foreign);
}
