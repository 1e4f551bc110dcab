import type { ConditionalCell, Term } from './conditions';
import type { Column, ColumnSet, Model, Names, Row } from './model';

/** For each row, the columns that say `allow`. */
export type Matrix<N extends Names = Names> = Readonly<Record<N['permission'], ColumnSet>>;

/** `allow`, `deny`, or the terms of an `if`. */
export type Cell = boolean | readonly Term[];
export type Conditions = ReadonlyMap<string, readonly ConditionalCell[]>;

// Conditional cells lie apart from the bits, so code that reads only the bits takes them for `deny`.
const CONDITIONS = Symbol('conditions');
const MODEL = Symbol('model');

export function buildMatrix<N extends Names>(
  model: Model<N>,
  cellAt: (row: Row<N['permission']>, column: Column<N>) => Cell,
): Matrix<N> {
  const conditions = new Map<string, ConditionalCell[]>();
  const cellsOf = (row: Row<N['permission']>) => {
    let allowed = 0;
    for (const column of model.columns) {
      const [cell, bit] = [model.canAllow(row, column) && cellAt(row, column), model.bitOf(column)];
      const earlier = conditions.get(row.permission) ?? [];
      if (Array.isArray(cell))
        conditions.set(row.permission, [...earlier, { column, bit, terms: cell }]);
      else if (cell) allowed |= bit;
    }
    return allowed;
  };
  const matrix = Object.fromEntries(model.rows.map((row) => [row.permission, cellsOf(row)]));
  if (conditions.size > 0) Object.assign(matrix, { [CONDITIONS]: conditions });
  Object.defineProperty(matrix, MODEL, { value: model });
  return Object.freeze(matrix) as Matrix;
}

const builtWith = (matrix: object | undefined) =>
  (matrix as { [MODEL]?: Model } | undefined)?.[MODEL];

/** A matrix brings its extra roles along, so that nobody reads it under a model that lacks them. */
export function modelOf<N extends Names>(model: Model<N>, matrix: Matrix<N>): Model<N> {
  const own = builtWith(matrix) as Model<N> | undefined;
  return own?.base ? own : (model.base ?? model);
}

/** What a cell is in a file that lacks its row. Extra roles inherit nothing. */
export function inheritedCell<N extends Names>(
  model: Model<N>,
  { inherits }: Row<N['permission']>,
  column: Column<N>,
  cellAt: (row: Row<N['permission']>) => Cell,
): Cell {
  const isExtra = (model.bitOf(column) & model.extraBits) !== 0;
  return inherits !== undefined && !isExtra && cellAt(model.row(inherits));
}

const inEffect = new WeakMap<object, { model: Model; cells: Matrix }>();

/** The cells that decide: a row has its own, and those of the row that implies it. */
export function withImplied<N extends Names>(model: Model<N>, matrix: Matrix<N>): Matrix<N> {
  const known = inEffect.get(matrix);
  if (known?.model === model) return known.cells;
  const cells: Record<string, ColumnSet> = { ...matrix };
  const conditions = new Map(allConditionsOf(matrix));
  for (const { permission, impliedBy } of model.rows) {
    if (impliedBy === undefined) continue;
    cells[permission] = matrix[permission] | matrix[impliedBy];
    const both = [permission, impliedBy].flatMap((each) => conditionsOf(matrix, each));
    if (both.length > 0) conditions.set(permission, both);
  }
  if (conditions.size > 0) Object.assign(cells, { [CONDITIONS]: conditions });
  inEffect.set(matrix, { model, cells });
  return cells as Matrix<N>;
}

/** Under a model with other columns or states, the same bits would allow other people. */
export function assertFits(model: Model, matrix: Matrix): void {
  const own = builtWith(matrix);
  if (own?.signature !== model.signature && own?.base?.signature !== model.signature)
    throw new Error('matrix must be what parseMatrix gives for this model.');
}

/** Undefined for a matrix of plain cells. */
export const allConditionsOf = (matrix: object) =>
  (matrix as { [CONDITIONS]?: Conditions })[CONDITIONS];

export const conditionsOf = (matrix: object, permission: string) =>
  allConditionsOf(matrix)?.get(permission) ?? [];

export const cellOf = (model: Model, matrix: Matrix, permission: string, column: string): Cell =>
  conditionsOf(matrix, permission).find((cell) => cell.column === column)?.terms ??
  cellAllows(model, matrix, permission, column);

/** Whether the cell allows without a condition. */
export function cellAllows<N extends Names>(
  model: Model<N>,
  matrix: Matrix<N>,
  permission: N['permission'],
  column: Column<N>,
): boolean {
  return (matrix[permission] & model.bitOf(column)) !== 0;
}
