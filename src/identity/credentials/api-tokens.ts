import {
  credentials,
  futureEnd,
  issueApiToken,
  revokeCredential,
  storedEnd,
  type Context,
  type TokenLimits,
} from '../../access';
import { badInput, cleanName } from '../../platform';
import { say } from '../../words';

const MAX_WORKSPACES = 100;

const distinct = <Item>(items: Item[] | null | undefined) => (items ? [...new Set(items)] : null);

export function createApiToken(
  tx: Context,
  input: { name: string; expiresAt?: number | null } & Partial<TokenLimits>,
) {
  const expiresAt = storedEnd(futureEnd(tx, input.expiresAt));
  const name = cleanName(tx.services.settings, input.name);
  const [permissions, workspaceIds] = [distinct(input.permissions), distinct(input.workspaceIds)];
  if (workspaceIds && workspaceIds.length > MAX_WORKSPACES)
    throw badInput('workspaceIds', say('TOO_MANY', { max: MAX_WORKSPACES }));
  return issueApiToken(tx, name, expiresAt, { permissions, workspaceIds });
}

export async function logout(tx: Context): Promise<true> {
  const credential = await tx.store.first(credentials, { id: tx.caller?.credentialId ?? '' });
  if (credential) await revokeCredential(tx, credential);
  return true;
}
