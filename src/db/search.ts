import { domainToUnicode } from 'node:url';
import { identifier, sql, TRUE, type Sql } from './sql';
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

/** The columns that hold a table's folded text. */
export function searchColumnsOf({ searched, searchedAddress }: Table): string[] {
  return [...(searched ? ['searchText'] : []), ...(searchedAddress ? ['addressSearchText'] : [])];
}

/** The values of those columns for a row. */
export function searchValuesOf(
  { searched, searchedAddress }: Table,
  row: object,
): Record<string, string> {
  const textOf = (name: string) => (row as Record<string, string | null>)[name] ?? '';
  const folded = (texts: string[]) => texts.map(foldForSearch).join('\n');
  return {
    ...(searched && { searchText: folded(searched.map(textOf)) }),
    ...(searchedAddress && { addressSearchText: folded(spellingsOf(textOf(searchedAddress))) }),
  };
}

export function containing(search: string | null, column = 'searchText'): Sql {
  return search === null ? TRUE : sql`INSTR(${identifier(column)}, ${foldForSearch(search)}) > 0`;
}
