import { audit, endOfRight, type Context } from '../../context';
import { globalAdminEndOf, LASTING, termsOf, workspaces, type UserRow } from '../../db';
import { putTerms, roleChange, seatOf } from '../workspaces/roles';
import { putGlobalAdmin } from './global-admins';
import { forgetPromises } from './promised-roles';
import { needsToGive, type Role } from './role-terms';
import { promisedRoles, type PromisedRole } from './table';

const DROPPING = {
  ownAction: 'dropRole',
  reason: 'Whoever gave this role ahead of time could no longer give it.',
};

/**
 * For the moment at which an invited user becomes active: keeps each role for as long as one of its
 * givers could still give it, and drops the others. Gives the user as they then are.
 */
export async function settlePromises(tx: Context, invited: UserRow): Promise<UserRow> {
  const promises = await tx.store.select(promisedRoles, { userId: invited.id });
  const ends = await Promise.all(promises.map((promise) => endOf(tx, invited, promise)));
  let user = invited;
  for (const workspaceId of new Set(promises.map((promise) => promise.workspaceId))) {
    const isThere = (role: Role, { role: given, workspaceId: place }: PromisedRole) =>
      given === role && place === workspaceId;
    const backed = (role: Role) =>
      Math.max(0, ...promises.map((each, index) => (isThere(role, each) ? (ends[index] ?? 0) : 0)));
    if (workspaceId !== null) await settleSeat(tx, user, workspaceId, backed);
    else if (backed('GLOBAL_ADMIN') < globalAdminEndOf(user))
      user = await putGlobalAdmin(tx, user, backed('GLOBAL_ADMIN'), DROPPING);
  }
  await forgetPromises(tx, user.id);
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

async function settleSeat(
  tx: Context,
  user: UserRow,
  workspaceId: string,
  backed: (role: Role) => number,
): Promise<void> {
  const seat = await seatOf(tx, user, await tx.get(workspaces, workspaceId));
  const { ADMIN = 0, MEMBER = 0 } = termsOf(seat.membership);
  const terms = {
    ADMIN: Math.min(ADMIN, backed('ADMIN')),
    MEMBER: Math.min(Math.max(ADMIN, MEMBER), backed('MEMBER')),
  };
  const change = roleChange(seat, await putTerms(tx, seat, terms));
  if (change.changedFields?.length) await audit(tx, user, { ...change, ...DROPPING });
}
