import {
  audit,
  badInput,
  Forbidden,
  refuseLimitedToken,
  type Context,
  type TokenLimits,
} from '../../context';
import { credentials, users, type CredentialRow } from '../../db';
import { cleanName } from '../../input/text';
import { issueCredential } from './tokens';

/** Refuses an API token, so that a leaked one cannot outlive its revocation. */
export function sessionIdOf({ caller, principal }: Context, what: string): string {
  if (caller?.kind === 'SESSION') return caller.credentialId;
  throw new Forbidden(`An API token cannot ${what}. Sign in to do that.`, 'TENANT_ACCESS', {
    actor: principal,
    target: null,
    workspaceId: null,
  });
}

const MAX_WORKSPACES = 100;

const distinct = <Item>(items: Item[] | null | undefined) => (items ? [...new Set(items)] : null);

export async function createApiToken(
  tx: Context,
  input: { name: string; expiresAt?: number | null } & Partial<TokenLimits>,
) {
  sessionIdOf(tx, 'make another token');
  const { expiresAt = null } = input;
  if (expiresAt !== null && expiresAt <= tx.services.now())
    throw badInput('expiresAt', 'must be in the future.');
  const name = cleanName(tx.services.settings, input.name);
  const [permissions, workspaceIds] = [distinct(input.permissions), distinct(input.workspaceIds)];
  if (workspaceIds && workspaceIds.length > MAX_WORKSPACES)
    throw badInput('workspaceIds', `must be ${MAX_WORKSPACES} at most.`);
  const hasLimits = permissions !== null || workspaceIds !== null;
  const limitsJson = hasLimits ? JSON.stringify({ permissions, workspaceIds }) : null;
  const terms = { name, expiresAt, limitsJson };
  const { token, row } = await issueCredential(tx, 'API_TOKEN', tx.userId, terms);
  const after = { tokenPermissions: permissions, tokenWorkspaceIds: workspaceIds };
  await audit(tx, row, hasLimits ? { after } : {});
  return { token, apiToken: row };
}

export async function revokeApiToken(tx: Context, id: string): Promise<CredentialRow> {
  refuseLimitedToken(tx, 'manage tokens');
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
