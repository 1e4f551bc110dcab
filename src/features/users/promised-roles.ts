import { audit, type AuditDetails, type Context } from '../../context';
import { memberships, users, workspaces, type UserRow } from '../../db';
import type { Permission } from '../../generated/resolvers';
import { hasYetToJoin } from '../scim/suspensions';
import { putRole, roleChange, seatOf } from '../workspaces/roles';
import { promisedRoles, type PromisedRole } from './table';

type Role = PromisedRole['role'];

const ROWS_TO_GIVE: Record<Role, Permission[]> = {
  GLOBAL_ADMIN: ['USER_ASSIGN_GLOBAL_ADMIN'],
  ADMIN: ['USER_ASSIGN_WORKSPACE_ADMIN'],
  MEMBER: ['WORKSPACE_GRANT_ACCESS', 'USER_GRANT_WORKSPACE_ACCESS'],
};

/** Notes that the caller gave a role, if its user is still invited. `held` is what they had there. */
export async function notePromise(
  tx: Context,
  user: UserRow,
  workspaceId: string | null,
  { role, held }: { role: Role; held: Role | undefined },
): Promise<void> {
  if (!(await hasYetToJoin(tx, user))) return;
  const place = { userId: user.id, workspaceId };
  if (held && !(await tx.store.first(promisedRoles, place)))
    await tx.store.insert(promisedRoles, { ...place, role: held, givenAs: held, giverId: null });
  const promise = { ...place, role, givenAs: role, giverId: tx.userId };
  if (!(await tx.store.first(promisedRoles, promise)))
    await tx.store.insert(promisedRoles, promise);
}

/** Of one place, or without one of all. */
export function forgetPromises(
  tx: Context,
  userId: string,
  workspaceId?: string | null,
): Promise<number> {
  return tx.store.delete(
    promisedRoles,
    workspaceId === undefined ? { userId } : { userId, workspaceId },
  );
}

export function demotePromises(tx: Context, userId: string, workspaceId: string): Promise<number> {
  return tx.store.update(promisedRoles, { userId, workspaceId }, { role: 'MEMBER' });
}

/**
 * For the moment at which an invited user becomes active: keeps each role that one of its givers
 * could still give, and drops the others. Gives the user as they then are.
 */
export async function settlePromises(tx: Context, invited: UserRow): Promise<UserRow> {
  const promises = await tx.store.select(promisedRoles, { userId: invited.id });
  const holds = await Promise.all(promises.map((promise) => couldStillGive(tx, invited, promise)));
  let user = invited;
  for (const workspaceId of new Set(promises.map((promise) => promise.workspaceId))) {
    const roles = promises
      .filter((promise, index) => holds[index] && promise.workspaceId === workspaceId)
      .map(({ role }) => role);
    if (workspaceId !== null) await settleSeat(tx, user, workspaceId, roles);
    else if (roles.length === 0) {
      await auditDrop(tx, user, {
        before: { isGlobalAdmin: true },
        after: { isGlobalAdmin: false },
        changedFields: ['isGlobalAdmin'],
      });
      user = await tx.store.save(users, user, { globalAdminSince: null });
    }
  }
  await forgetPromises(tx, user.id);
  return user;
}

async function couldStillGive(tx: Context, user: UserRow, promise: PromisedRole): Promise<boolean> {
  if (promise.giverId === null) return true;
  const [giver, group] = await Promise.all([
    tx.principalOf(promise.giverId),
    tx.load(workspaces, promise.workspaceId),
  ]);
  return ROWS_TO_GIVE[promise.givenAs].every((permission) =>
    giver?.allows(permission, giver.factsToward(permission, { object: user, group })),
  );
}

async function settleSeat(
  tx: Context,
  user: UserRow,
  workspaceId: string,
  roles: Role[],
): Promise<void> {
  const seat = await seatOf(tx, user, await tx.get(workspaces, workspaceId));
  const held = seat.membership?.role;
  const kept = (['ADMIN', 'MEMBER'] as const).find((role) => roles.includes(role));
  if (held === undefined || held === kept || kept === 'ADMIN') return;
  if (kept) await putRole(tx, seat, kept);
  else await tx.store.delete(memberships, { userId: user.id, workspaceId });
  await auditDrop(tx, user, roleChange(seat, kept));
}

function auditDrop(tx: Context, user: UserRow, change: AuditDetails): Promise<void> {
  const reason = 'Whoever gave this role ahead of time could no longer give it.';
  return audit(tx, user, { ...change, ownAction: 'dropRole', reason });
}
