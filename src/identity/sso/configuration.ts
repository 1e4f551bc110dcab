import { randomBytes } from 'node:crypto';
import {
  audit,
  BY_PROVIDER,
  credentials,
  endCredentialsWhere,
  ssoIdentities,
  tenants,
  unlinkIdentities,
  users,
  type Context,
  type TenantRow,
  type UserRow,
} from '../../access';
import { conflict, sealSecret } from '../../platform';
import { allOf, anyOf, matching, sql, TRUE, type NewRow } from '../../platform/db';
import { verbatim } from '../../words';
import { userByEmail } from '../accounts';
import { clientSecretOf, ssoProviders, type ProviderRow } from '../providers';
import { issuerOptionOf } from './issuer';

// What the operator does. Each needs the tenant's exclusive lock, which waits for the sign-ins
// that are being stored, and holds back those that come later.

export type Terms = Omit<NewRow<ProviderRow>, 'flowKey' | 'clientSecret'> & {
  clientSecret: string;
};

const TERMS = [
  'issuer',
  'clientId',
  'clientSecret',
  'isRequired',
  'trustsEmail',
  'trustsUsername',
  'appId',
  'hostedDomains',
] as const;

const VOUCHED_FOR = anyOf([
  matching({ kind: 'SSO_CODE' }),
  matching({ kind: 'SESSION', name: BY_PROVIDER }),
]);
const PASSWORD_SESSIONS = sql`kind = 'SESSION' AND name <> ${BY_PROVIDER}`;

/** Gives how many sign-ins with a password it ended. */
export async function setProvider(tx: Context, tenantId: string, terms: Terms): Promise<number> {
  const tenant = await tx.get(tenants, tenantId);
  const stored = await tx.store.first(ssoProviders, TRUE);
  const before = stored && { ...stored, clientSecret: clientSecretOf(tx.services, stored) };
  await tx.store.delete(ssoProviders, TRUE);
  await tx.store.insert(ssoProviders, {
    ...terms,
    clientSecret: sealSecret(tx.services.settings, ssoProviders, { tenantId }, terms.clientSecret),
    flowKey: randomBytes(32).toString('hex'),
  });
  const hasNewDomains =
    terms.hostedDomains !== null && terms.hostedDomains !== before?.hostedDomains;
  if (before?.issuer !== terms.issuer || hasNewDomains)
    await endCredentialsWhere(tx, VOUCHED_FOR, tenant);
  audit(tx, tenant, {
    reason: [
      `--issuer ${issuerOptionOf(terms)} --client-id ${terms.clientId}`,
      ...(terms.isRequired ? ['--require'] : []),
      ...(terms.trustsEmail ? ['--trust-email'] : []),
      ...(terms.trustsUsername ? ['--trust-username'] : []),
      ...(terms.hostedDomains ? [`--hosted-domain ${terms.hostedDomains}`] : []),
    ].join(' '),
    changedFields: before && TERMS.filter((name) => before[name] !== terms[name]),
  });
  if (!terms.isRequired) return 0;
  const working = sql`revokedAt IS NULL AND expiresAt > ${tx.services.now()}`;
  const ended = await tx.store.count(credentials, allOf([PASSWORD_SESSIONS, working]));
  await endCredentialsWhere(tx, anyOf([PASSWORD_SESSIONS, matching({ kind: 'RESET' })]), tenant);
  return ended;
}

export async function removeProvider(tx: Context, tenantId: string): Promise<void> {
  if ((await tx.store.delete(ssoProviders, TRUE)) === 0)
    throw conflict(verbatim('This tenant has no single sign-on.'));
  const tenant = await tx.get(tenants, tenantId);
  await forgetIdentities(tx, tenant);
  audit(tx, tenant);
}

export async function unlinkUser(tx: Context, email: string): Promise<string> {
  const user = await userByEmail(tx.store, email);
  if (!user)
    throw conflict(verbatim(`No user of this tenant has the address ${JSON.stringify(email)}.`));
  if ((await forgetIdentities(tx, user)) === 0)
    throw conflict(verbatim(`${user.email} is not linked to an identity.`));
  audit(tx, user);
  return user.email;
}

export async function unlinkEveryone(tx: Context, tenantId: string): Promise<number> {
  const linked = tx.store.valuesOf(ssoIdentities, 'userId', TRUE);
  for (const user of await tx.store.select(users, sql`id IN (${linked})`)) audit(tx, user);
  return forgetIdentities(tx, await tx.get(tenants, tenantId));
}

/** Of one user, or of all, with the sign-ins that they made. Gives how many there were. */
async function forgetIdentities(tx: Context, of: UserRow | TenantRow): Promise<number> {
  await endCredentialsWhere(
    tx,
    allOf(['slug' in of ? TRUE : matching({ ownerId: of.id }), VOUCHED_FOR]),
    of,
  );
  return unlinkIdentities(tx, of);
}
