import { conflict, firstVersion, type ResourceRow } from '../../platform';
import { newId, type NewRow, type NodeRow, type Table } from '../../platform/db';
import { say } from '../../words';
import { audit } from '../audit';
import type { Context } from '../context';
import { openDoor } from '../door';
import { assertNotOutlasting } from '../laws/ends';
import { authorizeStarting, isActorsOwn, starterLinksOf } from '../laws/lending';
import { assertActorIsPerson, assertPerson } from '../laws/service-accounts';
import { memberships, users, workspaces, type UserRow } from '../tables/people';
import { receivers, type ReceiverRow } from '../tables/receivers';
import { roleAssignments } from '../tables/roles';
import { passReceiver, statusMove, unlinkReceiver } from './receivers';
import { isCalled, urlStanding } from './starters';

export async function activeUser(tx: Context, id: string, field: string): Promise<UserRow> {
  const user = await tx.get(users, id, field);
  assertPerson(user);
  if (user.status !== 'ACTIVE') throw conflict(say('NOT_ACTIVE', { field }));
  return user;
}

/** Stores an object that the caller owns. */
export function createOwned<Row extends ResourceRow>(
  tx: Context,
  table: Table<Row>,
  fields: Omit<NewRow<Row>, 'id' | 'version' | 'createdAt' | 'updatedAt' | 'ownerId'>,
  id = newId(table),
): Promise<Row> {
  const row = { ...fields, ...firstVersion(tx, table), id, ownerId: tx.userId };
  const door = openDoor(tx, {
    target: row,
    event: { after: { ownerId: row.ownerId } },
    mayShareTenant: true,
    byServiceToo: true,
  });
  return door.store.insert(table, row as unknown as NewRow<Row>);
}

export async function deleteOwned(
  tx: Context,
  table: Table<NodeRow>,
  object: NodeRow,
): Promise<string> {
  const { id, ownerId } = object;
  const door = openDoor(tx, {
    ...{ target: object, event: { before: { ownerId } }, concerns: [ownerId] },
    mayShareTenant: table !== receivers,
    byServiceToo: true,
  });
  if (table === receivers) await unlinkReceiver(tx, door, object);
  await door.store.delete(table, { id });
  return id;
}

/** Hands an object to another owner, as part of an update. A workspace has `transferWorkspace`. */
export async function transfer<Row extends NodeRow>(
  tx: Context,
  table: Table<Row>,
  object: Row,
  heirId: string,
): Promise<Row> {
  if (table.name === workspaces.name) throw new Error('A workspace passes by transferWorkspace.');
  assertActorIsPerson(tx);
  const { ownerId: formerId } = object;
  const links = starterLinksOf(tx, object.id);
  // Taking one that has no owner puts it on nobody's authority but one's own.
  if (links && !(formerId === null && isActorsOwn(tx, heirId)))
    await authorizeStarting(tx, links, { ...object, ownerId: formerId === null ? heirId : null });
  await assertCanOwn(tx, object, heirId);
  await assertNotOutlasting(tx, object, heirId);
  const door = openDoor(tx, {
    target: object,
    event: {
      changedFields: ['ownerId'],
      before: { ownerId: formerId },
      after: { ownerId: heirId },
    },
    concerns: [formerId, heirId],
  });
  const changes: Partial<NodeRow> = { ownerId: heirId };
  if (links && isCalled(object))
    Object.assign(changes, await urlStanding(tx, links, { ...object, ownerId: heirId }));
  if (table.name === receivers.name) {
    const receiver = object as NodeRow as ReceiverRow;
    Object.assign(changes, await passReceiver(tx, door, receiver, heirId));
    audit(tx, object, {
      ...statusMove(receiver, 'INACTIVE'),
      changedFields: receiver.status === 'ACTIVE' ? ['status'] : [],
    });
  }
  return door.store.save(table, object, changes as Partial<Row>);
}

async function assertCanOwn(tx: Context, { workspaceId }: NodeRow, userId: string): Promise<void> {
  if (workspaceId == null) {
    await activeUser(tx, userId, 'ownerId');
    return;
  }
  // One refusal for both, since the caller may be allowed to read neither.
  const { status } = await tx.get(users, userId, 'ownerId');
  const seat = { userId, workspaceId };
  const role =
    (await tx.store.first(memberships, seat)) ?? (await tx.store.first(roleAssignments, seat));
  if (status !== 'ACTIVE' || !role) throw conflict('OWNER_NOT_MEMBER');
}
