import {
  audit,
  isGlobalAdmin,
  memberships,
  removeAdmin,
  removeGlobalAdmin,
  revokeAccess,
  users,
  type Context,
} from '../../access';
import type { CertifiedRole, MutationDecideCertificationItemArgs } from '../../generated/resolvers';
import { cleanText, conflict } from '../../platform';
import { decidingMutation } from '../../resources';
import { assertOpen } from './service';
import { certifications, items, type ItemRow } from './table';

export async function decideItem(
  tx: Context,
  { id, decision, ...input }: MutationDecideCertificationItemArgs,
): Promise<ItemRow> {
  const item = await tx.get(items, id);

  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  assertOpen(await tx.get(certifications, item.certificationId));
  if (item.state !== 'UNDECIDED') throw conflict('This item has already been decided.');

  const state = decision === 'KEEP' ? 'KEPT' : 'REVOKED';
  if (decision === 'REVOKE' && (await presentRole(tx, item)) !== null)
    await remove(tx, item, reason);
  audit(tx, item, {
    reason,
    personId: item.userId,
    before: { status: item.state, ownerId: item.userId },
    after: { status: state, ownerId: item.userId },
    changedFields: ['status'],
  });
  return tx.store.save(items, item, {
    ...{ state, reason, decidedAt: tx.services.now(), roleAfter: await presentRole(tx, item) },
    ...{ deciderId: tx.userId, deciderName: (await tx.get(users, tx.userId)).name },
  });
}

async function remove(tx: Context, item: ItemRow, reason: string | null) {
  const removal = await decidingMutation(tx, tx.principal, 'TAKE', item);
  const { userId, workspaceId } = item;
  const cause = { ownAction: removal, reason };
  if (workspaceId === null) await removeGlobalAdmin(tx, userId, cause);
  else if (removal === 'removeWorkspaceAdmin')
    await removeAdmin(tx, { workspaceId, userId }, cause);
  else await revokeAccess(tx, { workspaceId, userId }, cause);
}

async function presentRole(
  { store }: Context,
  { userId, workspaceId }: ItemRow,
): Promise<CertifiedRole | null> {
  if (workspaceId !== null)
    return (await store.first(memberships, { userId, workspaceId }))?.role ?? null;
  const user = await store.first(users, { id: userId });
  return user && isGlobalAdmin(user) ? 'GLOBAL_ADMIN' : null;
}
