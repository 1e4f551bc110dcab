import type { SecondFactorRule, UserStatus, WorkspaceRole } from '../../generated/resolvers';
import {
  defineTable,
  EMAIL,
  FLAG,
  INTEGER,
  LINE,
  LONG_TEXT,
  oneOf,
  optional,
  right,
  rights,
  sql,
  storedAs,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import type { Language } from '../../words';

const VERSIONED = { id: WORD, name: LINE, version: INTEGER, createdAt: TIME, updatedAt: TIME };
export const RESOURCE_COLUMNS = { tenantId: WORD, ...VERSIONED };
export const OWNED_COLUMNS = { ...RESOURCE_COLUMNS, ownerId: right(optional(WORD)) };

export const SORTED_KEYLESS = { within: 'tenantId', by: ['sortName', 'createdAt', 'updatedAt'] };
export const SORTED = { ...SORTED_KEYLESS, by: [...SORTED_KEYLESS.by, 'key'] };

export const tenants = defineTable({
  name: 'tenants',
  node: { type: 'Tenant', idPrefix: 'ten' },
  columns: {
    ...VERSIONED,
    slug: WORD,
    ownerId: right(optional(WORD)),
    cursorKey: storedAs('cursorSecret', WORD),
    isSample: FLAG,
    /** Null while it follows the server's matrix and has no roles of its own. */
    matrixVersionId: right(optional(WORD)),
    /** No role in the tenant ends earlier. Null if none ends at all. */
    nextRoleEndAt: right(optional(TIME)),
    /** Changes with each transaction that writes while it holds the tenant alone, and so may take a right away. */
    rightsVersion: optional(WORD),
    /** Who must have a second factor. Null means OPTIONAL. */
    secondFactor: right(optional(oneOf<SecondFactorRule>())),
    /** The longest life of a new API token. */
    maxTokenDays: right(optional(INTEGER)),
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
    email: right(EMAIL),
    status: right(oneOf<UserStatus>()),
    globalAdminSince: right(optional(TIME)),
    globalAdminExpiresAt: right(optional(TIME)),
    /** Null for a user without a second factor. */
    secondFactorSince: right(optional(TIME)),
    lastActiveAt: optional(TIME),
    /** Null until they choose one. */
    language: optional(oneOf<Language>()),
    /** The workspace of a service account. Null for a person. */
    serviceWorkspaceId: right(optional(WORD)),
  },
  searched: ['name'],
  searchedAddress: 'email',
  sorted: SORTED_KEYLESS,
  listedBy: ['tenantId', 'status'],
  unique: [['tenantId', 'email']],
  indexes: [
    ['tenantId', 'globalAdminSince'],
    ['tenantId', 'serviceWorkspaceId'],
  ],
  references: { tenantId: { table: tenants } },
});
export type UserRow = RowOf<typeof users>;

export const isServiceAccount = (user: UserRow) => user.serviceWorkspaceId !== null;

/** A service account has none. Its column holds its id in capitals, which no address can equal. */
export const emailOf = (user: UserRow) => (isServiceAccount(user) ? null : user.email);

/** A condition on users. Nearly all meet it, so it is written in a form that no index is chosen for. */
export const PEOPLE = sql`COALESCE(serviceWorkspaceId, '') = ''`;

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
  columns: rights({
    tenantId: WORD,
    workspaceId: WORD,
    userId: WORD,
    role: oneOf<WorkspaceRole>(),
    roleSince: TIME,
    expiresAt: optional(TIME),
    /** What a temporary admin is afterwards, if anything, and until when. */
    nextRole: optional(oneOf<'MEMBER'>()),
    nextExpiresAt: optional(TIME),
  }),
  listedBy: ['workspaceId'],
  unique: [['tenantId', 'userId', 'workspaceId']],
  indexes: [
    ['tenantId', 'userId', 'role', 'workspaceId'],
    ['tenantId', 'expiresAt'],
  ],
  references: { workspaceId: { table: workspaces }, userId: { table: users } },
});
export type MembershipRow = RowOf<typeof memberships>;

/** Who gave a role to someone who had not yet accepted their invitation. One row for each giving. */
export const promisedRoles = defineTable({
  name: 'promised_roles',
  columns: rights({
    tenantId: WORD,
    userId: WORD,
    /** Null for the role of global admin. */
    workspaceId: optional(WORD),
    /** How it was given, which says what right the giver needs. */
    givenAs: oneOf<WorkspaceRole | 'GLOBAL_ADMIN'>(),
    /** Less than that after a demotion. */
    role: oneOf<WorkspaceRole | 'GLOBAL_ADMIN'>(),
    /** Null for a role that the user already had without a known giver. Such a role stays. */
    giverId: optional(WORD),
    expiresAt: optional(TIME),
  }),
  indexes: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});

export type PromisedRole = RowOf<typeof promisedRoles>;

/** A row for each user whom the directory calls inactive. Such a user is always SUSPENDED. */
export const directorySuspensions = defineTable({
  name: 'directory_suspensions',
  columns: rights({
    tenantId: WORD,
    userId: WORD,
    /** What they would be but for the directory. SUSPENDED means that a person suspended them too. */
    statusWithout: oneOf<'INVITED' | 'ACTIVE' | 'SUSPENDED'>(),
  }),
  unique: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});
