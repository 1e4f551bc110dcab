import type { Context, Services } from '../access';
import { ApiError, openSecret } from '../platform';
import { defineTable, FLAG, LINE, optional, SECRET, WORD, type RowOf } from '../platform/db';

/** A tenant's one OpenID Connect provider. No resolver reads this table. */
export const ssoProviders = defineTable({
  name: 'sso_providers',
  columns: {
    tenantId: WORD,
    issuer: LINE,
    clientId: LINE,
    clientSecret: SECRET,
    isRequired: FLAG,
    trustsEmail: FLAG,
    trustsUsername: optional(FLAG),
    /** Entra publishes an application's own signing key only where discovery names it. */
    appId: optional(WORD),
    /** What the claim `hd` must be one of, with commas between them. */
    hostedDomains: optional(LINE),
    /** Signs the sign-ins under way. Each change of this row makes a new one, which ends them. */
    flowKey: WORD,
  },
  listedBy: ['tenantId'],
});

export type ProviderRow = RowOf<typeof ssoProviders>;

export const clientSecretOf = ({ settings }: Services, provider: ProviderRow) =>
  openSecret(settings, ssoProviders, provider, provider.clientSecret);

/** It stays true or false until the end of a transaction that holds the tenant's lock. */
export async function requiresSingleSignOn({ store }: Context): Promise<boolean> {
  return (await store.count(ssoProviders, { isRequired: 1 })) > 0;
}

export const passwordsAreOff = (code: 'UNAUTHENTICATED' | 'CONFLICT') =>
  new ApiError(code, 'SSO_REQUIRED', {
    reason: 'SSO_REQUIRED',
  });

export async function assertPasswordsAreOn(context: Context): Promise<void> {
  if (await requiresSingleSignOn(context)) throw passwordsAreOff('CONFLICT');
}
