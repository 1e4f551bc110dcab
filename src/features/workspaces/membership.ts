import { audit, conflict, noteAccessChange, type Context } from '../../context';
import { memberships, users, workspaces, type MembershipRow } from '../../db';
import type { WorkspaceRole } from '../../generated/resolvers';
import { passToWorkspaceOwners } from '../../resources/hand-over';
import { assertCanHoldRole } from '../users/global-admins';
import { demotePromises, forgetPromises, notePromise } from '../users/promised-roles';
import { putRole, roleChange, seatOf, type Seat } from './roles';

interface Ids {
  workspaceId: string;
  userId: string;
}

export async function grantAccess(tx: Context, ids: Ids): Promise<MembershipRow> {
  const seat = await findSeat(tx, ids);
  const held = seat.membership?.role;
  await notePromise(tx, seat.user, ids.workspaceId, { role: 'MEMBER', held });
  return giveRole(tx, seat, held ?? 'MEMBER');
}

export async function assignAdmin(tx: Context, ids: Ids): Promise<MembershipRow> {
  const seat = await findSeat(tx, ids);
  await notePromise(tx, seat.user, ids.workspaceId, { role: 'ADMIN', held: seat.membership?.role });
  return giveRole(tx, seat, 'ADMIN');
}

export async function removeAdmin(tx: Context, ids: Ids): Promise<MembershipRow> {
  const seat = await findSeat(tx, ids);
  if (!seat.membership)
    throw conflict(
      'This user has no role in the workspace. Grant them access to make them a member.',
    );
  assertNotOwner(seat);
  await demotePromises(tx, ids.userId, ids.workspaceId);
  return giveRole(tx, seat, 'MEMBER');
}

/** Gives whether they had a role. */
export async function revokeAccess(tx: Context, { workspaceId, userId }: Ids): Promise<boolean> {
  const seat = await findSeat(tx, { workspaceId, userId });
  assertNotOwner(seat);
  await passToWorkspaceOwners(tx, { ownerId: userId, workspaceId });
  await tx.store.delete(memberships, { workspaceId, userId });
  await forgetPromises(tx, userId, workspaceId);
  if (seat.membership) noteAccessChange(tx, userId);
  await audit(tx, seat.user, roleChange(seat, undefined));
  return seat.membership !== undefined;
}

async function findSeat(tx: Context, { workspaceId, userId }: Ids): Promise<Seat> {
  return seatOf(
    tx,
    await tx.get(users, userId, 'userId'),
    await tx.get(workspaces, workspaceId, 'workspaceId'),
  );
}

async function giveRole(tx: Context, seat: Seat, role: WorkspaceRole): Promise<MembershipRow> {
  assertCanHoldRole(seat.user);
  await audit(tx, seat.user, roleChange(seat, role));
  return putRole(tx, seat, role);
}

function assertNotOwner({ user, workspace }: Seat): void {
  if (workspace.ownerId === user.id)
    throw conflict("The workspace's owner stays one of its admins. Assign another owner first.");
}
