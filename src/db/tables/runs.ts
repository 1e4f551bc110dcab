import {
  defineTable,
  INTEGER,
  LINE,
  oneOf,
  optional,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../table';
import { cases, gatekeepers, pipelines, receivers } from './resources';

export type ExecutionStatus = 'QUEUED' | 'RUNNING' | 'SUCCESS' | 'FAILURE' | 'CANCELLED' | 'ERROR';

export const executions = defineTable({
  name: 'executions',
  node: { type: 'Execution', idPrefix: 'exe' },
  columns: {
    tenantId: WORD,
    id: WORD,
    workspaceId: WORD,
    pipelineId: WORD,
    status: oneOf<ExecutionStatus>(),
    origin: oneOf<'PERSON' | 'PLAN' | 'GATEKEEPER'>(),
    /** The plan or gatekeeper, which may be gone. */
    starterId: optional(WORD),
    startedById: WORD,
    claimedById: optional(WORD),
    summary: optional(TEXT),
    createdAt: TIME,
    claimedAt: optional(TIME),
    finishedAt: optional(TIME),
  },
  listedBy: ['tenantId', 'workspaceId', 'pipelineId'],
  indexes: [
    ['tenantId', 'workspaceId', 'status', 'seq'],
    ['finishedAt', 'createdAt'],
  ],
  references: { pipelineId: { table: pipelines, cascade: true } },
  ownedThrough: { table: pipelines, column: 'pipelineId' },
});
export type ExecutionRow = RowOf<typeof executions>;

export const caseSnapshots = defineTable({
  name: 'case_snapshots',
  columns: {
    tenantId: WORD,
    executionId: WORD,
    position: INTEGER,
    caseId: WORD,
    key: WORD,
    name: LINE,
    description: optional(TEXT),
    executor: optional(LINE),
    labelsJson: TEXT,
  },
  unique: [['tenantId', 'executionId', 'position']],
  references: { executionId: { table: executions, cascade: true } },
  ownedThrough: { table: cases, column: 'caseId' },
});
export type CaseSnapshotRow = RowOf<typeof caseSnapshots>;

export const gatekeeperCalls = defineTable({
  name: 'gatekeeper_calls',
  node: { type: 'GatekeeperCall', idPrefix: 'cal' },
  columns: {
    tenantId: WORD,
    id: WORD,
    gatekeeperId: WORD,
    idempotencyHash: optional(WORD),
    executionIdsJson: TEXT,
    createdAt: TIME,
  },
  unique: [['tenantId', 'gatekeeperId', 'idempotencyHash']],
  indexes: [['createdAt']],
  references: { gatekeeperId: { table: gatekeepers, cascade: true } },
});
export type GatekeeperCallRow = RowOf<typeof gatekeeperCalls>;

/** The outbox. A row names what to send and holds none of it: that is decided when it is sent. */
export const deliveries = defineTable({
  name: 'deliveries',
  node: { type: 'Delivery', idPrefix: 'dlv' },
  columns: {
    tenantId: WORD,
    id: WORD,
    /** The receiver or user. Each is served apart from the others. */
    recipientId: WORD,
    /** Null for a mailed link. */
    receiverId: optional(WORD),
    /** The execution, or the credential of a mailed link. */
    subjectId: WORD,
    status: oneOf<'PENDING' | 'SENT' | 'WITHHELD' | 'FAILED'>(),
    attempts: INTEGER,
    reason: optional(LINE),
    createdAt: TIME,
    nextAttemptAt: optional(TIME),
    finishedAt: optional(TIME),
  },
  searched: ['reason'],
  listedBy: ['receiverId'],
  indexes: [['nextAttemptAt', 'recipientId'], ['finishedAt']],
  references: { receiverId: { table: receivers, cascade: true } },
  ownedThrough: { table: receivers, column: 'receiverId' },
});
export type DeliveryRow = RowOf<typeof deliveries>;
