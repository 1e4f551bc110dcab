import { defineTable, oneOf, optional, TIME, users, WORD, type RowOf } from '../../db';
import type { WorkspaceRole } from '../../generated/resolvers';

/** Who gave a role to someone who had not yet accepted their invitation. One row for each giving. */
export const promisedRoles = defineTable({
  name: 'promised_roles',
  columns: {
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
  },
  indexes: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});
export type PromisedRole = RowOf<typeof promisedRoles>;
