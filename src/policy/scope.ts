import type { Facts } from './facts';
import { liesInWorkspace, permissionOf, ROW, type Permission, type Resource } from './permissions';
import type { Principal } from './principal';

/** Which objects of one place are allowed, by who owns them. */
export type Reach = 'all' | 'own' | 'others' | 'none';

/** The objects for which some permissions are allowed, as data that a query can use. */
export interface Scope {
  personId: string;
  /** The workspaces in which the reach differs from `elsewhere`. */
  workspaces: ReadonlyMap<string, Reach>;
  elsewhere: Reach;
}

const A_WORKSPACE_WITHOUT_ROLE = '';

/**
 * Built by asking the single check about one owned and one foreign object in each place, so that a
 * list cannot disagree with it. `onlyWorkspaceId` leaves the other workspaces out.
 */
export function scopeOf(
  principal: Principal,
  resource: Resource,
  permissions: readonly [Permission, ...Permission[]],
  onlyWorkspaceId?: string,
): Scope {
  const reachIn = (workspaceId: string | null): Reach => {
    const allows = (owned: boolean) => {
      const facts = principal.imagine(owned, workspaceId, resource === 'User');
      return permissions.every((permission) => principal.allows(permission, facts));
    };
    if (allows(true)) return allows(false) ? 'all' : 'own';
    return allows(false) ? 'others' : 'none';
  };

  const personId = principal.person.id;
  const workspaces = new Map<string, Reach>();
  if (resource !== 'Workspace' && !liesInWorkspace(resource)) {
    return { personId, workspaces, elsewhere: reachIn(null) };
  }
  const elsewhere = onlyWorkspaceId === undefined ? reachIn(A_WORKSPACE_WITHOUT_ROLE) : 'none';
  const places = onlyWorkspaceId === undefined ? principal.person.roles.keys() : [onlyWorkspaceId];
  for (const workspaceId of places) {
    const reach = reachIn(workspaceId);
    if (reach !== elsewhere) workspaces.set(workspaceId, reach);
  }
  return { personId, workspaces, elsewhere };
}

/**
 * Whether the person's standing in a workspace could allow them any object of the row there. The
 * owner column counts only where they can come to own one: as a member, or by creating it.
 */
export function couldReachAny(
  principal: Principal,
  permission: Permission,
  workspace: Facts,
): boolean {
  if (principal.allows(permission, { ...workspace, ownerId: null })) return true;
  const canOwn =
    principal.person.roles.has(workspace.workspaceId ?? A_WORKSPACE_WITHOUT_ROLE) ||
    principal.allows(permissionOf(ROW[permission].resource, 'create'), workspace);
  return canOwn && principal.allows(permission, { ...workspace, ownerId: principal.person.id });
}
