import type { ExecutionStatus, Permission } from '../../generated/resolvers';
import {
  defineTable,
  FLAG,
  INTEGER,
  LINE,
  LONG_TEXT,
  oneOf,
  optional,
  rights,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';

/** It refers to no table, so that it outlives all that it speaks of. */
export const auditEvents = defineTable({
  name: 'audit_events',
  outlivesTenant: true,
  node: { type: 'AuditEvent', idPrefix: 'aud' },
  columns: {
    tenantId: WORD,
    id: WORD,
    createdAt: TIME,
    action: WORD,
    outcome: oneOf<'DONE' | 'DENIED'>(),
    actorId: optional(WORD),
    /** The admin columns without which the actor would have been denied. */
    adminColumns: INTEGER,
    targetType: optional(WORD),
    targetId: optional(WORD),
    targetKey: optional(WORD),
    workspaceId: optional(WORD),
    reason: optional(LONG_TEXT),
    permission: optional(oneOf<Permission>()),
    beforeJson: optional(LONG_TEXT),
    afterJson: optional(LONG_TEXT),
    changedFieldsJson: TEXT,
    requestId: WORD,
    credentialId: optional(WORD),
    clientAddress: optional(WORD),
    /** The user whose events include it, though it has another target. */
    personId: optional(WORD),
    /** Both are null until the event is chained. The hash covers every other column that is not null. */
    sequence: optional(INTEGER),
    hash: optional(WORD),
  },
  searched: ['action', 'targetKey', 'reason'],
  listedBy: [
    'tenantId',
    'actorId',
    'targetId',
    'outcome',
    'action outcome',
    'actorId outcome',
    'actorId action outcome',
    'workspaceId',
    'personId',
    'sequence',
  ],
  // With `sequence` first, it also finds the events of any tenant that wait to be chained.
  unique: [['sequence', 'tenantId']],
  indexes: [
    ['tenantId', 'actorId', 'outcome', 'adminColumns', 'createdAt'],
    ['tenantId', 'createdAt'],
  ],
});
export type AuditEventRow = RowOf<typeof auditEvents>;

/** A tenant's matrix from one change on. A row never changes. */
export const matrixVersions = defineTable({
  name: 'matrix_versions',
  node: { type: 'MatrixVersion', idPrefix: 'mxv' },
  columns: rights({
    tenantId: WORD,
    id: WORD,
    number: INTEGER,
    createdAt: TIME,
    actorId: optional(WORD),
    /** Who ran the command, as their system knows them. */
    operator: optional(LINE),
    reason: LONG_TEXT,
    digest: WORD,
    /** Then the built-in columns are only a record of what the server's matrix was. */
    followsServer: FLAG,
    /** By permission, the columns that allow it. A row that is not named is as in a file that lacks it. */
    cellsJson: TEXT,
    /** The tenant's own roles, each with its id, key, name and scope. Null if it had none. */
    rolesJson: optional(TEXT),
    changesJson: LONG_TEXT,
  }),
  unique: [['tenantId', 'number']],
  listedBy: ['tenantId'],
});
export type MatrixVersionRow = RowOf<typeof matrixVersions>;

/** What subscribers are told of, written with the change itself. Every server reads it. */
export const changes = defineTable({
  name: 'changes',
  columns: {
    /** Empty for a change that concerns every tenant. */
    tenantId: WORD,
    /** `RIGHTS` says that some credential of the tenant may have ceased to work. */
    kind: oneOf<'EXECUTION' | 'ACCESS' | 'RIGHTS'>(),
    /** The execution, or the user whose access changed. */
    subjectId: WORD,
    workspaceId: optional(WORD),
    pipelineId: optional(WORD),
    status: optional(oneOf<ExecutionStatus>()),
    createdAt: TIME,
  },
  indexes: [['createdAt']],
});
export type ChangeRow = RowOf<typeof changes>;
