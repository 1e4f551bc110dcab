import { audit, type Context } from '../../context';
import type { UserRow } from '../../db';
import { mailLink } from '../credentials/links';
import { endCredentials } from '../credentials/tokens';
import { moveUser } from '../users/status';
import { resumeUser, suspendUser } from '../users/suspension';
import { directorySuspensionOf, forgetDirectorySuspension } from './suspensions';
import { directorySuspensions } from './table';

/** The reason in every audit event of the directory, which is no user and so no actor. */
export const BY_DIRECTORY = 'By the directory (SCIM)';

/** One request can do several things. The audit log names each as it does the mutation. */
export function acting(tx: Context, action: string): Context {
  tx.transaction.action = action;
  return tx;
}

export async function deactivate(tx: Context, user: UserRow): Promise<void> {
  const { id, status } = user;
  if (status === 'DISABLED' || (await directorySuspensionOf(tx, user))) return;
  acting(tx, 'suspendUser');
  if (status === 'ACTIVE') await suspendUser(tx, { id, reason: BY_DIRECTORY });
  else if (status === 'SUSPENDED')
    await audit(tx, user, { reason: BY_DIRECTORY, before: { status }, after: { status } });
  else {
    await endCredentials(tx, id, ['INVITATION']);
    await moveUser(tx, user, 'SUSPENDED', BY_DIRECTORY);
  }
  await tx.store.insert(directorySuspensions, { userId: id, statusWithout: status });
}

/** Lifts the directory's own suspension, and no other. */
export async function reactivate(tx: Context, user: UserRow): Promise<void> {
  const suspension = await directorySuspensionOf(tx, user);
  if (!suspension) return;
  await forgetDirectorySuspension(tx, user.id);
  const status = suspension.statusWithout;
  if (status === 'ACTIVE') await resumeUser(acting(tx, 'resumeUser'), user.id, BY_DIRECTORY);
  else if (status === 'INVITED') {
    await moveUser(acting(tx, 'resumeUser'), user, status, BY_DIRECTORY);
    await mailLink(tx, 'INVITATION', user.id);
  } else
    await audit(acting(tx, 'liftDirectorySuspension'), user, {
      reason: BY_DIRECTORY,
      before: { status },
      after: { status },
    });
}
