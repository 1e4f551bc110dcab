import type { CellChange } from '../../generated/graphql';
import type { Cell, MatrixRow } from './rows';

/**
 * Edits that are not applied yet. They hold the wanted values and not "flip this", so they mean the
 * same after someone else has changed the matrix.
 */
export interface Draft {
  cells: CellChange[];
  /** What the field for the reason starts with. */
  reason?: string;
}

export const isAbout = (change: CellChange, { row, column }: Cell) =>
  change.permission === row.permission && change.column === column;

/** Those of the draft's cells that differ from the matrix. */
export function changesOf({ cells }: Draft, rows: MatrixRow[]): CellChange[] {
  return rows.flatMap(({ permission, allowed }) =>
    cells.filter(
      (cell) =>
        cell.permission === permission &&
        cell.allowed !== allowed.some((column) => column === cell.column),
    ),
  );
}

export function withCellFlipped(draft: Draft, rows: MatrixRow[], cell: Cell): Draft {
  const { row, column } = cell;
  const others = draft.cells.filter((change) => !isAbout(change, cell));
  const isUndone = changesOf(draft, rows).some((change) => isAbout(change, cell));
  const flipped = { permission: row.permission, column, allowed: !row.allowed.includes(column) };
  return { ...draft, cells: isUndone ? others : [...others, flipped] };
}
