import {
  cellAllows,
  columnsIn,
  counted,
  ROWS,
  type Column,
  type Matrix,
  type Permission,
} from '../policy';

/** The GraphQL schema coordinates that each row guards. */
export type GuardedFields = Readonly<Record<Permission, readonly string[]>>;

type Verdict = 'allow' | 'deny';

export interface RowChange {
  permission: Permission;
  label: string;
  cells: { column: Column; from: Verdict; to: Verdict }[];
  fields: readonly string[];
}

/** The rows that differ, in the order of the matrix. */
export function diffMatrices(before: Matrix, after: Matrix, fields: GuardedFields): RowChange[] {
  return ROWS.flatMap(({ permission, label }) => {
    const cells = columnsIn(before[permission] ^ after[permission]).map((column) => ({
      column,
      from: verdict(before, permission, column),
      to: verdict(after, permission, column),
    }));
    return cells.length > 0 ? [{ permission, label, cells, fields: fields[permission] }] : [];
  });
}

export function formatDiff(changes: readonly RowChange[]): string {
  if (changes.length === 0) return 'The matrices are equal.\n';
  const lines = changes.flatMap(({ label, cells, fields }) => [
    label,
    ...cells.map(({ column, from, to }) => `  ${column.toLowerCase()}: ${from} -> ${to}`),
    `  fields: ${fields.join(', ')}`,
    '',
  ]);
  const cellCount = changes.flatMap(({ cells }) => cells).length;
  const total = `${counted(cellCount, 'cell')} changed in ${counted(changes.length, 'row')}.`;
  return [...lines, total, ''].join('\n');
}

function verdict(matrix: Matrix, permission: Permission, column: Column): Verdict {
  return cellAllows(matrix, permission, column) ? 'allow' : 'deny';
}
