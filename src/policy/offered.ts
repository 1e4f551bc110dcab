import type { Facts } from './facts';
import { liesInWorkspace, ROWS, type Permission, type Resource } from './permissions';
import type { Principal } from './principal';
import { couldReachAny } from './scope';

/** What the person may do to an object or inside it, in the order of the matrix. */
export function permissionsOn(
  principal: Principal,
  resource: Resource,
  facts: Facts,
): Permission[] {
  return ROWS.filter((row) => {
    if (row.toward === resource) {
      const asked = row.namesWorkspace ? facts.workspaceId !== null : true;
      return asked && principal.allows(row.permission, facts);
    }
    if (resource !== 'Workspace') return false;
    if (row.namesWorkspace) {
      const anotherUser = { ...facts, ownerId: null, isUser: true };
      return principal.allows(row.permission, anotherUser);
    }
    const listsContent = row.action === 'list' && liesInWorkspace(row.resource);
    return listsContent && couldReachAny(principal, row.permission, facts);
  }).map((row) => row.permission);
}
