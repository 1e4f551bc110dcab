import { conflict, type Context } from '../../context';
import { users, type UserRow } from '../../db';
import { cleanText } from '../../input/text';
import { mailLink } from '../credentials/links';
import { endCredentials } from '../credentials/tokens';
import { overruleDirectory, suspendAsWell } from '../scim/suspensions';
import { assertNotLastAdmin } from './global-admins';
import { moveUser } from './status';

export async function suspendUser(
  tx: Context,
  input: { id: string; reason?: string | null },
): Promise<UserRow> {
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  const user = await tx.get(users, input.id);
  if (await suspendAsWell(tx, user, reason)) return user;
  if (user.status !== 'ACTIVE') throw conflict('Only an active user can be suspended.');
  await assertNotLastAdmin(tx, user);
  await endCredentials(tx, user.id, ['SESSION', 'RESET', 'SSO_CODE']);
  return moveUser(tx, user, 'SUSPENDED', reason);
}

export async function resumeUser(
  tx: Context,
  id: string,
  reason: string | null = null,
): Promise<UserRow> {
  const user = await tx.get(users, id);
  if (user.status !== 'SUSPENDED')
    throw conflict('Only a suspended user can be resumed. A disabled one has to be restored.');
  const status = await overruleDirectory(tx, user);
  if (status === 'INVITED') await mailLink(tx, 'INVITATION', id, tx.userId);
  return moveUser(tx, user, status, reason);
}
