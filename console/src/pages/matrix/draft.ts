import type { CellChange } from '../../generated/graphql';
import { allows, columnKeyIn, isBuiltIn, keyOf, type Column } from './columns';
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
  change.permission === row.permission && columnKeyIn(change) === keyOf(column);

/** Those of the draft's cells that differ from the matrix. Those of a deleted role are left out. */
export function changesOf({ cells }: Draft, rows: MatrixRow[], columns: Column[]): CellChange[] {
  return rows
    .flatMap((row) => columns.map((column) => ({ row, column })))
    .flatMap((cell) =>
      cells.filter((change) => isAbout(change, cell) && change.allowed !== allows(cell)),
    );
}

export function withCellFlipped(draft: Draft, cell: Cell): Draft {
  const { row, column } = cell;
  const others = draft.cells.filter((change) => !isAbout(change, cell));
  const isUndone = changesOf(draft, [row], [column]).length > 0;
  const flipped = {
    permission: row.permission,
    ...(isBuiltIn(column) ? { column } : { role: column.key }),
    allowed: !allows(cell),
  };
  return { ...draft, cells: isUndone ? others : [...others, flipped] };
}
