import {
  defineTable,
  INTEGER,
  LINE,
  oneOf,
  optional,
  right,
  rights,
  storedAs,
  SECRET,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import { users } from './people';

export type CredentialKind = 'SESSION' | 'API_TOKEN' | 'INVITATION' | 'RESET' | 'SSO_CODE';

/** The `name` of a sign-in that a provider vouched for. Any other counts as made with a password. */
export const BY_PROVIDER = 'single sign-on';

export const credentials = defineTable({
  name: 'credentials',
  node: { type: 'ApiToken', idPrefix: 'tok' },
  columns: {
    tenantId: WORD,
    id: WORD,
    ownerId: right(WORD),
    kind: right(oneOf<CredentialKind>()),
    hash: right(WORD),
    name: right(LINE),
    issuerId: storedAs('issuedById', right(optional(WORD))),
    /** Of a service account's token: since when its issuer could no longer issue it. */
    issuerLeftAt: optional(TIME),
    createdAt: TIME,
    expiresAt: right(optional(TIME)),
    lastUsedAt: optional(TIME),
    /** From where it was last used. */
    clientAddress: optional(WORD),
    /** When its holder was told that it expires soon. */
    remindedAt: optional(TIME),
    revokedAt: right(optional(TIME)),
    /** Those of an API token. Null if it has none. */
    limitsJson: right(optional(TEXT)),
  },
  searched: ['name'],
  listedBy: ['ownerId'],
  unique: [['hash']],
  indexes: [['tenantId', 'issuerId'], ['expiresAt'], ['revokedAt']],
  references: { ownerId: { table: users } },
});

export type CredentialRow = RowOf<typeof credentials>;

// Apart from users, so that no row that a resolver sees holds a hash.
export const passwords = defineTable({
  name: 'passwords',
  columns: rights({ tenantId: WORD, userId: WORD, hash: LINE }),
  unique: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});

/** One that is being set up counts for nothing until its user has a `secondFactorSince`. */
export const secondFactors = defineTable({
  name: 'second_factors',
  columns: rights({
    tenantId: WORD,
    userId: WORD,
    secret: SECRET,
    /** The time step of the last code that passed. Only a later one does. */
    lastStep: INTEGER,
  }),
  unique: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});

export const recoveryCodes = defineTable({
  name: 'recovery_codes',
  columns: rights({ tenantId: WORD, userId: WORD, hash: WORD }),
  unique: [['tenantId', 'userId', 'hash']],
  references: { userId: { table: users } },
});

export const ssoIdentities = defineTable({
  name: 'sso_identities',
  columns: rights({
    tenantId: WORD,
    userId: WORD,
    issuer: LINE,
    /** Of issuer and subject, which together are too long for an index. */
    identityHash: WORD,
  }),
  unique: [
    ['tenantId', 'userId'],
    ['tenantId', 'identityHash'],
  ],
  references: { userId: { table: users } },
});

/** Apart from the users' credentials, so that neither kind can be taken for the other. */
export const scimTokens = defineTable({
  name: 'scim_tokens',
  columns: rights({ tenantId: WORD, hash: storedAs('tokenHash', WORD) }),
  unique: [['hash']],
  listedBy: ['tenantId'],
});

/** For a starter that is called through a secret URL. */
export const URL_COLUMNS = {
  /** Of a service account's URL: since when its issuer could no longer issue it. */
  urlIssuerLeftAt: optional(TIME),
  ...rights({
    urlHash: optional(WORD),
    urlIssuedAt: storedAs('urlCreatedAt', optional(TIME)),
    urlIssuerId: optional(WORD),
    /** The limited token that issued the URL, if one did. */
    urlTokenId: optional(WORD),
    /** While this service account owns the starter, the URL no longer rests on its issuer. */
    urlAccountId: optional(WORD),
  }),
};
