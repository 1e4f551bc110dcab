import type { MigrationInterface, QueryRunner } from 'typeorm';
import { foldForSearch, spellingsOf } from './folding-0.2';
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
