import { readName } from './name';
import { problemAt, quote, type MatrixProblem } from './problem';
import type { Cells, Table } from './table';
import { HEADING_VOCABULARY, HEADINGS, type Heading } from './vocabulary';

export interface HeadedTable {
  above: Cells[];
  header: Cells;
  body: Cells[];
  broken: MatrixProblem | undefined;
}

/** The column in which each heading stands. */
export type Layout = Readonly<Record<Heading, number>>;

const FEWEST_HEADINGS = 2;

/** Of all rows in all tables, the header is the first that has the most headings. */
export function findHeader(tables: Table[]): HeadedTable | undefined {
  let best: { table: Table; header: Cells; score: number } | undefined;
  for (const table of tables) {
    for (const header of table.rows) {
      const score = new Set(headingsOf(header).filter(Boolean)).size;
      if (score >= FEWEST_HEADINGS && score > (best?.score ?? 0)) best = { table, header, score };
    }
  }
  if (!best) return undefined;
  const { rows, broken } = best.table;
  const at = rows.indexOf(best.header);
  return { above: rows.slice(0, at), header: best.header, body: rows.slice(at + 1), broken };
}

/** Some columns are absent from the result when it reports them missing. */
export function readLayout(header: Cells, problems: MatrixProblem[]): Partial<Layout> {
  const layout: Partial<Record<Heading, number>> = {};
  const unknown: string[] = [];
  for (const cell of header) {
    const name = readName(cell, HEADING_VOCABULARY);
    if (!name) {
      if (cell.text.trim() !== '') unknown.push(quote(cell.text));
      continue;
    }
    if (name.doubt) problems.push(name.doubt);
    const earlier = layout[name.meaning];
    if (earlier === undefined) layout[name.meaning] = cell.column;
    else {
      const heading = name.meaning.toLowerCase();
      problems.push(problemAt(cell, `The heading ${heading} repeats column ${earlier}. Keep one.`));
    }
  }

  const fix =
    unknown.length > 0 ? `Add it, or rename ${unknown.slice(0, 3).join(' or ')}.` : 'Add it.';
  for (const heading of HEADINGS.filter((wanted) => layout[wanted] === undefined)) {
    problems.push(problemAt(header[0], `The column ${heading.toLowerCase()} is missing. ${fix}`));
  }
  return layout;
}

/** Long tables repeat their header on each page or in each section. */
export function repeatsHeader(row: Cells, layout: Partial<Layout>): boolean {
  const headings = headingsOf(row);
  return Object.entries(layout).every(([heading, column]) => headings[column - 1] === heading);
}

function headingsOf(row: Cells): (Heading | undefined)[] {
  return row.map((cell) => readName(cell, HEADING_VOCABULARY)?.meaning);
}
