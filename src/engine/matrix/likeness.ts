import type { Model } from '../policy/model';
import { MAX_MATRIX_BYTES } from './decode';
import { findHeader } from './header';
import { readName } from './name';
import { isBlank } from './spelling';
import { possibleTables } from './table';
import { withWholeHeader } from './two-row-header';
import { isVerdict } from './verdict';
import { vocabularyOf } from './vocabulary';

/**
 * `matrix` for a text that is meant as one, though it may have errors or be unfinished. `headings`
 * for one that only shares some, as a change log, a to-do list or a summary does.
 */
export function likenessToMatrix(model: Model, text: string): 'matrix' | 'headings' | 'none' {
  const vocabulary = vocabularyOf(model);
  const found = findHeader(possibleTables(text.slice(0, MAX_MATRIX_BYTES)), vocabulary);
  if (!found) return 'none';
  const { header, body } = withWholeHeader(found, vocabulary);
  const headings = header
    .filter((cell) => !isBlank(cell.text))
    .map((cell) => readName(cell, vocabulary.headings)?.meaning);
  const hasSameHeader =
    !headings.includes(undefined) && vocabulary.allHeadings.every((it) => headings.includes(it));

  const isMostColumns = (some: unknown[]) => some.length > model.columns.length / 2;
  const rows = isMostColumns(model.columns.filter((column) => headings.includes(column)))
    ? body
    : body.filter((row) => isMostColumns(row.filter((cell) => isVerdict(cell.text))));
  const hasMostRows = rows.length > model.rows.filter((row) => !row.isAdded).length / 2;
  return hasSameHeader || hasMostRows ? 'matrix' : 'headings';
}
