import { audit, mayUse, shows, users, type Context } from '../../access';
import { childrenOf, conflict, hasChildren, havingChild } from '../../platform';
import { isIn, type Sql, type Store, type Table } from '../../platform/db';
import { say, sentenceOf, type Sayable } from '../../words';
import { queueExecution } from '../executions/service';
import type { ExecutionRow } from '../executions/table';
import { pipelineCases, type PipelineRow } from '../pipelines/table';
import type { StarterKind, StarterRow } from './kind';

/** Why it would start nothing now. It starts all of its pipelines or none. */
export async function blockedReason(
  context: Context,
  kind: StarterKind,
  starter: StarterRow,
  askedBy = context.caller?.principal,
): Promise<Sayable | null> {
  const [owner, pipelines] = await Promise.all([
    context.principalOf(starter.ownerId),
    childrenOf(context, kind.pipelines, starter.id),
  ]);
  if (!owner) return 'NO_OWNER_TO_RUN_AS';
  if (owner.person.status !== 'ACTIVE') return 'OWNER_NOT_ACTIVE';
  if (pipelines.length === 0) return 'NO_PIPELINES';

  const viewer = askedBy ?? owner;
  const named = (pipeline: PipelineRow) =>
    shows(viewer, 'Pipeline', pipeline)
      ? say('THE_PIPELINE', { key: pipeline.key })
      : sentenceOf('A_PIPELINE');
  const denied = pipelines.find(
    (pipeline) => !owner.may('PIPELINE_MANUAL_TRIGGER_EXECUTION', pipeline),
  );
  if (denied) return say('OWNER_MAY_NOT_TRIGGER', { pipeline: named(denied) });

  const haveCases = await Promise.all(
    pipelines.map(({ id }) => hasChildren(context, pipelineCases, id)),
  );
  const empty = pipelines.find((_pipeline, index) => !haveCases[index]);
  return empty ? say('NO_CASES', { pipeline: named(empty) }) : null;
}

export async function fire(
  tx: Context,
  kind: StarterKind,
  starter: StarterRow,
  inputsJson: string | null,
): Promise<ExecutionRow[]> {
  const reason = await blockedReason(tx, kind, starter);
  if (reason !== null || starter.ownerId === null) throw conflict(reason ?? 'NO_OWNER');
  const cause = { origin: kind.origin, starterId: starter.id, startedById: starter.ownerId };
  const started: ExecutionRow[] = [];
  const owner = await tx.principalOf(starter.ownerId);
  for (const pipeline of await childrenOf(tx, kind.pipelines, starter.id)) {
    if (owner) mayUse(tx, 'PIPELINE_MANUAL_TRIGGER_EXECUTION', pipeline, owner);
    started.push(await queueExecution(tx, pipeline, { ...cause, inputsJson }));
  }
  audit(tx, starter, { after: { ownerId: starter.ownerId } });
  return started;
}

/** Conditions on starters, by what their firing rests on. */
export const startersRestingOn = (
  kind: StarterKind,
  store: Store,
  idsIn: (table: Table) => string[],
): Sql[] => [
  isIn('id', idsIn(kind.pipelines.parent)),
  isIn('ownerId', idsIn(users)),
  havingChild(store, kind.pipelines, idsIn(kind.pipelines.child)),
];
