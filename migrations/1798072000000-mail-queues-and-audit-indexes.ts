import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, addIndex } from './shapes';

const AUDIT_LISTS = ['outcome', 'action outcome', 'actorId outcome', 'actorId action outcome'];

export class MailQueuesAndAuditIndexes1798072000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'tenants', 'rightsVersion:word?');

    await addColumn(runner, 'deliveries', 'queue:word?');
    await runner.query(`UPDATE deliveries
      SET queue = COALESCE(receiverId, CASE WHEN notice IS NULL THEN 'LINK' ELSE 'NOTICE' END)
      WHERE nextAttemptAt IS NOT NULL AND queue IS NULL`);
    await addIndex(runner, 'deliveries', 'queue tenantId nextAttemptAt');

    for (const columns of AUDIT_LISTS) {
      const name = `audit_events_by_${columns.replaceAll(' ', '_')}`;
      await addIndex(runner, 'audit_events', `tenantId ${columns} seq`, name);
    }
    await addIndex(runner, 'audit_events', 'tenantId createdAt');
    await addIndex(runner, 'access_requests', 'tenantId status seq', 'access_requests_by_status');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
