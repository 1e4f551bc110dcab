import {
  audit,
  noteUseOfScope,
  starterLinksOf,
  type AuditDetails,
  type Context,
} from '../../access';
import { scopeOf, type Scope } from '../../engine';
import type { ExecutionStatus, RunInput } from '../../generated/resolvers';
import { badInput, childIdsOf, cleanOutput, conflict } from '../../platform';
import { allOf, matching, newId, readBatches, sql, TRUE, type Sql } from '../../platform/db';
import { queueNotification, scopeCondition } from '../../resources';
import { say } from '../../words';
import { pipelines, type PipelineRow } from '../pipelines/table';
import { casesOfExecution, keepVersions } from './cases';
import { noteExecution } from './changes';
import { indexInputs, inputsAsJson } from './inputs';
import { executionCases, executions, NO_RESULTS, type ExecutionRow } from './table';

type StartedBy = Pick<ExecutionRow, 'origin' | 'starterId' | 'startedById'> & {
  inputsJson: string | null;
};

const SEEING_A_CASE = ['CASE_LIST', 'CASE_READ'] as const;
const RESULTS: ExecutionStatus[] = ['SUCCESS', 'FAILURE', 'ERROR'];

export function triggerPipeline(
  tx: Context,
  pipeline: PipelineRow,
  inputs?: RunInput[] | null,
): Promise<ExecutionRow> {
  return queueExecution(tx, pipeline, {
    inputsJson: inputsAsJson(inputs),
    origin: 'PERSON',
    starterId: null,
    startedById: tx.userId,
  });
}

export async function queueExecution(
  tx: Context,
  pipeline: PipelineRow,
  cause: StartedBy,
): Promise<ExecutionRow> {
  const createdAt = tx.services.now();
  const versions = await keepVersions(tx, pipeline.id, createdAt);
  if (versions.length === 0) throw conflict('PIPELINE_EMPTY');
  const execution = await tx.store.insert(executions, {
    ...cause,
    id: newId(executions),
    pipelineId: pipeline.id,
    workspaceId: pipeline.workspaceId,
    ownerId: pipeline.ownerId,
    status: 'QUEUED',
    createdAt,
    ...{ claimedById: null, claimedAt: null, finishedAt: null, summary: null },
    ...NO_RESULTS,
  });
  await indexInputs(tx, execution.id, cause.inputsJson);
  await tx.store.insert(executionCases, {
    executionId: execution.id,
    versionsJson: JSON.stringify(versions),
  });
  noteExecution(tx, execution);
  if (cause.origin === 'PERSON')
    await auditExecution(tx, execution, { after: { status: 'QUEUED' } });
  return execution;
}

export async function claimExecution(
  tx: Context,
  workspaceId: string,
  runnable: Scope,
  takesInputs: boolean,
): Promise<ExecutionRow | null> {
  const waiting = allOf([
    matching({ workspaceId, status: 'QUEUED' }),
    scopeCondition(tx.store, executions, runnable),
    // A runner that ignores inputs would test one commit and pass another.
    takesInputs ? TRUE : sql`inputsJson IS NULL`,
  ]);
  const oldest = await lockOldestWithVisibleCases(tx, waiting);
  if (!oldest) return null;
  // A first look, without a lock. The mutation now runs again, in a transaction.
  if (!tx.executor.inTransaction) return oldest;
  for (const permission of SEEING_A_CASE) noteUseOfScope(tx, permission);
  return changeStatus(tx, oldest, {
    status: 'RUNNING',
    claimedById: tx.userId,
    claimedAt: tx.services.now(),
  });
}

/** A runner that got only some of an execution's cases could pass it without the rest. */
async function lockOldestWithVisibleCases(
  tx: Context,
  waiting: Sql,
): Promise<ExecutionRow | undefined> {
  const { store, principal } = tx;
  const { elsewhere: reach } = scopeOf(principal, 'Case', SEEING_A_CASE);
  if (reach === 'none') return undefined;
  if (reach === 'all')
    return store.first(executions, waiting, { orderBy: sql`seq`, lock: 'exclusive' });
  for await (const batch of readBatches(store, executions, { where: waiting })) {
    for (const { id } of batch) {
      const cases = await casesOfExecution(tx, id);
      if (!cases.every((each) => SEEING_A_CASE.every((needed) => principal.may(needed, each))))
        continue;
      const execution = await store.first(executions, allOf([matching({ id }), waiting]), {
        lock: 'exclusive',
      });
      if (execution) return execution;
    }
  }
  return undefined;
}

export async function finishExecution(
  tx: Context,
  input: { id: string; status: ExecutionStatus; summary?: string | null },
): Promise<ExecutionRow> {
  if (!RESULTS.includes(input.status))
    throw badInput('status', say('NOT_ONE_OF', { values: RESULTS }));
  const summary = cleanOutput(tx.services.settings, input.summary);
  const execution = await tx.get(executions, input.id);
  if (execution.status === 'QUEUED') throw conflict('RUN_QUEUED');
  if (execution.finishedAt === null && execution.claimedById !== tx.userId) {
    throw conflict('OTHERS_RUN_TO_FINISH');
  }
  if (input.status === 'SUCCESS' && execution.finishedAt === null && execution.failedCount)
    throw conflict('RUN_HAS_FAILURE');
  return endExecution(tx, execution, input.status, summary);
}

/** Ends a locked execution, and queues a notification for the receivers of what started it. */
export async function endExecution(
  tx: Context,
  execution: ExecutionRow,
  status: ExecutionStatus,
  summary: string | null,
): Promise<ExecutionRow> {
  if (execution.finishedAt !== null) throw conflict('RUN_ENDED');
  const { starterId } = execution;
  const link = starterLinksOf(tx, starterId)?.receivers;
  if (link && starterId !== null) {
    for (const receiverId of await childIdsOf(tx, link, starterId)) {
      await queueNotification(tx, receiverId, execution.id);
    }
  }
  return changeStatus(tx, execution, { status, summary, finishedAt: tx.services.now() });
}

async function changeStatus(
  tx: Context,
  execution: ExecutionRow,
  changes: Partial<ExecutionRow>,
): Promise<ExecutionRow> {
  await auditExecution(tx, execution, {
    before: { status: execution.status },
    after: { status: changes.status },
    changedFields: ['status'],
  });
  noteExecution(tx, { ...execution, ...changes });
  return tx.store.save(executions, execution, changes);
}

/** An execution has no key of its own, so its events carry its pipeline's. */
export async function auditExecution(
  tx: Context,
  execution: ExecutionRow,
  details: AuditDetails,
): Promise<void> {
  const { key } = await tx.get(pipelines, execution.pipelineId);
  audit(tx, { ...execution, key }, details);
}
