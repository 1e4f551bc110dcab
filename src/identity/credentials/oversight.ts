import {
  authorize,
  credentials,
  revokeCredential,
  users,
  workingCredentials,
  type Context,
} from '../../access';
import type { QueryCredentialsArgs } from '../../generated/resolvers';
import { DAY, notFound } from '../../platform';
import { allOf, containing, NEWEST_FIRST, sql, TRUE, type Sql } from '../../platform/db';
import { Connection, searchOf } from '../../resources';

// Seeing and ending the sign-ins and API tokens of a person.

/** What has not been used for this long is dormant. */
export const QUIET_DAYS = 90;

export const dormantTokens = (now: number): Sql =>
  sql`kind = 'API_TOKEN' AND COALESCE(lastUsedAt, createdAt) <= ${now - QUIET_DAYS * DAY}`;

export function listCredentials(context: Context, args: Partial<QueryCredentialsArgs>) {
  const now = context.services.now();
  const where = allOf([
    workingCredentials(args.userId ?? context.userId, now),
    args.kind ? sql`kind = ${args.kind === 'SIGN_IN' ? 'SESSION' : args.kind}` : TRUE,
    args.onlyDormant ? dormantTokens(now) : TRUE,
    containing(searchOf(context, args)),
  ]);
  return new Connection(context, args, {
    table: credentials,
    ranges: [{ by: 'ownerId', where }],
    order: NEWEST_FIRST,
  });
}

export async function revokeById(tx: Context, id: string): Promise<string> {
  const credential = await tx.store.first(credentials, { id, kind: ['SESSION', 'API_TOKEN'] });
  // MySQL takes an id with a space at its end for the same.
  if (credential?.id !== id) throw notFound('id');
  const { ownerId } = credential;
  if (ownerId !== tx.userId)
    await authorize(tx, 'USER_SUSPEND', { object: await tx.get(users, ownerId), group: null });
  await revokeCredential(tx, credential, { before: { ownerId }, after: { ownerId } });
  return id;
}
