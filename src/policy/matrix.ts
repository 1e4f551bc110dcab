import { ROWS, type Permission, type Row } from './permissions';

export const COLUMNS = [
  'OWNER',
  'GLOBAL_ADMIN',
  'WORKSPACE_ADMIN',
  'WORKSPACE_MEMBER',
  'NO_WORKSPACE_ROLE',
] as const;
export type Column = (typeof COLUMNS)[number];

/** A set of columns, one bit each. */
export type ColumnSet = number;

export const BIT = {
  OWNER: 1,
  GLOBAL_ADMIN: 2,
  WORKSPACE_ADMIN: 4,
  WORKSPACE_MEMBER: 8,
  NO_WORKSPACE_ROLE: 16,
} as const satisfies Record<Column, ColumnSet>;

/** For each row, the columns that say `allow`. */
export type Matrix = Readonly<Record<Permission, ColumnSet>>;

export function buildMatrix(isAllowed: (row: Row, column: Column) => boolean): Matrix {
  const cellsOf = (row: Row) =>
    COLUMNS.reduce((set, column) => (isAllowed(row, column) ? set | BIT[column] : set), 0);
  return Object.freeze(
    Object.fromEntries(ROWS.map((row) => [row.permission, cellsOf(row)])),
  ) as Matrix;
}

export function columnsIn(set: ColumnSet): Column[] {
  return COLUMNS.filter((column) => (set & BIT[column]) !== 0);
}

export function cellAllows(matrix: Matrix, permission: Permission, column: Column): boolean {
  return (matrix[permission] & BIT[column]) !== 0;
}

/** The one canonical text of a matrix: that of `schema/matrix.csv`. */
export function matrixToCsv(matrix: Matrix): string {
  const header = ['resource', 'action', ...COLUMNS.map((column) => column.toLowerCase())];
  const lines = ROWS.map(({ resource, action, permission }) => [
    resource,
    action,
    ...COLUMNS.map((column) => (cellAllows(matrix, permission, column) ? 'allow' : 'deny')),
  ]);
  return [header, ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}
