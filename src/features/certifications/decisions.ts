import { audit, authorize, conflict, Forbidden, type Context } from '../../context';
import { memberships, users, workspaces } from '../../db';
import type { CertifiedRole, MutationDecideCertificationItemArgs } from '../../generated/resolvers';
import { cleanText } from '../../input/text';
import { isGlobalAdmin, removeGlobalAdmin } from '../users/global-admins';
import { removeAdmin, revokeAccess } from '../workspaces/membership';
import { needsOf, removalFor, REMOVALS, type Removal } from './deciders';
import { assertOpen } from './service';
import { certifications, items, type ItemRow } from './table';

export async function decideItem(
  tx: Context,
  { id, decision, ...input }: MutationDecideCertificationItemArgs,
): Promise<ItemRow> {
  const item = await tx.get(items, id);
  const removal = await authorizeDecision(tx, item);
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  assertOpen(await tx.get(certifications, item.certificationId));
  if (item.state !== 'UNDECIDED') throw conflict('This item has already been decided.');

  const state = decision === 'KEEP' ? 'KEPT' : 'REVOKED';
  if (decision === 'REVOKE' && (await presentRole(tx, item)) !== null)
    await remove(tx, item, removal, reason);
  await audit(tx, item, {
    reason,
    before: { status: item.state, ownerId: item.userId },
    after: { status: state, ownerId: item.userId },
    changedFields: ['status'],
  });
  return tx.store.save(items, item, {
    ...{ state, reason, decidedAt: tx.services.now(), roleAfter: await presentRole(tx, item) },
    ...{ deciderId: tx.userId, deciderName: (await tx.get(users, tx.userId)).name },
  });
}

/** Gives the way in which the caller may take the role away. */
async function authorizeDecision(tx: Context, item: ItemRow): Promise<Removal> {
  const workspace = await tx.load(workspaces, item.workspaceId);
  const removal = removalFor(tx.principal, item.role, workspace) ?? REMOVALS[item.role][0];
  for (const [permission, subject] of needsOf(removal, workspace)) {
    if (item.userId === tx.userId) {
      const about = { actor: tx.principal, target: item, workspaceId: item.workspaceId };
      throw new Forbidden('Nobody decides on their own role.', permission, about);
    }
    await authorize(tx, permission, subject);
  }
  return removal;
}

async function remove(tx: Context, item: ItemRow, removal: Removal, reason: string | null) {
  const { userId, workspaceId } = item;
  const telling = { ownAction: removal, reason };
  if (workspaceId === null) await removeGlobalAdmin(tx, userId, telling);
  else if (removal === 'removeWorkspaceAdmin')
    await removeAdmin(tx, { workspaceId, userId }, telling);
  else await revokeAccess(tx, { workspaceId, userId }, telling);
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
