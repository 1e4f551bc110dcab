import { noteAccessChange, type AuditDetails, type Context, type HeldRole } from '../../context';
import {
  memberships,
  sql,
  workspaces,
  type MembershipRow,
  type UserRow,
  type WorkspaceRow,
} from '../../db';
import type { WorkspaceRole } from '../../generated/resolvers';
import { groupedBy } from '../../resources/grouped';

/** A user, a workspace, and the role that they have there at present. */
export interface Seat {
  user: UserRow;
  workspace: WorkspaceRow;
  membership: MembershipRow | undefined;
}

export async function seatOf(tx: Context, user: UserRow, workspace: WorkspaceRow): Promise<Seat> {
  const membership = await tx.store.first(memberships, {
    userId: user.id,
    workspaceId: workspace.id,
  });
  return { user, workspace, membership };
}

export async function putRole(
  tx: Context,
  { user, workspace, membership }: Seat,
  role: WorkspaceRole,
): Promise<MembershipRow> {
  if (membership?.role === role) return membership;
  noteAccessChange(tx, user.id);
  const held = { role, roleSince: tx.services.now() };
  return membership
    ? tx.store.save(memberships, membership, held)
    : tx.store.insert(memberships, { userId: user.id, workspaceId: workspace.id, ...held });
}

export function rolesIn(workspace: WorkspaceRow, role: WorkspaceRole | undefined): HeldRole[] {
  return role ? [{ workspaceId: workspace.id, workspaceKey: workspace.key, role }] : [];
}

export async function heldRolesOf(context: Context, userIds: readonly string[]) {
  const rows = await context.store.select(memberships, { userId: userIds }, { orderBy: sql`seq` });
  return Promise.all(
    groupedBy(userIds, rows, (row) => row.userId).map(async (held) => {
      const roles = await Promise.all(
        held.map(async ({ workspaceId, role }) =>
          rolesIn(await context.get(workspaces, workspaceId), role),
        ),
      );
      return roles.flat();
    }),
  );
}

/** For the audit event of a user who now has this role in the seat's workspace. */
export function roleChange(
  { workspace, membership }: Seat,
  role: WorkspaceRole | undefined,
): AuditDetails {
  return {
    workspaceId: workspace.id,
    before: { roles: rolesIn(workspace, membership?.role) },
    after: { roles: rolesIn(workspace, role) },
    changedFields: membership?.role === role ? [] : ['memberships'],
  };
}
