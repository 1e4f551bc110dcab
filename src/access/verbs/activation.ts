import { isDeepStrictEqual } from 'node:util';
import { inEnglish } from '../../words';
import type { AuditDetails } from '../audit';
import type { Context } from '../context';
import { endOfRight } from '../laws/ends';
import { needsToGive, type Role } from '../role-permissions';
import { promisedRoles, workspaces, type PromisedRole, type UserRow } from '../tables/people';
import { LASTING, termsAt } from '../terms';
import { endCredentials } from './credentials';
import { globalAdminByHand, putGlobalAdmin } from './global-admins';
import { setTerms, userInWorkspace } from './memberships';
import { keepBackedAssignments } from './own-roles';
import { forgetPromises } from './promised-roles';
import { moveUser } from './states';

const DROPPING = {
  ownAction: 'dropRole',
  reason: inEnglish('GIVER_LOST_RIGHT'),
};

/** An invited user joins. Their invitation is used up. */
export async function activateUser(
  tx: Context,
  invited: UserRow,
  name: string,
  event: AuditDetails,
): Promise<UserRow> {
  if (invited.status !== 'INVITED') throw new Error('Only an invited user joins.');
  await endCredentials(tx, invited, ['INVITATION']);
  const user = await keepBackedRoles(tx, invited);
  return moveUser(tx, user, 'ACTIVE', { ...event, actorId: user.id }, { name });
}

/**
 * For the moment at which an invited user becomes active: keeps each role for as long as one of its
 * givers could still give it, and drops the others. Gives the user as they then are.
 */
export async function keepBackedRoles(tx: Context, invited: UserRow): Promise<UserRow> {
  const promises = await tx.store.select(promisedRoles, { userId: invited.id });
  const ends = await Promise.all(promises.map((promise) => endOf(tx, invited, promise)));
  let user = invited;
  for (const workspaceId of new Set(promises.map((promise) => promise.workspaceId))) {
    const isThere = (role: Role, { role: given, workspaceId: where }: PromisedRole) =>
      given === role && where === workspaceId;
    const backed = (role: Role) =>
      Math.max(0, ...promises.map((each, index) => (isThere(role, each) ? (ends[index] ?? 0) : 0)));
    if (workspaceId !== null) await keepBackedTerms(tx, user, workspaceId, backed);
    else if (backed('GLOBAL_ADMIN') < (await globalAdminByHand(tx, user)))
      user = await putGlobalAdmin(tx, user, backed('GLOBAL_ADMIN'), DROPPING);
  }
  await keepBackedAssignments(tx, user, DROPPING);
  await forgetPromises(tx, user);
  return user;
}

/** 0 for a promise that no longer holds. */
async function endOf(tx: Context, user: UserRow, promise: PromisedRole): Promise<number> {
  const { giverId, givenAs, workspaceId, expiresAt } = promise;
  const needs = needsToGive(givenAs, user, await tx.load(workspaces, workspaceId));
  const givers = giverId === null ? LASTING : await endOfRight(tx, giverId, needs);
  const end = Math.min(expiresAt ?? LASTING, givers);
  return end > tx.services.now() ? end : 0;
}

async function keepBackedTerms(
  tx: Context,
  user: UserRow,
  workspaceId: string,
  backed: (role: Role) => number,
): Promise<void> {
  const member = await userInWorkspace(tx, user, await tx.get(workspaces, workspaceId));
  const { ADMIN = 0, MEMBER = 0 } = member.byHand;
  const terms = {
    ADMIN: Math.min(ADMIN, backed('ADMIN')),
    MEMBER: Math.min(Math.max(ADMIN, MEMBER), backed('MEMBER')),
  };
  const now = tx.services.now();
  if (!isDeepStrictEqual(termsAt(terms, now), termsAt(member.byHand, now)))
    await setTerms(tx, member, terms, DROPPING);
}
