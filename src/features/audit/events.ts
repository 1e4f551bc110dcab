import {
  auditEvents,
  users,
  type AuditEventRow,
  type AuditState,
  type Context,
} from '../../access';
import type { AuditOutcome } from '../../generated/resolvers';
import { notFound, trim } from '../../platform';
import { allOf, matching, sql, TRUE, type Range } from '../../platform/db';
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

export function parseOutcome(text: string): AuditOutcome | null {
  return (['DONE', 'DENIED'] as const).find((name) => name === trim(text).toUpperCase()) ?? null;
}

export function eventRange({
  actorId,
  targetId,
  action,
  outcome,
  since,
  until,
}: EventFilter): Range {
  const where = allOf([
    actorId == null ? TRUE : matching({ actorId }),
    targetId == null ? TRUE : matching({ targetId }),
    action == null ? TRUE : matching({ action: trim(action) }),
    outcome == null ? TRUE : matching({ outcome }),
    since == null ? TRUE : sql`createdAt >= ${since}`,
    until == null ? TRUE : sql`createdAt < ${until}`,
  ]);
  if (targetId != null) return { by: 'targetId', where };
  return { by: actorId == null ? 'tenantId' : 'actorId', where };
}

/** The events that a caller asks for. An id that names nothing is refused, and is no empty log. */
export async function askedRange(
  context: Context,
  filter: EventFilter & { search?: string | null },
): Promise<Range> {
  if (filter.actorId != null) await context.get(users, filter.actorId, 'actorId');
  if (filter.targetId != null) await assertKnown(context, filter.targetId);
  const { by, where } = eventRange(filter);
  return { by, where: allOf([where, await eventSearch(context, searchOf(context, filter))]) };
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
