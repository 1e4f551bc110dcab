import { domainToUnicode } from 'node:url';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, rewriteColumn } from './shapes';

const SEARCHED = {
  users: 'name',
  credentials: 'name',
  workspaces: 'name key',
  cases: 'name key',
  pipelines: 'name key',
  plans: 'name key',
  gatekeepers: 'name key',
  receivers: 'name',
  deliveries: 'reason',
  audit_events: 'action targetKey reason',
};

export class SearchTextAndWebhookSecrets1798000000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const column of ['formerSecret:word?', 'formerSecretUntil:time?', 'pausedUntil:time?'])
      await addColumn(runner, 'receivers', column);
    await addColumn(runner, 'users', 'addressSearchText:text?');

    const folded = (texts: string[]) => texts.map(foldForSearch).join('\n');
    for (const [table, sources] of Object.entries(SEARCHED))
      await rewriteColumn(runner, table, 'searchText', sources.split(' '), folded);
    await rewriteColumn(runner, 'users', 'addressSearchText', ['email'], (emails) =>
      folded(emails.flatMap(spellingsOf)),
    );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}

// A copy of src/db/search.ts as it was for this release, since that file may change.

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

function foldForSearch(text: string): string {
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

function spellingsOf(address: string): string[] {
  return [...new Set([address, address.replace(/[^@]*$/, (domain) => domainToUnicode(domain))])];
}
