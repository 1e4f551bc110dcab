import {
  auditEvents,
  users,
  workspaces,
  type AuditEventRow,
  type AuditState,
  type Context,
} from '../../access';
import type { AuditOutcome } from '../../generated/resolvers';
import { badInput, notFound, trim } from '../../platform';
import {
  allOf,
  anyOf,
  FALSE,
  isIdOf,
  matching,
  sql,
  TRUE,
  type Order,
  type Position,
  type Range,
  type Sql,
} from '../../platform/db';
import { searchOf, wholeJson } from '../../resources';
import { IN_SEQUENCE } from './chain';
import { eventSearch } from './names';

export interface EventFilter {
  actorId?: string | null;
  targetId?: string | null;
  workspaceId?: string | null;
  afterSequence?: number | null;
  action?: string | null;
  outcome?: AuditOutcome | null;
  since?: number | null;
  until?: number | null;
}

const OUTCOMES = ['DONE', 'DENIED'] as const;

export function parseOutcome(text: string): AuditOutcome | null {
  return OUTCOMES.find((name) => name === trim(text).toUpperCase()) ?? null;
}

/** Null unless the text is a sequence, or the 0 that comes before the first. */
export const parseSequence = (text: string) =>
  /^\d{1,15}$/.test(trim(text)) ? Number(text) : null;

/** Only `afterSequence` gives a list an order and a start of its own. */
export interface EventList {
  ranges: Range[];
  order?: Order;
  after?: Position;
}

/** Each range lies in an index that holds few other events, but for those of other times. */
export function eventList(filter: EventFilter, also: Sql = TRUE): EventList {
  const { actorId, targetId, workspaceId, action, outcome, since, until, afterSequence } = filter;
  const subjects = [
    ...(targetId == null ? [] : [rangesAbout(targetId)]),
    ...(workspaceId == null ? [] : [rangesIn(workspaceId)]),
  ];
  const where = allOf([
    ...subjects.map((ranges) => anyOf(ranges.map((range) => range.where))),
    actorId == null ? TRUE : matching({ actorId }),
    action == null ? TRUE : matching({ action: trim(action) }),
    outcome == null ? TRUE : matching({ outcome }),
    since == null ? TRUE : sql`createdAt >= ${since}`,
    until == null ? TRUE : sql`createdAt < ${until}`,
    also,
  ]);
  const narrowed = (ranges: Range[]) =>
    ranges.map((range) => ({ by: range.by, where: allOf([range.where, where]) }));
  if (afterSequence != null) {
    // As a condition, SQLite would start each batch of an export there again.
    const after = { value: afterSequence, seq: Number.MAX_SAFE_INTEGER };
    return { ranges: [{ by: 'sequence', where }], order: IN_SEQUENCE, after };
  }
  if (subjects[0]) return { ranges: narrowed(subjects[0]) };
  if (action == null && outcome == null)
    return { ranges: [{ by: actorId == null ? 'tenantId' : 'actorId', where }] };
  const by = `${actorId == null ? '' : 'actorId '}${action == null ? '' : 'action '}outcome`;
  if (outcome != null) return { ranges: [{ by, where }] };
  return { ranges: narrowed(OUTCOMES.map((each) => ({ by, where: matching({ outcome: each }) }))) };
}

const rangesAbout = (id: string): Range[] =>
  (isIdOf(users, id) ? ['targetId', 'personId'] : ['targetId']).map((by) => ({
    by,
    where: matching({ [by]: id }),
  }));

/** These take a user out of all workspaces with one event, which lists the roles that they had. */
const LEAVING_ALL = ['disableUser', 'deleteServiceAccount'];

const rangesIn = (workspaceId: string): Range[] => [
  { by: 'workspaceId', where: matching({ workspaceId }) },
  ...LEAVING_ALL.map((action) => ({
    by: 'action outcome',
    where: allOf([
      matching({ action, outcome: 'DONE', workspaceId: null }),
      sql`INSTR(beforeJson, ${workspaceId}) > 0`,
    ]),
  })),
];

/** The events that a caller asks for. An id that names nothing is refused, and is no empty log. */
export async function askedList(
  context: Context,
  filter: EventFilter & { search?: string | null },
): Promise<EventList> {
  if (filter.actorId != null) await context.get(users, filter.actorId, 'actorId');
  if (filter.targetId != null) await assertKnown(context, filter.targetId);
  if (filter.workspaceId != null) await context.get(workspaces, filter.workspaceId, 'workspaceId');
  if ((filter.afterSequence ?? 0) < 0) throw badInput('afterSequence', 'BELOW_ZERO');
  const text = searchOf(context, filter);
  const { budget } = context.request;
  if (budget && text !== null) budget.adviceOnTime = 'NARROW_THE_SEARCH';
  const start = filter.since == null ? TRUE : await startAt(context, filter.since, text !== null);
  return eventList(filter, allOf([start, await eventSearch(context, text)]));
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
