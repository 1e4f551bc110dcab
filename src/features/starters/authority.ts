import { authorize, isLimited, principalFor, type Context, type Principal } from '../../context';
import { readPeople } from '../../db';
import { nounOf } from '../../engine';
import { childIdsOf, childrenOf } from '../../resources/links';
import { assertVersion, saveVersion } from '../../resources/versions';
import { pipelines } from '../pipelines/table';
import type { StarterKind, StarterRow } from './kind';

// A starter runs on its owner's authority. Nobody may borrow that to start what they could not.

const TRIGGER = 'PIPELINE_MANUAL_TRIGGER_EXECUTION';

interface Change {
  ownerId?: string | null;
  pipelineIds?: readonly string[] | null;
  expectedVersion?: number | null;
  /** Whether it changes when the starter fires. */
  isRetimed?: boolean;
}

/**
 * Whoever decides what someone else's starter starts, when, or on whose authority, needs the right
 * to. To a limited token even its user's starter is someone else's, since it runs without the limits.
 */
export async function authorizeChange(
  tx: Context,
  kind: StarterKind,
  starter: StarterRow,
  { ownerId, pipelineIds, expectedVersion, isRetimed = false }: Change,
): Promise<void> {
  assertVersion(starter, expectedVersion);
  const newOwnerId = ownerId ?? starter.ownerId;
  const staysOwn = newOwnerId === tx.userId && (starter.ownerId ?? tx.userId) === tx.userId;
  if (staysOwn && !isLimited(tx)) return;
  const present = await childIdsOf(tx, kind.pipelines, starter.id);
  const wanted = pipelineIds ?? present;
  if (!isRetimed && newOwnerId === starter.ownerId && wanted.join() === present.join()) return;

  const ids = [...new Set([...present, ...wanted])];
  const authority = staysOwn ? "its user's full" : "someone else's";
  const opening = `This decides what runs on ${authority} authority, so it needs the right to trigger each pipeline of the ${nounOf(kind.resource)}. `;
  // Pipelines may be added later, and they all lie in the starter's workspace.
  if (ids.length === 0 && isLimited(tx))
    await authorize(tx, TRIGGER, { object: starter, group: null }, opening);
  for (const pipeline of await Promise.all(ids.map((id) => tx.get(pipelines, id))))
    await authorize(tx, TRIGGER, { object: pipeline, group: null }, opening);
}

export const authorizeCreation = (
  tx: Context,
  kind: StarterKind,
  starter: StarterRow,
  { pipelineIds }: Change,
) => authorizeChange(tx, kind, starter, { pipelineIds, isRetimed: true });

export async function mayTriggerAll(
  context: Context,
  principal: Principal,
  kind: StarterKind,
  starter: StarterRow,
): Promise<boolean> {
  const started = await childrenOf(context, kind.pipelines, starter.id);
  return started.every((pipeline) => principal.may(TRIGGER, pipeline));
}

/**
 * A starter that its leaving owner could not fire passes to nobody. Else leaving a workspace would
 * be a way to have it run on the authority of the workspace's owner.
 */
export async function disownBlocked(
  tx: Context,
  kind: StarterKind,
  owned: { ownerId: string; workspaceId?: string },
): Promise<void> {
  const table = kind.pipelines.parent;
  const starters = await tx.store.select(table, owned);
  const [person] = starters.length > 0 ? await readPeople(tx.store, [owned.ownerId]) : [];
  if (!person) return;
  // Being suspended first does not change what they were allowed to set up.
  const owner = await principalFor(tx, { ...person, status: 'ACTIVE' });
  const couldFire = await Promise.all(starters.map((each) => mayTriggerAll(tx, owner, kind, each)));
  for (const starter of starters.filter((_starter, index) => !couldFire[index]))
    await saveVersion(tx, table, starter, { ownerId: null });
}
