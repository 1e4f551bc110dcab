import { SORTED, users } from '../../access';
import { defineTable, LINE, LONG_TEXT, optional, TEXT, WORD, type RowOf } from '../../platform/db';
import { KEYED, KEYED_COLUMNS } from '../../resources';

export const cases = defineTable({
  ...KEYED,
  name: 'cases',
  sorted: SORTED,
  node: { type: 'Case', idPrefix: 'cas' },
  columns: { ...KEYED_COLUMNS, executor: optional(LINE), labelsJson: LONG_TEXT },
  listedBy: ['tenantId', 'ownerId'],
  references: { ownerId: { table: users } },
});
export type CaseRow = RowOf<typeof cases>;

/** The labels of `labelsJson` again, a row each, so that they can be found and counted. */
export const caseLabels = defineTable({
  name: 'case_labels',
  // A label can be too long for an index.
  columns: { tenantId: WORD, caseId: WORD, labelHash: WORD, label: LINE },
  unique: [['tenantId', 'caseId', 'labelHash']],
  indexes: [['tenantId', 'labelHash', 'caseId']],
  references: { caseId: { table: cases, cascade: true } },
});

/** All of a case's text, folded for a search. It lies apart so that no case is read with it. */
export const caseTexts = defineTable({
  name: 'case_texts',
  columns: { tenantId: WORD, caseId: WORD, text: TEXT },
  unique: [['tenantId', 'caseId']],
  references: { caseId: { table: cases, cascade: true } },
});
