import type { HeadedTable, Layout } from './header';
import { readName } from './name';
import { problemAt, quote, type MatrixProblem } from './problem';
import { isBlank } from './spelling';
import { cellAt, type Cell } from './table';
import { isVerdict } from './verdict';
import type { Vocabulary } from './vocabulary';

const NUMERALS = 'no one two three four five six seven eight nine'.split(' ');

/**
 * Titles and notes are ignored, but never a yes or no among them: it is a role that does not exist,
 * or the sign of a row whose cells have slipped sideways.
 */
export function strayVerdicts(
  table: HeadedTable,
  layout: Layout,
  vocabulary: Vocabulary,
): MatrixProblem[] {
  const { length } = vocabulary.model.columns;
  const count = NUMERALS[length] ?? String(length);
  const rowsAbove = table.above
    .filter((row) => row.filter((cell) => isVerdict(cell.text)).length >= length)
    .map(([first]) => problemAt(first, 'This row stands above the header. Move it below.'));

  const inColumns = [...otherColumns(table, layout)].flatMap(([column, cells]) => {
    const verdicts = cells.filter((cell) => isVerdict(cell.text));
    const heading = cellAt(table.header, column);
    const isRepeatedHeading = readName(heading, vocabulary.headings) !== undefined;
    if (isRepeatedHeading || isNumbering(cells)) return [];
    if (verdicts.length <= table.body.length / 2)
      return verdicts.map((cell) => slippedCell(cell, count));
    const name = isBlank(heading.text) ? 'without a heading' : quote(heading.text);
    const message = `The column ${name} holds yes and no, but is none of the matrix's ${count}.`;
    return [problemAt(heading, `${message} Rename or remove it.`)];
  });
  return [...rowsAbove, ...inColumns];
}

function otherColumns({ body }: HeadedTable, layout: Layout): Map<number, Cell[]> {
  const known = new Set(layout.values());
  const columns = new Map<number, Cell[]>();
  for (const cell of body.flat()) {
    if (known.has(cell.column) || isBlank(cell.text)) continue;
    const cells = columns.get(cell.column) ?? [];
    cells.push(cell);
    columns.set(cell.column, cells);
  }
  return columns;
}

export const holdsVerdicts = (cells: Cell[]) =>
  cells.some(({ text }) => isVerdict(text)) &&
  !isNumbering(cells.filter(({ text }) => !isBlank(text)));

function isNumbering(cells: Cell[]): boolean {
  const numbers = cells.map((cell) => Number(cell.text));
  return numbers.filter((number) => number > 1).length > cells.length / 2;
}

function slippedCell(cell: Cell, count: string): MatrixProblem {
  const message = `${quote(cell.text)} stands outside the ${count} columns, so the row may have slipped.`;
  return problemAt(cell, `${message} Remove the extra cell, or reword it if it is a note.`);
}
