import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn } from './shapes';

/** Null leaves each option off. An earlier server would let in people of any hosted domain. */
export class SignOnOptions1798115000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'sso_providers', 'trustsUsername:integer?');
    await addColumn(runner, 'sso_providers', 'appId:word?');
    await addColumn(runner, 'sso_providers', 'hostedDomains:line?');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
