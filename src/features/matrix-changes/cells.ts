import {
  permissionInWords,
  type CellValue,
  type Context,
  type Matrix,
  type MatrixVersionRow,
  type Model,
} from '../../access';
import { buildMatrix, cellAllows, modelOf } from '../../engine';
import type { Permission } from '../../generated/resolvers';
import { badInput, normalizeSlug } from '../../platform';
import { wholeJson } from '../../resources';
import { say } from '../../words';

export const normalizeRoleKey = (text: string) =>
  normalizeSlug(text).replace(/[\s\p{Dash}]+/gu, '_');

/** For a role that counts in one workspace. */
export function assertMayAllow(model: Model, permission: Permission, field: string): void {
  const row = model.row(permission);
  if (!model.concernsGroup(row))
    throw badInput(field, say('NOT_FOR_WORKSPACE_ROLE', { permission: permissionInWords(row) }));
}

function columnOf(model: Model, { permission, column, role, allowed }: CellValue): string {
  if ((column == null) === (role == null)) throw badInput('changes', 'NO_COLUMN_NAMED');
  if (column != null) return column.toLowerCase();
  const key = normalizeRoleKey(role ?? '');
  if (!model.columnsIn(model.extraBits).includes(key)) throw badInput('changes', 'UNKNOWN_ROLE');
  if (allowed && model.bitOf(key) & model.groupExtraBits)
    assertMayAllow(model, permission, 'changes');
  return key;
}

export function withChanges(given: Model, matrix: Matrix, changes: readonly CellValue[]): Matrix {
  const model = modelOf(given, matrix);
  const wanted = new Map<string, boolean>();
  for (const change of changes) {
    const { permission, allowed } = change;
    const column = columnOf(model, change);
    if (wanted.get(`${permission} ${column}`) === !allowed)
      throw badInput(
        'changes',
        say('ALLOWED_AND_DENIED', { permission, column: change.column ?? column }),
      );
    wanted.set(`${permission} ${column}`, allowed);
  }
  return buildMatrix(
    model,
    ({ permission }, column) =>
      wanted.get(`${permission} ${column}`) ?? cellAllows(model, matrix, permission, column),
  );
}

export const cellsChangedBy = async (context: Context, { changesJson }: MatrixVersionRow) =>
  (await wholeJson<CellValue[]>(context, changesJson)) ?? [];

export const ofColumns = (cells: CellValue[]) =>
  cells.flatMap(({ column, ...cell }) => (column ? { ...cell, column } : []));

export const ofRoles = (cells: CellValue[]) =>
  cells.flatMap(({ role, ...cell }) => (role ? { ...cell, role } : []));
