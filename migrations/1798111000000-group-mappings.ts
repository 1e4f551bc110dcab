import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, createTable } from './shapes';

const PLACE = 'role:word workspaceId:word? roleId:word?';

export class GroupMappings1798111000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'group_mappings', {
      columns: `tenantId:word id:word groupId:word ${PLACE} makerId:word createdAt:time`,
      unique: ['tenantId id'],
      indexes: ['tenantId groupId', 'tenantId roleId'],
      listedBy: ['tenantId'],
      references: { groupId: 'directory_groups', roleId: 'roles' },
    });
    await createTable(runner, 'group_roles', {
      columns: `tenantId:word userId:word ${PLACE} byHandUntil:time?`,
      indexes: ['tenantId userId'],
      references: { userId: 'users' },
    });
    await addColumn(runner, 'certification_items', 'mappingId:word?');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
