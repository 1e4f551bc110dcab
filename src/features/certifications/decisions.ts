import {
  audit,
  isGlobalAdmin,
  memberships,
  removeAdmin,
  removeGlobalAdmin,
  revokeAccess,
  roleAssignments,
  unassignRole,
  users,
  type Context,
} from '../../access';
import type { CertifiedRole, MutationDecideCertificationItemArgs } from '../../generated/resolvers';
import { cleanText, conflict } from '../../platform';
import { decidingMutation, ownRoleIn } from '../../resources';
import { assertOpen } from './service';
import { certifications, items, type ItemRow } from './table';

export async function decideItem(
  tx: Context,
  item: ItemRow,
  { decision, ...input }: MutationDecideCertificationItemArgs,
): Promise<ItemRow> {
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  assertOpen(await tx.get(certifications, item.certificationId));
  if (item.state !== 'UNDECIDED') throw conflict('This item has already been decided.');

  const state = decision === 'KEEP' ? 'KEPT' : 'REVOKED';
  if (decision === 'REVOKE') await remove(tx, item, reason);
  audit(tx, item, {
    reason,
    personId: item.userId,
    before: { status: item.state, ownerId: item.userId },
    after: { status: state, ownerId: item.userId, ...ownRoleIn(item) },
    changedFields: ['status'],
  });
  return tx.store.save(items, item, {
    ...{ state, reason, decidedAt: tx.services.now(), roleAfter: await presentRole(tx, item) },
    ...{ deciderId: tx.userId, deciderName: (await tx.get(users, tx.userId)).name },
  });
}

async function remove(tx: Context, item: ItemRow, reason: string | null) {
  const { userId, workspaceId, roleId } = item;
  if (roleId !== null) {
    const seat = { userId, roleId, workspaceId };
    if (await tx.store.first(roleAssignments, seat))
      await unassignRole(tx, seat, { ownAction: 'unassignRole', reason });
    return;
  }
  if ((await presentRole(tx, item)) === null) return;
  const removal = await decidingMutation(tx, tx.principal, 'TAKE', item);
  const cause = { ownAction: removal, reason };
  if (workspaceId === null) await removeGlobalAdmin(tx, userId, cause);
  else if (removal === 'removeWorkspaceAdmin')
    await removeAdmin(tx, { workspaceId, userId }, cause);
  else await revokeAccess(tx, { workspaceId, userId }, cause);
}

async function presentRole(
  { store }: Context,
  { userId, workspaceId, roleId }: ItemRow,
): Promise<CertifiedRole | null> {
  if (roleId !== null) return null;
  if (workspaceId !== null)
    return (await store.first(memberships, { userId, workspaceId }))?.role ?? null;
  const user = await store.first(users, { id: userId });
  return user && isGlobalAdmin(user) ? 'GLOBAL_ADMIN' : null;
}
