import type { Resolvers } from '../../generated/resolvers';
import { matching } from '../../platform/db';
import { Connection, longText, type Feature } from '../../resources';
import { executions } from '../executions/table';
import { Report } from './report';
import { resultRoutes } from './routes';
import { caseShown, storeReport } from './service';
import { reports, results } from './table';

const resolvers: Resolvers = {
  Execution: {
    results({ id: executionId }, args, context) {
      const { status } = args;
      const range = status
        ? { where: matching({ executionId, status }) }
        : { by: 'executionId', where: matching({ executionId }) };
      return new Connection(context, args, { table: results, ranges: [range] });
    },
  },
  TestResult: {
    case: (result, _args, context) => caseShown(context, context.principal, result),
    caseId: async (result, _args, context) =>
      (await caseShown(context, context.principal, result))?.caseId ?? null,
    message: longText('message'),
  },
  Mutation: {
    async reportResults(_parent, args, tx) {
      const report = new Report(tx.services.settings);
      for (const result of args.results) report.add(result);
      return storeReport(tx, await tx.get(executions, args.id), report);
    },
  },
};

export const resultFeature: Feature = {
  tables: [results, reports],
  resolvers,
  routes: resultRoutes,
  locks: { reportResults: 'shared' },
};
