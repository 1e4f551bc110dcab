import {
  defineTable,
  oneOf,
  optional,
  right,
  SECRET,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import { OWNED_COLUMNS, SORTED_KEYLESS, users } from './people';

export const receivers = defineTable({
  name: 'receivers',
  sorted: SORTED_KEYLESS,
  node: { type: 'NotificationReceiver', idPrefix: 'rcv' },
  columns: {
    ...OWNED_COLUMNS,
    kind: oneOf<'EMAIL' | 'WEBHOOK'>(),
    status: right(oneOf<'INACTIVE' | 'ACTIVE'>()),
    address: right(TEXT),
    /** Who chose the address. Null if its present owner did. */
    addresserId: right(optional(WORD)),
    signingSecret: right(optional(SECRET)),
    /** After a rotation, webhooks are signed with this too, until the time below. */
    formerSecret: right(optional(SECRET)),
    formerSecretUntil: right(optional(TIME)),
    /** From the latest `Retry-After`. */
    pausedUntil: optional(TIME),
  },
  searched: ['name'],
  listedBy: ['tenantId', 'ownerId'],
  references: { ownerId: { table: users } },
});
export type ReceiverRow = RowOf<typeof receivers>;
