import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from './shapes';

export class CreateNotes1900000000000 implements MigrationInterface {
  up(runner: QueryRunner): Promise<void> {
    return createTable(runner, 'notes', {
      columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
        ownerId:word? key:word description:text? workspaceId:word searchText:text`,
      unique: ['tenantId id', 'tenantId key'],
      listedBy: ['tenantId', 'ownerId', 'workspaceId'],
      references: { ownerId: 'users', workspaceId: 'workspaces' },
    });
  }

  down(runner: QueryRunner): Promise<void> {
    return runner.dropTable('notes', true);
  }
}
