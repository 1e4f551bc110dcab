import type { Context } from '../../context';
import { storedEnd, type UserRow } from '../../db';
import { hasYetToJoin } from '../scim/suspensions';
import type { Role } from './role-terms';
import { promisedRoles } from './table';

interface Giving {
  role: Role;
  end: number;
  /** Until when they had each role there before. */
  held: Partial<Record<Role, number>>;
}

/** Notes that the caller gave a role, if its user is still invited. */
export async function notePromise(
  tx: Context,
  user: UserRow,
  workspaceId: string | null,
  { role, end, held }: Giving,
): Promise<void> {
  if (!(await hasYetToJoin(tx, user))) return;
  const place = { userId: user.id, workspaceId };
  const promiseOf = (given: Role, until: number, giverId: string | null) => ({
    ...place,
    ...{ role: given, givenAs: given, giverId, expiresAt: storedEnd(until) },
  });
  const earlier = Object.entries(held) as [Role, number][];
  if (earlier.length > 0 && !(await tx.store.first(promisedRoles, place))) {
    const withoutGiver = earlier.map(([given, until]) => promiseOf(given, until, null));
    await tx.store.insertAll(promisedRoles, withoutGiver);
  }
  const promise = promiseOf(role, end, tx.userId);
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
