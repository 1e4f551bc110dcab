import { gatekeeperPipelines, pipelineCases, pipelines, planPipelines } from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { byId, inWorkspaceFields } from '../shared/fields';
import { listChildren, listParents } from '../shared/links';
import { listInWorkspace, listOf } from '../shared/lists';
import { createPipeline, deletePipeline, updatePipeline } from './service';

export const pipelineResolvers: Resolvers = {
  Query: { pipeline: byId(pipelines), pipelines: listOf(pipelines) },
  Workspace: { pipelines: listInWorkspace(pipelines) },
  Pipeline: {
    ...inWorkspaceFields('Pipeline'),
    cases: listChildren(pipelineCases),
    plans: listParents(planPipelines),
    gatekeepers: listParents(gatekeeperPipelines),
  },
  Mutation: {
    createPipeline: (_parent, { input }, tx) => createPipeline(tx, input),
    updatePipeline: (_parent, { id, input }, tx) => updatePipeline(tx, id, input),
    deletePipeline: (_parent, { id }, tx) => deletePipeline(tx, id),
  },
};
