import type { UserStatus, WorkspaceRole } from '../../generated/resolvers';
import {
  defineTable,
  EMAIL,
  FLAG,
  INTEGER,
  LINE,
  LONG_TEXT,
  oneOf,
  optional,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../table';

const VERSIONED = { id: WORD, name: LINE, version: INTEGER, createdAt: TIME, updatedAt: TIME };
export const RESOURCE_COLUMNS = { tenantId: WORD, ...VERSIONED };
export const OWNED_COLUMNS = { ...RESOURCE_COLUMNS, ownerId: optional(WORD) };

export const SORTED_KEYLESS = { within: 'tenantId', by: ['sortName', 'createdAt', 'updatedAt'] };
export const SORTED = { ...SORTED_KEYLESS, by: [...SORTED_KEYLESS.by, 'key'] };

export const tenants = defineTable({
  name: 'tenants',
  node: { type: 'Tenant', idPrefix: 'ten' },
  columns: {
    ...VERSIONED,
    slug: WORD,
    ownerId: optional(WORD),
    cursorKey: WORD,
    isSample: FLAG,
    /** Null while it follows the server's matrix. */
    matrixVersionId: optional(WORD),
    /** No role in the tenant ends earlier. Null if none ends at all. */
    nextRoleEndAt: optional(TIME),
    /** When its global admins were last told that a certification is overdue. */
    remindedAt: optional(TIME),
  },
  unique: [['id'], ['slug']],
  indexes: [['nextRoleEndAt']],
});
export type TenantRow = RowOf<typeof tenants>;

export const users = defineTable({
  name: 'users',
  node: { type: 'User', idPrefix: 'usr' },
  columns: {
    ...RESOURCE_COLUMNS,
    email: EMAIL,
    status: oneOf<UserStatus>(),
    globalAdminSince: optional(TIME),
    globalAdminExpiresAt: optional(TIME),
    lastActiveAt: optional(TIME),
  },
  searched: ['name'],
  searchedAddress: 'email',
  sorted: SORTED_KEYLESS,
  listedBy: ['tenantId', 'status'],
  unique: [['tenantId', 'email']],
  indexes: [['tenantId', 'globalAdminSince']],
  references: { tenantId: { table: tenants } },
});
export type UserRow = RowOf<typeof users>;

export type CredentialKind = 'SESSION' | 'API_TOKEN' | 'INVITATION' | 'RESET' | 'SSO_CODE';

export const credentials = defineTable({
  name: 'credentials',
  node: { type: 'ApiToken', idPrefix: 'tok' },
  columns: {
    tenantId: WORD,
    id: WORD,
    ownerId: WORD,
    kind: oneOf<CredentialKind>(),
    hash: WORD,
    name: LINE,
    issuerId: optional(WORD),
    createdAt: TIME,
    expiresAt: optional(TIME),
    lastUsedAt: optional(TIME),
    revokedAt: optional(TIME),
    /** Those of an API token. Null if it has none. */
    limitsJson: optional(TEXT),
  },
  searched: ['name'],
  listedBy: ['ownerId'],
  unique: [['hash']],
  indexes: [['tenantId', 'issuerId'], ['expiresAt'], ['revokedAt']],
  references: { ownerId: { table: users } },
});
export type CredentialRow = RowOf<typeof credentials>;

export const workspaces = defineTable({
  name: 'workspaces',
  node: { type: 'Workspace', idPrefix: 'wsp' },
  columns: { ...OWNED_COLUMNS, key: WORD, description: optional(LONG_TEXT) },
  searched: ['name', 'key'],
  sorted: SORTED,
  listedBy: ['tenantId', 'ownerId'],
  unique: [['tenantId', 'key']],
  references: { ownerId: { table: users } },
});
export type WorkspaceRow = RowOf<typeof workspaces>;

export const memberships = defineTable({
  name: 'memberships',
  columns: {
    tenantId: WORD,
    workspaceId: WORD,
    userId: WORD,
    role: oneOf<WorkspaceRole>(),
    roleSince: TIME,
    expiresAt: optional(TIME),
    /** What a temporary admin is afterwards, if anything, and until when. */
    nextRole: optional(oneOf<'MEMBER'>()),
    nextExpiresAt: optional(TIME),
  },
  listedBy: ['workspaceId'],
  unique: [['tenantId', 'userId', 'workspaceId']],
  indexes: [
    ['tenantId', 'userId', 'role', 'workspaceId'],
    ['tenantId', 'expiresAt'],
  ],
  references: { workspaceId: { table: workspaces }, userId: { table: users } },
});
export type MembershipRow = RowOf<typeof memberships>;
