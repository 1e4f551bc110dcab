import type { FastifyInstance, FastifyRequest } from 'fastify';
import {
  asBearer,
  auditDenial,
  authorize,
  denial,
  Forbidden,
  type Context,
  type Services,
} from '../../access';
import { notFound } from '../../platform';
import { bodyOf, leaveBodiesUnread, searchParamsOf, type CallerOf } from '../../resources';
import { countsOf, executions } from '../executions/table';
import { readJunit } from './junit';
import { Report } from './report';
import { assertTakesResults, storeReport } from './service';

const MAX_FILE_BYTES = 50 * 2 ** 20;
const PURPOSE = { action: 'reportResults', lock: 'shared' } as const;

export function resultRoutes(
  routes: FastifyInstance,
  _services: Services,
  callerOf: CallerOf,
): void {
  leaveBodiesUnread(routes);
  routes.post<{ Params: { id: string } }>('/executions/:id/junit', async (request) => {
    const context = await callerOf(request);
    try {
      return await upload(context, request.params.id, request);
    } catch (error) {
      if (error instanceof Forbidden) await auditDenial(context, PURPOSE.action, error, null);
      throw error;
    }
  });
}

/** The caller is checked before the file is read, and again in the transaction that stores it. */
async function upload(context: Context, id: string, request: FastifyRequest) {
  const caseId = searchParamsOf(request).get('caseId');
  const seen = await context.get(executions, id);
  if (!context.principal.may('PIPELINE_RUN', seen))
    throw await denial(context, 'PIPELINE_RUN', { object: seen, group: null });
  await assertTakesResults(context, seen, caseId === null ? [] : [caseId]);

  const report = new Report(context.services.settings);
  await readJunit(bodyOf(request, MAX_FILE_BYTES), (result) => report.add({ ...result, caseId }));
  return asBearer(context, PURPOSE, async (tx) => {
    const execution = await tx.lock(executions, id);
    if (!execution) throw notFound('id');
    await authorize(tx, 'PIPELINE_RUN', { object: execution, group: null });
    return { id, counts: countsOf(await storeReport(tx, execution, report)) };
  });
}
