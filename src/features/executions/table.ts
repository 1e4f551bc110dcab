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
} from '../../db';
import type { ExecutionOrigin, ExecutionStatus } from '../../generated/resolvers';
import { cases } from '../cases/table';
import { pipelines } from '../pipelines/table';

export const executions = defineTable({
  name: 'executions',
  node: { type: 'Execution', idPrefix: 'exe' },
  columns: {
    tenantId: WORD,
    id: WORD,
    workspaceId: WORD,
    pipelineId: WORD,
    status: oneOf<ExecutionStatus>(),
    origin: oneOf<ExecutionOrigin>(),
    /** What started it, if no person did. That may be gone. */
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
