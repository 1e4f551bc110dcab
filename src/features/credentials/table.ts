import { defineTable, LINE, users, WORD } from '../../db';

// Apart from users, so that no row that a resolver sees holds a hash.
export const passwords = defineTable({
  name: 'passwords',
  columns: { tenantId: WORD, userId: WORD, hash: LINE },
  unique: [['tenantId', 'userId']],
  references: { userId: { table: users } },
});
