import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, createTable } from './shapes';

export class DirectoryGroups1798110000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'directory_entries', 'displayNameIs:word?');
    await addColumn(runner, 'directory_entries', 'followsUserName:integer?');
    await createTable(runner, 'directory_emails', {
      columns: 'tenantId:word userId:word address:email emailJson:text',
      indexes: ['tenantId userId', 'tenantId address'],
      references: { userId: 'users' },
    });
    await createTable(runner, 'directory_groups', {
      columns: `tenantId:word id:word name:line nameHash:word externalId:email? createdAt:time
        updatedAt:time searchText:text`,
      unique: ['tenantId id', 'tenantId nameHash'],
      indexes: ['tenantId externalId'],
      listedBy: ['tenantId'],
    });
    await createTable(runner, 'group_members', {
      columns: 'tenantId:word groupId:word userId:word',
      unique: ['tenantId userId groupId'],
      listedBy: ['groupId'],
      references: { groupId: 'directory_groups', userId: 'users' },
    });
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
