import {
  assertTokenMay,
  authorizeManaging,
  credentials,
  futureEnd,
  issueServiceToken,
  isServiceAccount,
  serviceAccountBy,
  storedEnd,
  type Context,
  type CredentialRow,
  type UserRow,
} from '../../access';
import type { MutationCreateServiceTokenArgs } from '../../generated/resolvers';
import { asManaged } from '../../identity/credentials/managed-tokens';
import { cleanName } from '../../platform';
import { allOf, containing, matching } from '../../platform/db';
import { Connection, searchOf, type PageArguments } from '../../resources';

export async function createServiceToken(tx: Context, input: MutationCreateServiceTokenArgs) {
  const account = await serviceAccountBy(tx, input.userId, 'userId');
  const { token, apiToken } = await issueServiceToken(tx, account, {
    name: cleanName(tx.services.settings, input.name),
    permissions: [...new Set(input.permissions)],
    expiresAt: storedEnd(futureEnd(tx, input.expiresAt)),
  });
  return { token, apiToken: asManaged(tx, apiToken) };
}

export async function listServiceTokens(context: Context, account: UserRow, args: PageArguments) {
  if (!isServiceAccount(account)) return null;
  await authorizeManaging(context, account);
  assertTokenMay(context, 'UNLIMITED', 'manage tokens');
  const own = matching({ ownerId: account.id, kind: 'API_TOKEN', revokedAt: null });
  return new Connection<CredentialRow>(context, args, {
    table: credentials,
    ranges: [{ by: 'ownerId', where: allOf([own, containing(searchOf(context, args))]) }],
    shownAs: (token) => asManaged(context, token),
  });
}
