import { auditEvents, users, type AuditEventRow, type AuditState } from '../../access';
import {
  badInputInEnglish,
  formatInstant,
  parseInstant,
  piecesOf,
  type Records,
} from '../../platform';
import { OLDEST_FIRST, readBatchesInOrder } from '../../platform/db';
import {
  wholeText,
  type Download,
  type DownloadQuery,
  type NextReader,
  type Reader,
} from '../../resources';
import {
  askedList,
  changedFields,
  parseOutcome,
  parseSequence,
  stateAfter,
  stateBefore,
  type EventList,
} from './events';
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
  'credentialId',
  'clientAddress',
  'sequence',
  'hash',
  'readableBefore',
  'readableAfter',
];

export const AUDIT_DOWNLOAD: Download = {
  name: 'audit.csv',
  needs: 'USER_LIST_ALL_STATUS',
  takes: [
    'actorId',
    'targetId',
    'action',
    'outcome',
    'since',
    'until',
    'search',
    'workspaceId',
    'afterSequence',
  ],
  pieces: async (context, next, query) =>
    piecesOf('csv', auditRecords(next, await askedList(context, eventFilterOf(query)))),
};

export function auditRecords(next: NextReader, list: EventList): Records {
  async function* batches() {
    const { store } = (await next()).context;
    for await (const events of readBatchesInOrder(store, auditEvents, {
      order: OLDEST_FIRST,
      ...list,
    })) {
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
    readableBefore: withReadableTimes(before),
    readableAfter: withReadableTimes(after),
  };
}

/** A state is stored with its times, such as `expiresAt`, as milliseconds since 1970. */
function withReadableTimes(state: AuditState | null): unknown {
  return JSON.parse(JSON.stringify(state), (name, value: unknown) =>
    name.endsWith('At') && typeof value === 'number' ? formatInstant(value) : value,
  );
}

function eventFilterOf(query: DownloadQuery) {
  const parsed = <Value>(name: string, parse: (text: string) => Value | null, such: string) => {
    const text = query[name];
    const value = text === undefined ? undefined : parse(text);
    if (value === null) throw badInputInEnglish(name, `must be ${such}.`);
    return value;
  };
  const time = 'a time such as 2030-01-31 or 2030-01-31T09:00:00Z';
  return {
    ...query,
    outcome: parsed('outcome', parseOutcome, 'DONE or DENIED'),
    afterSequence: parsed('afterSequence', parseSequence, 'a whole number, 0 or more'),
    since: parsed('since', parseInstant, time),
    until: parsed('until', parseInstant, time),
  };
}
