import { users, type RoleKind } from '../../access';
import type { AccessRequestStatus } from '../../generated/resolvers';
import { defineTable, LONG_TEXT, oneOf, optional, TIME, WORD, type RowOf } from '../../platform/db';

export const accessRequests = defineTable({
  name: 'access_requests',
  node: { type: 'AccessRequest', idPrefix: 'req' },
  columns: {
    tenantId: WORD,
    id: WORD,
    /** The asker. */
    ownerId: WORD,
    /** The workspace's. Empty for an own role of the tenant. */
    key: WORD,
    /** Null if no workspace had the key. */
    workspaceId: optional(WORD),
    role: oneOf<Exclude<RoleKind, 'GLOBAL_ADMIN'>>(),
    /** These two are set for one of the tenant's own roles. */
    roleId: optional(WORD),
    roleKey: optional(WORD),
    reason: LONG_TEXT,
    expiresAt: optional(TIME),
    /** One that has lapsed stays `PENDING` here. */
    status: oneOf<Exclude<AccessRequestStatus, 'LAPSED'>>(),
    createdAt: TIME,
    lapsesAt: TIME,
    decidedAt: optional(TIME),
    deciderId: optional(WORD),
    decisionReason: optional(LONG_TEXT),
  },
  listedBy: ['tenantId', 'ownerId', 'status'],
  indexes: [['lapsesAt']],
  references: { ownerId: { table: users } },
});
export type AccessRequestRow = RowOf<typeof accessRequests>;
