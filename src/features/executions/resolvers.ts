import { scopeOfField, type Context } from '../../context';
import {
  allOf,
  caseSnapshots,
  containing,
  executions,
  gatekeepers,
  isIn,
  matching,
  pipelines,
  plans,
  sql,
  TRUE,
  users,
  type ExecutionStatus,
} from '../../db';
import { labelsOf } from '../cases/service';
import type { Resolvers } from '../generated/resolvers';
import { Connection, searchOf } from '../shared/connection';
import { byId, relation } from '../shared/fields';
import { groupedBy } from '../shared/group';
import { keepAllowed } from '../shared/links';
import { listAllowed } from '../shared/lists';
import { claimExecution, endExecution, finishExecution, triggerPipeline } from './service';

const withStatus = (status?: ExecutionStatus | null) => (status ? matching({ status }) : TRUE);

const ofPipelinesWith = ({ store }: Context, text: string | null) =>
  text === null ? TRUE : isIn('pipelineId', store.valuesOf(pipelines, 'id', containing(text)));

function snapshotsOf(context: Context, executionId: string) {
  const { store } = context;
  return context
    .batch(caseSnapshots.name, async (ids: readonly string[]) => {
      const rows = await store.select(
        caseSnapshots,
        { executionId: ids },
        { orderBy: sql`position` },
      );
      return groupedBy(ids, rows, (row) => row.executionId);
    })
    .load(executionId);
}

export const executionResolvers: Resolvers = {
  Query: {
    execution: byId(executions),
    executions: (_parent, args, context, info) =>
      listAllowed(
        executions,
        { args, context, info },
        {
          parent: args.pipelineId == null ? undefined : ['pipelineId', args.pipelineId],
          filter: withStatus(args.status),
          search: (text) => ofPipelinesWith(context, text),
          newestFirst: true,
        },
      ),
  },
  Pipeline: {
    executions({ id }, args, context) {
      const where = allOf([
        matching({ pipelineId: id }),
        withStatus(args.status),
        ofPipelinesWith(context, searchOf(context, args)),
      ]);
      return new Connection(context, args, {
        table: executions,
        ranges: [{ by: 'pipelineId', where }],
        newestFirst: true,
      });
    },
  },
  Execution: {
    pipeline: relation(pipelines, 'pipelineId'),
    plan: relation(plans, 'starterId'),
    gatekeeper: relation(gatekeepers, 'starterId'),
    startedBy: relation(users, 'startedById'),
    claimedBy: relation(users, 'claimedById'),
    cases: async ({ id }, _args, context, info) =>
      keepAllowed(context, info, await snapshotsOf(context, id), (row) => ({
        ...row,
        id: row.caseId,
      })),
  },
  CaseSnapshot: { labels: labelsOf },
  Mutation: {
    triggerPipeline: async (_parent, { id }, tx) =>
      triggerPipeline(tx, await tx.get(pipelines, id)),
    cancelExecution: async (_parent, { id }, tx) =>
      endExecution(tx, await tx.get(executions, id), 'CANCELLED', null),
    claimExecution: (_parent, { workspaceId }, tx, info) =>
      claimExecution(tx, workspaceId, scopeOfField(tx, info, workspaceId)),
    finishExecution: (_parent, args, tx) => finishExecution(tx, args),
  },
};
