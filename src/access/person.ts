import type { Person as AnyPerson } from '../engine';
import type { Permission, UserStatus, WorkspaceRole } from '../generated/resolvers';

/** The names in our model, for the compiler. */
export interface OurNames {
  permission: Permission;
  /** `global_admin`, or the key of a tenant's own role. */
  role: string;
  groupRole: 'workspace_admin' | 'workspace_member';
  noRole: 'no_workspace_role';
}

export interface Person extends AnyPerson<OurNames> {
  id: string;
  tenantId: string;
  status: UserStatus;
  groups: ReadonlyMap<string, OurNames['groupRole']>;
  extraRoles: readonly { role: string; groupId: string | null }[];
  /** Set for a service account. */
  serviceWorkspaceId?: string;
}

/** They give or take rights, or reach into every workspace. */
const NOT_FOR_SERVICES: readonly Permission[] = [
  'WORKSPACE_CREATE',
  'WORKSPACE_GRANT_ACCESS',
  'WORKSPACE_REVOKE_ACCESS',
  'WORKSPACE_ASSIGN_OWNER',
  'USER_LIST_ALL_STATUS',
  'USER_CERTIFY',
  'USER_ADD',
  'USER_SUSPEND',
  'USER_DISABLE',
  'USER_ASSIGN_GLOBAL_ADMIN',
  'USER_ASSIGN_WORKSPACE_ADMIN',
  'USER_GRANT_WORKSPACE_ACCESS',
  'USER_REVOKE_WORKSPACE_ACCESS',
  'TENANT_CREATE',
  'TENANT_EDIT',
  'TENANT_EDIT_MATRIX',
  'TENANT_DELETE',
];

export const COLUMN_OF_ROLE = { ADMIN: 'workspace_admin', MEMBER: 'workspace_member' } as const;

interface Holdings {
  id: string;
  tenantId: string;
  status?: UserStatus;
  isGlobalAdmin?: boolean;
  ownsTenant?: boolean;
  serviceWorkspaceId?: string | null;
  /** Workspace ids, each with the role there, if any. */
  roles?: (readonly [string, WorkspaceRole | null | undefined])[];
  /** The keys of own roles, each with its workspace if it has one. */
  ownRoles?: readonly { roleKey: string; workspaceId: string | null }[];
}

/** A user as the engine takes them. By default they are active and hold nothing. */
export function personOf(holdings: Holdings): Person {
  const { id, tenantId, status = 'ACTIVE', isGlobalAdmin, ownsTenant = false } = holdings;
  const groups = new Map<string, OurNames['groupRole']>();
  for (const [workspaceId, role] of holdings.roles ?? []) {
    if (role) groups.set(workspaceId, COLUMN_OF_ROLE[role]);
  }
  const roles = isGlobalAdmin ? (['global_admin'] as const) : [];
  const { ownRoles = [] } = holdings;
  const extraRoles = ownRoles.map((each) => ({ role: each.roleKey, groupId: each.workspaceId }));
  const person = { id, tenantId, status, ownsTenant, roles, groups, extraRoles };
  const { serviceWorkspaceId } = holdings;
  if (serviceWorkspaceId == null) return person;
  const limits = { groups: [serviceWorkspaceId], except: NOT_FOR_SERVICES };
  return { ...person, serviceWorkspaceId, needsRole: true, limits };
}
