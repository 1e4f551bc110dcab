import { audit, badInput, conflict, type Context } from '../../context';
import { memberships, users, type UserRow } from '../../db';
import { cleanText } from '../../input/text';
import { activeUser, passOnHoldings } from '../../resources/hand-over';
import { saveVersion } from '../../resources/versions';
import { heldRolesOf } from '../workspaces/roles';
import { assertNotLastAdmin, isGlobalAdmin } from './global-admins';
import { forgetPromises } from './promised-roles';

interface Input {
  id: string;
  reason?: string | null;
  successorId?: string | null;
}

export async function disableUser(tx: Context, { id, ...input }: Input): Promise<UserRow> {
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  if (input.successorId === id) throw badInput('successorId', 'must be another user.');
  const user = await tx.get(users, id);
  if (user.status === 'DISABLED') throw conflict('This user is already disabled.');
  await assertNotLastAdmin(tx, user);
  const successor =
    input.successorId == null ? null : await activeUser(tx, input.successorId, 'successorId');
  const [roles] = await heldRolesOf(tx, [id]);

  for (const feature of tx.services.catalog.features)
    await feature.onUserDisabled?.(tx, id, successor);
  await passOnHoldings(tx, user, successor);
  await tx.store.delete(memberships, { userId: id });
  await forgetPromises(tx, id);
  await audit(tx, user, {
    reason,
    before: { status: user.status, isGlobalAdmin: isGlobalAdmin(user), roles },
    after: { status: 'DISABLED', isGlobalAdmin: false, roles: [], successorId: successor?.id },
    changedFields: ['status'],
  });
  return saveVersion(tx, users, user, {
    status: 'DISABLED',
    globalAdminSince: null,
    globalAdminExpiresAt: null,
  });
}
