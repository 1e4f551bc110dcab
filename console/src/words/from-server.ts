import { language, listed, t } from '.';
import type { MatrixColumn } from '../generated/graphql';
import { serverTextInChinese } from './chinese/server';
import { COLUMN_TITLES, titleOf } from './names';

// The API speaks English. In Chinese, its usual sentences are translated here, and the rest stay.

export function fromServer(text: string): string {
  return language === 'en' ? text : (serverTextInChinese(text) ?? text);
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

/** A sentence from `explain` or a denial. In Chinese it is made anew from the row. */
export function reasonInWords(reason: string, row: Row | undefined): string {
  if (language === 'en' || !row) return fromServer(reason);
  // A sentence ahead of the rule tells which step needed it.
  const [, opening = ''] = /^(.*\.) \w+\.\w+ is allowed for /.exec(reason) ?? [];
  const [, origin = ''] = /\. (A role that counts here .*)$/.exec(reason) ?? [];
  return fromServer(opening) + ruleOf(row) + fromServer(origin);
}
