import type { AuditState, Context } from '../../context';
import { allOf, matching, sql, TRUE, type AuditEventRow, type Range } from '../../db';
import type { AuditOutcome } from '../../generated/resolvers';
import { trim } from '../../input/text';
import { wholeJson } from '../../resources/long-text';

export interface EventFilter {
  actorId?: string | null;
  targetId?: string | null;
  action?: string | null;
  outcome?: AuditOutcome | null;
  since?: number | null;
  until?: number | null;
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

export const stateBefore = (context: Context, event: AuditEventRow) =>
  wholeJson<AuditState>(context, event.beforeJson);
export const stateAfter = (context: Context, event: AuditEventRow) =>
  wholeJson<AuditState>(context, event.afterJson);
export const changedFields = (event: AuditEventRow) =>
  JSON.parse(event.changedFieldsJson) as string[];
