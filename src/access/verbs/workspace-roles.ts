import type { WorkspaceRole } from '../../generated/resolvers';
import { conflict } from '../../platform';
import { sql } from '../../platform/db';
import type { Cause } from '../audit';
import { authorizeActor } from '../checks';
import type { Context } from '../context';
import { assertNotFromGroup } from '../group-roles';
import { endToGive } from '../laws/ends';
import { needsOf, needsToGive, type RoleMutation } from '../role-permissions';
import { memberships, users, workspaces, type MembershipRow } from '../tables/people';
import { roleAssignments } from '../tables/roles';
import { lastEndOf, lengthened, termsAt, termsOf } from '../terms';
import { assertCanHoldRole, ENDED_AT_ONCE } from './global-admins';
import { passToWorkspaceOwners } from './inheritance';
import {
  fallBackToMember,
  membershipDoor,
  removeMemberships,
  setTerms,
  userInWorkspace,
  type MemberByHand,
} from './memberships';
import { removeAssignments } from './own-roles';
import { demotePromises, notePromise } from './promised-roles';

interface Ids {
  workspaceId: string;
  userId: string;
}

/** A role that the user has is never shortened. */
export async function giveRole(
  tx: Context,
  role: WorkspaceRole,
  { expiresAt, ...ids }: Ids & { expiresAt?: number | null },
  cause: Cause = {},
): Promise<MembershipRow | undefined> {
  const member = await findMember(tx, ids);
  assertCanHoldRole(member.user);
  const end = await endToGive(tx, needsToGive(role, member.user, member.workspace), expiresAt);
  const held = member.byHand;
  await notePromise(tx, member.user, ids.workspaceId, { role, end, held });
  return setTerms(tx, member, lengthened(held, role, end), cause);
}

export async function removeAdmin(
  tx: Context,
  ids: Ids,
  cause: Cause = {},
): Promise<MembershipRow | undefined> {
  const member = await toTakeFrom(tx, 'removeWorkspaceAdmin', ids);
  if (!member.membership) throw conflict('NO_ROLE_IN_WORKSPACE');
  await demotePromises(tx, member.user, ids.workspaceId);
  return setTerms(tx, member, { MEMBER: lastEndOf(member.byHand) }, cause);
}

/** Takes their own roles there too. Gives whether they had a role. */
export async function revokeAccess(tx: Context, ids: Ids, cause: Cause = {}): Promise<boolean> {
  const mutation = ids.userId === tx.actor?.id ? 'leaveWorkspace' : 'revokeWorkspaceAccess';
  const member = await toTakeFrom(tx, mutation, ids);
  const seat = { userId: ids.userId, workspaceId: ids.workspaceId };
  const own = await tx.store.select(roleAssignments, seat);
  // While they have all their roles. Someone without any may still own what they made there.
  if (own.length > 0 || !member.membership) await passToWorkspaceOwners(tx, [seat]);
  await removeAssignments(tx, own, cause);
  await setTerms(tx, member, {}, cause);
  return member.membership !== undefined || own.length > 0;
}

/** Ends some of the roles that end at the instant. Gives the earliest end that is left. */
export async function endMemberships(
  tx: Context,
  instant: number,
): Promise<number | null | undefined> {
  const orderBy = sql`expiresAt, seq`;
  const due = await tx.store.select(memberships, sql`expiresAt <= ${instant}`, {
    orderBy,
    limit: ENDED_AT_ONCE,
  });
  const members = await Promise.all(
    due.map(async (membership) => {
      const [user, workspace] = await Promise.all([
        tx.get(users, membership.userId),
        tx.get(workspaces, membership.workspaceId),
      ]);
      return { user, workspace, membership };
    }),
  );
  const [door] = members.map((member) =>
    membershipDoor(tx, member, termsOf(member.membership), {}, instant),
  );
  const stays = (membership: MembershipRow) => termsAt(termsOf(membership), instant) !== undefined;
  if (door) {
    await removeMemberships(
      tx,
      door,
      due.filter((membership) => !stays(membership)),
    );
    await fallBackToMember(
      tx,
      door,
      members.filter(({ membership }) => stays(membership)),
      instant,
    );
  }
  return (await tx.store.first(memberships, sql`expiresAt IS NOT NULL`, { orderBy }))?.expiresAt;
}

async function findMember(tx: Context, { workspaceId, userId }: Ids): Promise<MemberByHand> {
  return userInWorkspace(
    tx,
    await tx.get(users, userId, 'userId'),
    await tx.get(workspaces, workspaceId, 'workspaceId'),
  );
}

async function toTakeFrom(tx: Context, mutation: RoleMutation, ids: Ids): Promise<MemberByHand> {
  const member = await findMember(tx, ids);
  const { user, workspace } = member;
  await authorizeActor(tx, needsOf(mutation, user, workspace));
  if (workspace.ownerId === user.id) throw conflict('OWNER_STAYS_ADMIN');
  await assertNotFromGroup(
    tx,
    user.id,
    ({ role, workspaceId }) =>
      workspaceId === workspace.id && (mutation !== 'removeWorkspaceAdmin' || role === 'ADMIN'),
  );
  return member;
}
