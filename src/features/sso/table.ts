import { defineTable, FLAG, LINE, users, WORD, type RowOf } from '../../db';

/** A tenant's one OpenID Connect provider. No resolver reads this table. */
export const ssoProviders = defineTable({
  name: 'sso_providers',
  columns: {
    tenantId: WORD,
    issuer: LINE,
    clientId: LINE,
    /** As it was given, since every server has to send it. */
    clientSecret: LINE,
    isRequired: FLAG,
    trustsEmail: FLAG,
    /** Signs the sign-ins under way. Each change of this row makes a new one, which ends them. */
    flowKey: WORD,
  },
  listedBy: ['tenantId'],
});
export type ProviderRow = RowOf<typeof ssoProviders>;

export const ssoIdentities = defineTable({
  name: 'sso_identities',
  columns: {
    tenantId: WORD,
    userId: WORD,
    issuer: LINE,
    /** Of issuer and subject, which together are too long for an index. */
    identityHash: WORD,
  },
  unique: [
    ['tenantId', 'userId'],
    ['tenantId', 'identityHash'],
  ],
  references: { userId: { table: users } },
});
