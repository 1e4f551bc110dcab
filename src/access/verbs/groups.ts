import { letRequestsIn } from '../../platform';
import { inChunksOf, isIdOf } from '../../platform/db';
import { inEnglish, say } from '../../words';
import { audit } from '../audit';
import type { Context } from '../context';
import { openDoor } from '../door';
import { assertPerson } from '../laws/service-accounts';
import { directoryGroups, groupMappings, groupMembers, type GroupRow } from '../tables/groups';
import { users, type UserRow } from '../tables/people';
import { settleGroupRoles } from './roles-from-groups';

/** The reason in every audit event of the directory, which is no user and so no actor. */
export const BY_DIRECTORY = inEnglish('BY_DIRECTORY');

/** The name stands in the event, so that it can still be read once the group is gone. */
export const causeInGroup = (
  { id, name }: GroupRow,
  code: 'BY_DIRECTORY_GROUP' | 'MAPPING_MADE' | 'MAPPING_REMOVED',
) => ({ reason: inEnglish(say(code, { name, id })) });

export interface MemberChange {
  /** By user id: whether they are to be a member. */
  wanted: Map<string, boolean>;
  /** Whether those who are not named leave. */
  removesOthers: boolean;
}

const PEOPLE_AT_ONCE = 500;

/** Gives whether anyone joined or left. A disabled user joins no group. */
export async function changeGroupMembers(
  tx: Context,
  group: GroupRow,
  { wanted, removesOthers }: MemberChange,
): Promise<boolean> {
  if (tx.actor) throw new Error("Only the directory changes a group's members.");
  const groupId = group.id;
  const others = removesOthers ? await tx.store.select(groupMembers, { groupId }) : [];
  const named = [...wanted.keys()].filter((id) => isIdOf(users, id));
  const ids = new Set([...others.map(({ userId }) => userId), ...named]);
  let hasChanged = false;
  for (const userId of inChunksOf([...ids], PEOPLE_AT_ONCE, () => 1)) {
    const rows = await tx.store.select(groupMembers, { groupId, userId });
    const members = new Set(rows.map((row) => row.userId));
    const moving = userId.filter((id) => members.has(id) !== (wanted.get(id) ?? false));
    const people = (await tx.store.byIds(users, moving)).flatMap((user) =>
      user && user.status !== 'DISABLED' ? user : [],
    );
    if (people.length === 0) continue;
    hasChanged = true;
    const leaving = people.filter(({ id }) => members.has(id));
    const joining = people.filter(({ id }) => !members.has(id));
    const { store } = openDoor(tx, { target: null, event: null });
    if (leaving.length > 0)
      await store.delete(groupMembers, { groupId, userId: leaving.map(({ id }) => id) });
    await store.insertAll(
      groupMembers,
      joining.map(({ id }) => ({ groupId, userId: id })),
    );
    await settle(tx, group, leaving, 'leaveDirectoryGroup');
    await settle(tx, group, joining, 'joinDirectoryGroup');
    await letRequestsIn();
  }
  return hasChanged;
}

/** Each person gets an event, also where no role of theirs changes. */
async function settle(tx: Context, group: GroupRow, people: UserRow[], ownAction: string) {
  if (people.length === 0) return;
  for (const user of people) assertPerson(user);
  const cause = { ownAction, ...causeInGroup(group, 'BY_DIRECTORY_GROUP') };
  const audited = await settleGroupRoles(tx, people, cause);
  for (const user of people) if (!audited.has(user.id)) audit(tx, user, cause);
}

/** Its members lose what it gave. */
export async function deleteGroup(tx: Context, group: GroupRow): Promise<void> {
  await changeGroupMembers(tx, group, { wanted: new Map(), removesOthers: true });
  const event = { ownAction: 'deleteDirectoryGroup', ...causeInGroup(group, 'BY_DIRECTORY_GROUP') };
  const { store } = openDoor(tx, { target: group, event });
  await store.delete(groupMappings, { groupId: group.id });
  await store.delete(directoryGroups, { id: group.id });
}
