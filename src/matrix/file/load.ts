import { packageFile } from '../../package-files';
import { buildMatrix, COLUMNS, type Matrix, type Row } from '../../policy';
import { decode } from './decode';
import { findHeader, readLayout, repeatsHeader, type HeadedTable, type Layout } from './header';
import { MatrixFileError, problemAt, wholeFileError, type MatrixProblem } from './problem';
import { readBytes } from './read-bytes';
import { identifyRows, missingRows } from './rows';
import { strayVerdicts } from './stray-verdicts';
import { cellAt, possibleTables, type Cells } from './table';
import { isVerdict, verdictOf, whyNoVerdict } from './verdict';
import { HEADINGS } from './vocabulary';

/** Reads a matrix file, by default the shipped one. Throws `MatrixFileError`. */
export function loadMatrix(file: string = packageFile('schema', 'matrix.csv')): Matrix {
  return parseMatrix(readBytes(file), file);
}

/** `file` only names the bytes in messages. */
export function parseMatrix(bytes: Buffer, file: string): Matrix {
  const table = findHeader(possibleTables(decode(bytes, file)));
  if (!table) {
    const headings = HEADINGS.join(', ').toLowerCase();
    throw wholeFileError(
      file,
      `No header was found. Above the rows, put a line with: ${headings}.`,
    );
  }

  const problems: MatrixProblem[] = [];
  const layout = readLayout(table.header, problems);
  const rows = readRows(table, layout, problems);
  const [first, ...others] = problems;
  if (first) throw new MatrixFileError(file, [first, ...others]);

  return buildMatrix((row, column) => {
    const cells = rows.get(row);
    const at = layout[column];
    return cells !== undefined && at !== undefined && verdictOf(cellAt(cells, at).text) === true;
  });
}

function readRows(
  table: HeadedTable,
  layout: Partial<Layout>,
  problems: MatrixProblem[],
): Map<Row, Cells> {
  const { RESOURCE: resource, ACTION: action } = layout;
  if (resource === undefined || action === undefined) return new Map();

  const body = table.body.filter((row) => !repeatsHeader(row, layout));
  const inBody = strayVerdicts({ ...table, body }, layout);
  const rows = identifyRows(body, { resource, action }, inBody);
  inBody.push(...unreadableCells(rows, layout));
  inBody.sort((a, b) => Number(a.line) - Number(b.line) || Number(a.column) - Number(b.column));

  // Missing rows come last, as a misspelt name or an open quote is often their cause.
  const atEnd = table.broken ? [table.broken] : missingRows(rows, body.at(-1) ?? table.header);
  for (const problem of [...inBody, ...atEnd]) problems.push(problem);
  return rows;
}

function unreadableCells(rows: Map<Row, Cells>, layout: Partial<Layout>): MatrixProblem[] {
  return [...rows].flatMap(([{ label }, cells]) =>
    COLUMNS.flatMap((column) => {
      const at = layout[column];
      const cell = at === undefined ? undefined : cellAt(cells, at);
      if (!cell || isVerdict(cell.text)) return [];
      const subject = `The cell of ${label} under ${column.toLowerCase()}`;
      return [problemAt(cell, `${subject} ${whyNoVerdict(cell.text)}`)];
    }),
  );
}
