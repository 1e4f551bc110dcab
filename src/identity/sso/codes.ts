import {
  audit,
  BY_PROVIDER,
  credentials,
  inTenant,
  startSession,
  users,
  useUpCode,
  type Context,
} from '../../access';
import { hashToken, MINUTE, trimMarks, unauthenticated } from '../../platform';
import { Store } from '../../platform/db';
import { seenAsItsUser } from '../credentials/sign-in';

export const CODE_LIFETIME = MINUTE;

const badCode = () => unauthenticated('SSO_CODE_USED');

export async function finishSingleSignOn(context: Context, typed: string) {
  const code = await Store.acrossTenants(context.executor).first(credentials, {
    kind: 'SSO_CODE',
    hash: hashToken(trimMarks(typed)),
  });
  if (!code) throw badCode();
  const purpose = { action: 'finishSingleSignOn', lock: 'shared' } as const;
  const session = await inTenant(context, code.tenantId, purpose, async (tx) => {
    const isFirstUse = await useUpCode(tx, code);
    const user = await tx.load(users, code.ownerId);
    if (!isFirstUse || (code.expiresAt ?? 0) <= tx.services.now() || user?.status !== 'ACTIVE')
      throw badCode();
    audit(tx, user, { actorId: user.id });
    return startSession(tx, user, BY_PROVIDER);
  });
  return seenAsItsUser(context, session);
}
