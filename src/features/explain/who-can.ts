import {
  memberships,
  personOf,
  tenants,
  type Context,
  type Principal,
  type Subject,
} from '../../access';
import { Principal as AnyPrincipal } from '../../engine';
import type { Permission, WorkspaceRole } from '../../generated/resolvers';
import { allOf, anyOf, FALSE, isIn, isNotIn, sql, TRUE, type Sql } from '../../platform/db';

const ROLES = ['ADMIN', 'MEMBER', undefined] as const;

/**
 * A condition on users. Toward one object, people differ only in being a global admin and in one
 * role, so the policy is asked about each of those six standings. The two owners that matter, the
 * object's and the tenant's, are asked about in person.
 */
export async function whoCanCondition(
  context: Context,
  permission: Permission,
  subject: Subject,
): Promise<Sql> {
  const { model, matrix, tenantId } = context.principal;
  const allows = (principal: Principal) =>
    principal.allows(permission, principal.factsToward(permission, subject));
  const standing = (isGlobalAdmin: boolean, roles: [string, WorkspaceRole | undefined][]) =>
    new AnyPrincipal(model, matrix, personOf({ id: 'anyone', tenantId, isGlobalAdmin, roles }));

  const { ownerId, groupId: workspaceId } = standing(false, []).factsToward(permission, subject);
  const owners = [ownerId, (await context.get(tenants, tenantId)).ownerId].filter(
    (id) => id !== null,
  );
  const principals = await Promise.all(owners.map((id) => context.principalOf(id)));
  const allowedOwners = owners.filter(
    (_id, index) => principals[index] && allows(principals[index]),
  );

  const byStanding = [true, false].flatMap((isGlobalAdmin) =>
    (workspaceId === null ? [undefined] : ROLES).map((here) => {
      // Their highest role anywhere decides Tenant.access, and all permissions that name no workspace.
      const highest = ROLES.filter((role) => ROLES.indexOf(role) <= ROLES.indexOf(here));
      const allowed = highest.filter((role) =>
        allows(
          standing(isGlobalAdmin, [
            ['elsewhere', role],
            [workspaceId ?? '', here],
          ]),
        ),
      );
      if (allowed.length === 0) return FALSE;
      return allOf([
        isGlobalAdmin ? sql`globalAdminSince IS NOT NULL` : sql`globalAdminSince IS NULL`,
        workspaceId === null ? TRUE : hasRole(context, here, { workspaceId }),
        allowed.length === highest.length
          ? TRUE
          : anyOf(allowed.map((role) => hasRole(context, role, {}))),
      ]);
    }),
  );
  const others = allOf([sql`status = 'ACTIVE'`, isNotIn('id', owners), anyOf(byStanding)]);
  return anyOf([isIn('id', allowedOwners), others]);
}

/** Whether this is their highest role in the workspace, or in any. */
function hasRole(
  { store }: Context,
  role: WorkspaceRole | undefined,
  where: { workspaceId?: string },
): Sql {
  const holders = (...roles: WorkspaceRole[]) =>
    store.valuesOf(memberships, 'userId', { ...where, role: roles });
  if (role === undefined) return isNotIn('id', holders('ADMIN', 'MEMBER'));
  return allOf([
    isIn('id', holders(role)),
    role === 'MEMBER' ? isNotIn('id', holders('ADMIN')) : TRUE,
  ]);
}
