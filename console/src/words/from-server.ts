import { apiLanguage, listed, t } from '.';
import { inLanguage, type Sentence } from '../../../src/words';
import type { MatrixColumn } from '../generated/graphql';
import { COLUMN_TITLES, titleOf } from './names';

/** A text of the API, and the sentence beside it. A person's own text has none. */
export function fromServer(text: string, sentence?: Sentence | null): string {
  if (apiLanguage === 'EN' || !sentence) return text;
  try {
    return inLanguage(apiLanguage, sentence);
  } catch {
    // The server is newer than this page, and so is the sentence's code.
    return text;
  }
}

interface Row {
  resource: string;
  action: string;
  allowed: MatrixColumn[];
  allowedRoles: { name: string }[];
}

export const columnsInWords = (columns: MatrixColumn[], roles: { name: string }[]) =>
  listed([...columns.map((column) => COLUMN_TITLES[column]), ...roles.map(({ name }) => name)]);

export function ruleOf({ resource, action, allowed, allowedRoles }: Row): string {
  const row = { resource: titleOf(resource), action: titleOf(action) };
  return allowed.length + allowedRoles.length === 0
    ? t('“{resource}: {action}” is allowed for nobody.', row)
    : t('“{resource}: {action}” is allowed for these columns: {columns}.', {
        ...row,
        columns: columnsInWords(allowed, allowedRoles),
      });
}
