import {
  audit,
  groupMappings,
  mappingsOf,
  meets,
  needsOf,
  removeAdmin,
  removeGlobalAdmin,
  revokeAccess,
  roleAssignments,
  unassignRole,
  unmapGroup,
  users,
  workspaces,
  type Context,
} from '../../access';
import type {
  MutationDecideCertificationItemArgs,
  MutationKeepCertificationItemsArgs,
} from '../../generated/resolvers';
import { badInput, cleanText, conflict } from '../../platform';
import { decidingMutation, ownRoleIn } from '../../resources';
import { say } from '../../words';
import { presentRole } from './present-role';
import { assertOpen } from './service';
import { certifications, items, type ItemRow } from './table';

export async function decideItem(
  tx: Context,
  item: ItemRow,
  { decision, seenRole, ...input }: MutationDecideCertificationItemArgs,
): Promise<ItemRow> {
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  assertOpen(await tx.get(certifications, item.certificationId));
  if (item.state !== 'UNDECIDED') throw conflict('ITEM_DECIDED');
  // Revoking is about the role that they have now, so that has to be the one that the reviewer saw.
  if (decision === 'REVOKE' || seenRole) await assertHolds(tx, item, seenRole ?? item.role);

  const state = decision === 'KEEP' ? 'KEPT' : 'REVOKED';
  if (decision === 'REVOKE') await remove(tx, item, reason);
  audit(tx, item, {
    reason,
    personId: item.mappingId === null ? item.userId : undefined,
    before: { status: item.state, ownerId: item.userId },
    after: { status: state, ownerId: item.userId, ...ownRoleIn(item) },
    changedFields: ['status'],
  });
  return tx.store.save(items, item, {
    ...{ state, reason, decidedAt: tx.services.now(), roleAfter: await presentRole(tx, item) },
    ...{ deciderId: tx.userId, deciderName: (await tx.get(users, tx.userId)).name },
  });
}

/** All of them or none. Gives how many they are. */
export async function keepItems(
  tx: Context,
  { ids, reason }: MutationKeepCertificationItemsArgs,
): Promise<number> {
  const { MAX_PAGE_SIZE: max } = tx.services.settings;
  if (ids.length === 0) throw badInput('ids', 'EMPTY');
  if (ids.length > max) throw badInput('ids', say('MORE_THAN_A_PAGE', { max }));
  const all = await Promise.all([...new Set(ids)].map((id) => tx.get(items, id, 'ids')));
  await Promise.all(all.map((item) => assertHolds(tx, item, item.role)));
  for (const item of all) await decideItem(tx, item, { id: item.id, decision: 'KEEP', reason });
  return all.length;
}

/** Someone who has lost the role meanwhile passes: a decision can do them no harm. */
async function assertHolds(tx: Context, item: ItemRow, seenRole: ItemRow['role']): Promise<void> {
  const role = await presentRole(tx, item);
  if (role !== null && role !== seenRole) throw conflict(say('ITEM_ROLE_CHANGED', { role }));
}

async function remove(tx: Context, item: ItemRow, reason: string | null) {
  const { userId, workspaceId, roleId } = item;
  if (item.mappingId !== null) {
    const mapping = await tx.load(groupMappings, item.mappingId);
    if (mapping) await unmapGroup(tx, mapping);
    return;
  }
  if (roleId !== null) {
    const seat = { userId, roleId, workspaceId };
    if (await tx.store.first(roleAssignments, seat))
      await unassignRole(tx, seat, { ownAction: 'unassignRole', reason });
    return;
  }
  if ((await presentRole(tx, item)) === null) return;
  const removal = (await isOnlyDemotable(tx, item))
    ? 'removeWorkspaceAdmin'
    : await decidingMutation(tx, tx.principal, 'TAKE', item);
  const cause = { ownAction: removal, reason };
  if (workspaceId === null) await removeGlobalAdmin(tx, userId, cause);
  else if (removal === 'removeWorkspaceAdmin')
    await removeAdmin(tx, { workspaceId, userId }, cause);
  else await revokeAccess(tx, { workspaceId, userId }, cause);
}

/** An admin whom a group keeps in the workspace cannot be removed from it. */
async function isOnlyDemotable(tx: Context, { role, userId, workspaceId }: ItemRow) {
  if (role !== 'ADMIN') return false;
  const needs = needsOf('removeWorkspaceAdmin', null, await tx.load(workspaces, workspaceId));
  const mappings = await mappingsOf(tx, userId);
  return meets(tx.principal, needs) && mappings.some((each) => each.workspaceId === workspaceId);
}
