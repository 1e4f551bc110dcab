import { childIdsOf, childrenOf } from '../../platform';
import type { Link, NodeRow } from '../../platform/db';
import { say } from '../../words';
import { authorizeActor, type Need } from '../checks';
import type { Context } from '../context';
import type { Principal } from '../policy';
import type { ReceiverRow } from '../tables/receivers';
import { LASTING } from '../terms';
import { endOfRight } from './ends';
import { isLimited } from './token-limits';

// Law 3: a plan, gatekeeper or receiver lends nobody its owner's rights.

const TRIGGER = 'PIPELINE_MANUAL_TRIGGER_EXECUTION';

/** What a starter has: a resource, such as a plan, that runs pipelines on its owner's authority. */
export interface StarterLinks<Row = NodeRow, Pipeline = NodeRow> {
  pipelines: Link<Row, Pipeline>;
  receivers: Link<Row, ReceiverRow>;
}

/** Undefined unless the id is a starter's. */
export function starterLinksOf(
  { services: { catalog } }: Context,
  id: string | null,
): StarterLinks | undefined {
  const table = id === null ? undefined : catalog.tableOfId(id);
  return catalog.resources.find((resource) => resource.table === table)?.starts;
}

/** To a limited token even its user's objects are someone else's, since they work without the limits. */
export const isActorsOwn = (tx: Context, ownerId: string | null | undefined) =>
  ownerId === tx.actor?.id && !isLimited(tx);

/** Whoever decides what another's starter starts, when, or on whose authority, needs the right to. */
export async function authorizeStarting(
  tx: Context,
  { pipelines }: StarterLinks,
  starter: NodeRow,
  addedIds: readonly string[] = [],
): Promise<void> {
  const ids = [...new Set([...(await childIdsOf(tx, pipelines, starter.id)), ...addedIds])];
  const started = await Promise.all(ids.map((id) => tx.get(pipelines.child, id, 'pipelineIds')));
  // Pipelines may be added later, and they all lie in the starter's workspace.
  if (started.length === 0 && isLimited(tx)) started.push(starter);
  const isOwn = isLimited(tx) && starter.ownerId === tx.userId;
  await authorizeActor(
    tx,
    started.map((object) => [TRIGGER, { object, group: null }]),
    say(isOwn ? 'RUNS_WITHOUT_LIMITS' : 'RUNS_AS_ANOTHER', {
      type: pipelines.parent.node?.type ?? '',
    }),
  );
}

/** Whoever decides where a starter's results go needs the right to read them. It stands for its pipelines. */
export const authorizeResults = (tx: Context, starter: NodeRow) =>
  authorizeActor(tx, [['PIPELINE_READ', { object: starter, group: null }]], 'SENDS_RESULTS');

export async function mayTriggerAll(
  context: Context,
  principal: Pick<Principal, 'may'>,
  { pipelines }: StarterLinks,
  starter: NodeRow,
): Promise<boolean> {
  const started = await childrenOf(context, pipelines, starter.id);
  return started.every((pipeline) => principal.may(TRIGGER, pipeline));
}

/**
 * Whether a user could read anyone's pipeline in the starter's workspace, for good. Only then may an
 * address that they chose hear results on another person's authority. Being suspended first does not
 * change what they were allowed to set up.
 */
export function readsResultsLastingly(
  tx: Context,
  userId: string,
  starter: NodeRow,
): Promise<boolean> {
  const { tenantId, workspaceId } = starter;
  const object = { seq: 0, id: '', tenantId, workspaceId, ownerId: null };
  return tx.once(`${userId} reads ${workspaceId ?? ''}`, async () => {
    const reading: Need = ['PIPELINE_READ', { object, group: null }];
    return (await endOfRight(tx, userId, [reading], { asActive: true })) === LASTING;
  });
}
