import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addIndex, dropIndex, renameColumn } from './shapes';

// Versions 0.1.0 and 0.2.0 ask the database nothing about themselves while they run. But they name
// every column that they read, so each of these makes the statements on its table fail.
const RENAMED = [
  // Every request with a token, and every sign-in with a password.
  ['tenants', 'cursorKey', 'cursorSecret'],
  // Mailed links, and single sign-on.
  ['credentials', 'issuerId', 'issuedById'],
  ['scim_tokens', 'hash', 'tokenHash'],
  ['gatekeepers', 'urlIssuedAt', 'urlCreatedAt'],
  // The jobs. The last is where pruning starts.
  ['plans', 'timezone', 'zoneName'],
  ['executions', 'starterId', 'originId'],
  ['deliveries', 'createdAt', 'queuedAt'],
  ['gatekeeper_calls', 'createdAt', 'calledAt'],
] as const;

export class ShutOutOldServers1798070000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, from, to] of RENAMED) await renameColumn(runner, table, from, to);
    await addIndex(runner, 'gatekeeper_calls', 'calledAt');
    await dropIndex(runner, 'gatekeeper_calls', 'gatekeeper_calls_createdAt');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
