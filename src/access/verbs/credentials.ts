import type { Permission } from '../../generated/resolvers';
import { addressOf, badInput, DAY, deleteInSteps, hashToken, HOUR, newToken } from '../../platform';
import { allOf, matching, newId, sql, TRUE, type Sql } from '../../platform/db';
import { say } from '../../words';
import type { AuditDetails, AuditTarget } from '../audit';
import type { Context } from '../context';
import { openDoor, pruningStore } from '../door';
import { authorizeServiceToken } from '../laws/service-accounts';
import { assertTokenMay, type TokenLimits } from '../laws/token-limits';
import type { Services } from '../services';
import {
  BY_PROVIDER,
  credentials,
  passwords,
  scimTokens,
  ssoIdentities,
  type CredentialKind,
  type CredentialRow,
} from '../tables/credentials';
import { tenants, users, type TenantRow, type UserRow } from '../tables/people';
import { LASTING, storedEnd } from '../terms';
import { assertFactorPassed, type FactorProof } from './second-factors';

type Particulars = Partial<
  Pick<
    CredentialRow,
    'name' | 'issuerId' | 'expiresAt' | 'lastUsedAt' | 'clientAddress' | 'limitsJson'
  >
>;
type Holder = Pick<UserRow, 'id'>;

/** A credential of a person is a step of signing in, inviting or resetting, which has the event. */
const doorFor = (tx: Context, target: Holder, mayShareTenant = false) =>
  openDoor(tx, { target, event: { isStep: true }, mayShareTenant });

/** The token is given here once, and only its hash is stored. */
function newCredential(
  tx: Context,
  kind: CredentialKind,
  ownerId: string,
  particulars: Particulars,
) {
  // An invitation is another person's. Anything else could outlive the token that asked for it.
  if (tx.actor && kind !== 'INVITATION') assertTokenMay(tx, 'NONE', 'make another token');
  const token = newToken();
  const row = {
    // Only an API token has an id that the API will look up.
    id: kind === 'API_TOKEN' ? newId(credentials) : newId(credentials, 'crd'),
    ...{ kind, ownerId, hash: hashToken(token), createdAt: tx.services.now(), issuerLeftAt: null },
    ...{ name: '', issuerId: null, expiresAt: null, lastUsedAt: null, revokedAt: null },
    ...{ clientAddress: null, remindedAt: null, limitsJson: null, ...particulars },
  };
  return { token, row };
}

/** The one place where a sign-in is made. A user with a second factor needs a proof, or a provider. */
export async function startSession(
  tx: Context,
  user: UserRow,
  by?: FactorProof | typeof BY_PROVIDER,
) {
  if (by !== BY_PROVIDER) await assertFactorPassed(tx, user, by);
  const now = tx.services.now();
  const expiresAt = now + tx.services.settings.SESSION_HOURS * HOUR;
  const { token, row } = newCredential(tx, 'SESSION', user.id, {
    name: by === BY_PROVIDER ? by : '',
    expiresAt,
    lastUsedAt: now,
    clientAddress: addressOf(tx.request),
  });
  await tx.store.save(users, user, { lastActiveAt: now });
  await doorFor(tx, user, true).store.insert(credentials, row);
  return { token, expiresAt, user };
}

export async function issueApiToken(
  tx: Context,
  name: string,
  askedEnd: number | null,
  limits: TokenLimits,
) {
  const expiresAt = await withinLongestLife(tx, askedEnd);
  const { permissions, workspaceIds } = limits;
  const limitsJson = (permissions ?? workspaceIds) && JSON.stringify({ permissions, workspaceIds });
  const { token, row } = newCredential(tx, 'API_TOKEN', tx.userId, { name, expiresAt, limitsJson });
  const event = limitsJson
    ? { after: { tokenPermissions: permissions, tokenWorkspaceIds: workspaceIds } }
    : {};
  const { store } = openDoor(tx, { target: row, event, mayShareTenant: true });
  return { token, apiToken: await store.insert(credentials, row) };
}

