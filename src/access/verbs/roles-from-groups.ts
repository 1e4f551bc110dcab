import { groupedBy } from '../../platform';
import type { Cause } from '../audit';
import type { Context } from '../context';
import { openDoor } from '../door';
import { builtIn, ByHand, holdingKey, mappingsGiving, placesGivenBy } from '../group-roles';
import type { RolePlace } from '../group-roles';
import { groupRoles } from '../tables/groups';
import { memberships, workspaces, type UserRow } from '../tables/people';
import { roleAssignments } from '../tables/roles';
import { lastEndOf, LASTING, storedEnd } from '../terms';
import { putGlobalAdmins } from './global-admins';
import { passToWorkspaceOwners } from './inheritance';
import { membershipDoor, removeMemberships, storeTerms } from './memberships';
import { newAssignment, putAssignments, removeAssignments } from './own-roles';

/** A role that groups begin or cease to give someone. */
interface Shift extends RolePlace {
  user: UserRow;
  isGiven: boolean;
}

/**
 * Brings people's roles into line with their groups' mappings, after a change of either. It takes
 * the same few statements for any number of them. Gives the ids of those who got an audit event.
 */
export async function settleGroupRoles(
  tx: Context,
  people: readonly UserRow[],
  cause: Cause,
): Promise<Set<string>> {
  const ids = people.map(({ id }) => id);
  const byHand = await ByHand.of(tx, ids);
  const mappings = await mappingsGiving(tx, ids);
  const were = groupedBy(ids, [...byHand.fromGroups.values()], (row) => row.userId);
  const given = new Set<string>();
  const shifts = people.flatMap((user, index): Shift[] => {
    const places = (mappings[index] ?? []).flatMap(placesGivenBy);
    const byKey = new Map(places.map((place) => [holdingKey(user.id, place), place]));
    for (const key of byKey.keys()) given.add(key);
    const gained = [...byKey].flatMap(([key, place]) => (byHand.fromGroups.has(key) ? [] : place));
    const lost = (were[index] ?? []).filter((row) => !byKey.has(holdingKey(user.id, row)));
    return [...gained, ...lost].map((place) => ({
      ...place,
      user,
      isGiven: gained.includes(place),
    }));
  });
  const userId = [...new Set(shifts.map(({ user }) => user.id))];
  if (userId.length > 0) await applyShifts(tx, shifts, { userId, byHand, given }, cause);
  return new Set(userId);
}

async function applyShifts(
  tx: Context,
  shifts: Shift[],
  { userId, byHand, given }: { userId: string[]; byHand: ByHand; given: Set<string> },
  cause: Cause,
): Promise<void> {
  const where = (id: string, workspaceId: string | null, roleId: string | null = null) =>
    [id, workspaceId, roleId].join();
  const seats = await tx.store.select(memberships, { userId });
  const assignments = await tx.store.select(roleAssignments, { userId });
  const seatAt = new Map(seats.map((row) => [where(row.userId, row.workspaceId), row]));
  const heldAt = new Map(
    assignments.map((row) => [where(row.userId, row.workspaceId, row.roleId), row]),
  );
  const seatOf = ({ user, workspaceId }: Shift) => seatAt.get(where(user.id, workspaceId));
  const heldOf = (shift: Shift) =>
    heldAt.get(where(shift.user.id, shift.workspaceId, shift.roleId));
  function endByHand(shift: Shift): number {
    if (shift.role === 'GLOBAL_ADMIN') return byHand.globalAdminEnd(shift.user);
    if (shift.role === 'ADMIN' || shift.role === 'MEMBER')
      return byHand.terms(seatOf(shift))[shift.role] ?? 0;
    return byHand.assignmentEnd(heldOf(shift));
  }
  const endInEffect = (shift: Shift) =>
    given.has(holdingKey(shift.user.id, shift)) ? LASTING : endByHand(shift);

  const inWorkspaces = shifts.filter(({ workspaceId, roleId }) => workspaceId && !roleId);
  const members = await Promise.all(
    [
      ...new Map(
        inWorkspaces.map((each) => [where(each.user.id, each.workspaceId), each]),
      ).values(),
    ].map(async (shift) => {
      const endAs = (role: 'ADMIN' | 'MEMBER') =>
        endInEffect({ ...shift, ...builtIn(role, shift.workspaceId) });
      const workspace = await tx.get(workspaces, shift.workspaceId ?? '');
      const terms = { ADMIN: endAs('ADMIN'), MEMBER: endAs('MEMBER') };
      return { user: shift.user, workspace, membership: seatOf(shift), terms };
    }),
  );
  const own = await Promise.all(
    shifts
      .filter(({ roleId }) => roleId !== null)
      .map(async (shift) => {
        const held = heldOf(shift);
        const row = held ?? (await newAssignment(tx, shift.user.id, shift));
        return { held, wanted: { ...row, expiresAt: storedEnd(endInEffect(shift)) } };
      }),
  );
  const leaving = members.flatMap(({ membership, terms }) =>
    lastEndOf(terms) === 0 ? (membership ?? []) : [],
  );
  const ending = own.flatMap(({ held, wanted }) => (wanted.expiresAt === 0 ? (held ?? []) : []));

  // While they have all their roles, on which it depends who gets a plan.
  const going = new Set([...leaving, ...ending]);
  const staying = new Set(
    [...seats, ...assignments].flatMap((row) =>
      going.has(row) ? [] : where(row.userId, row.workspaceId),
    ),
  );
  await passToWorkspaceOwners(
    tx,
    [...going].flatMap(({ userId: id, workspaceId }) =>
      workspaceId && !staying.has(where(id, workspaceId)) ? { userId: id, workspaceId } : [],
    ),
  );

  const door = openDoor(tx, { target: null, event: null });
  // At the time for which the ends were read: a role whose end has passed since is stored, and then due.
  for (const member of members) membershipDoor(tx, member, member.terms, cause, byHand.now);
  await storeTerms(tx, door, members, byHand.now);
  await putAssignments(
    tx,
    own.filter(({ wanted }) => wanted.expiresAt !== 0),
    cause,
  );
  await removeMemberships(tx, door, leaving);
  await removeAssignments(tx, ending, cause);
  const admins = shifts.filter(({ role }) => role === 'GLOBAL_ADMIN');
  await putGlobalAdmins(
    tx,
    admins.map((shift) => ({ user: shift.user, end: endInEffect(shift) })),
    cause,
  );

  const lost = shifts.flatMap(
    (shift) => byHand.fromGroups.get(holdingKey(shift.user.id, shift))?.seq ?? [],
  );
  if (lost.length > 0) await door.store.delete(groupRoles, { seq: lost });
  await door.store.insertAll(
    groupRoles,
    shifts
      .filter(({ isGiven }) => isGiven)
      .map((shift) => ({
        ...shift,
        userId: shift.user.id,
        byHandUntil: storedEnd(endByHand(shift)),
      })),
  );
}
