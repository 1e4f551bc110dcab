import type { Row } from '../policy/model';
import { readName } from './name';
import { problemAt, quote, type MatrixProblem } from './problem';
import { isBlank } from './spelling';
import { cellAt, type Cell, type Cells } from './table';
import { isVerdict } from './verdict';
import type { Vocabulary } from './vocabulary';

const REPORTED = Symbol('an unknown resource that has been reported');

export interface NameColumns {
  resource: number;
  action: number;
}

/** Finds the matrix's rows among the file's, and reports those unknown or repeated. */
export function identifyRows(
  body: Cells[],
  columns: NameColumns,
  vocabulary: Vocabulary,
  problems: MatrixProblem[],
): Map<Row, Cells> {
  const found = new Map<Row, Cells>();
  // A merged cell is saved as its text and then empty cells, so a resource lasts until the next.
  let resource: string | typeof REPORTED | undefined;

  for (const cells of body) {
    const resourceCell = cellAt(cells, columns.resource);
    const actionCell = cellAt(cells, columns.action);
    const isCaption = isBlank(actionCell.text) && !cells.some((cell) => isVerdict(cell.text));

    if (!isBlank(resourceCell.text)) {
      const name = readName(resourceCell, vocabulary.resources);
      if (name?.doubt) problems.push(name.doubt);
      if (!name && !isCaption) problems.push(unknownResource(resourceCell, vocabulary));
      resource = name?.meaning ?? (isCaption ? undefined : REPORTED);
    }
    if (isCaption || resource === REPORTED) continue;
    if (resource === undefined) {
      const message = `The row ${quote(actionCell.text)} has no resource. Name it in this cell.`;
      problems.push(problemAt(resourceCell, message));
      continue;
    }

    const row = rowOf(resource, actionCell, vocabulary, problems);
    const earlier = row && found.get(row);
    if (earlier) {
      const { line } = cellAt(earlier, columns.action);
      problems.push(problemAt(actionCell, `The row ${row.label} repeats line ${line}. Keep one.`));
    } else if (row) found.set(row, cells);
  }
  return found;
}

/** Each is placed at the last row of its resource, or else at `end`. */
export function missingRows(needed: Row[], found: Map<Row, Cells>, end: Cells): MatrixProblem[] {
  return needed
    .filter((row) => !found.has(row))
    .map(({ resource, label }) => {
      const [place] = [...found].findLast(([row]) => row.resource === resource)?.[1] ?? end;
      return problemAt(place, `The row ${label} is missing. Add it.`);
    });
}

function rowOf(
  resource: string,
  cell: Cell,
  vocabulary: Vocabulary,
  problems: MatrixProblem[],
): Row | undefined {
  const name = readName(cell, vocabulary.actions);
  if (name?.doubt) problems.push(name.doubt);
  const rows = vocabulary.model.rows.filter((row) => row.resource === resource);
  const row = rows.find(({ action }) => action === name?.meaning);
  if (!row) {
    const fault = isBlank(cell.text)
      ? `This row of ${resource} names no action.`
      : `${resource} has no action ${quote(cell.text)}.`;
    const actions = rows.map(({ action }) => action).join(', ');
    problems.push(problemAt(cell, `${fault} Write one of: ${actions}.`));
  }
  return row;
}

function unknownResource(cell: Cell, { model }: Vocabulary): MatrixProblem {
  const resources = model.resources.join(', ');
  return problemAt(cell, `There is no resource ${quote(cell.text)}. Write one of: ${resources}.`);
}
