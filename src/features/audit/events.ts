import {
  auditEvents,
  users,
  type AuditEventRow,
  type AuditState,
  type Context,
} from '../../access';
import type { AuditOutcome } from '../../generated/resolvers';
import { notFound, trim } from '../../platform';
import { allOf, FALSE, matching, sql, TRUE, type Range, type Sql } from '../../platform/db';
import { searchOf, wholeJson } from '../../resources';
import { eventSearch } from './names';

export interface EventFilter {
  actorId?: string | null;
  targetId?: string | null;
  action?: string | null;
  outcome?: AuditOutcome | null;
  since?: number | null;
  until?: number | null;
}

const OUTCOMES = ['DONE', 'DENIED'] as const;

export function parseOutcome(text: string): AuditOutcome | null {
  return OUTCOMES.find((name) => name === trim(text).toUpperCase()) ?? null;
}

/** Each range lies in an index that holds no other events, but for those of other times. */
export function eventRanges(filter: EventFilter, also: Sql = TRUE): Range[] {
  const { actorId, targetId, action, outcome, since, until } = filter;
  const where = allOf([
    actorId == null ? TRUE : matching({ actorId }),
    targetId == null ? TRUE : matching({ targetId }),
    action == null ? TRUE : matching({ action: trim(action) }),
    outcome == null ? TRUE : matching({ outcome }),
    since == null ? TRUE : sql`createdAt >= ${since}`,
    until == null ? TRUE : sql`createdAt < ${until}`,
    also,
  ]);
  if (targetId != null) return [{ by: 'targetId', where }];
  if (action == null && outcome == null)
    return [{ by: actorId == null ? 'tenantId' : 'actorId', where }];
  const by = `${actorId == null ? '' : 'actorId '}${action == null ? '' : 'action '}outcome`;
  if (outcome != null) return [{ by, where }];
  return OUTCOMES.map((each) => ({ by, where: allOf([where, matching({ outcome: each })]) }));
}

/** The events that a caller asks for. An id that names nothing is refused, and is no empty log. */
export async function askedRanges(
  context: Context,
  filter: EventFilter & { search?: string | null },
): Promise<Range[]> {
  if (filter.actorId != null) await context.get(users, filter.actorId, 'actorId');
  if (filter.targetId != null) await assertKnown(context, filter.targetId);
  const text = searchOf(context, filter);
  const { budget } = context.request;
  if (budget && text !== null)
    budget.adviceOnTime = 'A search reads the whole audit log. Give "since", or a later one.';
  const start = filter.since == null ? TRUE : await startAt(context, filter.since, text !== null);
  return eventRanges(filter, allOf([start, await eventSearch(context, text)]));
}

const FEW_EVENTS = 5000;

/**
 * The log is in the order of `seq`, which servers' clocks need not follow. This lets a list stop at
 * `since`, but costs a look at each later event. Among many, only a search gains by that.
 */
async function startAt({ store }: Context, since: number, isSearched: boolean): Promise<Sql> {
  const later = store.valuesOf(auditEvents, 'seq', sql`createdAt >= ${since}`);
  const few = sql`${later} ORDER BY createdAt LIMIT ${FEW_EVENTS}`;
  const [found] = await store.query<{ start: number | null; total: number }>(
    sql`SELECT MIN(seq) AS start, COUNT(*) AS total FROM (${isSearched ? later : few}) later`,
  );
  if (found?.start == null) return FALSE;
  return isSearched || found.total < FEW_EVENTS ? sql`seq >= ${found.start}` : TRUE;
}

/** An object that was deleted is still known by its events. */
async function assertKnown(context: Context, targetId: string): Promise<void> {
  const table = context.services.catalog.tableOfId(targetId);
  const known =
    table &&
    ((await context.load(table, targetId)) ??
      (await context.store.first(auditEvents, { targetId })));
  if (!known) throw notFound('targetId');
}

export const stateBefore = (context: Context, event: AuditEventRow) =>
  wholeJson<AuditState>(context, event.beforeJson);
export const stateAfter = (context: Context, event: AuditEventRow) =>
  wholeJson<AuditState>(context, event.afterJson);
export const changedFields = (event: AuditEventRow) =>
  JSON.parse(event.changedFieldsJson) as string[];
