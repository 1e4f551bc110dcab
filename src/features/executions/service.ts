import { audit, badInput, conflict, type AuditDetails, type Context } from '../../context';
import { allOf, matching, newId, scopeCondition, sql } from '../../db';
import type { Scope } from '../../engine';
import type { ExecutionStatus } from '../../generated/resolvers';
import { cleanText } from '../../input/text';
import { childIdsOf, childrenOf } from '../../resources/links';
import { queueDelivery } from '../deliveries/queue';
import { pipelineCases, pipelines, type PipelineRow } from '../pipelines/table';
import { receiversLinkOf } from '../starters/kind';
import { caseSnapshots, executions, type ExecutionRow } from './table';

type Cause = Pick<ExecutionRow, 'origin' | 'starterId' | 'startedById'>;

const RESULTS: ExecutionStatus[] = ['SUCCESS', 'FAILURE', 'ERROR'];

export function triggerPipeline(tx: Context, pipeline: PipelineRow): Promise<ExecutionRow> {
  return queueExecution(tx, pipeline, {
    origin: 'PERSON',
    starterId: null,
    startedById: tx.userId,
  });
}

export async function queueExecution(
  tx: Context,
  pipeline: PipelineRow,
  cause: Cause,
): Promise<ExecutionRow> {
  const cases = await childrenOf(tx, pipelineCases, pipeline.id);
  if (cases.length === 0) throw conflict('The pipeline has no cases. Add one first.');
  const execution = await tx.store.insert(executions, {
    ...cause,
    id: newId(executions),
    pipelineId: pipeline.id,
    workspaceId: pipeline.workspaceId,
    ownerId: pipeline.ownerId,
    status: 'QUEUED',
    createdAt: tx.services.now(),
    ...{ claimedById: null, claimedAt: null, finishedAt: null, summary: null },
  });
  await tx.store.insertAll(
    caseSnapshots,
    cases.map((row, position) => ({ ...row, executionId: execution.id, caseId: row.id, position })),
  );
  if (cause.origin === 'PERSON') await auditRun(tx, execution, { after: { status: 'QUEUED' } });
  return execution;
}

export async function claimExecution(
  tx: Context,
  workspaceId: string,
  editable: Scope,
): Promise<ExecutionRow | null> {
  const waiting = allOf([
    matching({ workspaceId, status: 'QUEUED' }),
    scopeCondition(tx.store, executions, editable),
  ]);
  const oldest = await tx.store.first(executions, waiting, {
    orderBy: sql`seq`,
    lock: 'exclusive',
  });
  if (!oldest) return null;
  return move(tx, oldest, {
    status: 'RUNNING',
    claimedById: tx.userId,
    claimedAt: tx.services.now(),
  });
}

export async function finishExecution(
  tx: Context,
  input: { id: string; status: ExecutionStatus; summary?: string | null },
): Promise<ExecutionRow> {
  if (!RESULTS.includes(input.status))
    throw badInput('status', `must be one of ${RESULTS.join(', ')}.`);
  const summary = cleanText(
    tx.services.settings,
    input.summary?.replace(TERMINAL_CODES, ''),
    'summary',
  );
  const execution = await tx.get(executions, input.id);
  if (execution.status === 'QUEUED') throw conflict('This run is still queued. Claim it first.');
  if (execution.finishedAt === null && execution.claimedById !== tx.userId) {
    throw conflict(
      'Another user claimed this run, and only they can finish it. It can be cancelled.',
    );
  }
  return endExecution(tx, execution, input.status, summary);
}

// Runners pass on what their tools print. A result must not be refused for its colours.
const TERMINAL_CODES = /[^\P{Cc}\t\n\r](?:\[[\d;]*[A-Za-z])?/gu;

/** Ends a locked run, and queues word of it for the receivers of what started it. */
export async function endExecution(
  tx: Context,
  execution: ExecutionRow,
  status: ExecutionStatus,
  summary: string | null,
): Promise<ExecutionRow> {
  if (execution.finishedAt !== null) throw conflict('This run has already ended. Start a new one.');
  const { starterId } = execution;
  const link = receiversLinkOf(tx, starterId);
  if (link && starterId !== null) {
    for (const receiverId of await childIdsOf(tx, link, starterId)) {
      await queueDelivery(tx, { recipientId: receiverId, receiverId, subjectId: execution.id });
    }
  }
  return move(tx, execution, { status, summary, finishedAt: tx.services.now() });
}

async function move(
  tx: Context,
  execution: ExecutionRow,
  changes: Partial<ExecutionRow>,
): Promise<ExecutionRow> {
  await auditRun(tx, execution, {
    before: { status: execution.status },
    after: { status: changes.status },
    changedFields: ['status'],
  });
  return tx.store.save(executions, execution, changes);
}

/** A run has no key of its own, so its events carry its pipeline's. */
async function auditRun(
  tx: Context,
  execution: ExecutionRow,
  details: AuditDetails,
): Promise<void> {
  const { key } = await tx.get(pipelines, execution.pipelineId);
  await audit(tx, { ...execution, key }, details);
}
