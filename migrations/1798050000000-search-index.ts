import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, addIndex, isMysql } from './shapes';

const ROWS_AT_ONCE = 5000;

export class SearchIndex1798050000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of ['pipelines', 'plans', 'gatekeepers']) {
      await addColumn(runner, table, 'shortSearchText:email?');
      await copyShortTexts(runner, table);
      const columns = 'tenantId workspaceId seq shortSearchText';
      await addIndex(runner, table, columns, `${table}_by_workspaceId_shortSearchText`);
    }
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}

async function copyShortTexts(runner: QueryRunner, table: string): Promise<void> {
  const [{ last }] = (await runner.query(`SELECT MAX(seq) AS last FROM ${table}`)) as [
    { last: number | null },
  ];
  const length = isMysql(runner) ? 'CHAR_LENGTH' : 'LENGTH';
  for (let after = 0; after < (last ?? 0); after += ROWS_AT_ONCE) {
    await runner.query(
      `UPDATE ${table} SET shortSearchText = searchText
        WHERE seq > ${after} AND seq <= ${after + ROWS_AT_ONCE} AND ${length}(searchText) <= 254`,
    );
  }
}
