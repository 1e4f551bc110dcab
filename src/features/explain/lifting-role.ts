import {
  COLUMN_OF_ROLE,
  meets,
  shows,
  workspaces,
  type Context,
  type Need,
  type Person,
} from '../../access';
import { Principal } from '../../engine';
import type { LiftingRole, Permission, QueryLiftingRoleArgs } from '../../generated/resolvers';
import { normalizeKey } from '../../platform';

const LOWEST_FIRST = ['MEMBER', 'ADMIN'] as const;

/** A key counts only if the caller has a role there, so that the answer does not tell whether it exists. */
export async function liftingRole(
  context: Context,
  { permissions, workspaceId, workspaceKey }: QueryLiftingRoleArgs,
): Promise<LiftingRole | null> {
  const { principal, store } = context;
  const { model, matrix, tenantId } = principal;
  const person = principal.person as Person;
  const key = workspaceKey == null ? null : normalizeKey(workspaceKey);
  const named =
    workspaceId == null
      ? key !== null && (await store.first(workspaces, { key }))
      : await context.get(workspaces, workspaceId, 'workspaceId');
  const place =
    named && principal.roleIn(named.id) !== 0
      ? named
      : { seq: 0, id: 'without a role', tenantId, ownerId: null };

  const isOfOneWorkspace = (permission: Permission) => model.concernsGroup(model.row(permission));
  const needs = [...new Set(permissions)].map((permission): Need => [
    permission,
    { object: null, group: isOfOneWorkspace(permission) ? place : null },
  ]);
  if (meets(principal, needs) || person.groups.get(place.id) === COLUMN_OF_ROLE.ADMIN) return null;
  const role = LOWEST_FIRST.find((each) => {
    const groups = new Map([...person.groups, [place.id, COLUMN_OF_ROLE[each]]]);
    return meets(new Principal(model, matrix, { ...person, groups }), needs);
  });
  if (!role) return null;
  return {
    role,
    workspaceKey: key ?? (named && shows(principal, 'Workspace', named) ? named.key : null),
    inAnyWorkspace: !permissions.some(isOfOneWorkspace),
  };
}
