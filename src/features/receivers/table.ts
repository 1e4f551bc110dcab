import {
  defineTable,
  oneOf,
  optional,
  OWNED_COLUMNS,
  TEXT,
  users,
  WORD,
  type RowOf,
} from '../../db';

export const receivers = defineTable({
  name: 'receivers',
  node: { type: 'NotificationReceiver', idPrefix: 'rcv' },
  columns: {
    ...OWNED_COLUMNS,
    kind: oneOf<'EMAIL' | 'WEBHOOK'>(),
    status: oneOf<'INACTIVE' | 'ACTIVE'>(),
    address: TEXT,
    signingSecret: optional(WORD),
  },
  searched: ['name'],
  listedBy: ['tenantId', 'ownerId'],
  references: { ownerId: { table: users } },
});
export type ReceiverRow = RowOf<typeof receivers>;
