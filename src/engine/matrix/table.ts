import { CsvError, parse } from 'csv-parse/sync';
import { problemAt, type MatrixProblem, type Place } from './problem';
import { isBlank } from './spelling';

export interface Cell extends Place {
  text: string;
}

export type Cells = readonly [Cell, ...Cell[]];

export interface Table {
  /** Without the empty ones. */
  rows: Cells[];
  /** What stopped the reading before the end of the text. */
  broken?: MatrixProblem;
}

const DELIMITERS = [',', ';', '\t', '，', '；'];

/** The text split in each way that it might be meant. The header tells which is right. */
export function possibleTables(text: string): Table[] {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  const delimiters = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  if (declared !== undefined && !delimiters.includes(declared)) delimiters.push(declared);
  // A table of one column has no delimiter.
  if (delimiters.length === 0) delimiters.push(',');
  return [markdownTable(text), ...delimiters.map((delimiter) => delimitedTable(text, delimiter))];
}

/** A row that ends early has empty cells from there on. */
export function cellAt(row: Cells, column: number): Cell {
  return row[column - 1] ?? { text: '', line: (row.at(-1) ?? row[0]).line, column };
}

function delimitedTable(text: string, delimiter: string): Table {
  const rows: Cells[] = [];
  let line = 1;
  const collect = (record: string[]) => {
    const cells = record.map((cellText, index) => {
      const cell = { text: cellText, line, column: index + 1 };
      line += cellText.split('\n').length - 1;
      return cell;
    });
    line += 1;
    if (hasText(cells)) rows.push(cells);
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      ltrim: true,
      relax_quotes: true,
      relax_column_count: true,
      on_record: collect,
    });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const place = { line, column: Number(error.index ?? 0) + 1 };
    return {
      rows,
      broken: problemAt(place, 'A quotation mark is not closed. Close or remove it.'),
    };
  }
}

const MARKDOWN_RULE = /^[\s|:+-]*$/;
const MARKDOWN_BORDER = /(?<!\\)\|/;

function markdownTable(text: string): Table {
  // A row that is commented out does not show on the page, so it must not count.
  const shown = text.replace(/<!--[^]*?(-->|$)/g, (comment) => comment.replace(/[^\n]/g, ''));
  const rows = shown.split('\n').flatMap((content, index) => {
    if (!content.includes('|') || MARKDOWN_RULE.test(content)) return [];
    const texts = content.trim().replace(/^\|/, '').split(MARKDOWN_BORDER);
    const cells = texts.map((cellText, at) => ({
      text: cellText.replace(/\\([_|()[\]])/g, '$1'),
      line: index + 1,
      column: at + 1,
    }));
    return hasText(cells) ? [cells] : [];
  });
  return { rows };
}

function hasText(cells: readonly Cell[]): cells is Cells {
  return cells.some((cell) => !isBlank(cell.text));
}
