import { createOwned, type Context } from '../../access';
import type { CreatePipelineInput, UpdatePipelineInput } from '../../generated/resolvers';
import { listChange, replaceChildren } from '../../platform';
import { placedInWorkspace, updateResource } from '../../resources';
import { pipelineCases, pipelines, type PipelineRow } from './table';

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

/** Gives whether the list changed. */
async function replaceCases(
  tx: Context,
  id: string,
  { caseIds }: UpdatePipelineInput,
): Promise<boolean> {
  const change = await listChange(tx, pipelineCases, { id }, caseIds, 'caseIds');
  if (change) await replaceChildren(tx, pipelineCases, id, change);
  return change !== undefined;
}
