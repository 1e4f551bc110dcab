import { audit, badInput, conflict, type Context } from '../../context';
import {
  cases,
  credentials,
  gatekeepers,
  memberships,
  passwords,
  receivers,
  tenants,
  users,
  workspaces,
  type UserRow,
} from '../../db';
import { ALL_CREDENTIALS, endCredentials } from '../credentials/tokens';
import { activeUser, nextVersion, saveVersion } from '../shared/resources';
import { cleanText } from '../shared/text';
import { handWorkspaceTo, passToWorkspaceOwners } from '../workspaces/ownership';
import { heldRolesOf } from '../workspaces/roles';
import { assertNotLastAdmin, isGlobalAdmin } from './global-admins';

interface Input {
  id: string;
  reason?: string | null;
  successorId?: string | null;
}

export async function disableUser(tx: Context, { id, ...input }: Input): Promise<UserRow> {
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  const user = await tx.get(users, id);
  if (user.status === 'DISABLED') throw conflict('This user is already disabled.');
  if (input.successorId === id) throw badInput('successorId', 'must name another user.');
  await assertNotLastAdmin(tx, user);
  const successor =
    input.successorId == null ? null : await activeUser(tx, input.successorId, 'successorId');
  const [roles] = await heldRolesOf(tx, [id]);

  await takeOwnership(tx, id, successor);
  await takeCredentials(tx, id);
  await tx.store.delete(memberships, { userId: id });
  await audit(tx, user, {
    reason,
    before: { status: user.status, isGlobalAdmin: isGlobalAdmin(user), roles },
    after: { status: 'DISABLED', isGlobalAdmin: false, roles: [], successorId: successor?.id },
    changedFields: ['status'],
  });
  return saveVersion(tx, users, user, { status: 'DISABLED', globalAdminSince: null });
}

async function takeOwnership(
  tx: Context,
  ownerId: string,
  successor: UserRow | null,
): Promise<void> {
  const { store } = tx;
  const handedOn = { ownerId: successor?.id ?? null, ...nextVersion(tx) };
  if (successor) {
    for (const workspace of await store.select(workspaces, { ownerId }))
      await handWorkspaceTo(tx, workspace, successor);
  } else {
    await store.update(workspaces, { ownerId }, handedOn);
  }
  await passToWorkspaceOwners(tx, { ownerId });
  await store.update(cases, { ownerId }, handedOn);
  await store.update(tenants, { ownerId }, handedOn);
  await store.update(receivers, { ownerId }, { ...handedOn, ownerId: null, status: 'INACTIVE' });
}

// What they issued goes too, or it would work again if they were restored.
async function takeCredentials(tx: Context, userId: string): Promise<void> {
  await endCredentials(tx, userId, ALL_CREDENTIALS);
  await tx.store.delete(passwords, { userId });
  await tx.store.delete(credentials, { issuerId: userId });
  await tx.store.update(
    gatekeepers,
    { urlIssuerId: userId },
    { urlHash: null, urlIssuedAt: null, urlIssuerId: null, ...nextVersion(tx) },
  );
}
