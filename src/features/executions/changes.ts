import { noteChange, type ChangeRow, type Context } from '../../access';
import { executions, type ExecutionRow } from './table';

export function noteExecution(
  tx: Context,
  { id, workspaceId, pipelineId, status }: ExecutionRow,
): void {
  noteChange(tx, { kind: 'EXECUTION', subjectId: id, workspaceId, pipelineId, status });
}

/** The execution as the change left it, though it may have moved on since. Null if it has been deleted. */
export async function executionAt(
  context: Context,
  { subjectId, status }: ChangeRow,
): Promise<ExecutionRow | null> {
  const execution = await context.load(executions, subjectId);
  if (!execution || (status !== 'QUEUED' && status !== 'RUNNING')) return execution;
  const unclaimed = status === 'QUEUED' ? { claimedById: null, claimedAt: null } : {};
  return { ...execution, ...unclaimed, status, summary: null, finishedAt: null };
}
