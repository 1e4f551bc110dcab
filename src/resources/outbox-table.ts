import { receivers } from '../access';
import {
  defineTable,
  INTEGER,
  LINE,
  oneOf,
  optional,
  storedAs,
  TIME,
  WORD,
  type RowOf,
} from '../platform/db';

/** The queues of mail to users. Someone has just asked for what is `AWAITED`, such as a reset link. */
export type MailQueue = 'AWAITED' | 'LINK' | 'NOTICE';

/** The outbox. A row names what to send and holds none of it: that is decided when it is sent. */
export const deliveries = defineTable({
  name: 'deliveries',
  node: { type: 'Delivery', idPrefix: 'dlv' },
  columns: {
    tenantId: WORD,
    id: WORD,
    /** Where it waits, within its tenant: its receiver's id, or a `MailQueue`. Null once it has ended. */
    queue: optional(WORD),
    /** The receiver or user. */
    recipientId: WORD,
    /** Null for a mailed link or a notice. */
    receiverId: optional(WORD),
    /** The name of a notice. */
    notice: optional(WORD),
    /** The execution, the credential of a mailed link, or what a notice is about. */
    subjectId: WORD,
    status: oneOf<'PENDING' | 'SENT' | 'WITHHELD' | 'FAILED'>(),
    attempts: INTEGER,
    reason: optional(LINE),
    createdAt: storedAs('queuedAt', TIME),
    nextAttemptAt: optional(TIME),
    finishedAt: optional(TIME),
  },
  searched: ['reason'],
  listedBy: ['receiverId'],
  indexes: [
    ['nextAttemptAt', 'recipientId'],
    ['queue', 'tenantId', 'nextAttemptAt'],
    ['finishedAt'],
    ['tenantId', 'subjectId'],
  ],
  references: { receiverId: { table: receivers, cascade: true } },
  ownedThrough: { table: receivers, column: 'receiverId' },
});
export type DeliveryRow = RowOf<typeof deliveries>;
