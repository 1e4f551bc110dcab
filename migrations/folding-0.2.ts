import { domainToUnicode } from 'node:url';

// A copy of src/db/folded-text.ts as it was in version 0.2, since that file may change.

const QUOTES = /["`´‘’‚‛“”„‟′″ʹʻʼ«»‹›「」『』＂＇]/g;
const ACCENTS = /[\u0300-\u036F]|[\u0591-\u05BD]|[\u05BF-\u05C7]|[\u064B-\u065F]|\u0670|\u0640/g;
const UNSEEN = /[\s\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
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

export function spellingsOf(address: string): string[] {
  return [...new Set([address, address.replace(/[^@]*$/, (domain) => domainToUnicode(domain))])];
}

const SORTED_CHARACTERS = 254;

export function sortNameOf(name: string): string {
  const words = name.split(/\s+/).map(foldForSearch).filter(Boolean);
  return Array.from(words.join(' ')).slice(0, SORTED_CHARACTERS).join('').trimEnd();
}
