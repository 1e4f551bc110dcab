import type { StoredRow, Table } from './table';

const MAX_SHORT_BYTES = 500;

/** Stands in a row for text that is too long to have been read with it. */
export class UnreadText {
  constructor(
    readonly table: Table,
    readonly seq: number,
    readonly column: string,
    readonly bytes: number,
  ) {}
}

export type StoredText = string | UnreadText | null;

/** What to select in place of a long column: each expression with its alias. */
export function whileShort(name: string, column: string): [string, string][] {
  const bytes = `OCTET_LENGTH(${column})`;
  return [
    [`CASE WHEN ${bytes} <= ${MAX_SHORT_BYTES} THEN ${column} END`, name],
    [bytes, `${name}Bytes`],
  ];
}

/** Else text that was left out would look like none. */
export function markUnread<Row extends StoredRow>(table: Table, rows: Row[]): Row[] {
  for (const column of table.longColumns) {
    const sizeColumn = `${column}Bytes`;
    for (const row of rows) {
      const values = row as Record<string, unknown>;
      const bytes = values[sizeColumn] as number | null | undefined;
      if (bytes != null && bytes > MAX_SHORT_BYTES)
        values[column] = new UnreadText(table, row.seq, column, bytes);
    }
  }
  return rows;
}
