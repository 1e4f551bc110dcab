import { defineTable, LINE, LONG_TEXT, optional, users, type RowOf } from '../../db';
import { KEYED, KEYED_COLUMNS } from '../../resources/columns';

export const cases = defineTable({
  ...KEYED,
  name: 'cases',
  node: { type: 'Case', idPrefix: 'cas' },
  columns: { ...KEYED_COLUMNS, executor: optional(LINE), labelsJson: LONG_TEXT },
  listedBy: ['tenantId', 'ownerId'],
  references: { ownerId: { table: users } },
});
export type CaseRow = RowOf<typeof cases>;
