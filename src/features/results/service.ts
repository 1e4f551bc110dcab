import { showsAsUse, type Context, type Principal } from '../../access';
import { conflict, letRequestsIn, notFound } from '../../platform';
import { inChunksOf, sql } from '../../platform/db';
import { casesOfExecution } from '../executions/cases';
import { auditExecution } from '../executions/service';
import { countsOf, executions, type ExecutionRow } from '../executions/table';
import { MAX_RESULTS, tooManyResults, type Report } from './report';
import { reports, results, type ResultRow } from './table';

const ROWS_AT_ONCE = 1000;

const casesById = (context: Context, executionId: string) =>
  context.once(`cases of ${executionId}`, async () => {
    const cases = await casesOfExecution(context, executionId);
    return new Map(cases.map((each) => [each.caseId, each]));
  });

export async function assertTakesResults(
  context: Context,
  execution: ExecutionRow,
  caseIds: Iterable<string>,
): Promise<void> {
  for (const id of caseIds)
    if (!(await casesById(context, execution.id)).has(id)) throw notFound('caseId');
  if (execution.status === 'QUEUED') throw conflict('RUN_QUEUED');
  if (execution.status !== 'RUNNING') throw conflict('RUN_ENDED');
  if (execution.claimedById !== context.userId) throw conflict('OTHERS_RUN_TO_REPORT');
}

/** Adds a report to a locked run, unless it has that report already. */
export async function storeReport(
  tx: Context,
  execution: ExecutionRow,
  report: Report,
): Promise<ExecutionRow> {
  await assertTakesResults(tx, execution, report.caseIds);
  const executionId = execution.id;
  const known = { executionId, digest: report.digest };
  if (await tx.store.first(reports, known)) return execution;
  const { passed, failed, skipped } = countsOf(execution);
  if (passed + failed + skipped + report.results.length > MAX_RESULTS) throw tooManyResults();

  await tx.store.insert(reports, known);
  for (const some of inChunksOf(report.results, ROWS_AT_ONCE, () => 1)) {
    await tx.store.insertAll(
      results,
      some.map((result) => ({ executionId, ...result })),
    );
    await letRequestsIn();
  }
  await auditExecution(tx, execution, { changedFields: ['results'] });
  return tx.store.save(executions, execution, {
    passedCount: passed + report.counts.PASSED,
    failedCount: failed + report.counts.FAILED,
    skippedCount: skipped + report.counts.SKIPPED,
  });
}

/** Null, as for a result without a case, unless the reader may list it. */
export async function caseShown(
  context: Context,
  reader: Principal,
  { executionId, caseId }: ResultRow,
) {
  const found = caseId === null ? undefined : (await casesById(context, executionId)).get(caseId);
  return found && showsAsUse(context, 'Case', found, reader) ? found : null;
}

export const firstFailures = ({ store }: Context, executionId: string, limit: number) =>
  store.select(results, { executionId, status: 'FAILED' }, { orderBy: sql`seq`, limit });
