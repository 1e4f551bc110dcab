import { createHash } from 'node:crypto';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { foldForSearch, sortNameOf, spellingsOf } from './folding-0.2';
import { isMysql, rewriteColumn } from './shapes';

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
const IN_WORKSPACES = ['pipelines', 'plans', 'gatekeepers'];
const SORTED = ['users', 'receivers', 'workspaces', 'cases', ...IN_WORKSPACES];
const ENDED_BY_DISABLING = ['promised_roles', 'sso_identities', 'directory_suspensions'];

/** A 0.1.0 server that ran on after 0.2.0 had migrated kept up none of what 0.2.0 added. */
export class RepairRowsOfOldServers1798071000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const folded = (texts: string[]) => texts.map(foldForSearch).join('\n');
    for (const [table, sources] of Object.entries(SEARCHED))
      await rewriteColumn(runner, table, 'searchText', sources.split(' '), folded);
    await rewriteColumn(runner, 'users', 'addressSearchText', ['email'], (emails) =>
      folded(emails.flatMap(spellingsOf)),
    );
    for (const table of SORTED)
      await rewriteColumn(runner, table, 'sortName', ['name'], ([name = '']) => sortNameOf(name));
    for (const table of IN_WORKSPACES) await repairShortTexts(runner, table);
    await repairLabels(runner);
    for (const table of ENDED_BY_DISABLING) {
      await runner.query(`DELETE FROM ${table} WHERE EXISTS (SELECT 1 FROM users
        WHERE users.tenantId = ${table}.tenantId AND users.id = userId AND status = 'DISABLED')`);
    }
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}

async function repairShortTexts(runner: QueryRunner, table: string): Promise<void> {
  const fits = `${isMysql(runner) ? 'CHAR_LENGTH' : 'LENGTH'}(searchText) <= 254`;
  await runner.query(`UPDATE ${table} SET shortSearchText = CASE WHEN ${fits} THEN searchText END
    WHERE shortSearchText <> searchText OR (shortSearchText IS NULL AND ${fits})`);
}

async function repairLabels(runner: QueryRunner): Promise<void> {
  for (let after = 0; ;) {
    const cases = (await runner.query(
      `SELECT seq, tenantId, id, labelsJson FROM cases WHERE seq > ${after} ORDER BY seq LIMIT 200`,
    )) as { seq: number; tenantId: string; id: string; labelsJson: string }[];
    const last = cases.at(-1);
    if (!last) return;
    const stored = (await runner.query(
      `SELECT case_labels.seq, caseId, label FROM cases
        JOIN case_labels ON case_labels.tenantId = cases.tenantId AND caseId = cases.id
        WHERE cases.seq > ${after} AND cases.seq <= ${last.seq}`,
    )) as { seq: number; caseId: string; label: string }[];
    for (const { tenantId, id, labelsJson } of cases) {
      const missing = new Set(JSON.parse(labelsJson) as string[]);
      for (const { seq, label } of stored.filter(({ caseId }) => caseId === id)) {
        if (!missing.delete(label))
          await runner.query(`DELETE FROM case_labels WHERE seq = ${seq}`);
      }
      for (const label of missing) {
        await runner.query(
          'INSERT INTO case_labels (tenantId, caseId, labelHash, label) VALUES (?, ?, ?, ?)',
          [tenantId, id, createHash('sha256').update(label).digest('hex'), label],
        );
      }
    }
    after = last.seq;
  }
}
