import { defineTable, optional, TIME, WORD } from '../../platform/db';

/** What one change stopped, kept until the mails about it have been written. */
export const stoppages = defineTable({
  name: 'stoppages',
  columns: {
    tenantId: WORD,
    changeId: WORD,
    objectId: WORD,
    formerOwnerId: optional(WORD),
    createdAt: TIME,
  },
  indexes: [['tenantId', 'changeId'], ['createdAt']],
});
