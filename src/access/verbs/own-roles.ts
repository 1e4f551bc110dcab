import { badInput } from '../../platform';
import { newId, sql } from '../../platform/db';
import type { Cause } from '../audit';
import { authorizeActor, Forbidden } from '../checks';
import type { Context } from '../context';
import { openDoor, type Door } from '../door';
import { announceTerm, noteRoleEnd } from '../due-roles';
import { assertNotFromGroup, ByHand, placeOf, type RolePlace } from '../group-roles';
import { asHeld } from '../held-roles';
import { endOfRight, endToGive } from '../laws/ends';
import { assertBelongsIn } from '../laws/service-accounts';
import {
  isOfTenant,
  kindOf,
  needsOf,
  needsToGive,
  ROLE_MUTATIONS,
  type RoleKind,
} from '../role-permissions';
import { users, workspaces, type UserRow } from '../tables/people';
import { promisedAssignments, roleAssignments, roles, type AssignmentRow } from '../tables/roles';
import { LASTING, storedEnd } from '../terms';
import { noteByHand } from './by-hand';
import { assertCanHoldRole, ENDED_AT_ONCE } from './global-admins';
import { passOnWithLastRole } from './inheritance';
import { hasYetToJoin } from './states';

// Giving and taking a tenant's own roles. `role-columns.ts` makes and deletes the roles themselves.

interface Seat {
  roleId: string;
  userId: string;
  workspaceId?: string | null;
}

const endOf = (assignment: AssignmentRow | undefined) =>
  assignment ? (assignment.expiresAt ?? LASTING) : 0;

/** A role that the user has is never shortened. */
export async function assignRole(
  tx: Context,
  { expiresAt, ...seat }: Seat & { expiresAt?: number | null },
  cause: Cause = {},
): Promise<AssignmentRow> {
  const { role, user, workspace, held } = await findSeat(tx, seat);
  const needs = needsToGive(kindOf(role), user, workspace);
  const end = await endToGive(tx, needs, expiresAt);
  if (tx.actor?.id === user.id) {
    const about = { actor: tx.actor, target: user, workspaceId: workspace?.id ?? null };
    throw new Forbidden('ROLE_FOR_ONESELF', needs[0]?.[0] ?? 'TENANT_ACCESS', about);
  }
  assertCanHoldRole(user);
  assertBelongsIn(user, workspace);

  const place = { roleId: role.id, workspaceId: workspace?.id ?? null };
  const wanted = held ?? (await newAssignment(tx, user.id, place));
  const had = (await ByHand.of(tx, [user.id])).assignmentEnd(held);
  await putByHand(tx, user, { held, wanted }, Math.max(end, had), cause);
  const assignment = await tx.get(roleAssignments, wanted.id);
  if (await hasYetToJoin(tx, user)) {
    const giving = { giverId: tx.actor?.id ?? null, expiresAt: storedEnd(end) };
    const promise = { assignmentId: assignment.id, ...giving };
    if (!(await tx.store.first(promisedAssignments, promise)))
      await stepDoor(tx, user).store.insert(promisedAssignments, promise);
  }
  return assignment;
}

/** Gives whether they had the role. */
export async function unassignRole(tx: Context, seat: Seat, cause: Cause = {}): Promise<boolean> {
  const { role, user, workspace, held } = await findSeat(tx, seat);
  await authorizeActor(tx, needsOf(ROLE_MUTATIONS.TAKE[kindOf(role)][0], user, workspace));
  await assertNotFromGroup(
    tx,
    user.id,
    ({ roleId, workspaceId }) => roleId === role.id && workspaceId === (workspace?.id ?? null),
  );
  if (held) await removeAssignments(tx, [held], cause);
  else await doorFor(tx, user, workspace?.id ?? null, [], [], cause);
  return held !== undefined;
}

async function findSeat(tx: Context, { roleId, userId, workspaceId = null }: Seat) {
  const role = await tx.get(roles, roleId, 'roleId');
  const user = await tx.get(users, userId, 'userId');
  const workspace = await workspaceFor(tx, kindOf(role), workspaceId);
  const held = await tx.store.first(roleAssignments, { userId, roleId, workspaceId });
  return { role, user, workspace, held };
}

/** A role of a workspace needs one, and a role of the tenant takes none. */
export async function workspaceFor(tx: Context, role: RoleKind, workspaceId: string | null) {
  if (isOfTenant(role)) {
    if (workspaceId !== null) throw badInput('workspaceId', 'NOT_FOR_TENANT_ROLE');
    return null;
  }
  if (workspaceId === null) throw badInput('workspaceId', 'NEEDED_FOR_WORKSPACE_ROLE');
  return tx.get(workspaces, workspaceId, 'workspaceId');
}

/** Not yet stored. */
export async function newAssignment(
  tx: Context,
  userId: string,
  { roleId, workspaceId }: Omit<RolePlace, 'role'>,
): Promise<AssignmentRow> {
  const { key: roleKey } = await tx.get(roles, roleId ?? '');
  const made = { id: newId(roleAssignments), createdAt: tx.services.now() };
  return { ...made, roleId, roleKey, userId, workspaceId } as AssignmentRow;
}

interface Putting {
  held: AssignmentRow | undefined;
  wanted: AssignmentRow;
}

