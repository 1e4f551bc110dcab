import { defineTable, INTEGER, rights, WORD, type Table } from './table';

/** An ordered list of children in a parent. It goes with the parent, and holds the child. */
export function defineLink<Parent, Child>(
  name: string,
  parent: Table<Parent> & Table,
  child: Table<Child> & Table,
  { isRight = false } = {},
) {
  const columns = { tenantId: WORD, parentId: WORD, childId: WORD, position: INTEGER };
  const table = defineTable({
    name,
    columns: isRight ? rights(columns) : columns,
    unique: [['tenantId', 'parentId', 'position']],
    indexes: [['tenantId', 'childId', 'parentId']],
    references: { parentId: { table: parent, cascade: true }, childId: { table: child } },
  });
  return { table, parent: parent as Table<Parent>, child: child as Table<Child> };
}
export type Link<Parent, Child> = ReturnType<typeof defineLink<Parent, Child>>;
