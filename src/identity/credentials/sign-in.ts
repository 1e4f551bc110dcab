import {
  activateUser,
  audit,
  Context,
  hasSecondFactor,
  inTenant,
  plainCode,
  readCaller,
  startSession,
  storePassword,
  tenants,
  users,
  type UserRow,
} from '../../access';
import {
  checkAllowance,
  cleanName,
  clientOf,
  formerFormOf,
  hashToken,
  MINUTE,
  normalizeEmail,
  normalizeSlug,
  restoreAllowance,
  spendAllowance,
  unauthenticated,
  type Allowance,
} from '../../platform';
import { Store } from '../../platform/db';
import { filled, inEnglish } from '../../words';
import { userByEmail } from '../accounts';
import { passwordsAreOff, requiresSingleSignOn } from '../providers';
import { tryCode } from './factor-codes';
import { redeemLink } from './links';
import { hashPassword, storedHashOf, verifyPassword } from './passwords';

interface Account {
  tenant: string;
  email: string;
}

/** So that no other way of typing an address gives more guesses. */
const comparable = (email: string) => normalizeEmail(email) ?? formerFormOf(email) ?? '';

/** It runs the same statements whether or not the account exists. */
export async function findAccount(context: Context, typed: Account) {
  const slug = normalizeSlug(typed.tenant);
  const tenantId = (await Store.acrossTenants(context.executor).first(tenants, { slug }))?.id ?? '';
  const { store } = await Context.reading(context, tenantId);
  const userId = (await userByEmail(store, typed.email))?.id ?? '';
  return {
    slug,
    email: comparable(typed.email),
    tenantId,
    userId,
    passwordHash: await storedHashOf(store, userId),
  };
}

/** The first is for this client alone, so that one stranger cannot lock an account. */
export function failedSignIns(
  context: Context,
  slug: string,
  address: string,
): [Allowance, Allowance] {
  const email = comparable(address);
  const shared = { windowMs: 15 * MINUTE, what: 'failed sign-ins' } as const;
  return [
    { ...shared, limit: 'MAX_FAILED_SIGN_INS', of: [slug, email, clientOf(context)] },
    { ...shared, limit: 'MAX_FAILED_SIGN_INS_TOTAL', of: [slug, email] },
  ];
}

/** Whichever accounts they were for, since each costs a password hash. */
function failuresOfClient(context: Context): Allowance {
  const of = [clientOf(context)];
  return {
    limit: 'MAX_FAILED_SIGN_INS_CLIENT',
    windowMs: 15 * MINUTE,
    what: 'failed sign-ins',
    of,
  };
}

export async function login(
  context: Context,
  { password, code, ...typed }: Account & { password: string; code?: string | null },
) {
  const { slug, email, tenantId, userId, passwordHash } = await findAccount(context, typed);
  const ofAccount = failedSignIns(context, slug, email);
  const allowances = [...ofAccount, failuresOfClient(context)];
  for (const allowance of allowances) await checkAllowance(context, allowance);
  const matched = await verifyPassword(context, passwordHash, password);

  const outcome = await inTenant(
    context,
    tenantId,
    { action: 'login', lock: 'shared' },
    async (tx) => {
      // Again, and locked: guesses sent at once all passed the check above.
      for (const allowance of allowances) await checkAllowance(tx, allowance);
      const user = await tx.store.first(users, { id: userId });
      // Where passwords are off, not even the answer tells whether one was right.
      const isOff = await requiresSingleSignOn(tx);
      const isCorrect =
        (await storedHashOf(tx.store, userId)) === passwordHash && matched && !isOff;
      if (isCorrect && user?.status === 'ACTIVE') {
        // Without a code there is no proof, and `startSession` asks for one.
        const proof =
          hasSecondFactor(user) && code && plainCode(code)
            ? await tryCode(tx, user, code)
            : undefined;
        if (proof === null)
          return unauthenticated(filled('WRONG_CODE', { argument: 'code' }), {
            reason: 'WRONG_CODE',
            field: 'code',
          });
        await restoreAllowance(tx, ofAccount[0]);
        audit(tx, user, {
          actorId: user.id,
          reason: proof?.isRecovery ? inEnglish('WITH_RECOVERY_CODE') : null,
        });
        return startSession(tx, user, proof);
      }
      for (const allowance of allowances) await spendAllowance(tx, allowance);
      const isSuspended = isCorrect && user?.status === 'SUSPENDED';
      const reason = isOff ? inEnglish('TRIED_WITHOUT_SSO') : inEnglish('TRIED_WRONG_PASSWORD');
      if (user)
        audit(tx, user, {
          outcome: 'DENIED',
          reason: isSuspended ? inEnglish('TRIED_WHILE_SUSPENDED') : reason,
        });
      if (isOff) return passwordsAreOff('UNAUTHENTICATED');
      return isSuspended
        ? unauthenticated('ACCOUNT_SUSPENDED', {
            reason: 'SUSPENDED',
          })
        : unauthenticated('WRONG_SIGN_IN');
    },
  );
  if (outcome instanceof Error) throw outcome;
  return seenAsItsUser(context, outcome);
}

export async function acceptInvitation(
  context: Context,
  input: { token: string; name: string; password: string },
) {
  const { settings } = context.services;
  const name = cleanName(settings, input.name);
  const session = await redeemLink(context, 'INVITATION', input.token, {
    action: 'acceptInvitation',
    prepare: () => hashPassword(context, input.password),
    async apply(tx, invited, passwordHash) {
      const user = await activateUser(tx, invited, name, { changedFields: ['name', 'password'] });
      await storePassword(tx, user, passwordHash);
      return startSession(tx, user);
    },
  });
  return seenAsItsUser(context, session);
}

export async function seenAsItsUser<Session extends { token: string; user: UserRow }>(
  context: Context,
  session: Session,
) {
  const { token, user } = session;
  context.actAs(await readCaller(context.services, context.executor, hashToken(token)));
  const mustSetUpSecondFactor = context.caller?.mustSetUpFactor ?? false;
  // Such a sign-in is still told whose it is: the user's own fields show, and nothing below them.
  const principal = mustSetUpSecondFactor ? await context.principalOf(user.id) : null;
  if (principal) context.former = { result: user, objectBefore: user, principal };
  return { ...session, mustSetUpSecondFactor };
}
