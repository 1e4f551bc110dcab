import type { ExecutionOrigin, ExecutionStatus } from '../../generated/resolvers';
import {
  defineTable,
  INTEGER,
  LINE,
  LONG_TEXT,
  oneOf,
  optional,
  storedAs,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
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
    starterId: storedAs('originId', optional(WORD)),
    startedById: WORD,
    claimedById: optional(WORD),
    summary: optional(LONG_TEXT),
    inputsJson: optional(LONG_TEXT),
    /** Of its results. Null until one is reported. */
    passedCount: optional(INTEGER),
    failedCount: optional(INTEGER),
    skippedCount: optional(INTEGER),
    createdAt: TIME,
    claimedAt: optional(TIME),
    finishedAt: optional(TIME),
  },
  listedBy: ['tenantId', 'workspaceId', 'pipelineId', 'starterId'],
  indexes: [
    ['tenantId', 'workspaceId', 'status', 'seq'],
    ['finishedAt', 'createdAt'],
    ['tenantId', 'createdAt'],
  ],
  references: { pipelineId: { table: pipelines, cascade: true } },
  ownedThrough: { table: pipelines, column: 'pipelineId' },
});
export type ExecutionRow = RowOf<typeof executions>;

export const NO_RESULTS = { passedCount: null, failedCount: null, skippedCount: null };

export const countsOf = (run: Pick<ExecutionRow, keyof typeof NO_RESULTS>) => ({
  passed: run.passedCount ?? 0,
  failed: run.failedCount ?? 0,
  skipped: run.skippedCount ?? 0,
});

/** Finds runs by an input. A name and a value are too long for an index, so it has their hash. */
export const executionInputs = defineTable({
  name: 'execution_inputs',
  columns: { tenantId: WORD, executionId: WORD, inputHash: WORD },
  indexes: [
    ['tenantId', 'executionId'],
    ['tenantId', 'inputHash', 'executionId'],
  ],
  references: { executionId: { table: executions, cascade: true } },
});

const CASE_CONTENT = {
  caseId: WORD,
  key: WORD,
  name: LINE,
  description: optional(LONG_TEXT),
  executor: optional(LINE),
  labelsJson: LONG_TEXT,
};

/** A case as it was at one version. All runs that were queued with that version share the row. */
export const caseVersions = defineTable({
  name: 'case_versions',
  columns: {
    tenantId: WORD,
    version: INTEGER,
    /** No run that uses it was queued later than this. */
    usedUntil: TIME,
    ...CASE_CONTENT,
  },
  unique: [['tenantId', 'caseId', 'version']],
  indexes: [['usedUntil']],
  ownedThrough: { table: cases, column: 'caseId' },
});
export type CaseSnapshotRow = Omit<RowOf<typeof caseVersions>, 'version' | 'usedUntil'>;

/** A run's cases: the `seq` of each of their versions, in order. */
export const executionCases = defineTable({
  name: 'execution_cases',
  columns: { tenantId: WORD, executionId: WORD, versionsJson: TEXT },
  unique: [['tenantId', 'executionId']],
  references: { executionId: { table: executions, cascade: true } },
});

/** The cases of the runs that version 0.1.0 queued, with a copy for each run. Nothing adds to it. */
export const caseSnapshots = defineTable({
  name: 'case_snapshots',
  columns: { tenantId: WORD, executionId: WORD, position: INTEGER, ...CASE_CONTENT },
  unique: [['tenantId', 'executionId', 'position']],
  references: { executionId: { table: executions, cascade: true } },
  ownedThrough: { table: cases, column: 'caseId' },
});
