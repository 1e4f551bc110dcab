import {
  ALL_CREDENTIALS,
  audit,
  endCredentials,
  endOtherCredentials,
  inTenant,
  storePassword,
  tenants,
  users,
  type Context,
} from '../../access';
import {
  checkAllowance,
  clientOf,
  HOUR,
  restoreAllowance,
  spendAllowance,
  type Allowance,
} from '../../platform';
import { mailLink, redeemLink, renewInvitation } from './links';
import { hashPassword } from './passwords';
import { failedSignIns, findAccount } from './sign-in';
import { withPassword } from './with-password';

export async function requestPasswordReset(
  context: Context,
  typed: { tenant: string; email: string },
): Promise<true> {
  const resets = { windowMs: HOUR, what: 'password resets' as const };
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
  const newHash = await hashPassword(context, input.newPassword, 'newPassword');
  const asked = { action: 'changePassword', field: 'currentPassword' };
  return withPassword(context, { ...asked, password: input.currentPassword }, async (tx, user) => {
    await storePassword(tx, user, newHash);
    await endOtherCredentials(tx, ['SESSION', 'RESET']);
    audit(tx, user, { changedFields: ['password'] });
    return true as const;
  });
}
