import { audit, badInput, conflict, HOUR, spendAllowance, type Context } from '../../context';
import { users, type UserRow } from '../../db';
import { cleanEmail } from '../../input/email';
import { cleanOptionalName, cleanText, showsNothing, trim } from '../../input/text';
import { firstVersion } from '../../resources/versions';
import { mailLink } from '../credentials/links';
import { userByEmail } from './by-email';
import { moveUser } from './status';

/** Not made from the address, which fewer people may read than the name. */
export const UNNAMED = 'Invited user';

export function insertUser(
  tx: Context,
  fields: Pick<UserRow, 'email' | 'name' | 'status'>,
): Promise<UserRow> {
  return tx.store.insert(users, {
    ...firstVersion(tx, users),
    ...fields,
    globalAdminSince: null,
    globalAdminExpiresAt: null,
    lastActiveAt: null,
  });
}

export async function inviteUser(
  tx: Context,
  input: { email: string; name?: string | null },
): Promise<UserRow> {
  const name = cleanOptionalName(tx.services.settings, input.name, 'name') ?? UNNAMED;
  const known = await userByEmail(tx.store, input.email);
  if (known && known.status !== 'INVITED') {
    throw conflict(
      'That address already has an account. If it is shut out, an admin can resume or restore it.',
    );
  }
  const user =
    known ?? (await insertUser(tx, { email: cleanEmail(input.email), name, status: 'INVITED' }));
  await sendInvitation(tx, user);
  await audit(tx, user, {
    before: known && { status: known.status },
    after: { status: user.status },
  });
  return user;
}

export async function restoreUser(
  tx: Context,
  input: { id: string; reason: string },
): Promise<UserRow> {
  const reason = cleanText(tx.services.settings, trim(input.reason), 'reason');
  if (showsNothing(reason ?? '')) throw badInput('reason', 'must say why this user comes back.');
  const disabled = await tx.get(users, input.id);
  if (disabled.status !== 'DISABLED') throw conflict('Only a disabled user can be restored.');
  const user = await moveUser(tx, disabled, 'INVITED', reason);
  await sendInvitation(tx, user);
  return user;
}

async function sendInvitation(tx: Context, user: UserRow): Promise<void> {
  await spendAllowance(tx, {
    limit: 'MAX_INVITATIONS',
    windowMs: HOUR,
    what: 'invitations',
    of: [tx.userId],
  });
  await mailLink(tx, 'INVITATION', user.id, tx.userId);
}
