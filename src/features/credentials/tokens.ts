import { hashToken, HOUR, newToken, type Context } from '../../context';
import {
  credentials,
  newId,
  users,
  type CredentialKind,
  type CredentialRow,
  type UserRow,
} from '../../db';

type Terms = Partial<
  Pick<CredentialRow, 'name' | 'issuerId' | 'expiresAt' | 'lastUsedAt' | 'limitsJson'>
>;

/** The token is given here once, and only its hash is stored. */
export async function issueCredential(
  tx: Context,
  kind: CredentialKind,
  ownerId: string,
  terms: Terms,
) {
  const token = newToken();
  const row = await tx.store.insert(credentials, {
    // Only an API token has an id that the API will look up.
    id: kind === 'API_TOKEN' ? newId(credentials) : newId(credentials, 'crd'),
    ...{ kind, ownerId, hash: hashToken(token), createdAt: tx.services.now() },
    ...{ name: '', issuerId: null, expiresAt: null, lastUsedAt: null, revokedAt: null },
    ...{ limitsJson: null, ...terms },
  });
  return { token, row };
}

/** `name` tells a sign-in that was not made with a password. */
export async function startSession(tx: Context, user: UserRow, name = '') {
  const now = tx.services.now();
  const expiresAt = now + tx.services.settings.SESSION_HOURS * HOUR;
  await tx.store.save(users, user, { lastActiveAt: now });
  const { token } = await issueCredential(tx, 'SESSION', user.id, {
    name,
    expiresAt,
    lastUsedAt: now,
  });
  return { token, expiresAt, user };
}

export async function endCredentials(
  tx: Context,
  ownerId: string,
  kinds: CredentialKind[],
): Promise<void> {
  await tx.store.delete(credentials, { ownerId, kind: kinds });
}

export const ALL_CREDENTIALS: CredentialKind[] = [
  'SESSION',
  'API_TOKEN',
  'INVITATION',
  'RESET',
  'SSO_CODE',
];
