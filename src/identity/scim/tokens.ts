import { Context, inTenant, scimTokens } from '../../access';
import { hashToken } from '../../platform';
import { Store } from '../../platform/db';
import { ScimError } from './errors';

/** A request of a tenant's directory. */
export interface Directory {
  tenantId: string;
  /** For reading, within the tenant. */
  context: Context;
  /** A transaction that holds the tenant alone, as every change of a user's state does. */
  change<Result>(work: (tx: Context) => Promise<Result>): Promise<Result>;
}

const noToken = () =>
  new ScimError(401, 'Send the token of "permatrix scim token" as "Authorization: Bearer TOKEN".');

export async function directoryOf(context: Context, authorization = ''): Promise<Directory> {
  const token = /^Bearer\s+(\S+)$/i.exec(authorization.trim())?.[1];
  if (token === undefined) throw noToken();
  const hash = hashToken(token);
  const found = await Store.acrossTenants(context.executor).first(scimTokens, { hash });
  if (!found) throw noToken();
  const { tenantId } = found;
  return {
    tenantId,
    context: await Context.reading(context, tenantId),
    change: (work) =>
      inTenant(context, tenantId, { action: 'updateUser', lock: 'exclusive' }, async (tx) => {
        // Again under the lock, so that no write commits once its token has ended.
        if (!(await tx.store.count(scimTokens, { hash }))) throw noToken();
        return work(tx);
      }),
  };
}
