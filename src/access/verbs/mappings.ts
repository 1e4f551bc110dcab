import type { GroupMappingInput } from '../../generated/resolvers';
import { badInput, conflict, letRequestsIn } from '../../platform';
import { matching, newId, readBatches } from '../../platform/db';
import type { Cause } from '../audit';
import { authorizeActor, type Need } from '../checks';
import type { Context } from '../context';
import { openDoor } from '../door';
import type { RolePlace } from '../group-roles';
import { rolesIn } from '../held-roles';
import { rightsOverTime } from '../laws/ends';
import { assertTokenMay } from '../laws/token-limits';
import { kindOf, mutationFor, needsOf, ROLE_MUTATIONS } from '../role-permissions';
import {
  directoryGroups,
  groupMappings,
  groupMembers,
  type GroupRow,
  type MappingRow,
} from '../tables/groups';
import { users, workspaces } from '../tables/people';
import { roles } from '../tables/roles';
import { LASTING } from '../terms';
import { causeInGroup } from './groups';
import { workspaceFor } from './own-roles';
import { settleGroupRoles } from './roles-from-groups';

/** The group's members get the role, but for the actor. */
export async function mapGroup(
  tx: Context,
  groupId: string,
  to: GroupMappingInput,
): Promise<MappingRow> {
  assertTokenMay(tx, 'UNLIMITED', 'map a group');
  const group = await tx.get(directoryGroups, groupId, 'groupId');
  const place = await placeNamed(tx, to);
  await authorizeActor(tx, await needsTo(tx, 'GIVE', place));
  const opening = 'MAPPING_ALSO_TAKES';
  await authorizeActor(tx, await needsTo(tx, 'TAKE', place), opening);
  if (!(await couldMap(tx, tx.userId, place))) throw conflict('MAPPING_OUTLASTS');
  if (await tx.store.first(groupMappings, { groupId, ...place })) throw conflict('MAPPING_EXISTS');

  const row = { id: newId(groupMappings), groupId, ...place };
  const cause = causeInGroup(group, 'MAPPING_MADE');
  const event = { ...cause, workspaceId: place.workspaceId, after: await stateOf(tx, place) };
  const mapping = await openDoor(tx, { target: group, event }).store.insert(groupMappings, {
    ...{ ...row, makerId: tx.userId },
    createdAt: tx.services.now(),
  });
  await settleMembers(tx, group, cause);
  return mapping;
}

export async function unmapGroup(tx: Context, mapping: MappingRow): Promise<void> {
  assertTokenMay(tx, 'UNLIMITED', 'unmap a group');
  await authorizeActor(tx, await needsTo(tx, 'TAKE', mapping));
  const group = await tx.get(directoryGroups, mapping.groupId);
  const cause = {
    ownAction: 'unmapDirectoryGroup',
    ...causeInGroup(group, 'MAPPING_REMOVED'),
  };
  const event = { ...cause, workspaceId: mapping.workspaceId, before: await stateOf(tx, mapping) };
  await openDoor(tx, { target: group, event }).store.delete(groupMappings, { id: mapping.id });
  await settleMembers(tx, group, cause);
}

/** Whether a user may give and take the role, with rights that have no end. */
export async function couldMap(context: Context, userId: string, place: RolePlace) {
  const workspace = await context.load(workspaces, place.workspaceId);
  const endOf = await context.once(`rights of ${userId}`, () => rightsOverTime(context, userId));
  return (['GIVE', 'TAKE'] as const).every((to) =>
    ROLE_MUTATIONS[to][place.role].some(
      (mutation) => endOf(needsOf(mutation, null, workspace)) === LASTING,
    ),
  );
}

async function needsTo(tx: Context, to: 'GIVE' | 'TAKE', place: RolePlace): Promise<Need[]> {
  const workspace = await tx.load(workspaces, place.workspaceId);
  const mutation = mutationFor(tx.principal, to, place.role, workspace);
  return needsOf(mutation ?? ROLE_MUTATIONS[to][place.role][0], null, workspace);
}

async function placeNamed(tx: Context, to: GroupMappingInput): Promise<RolePlace> {
  const { workspaceId = null, workspaceRole, roleId, globalAdmin } = to;
  if ([workspaceRole != null, roleId != null, globalAdmin === true].filter(Boolean).length !== 1)
    throw badInput('to', 'NOT_ONE_ROLE');
  const own = roleId == null ? null : await tx.get(roles, roleId, 'roleId');
  const role = own ? kindOf(own) : (workspaceRole ?? 'GLOBAL_ADMIN');
  await workspaceFor(tx, role, workspaceId);
  return { role, workspaceId, roleId: own?.id ?? null };
}

/** The role as the audit log shows one. */
async function stateOf(tx: Context, { role, workspaceId, roleId }: RolePlace) {
  const [workspace, own] = [await tx.load(workspaces, workspaceId), await tx.load(roles, roleId)];
  const where = { workspaceId: workspace?.id, workspaceKey: workspace?.key };
  if (own) return { ownRoles: [{ roleId: own.id, roleKey: own.key, ...where }] };
  if (!workspace) return { isGlobalAdmin: true };
  return {
    roles: rolesIn(workspace, { role: role === 'ADMIN' ? role : 'MEMBER', expiresAt: null }),
  };
}

async function settleMembers(tx: Context, { id: groupId }: GroupRow, cause: Cause): Promise<void> {
  const range = { by: 'groupId', where: matching({ groupId }) };
  for await (const members of readBatches(tx.store, groupMembers, range)) {
    const people = await Promise.all(members.map(({ userId }) => tx.get(users, userId)));
    await settleGroupRoles(tx, people, cause);
    await letRequestsIn();
  }
}
