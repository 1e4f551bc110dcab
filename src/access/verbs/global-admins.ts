import { conflict, nextVersion } from '../../platform';
import { sql } from '../../platform/db';
import { audit, type AuditState, type Cause } from '../audit';
import { authorizeActor } from '../checks';
import type { Context } from '../context';
import { openDoor, type Door } from '../door';
import { announceTerm, noteRoleEnd } from '../due-roles';
import { assertNotFromGroup, builtIn, ByHand } from '../group-roles';
import { ACTIVE_GLOBAL_ADMINS, isGlobalAdmin } from '../held-roles';
import { endToGive } from '../laws/ends';
import { needsOf, needsToGive } from '../role-permissions';
import { promisedRoles, users, type UserRow } from '../tables/people';
import { globalAdminEndOf, LASTING, storedEnd } from '../terms';
import { noteByHand } from './by-hand';
import { forgetPromises, notePromise } from './promised-roles';

export async function assertNotLastAdmin(tx: Context, user: UserRow): Promise<void> {
  if (globalAdminEndOf(user) !== LASTING || user.status !== 'ACTIVE') return;
  const [first, second] = await tx.store.select(users, ACTIVE_GLOBAL_ADMINS, { limit: 2 });
  if (first?.id === user.id && !second) {
    throw conflict('LAST_GLOBAL_ADMIN');
  }
}

export function assertCanHoldRole(user: UserRow): void {
  if (user.status === 'DISABLED') throw conflict('DISABLED_GETS_NO_ROLE');
}

export async function assignGlobalAdmin(
  tx: Context,
  { userId, expiresAt }: { userId: string; expiresAt?: number | null },
  cause: Cause = {},
): Promise<UserRow> {
  const user = await tx.get(users, userId, 'userId');
  assertCanHoldRole(user);
  const end = await endToGive(tx, needsToGive('GLOBAL_ADMIN', user, null), expiresAt);
  const heldUntil = await globalAdminByHand(tx, user);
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
  await assertNotFromGroup(tx, user.id, ({ role }) => role === 'GLOBAL_ADMIN');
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
  const door = await putGlobalAdmins(
    tx,
    due.map((user) => ({ user, end: 0 })),
    {},
  );
  await door?.store.delete(promisedRoles, { userId: due.map(({ id }) => id), workspaceId: null });
  return (await tx.store.first(users, temporary, { orderBy }))?.globalAdminExpiresAt;
}

export const globalAdminByHand = async (tx: Context, user: UserRow) =>
  (await ByHand.of(tx, [user.id])).globalAdminEnd(user);

/** Makes the role by hand end then. An end of 0 takes it away. */
export async function putGlobalAdmin(
  tx: Context,
  user: UserRow,
  byHand: number,
  cause: Cause = {},
): Promise<UserRow> {
  const end = await noteByHand(tx, user, builtIn('GLOBAL_ADMIN'), byHand);
  await putGlobalAdmins(tx, [{ user, end }], cause);
  return tx.get(users, user.id);
}

/** Stores the ends that are in effect. */
export async function putGlobalAdmins(
  tx: Context,
  ends: readonly { user: UserRow; end: number }[],
  cause: Cause,
): Promise<Door | undefined> {
  let door: Door | undefined;
  const updates: [UserRow, object][] = [];
  const [now, version] = [tx.services.now(), nextVersion(tx)];
  for (const { user, end } of ends) {
    const [formerEnd, since] = [globalAdminEndOf(user), user.globalAdminSince ?? now];
    const changes = {
      ...(end > 0 !== formerEnd > 0 && { globalAdminSince: end > 0 ? since : null }),
      globalAdminExpiresAt: end > 0 ? storedEnd(end) : null,
    };
    const after = auditStateOf({ ...user, ...changes });
    const event = { ...cause, before: auditStateOf(user), after };
    if (end === formerEnd) {
      audit(tx, user, event);
      continue;
    }
    const changedFields = [
      'globalAdminSince' in changes ? 'isGlobalAdmin' : 'globalAdminExpiresAt',
    ];
    door = openDoor(tx, { target: user, event: { ...event, changedFields }, concerns: [user.id] });
    await noteRoleEnd(door, changes.globalAdminExpiresAt);
    await announceTerm(tx, { userId: user.id, workspaceId: null, since, formerEnd, end });
    updates.push([user, { ...changes, ...version }]);
  }
  await door?.store.updateAll(users, updates);
  return door;
}

const auditStateOf = (user: UserRow): AuditState => ({
  isGlobalAdmin: isGlobalAdmin(user),
  globalAdminExpiresAt: user.globalAdminExpiresAt ?? undefined,
});