/** Makes the role by hand end then. An end that has passed takes it away. */
async function putByHand(
  tx: Context,
  user: UserRow,
  { held, wanted }: Putting,
  byHand: number,
  cause: Cause,
): Promise<void> {
  const end = await noteByHand(tx, user, placeOf(wanted), byHand);
  if (end <= tx.services.now()) await removeAssignments(tx, held ? [held] : [], cause);
  else
    await putAssignments(tx, [{ held, wanted: { ...wanted, expiresAt: storedEnd(end) } }], cause);
}

/** Stores the ends that are in effect. */
export async function putAssignments(tx: Context, all: readonly Putting[], cause: Cause) {
  const [door] = await Promise.all(
    all.map(async ({ held, wanted }) => {
      const user = await tx.get(users, wanted.userId);
      return doorFor(tx, user, wanted.workspaceId, held ? [held] : [], [wanted], cause);
    }),
  );
  if (!door) return;
  const changing = all.filter(({ held, wanted }) => endOf(held) !== endOf(wanted));
  for (const { held, wanted } of changing) {
    await noteRoleEnd(door, wanted.expiresAt);
    await announce(tx, wanted, endOf(held), endOf(wanted));
  }
  await door.store.updateAll(
    roleAssignments,
    changing.flatMap(({ held, wanted: { expiresAt } }) => (held ? [[held, { expiresAt }]] : [])),
  );
  await door.store.insertAll(
    roleAssignments,
    changing.flatMap(({ held, wanted }) => (held ? [] : wanted)),
  );
}

/** With someone's last role in a workspace, what they own there passes on. */
export async function removeAssignments(
  tx: Context,
  ending: readonly AssignmentRow[],
  cause: Cause,
): Promise<void> {
  const seats = new Map<string, AssignmentRow[]>();
  for (const each of ending) {
    const seat = `${each.userId} ${each.workspaceId ?? ''}`;
    seats.set(seat, [...(seats.get(seat) ?? []), each]);
  }
  const [door] = await Promise.all(
    [...seats.values()].map(async (theirs) => {
      const [{ userId, workspaceId }] = theirs as [AssignmentRow];
      return doorFor(tx, await tx.get(users, userId), workspaceId, theirs, [], cause);
    }),
  );
  if (!door) return;
  await passOnWithLastRole(tx, roleAssignments, ending);
  for (const each of ending) await announce(tx, each, endOf(each), 0);
  await door.store.delete(roleAssignments, { seq: ending.map(({ seq }) => seq) });
}

/** Ends some of the roles that end at the instant. Gives the earliest end that is left. */
export async function endAssignments(tx: Context, instant: number) {
  const orderBy = sql`expiresAt, seq`;
  const first = () => tx.store.first(roleAssignments, sql`expiresAt IS NOT NULL`, { orderBy });
  const due = await tx.store.select(roleAssignments, sql`expiresAt <= ${instant}`, {
    orderBy,
    limit: ENDED_AT_ONCE,
  });
  await removeAssignments(tx, due, {});
  return (await first())?.expiresAt;
}

/** As `keepBackedRoles` does for the built-in roles. */
export async function keepBackedAssignments(tx: Context, user: UserRow, cause: Cause) {
  for (const held of await tx.store.select(roleAssignments, { userId: user.id })) {
    const promises = await tx.store.select(promisedAssignments, { assignmentId: held.id });
    if (promises.length === 0) continue;
    const workspace = await tx.load(workspaces, held.workspaceId);
    const needs = needsToGive(workspace ? 'WORKSPACE_ROLE' : 'TENANT_ROLE', user, workspace);
    let end = 0;
    for (const { giverId, expiresAt } of promises) {
      const backed = giverId === null ? LASTING : await endOfRight(tx, giverId, needs);
      end = Math.max(end, Math.min(expiresAt ?? LASTING, backed));
    }
    await stepDoor(tx, user).store.delete(promisedAssignments, { assignmentId: held.id });
    if (end < (await ByHand.of(tx, [user.id])).assignmentEnd(held))
      await putByHand(tx, user, { held, wanted: held }, end, cause);
  }
}

function announce(tx: Context, assignment: AssignmentRow, formerEnd: number, end: number) {
  const { id: assignmentId, userId, workspaceId, createdAt: since } = assignment;
  return announceTerm(tx, { assignmentId, userId, workspaceId, since, formerEnd, end });
}

async function doorFor(
  tx: Context,
  user: UserRow,
  workspaceId: string | null,
  before: AssignmentRow[],
  after: AssignmentRow[],
  cause: Cause,
): Promise<Door> {
  const shown = async (rows: AssignmentRow[]) => ({
    ownRoles: await Promise.all(rows.map((row) => asHeld(tx, row))),
  });
  const changes = endOf(before[0]) !== endOf(after[0]);
  const event = {
    ...{ ...cause, workspaceId, before: await shown(before), after: await shown(after) },
    changedFields: changes ? ['roleAssignments'] : [],
  };
  return openDoor(tx, {
    target: user,
    event,
    concerns: changes ? [user.id] : [],
    forServiceToo: true,
  });
}

const stepDoor = (tx: Context, target: UserRow) =>
  openDoor(tx, { target, event: { isStep: true } });
