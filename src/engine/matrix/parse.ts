import { buildMatrix, inheritedCell, type Cell, type Matrix } from '../policy/cells';
import type { Model, Names, Row } from '../policy/model';
import { readCondition } from './condition';
import { decode } from './decode';
import { withoutFooter } from './footer';
import { withRolesOfHeader } from './extra-roles';
import { findHeader, readLayout, repeatsHeader, type HeadedTable, type Layout } from './header';
import { MatrixFileError, problemAt, wholeFileError, type MatrixProblem } from './problem';
import { identifyRows, missingRows } from './rows';
import { plain } from './spelling';
import { strayVerdicts } from './stray-verdicts';
import { cellAt, possibleTables, type Cells } from './table';
import { withWholeHeader } from './two-row-header';
import { verdictOf, whyNoVerdict } from './verdict';
import { scopeWordOf, vocabularyOf, type Vocabulary } from './vocabulary';

export interface MatrixFile<N extends Names = Names> {
  matrix: Matrix<N>;
  /** The model's added rows that the file does not have. Unless one inherits, it is denied to all. */
  lacking: Row<N['permission']>[];
}

/** What a cell's text means, or the end of a sentence that says why it means nothing. */
type CellReader = (text: string, model: Model, row: Row) => Cell | string;

const plainCell: CellReader = (text) => verdictOf(text) ?? whyNoVerdict(text);
const anyCell: CellReader = (text, model, row) =>
  readCondition(text, model, row) ?? plainCell(text, model, row);

/** Each throws `MatrixFileError`. `name` is what its messages call the file. */
function readersWith(readCell: CellReader, takesRoles = false) {
  const readFile = <N extends Names>(
    model: Model<N>,
    content: Uint8Array | string,
    name = 'The matrix',
  ) => read(model, content, name, readCell, takesRoles);
  const parse = <N extends Names>(model: Model<N>, content: Uint8Array | string, name?: string) =>
    readFile(model, content, name).matrix;
  return { readFile, parse };
}

export const { readFile: readMatrixFile, parse: parseMatrix } = readersWith(anyCell);
/** These refuse a cell with a condition, and take further columns for extra roles. */
export const { readFile: readPlainMatrixFile, parse: parsePlainMatrix } = readersWith(
  plainCell,
  true,
);

function read<N extends Names>(
  given: Model<N>,
  content: Uint8Array | string,
  name: string,
  readCell: CellReader,
  takesRoles: boolean,
): MatrixFile<N> {
  let vocabulary = vocabularyOf(given);
  const text = decode(Buffer.from(content), name);
  const found = findHeader(possibleTables(text), vocabulary);
  const table = found && withWholeHeader(found, vocabulary);
  if (!table) {
    const fault = text === '' ? 'The file is empty.' : 'No header was found.';
    const headings = vocabulary.allHeadings.join(', ');
    throw wholeFileError(name, `${fault} Above the rows, put a line with: ${headings}.`);
  }

  const problems: MatrixProblem[] = [];
  const model = takesRoles ? withRolesOfHeader(given, table, problems) : given;
  if (model !== given) vocabulary = vocabularyOf(model);
  const layout = readLayout(table.header, vocabulary, problems);
  const rows = readRows(table, layout, vocabulary, readCell, problems);
  const [first, ...others] = problems;
  if (first) throw new MatrixFileError(name, [first, ...others]);

  const cellOf = (row: Row, column: string): Cell => {
    const cells = rows.get(row);
    if (!cells) return inheritedCell(model, row, column, (source) => cellOf(source, column));
    const at = layout.get(column);
    const cell = at !== undefined && readCell(cellAt(cells, at).text, model, row);
    return typeof cell === 'string' ? false : cell;
  };
  const matrix = buildMatrix(model, cellOf);
  return { matrix, lacking: model.rows.filter((row) => !rows.has(row)) };
}

function readRows(
  table: HeadedTable,
  layout: Layout,
  vocabulary: Vocabulary,
  readCell: CellReader,
  problems: MatrixProblem[],
): Map<Row, Cells> {
  const { model } = vocabulary;
  const [resource, action] = [layout.get('resource'), layout.get('action')];
  if (resource === undefined || action === undefined) return new Map();

  const body = table.body.filter((row) => !repeatsHeader(row, layout, vocabulary));
  const inBody = strayVerdicts({ ...table, body }, layout, vocabulary);
  const listed = withoutFooter(body, layout, vocabulary);
  const rows = identifyRows(listed, { resource, action }, vocabulary, inBody);
  inBody.push(...unreadableCells(model, rows, layout, readCell));
  inBody.sort((a, b) => Number(a.line) - Number(b.line) || Number(a.column) - Number(b.column));

  // Missing rows come last, as a misspelt name or an open quote is often their cause.
  const needed = model.rows.filter((row) => !row.isAdded);
  const atEnd = table.broken
    ? [table.broken]
    : missingRows(needed, rows, body.at(-1) ?? table.header);
  for (const problem of [...inBody, ...atEnd]) problems.push(problem);
  return rows;
}

const NOT_APPLICABLE = /^(\p{Dash}|n\/a|)$/u;

function unreadableCells(
  model: Model,
  rows: Map<Row, Cells>,
  layout: Layout,
  readCell: CellReader,
) {
  return [...rows].flatMap(([row, cells]) =>
    model.columns.flatMap((column) => {
      const at = layout.get(column);
      const cell = at === undefined ? undefined : cellAt(cells, at);
      if (!cell) return [];
      let fault = readCell(cell.text, model, row);
      if (!model.canAllow(row, column) && fault !== false) {
        if (NOT_APPLICABLE.test(plain(cell.text))) return [];
        fault = `must be deny or empty, since that role counts only in one ${scopeWordOf(model, 'group')}.`;
      }
      if (typeof fault !== 'string') return [];
      return [problemAt(cell, `The cell of ${row.label} under ${column} ${fault}`)];
    }),
  );
}
