import {
  activateUser,
  audit,
  Context,
  credentials,
  inTenant,
  issueSignOnCode,
  linkIdentity,
  ssoIdentities,
  users,
  type UserRow,
} from '../../access';
import { ApiError, hashToken, MINUTE, spendAllowance } from '../../platform';
import type { Lock } from '../../platform/db';
import { inEnglish } from '../../words';
import { UNNAMED } from '../accounts';
import { userOfLink } from '../credentials/links';
import { ssoProviders, type ProviderRow } from '../providers';
import { directoryEntries } from '../scim/table';
import { CODE_LIFETIME } from './codes';
import { nameIn, vouchedAddress, type Profile } from './profile';
import type { Identity } from './provider';
import { REFUSALS, type Refusal } from './refusals';

export type Admission = { code: string; userId: string } | { refusal: Refusal; userId?: string };

type Verdict = { user: UserRow; isLinked: boolean } | { user?: UserRow; refusal: Refusal };

/** Finds the user whom the provider has signed in, and gives them a code or a refusal. */
export async function admit(
  context: Context,
  provider: ProviderRow,
  identity: Identity,
): Promise<Admission> {
  const { tenantId, flowKey } = provider;
  const identityHash = hashToken(JSON.stringify([identity.issuer, identity.subject]));
  const isKnown = await (
    await Context.reading(context, tenantId)
  ).store.count(ssoIdentities, { identityHash });
  const profiles = isKnown ? [] : await identity.profiles();

  const attempt = async (lock: Lock): Promise<Admission> =>
    (await inTenant(context, tenantId, { action: 'finishSingleSignOn', lock }, async (tx) => {
      if (!(await tx.store.count(ssoProviders, { flowKey })))
        return { refusal: 'EXPIRED' as const };
      const verdict = await judge(tx, identityHash, vouchedAddress(provider, profiles));
      if ('refusal' in verdict) {
        if (verdict.user) await auditRefusal(tx, verdict.user, verdict.refusal);
        return { refusal: verdict.refusal, userId: verdict.user?.id };
      }
      const { user, isLinked } = verdict;
      // Only a first sign-in changes a user, and so has to hold the tenant alone.
      if (lock === 'shared' && (!isLinked || user.status === 'INVITED')) return null;
      if (!isLinked) {
        const reason = `${identity.issuer} ${identity.subject}`.slice(0, 1200);
        await linkIdentity(tx, user, { issuer: provider.issuer, identityHash }, reason);
      }
      if (user.status === 'INVITED') await activate(tx, user, profiles);
      return {
        code: await issueSignOnCode(tx, user, tx.services.now() + CODE_LIFETIME),
        userId: user.id,
      };
    })) ?? attempt('exclusive');
  return attempt('shared');
}

async function judge(tx: Context, identityHash: string, email: string | null): Promise<Verdict> {
  const link = await tx.store.first(ssoIdentities, { identityHash });
  if (!link && email === null) return { refusal: 'UNVERIFIED_EMAIL' };
  const user = await tx.store.first(users, link ? { id: link.userId } : { email: email ?? '' });
  if (!user || user.status === 'DISABLED') return { user, refusal: 'NO_ACCOUNT' };
  if (!link && (await tx.store.count(ssoIdentities, { userId: user.id })))
    return { user, refusal: 'OTHER_IDENTITY' };
  if (user.status === 'SUSPENDED') return { user, refusal: 'SUSPENDED' };
  if (user.status === 'INVITED' && !(await hasWorkingInvitation(tx, user)))
    return { user, refusal: 'INVITATION_ENDED' };
  return { user, isLinked: link !== undefined };
}

async function hasWorkingInvitation(tx: Context, { id }: UserRow): Promise<boolean> {
  const link = await tx.store.first(credentials, { ownerId: id, kind: 'INVITATION' });
  if (!link) return false;
  // A directory adds people long before they come, and says so itself when they have left.
  const isByDirectory =
    link.issuerId === null &&
    (await tx.store.count(directoryEntries, { userId: id, isDeleted: 0 }));
  return (await userOfLink(tx, isByDirectory ? { ...link, expiresAt: Infinity } : link)) !== null;
}

async function activate(tx: Context, invited: UserRow, profiles: Profile[]): Promise<void> {
  const name = (invited.name === UNNAMED && nameIn(tx.services.settings, profiles)) || invited.name;
  await activateUser(tx, invited, name, {
    ownAction: 'acceptInvitation',
    reason: inEnglish('BY_SSO'),
    changedFields: name === invited.name ? [] : ['name'],
  });
}

/** Only so often, or someone who is shut out could fill the audit log. */
async function auditRefusal(tx: Context, user: UserRow, refusal: Refusal): Promise<void> {
  try {
    await spendAllowance(tx, {
      limit: 'MAX_FAILED_SIGN_INS',
      windowMs: 15 * MINUTE,
      what: 'failed sign-ins',
      of: [user.id, refusal],
    });
  } catch (error) {
    if (error instanceof ApiError) return;
    throw error;
  }
  audit(tx, user, { outcome: 'DENIED', reason: REFUSALS[refusal] });
}
