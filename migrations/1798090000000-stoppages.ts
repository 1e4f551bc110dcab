import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addIndex, createTable } from './shapes';

export class Stoppages1798090000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'stoppages', {
      columns: 'tenantId:word changeId:word objectId:word formerOwnerId:word? createdAt:time',
      indexes: ['tenantId changeId', 'createdAt'],
    });
    await addIndex(runner, 'gatekeepers', 'tenantId urlIssuerId');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
