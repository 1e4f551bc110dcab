import { audit, conflict, type Context } from '../../context';
import { users, type UserRow } from '../../db';
import type { UserStatus } from '../../policy';
import { endCredentials } from '../credentials/tokens';
import { saveVersion } from '../shared/resources';
import { cleanText } from '../shared/text';
import { assertNotLastAdmin } from './global-admins';

export async function suspendUser(
  tx: Context,
  input: { id: string; reason?: string | null },
): Promise<UserRow> {
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  const user = await tx.get(users, input.id);
  if (user.status !== 'ACTIVE') throw conflict('Only an active user can be suspended.');
  await assertNotLastAdmin(tx, user);
  await endCredentials(tx, user.id, ['SESSION', 'RESET']);
  return move(tx, user, 'SUSPENDED', reason);
}

export async function resumeUser(tx: Context, id: string): Promise<UserRow> {
  const user = await tx.get(users, id);
  if (user.status !== 'SUSPENDED')
    throw conflict('Only a suspended user can be resumed. A disabled one needs restoreUser.');
  return move(tx, user, 'ACTIVE', null);
}

async function move(
  tx: Context,
  user: UserRow,
  status: UserStatus,
  reason: string | null,
): Promise<UserRow> {
  await audit(tx, user, {
    reason,
    before: { status: user.status },
    after: { status },
    changedFields: ['status'],
  });
  return saveVersion(tx, users, user, { status });
}
