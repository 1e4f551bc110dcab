import { groupedBy } from '../platform';
import { sql } from '../platform/db';
import type { HeldOwnRole, HeldRole } from './audit';
import type { Context } from './context';
import {
  memberships,
  users,
  workspaces,
  type MembershipRow,
  type UserRow,
  type WorkspaceRow,
} from './tables/people';
import { roleAssignments, type AssignmentRow } from './tables/roles';

export function rolesIn(
  workspace: Pick<WorkspaceRow, 'id' | 'key'>,
  membership: Pick<MembershipRow, 'role' | 'expiresAt'> | undefined,
): HeldRole[] {
  if (!membership) return [];
  const { role, expiresAt } = membership;
  const held = { workspaceId: workspace.id, workspaceKey: workspace.key, role };
  return [expiresAt === null ? held : { ...held, expiresAt }];
}

export async function heldRolesOf(context: Context, userIds: readonly string[]) {
  const rows = await context.store.select(memberships, { userId: userIds }, { orderBy: sql`seq` });
  return Promise.all(
    groupedBy(userIds, rows, (row) => row.userId).map(async (held) => {
      const roles = await Promise.all(
        held.map(async (membership) =>
          rolesIn(await context.get(workspaces, membership.workspaceId), membership),
        ),
      );
      return roles.flat();
    }),
  );
}

export async function asHeld(context: Context, assignment: AssignmentRow): Promise<HeldOwnRole> {
  const { roleId, roleKey, workspaceId, expiresAt } = assignment;
  const workspace = await context.load(workspaces, workspaceId);
  return {
    ...{ roleId, roleKey, expiresAt: expiresAt ?? undefined },
    ...{ workspaceId: workspace?.id, workspaceKey: workspace?.key },
  };
}

export async function ownRolesOf(context: Context, userIds: readonly string[]) {
  const orderBy = sql`seq`;
  const rows = await context.store.select(roleAssignments, { userId: userIds }, { orderBy });
  return Promise.all(
    groupedBy(userIds, rows, (row) => row.userId).map((held) =>
      Promise.all(held.map((assignment) => asHeld(context, assignment))),
    ),
  );
}

export const isGlobalAdmin = (user: UserRow) => user.globalAdminSince !== null;

export async function globalAdminIds({ store }: Context): Promise<string[]> {
  return (await store.select(users, sql`globalAdminSince IS NOT NULL`)).map(({ id }) => id);
}

/** Those whom a tenant can count on. A role that ends, or that only a group gives, could leave it without any. */
export const ACTIVE_GLOBAL_ADMINS = sql`globalAdminSince IS NOT NULL
  AND globalAdminExpiresAt IS NULL AND status = 'ACTIVE'
  AND NOT EXISTS (SELECT 1 FROM group_roles WHERE group_roles.tenantId = users.tenantId
    AND userId = users.id AND role = 'GLOBAL_ADMIN' AND byHandUntil IS NOT NULL)`;
