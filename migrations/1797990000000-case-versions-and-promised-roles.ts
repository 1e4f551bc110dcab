import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addIndex, createTable } from './shapes';

/** It only adds. The runs that are there keep their rows in case_snapshots. */
export class CaseVersionsAndPromisedRoles1797990000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'case_versions', {
      columns: `tenantId:word version:integer usedUntil:time caseId:word key:word name:line
        description:text? executor:line? labelsJson:text`,
      unique: ['tenantId caseId version'],
      indexes: ['usedUntil'],
    });
    await createTable(runner, 'execution_cases', {
      columns: 'tenantId:word executionId:word versionsJson:text',
      unique: ['tenantId executionId'],
      goesWith: { executionId: 'executions' },
    });
    await addIndex(runner, 'executions', 'tenantId createdAt');
    await createTable(runner, 'promised_roles', {
      columns: 'tenantId:word userId:word workspaceId:word? givenAs:word role:word giverId:word?',
      indexes: ['tenantId userId'],
      references: { userId: 'users' },
    });
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
