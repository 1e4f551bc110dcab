import { authorize, isLimited, type Context } from '../../context';
import type { NodeRow } from '../../db';

/** A receiver hears what its owner may read, whatever the limits of the token that pointed it somewhere. */
export async function assertTokenReadsResults(tx: Context, starter: NodeRow): Promise<void> {
  if (!isLimited(tx)) return;
  const opening = "This decides where a pipeline's results are sent. ";
  // The starter stands for the pipelines that it has or gets, which lie in its workspace.
  await authorize(tx, 'PIPELINE_READ', { object: starter, group: null }, opening);
}
