import { receivers } from '../access';
import {
  defineTable,
  INTEGER,
  LINE,
  oneOf,
  optional,
  TIME,
  WORD,
  type RowOf,
} from '../platform/db';

/** The outbox. A row names what to send and holds none of it: that is decided when it is sent. */
export const deliveries = defineTable({
  name: 'deliveries',
  node: { type: 'Delivery', idPrefix: 'dlv' },
  columns: {
    tenantId: WORD,
    id: WORD,
    /** The receiver or user. Each is served apart from the others. */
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
    createdAt: TIME,
    nextAttemptAt: optional(TIME),
    finishedAt: optional(TIME),
  },
  searched: ['reason'],
  listedBy: ['receiverId'],
  indexes: [['nextAttemptAt', 'recipientId'], ['finishedAt']],
  references: { receiverId: { table: receivers, cascade: true } },
  ownedThrough: { table: receivers, column: 'receiverId' },
});
export type DeliveryRow = RowOf<typeof deliveries>;
