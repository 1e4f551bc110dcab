import type { HeadedTable } from './header';
import { readName } from './name';
import { isBlank } from './spelling';
import { cellAt, type Cell, type Cells } from './table';
import type { Vocabulary } from './vocabulary';

/**
 * A header that lacks some headings may go on in the row above or below, as when "Resource" and
 * "Action" stand beside "Roles", and the roles stand under that word.
 */
export function withWholeHeader(table: HeadedTable, vocabulary: Vocabulary): HeadedTable {
  const { above, header, body } = table;
  const isWhole = (row: Cells) => {
    const headings = row.map((cell) => readName(cell, vocabulary.headings)?.meaning);
    return vocabulary.allHeadings.every((heading) => headings.includes(heading));
  };
  if (isWhole(header)) return table;
  const [before, after] = [above.at(-1), body[0]];
  const candidates = [
    before && { ...table, above: above.slice(0, -1), header: joined(before, header, vocabulary) },
    after && { ...table, body: body.slice(1), header: joined(header, after, vocabulary) },
  ];
  return candidates.find((candidate) => candidate && isWhole(candidate.header)) ?? table;
}

function joined(upperRow: Cells, lowerRow: Cells, { headings }: Vocabulary): Cells {
  // A merged cell, such as "Team" over "Lead" and "Member", is saved in its first column.
  let group = '';
  const headingAt = (column: number): Cell => {
    const [upper, lower] = [cellAt(upperRow, column), cellAt(lowerRow, column)];
    if (!isBlank(upper.text)) group = upper.text;
    if (isBlank(lower.text)) return upper;
    const readings = [lower.text, `${group} ${lower.text}`, `${upper.text} (${lower.text})`];
    const cells = readings.map((text) => ({ ...lower, text }));
    return cells.find((cell) => readName(cell, headings)) ?? lower;
  };
  const length = Math.max(upperRow.length, lowerRow.length) - 1;
  return [headingAt(1), ...Array.from({ length }, (_, at) => headingAt(at + 2))];
}
