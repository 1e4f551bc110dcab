import { audit, hashToken, inTenant, MINUTE, unauthenticated, type Context } from '../../context';
import { credentials, Store, users } from '../../db';
import { trimMarks } from '../../input/text';
import { seenAsItsUser } from '../credentials/sign-in';
import { issueCredential, startSession } from '../credentials/tokens';

export const CODE_LIFETIME = MINUTE;

/** The `name` of a session that a provider vouched for. Any other counts as made with a password. */
export const BY_PROVIDER = 'single sign-on';

export async function issueCode(tx: Context, userId: string): Promise<string> {
  const expiresAt = tx.services.now() + CODE_LIFETIME;
  return (await issueCredential(tx, 'SSO_CODE', userId, { expiresAt })).token;
}

const badCode = () => unauthenticated('This code has been used or has expired. Sign in again.');

export async function finishSingleSignOn(context: Context, typed: string) {
  const code = await Store.acrossTenants(context.executor).first(credentials, {
    kind: 'SSO_CODE',
    hash: hashToken(trimMarks(typed)),
  });
  if (!code) throw badCode();
  const purpose = { action: 'finishSingleSignOn', lock: 'shared' } as const;
  const session = await inTenant(context, code.tenantId, purpose, async (tx) => {
    // Of two uses at once, one deletes the row.
    const isFirstUse = (await tx.store.delete(credentials, { id: code.id })) === 1;
    const user = await tx.load(users, code.ownerId);
    if (!isFirstUse || (code.expiresAt ?? 0) <= tx.services.now() || user?.status !== 'ACTIVE')
      throw badCode();
    await audit(tx, user, { actorId: user.id });
    return startSession(tx, user, BY_PROVIDER);
  });
  return seenAsItsUser(context, session);
}
