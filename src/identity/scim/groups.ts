import {
  audit,
  causeInGroup,
  changeGroupMembers,
  directoryGroups,
  groupMembers,
  isServiceAccount,
  users,
  type Context,
  type GroupRow,
} from '../../access';
import { groupedBy } from '../../platform';
import { isIn, matching, newId, sql, TRUE } from '../../platform/db';
import { ScimError, taken } from './errors';
import { requiredValue } from './filter';
import { comparisonsIn, GROUP_SCHEMA, type Filter } from './grammar';
import type { GroupChange } from './group-attributes';
import type { Collection } from './lists';
import { metaOf, scimUrlOf, selectionOf } from './representation';
import { GROUP_ATTRIBUTES, namesOf } from './self-description';
import { invalid, nameHashOf } from './values';

export async function groupById(context: Context, id: string): Promise<GroupRow> {
  const group = await context.load(directoryGroups, id);
  if (!group) throw new ScimError(404, 'There is no such group.');
  return group;
}

export const GROUPS: Collection<GroupRow> = {
  table: directoryGroups,
  among: TRUE,
  filtered: namesOf(GROUP_ATTRIBUTES),
  lookUps: {
    id: (_store, id) => matching({ id }),
    displayname: (_store, name) => matching({ nameHash: nameHashOf(name) }),
    externalid: (_store, externalId) => matching({ externalId }),
    members: (store, userId) => isIn('id', store.valuesOf(groupMembers, 'groupId', { userId })),
  },
  async show({ store, services }, groups, use) {
    const groupId = groups.map(({ id }) => id);
    const hasMembers = 'filter' in use || selectionOf(use.query)('members');
    const which = { groupId, ...('filter' in use && membersAskedAbout(use.filter)) };
    const rows = hasMembers ? await store.select(groupMembers, which, { orderBy: sql`+seq` }) : [];
    const members = groupedBy(groupId, rows, (row) => row.groupId);
    return groups.map((group, index) => ({
      schemas: [GROUP_SCHEMA],
      id: group.id,
      externalId: group.externalId ?? undefined,
      displayName: group.name,
      members: members[index]?.map(({ userId }) => ({
        value: userId,
        $ref: scimUrlOf(services, `/Users/${userId}`),
      })),
      meta: metaOf(services, 'Group', group),
    }));
  },
};

/** So that asking whether someone is a member does not read the whole group. */
function membersAskedAbout(filter: Filter): { userId?: string[] } {
  const ids = comparisonsIn(filter)
    .filter(({ path }) => path.attribute === 'members')
    .map(requiredValue);
  return ids.every((id) => id !== undefined) ? { userId: ids } : {};
}

export async function createGroup(
  tx: Context,
  given: GroupChange & { name: string },
): Promise<GroupRow> {
  const now = tx.services.now();
  const group = await tx.store.insert(directoryGroups, {
    ...{ id: newId(directoryGroups), createdAt: now, updatedAt: now },
    ...{ name: given.name, nameHash: await freeNameHash(tx, given.name, '') },
    externalId: given.externalId ?? null,
  });
  audit(tx, group, {
    ownAction: 'createDirectoryGroup',
    ...causeInGroup(group, 'BY_DIRECTORY_GROUP'),
  });
  return changeGroup(tx, group, given);
}

export async function changeGroup(
  tx: Context,
  group: GroupRow,
  { name = group.name, externalId = group.externalId, members }: GroupChange,
): Promise<GroupRow> {
  const added = [...members.wanted].flatMap(([id, isMember]) => (isMember ? id : []));
  for (const [index, user] of (
    await Promise.all(added.map(async (id) => tx.load(users, id)))
  ).entries())
    if (!user || isServiceAccount(user))
      throw invalid(`The member ${added[index]?.slice(0, 64) ?? ''} is no user's id.`);
  const nameHash = name === group.name ? group.nameHash : await freeNameHash(tx, name, group.id);
  const changes = { name, nameHash, externalId, updatedAt: tx.services.now() };
  const changedFields = (['name', 'externalId'] as const).filter(
    (field) => changes[field] !== group[field],
  );
  const changed = { ...group, ...changes };
  if (changedFields.length > 0)
    audit(tx, group, {
      ownAction: 'updateDirectoryGroup',
      ...causeInGroup(changed, 'BY_DIRECTORY_GROUP'),
      changedFields,
    });
  const hasNewMembers = await changeGroupMembers(tx, changed, members);
  if (changedFields.length === 0 && !hasNewMembers) return group;
  return tx.store.save(directoryGroups, group, changes);
}

async function freeNameHash(tx: Context, name: string, ownId: string): Promise<string> {
  const nameHash = nameHashOf(name);
  if (((await tx.store.first(directoryGroups, { nameHash }))?.id ?? ownId) !== ownId)
    throw taken('A group with this displayName exists.');
  return nameHash;
}
