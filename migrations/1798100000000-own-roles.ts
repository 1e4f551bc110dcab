import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, createTable } from './shapes';

export class OwnRoles1798100000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'roles', {
      columns: `tenantId:word id:word key:word scope:word name:line description:text?
        createdAt:time`,
      unique: ['tenantId id', 'tenantId key'],
      listedBy: ['tenantId'],
    });
    await createTable(runner, 'role_assignments', {
      columns: `tenantId:word id:word roleId:word roleKey:word userId:word workspaceId:word?
        createdAt:time expiresAt:time?`,
      unique: ['tenantId id'],
      indexes: ['tenantId expiresAt'],
      listedBy: ['roleId', 'userId', 'workspaceId'],
      references: { roleId: 'roles', userId: 'users', workspaceId: 'workspaces' },
    });
    await createTable(runner, 'promised_assignments', {
      columns: 'tenantId:word assignmentId:word giverId:word? expiresAt:time?',
      indexes: ['tenantId assignmentId'],
      goesWith: { assignmentId: 'role_assignments' },
    });
    await addColumn(runner, 'matrix_versions', 'rolesJson:text?');
    for (const table of ['access_requests', 'certification_items'])
      for (const column of ['roleId:word?', 'roleKey:word?'])
        await addColumn(runner, table, column);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
