import type { Facts } from './facts';
import type { Names } from './model';
import type { Principal } from './principal';
import { couldReachAny } from './scope';

/** What the person may do to an object or inside it, in the order of the matrix. */
export function permissionsOn<N extends Names>(
  principal: Principal<N>,
  resource: string,
  facts: Facts,
): N['permission'][] {
  const { model } = principal;
  const { group, tenantType, userType } = model.definition;
  const offered = model.rows.filter((row) => {
    if ((row.toward ?? tenantType) === resource) {
      const isAsked = !row.namesGroup || facts.groupId !== null;
      return isAsked && principal.allows(row.permission, facts);
    }
    if (resource !== group?.type) return false;
    if (row.namesGroup) {
      const someoneElses = {
        ...facts,
        ownerId: null,
        details: null,
        isUser: row.resource === userType,
      };
      return principal.allows(row.permission, someoneElses);
    }
    const listsContent = row.action === 'list' && model.liesInGroup(row.resource);
    return listsContent && couldReachAny(principal, row.permission, facts);
  });
  return offered.map((row) => row.permission);
}
