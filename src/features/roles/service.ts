import {
  createRole,
  deleteRole,
  describeRole,
  roles,
  type Context,
  type RoleRow,
} from '../../access';
import type {
  MutationCreateRoleArgs,
  MutationDeleteRoleArgs,
  MutationUpdateRoleArgs,
} from '../../generated/resolvers';
import { cleanName, cleanReason, cleanText, ifGiven } from '../../platform';
import { describedBy, wholeText } from '../../resources';
import { assertMayAllow, normalizeRoleKey } from '../matrix-changes/cells';
import { assertNotReserved } from '../matrix-changes/tenant-changes';
import { withdrawAll } from '../requests/service';

export async function addRole(
  tx: Context,
  { input, reason }: MutationCreateRoleArgs,
): Promise<RoleRow> {
  const { scope, permissions } = input;
  const fields = { ...describedBy(tx, input), key: normalizeRoleKey(input.key), scope };
  for (const permission of permissions ?? []) {
    if (scope === 'WORKSPACE') assertMayAllow(tx.principal.model, permission, 'permissions');
    await assertNotReserved(tx, permission);
  }
  return createRole(
    tx,
    fields,
    permissions,
    cleanReason(tx.services.settings, reason, 'the role is needed'),
  );
}

export async function updateRole(
  tx: Context,
  { id, input }: MutationUpdateRoleArgs,
): Promise<RoleRow> {
  const { settings } = tx.services;
  const role = await tx.get(roles, id);
  const name = ifGiven(input.name, (given) => cleanName(settings, given)) ?? role.name;
  const description = ifGiven(input.description, (given) => cleanText(settings, given));
  const isDescribed =
    description !== undefined && description !== (await wholeText(tx, role.description));
  return describeRole(tx, role, {
    ...(name !== role.name && { name }),
    ...(isDescribed && { description }),
  });
}

export async function removeRole(
  tx: Context,
  { id, reason }: MutationDeleteRoleArgs,
): Promise<string> {
  const why = cleanReason(tx.services.settings, reason, 'the role goes');
  await deleteRole(tx, await tx.get(roles, id), why);
  await withdrawAll(tx, { roleId: id });
  return id;
}
