import type { Column, ColumnSet, Model, Names, Row } from './model';

/** For each row, the columns that say `allow`. */
export type Matrix<N extends Names = Names> = Readonly<Record<N['permission'], ColumnSet>>;

const COLUMNS = Symbol('columns');

export function buildMatrix<N extends Names>(
  model: Model<N>,
  isAllowed: (row: Row<N['permission']>, column: Column<N>) => boolean,
): Matrix<N> {
  const cellsOf = (row: Row<N['permission']>) =>
    model.columns.reduce(
      (set, column) => (isAllowed(row, column) ? set | model.bitOf(column) : set),
      0,
    );
  const matrix = Object.fromEntries(model.rows.map((row) => [row.permission, cellsOf(row)]));
  return Object.freeze(Object.defineProperty(matrix, COLUMNS, { value: model.columns })) as Matrix;
}

/** Under a model with other columns, the same bits would allow other people. */
export function assertFits(model: Model, matrix: Matrix): void {
  const columns = (matrix as { [COLUMNS]?: readonly string[] } | undefined)?.[COLUMNS];
  if (columns !== model.columns && columns?.join() !== model.columns.join())
    throw new Error('matrix must be what parseMatrix gives for this model.');
}

export function cellAllows<N extends Names>(
  model: Model<N>,
  matrix: Matrix<N>,
  permission: N['permission'],
  column: Column<N>,
): boolean {
  return (matrix[permission] & model.bitOf(column)) !== 0;
}
