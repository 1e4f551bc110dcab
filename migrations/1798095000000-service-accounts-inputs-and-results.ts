import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, addIndex, createTable } from './shapes';

const COLUMNS = {
  users: 'serviceWorkspaceId:word?',
  credentials: 'issuerLeftAt:time?',
  plans: 'inputsJson:text?',
  gatekeepers: 'urlAccountId:word? urlIssuerLeftAt:time? inputNamesJson:text?',
  gatekeeper_calls: 'inputsJson:text?',
  executions: 'inputsJson:text? passedCount:integer? failedCount:integer? skippedCount:integer?',
};

export class ServiceAccountsInputsAndResults1798095000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS))
      for (const column of columns.split(' ')) await addColumn(runner, table, column);
    await addIndex(runner, 'users', 'tenantId serviceWorkspaceId');

    const goesWith = { executionId: 'executions' };
    await createTable(runner, 'execution_inputs', {
      columns: 'tenantId:word executionId:word inputHash:word',
      indexes: ['tenantId executionId', 'tenantId inputHash executionId'],
      goesWith,
    });
    await createTable(runner, 'results', {
      columns: `tenantId:word executionId:word caseId:word? name:line status:word
        durationMs:integer? message:text?`,
      listedBy: ['executionId'],
      indexes: ['tenantId executionId status seq'],
      goesWith,
    });
    await createTable(runner, 'reports', {
      columns: 'tenantId:word executionId:word digest:word',
      unique: ['tenantId executionId digest'],
      goesWith,
    });
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
