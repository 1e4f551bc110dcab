import {
  listen,
  noteUseOfField,
  scopeOfField,
  users,
  type ChangeRow,
  type Context,
} from '../../access';
import type { ExecutionStatus, Resolvers } from '../../generated/resolvers';
import { SECOND } from '../../platform';
import { allOf, containing, isIn, matching, NEWEST_FIRST, sql, TRUE } from '../../platform/db';
import {
  byId,
  Connection,
  listAllowed,
  longText,
  relation,
  searchOf,
  sentenceIn,
  wholeText,
  type Feature,
  type PageArguments,
} from '../../resources';
import { labelsOf } from '../cases/labels';
import { pipelines } from '../pipelines/table';
import { casesOfExecution, unusedVersions } from './cases';
import { executionAt } from './changes';
import { expireExecutions } from './expiry';
import { havingInput, inputsIn } from './inputs';
import { claimExecution, endExecution, finishExecution, triggerPipeline } from './service';
import {
  caseSnapshots,
  caseVersions,
  countsOf,
  executionCases,
  executionInputs,
  executions,
  type ExecutionRow,
} from './table';

const withStatus = (status?: ExecutionStatus | null) => (status ? matching({ status }) : TRUE);

const ofPipelinesWith = ({ store }: Context, text: string | null) =>
  text === null ? TRUE : isIn('pipelineId', store.valuesOf(pipelines, 'id', containing(text)));

function executionsOf(
  context: Context,
  pipelineId: string,
  args: PageArguments & { status?: ExecutionStatus | null },
) {
  const where = allOf([
    matching({ pipelineId }),
    withStatus(args.status),
    ofPipelinesWith(context, searchOf(context, args)),
  ]);
  return new Connection(context, args, {
    table: executions,
    ranges: [{ by: 'pipelineId', where }],
    order: NEWEST_FIRST,
  });
}

const resolvers: Resolvers = {
  Query: {
    execution: byId(executions),
    executions(_parent, args, context, info) {
      const [parent, ...others] = [
        ['starterId', args.planId],
        ['starterId', args.gatekeeperId],
        ['pipelineId', args.pipelineId],
      ].filter((pair): pair is [string, string] => pair[1] != null);
      const withInput = args.input ? havingInput(context, args.input) : undefined;
      return listAllowed(
        executions,
        { args, context, info },
        {
          parent,
          among: parent ? undefined : withInput,
          filter: allOf([
            withStatus(args.status),
            ...others.map(([column, id]) => matching({ [column]: id }, executions)),
            (parent && withInput) ?? TRUE,
          ]),
          search: (text) => ofPipelinesWith(context, text),
          order: NEWEST_FIRST,
        },
      );
    },
  },
  Pipeline: {
    executions: ({ id }, args, context) => executionsOf(context, id, args),
    lastExecution: async ({ id }, _args, context) =>
      (await executionsOf(context, id, { first: 1 }).nodes)[0] ?? null,
  },
  Execution: {
    pipeline: relation(pipelines, 'pipelineId'),
    startedBy: relation(users, 'startedById'),
    claimedBy: relation(users, 'claimedById'),
    summary: longText('summary'),
    summarySentence: sentenceIn('summary'),
    inputs: async ({ inputsJson }, _args, context) =>
      inputsIn(await wholeText(context, inputsJson)),
    counts: countsOf,
    cases: ({ id }, _args, context) => casesOfExecution(context, id),
  },
  CaseSnapshot: { labels: labelsOf, description: longText('description') },
  Subscription: {
    executionChanged: {
      subscribe: (_parent, { pipelineId, workspaceId }, context) =>
        listen(
          context,
          (change) =>
            change.kind === 'EXECUTION' &&
            (pipelineId ?? change.pipelineId) === change.pipelineId &&
            (workspaceId ?? change.workspaceId) === change.workspaceId,
        ),
      resolve: (change: ChangeRow, _args: unknown, context: Context) =>
        executionAt(context, change),
    },
  },
  Mutation: {
    triggerPipeline: async (_parent, { id, inputs }, tx) =>
      triggerPipeline(tx, await tx.get(pipelines, id), inputs),
    cancelExecution: async (_parent, { id }, tx) =>
      endExecution(tx, await tx.get(executions, id), 'CANCELLED', null),
    async claimExecution(_parent, { workspaceId, takesInputs }, tx, info) {
      const runnable = scopeOfField(tx, info, workspaceId);
      const claimed = await claimExecution(tx, workspaceId, runnable, takesInputs);
      // A runner that finds nothing to do needs its permission all the same.
      noteUseOfField(tx, info, claimed && [claimed], workspaceId);
      return claimed;
    },
    finishExecution: (_parent, args, tx) => finishExecution(tx, args),
  },
};

export const executionFeature: Feature = {
  tables: [executions, executionInputs, executionCases, caseVersions, caseSnapshots],
  governed: { Execution: 'Pipeline', CaseSnapshot: 'Case' },
  resolvers,
  locks: {
    triggerPipeline: 'shared',
    cancelExecution: 'shared',
    claimExecution: 'polled',
    finishExecution: 'shared',
  },
  stoppable: {
    kind: 'RUN_ABANDONED',
    table: executions,
    among: sql`finishedAt IS NULL`,
    restingOn: (_context, idsIn) => [
      isIn('claimedById', idsIn(users)),
      isIn('pipelineId', idsIn(pipelines)),
    ],
    async whyStopped(context, execution: ExecutionRow) {
      if (execution.status !== 'RUNNING') return null;
      const runner = await context.principalOf(execution.claimedById);
      return runner?.may('PIPELINE_RUN', execution) ? null : 'CLAIMER_MAY_NOT_FINISH';
    },
    stopsWhenDeleted: true,
  },
  jobs: (services) => [{ everyMs: 5 * SECOND, run: () => expireExecutions(services) }],
  outdated: (cutoff, now) => [
    [executions, sql`finishedAt < ${cutoff}`],
    [caseVersions, unusedVersions(now)],
  ],
};
