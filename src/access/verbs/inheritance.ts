import { Principal as AnyPrincipal } from '../../engine';
import { nextVersion, saveVersion } from '../../platform';
import { inChunksOf, sql, type NodeRow, type Table } from '../../platform/db';
import type { Need } from '../checks';
import type { Context } from '../context';
import { openDoor } from '../door';
import { assertNotOutlasting } from '../laws/ends';
import { mayTriggerAll, type StarterLinks } from '../laws/lending';
import { memberships, workspaces, type UserRow } from '../tables/people';
import { receivers } from '../tables/receivers';
import { roleAssignments, type AssignmentRow } from '../tables/roles';
import { LASTING, lastEndOf, termsOf } from '../terms';
import { passReceiver } from './receivers';
import { transferWorkspace } from './workspace-owners';

// What people leave behind. The event is that of the role or the account that ends.

const IDS_AT_ONCE = 500;

/** Passes on all that a disabled user owns, as each resource declares. */
export async function passOnHoldings(
  tx: Context,
  owner: UserRow,
  successor: UserRow | null,
): Promise<void> {
  const ownerId = owner.id;
  const by: Need = ['USER_DISABLE', { object: owner, group: null }];
  // A workspace's new owner also becomes its admin, which needs a right of its own.
  if (successor) {
    for (const workspace of await tx.store.select(workspaces, { ownerId }))
      await transferWorkspace(tx, workspace, successor, 'successorId', by);
  }
  for (const receiver of await tx.store.select(receivers, { ownerId })) {
    const door = doorFor(tx, []);
    await saveVersion(door, receivers, receiver, {
      ...(await passReceiver(tx, door, receiver, null)),
      ownerId: null,
    });
  }
  for (const { table, passesTo } of tx.services.catalog.resources) {
    if (passesTo !== 'successor' && passesTo !== 'nobody') continue;
    // They all lie in no workspace, so one speaks for the rest.
    const object = await tx.store.first(table, { ownerId });
    if (!object) continue;
    const heirId = passesTo === 'successor' ? (successor?.id ?? null) : null;
    if (heirId !== null) await assertNotOutlasting(tx, object, heirId, by);
    await doorFor(tx, [heirId]).store.update(
      table,
      { ownerId },
      { ownerId: heirId, ...nextVersion(tx) },
    );
  }
  // Last, since the workspaces may just have changed hands.
  await passToWorkspaceOwners(tx, [{ userId: ownerId }]);
}

/** A user who leaves one workspace, or all. */
interface Leaver {
  userId: string;
  workspaceId?: string;
}

type Owned = NodeRow & { ownerId: string; workspaceId: string };

/**
 * For rows of memberships or of own roles that are about to go. Of two roles that end at one
 * instant, neither keeps a person in the workspace.
 */
export async function passOnWithLastRole(
  tx: Context,
  table: Table,
  going: readonly Pick<AssignmentRow, 'seq' | 'userId' | 'workspaceId' | 'expiresAt'>[],
): Promise<void> {
  const leavers = going.flatMap(({ workspaceId, ...row }) =>
    workspaceId ? { ...row, workspaceId } : [],
  );
  if (leavers.length === 0) return;
  const theirs = { userId: [...new Set(leavers.map(({ userId }) => userId))] };
  const gone = new Set(going.map(({ seq }) => seq));
  const stayUntil = new Map<string, number>();
  const keyOf = (row: (typeof going)[number]) => `${row.userId} ${row.workspaceId ?? ''}`;
  const note = (from: Table, row: (typeof going)[number], end: number) => {
    if (from !== table || !gone.has(row.seq))
      stayUntil.set(keyOf(row), Math.max(end, stayUntil.get(keyOf(row)) ?? 0));
  };
  for (const row of await tx.store.select(roleAssignments, theirs))
    note(roleAssignments, row, row.expiresAt ?? LASTING);
  if (table !== memberships)
    for (const row of await tx.store.select(memberships, theirs))
      note(memberships, row, lastEndOf(termsOf(row)));
  const now = tx.services.now();
  await passToWorkspaceOwners(
    tx,
    leavers.filter(
      (row) => (stayUntil.get(keyOf(row)) ?? 0) <= Math.min(now, row.expiresAt ?? now),
    ),
  );
}

/** Else the owner column would keep people inside a workspace. Call it while they still have their roles. */
export async function passToWorkspaceOwners(
  tx: Context,
  leavers: readonly Leaver[],
): Promise<void> {
  if (leavers.length === 0) return;
  // Every heir is found before anything passes: a plan may rest on its owner's owning a pipeline.
  const passings = [];
  for (const resource of tx.services.catalog.resources) {
    if (resource.passesTo !== 'workspace owner') continue;
    const objects = await leftBy(tx, resource.table, leavers);
    const heirIds = await Promise.all(objects.map((object) => heirOf(tx, object, resource.starts)));
    for (const heirId of new Set(heirIds)) {
      const theirs = objects.filter((_object, index) => heirIds[index] === heirId);
      passings.push({ table: resource.table, heirId, ids: theirs.map(({ id }) => id) });
    }
  }
  for (const { table, heirId, ids } of passings) {
    for (const id of inChunksOf(ids, IDS_AT_ONCE, () => 1))
      await doorFor(tx, [heirId]).store.update(
        table,
        { id },
        { ownerId: heirId, ...nextVersion(tx) },
      );
  }
}

async function leftBy(
  { store }: Context,
  table: Table<NodeRow>,
  leavers: readonly Leaver[],
): Promise<Owned[]> {
  const left = new Set(leavers.map(({ userId, workspaceId = '' }) => `${userId} ${workspaceId}`));
  const owned = await store.query<Owned>(
    sql`SELECT id, ownerId, workspaceId FROM ${table.sqlName}
      WHERE ${store.where(table, { ownerId: leavers.map(({ userId }) => userId) })}`,
  );
  return owned.filter(
    ({ ownerId, workspaceId }) => left.has(`${ownerId} `) || left.has(`${ownerId} ${workspaceId}`),
  );
}

/**
 * A starter that its leaving owner could not fire passes to nobody. Else leaving a workspace would
 * be a way to have it run on the authority of the workspace's owner.
 */
async function heirOf(
  tx: Context,
  object: Owned,
  starts: StarterLinks | undefined,
): Promise<string | null> {
  const former = starts && (await tx.principalOf(object.ownerId));
  if (former) {
    // Being suspended first does not change what they were allowed to set up.
    const asActive = new AnyPrincipal(former.model, former.matrix, {
      ...former.person,
      status: 'ACTIVE',
    });
    if (!(await mayTriggerAll(tx, asActive, starts, object))) return null;
  }
  return (await tx.get(workspaces, object.workspaceId)).ownerId;
}

const doorFor = (tx: Context, concerns: (string | null)[]) =>
  openDoor(tx, { target: null, event: { isStep: true }, concerns });
