import {
  ALL_CREDENTIALS,
  asBearer,
  audit,
  endCredentials,
  endCredentialsWhere,
  inTenant,
  storePassword,
  tenants,
  users,
  type Context,
} from '../../access';
import {
  badInput,
  checkAllowance,
  clientOf,
  HOUR,
  restoreAllowance,
  spendAllowance,
  type Allowance,
} from '../../platform';
import { allOf, matching, sql } from '../../platform/db';
import { assertPasswordsAreOn } from '../providers';
import { mailLink, redeemLink, renewInvitation } from './links';
import { hashPassword, storedHashOf, verifyPassword } from './passwords';
import { failedSignIns, findAccount } from './sign-in';

export async function requestPasswordReset(
  context: Context,
  typed: { tenant: string; email: string },
): Promise<true> {
  const resets = { windowMs: HOUR, what: 'password resets' };
  const ofClient: Allowance = { ...resets, limit: 'MAX_RESETS_CLIENT', of: [clientOf(context)] };
  // Also ahead of the transaction, so that a client past its limit takes no turn of the tenant's.
  await checkAllowance(context, ofClient);
  const { slug, email, tenantId, userId } = await findAccount(context, typed);
  await inTenant(
    context,
    tenantId,
    { action: 'requestPasswordReset', lock: 'shared' },
    async (tx) => {
      await spendAllowance(tx, { ...resets, limit: 'MAX_RESETS', of: [slug, email] });
      await spendAllowance(tx, ofClient);
      const user = await tx.store.first(users, { id: userId });
      if (user?.status === 'ACTIVE') await mailLink(tx, 'RESET', user);
      else if (!user || !(await renewInvitation(tx, user))) return;
      audit(tx, user);
    },
  );
  return true;
}

export function resetPassword(
  context: Context,
  { token, password }: { token: string; password: string },
): Promise<true> {
  return redeemLink(context, 'RESET', token, {
    action: 'resetPassword',
    prepare: () => hashPassword(context, password),
    async apply(tx, user, passwordHash) {
      await storePassword(tx, user, passwordHash);
      await endCredentials(tx, user, ALL_CREDENTIALS);
      // Whoever forgot a password has often used up their guesses first.
      const { slug } = await tx.get(tenants, user.tenantId);
      for (const allowance of failedSignIns(tx, slug, user.email))
        await restoreAllowance(tx, allowance);
      audit(tx, user, { actorId: user.id, changedFields: ['password'] });
      return true as const;
    },
  });
}

export async function changePassword(
  context: Context,
  input: { currentPassword: string; newPassword: string },
): Promise<true> {
  const sessionId = context.caller?.credentialId ?? '';
  const user = await context.get(users, context.userId);
  const { slug } = await context.get(tenants, user.tenantId);
  // Else a stolen token could be used to guess the password without limit.
  const allowances = failedSignIns(context, slug, user.email);
  for (const allowance of allowances) await checkAllowance(context, allowance);
  const newHash = await hashPassword(context, input.newPassword, 'newPassword');
  const currentHash = await storedHashOf(context.store, user.id);
  const matched = await verifyPassword(context, currentHash, input.currentPassword);

  const changed = await asBearer(
    context,
    { action: 'changePassword', lock: 'exclusive' },
    async (tx) => {
      await assertPasswordsAreOn(tx);
      for (const allowance of allowances) await checkAllowance(tx, allowance);
      if ((await storedHashOf(tx.store, tx.userId)) !== currentHash || !matched) {
        for (const allowance of allowances) await spendAllowance(tx, allowance);
        audit(tx, user, { outcome: 'DENIED', reason: 'Wrong password' });
        return false;
      }
      await storePassword(tx, user, newHash);
      await endCredentialsWhere(
        tx,
        allOf([
          matching({ ownerId: user.id, kind: ['SESSION', 'RESET'] }),
          sql`id <> ${sessionId}`,
        ]),
        user,
      );
      audit(tx, user, { changedFields: ['password'] });
      return true;
    },
  );
  if (!changed) throw badInput('currentPassword', 'is wrong.');
  return true;
}
