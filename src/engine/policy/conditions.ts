import type { Facts } from './facts';
import type { ColumnSet } from './model';

/** A state of the object or a column that the person holds, with or without `not`. */
export interface Term {
  name: string;
  isNegated: boolean;
  isState: boolean;
  /** Among the resource's states, or among the columns. */
  bit: number;
}

/** A cell that allows only if all its terms hold. */
export interface ConditionalCell {
  column: string;
  bit: ColumnSet;
  terms: readonly Term[];
}

export function failedTerm({ terms }: ConditionalCell, held: ColumnSet, { details }: Facts) {
  for (const term of terms) {
    const present = term.isState ? details?.states : held;
    if (present === undefined || ((present & term.bit) !== 0) === term.isNegated) return term;
  }
  return undefined;
}

export function columnsMet(cells: readonly ConditionalCell[], held: ColumnSet, facts: Facts) {
  let met = 0;
  for (const cell of cells) if (held & cell.bit && !failedTerm(cell, held, facts)) met |= cell.bit;
  return met;
}

export const textOfTerm = ({ name, isNegated }: Term) => (isNegated ? `not ${name}` : name);

export const textOfTerms = (terms: readonly Term[]) => `if ${terms.map(textOfTerm).join(' and ')}`;
