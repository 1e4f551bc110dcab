import type { Context } from '../../context';
import type { CreatePipelineInput, UpdatePipelineInput } from '../../generated/resolvers';
import { ifGiven } from '../../input/text';
import { createOwned, placedInWorkspace, updateResource } from '../../resources/changes';
import { cleanIds, replaceChildren } from '../../resources/links';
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

function replaceCases(tx: Context, id: string, { caseIds }: UpdatePipelineInput): Promise<boolean> {
  return replaceChildren(
    tx,
    pipelineCases,
    id,
    ifGiven(caseIds, (ids) => cleanIds(ids, 'caseIds')),
  );
}
