import { auditEvents, type AuditEventRow } from '../../access';
import { counted } from '../../engine';
import { positionOf, TRUE, type Store } from '../../platform/db';
import { CHAINED, EMPTY_HEAD, hashOf, IN_SEQUENCE, PENDING, readWhole, type Head } from './chain';

/** It only reads, so it also works on a copy. `knownHead` may be the hash of any event. */
export async function verifyLog(
  store: Store,
  knownHead?: string,
): Promise<{ isIntact: boolean; message: string }> {
  let head = EMPTY_HEAD;
  let knownAt: number | undefined;
  for await (const events of chainedEvents(store)) {
    for (const event of events) {
      const hash = hashOf(head.hash, event);
      const fault = faultOf(event, head, hash);
      if (fault !== null) return { isIntact: false, message: fault };
      head = { sequence: head.sequence + 1, hash };
      if (hash === knownHead) knownAt = head.sequence;
    }
  }
  const chained = counted(head.sequence, 'chained event');
  if (knownHead !== undefined && knownAt === undefined) {
    const message = `None of the ${chained} has that hash. The log was cut short or rewritten, or the hash is another log's.`;
    return { isIntact: false, message };
  }
  const pending = await store.count(auditEvents, PENDING);
  const sentences = [
    `The chain is intact: ${chained}.`,
    knownAt !== undefined && `The given head is that of event ${knownAt}.`,
    pending > 0 && `Not yet chained, and so not checked: ${counted(pending, 'event')}.`,
  ];
  return { isIntact: true, message: sentences.filter(Boolean).join(' ') };
}

async function* chainedEvents(store: Store): AsyncGenerator<AuditEventRow[]> {
  let events = await readWhole(store, CHAINED, IN_SEQUENCE);
  for (let last = events.at(-1); last; last = events.at(-1)) {
    yield events;
    events = await readWhole(store, TRUE, IN_SEQUENCE, positionOf(IN_SEQUENCE, last));
  }
}

function faultOf(event: AuditEventRow, previous: Head, dueHash: string): string | null {
  const due = previous.sequence + 1;
  const sequence = event.sequence ?? 0;
  if (sequence > due) return `Event ${due} was removed. The next is ${sequence} (${event.id}).`;
  if (sequence < due) return `Event ${sequence} (${event.id}) was put in.`;
  return event.hash === dueHash ? null : `Event ${due} (${event.id}) was changed, or put in.`;
}
