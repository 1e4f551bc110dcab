import { audit, badInput, Forbidden, type Context } from '../../context';
import { credentials, users, type CredentialRow } from '../../db';
import { cleanName } from '../../input/text';
import { issueCredential } from './tokens';

/** Refuses an API token, so that a leaked one cannot outlive its revocation. */
export function sessionIdOf({ caller, principal }: Context, what: string): string {
  if (caller?.kind === 'SESSION') return caller.credentialId;
  throw new Forbidden(`An API token cannot ${what}. Sign in with a password.`, 'TENANT_ACCESS', {
    actor: principal,
    target: null,
    workspaceId: null,
  });
}

export async function createApiToken(
  tx: Context,
  input: { name: string; expiresAt?: number | null },
) {
  sessionIdOf(tx, 'make another token');
  const { expiresAt = null } = input;
  if (expiresAt !== null && expiresAt <= tx.services.now())
    throw badInput('expiresAt', 'must be in the future.');
  const name = cleanName(tx.services.settings, input.name);
  const { token, row } = await issueCredential(tx, 'API_TOKEN', tx.userId, { name, expiresAt });
  await audit(tx, row);
  return { token, apiToken: row };
}

export async function revokeApiToken(tx: Context, id: string): Promise<CredentialRow> {
  const token = await tx.get(credentials, id);
  await audit(tx, token);
  return tx.store.save(credentials, token, { revokedAt: token.revokedAt ?? tx.services.now() });
}

export async function logout(tx: Context): Promise<true> {
  const id = tx.caller?.credentialId ?? '';
  await tx.store.update(credentials, { id }, { revokedAt: tx.services.now() });
  await audit(tx, (await tx.load(credentials, id)) ?? (await tx.get(users, tx.userId)));
  return true;
}
