import type { Permission, UserStatus, WorkspaceRole } from '../../generated/resolvers';
import {
  defineTable,
  FLAG,
  INTEGER,
  LINE,
  oneOf,
  optional,
  rights,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';

/**
 * What decisions read of a row, from an instant on. An entry never changes. It gives way to a later
 * one with the same source, subject, workspace and own role.
 */
export const ledger = defineTable({
  name: 'ledger',
  columns: rights({
    tenantId: WORD,
    /** The row's table. */
    source: WORD,
    /** The object, or the user who holds the role. */
    subjectId: WORD,
    workspaceId: optional(WORD),
    roleId: optional(WORD),
    roleKey: optional(WORD),
    since: TIME,
    isGone: FLAG,
    ownerId: optional(WORD),
    status: optional(oneOf<UserStatus>()),
    globalAdminSince: optional(TIME),
    role: optional(oneOf<WorkspaceRole>()),
    matrixVersionId: optional(WORD),
  }),
  indexes: [['tenantId', 'subjectId', 'since']],
});
export type LedgerRow = RowOf<typeof ledger>;

/** A row for each time that a server started with another MATRIX_FILE or USAGE_DAYS. */
export const serverSettings = defineTable({
  name: 'server_settings',
  columns: { since: TIME, cellsJson: TEXT, usageDays: INTEGER },
});

/** The last day on which a person or token used a cell in one way. It names no object. */
export const uses = defineTable({
  name: 'uses',
  columns: {
    tenantId: WORD,
    userId: WORD,
    /** Empty for a sign-in, and for what runs on the user's authority. */
    tokenId: WORD,
    /** A hash of the columns from here to `isNeeded`. */
    pattern: WORD,
    /** The cell that allowed. Here and in `held`, an own role's column goes by the role's id. */
    permission: oneOf<Permission>(),
    columnName: WORD,
    /** The cell's permission, or one that it implies. */
    asked: oneOf<Permission>(),
    /** A permission that would have done as well. */
    orElse: optional(oneOf<Permission>()),
    /** All columns that were held toward the object, with spaces between. */
    held: LINE,
    /** Whether it would have been denied without the user's admin roles and own roles. */
    isNeeded: FLAG,
    /** Its start, in UTC. */
    lastDay: TIME,
  },
  unique: [['tenantId', 'userId', 'tokenId', 'pattern']],
  indexes: [['tenantId', 'permission', 'pattern'], ['lastDay']],
});
export type UseRow = RowOf<typeof uses>;
