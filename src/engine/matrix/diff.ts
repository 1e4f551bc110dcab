import { buildMatrix, cellAllows, modelOf, type Matrix } from '../policy/cells';
import { ModelError } from '../policy/check-model';
import type { Model, Names } from '../policy/model';
import { counted } from '../policy/words';
import { headingOf } from './vocabulary';

type Verdict = 'allow' | 'deny';

export interface RowChange {
  permission: string;
  label: string;
  cells: { column: string; from: Verdict; to: Verdict }[];
  /** The schema coordinates that the row guards. */
  fields: readonly string[];
}

/** `matrix`, and each extra role that only `other` has. With `keepsCells` such a role brings its cells. */
export function withRolesOf<N extends Names>(
  given: Model<N>,
  matrix: Matrix<N>,
  other: Matrix<N>,
  keepsCells = true,
): Matrix<N> {
  const [own, others] = [modelOf(given, matrix), modelOf(given, other)];
  const roles = own.definition.extraRoles ?? {};
  for (const role of others.columnsIn(others.extraBits)) {
    if (own.columns.includes(role) && headingOf(own, role) !== headingOf(others, role))
      throw new ModelError(
        `The column ${headingOf(others, role)} cannot become ${headingOf(own, role)}.`,
      );
  }
  if (others.columns.every((column) => own.columns.includes(column))) return matrix;
  const model = own.withExtraRoles({ ...others.definition.extraRoles, ...roles });
  return buildMatrix(model, ({ permission }, column) =>
    own.columns.includes(column)
      ? cellAllows(own, matrix, permission, column)
      : keepsCells && cellAllows(others, other, permission, column),
  );
}

/** The headings of the extra roles that `matrix` has and `other` lacks. */
export function rolesOnlyIn<N extends Names>(given: Model<N>, matrix: Matrix<N>, other: Matrix<N>) {
  const [own, others] = [modelOf(given, matrix), modelOf(given, other)];
  return own.columns
    .filter((column) => !others.columns.includes(column))
    .map((column) => headingOf(own, column));
}

/** The rows that differ, in the order of the matrix. A role that one of them lacks counts as denied there. */
export function diffMatrices<N extends Names>(
  given: Model<N>,
  former: Matrix<N>,
  latter: Matrix<N>,
  fields?: Readonly<Record<N['permission'], readonly string[]>>,
): RowChange[] {
  const before = withRolesOf(given, former, latter, false);
  const after = withRolesOf(given, latter, former, false);
  const model = modelOf(given, after);
  return model.rows.flatMap(({ permission, label }) => {
    const cells = model.columnsIn(before[permission] ^ after[permission]).map((column) => {
      const verdictIn = (matrix: Matrix<N>): Verdict =>
        cellAllows(model, matrix, permission, column) ? 'allow' : 'deny';
      return { column, from: verdictIn(before), to: verdictIn(after) };
    });
    return cells.length > 0
      ? [{ permission, label, cells, fields: fields?.[permission] ?? [] }]
      : [];
  });
}

export function formatDiff(changes: readonly RowChange[], notes: readonly string[] = []): string {
  if (changes.length + notes.length === 0) return 'The matrices are equal.\n';
  const lines = changes.flatMap(({ label, cells, fields }) => [
    label,
    ...cells.map(({ column, from, to }) => `  ${column}: ${from} -> ${to}`),
    `  fields: ${fields.join(', ')}`,
    '',
  ]);
  const cellCount = changes.flatMap(({ cells }) => cells).length;
  const total = `${counted(cellCount, 'cell')} changed in ${counted(changes.length, 'row')}.`;
  return [...lines, ...notes, total, ''].join('\n');
}
