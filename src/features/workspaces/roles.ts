import { isDeepStrictEqual } from 'node:util';
import { noteAccessChange, type AuditDetails, type Context, type HeldRole } from '../../context';
import {
  memberships,
  sql,
  termsAt,
  termsOf,
  workspaces,
  type MembershipRow,
  type Terms,
  type UserRow,
  type WorkspaceRow,
} from '../../db';
import { groupedBy } from '../../resources/grouped';
import { scheduleEnd } from '../users/role-terms';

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

/** Stores what is left of the terms now. Gives the row, which is the seat's own if nothing changed. */
export async function putTerms(
  tx: Context,
  { user, workspace, membership }: Seat,
  terms: Terms,
  now = tx.services.now(),
): Promise<MembershipRow | undefined> {
  const held = termsAt(terms, now);
  if (isDeepStrictEqual(termsOf(held), termsOf(membership))) return membership;
  const place = { userId: user.id, workspaceId: workspace.id };
  noteAccessChange(tx, user.id);
  if (!held) {
    await tx.store.delete(memberships, place);
    return undefined;
  }
  if (held.expiresAt !== membership?.expiresAt || held.role !== membership.role) {
    const isPromotion = held.role === 'ADMIN' && membership?.role !== 'ADMIN';
    const since = isPromotion ? now : (membership?.roleSince ?? now);
    await scheduleEnd(tx, user.id, workspace.id, { since, end: held.expiresAt });
  }
  const roleSince = membership?.role === held.role ? membership.roleSince : now;
  return membership
    ? tx.store.save(memberships, membership, { ...held, roleSince })
    : tx.store.insert(memberships, { ...place, ...held, roleSince });
}

export function rolesIn(
  workspace: WorkspaceRow,
  membership: MembershipRow | undefined,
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

/** For the audit event of a user who now has this in the seat's workspace. */
export function roleChange(
  { workspace, membership }: Seat,
  after: MembershipRow | undefined,
): AuditDetails {
  return {
    workspaceId: workspace.id,
    before: { roles: rolesIn(workspace, membership) },
    after: { roles: rolesIn(workspace, after) },
    changedFields: membership === after ? [] : ['memberships'],
  };
}
