import { auditEvents, users, type AuditEventRow } from '../../access';
import { formatInstant, type Records } from '../../platform';
import { readBatches, type Range } from '../../platform/db';
import { wholeText, type NextReader, type Reader } from '../../resources';
import { changedFields, stateAfter, stateBefore } from './events';
import { namedTarget } from './names';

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
