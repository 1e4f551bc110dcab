import { audit, conflict, type Context, type Telling } from '../../context';
import {
  lastEndOf,
  lengthened,
  memberships,
  sql,
  termsAt,
  termsOf,
  users,
  workspaces,
  type MembershipRow,
  type Terms,
} from '../../db';
import type { WorkspaceRole } from '../../generated/resolvers';
import { passToWorkspaceOwners } from '../../resources/hand-over';
import { assertCanHoldRole } from '../users/global-admins';
import { demotePromises, forgetPromises, notePromise } from '../users/promised-roles';
import { endToGive, needsToGive } from '../users/role-terms';
import { putTerms, roleChange, seatOf, type Seat } from './roles';

interface Ids {
  workspaceId: string;
  userId: string;
}

export async function giveRole(
  tx: Context,
  role: WorkspaceRole,
  { expiresAt, ...ids }: Ids & { expiresAt?: number | null },
  details: Telling = {},
): Promise<MembershipRow | undefined> {
  const seat = await findSeat(tx, ids);
  assertCanHoldRole(seat.user);
  const end = await endToGive(tx, needsToGive(role, seat.user, seat.workspace), expiresAt);
  const held = termsOf(seat.membership);
  await notePromise(tx, seat.user, ids.workspaceId, { role, end, held });
  return reseat(tx, seat, lengthened(held, role, end), details);
}

export async function removeAdmin(
  tx: Context,
  ids: Ids,
  details: Telling = {},
): Promise<MembershipRow | undefined> {
  const seat = await findSeat(tx, ids);
  if (!seat.membership)
    throw conflict(
      'This user has no role in the workspace. Grant them access to make them a member.',
    );
  assertNotOwner(seat);
  await demotePromises(tx, ids.userId, ids.workspaceId);
  return reseat(tx, seat, { MEMBER: lastEndOf(termsOf(seat.membership)) }, details);
}

/** Gives whether they had a role. */
export async function revokeAccess(tx: Context, ids: Ids, details: Telling = {}): Promise<boolean> {
  const seat = await findSeat(tx, ids);
  assertNotOwner(seat);
  await reseat(tx, seat, {}, details);
  return seat.membership !== undefined;
}

const ENDED_AT_ONCE = 50;

/** Gives the next end. */
export async function endMemberships(
  tx: Context,
  instant: number,
): Promise<number | null | undefined> {
  const orderBy = sql`expiresAt, seq`;
  const due = sql`expiresAt <= ${instant}`;
  for (const ended of await tx.store.select(memberships, due, { orderBy, limit: ENDED_AT_ONCE })) {
    const seat = await findSeat(tx, ended);
    await reseat(tx, seat, termsOf(ended), {}, instant);
  }
  return (await tx.store.first(memberships, sql`expiresAt IS NOT NULL`, { orderBy }))?.expiresAt;
}

async function findSeat(tx: Context, { workspaceId, userId }: Ids): Promise<Seat> {
  return seatOf(
    tx,
    await tx.get(users, userId, 'userId'),
    await tx.get(workspaces, workspaceId, 'workspaceId'),
  );
}

/** Someone of whose terms nothing is left at `time` leaves the workspace. */
async function reseat(
  tx: Context,
  seat: Seat,
  terms: Terms,
  details: Telling,
  time = tx.services.now(),
) {
  const { user, workspace } = seat;
  if (!termsAt(terms, time)) {
    await passToWorkspaceOwners(tx, { ownerId: user.id, workspaceId: workspace.id });
    await forgetPromises(tx, user.id, workspace.id);
  }
  const membership = await putTerms(tx, seat, terms, time);
  await audit(tx, user, { ...details, ...roleChange(seat, membership) });
  return membership;
}

function assertNotOwner({ user, workspace }: Seat): void {
  if (workspace.ownerId === user.id)
    throw conflict("The workspace's owner stays one of its admins. Assign another owner first.");
}
