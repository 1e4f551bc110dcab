import {
  audit,
  conflict,
  noteAccessChange,
  type AuditState,
  type Context,
  type Telling,
} from '../../context';
import { globalAdminEndOf, LASTING, sql, storedEnd, users, type UserRow } from '../../db';
import { saveVersion } from '../../resources/versions';
import { forgetPromises, notePromise } from './promised-roles';
import { endToGive, needsToGive, scheduleEnd } from './role-terms';

export const isGlobalAdmin = (user: UserRow) => user.globalAdminSince !== null;

/** Those whom a tenant can count on: a temporary one would leave it without any. */
export const ACTIVE_GLOBAL_ADMINS = sql`globalAdminSince IS NOT NULL
  AND globalAdminExpiresAt IS NULL AND status = 'ACTIVE'`;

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
): Promise<UserRow> {
  const user = await tx.get(users, userId, 'userId');
  assertCanHoldRole(user);
  const end = await endToGive(tx, needsToGive('GLOBAL_ADMIN', user, null), expiresAt);
  const heldUntil = globalAdminEndOf(user);
  const held = heldUntil > 0 ? { GLOBAL_ADMIN: heldUntil } : {};
  await notePromise(tx, user, null, { role: 'GLOBAL_ADMIN', end, held });
  return putGlobalAdmin(tx, user, Math.max(heldUntil, end));
}

export async function removeGlobalAdmin(
  tx: Context,
  userId: string,
  details: Telling = {},
): Promise<UserRow> {
  const user = await tx.get(users, userId, 'userId');
  await assertNotLastAdmin(tx, user);
  await forgetPromises(tx, userId, null);
  return putGlobalAdmin(tx, user, 0, details);
}

/** Gives the next end. */
export async function endGlobalAdmins(
  tx: Context,
  instant: number,
): Promise<number | null | undefined> {
  const temporary = sql`globalAdminSince IS NOT NULL AND globalAdminExpiresAt IS NOT NULL`;
  const orderBy = sql`globalAdminExpiresAt`;
  for (const user of await tx.store.select(users, temporary, { orderBy, limit: 50 })) {
    if (globalAdminEndOf(user) > instant) break;
    await removeGlobalAdmin(tx, user.id);
  }
  return (await tx.store.first(users, temporary, { orderBy }))?.globalAdminExpiresAt;
}

/** Makes the role end then, and audits it. An end of 0 takes it away. */
export async function putGlobalAdmin(
  tx: Context,
  before: UserRow,
  end: number,
  details: Telling = {},
): Promise<UserRow> {
  let user = before;
  if (end !== globalAdminEndOf(before)) {
    const since = before.globalAdminSince ?? tx.services.now();
    const globalAdminExpiresAt = end > 0 ? storedEnd(end) : null;
    const changes = { globalAdminSince: end > 0 ? since : null, globalAdminExpiresAt };
    user = await saveVersion(tx, users, before, changes);
    await scheduleEnd(tx, user.id, user.tenantId, { since, end: globalAdminExpiresAt });
    noteAccessChange(tx, user.id);
  }
  const changed =
    isGlobalAdmin(user) === isGlobalAdmin(before) ? 'globalAdminExpiresAt' : 'isGlobalAdmin';
  await audit(tx, user, {
    ...details,
    before: standingOf(before),
    after: standingOf(user),
    changedFields: user === before ? [] : [changed],
  });
  return user;
}

const standingOf = (user: UserRow): AuditState => ({
  isGlobalAdmin: isGlobalAdmin(user),
  globalAdminExpiresAt: user.globalAdminExpiresAt ?? undefined,
});
