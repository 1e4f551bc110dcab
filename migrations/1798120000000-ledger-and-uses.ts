import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, createTable } from './shapes';

const OWNED = { subjectId: 'id', ownerId: 'ownerId' };
const IN_WORKSPACE = { ...OWNED, workspaceId: 'workspaceId' };

/** By table: the ledger's columns, and where each is copied from. */
const SNAPSHOT = {
  tenants: { ...OWNED, tenantId: 'id', matrixVersionId: 'matrixVersionId' },
  users: {
    ...{ subjectId: 'id', workspaceId: 'serviceWorkspaceId' },
    ...{ status: 'status', globalAdminSince: 'globalAdminSince' },
  },
  memberships: { subjectId: 'userId', workspaceId: 'workspaceId', role: 'role' },
  ...{ workspaces: OWNED, cases: OWNED, receivers: OWNED },
  ...{ pipelines: IN_WORKSPACE, plans: IN_WORKSPACE, gatekeepers: IN_WORKSPACE },
};

export class LedgerAndUses1798120000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'server_settings', {
      columns: 'since:time cellsJson:text usageDays:integer',
    });
    await createTable(runner, 'uses', {
      columns: `tenantId:word userId:word tokenId:word pattern:word permission:word columnName:word
        asked:word orElse:word? held:line isNeeded:integer lastDay:time`,
      unique: ['tenantId userId tokenId pattern'],
      indexes: ['tenantId permission pattern', 'lastDay'],
    });
    await addColumn(runner, 'certification_items', 'lastUsedOn:time?');
    await createTable(runner, 'ledger', {
      columns: `tenantId:word source:word subjectId:word workspaceId:word? roleId:word?
        roleKey:word? since:time isGone:integer ownerId:word? status:word? globalAdminSince:time?
        role:word? matrixVersionId:word?`,
      indexes: ['tenantId subjectId since'],
    });

    const now = Date.now();
    const copied = (await runner.query('SELECT DISTINCT source FROM ledger')) as {
      source: string;
    }[];
    for (const [table, own] of Object.entries(SNAPSHOT)) {
      if (copied.some(({ source }) => source === table)) continue;
      const columns = { tenantId: 'tenantId', source: `'${table}'`, since: now, isGone: 0, ...own };
      await runner.query(
        `INSERT INTO ledger (${Object.keys(columns).join(', ')})
          SELECT ${Object.values(columns).join(', ')} FROM ${table}`,
      );
    }
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
