import { audit, conflict, noteAccessChange, type Context } from '../../context';
import { sql, users, type UserRow } from '../../db';
import { saveVersion } from '../../resources/versions';
import { forgetPromises, notePromise } from './promised-roles';

export const isGlobalAdmin = (user: UserRow) => user.globalAdminSince !== null;

export const ACTIVE_GLOBAL_ADMINS = sql`globalAdminSince IS NOT NULL AND status = 'ACTIVE'`;

export async function assertNotLastAdmin(tx: Context, user: UserRow): Promise<void> {
  if (!isGlobalAdmin(user) || user.status !== 'ACTIVE') return;
  if ((await tx.store.count(users, ACTIVE_GLOBAL_ADMINS)) === 1) {
    throw conflict('This is the last active global admin. Make another user a global admin first.');
  }
}

export function assertCanHoldRole(user: UserRow): void {
  if (user.status === 'DISABLED')
    throw conflict('A disabled user can be given no role. An admin can restore them first.');
}

export async function setGlobalAdmin(
  tx: Context,
  userId: string,
  isAdmin: boolean,
): Promise<UserRow> {
  const before = await tx.get(users, userId, 'userId');
  if (isAdmin) assertCanHoldRole(before);
  else await assertNotLastAdmin(tx, before);
  const held = isGlobalAdmin(before) ? 'GLOBAL_ADMIN' : undefined;
  if (isAdmin) await notePromise(tx, before, null, { role: 'GLOBAL_ADMIN', held });
  else await forgetPromises(tx, userId, null);
  const changes = isAdmin !== isGlobalAdmin(before);
  if (changes) noteAccessChange(tx, userId);
  const user = changes
    ? await saveVersion(tx, users, before, { globalAdminSince: isAdmin ? tx.services.now() : null })
    : before;
  await audit(tx, user, {
    before: { isGlobalAdmin: isGlobalAdmin(before) },
    after: { isGlobalAdmin: isAdmin },
    changedFields: changes ? ['isGlobalAdmin'] : [],
  });
  return user;
}
