import {
  defineTable,
  oneOf,
  optional,
  OWNED_COLUMNS,
  SORTED_KEYLESS,
  TEXT,
  TIME,
  users,
  WORD,
  type RowOf,
} from '../../db';

export const receivers = defineTable({
  name: 'receivers',
  sorted: SORTED_KEYLESS,
  node: { type: 'NotificationReceiver', idPrefix: 'rcv' },
  columns: {
    ...OWNED_COLUMNS,
    kind: oneOf<'EMAIL' | 'WEBHOOK'>(),
    status: oneOf<'INACTIVE' | 'ACTIVE'>(),
    address: TEXT,
    signingSecret: optional(WORD),
    /** After a rotation, webhooks are signed with this too, until the time below. */
    formerSecret: optional(WORD),
    formerSecretUntil: optional(TIME),
    /** From the latest `Retry-After`. */
    pausedUntil: optional(TIME),
  },
  searched: ['name'],
  listedBy: ['tenantId', 'ownerId'],
  references: { ownerId: { table: users } },
});
export type ReceiverRow = RowOf<typeof receivers>;
