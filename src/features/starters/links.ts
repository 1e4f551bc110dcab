import { badInput, type Context } from '../../context';
import { ifGiven } from '../../input/text';
import { inWorkspaceFields } from '../../resources/fields';
import { cleanIds, listChildren, replaceChildren } from '../../resources/links';
import { pipelines } from '../pipelines/table';
import { assertTokenReadsResults } from './results';
import type { StarterKind, StarterRow } from './kind';

interface LinkInput {
  pipelineIds?: string[] | null;
  receiverIds?: string[] | null;
}

export const starterFields = (kind: StarterKind) => ({
  ...inWorkspaceFields(kind.resource),
  pipelines: listChildren(kind.pipelines),
  receivers: listChildren(kind.receivers),
});

/** Gives which of the two lists changed. */
export async function replaceStarterLinks(
  tx: Context,
  kind: StarterKind,
  starter: StarterRow,
  input: LinkInput,
) {
  const pipelineIds = ifGiven(input.pipelineIds, (ids) => cleanIds(ids, 'pipelineIds'));
  const receiverIds = ifGiven(input.receiverIds, (ids) => cleanIds(ids ?? [], 'receiverIds'));
  for (const id of pipelineIds ?? []) {
    const { workspaceId } = await tx.get(pipelines, id, 'pipelineIds');
    if (workspaceId !== starter.workspaceId)
      throw badInput('pipelineIds', 'must lie in the same workspace.');
  }
  const changed = {
    pipelines: await replaceChildren(tx, kind.pipelines, starter.id, pipelineIds),
    receivers: await replaceChildren(tx, kind.receivers, starter.id, receiverIds),
  };
  if (changed.receivers && receiverIds?.length) await assertTokenReadsResults(tx, starter);
  return changed;
}
