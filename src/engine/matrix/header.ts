import { readName } from './name';
import { problemAt, quote, type MatrixProblem } from './problem';
import type { Cells, Table } from './table';
import type { Vocabulary } from './vocabulary';

export interface HeadedTable {
  above: Cells[];
  header: Cells;
  body: Cells[];
  broken: MatrixProblem | undefined;
}

/** The column in which each heading stands. */
export type Layout = ReadonlyMap<string, number>;

const FEWEST_HEADINGS = 2;

/** Of all rows in all tables, the header is the first that has the most headings. */
export function findHeader(tables: Table[], vocabulary: Vocabulary): HeadedTable | undefined {
  let best: { table: Table; header: Cells; score: number } | undefined;
  for (const table of tables) {
    for (const header of table.rows) {
      const score = new Set(headingsOf(header, vocabulary).filter(Boolean)).size;
      if (score >= FEWEST_HEADINGS && score > (best?.score ?? 0)) best = { table, header, score };
    }
  }
  if (!best) return undefined;
  const { rows, broken } = best.table;
  const at = rows.indexOf(best.header);
  return { above: rows.slice(0, at), header: best.header, body: rows.slice(at + 1), broken };
}

/** Some columns are absent from the result when it reports them missing. */
export function readLayout(
  header: Cells,
  vocabulary: Vocabulary,
  problems: MatrixProblem[],
): Layout {
  const layout = new Map<string, number>();
  const unknown: string[] = [];
  for (const cell of header) {
    const name = readName(cell, vocabulary.headings);
    if (!name) {
      if (cell.text.trim() !== '') unknown.push(quote(cell.text));
      continue;
    }
    if (name.doubt) problems.push(name.doubt);
    const earlier = layout.get(name.meaning);
    if (earlier === undefined) layout.set(name.meaning, cell.column);
    else {
      const heading = name.meaning;
      problems.push(problemAt(cell, `The heading ${heading} repeats column ${earlier}. Keep one.`));
    }
  }

  const fix =
    unknown.length > 0 ? `Add it, or rename ${unknown.slice(0, 3).join(' or ')}.` : 'Add it.';
  for (const heading of vocabulary.allHeadings.filter((wanted) => !layout.has(wanted))) {
    problems.push(problemAt(header[0], `The column ${heading} is missing. ${fix}`));
  }
  return layout;
}

/** Long tables repeat their header on each page or in each section. */
export function repeatsHeader(row: Cells, layout: Layout, vocabulary: Vocabulary): boolean {
  const headings = headingsOf(row, vocabulary);
  return [...layout].every(([heading, column]) => headings[column - 1] === heading);
}

function headingsOf(row: Cells, vocabulary: Vocabulary): (string | undefined)[] {
  return row.map((cell) => readName(cell, vocabulary.headings)?.meaning);
}
