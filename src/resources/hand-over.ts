import { badInput, conflict, noteAccessChange, wordsFor, type Context } from '../context';
import { isIn, lastEndOf, memberships, sql, termsOf, users, workspaces, type UserRow } from '../db';
import { assertNotOutlasting } from './outlasting';
import { nextVersion, type ResourceRow } from './versions';

export async function activeUser(tx: Context, id: string, field: string): Promise<UserRow> {
  const user = await tx.get(users, id, field);
  if (user.status !== 'ACTIVE')
    throw conflict(`The ${wordsFor(field)} is not active. Choose another.`);
  return user;
}

/** The owner that an update names. Undefined if the owner stays. */
export async function newOwnerId(
  tx: Context,
  row: ResourceRow,
  ownerId: string | null | undefined,
): Promise<string | undefined> {
  if (ownerId === null)
    throw badInput('ownerId', 'cannot be removed. Name a new one, or leave it as it is.');
  if (ownerId === undefined || ownerId === row.ownerId) return undefined;
  const { workspaceId } = row;
  if (workspaceId == null) {
    await activeUser(tx, ownerId, 'ownerId');
    await assertNotOutlasting(tx, { object: row, heirId: ownerId });
    return ownerId;
  }
  // One refusal for both, since the caller may be allowed to read neither.
  const { status } = await tx.get(users, ownerId, 'ownerId');
  const membership = await tx.store.first(memberships, { userId: ownerId, workspaceId });
  if (status !== 'ACTIVE' || !membership)
    throw conflict('The owner must be an active member of the workspace. Grant them access first.');
  const keptUntil = lastEndOf(termsOf(membership));
  await assertNotOutlasting(tx, { object: row, heirId: ownerId, keptUntil });
  return ownerId;
}

/** Passes on all that a disabled user owns, as each resource declares. */
export async function passOnHoldings(
  tx: Context,
  owner: UserRow,
  successor: UserRow | null,
): Promise<void> {
  const ownerId = owner.id;
  const by = ['USER_DISABLE', { object: owner, group: null }] as const;
  for (const { table, passesTo, changesWhenPassed } of tx.services.catalog.resources) {
    if (passesTo !== 'successor' && passesTo !== 'nobody') continue;
    const heirId = passesTo === 'successor' ? (successor?.id ?? null) : null;
    // They all lie in no workspace, so one speaks for the rest.
    const object = heirId && (await tx.store.first(table, { ownerId }));
    if (object) await assertNotOutlasting(tx, { object, heirId, by });
    const changes = { ownerId: heirId, ...changesWhenPassed, ...nextVersion(tx) };
    if ((await tx.store.update(table, { ownerId }, changes)) > 0) noteAccessChange(tx, heirId);
  }
  // Last, since the workspaces may just have changed hands.
  await passToWorkspaceOwners(tx, { ownerId });
}

/**
 * Otherwise the owner column would keep a person inside a workspace that they have left. Call it
 * while they still have their role.
 */
export async function passToWorkspaceOwners(
  tx: Context,
  owned: { ownerId: string; workspaceId?: string },
): Promise<void> {
  for (const { table, passesTo, changesWhenPassed, beforePassing } of tx.services.catalog
    .resources) {
    if (passesTo !== 'workspace owner') continue;
    await beforePassing?.(tx, owned);
    const places = tx.store.valuesOf(table, 'workspaceId', owned);
    for (const heir of await tx.store.select(workspaces, isIn('id', places)))
      noteAccessChange(tx, heir.ownerId);
    const itsWorkspace = sql`workspaces.id = ${table.sqlName}.workspaceId`;
    const ownerId = sql`(${tx.store.valuesOf(workspaces, 'ownerId', itsWorkspace)})`;
    await tx.store.update(table, owned, { ownerId, ...changesWhenPassed, ...nextVersion(tx) });
  }
}