/** It works only in the account's workspace, and ends with the actor's right to issue it. */
export async function issueServiceToken(
  tx: Context,
  account: UserRow,
  {
    name,
    permissions,
    expiresAt,
  }: { name: string; permissions: Permission[]; expiresAt: number | null },
) {
  const end = await authorizeServiceToken(tx, account, permissions);
  const workspaceIds = [account.serviceWorkspaceId ?? ''];
  const { token, row } = newCredential(tx, 'API_TOKEN', account.id, {
    ...{ name, issuerId: tx.userId, limitsJson: JSON.stringify({ permissions, workspaceIds }) },
    expiresAt: storedEnd(Math.min((await withinLongestLife(tx, expiresAt)) ?? LASTING, end)),
  });
  const event = {
    workspaceId: account.serviceWorkspaceId,
    after: { ownerId: account.id, tokenPermissions: permissions, tokenWorkspaceIds: workspaceIds },
  };
  const { store } = openDoor(tx, { target: row, event, mayShareTenant: true });
  return { token, apiToken: await store.insert(credentials, row) };
}

async function withinLongestLife(tx: Context, askedEnd: number | null): Promise<number | null> {
  const { maxTokenDays } = await tx.get(tenants, tx.principal.tenantId);
  if (maxTokenDays === null) return askedEnd;
  const latest = tx.services.now() + maxTokenDays * DAY;
  if (askedEnd !== null && askedEnd > latest)
    throw badInput('expiresAt', say('PAST_TOKEN_LIMIT', { days: maxTokenDays }));
  return askedEnd ?? latest;
}

/** Ends the user's earlier link of this kind. The new one works once `mintLink` has given it a token. */
export async function issueLink(
  tx: Context,
  kind: 'INVITATION' | 'RESET',
  user: Holder,
  particulars: Pick<CredentialRow, 'issuerId' | 'expiresAt'>,
): Promise<CredentialRow> {
  const { row } = newCredential(tx, kind, user.id, particulars);
  const { store } = doorFor(tx, user, true);
  await store.delete(credentials, { ownerId: user.id, kind });
  return store.insert(credentials, row);
}

/** For the moment at which the link is mailed, so that the outbox never holds its token. */
export async function mintLink(tx: Context, link: CredentialRow): Promise<string> {
  const token = newToken();
  const { store } = openDoor(tx, { target: null, event: null, mayShareTenant: true });
  await store.save(credentials, link, { hash: hashToken(token) });
  return token;
}

/** The code that a browser exchanges for a sign-in. The exchange has the event. */
export async function issueSignOnCode(
  tx: Context,
  user: Holder,
  expiresAt: number,
): Promise<string> {
  const { token, row } = newCredential(tx, 'SSO_CODE', user.id, { expiresAt });
  await openDoor(tx, { target: null, event: null, mayShareTenant: true }).store.insert(
    credentials,
    row,
  );
  return token;
}

/** Of two uses at once, one gets true. */
export async function useUpCode(tx: Context, { id, ownerId }: CredentialRow): Promise<boolean> {
  return (await doorFor(tx, { id: ownerId }, true).store.delete(credentials, { id })) === 1;
}

/** The event is about an API token itself, and about the user of a sign-in. */
export function revokeCredential(
  tx: Context,
  credential: CredentialRow,
  event: AuditDetails = {},
): Promise<CredentialRow> {
  const target = credential.kind === 'API_TOKEN' ? credential : { id: credential.ownerId };
  const revokedAt = credential.revokedAt ?? tx.services.now();
  return openDoor(tx, {
    target,
    event,
    byServiceToo: credential.id === tx.caller?.credentialId,
  }).store.save(credentials, credential, { revokedAt });
}

