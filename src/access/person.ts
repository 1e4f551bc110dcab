import type { Person as AnyPerson } from '../engine';
import type { Permission, UserStatus, WorkspaceRole } from '../generated/resolvers';

/** The names in our model, for the compiler. */
export interface OurNames {
  permission: Permission;
  role: 'global_admin';
  groupRole: 'workspace_admin' | 'workspace_member';
  noRole: 'no_workspace_role';
}

export interface Person extends AnyPerson<OurNames> {
  id: string;
  tenantId: string;
  status: UserStatus;
  groups: ReadonlyMap<string, OurNames['groupRole']>;
}

export const COLUMN_OF_ROLE = { ADMIN: 'workspace_admin', MEMBER: 'workspace_member' } as const;

interface Holdings {
  id: string;
  tenantId: string;
  status?: UserStatus;
  isGlobalAdmin?: boolean;
  ownsTenant?: boolean;
  /** Workspace ids, each with the role there, if any. */
  roles?: (readonly [string, WorkspaceRole | null | undefined])[];
}

/** A user as the engine takes them. By default they are active and hold nothing. */
export function personOf(holdings: Holdings): Person {
  const { id, tenantId, status = 'ACTIVE', isGlobalAdmin, ownsTenant = false } = holdings;
  const groups = new Map<string, OurNames['groupRole']>();
  for (const [workspaceId, role] of holdings.roles ?? []) {
    if (role) groups.set(workspaceId, COLUMN_OF_ROLE[role]);
  }
  return { id, tenantId, status, ownsTenant, roles: isGlobalAdmin ? ['global_admin'] : [], groups };
}
