import type { ResultStatus } from '../../generated/resolvers';
import {
  defineTable,
  INTEGER,
  LINE,
  LONG_TEXT,
  oneOf,
  optional,
  WORD,
  type RowOf,
} from '../../platform/db';
import { executions } from '../executions/table';

const references = { executionId: { table: executions, cascade: true } };

export const results = defineTable({
  name: 'results',
  columns: {
    tenantId: WORD,
    executionId: WORD,
    caseId: optional(WORD),
    name: LINE,
    status: oneOf<ResultStatus>(),
    durationMs: optional(INTEGER),
    message: optional(LONG_TEXT),
  },
  listedBy: ['executionId'],
  indexes: [['tenantId', 'executionId', 'status', 'seq']],
  references,
});
export type ResultRow = RowOf<typeof results>;

/** The reports that a run has taken, so that one that is sent again adds nothing. */
export const reports = defineTable({
  name: 'reports',
  columns: { tenantId: WORD, executionId: WORD, digest: WORD },
  unique: [['tenantId', 'executionId', 'digest']],
  references,
});
