import type { Context } from '../../context';
import {
  gatekeeperPipelines,
  pipelineCases,
  pipelines,
  planPipelines,
  type PipelineRow,
} from '../../db';
import type { CreatePipelineInput, UpdatePipelineInput } from '../generated/resolvers';
import { assertUnused } from '../shared/in-use';
import { cleanIds, replaceChildren } from '../shared/links';
import {
  createOwned,
  deleteResource,
  placedInWorkspace,
  updateResource,
} from '../shared/resources';
import { ifGiven } from '../shared/text';

export async function createPipeline(
  tx: Context,
  input: CreatePipelineInput,
): Promise<PipelineRow> {
  const pipeline = await createOwned(tx, pipelines, await placedInWorkspace(tx, '', input));
  await replaceCases(tx, pipeline.id, input);
  return pipeline;
}

export async function updatePipeline(
  tx: Context,
  id: string,
  input: UpdatePipelineInput,
): Promise<PipelineRow> {
  const linked = { cases: await replaceCases(tx, id, input) };
  return updateResource(tx, pipelines, await tx.get(pipelines, id), input, { linked });
}

export async function deletePipeline(tx: Context, id: string): Promise<string> {
  await assertUnused(tx, await tx.get(pipelines, id), {
    Plan: planPipelines,
    Gatekeeper: gatekeeperPipelines,
  });
  return deleteResource(tx, pipelines, id);
}

function replaceCases(tx: Context, id: string, { caseIds }: UpdatePipelineInput): Promise<boolean> {
  return replaceChildren(
    tx,
    pipelineCases,
    id,
    ifGiven(caseIds, (ids) => cleanIds(ids, 'caseIds')),
  );
}
