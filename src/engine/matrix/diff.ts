import { cellAllows, type Matrix } from '../policy/cells';
import type { Model, Names } from '../policy/model';
import { counted } from '../policy/words';

type Verdict = 'allow' | 'deny';

export interface RowChange {
  permission: string;
  label: string;
  cells: { column: string; from: Verdict; to: Verdict }[];
  /** The schema coordinates that the row guards. */
  fields: readonly string[];
}

/** The rows that differ, in the order of the matrix. */
export function diffMatrices<N extends Names>(
  model: Model<N>,
  before: Matrix<N>,
  after: Matrix<N>,
  fields: Readonly<Record<N['permission'], readonly string[]>>,
): RowChange[] {
  return model.rows.flatMap(({ permission, label }) => {
    const cells = model.columnsIn(before[permission] ^ after[permission]).map((column) => {
      const verdictIn = (matrix: Matrix<N>): Verdict =>
        cellAllows(model, matrix, permission, column) ? 'allow' : 'deny';
      return { column, from: verdictIn(before), to: verdictIn(after) };
    });
    return cells.length > 0 ? [{ permission, label, cells, fields: fields[permission] }] : [];
  });
}

export function formatDiff(changes: readonly RowChange[]): string {
  if (changes.length === 0) return 'The matrices are equal.\n';
  const lines = changes.flatMap(({ label, cells, fields }) => [
    label,
    ...cells.map(({ column, from, to }) => `  ${column}: ${from} -> ${to}`),
    `  fields: ${fields.join(', ')}`,
    '',
  ]);
  const cellCount = changes.flatMap(({ cells }) => cells).length;
  const total = `${counted(cellCount, 'cell')} changed in ${counted(changes.length, 'row')}.`;
  return [...lines, total, ''].join('\n');
}
