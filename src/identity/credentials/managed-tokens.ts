import {
  authorizeManaging,
  credentials,
  isServiceAccount,
  revokeCredential,
  users,
  type Context,
  type CredentialRow,
} from '../../access';
import { notFound } from '../../platform';

/** An `ApiToken` shows only to its `ownerId`. For a service account's, that is whoever may manage it. */
export const asManaged = (context: Context, token: CredentialRow): CredentialRow => ({
  ...token,
  ownerId: context.userId,
});

/** One of the caller's own, or of a service account that they manage. Another person's is not found. */
export async function revokeApiToken(tx: Context, id: string): Promise<CredentialRow> {
  const token = await tx.get(credentials, id);
  if (token.ownerId !== tx.userId) {
    const holder = await tx.get(users, token.ownerId);
    if (!isServiceAccount(holder)) throw notFound('id');
    await authorizeManaging(tx, holder);
  }
  return asManaged(tx, await revokeCredential(tx, token));
}
