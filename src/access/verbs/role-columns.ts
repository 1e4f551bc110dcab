import { buildMatrix, cellAllows, modelOf } from '../../engine';
import type { Permission } from '../../generated/resolvers';
import { conflict } from '../../platform';
import { sql, TRUE } from '../../platform/db';
import { inEnglish, say } from '../../words';
import type { Context } from '../context';
import { openDoor } from '../door';
import { groupsInWords } from '../group-roles';
import { groupMappings } from '../tables/groups';
import { promisedAssignments, roleAssignments, roles, type RoleRow } from '../tables/roles';
import { followsServer, matrixInForce, modelWith, OPERATOR_PERMISSIONS } from '../tenant-matrix';
import {
  allRoles,
  assertRoleKey,
  assertRoomFor,
  insertRole,
  putInForce,
  type RoleFields,
} from './matrix';

// An own role is a column, so each of these stores a version of the matrix.

/** By default it starts with the cells of `no_workspace_role`, which its holders no longer hold. */
export async function createRole(
  tx: Context,
  fields: RoleFields,
  permissions: readonly Permission[] | null | undefined,
  reason: string,
): Promise<RoleRow> {
  const { model: base } = tx.services.catalog;
  const [known, before] = [await allRoles(tx), await matrixInForce(tx)];
  assertRoleKey(base, fields.key);
  const plain = (key: string) => key.replaceAll('_', '');
  const twin = known.find(({ key }) => plain(key) === plain(fields.key));
  if (twin) throw conflict(say('KEY_TAKEN', { key: twin.key }));
  assertRoomFor(known.length + 1);
  const former = modelOf(base, before);
  const after = buildMatrix(modelWith(base, [...known, fields]), ({ permission }, column) =>
    column === fields.key
      ? !OPERATOR_PERMISSIONS.includes(permission) &&
        (permissions?.includes(permission) ??
          cellAllows(former, before, permission, 'no_workspace_role'))
      : cellAllows(former, before, permission, column),
  );
  const role = await insertRole(tx, fields, {});
  await putInForce(tx, after, { reason, followsServer: await followsServer(tx) }, role);
  return role;
}

export async function describeRole(
  tx: Context,
  role: RoleRow,
  changes: Partial<Pick<RoleRow, 'name' | 'description'>>,
): Promise<RoleRow> {
  const changedFields = Object.keys(changes);
  const { store } = openDoor(tx, { target: role, event: { changedFields } });
  if (changedFields.length === 0) return role;
  const saved = await store.save<RoleRow>(roles, role, changes);
  const reason = inEnglish(
    say('ROLE_DESCRIBED', { role: role.key, what: changedFields.join(' and ') }),
  );
  await putInForce(
    tx,
    await matrixInForce(tx),
    { reason, followsServer: await followsServer(tx) },
    role,
  );
  return saved;
}

export async function deleteRole(tx: Context, role: RoleRow, reason: string): Promise<void> {
  await assertNotHeld(tx, role);
  const { model: base } = tx.services.catalog;
  const before = await matrixInForce(tx);
  await openDoor(tx, { target: role, event: {} }).store.delete(roles, { id: role.id });
  const after = buildMatrix(modelWith(base, await allRoles(tx)), ({ permission }, column) =>
    cellAllows(modelOf(base, before), before, permission, column),
  );
  await putInForce(tx, after, { reason, followsServer: await followsServer(tx) }, role);
}

async function assertNotHeld(tx: Context, { id: roleId }: RoleRow): Promise<void> {
  const { store } = tx;
  const mappings = await store.select(groupMappings, { roleId });
  if (mappings.length > 0)
    throw conflict(say('ROLE_MAPPED', { groups: await groupsInWords(tx, mappings) }));
  const all = await store.count(roleAssignments, { roleId });
  if (all === 0) return;
  const promised = await store.count(
    roleAssignments,
    sql`roleId = ${roleId} AND id IN (${store.valuesOf(promisedAssignments, 'assignmentId', TRUE)})`,
  );
  const uses = [
    ...(all > promised ? [say('HELD_BY', { count: all - promised })] : []),
    ...(promised > 0 ? [say('PROMISED_TO', { count: promised })] : []),
  ];
  throw conflict(say('ROLE_HELD', { uses }));
}
