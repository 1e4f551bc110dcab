import { createHash } from 'node:crypto';
import { cellOf, inheritedCell, modelOf, type Cell, type Matrix } from '../policy/cells';
import { textOfTerms } from '../policy/conditions';
import type { Model, Names, Row } from '../policy/model';
import { headingOf } from './vocabulary';

export const MATRIX_FORMATS = ['terminal', 'markdown', 'csv'] as const;
export type MatrixFormat = (typeof MATRIX_FORMATS)[number];

/**
 * Markdown and CSV load back as the same matrix. Only `terminal` is ever coloured. CSV has an added
 * row only once it differs from what a file without it means, so a file keeps its form and digest
 * when a release adds rows.
 */
export function showMatrix<N extends Names>(
  given: Model<N>,
  matrix: Matrix<N>,
  format: MatrixFormat,
  colour = false,
): string {
  const model: Model = modelOf(given, matrix);
  const table = tableOf(model, matrix);
  const isNeeded = (row: Table[number]) =>
    !row.isAdded ||
    model.columns.some((column, at) => {
      const lacking = inheritedCell(model, row, column, ({ permission }) =>
        cellOf(model, matrix, permission, column),
      );
      return written(lacking, '1', '0') !== written(row.cells[at] ?? false, '1', '0');
    });
  if (format === 'csv') return textOf(csvLines(model, table.filter(isNeeded)));
  return textOf(
    format === 'markdown' ? markdownLines(model, table) : terminalLines(model, table, colour),
  );
}

/** The SHA-256 of the matrix as CSV. */
export function digestOf<N extends Names>(model: Model<N>, matrix: Matrix<N>): string {
  return createHash('sha256')
    .update(showMatrix(model, matrix, 'csv'))
    .digest('hex');
}

type Table = (Row & { cells: Cell[] })[];

const tableOf = (model: Model, matrix: Matrix): Table =>
  model.rows.map((row) => ({
    ...row,
    cells: model.columns.map((column) => cellOf(model, matrix, row.permission, column)),
  }));

const written = (cell: Cell, yes: string, no: string) =>
  typeof cell === 'boolean' ? (cell ? yes : no) : textOfTerms(cell);

const textOf = (lines: string[]) => lines.map((line) => `${line.trimEnd()}\n`).join('');

const headingsOf = (model: Model) => model.columns.map((column) => headingOf(model, column));

function csvLines(model: Model, table: Table): string[] {
  return [
    ['resource', 'action', ...headingsOf(model)],
    ...table.map(({ resource, action, cells }) => [
      resource,
      action,
      ...cells.map((cell) => written(cell, 'allow', 'deny')),
    ]),
  ].map((cells) => cells.join(','));
}

function markdownLines(model: Model, table: Table): string[] {
  const columns = headingsOf(model);
  return [
    ['Resource', 'Action', ...columns.map((column) => `\`${column}\``)],
    ['---', '---', ...columns.map(() => ':---:')],
    ...table.map(({ resource, action, cells }) => [
      resource,
      `\`${action}\``,
      ...cells.map((cell) => written(cell, '✅', '❌')),
    ]),
  ].map((cells) => `| ${cells.join(' | ')} |`);
}

const CELL_WIDTH = 10;
const GREEN = 32;
const RED = 31;
const YELLOW = 33;

function terminalLines(model: Model, table: Table, colour: boolean): string[] {
  const columns = headingsOf(model).map((heading) =>
    heading.split(heading.includes(' ') ? ' ' : '_'),
  );
  const nameWidth = Math.max(...table.map(({ action }) => action.length)) + 4;
  // Headings take two lines so that the table fits 80 columns.
  const upper = columns.map((column) => column.slice(0, -1).join(' '));
  const lower = columns.map((column) => column.at(-1) ?? '');
  const lines = [upper, lower, ...table.map(({ cells }) => cells.map((it) => written(it, '', '')))];
  const pad = (text: string, at: number) =>
    text.padEnd(Math.max(CELL_WIDTH, ...lines.map((row) => (row[at]?.length ?? 0) + 1)));
  const mark = (cell: Cell, at: number) => {
    const text = written(cell, '✓ allow', '✗ deny');
    const code = cell === true ? GREEN : cell ? YELLOW : RED;
    return pad(text, at).replace(text, colour ? `\x1b[${code}m${text}\x1b[39m` : text);
  };
  const line = (name: string, cells: string[]) => name.padEnd(nameWidth) + cells.join('');

  const body = model.resources.flatMap((resource) => [
    resource,
    ...table
      .filter((row) => row.resource === resource)
      .map(({ action, cells }) => line(`  ${action}`, cells.map(mark))),
  ]);
  return [line('', upper.map(pad)), line('', lower.map(pad)), ...body];
}
