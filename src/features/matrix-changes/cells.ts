import { asEnum, type Context, type Matrix, type MatrixVersionRow, type Model } from '../../access';
import { buildMatrix, cellAllows } from '../../engine';
import type { CellChange } from '../../generated/resolvers';
import { badInput } from '../../platform';
import { wholeJson } from '../../resources';

export function withChanges(model: Model, matrix: Matrix, changes: readonly CellChange[]): Matrix {
  const wanted = new Map<string, boolean>();
  for (const { permission, column, allowed } of changes) {
    if (wanted.get(`${permission} ${column}`) === !allowed)
      throw badInput('changes', `both allow and deny ${permission} for ${column}.`);
    wanted.set(`${permission} ${column}`, allowed);
  }
  return buildMatrix(
    model,
    ({ permission }, column) =>
      wanted.get(`${permission} ${asEnum(column)}`) ??
      cellAllows(model, matrix, permission, column),
  );
}

export const cellsChangedBy = async (context: Context, { changesJson }: MatrixVersionRow) =>
  (await wholeJson<CellChange[]>(context, changesJson)) ?? [];
