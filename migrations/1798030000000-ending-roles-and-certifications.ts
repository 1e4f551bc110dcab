import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, addIndex, createTable } from './shapes';

const ADDED_COLUMNS = {
  tenants: ['nextRoleEndAt:time?', 'remindedAt:time?'],
  users: ['globalAdminExpiresAt:time?'],
  credentials: ['limitsJson:text?'],
  memberships: ['expiresAt:time?', 'nextRole:word?', 'nextExpiresAt:time?'],
  promised_roles: ['expiresAt:time?'],
  deliveries: ['notice:word?'],
};

export class EndingRolesAndCertifications1798030000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(ADDED_COLUMNS))
      for (const column of columns) await addColumn(runner, table, column);
    await addIndex(runner, 'tenants', 'nextRoleEndAt');
    await addIndex(runner, 'memberships', 'tenantId expiresAt');

    await createTable(runner, 'access_requests', {
      columns: `tenantId:word id:word ownerId:word key:word workspaceId:word? role:word reason:text
        expiresAt:time? status:word createdAt:time lapsesAt:time decidedAt:time? deciderId:word?
        decisionReason:text?`,
      unique: ['tenantId id'],
      indexes: ['lapsesAt'],
      listedBy: ['tenantId', 'ownerId'],
      references: { ownerId: 'users' },
    });
    await createTable(runner, 'certifications', {
      columns: `tenantId:word id:word createdAt:time dueAt:time? starterId:word closedAt:time?
        closerId:word? closerName:line?`,
      unique: ['tenantId id'],
      listedBy: ['tenantId'],
    });
    await createTable(runner, 'certification_items', {
      columns: `tenantId:word id:word certificationId:word userId:word userName:line userEmail:email
        workspaceId:word? key:word? role:word expiresAt:time? findingsJson:text state:word
        deciderId:word? deciderName:line? decidedAt:time? reason:text? roleAfter:word?`,
      unique: ['tenantId id'],
      listedBy: ['certificationId'],
      references: { certificationId: 'certifications' },
    });
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
