import type { Context } from '../context';
import { openDoor } from '../door';
import type { Role } from '../role-permissions';
import { promisedRoles, type UserRow } from '../tables/people';
import { storedEnd } from '../terms';
import { hasYetToJoin } from './states';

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
  const { store } = doorFor(tx, user);
  const holder = { userId: user.id, workspaceId };
  const promiseOf = (given: Role, until: number, giverId: string | null) => ({
    ...holder,
    ...{ role: given, givenAs: given, giverId, expiresAt: storedEnd(until) },
  });
  const earlier = Object.entries(held) as [Role, number][];
  if (earlier.length > 0 && !(await store.first(promisedRoles, holder))) {
    const withoutGiver = earlier.map(([given, until]) => promiseOf(given, until, null));
    await store.insertAll(promisedRoles, withoutGiver);
  }
  const promise = promiseOf(role, end, tx.actor?.id ?? null);
  if (!(await store.first(promisedRoles, promise))) await store.insert(promisedRoles, promise);
}

/** Of one workspace, of the role of global admin for null, or else of all. */
export function forgetPromises(
  tx: Context,
  user: UserRow,
  workspaceId?: string | null,
): Promise<number> {
  const which = { userId: user.id, ...(workspaceId !== undefined && { workspaceId }) };
  return doorFor(tx, user).store.delete(promisedRoles, which);
}

export function demotePromises(tx: Context, user: UserRow, workspaceId: string): Promise<number> {
  return doorFor(tx, user).store.update(
    promisedRoles,
    { userId: user.id, workspaceId },
    { role: 'MEMBER' },
  );
}

const doorFor = (tx: Context, target: UserRow) =>
  openDoor(tx, { target, event: { isStep: true }, forServiceToo: true });
