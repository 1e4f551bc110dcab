import { auditEvents, readBatches, users, type AuditEventRow, type Range } from '../../db';
import { formatInstant } from '../../input/date-time';
import { wholeText } from '../../resources/long-text';
import { changedFields, stateAfter, stateBefore } from '../audit/events';
import { namedTarget } from '../audit/names';
import type { NextReader, Reader } from './reader';
import type { Records } from './records';

// A new column goes last, since scripts may read these by position.
const COLUMNS = [
  'id',
  'createdAt',
  'action',
  'outcome',
  'actorId',
  'actorName',
  'targetType',
  'targetId',
  'targetKey',
  'workspaceId',
  'reason',
  'permission',
  'before',
  'after',
  'changedFields',
  'requestId',
  'targetName',
];

export function auditRecords(next: NextReader, range: Range): Records {
  async function* batches() {
    for await (const events of readBatches((await next()).context.store, auditEvents, range)) {
      const reader = await next();
      yield await Promise.all(events.map((event) => recordOf(reader, event)));
    }
  }
  return { columns: COLUMNS, batches: batches() };
}

async function recordOf(reader: Reader, event: AuditEventRow) {
  const { context } = reader;
  const [actor, target, reason, before, after] = await Promise.all([
    context.load(users, event.actorId),
    namedTarget(context, event),
    wholeText(context, event.reason),
    stateBefore(context, event),
    stateAfter(context, event),
  ]);
  return {
    ...{ ...event, reason, before, after },
    createdAt: formatInstant(event.createdAt),
    actorName: actor && reader.shows('User', actor) ? actor.name : null,
    targetName: target && reader.shows(target.resource, target.row) ? target.row.name : null,
    changedFields: changedFields(event),
  };
}
