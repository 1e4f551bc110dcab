import type { Context } from '../../access';
import { scopeOf } from '../../engine';
import { badInput, cleanOptionalName } from '../../platform';
import { allOf, anyOf, containing, foldForSearch, isIn, TRUE, type Sql } from '../../platform/db';
import { scopeCondition, wholeText } from '../../resources';
import { say } from '../../words';
import { labelsOf } from './labels';
import { cases, caseTexts, type CaseRow } from './table';

const MAX_WORDS = 20;

/** What `havingWords` searches, for a case as it is now stored. */
export async function textOf(tx: Context, row: CaseRow): Promise<string> {
  const description = (await wholeText(tx, row.description)) ?? '';
  const labels = (await labelsOf(row, {}, tx)) ?? [];
  return [row.name, row.key, description, ...labels].map(foldForSearch).join('\n');
}

/** A condition on cases. Searching a field reads it, so details match only where the caller may read them. */
export function havingWords(context: Context, typed: string | null | undefined): Sql {
  const { store, principal, services } = context;
  const words = [...new Set(cleanOptionalName(services.settings, typed, 'words')?.split(/\s+/))];
  if (words.length === 0) return TRUE;
  if (words.length > MAX_WORDS) throw badInput('words', say('TOO_MANY_ITEMS', { max: MAX_WORDS }));
  const allIn = (column?: string) => allOf(words.map((word) => containing(word, column)));
  const readable = scopeCondition(store, cases, scopeOf(principal, 'Case', ['CASE_READ']));
  const found = isIn('id', store.valuesOf(caseTexts, 'caseId', allIn('text')));
  return anyOf([allIn(), allOf([readable, found])]);
}
