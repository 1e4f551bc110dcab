import { domainToUnicode } from 'node:url';
import { allOf, identifier, sql, TRUE, type Sql } from './sql';
import type { Table } from './table';

const QUOTES = /["`´‘’‚‛“”„‟′″ʹʻʼ«»‹›「」『』＂＇]/g;
// Accents, and the vowel points of Hebrew and Arabic. Other scripts' marks are part of the letter.
const ACCENTS = /[\u0300-\u036F]|[\u0591-\u05BD]|[\u05BF-\u05C7]|[\u064B-\u065F]|\u0670|\u0640/g;
const UNSEEN = /[\s\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
// These have no accent that Unicode could take off.
const PLAIN_LETTERS: Partial<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};

/** The form in which stored text and a search are compared. A change to it needs a migration. */
export function foldForSearch(text: string): string {
  return text
    .replace(QUOTES, "'")
    .replace(ACCENTS, '')
    .normalize('NFKD')
    .toLowerCase()
    .toUpperCase()
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(UNSEEN, '')
    .replace(/\p{Dash}/gu, '-')
    .replace(/[øłđðħæœς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
}

/** An address is stored with its domain in ASCII, and people search for it as they read it. */
function spellingsOf(address: string): string[] {
  return [...new Set([address, address.replace(/[^@]*$/, (domain) => domainToUnicode(domain))])];
}

const INDEXED_CHARACTERS = 254;

/** What a name is sorted by, compared by code point. A change to it needs a migration. */
export function sortNameOf(name: string): string {
  const words = name.split(/\s+/).map(foldForSearch).filter(Boolean);
  // MySQL compares as if spaces at the end were not there.
  return Array.from(words.join(' ')).slice(0, INDEXED_CHARACTERS).join('').trimEnd();
}

/** A copy of `searchText` that fits into an index. Null where it would not. */
export const SHORT_SEARCH_TEXT = 'shortSearchText';

/** A workspace's rows lie scattered over their table, where a search would read a page for each. */
export const hasSearchIndex = ({ searched, sorted }: Table) =>
  searched !== undefined && sorted?.within === 'workspaceId';

/** The columns that hold a table's folded text. */
export function foldedColumnsOf(table: Table): string[] {
  const { searched, searchedAddress, sorted } = table;
  return [
    ...(searched ? ['searchText'] : []),
    ...(searchedAddress ? ['addressSearchText'] : []),
    ...(sorted ? ['sortName'] : []),
    ...(hasSearchIndex(table) ? [SHORT_SEARCH_TEXT] : []),
  ];
}

/** The values of those columns for a row. */
export function foldedValuesOf(table: Table, row: object): Record<string, string | null> {
  const { searched, searchedAddress, sorted } = table;
  const textOf = (name: string) => (row as Record<string, string | null>)[name] ?? '';
  const folded = (texts: string[]) => texts.map(foldForSearch).join('\n');
  const searchText = folded(searched?.map(textOf) ?? []);
  return {
    ...(searched && { searchText }),
    ...(hasSearchIndex(table) && {
      [SHORT_SEARCH_TEXT]: searchText.length <= INDEXED_CHARACTERS ? searchText : null,
    }),
    ...(searchedAddress && { addressSearchText: folded(spellingsOf(textOf(searchedAddress))) }),
    ...(sorted && { sortName: sortNameOf(textOf('name')) }),
  };
}

export function containing(search: string | null, column = 'searchText'): Sql {
  return search === null ? TRUE : sql`INSTR(${identifier(column)}, ${foldForSearch(search)}) > 0`;
}

/** The same, with a condition ahead of it that the table's search index can test without the row. */
export function containingQuickly(table: Table, search: string): Sql {
  if (!hasSearchIndex(table)) return containing(search);
  const mayContain = sql`${identifier(SHORT_SEARCH_TEXT)} IS NULL OR ${containing(search, SHORT_SEARCH_TEXT)}`;
  return allOf([mayContain, containing(search)]);
}
