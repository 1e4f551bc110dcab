import type { RoleScope } from '../../generated/resolvers';
import {
  defineTable,
  LINE,
  LONG_TEXT,
  oneOf,
  optional,
  right,
  rights,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import { users, workspaces } from './people';

/** A tenant's own roles. Their cells are in its matrix, in a column that has the role's key. */
export const roles = defineTable({
  name: 'roles',
  node: { type: 'Role', idPrefix: 'rol' },
  columns: {
    tenantId: WORD,
    id: WORD,
    key: right(WORD),
    scope: right(oneOf<RoleScope>()),
    name: right(LINE),
    description: right(optional(LONG_TEXT)),
    createdAt: TIME,
  },
  listedBy: ['tenantId'],
  unique: [['tenantId', 'key']],
});
export type RoleRow = RowOf<typeof roles>;

/** Who holds an own role. There is one row at most for a role, a user and a workspace. */
export const roleAssignments = defineTable({
  name: 'role_assignments',
  node: { type: 'RoleAssignment', idPrefix: 'ras' },
  columns: rights({
    tenantId: WORD,
    id: WORD,
    roleId: WORD,
    /** A copy, so that the caller is read without a join. A role's key never changes. */
    roleKey: WORD,
    userId: WORD,
    /** Null for a role of the tenant. */
    workspaceId: optional(WORD),
    createdAt: TIME,
    expiresAt: optional(TIME),
  }),
  listedBy: ['roleId', 'userId', 'workspaceId'],
  indexes: [['tenantId', 'expiresAt']],
  references: {
    roleId: { table: roles },
    userId: { table: users },
    workspaceId: { table: workspaces },
  },
});
export type AssignmentRow = RowOf<typeof roleAssignments>;

/** Who gave an own role to someone who had yet to join. One row for each giving. */
export const promisedAssignments = defineTable({
  name: 'promised_assignments',
  columns: rights({
    tenantId: WORD,
    assignmentId: WORD,
    /** Null for the operator, whose word needs no backing. */
    giverId: optional(WORD),
    expiresAt: optional(TIME),
  }),
  indexes: [['tenantId', 'assignmentId']],
  references: { assignmentId: { table: roleAssignments, cascade: true } },
});
