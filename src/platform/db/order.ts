import type { Dialect } from './executor';
import { sortNameOf } from './folded-text';
import { identifier, sql, TRUE, type Sql } from './sql';
import type { StoredRow } from './table';

/** The order of a list. Rows that tie in `column` are in the order of their `seq`. */
export interface Order {
  /** One of the table's `sorted.by`. Null for `seq` alone. */
  column: string | null;
  isDescending: boolean;
}

/** Where a row lies in an order. */
export interface Position {
  seq: number;
  value: string | number | null;
}

export const OLDEST_FIRST: Order = { column: null, isDescending: false };
export const NEWEST_FIRST: Order = { column: null, isDescending: true };

export const reversed = (order: Order): Order => ({ ...order, isDescending: !order.isDescending });

export function positionOf({ column }: Order, row: StoredRow): Position {
  const values = row as unknown as Partial<Record<string, string | number>>;
  if (column === 'sortName') return { seq: row.seq, value: sortNameOf(String(values.name)) };
  return { seq: row.seq, value: column === null ? null : (values[column] ?? null) };
}

/** The columns that a page is sorted by, to select. */
export const sortedColumns = ({ column }: Order) =>
  column === null ? sql`seq` : sql`${identifier(column)}, seq`;

export function orderClause({ column, isDescending }: Order): Sql {
  const way = isDescending ? sql`DESC` : sql`ASC`;
  return column === null
    ? sql`ORDER BY seq ${way}`
    : sql`ORDER BY ${identifier(column)} ${way}, seq ${way}`;
}

/** The rows that come after a position. Each database finds its way into an index from its own form. */
export function following(dialect: Dialect, order: Order, position: Position | null): Sql {
  if (!position) return TRUE;
  const { seq, value } = position;
  const beyond = order.isDescending ? sql`<` : sql`>`;
  if (order.column === null) return sql`seq ${beyond} ${seq}`;
  const column = identifier(order.column);
  return dialect === 'sqlite'
    ? sql`(${column}, seq) ${beyond} (${value}, ${seq})`
    : sql`${column} ${beyond} ${value} OR (${column} = ${value} AND seq ${beyond} ${seq})`;
}

/** As the databases sort: text by its code points, which is the order of its UTF-8 bytes. */
export function inOrder<Row extends StoredRow>(rows: Row[], order: Order): Row[] {
  const keyed = rows.map((row) => {
    const { value } = positionOf(order, row);
    return { row, key: typeof value === 'string' ? Buffer.from(value) : (value ?? 0) };
  });
  keyed.sort((a, b) => {
    const byValue =
      typeof a.key === 'number' ? a.key - (b.key as number) : a.key.compare(b.key as Buffer);
    return (byValue || a.row.seq - b.row.seq) * (order.isDescending ? -1 : 1);
  });
  return keyed.map(({ row }) => row);
}
