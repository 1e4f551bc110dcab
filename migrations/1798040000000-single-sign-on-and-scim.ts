import type { MigrationInterface, QueryRunner } from 'typeorm';
import { createTable } from './shapes';

export class SingleSignOnAndScim1798040000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'sso_providers', {
      columns: `tenantId:word issuer:line clientId:line clientSecret:line isRequired:integer
        trustsEmail:integer flowKey:word`,
      listedBy: ['tenantId'],
    });
    await createTable(runner, 'sso_identities', {
      columns: 'tenantId:word userId:word issuer:line identityHash:word',
      unique: ['tenantId userId', 'tenantId identityHash'],
      references: { userId: 'users' },
    });
    await createTable(runner, 'scim_tokens', {
      columns: 'tenantId:word hash:word',
      unique: ['hash'],
      listedBy: ['tenantId'],
    });
    await createTable(runner, 'directory_entries', {
      columns: `tenantId:word userId:word userName:email? userNameHash:word? externalId:email?
        givenName:line? familyName:line? formattedName:line? isDeleted:integer`,
      unique: ['tenantId userId', 'tenantId userNameHash'],
      indexes: ['tenantId externalId'],
      references: { userId: 'users' },
    });
    await createTable(runner, 'directory_suspensions', {
      columns: 'tenantId:word userId:word statusWithout:word',
      unique: ['tenantId userId'],
      references: { userId: 'users' },
    });
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
