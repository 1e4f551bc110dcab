import { isDeepStrictEqual } from 'node:util';
import { sql } from '../../platform/db';
import type { Cause } from '../audit';
import type { Context } from '../context';
import { openDoor, type Door } from '../door';
import { announceTerm, noteRoleEnd } from '../due-roles';
import { builtIn, ByHand } from '../group-roles';
import { rolesIn } from '../held-roles';
import { assertBelongsIn } from '../laws/service-accounts';
import {
  memberships,
  promisedRoles,
  type MembershipRow,
  type UserRow,
  type WorkspaceRow,
} from '../tables/people';
import { termsAt, termsOf, type Terms } from '../terms';
import { noteByHand } from './by-hand';
import { passOnWithLastRole } from './inheritance';

/** A user, a workspace, and the membership that they have there at present, if any. */
export interface UserInWorkspace {
  user: UserRow;
  workspace: WorkspaceRow;
  membership: MembershipRow | undefined;
}

/** The same, with the terms that they have by hand. */
export interface MemberByHand extends UserInWorkspace {
  byHand: Terms;
}

export async function userInWorkspace(
  tx: Context,
  user: UserRow,
  workspace: WorkspaceRow,
): Promise<MemberByHand> {
  const membership = await tx.store.first(memberships, {
    userId: user.id,
    workspaceId: workspace.id,
  });
  const byHand = membership ? (await ByHand.of(tx, [user.id])).terms(membership) : {};
  return { user, workspace, membership, byHand };
}

/** Takes new terms by hand, and gives those that are then in effect. */
export async function withGroups(tx: Context, member: MemberByHand, terms: Terms): Promise<Terms> {
  const { user, workspace, membership, byHand } = member;
  if (!membership) return terms;
  const endAs = (role: 'ADMIN' | 'MEMBER') =>
    noteByHand(tx, user, builtIn(role, workspace.id), terms[role] ?? 0, byHand.ADMIN);
  return { ADMIN: await endAs('ADMIN'), MEMBER: await endAs('MEMBER') };
}

/** The door for a change of a user's terms, with an event that shows their role before and after. */
export function membershipDoor(
  tx: Context,
  member: UserInWorkspace,
  terms: Terms,
  cause: Cause,
  time = tx.services.now(),
): Door {
  const { user, workspace, membership } = member;
  const changes = changesTerms(member, terms, time);
  const event = {
    ...cause,
    workspaceId: workspace.id,
    before: { roles: rolesIn(workspace, membership) },
    after: { roles: rolesIn(workspace, termsAt(terms, time)) },
    changedFields: changes ? ['memberships'] : [],
  };
  return openDoor(tx, {
    target: user,
    event,
    concerns: changes ? [user.id] : [],
    forServiceToo: true,
  });
}

const changesTerms = ({ membership }: UserInWorkspace, terms: Terms, time: number) =>
  !isDeepStrictEqual(termsOf(termsAt(terms, time)), termsOf(membership));

/** Stores what is left at `time` of terms that are in effect. It passes over those of which nothing is. */
export async function storeTerms(
  tx: Context,
  door: Door,
  members: readonly (UserInWorkspace & { terms: Terms })[],
  time = tx.services.now(),
): Promise<void> {
  const added = [];
  const updates: [MembershipRow, Partial<MembershipRow>][] = [];
  for (const member of members) {
    const { user, workspace, membership, terms } = member;
    const held = termsAt(terms, time);
    if (!held || !changesTerms(member, terms, time)) continue;
    assertBelongsIn(user, workspace);
    await announceTerms(tx, member, termsOf(held), time);
    await noteRoleEnd(door, held.expiresAt);
    const begun = { ...held, roleSince: time };
    if (membership) updates.push([membership, membership.role === held.role ? held : begun]);
    else added.push({ userId: user.id, workspaceId: workspace.id, ...begun });
  }
  await door.store.updateAll(memberships, updates);
  await door.store.insertAll(memberships, added);
}

async function announceTerms(
  tx: Context,
  { user, workspace, membership }: UserInWorkspace,
  terms: Terms,
  time: number,
): Promise<void> {
  const heldSince = membership?.roleSince ?? time;
  for (const role of ['ADMIN', 'MEMBER'] as const) {
    const since = role === 'ADMIN' && membership?.role !== 'ADMIN' ? time : heldSince;
    const [formerEnd = 0, end = 0] = [termsOf(membership)[role], terms[role]];
    await announceTerm(tx, { userId: user.id, workspaceId: workspace.id, since, formerEnd, end });
  }
}

/** For admins whose role ends at `time`, and who stay members. One statement does for all. */
export async function fallBackToMember(
  tx: Context,
  door: Door,
  staying: readonly (UserInWorkspace & { membership: MembershipRow })[],
  time: number,
): Promise<void> {
  if (staying.length === 0) return;
  for (const member of staying)
    await announceTerms(tx, member, { MEMBER: termsOf(member.membership).MEMBER }, time);
  await door.store.update(
    memberships,
    { seq: staying.map(({ membership }) => membership.seq) },
    // MySQL assigns in this order, and each assignment sees those before it.
    {
      role: 'MEMBER',
      roleSince: time,
      expiresAt: sql`nextExpiresAt`,
      nextRole: null,
      nextExpiresAt: null,
    },
  );
}

/** Ends memberships. Unless an own role keeps someone there, what they own passes on. */
export async function removeMemberships(
  tx: Context,
  door: Door,
  leaving: readonly MembershipRow[],
): Promise<void> {
  if (leaving.length === 0) return;
  await passOnWithLastRole(tx, memberships, leaving);
  const promised = await tx.store.select(promisedRoles, {
    userId: leaving.map(({ userId }) => userId),
  });
  const lapsed = promised.filter((promise) =>
    leaving.some(
      ({ userId, workspaceId }) => promise.userId === userId && promise.workspaceId === workspaceId,
    ),
  );
  if (lapsed.length > 0)
    await door.store.delete(promisedRoles, { seq: lapsed.map(({ seq }) => seq) });
  for (const { userId, workspaceId, ...membership } of leaving) {
    for (const formerEnd of Object.values(termsOf(membership)))
      await announceTerm(tx, {
        userId,
        workspaceId,
        since: membership.roleSince,
        formerEnd,
        end: 0,
      });
  }
  await door.store.delete(memberships, { seq: leaving.map(({ seq }) => seq) });
}

/** Gives a member other terms by hand. Someone of whose terms nothing is left leaves the workspace. */
export async function setTerms(
  tx: Context,
  member: MemberByHand,
  byHand: Terms,
  cause: Cause,
): Promise<MembershipRow | undefined> {
  const terms = await withGroups(tx, member, byHand);
  const time = tx.services.now();
  const door = membershipDoor(tx, member, terms, cause, time);
  if (!termsAt(terms, time)) {
    if (member.membership) await removeMemberships(tx, door, [member.membership]);
    return undefined;
  }
  await storeTerms(tx, door, [{ ...member, terms }], time);
  return tx.store.first(memberships, { userId: member.user.id, workspaceId: member.workspace.id });
}
