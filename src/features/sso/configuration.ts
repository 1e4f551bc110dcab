import { randomBytes } from 'node:crypto';
import { audit, conflict, type Context } from '../../context';
import {
  allOf,
  anyOf,
  credentials,
  matching,
  sql,
  tenants,
  TRUE,
  users,
  type NewRow,
  type Sql,
} from '../../db';
import { userByEmail } from '../users/by-email';
import { BY_PROVIDER } from './codes';
import { ssoIdentities, ssoProviders, type ProviderRow } from './table';

// What the operator does. Each needs the tenant's exclusive lock, which waits for the sign-ins
// that are being stored, and holds back those that come later.

export type Terms = Omit<NewRow<ProviderRow>, 'flowKey'>;

const TERMS = ['issuer', 'clientId', 'clientSecret', 'isRequired', 'trustsEmail'] as const;

const VOUCHED_FOR = anyOf([
  matching({ kind: 'SSO_CODE' }),
  matching({ kind: 'SESSION', name: BY_PROVIDER }),
]);
const PASSWORD_SESSIONS = sql`kind = 'SESSION' AND name <> ${BY_PROVIDER}`;

/** Gives how many sign-ins with a password it ended. */
export async function setProvider(tx: Context, tenantId: string, terms: Terms): Promise<number> {
  const tenant = await tx.get(tenants, tenantId);
  const before = await tx.store.first(ssoProviders, TRUE);
  await tx.store.delete(ssoProviders, TRUE);
  await tx.store.insert(ssoProviders, { ...terms, flowKey: randomBytes(32).toString('hex') });
  if (before?.issuer !== terms.issuer) await tx.store.delete(credentials, VOUCHED_FOR);
  await audit(tx, tenant, {
    reason: [
      `--issuer ${terms.issuer} --client-id ${terms.clientId}`,
      ...(terms.isRequired ? ['--require'] : []),
      ...(terms.trustsEmail ? ['--trust-email'] : []),
    ].join(' '),
    changedFields: before && TERMS.filter((name) => before[name] !== terms[name]),
  });
  if (!terms.isRequired) return 0;
  const working = sql`revokedAt IS NULL AND expiresAt > ${tx.services.now()}`;
  const ended = await tx.store.count(credentials, allOf([PASSWORD_SESSIONS, working]));
  await tx.store.delete(credentials, anyOf([PASSWORD_SESSIONS, matching({ kind: 'RESET' })]));
  return ended;
}

export async function removeProvider(tx: Context, tenantId: string): Promise<void> {
  if ((await tx.store.delete(ssoProviders, TRUE)) === 0)
    throw conflict('This tenant has no single sign-on.');
  await forgetIdentities(tx);
  await audit(tx, await tx.get(tenants, tenantId));
}

export async function unlinkUser(tx: Context, email: string): Promise<string> {
  const user = await userByEmail(tx.store, email);
  if (!user) throw conflict(`No user of this tenant has the address ${JSON.stringify(email)}.`);
  if ((await forgetIdentities(tx, user.id)) === 0)
    throw conflict(`${user.email} is not linked to an identity.`);
  await audit(tx, user);
  return user.email;
}

export async function unlinkEveryone(tx: Context): Promise<number> {
  const linked = tx.store.valuesOf(ssoIdentities, 'userId', TRUE);
  for (const user of await tx.store.select(users, sql`id IN (${linked})`)) await audit(tx, user);
  return forgetIdentities(tx);
}

/** Of one user, or of all, with the sign-ins that they made. Gives how many there were. */
async function forgetIdentities(tx: Context, userId?: string): Promise<number> {
  const of = (column: string): Sql => (userId ? matching({ [column]: userId }) : TRUE);
  await tx.store.delete(credentials, allOf([of('ownerId'), VOUCHED_FOR]));
  return tx.store.delete(ssoIdentities, of('userId'));
}