/** The sign-ins and API tokens that work, or will once their user is resumed. */
export const workingCredentials = (ownerId: string, now: number): Sql =>
  allOf([
    matching({ ownerId, kind: ['SESSION', 'API_TOKEN'], revokedAt: null }),
    sql`expiresAt IS NULL OR expiresAt > ${now}`,
  ]);

/** All of a user's sign-ins and API tokens but the caller's present one. Gives how many they were. */
export async function revokeOtherCredentials(tx: Context, user: UserRow): Promise<number> {
  const now = tx.services.now();
  const { store } = openDoor(tx, { target: user, event: {}, forServiceToo: true });
  await store.delete(credentials, { ownerId: user.id, kind: 'SSO_CODE' });
  const others = allOf([workingCredentials(user.id, now), isNotCurrent(tx)]);
  return store.update(credentials, others, { revokedAt: now });
}

const isNotCurrent = ({ caller }: Context) => sql`id <> ${caller?.credentialId ?? ''}`;

/** Ends the caller's credentials of these kinds, but for their present one. */
export async function endOtherCredentials(tx: Context, kind: CredentialKind[]): Promise<void> {
  const own = matching({ ownerId: tx.userId, kind });
  await endCredentialsWhere(tx, allOf([own, isNotCurrent(tx)]), { id: tx.userId });
}

export const ALL_CREDENTIALS: CredentialKind[] = [
  'SESSION',
  'API_TOKEN',
  'INVITATION',
  'RESET',
  'SSO_CODE',
];

export async function endCredentials(
  tx: Context,
  user: Holder,
  kinds: CredentialKind[],
): Promise<void> {
  await endCredentialsWhere(tx, matching({ ownerId: user.id, kind: kinds }), user);
}

export function endCredentialsWhere(tx: Context, which: Sql, target: AuditTarget): Promise<number> {
  const door = openDoor(tx, { target, event: { isStep: true }, forServiceToo: true });
  return door.store.delete(credentials, which);
}

/** Null leaves the user without one. */
export async function storePassword(tx: Context, user: Holder, hash: string | null): Promise<void> {
  const { store } = doorFor(tx, user);
  await store.delete(passwords, { userId: user.id });
  if (hash !== null) await store.insert(passwords, { userId: user.id, hash });
}

export async function linkIdentity(
  tx: Context,
  user: Holder,
  identity: { issuer: string; identityHash: string },
  reason: string,
): Promise<void> {
  const event = { ownAction: 'linkIdentity', actorId: user.id, reason };
  await openDoor(tx, { target: user, event }).store.insert(ssoIdentities, {
    userId: user.id,
    ...identity,
  });
}

/** Of a user, or of everyone in a tenant. Gives how many there were. */
export function unlinkIdentities(tx: Context, of: UserRow | TenantRow): Promise<number> {
  return doorFor(tx, of).store.delete(ssoIdentities, 'slug' in of ? TRUE : { userId: of.id });
}

/** Ends the token of the tenant's directory. Gives whether it had one. */
export async function endScimToken(tx: Context, tenant: TenantRow): Promise<boolean> {
  return (await openDoor(tx, { target: tenant, event: {} }).store.delete(scimTokens, TRUE)) > 0;
}

export async function issueScimToken(tx: Context, tenant: TenantRow): Promise<string> {
  const token = newToken();
  await endScimToken(tx, tenant);
  await doorFor(tx, tenant).store.insert(scimTokens, { hash: hashToken(token) });
  return token;
}

/** Deletes those that ended before `cutoff`, in every tenant. */
export async function pruneCredentials({ database, now }: Services, cutoff: number): Promise<void> {
  const outdated = [
    // An invitation stays while its user is invited, so that they can ask for a new link.
    sql`expiresAt < ${cutoff} AND kind <> 'INVITATION'`,
    sql`revokedAt < ${cutoff}`,
    sql`expiresAt < ${now()} AND kind = 'SSO_CODE'`,
  ];
  for (const condition of outdated)
    await deleteInSteps(database, credentials, condition, pruningStore);
}
