import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, createTable } from './shapes';

export class MatrixVersions1798020000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'matrix_versions', {
      columns: `tenantId:word id:word number:integer createdAt:time actorId:word? operator:line?
        reason:text digest:word followsServer:integer cellsJson:text changesJson:text`,
      unique: ['tenantId id', 'tenantId number'],
      listedBy: ['tenantId'],
    });
    await addColumn(runner, 'tenants', 'matrixVersionId:word?');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
