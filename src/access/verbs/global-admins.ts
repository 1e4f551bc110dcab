import { conflict, nextVersion, saveVersion } from '../../platform';
import { sql } from '../../platform/db';
import { audit, type AuditState, type Cause } from '../audit';
import { authorizeActor } from '../checks';
import type { Context } from '../context';
import { openDoor } from '../door';
import { announceTerm, noteRoleEnd } from '../due-roles';
import { ACTIVE_GLOBAL_ADMINS, isGlobalAdmin } from '../held-roles';
import { endToGive } from '../laws/ends';
import { needsOf, needsToGive } from '../role-permissions';
import { promisedRoles, users, type UserRow } from '../tables/people';
import { globalAdminEndOf, LASTING, storedEnd } from '../terms';
import { forgetPromises, notePromise } from './promised-roles';

export async function assertNotLastAdmin(tx: Context, user: UserRow): Promise<void> {
  if (globalAdminEndOf(user) !== LASTING || user.status !== 'ACTIVE') return;
  if ((await tx.store.count(users, ACTIVE_GLOBAL_ADMINS)) === 1) {
    throw conflict('This is the last active global admin. Make another user a global admin first.');
  }
}

export function assertCanHoldRole(user: UserRow): void {
  if (user.status === 'DISABLED')
    throw conflict('A disabled user can be given no role. An admin can restore them first.');
}

export async function assignGlobalAdmin(
  tx: Context,
  { userId, expiresAt }: { userId: string; expiresAt?: number | null },
  cause: Cause = {},
): Promise<UserRow> {
  const user = await tx.get(users, userId, 'userId');
  assertCanHoldRole(user);
  const end = await endToGive(tx, needsToGive('GLOBAL_ADMIN', user, null), expiresAt);
  const heldUntil = globalAdminEndOf(user);
  const held = heldUntil > 0 ? { GLOBAL_ADMIN: heldUntil } : {};
  await notePromise(tx, user, null, { role: 'GLOBAL_ADMIN', end, held });
  return putGlobalAdmin(tx, user, Math.max(heldUntil, end), cause);
}

export async function removeGlobalAdmin(
  tx: Context,
  userId: string,
  cause: Cause = {},
): Promise<UserRow> {
  const user = await tx.get(users, userId, 'userId');
  await authorizeActor(tx, needsOf('removeGlobalAdmin', user, null));
  await assertNotLastAdmin(tx, user);
  await forgetPromises(tx, user, null);
  return putGlobalAdmin(tx, user, 0, cause);
}

export const ENDED_AT_ONCE = 500;

/** Ends some of the roles that end at the instant. Gives the earliest end that is left. */
export async function endGlobalAdmins(
  tx: Context,
  instant: number,
): Promise<number | null | undefined> {
  const temporary = sql`globalAdminSince IS NOT NULL AND globalAdminExpiresAt IS NOT NULL`;
  const orderBy = sql`globalAdminExpiresAt`;
  const isDue = sql`${temporary} AND globalAdminExpiresAt <= ${instant}`;
  const due = await tx.store.select(users, isDue, { orderBy, limit: ENDED_AT_ONCE });
  const changes = { globalAdminSince: null, globalAdminExpiresAt: null };
  const [door] = due.map((user) => {
    const [before, after] = [auditStateOf(user), auditStateOf({ ...user, ...changes })];
    const event = { before, after, changedFields: ['isGlobalAdmin'] };
    return openDoor(tx, { target: user, event, concerns: [user.id] });
  });
  for (const user of due) {
    const term = { since: user.globalAdminSince ?? instant, formerEnd: globalAdminEndOf(user) };
    await announceTerm(tx, { userId: user.id, workspaceId: null, ...term, end: 0 });
  }
  const ids = due.map(({ id }) => id);
  await door?.store.delete(promisedRoles, { userId: ids, workspaceId: null });
  await door?.store.update(users, { id: ids }, { ...changes, ...nextVersion(tx) });
  return (await tx.store.first(users, temporary, { orderBy }))?.globalAdminExpiresAt;
}

/** Makes the role end then. An end of 0 takes it away. */
export async function putGlobalAdmin(
  tx: Context,
  user: UserRow,
  end: number,
  cause: Cause = {},
): Promise<UserRow> {
  const formerEnd = globalAdminEndOf(user);
  const since = user.globalAdminSince ?? tx.services.now();
  const changes = {
    globalAdminSince: end > 0 ? since : null,
    globalAdminExpiresAt: end > 0 ? storedEnd(end) : null,
  };
  const changed = end > 0 === formerEnd > 0 ? 'globalAdminExpiresAt' : 'isGlobalAdmin';
  const event = {
    ...cause,
    before: auditStateOf(user),
    after: auditStateOf({ ...user, ...changes }),
  };
  if (end === formerEnd) {
    audit(tx, user, event);
    return user;
  }
  const door = openDoor(tx, {
    target: user,
    event: { ...event, changedFields: [changed] },
    concerns: [user.id],
  });
  await noteRoleEnd(door, changes.globalAdminExpiresAt);
  await announceTerm(tx, { userId: user.id, workspaceId: null, since, formerEnd, end });
  return saveVersion(door, users, user, changes);
}

const auditStateOf = (user: UserRow): AuditState => ({
  isGlobalAdmin: isGlobalAdmin(user),
  globalAdminExpiresAt: user.globalAdminExpiresAt ?? undefined,
});
