import type { Resolvers } from '../../generated/resolvers';
import {
  byId,
  byKey,
  deleteResource,
  inWorkspaceFields,
  listChildren,
  listInWorkspace,
  listOf,
  listOwned,
  listParents,
  type Feature,
} from '../../resources';
import { createPipeline, updatePipeline } from './service';
import { pipelineCases, pipelines } from './table';

const resolvers: Resolvers = {
  Query: {
    pipeline: byId(pipelines),
    pipelineByKey: byKey(pipelines),
    pipelines: listOf(pipelines),
  },
  Workspace: { pipelines: listInWorkspace(pipelines) },
  User: { ownedPipelines: listOwned(pipelines) },
  Case: { pipelines: listParents(pipelineCases) },
  Pipeline: { ...inWorkspaceFields('Pipeline'), cases: listChildren(pipelineCases) },
  Mutation: {
    createPipeline: (_parent, { input }, tx) => createPipeline(tx, input),
    updatePipeline: (_parent, { id, input }, tx) => updatePipeline(tx, id, input),
    deletePipeline: (_parent, { id }, tx) => deleteResource(tx, pipelines, id),
  },
};

export const pipelineFeature: Feature = {
  resource: {
    table: pipelines,
    actions: ['list', 'create', 'read', 'edit', 'manual_trigger_execution', 'delete'],
    addedActions: ['run'],
    impliedBy: { run: 'edit' },
    passesTo: 'workspace owner',
    countedAs: 'pipelines',
    actionAliases: { manual_trigger_execution: ['手动触发', '手动触发执行'], run: ['运行'] },
    aliases: ['pipelines', '流水线'],
  },
  links: [pipelineCases],
  resolvers,
  locks: { createPipeline: 'shared', updatePipeline: 'shared', deletePipeline: 'shared' },
};
