import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, createTable, isMysql } from './shapes';

/** Null keeps what earlier versions stored as it was: no factor, and no rule of the tenant. */
export class SecondFactorsAndSecrets1798080000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'second_factors', {
      columns: 'tenantId:word userId:word secret:text lastStep:integer',
      unique: ['tenantId userId'],
      references: { userId: 'users' },
    });
    await createTable(runner, 'recovery_codes', {
      columns: 'tenantId:word userId:word hash:word',
      unique: ['tenantId userId hash'],
      references: { userId: 'users' },
    });
    await addColumn(runner, 'users', 'secondFactorSince:time?');
    await addColumn(runner, 'tenants', 'secondFactor:word?');
    await addColumn(runner, 'tenants', 'maxTokenDays:integer?');
    await addColumn(runner, 'credentials', 'clientAddress:word?');
    await addColumn(runner, 'credentials', 'remindedAt:time?');
    await widen(runner, 'receivers', ['signingSecret', 'formerSecret']);
    await widen(runner, 'sso_providers', ['clientSecret']);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}

/** An encrypted secret is longer. On MySQL, TypeORM's own way would drop the column's values. */
async function widen(runner: QueryRunner, name: string, columns: string[]): Promise<void> {
  const table = await runner.getTable(name);
  const narrow = (table?.columns ?? []).filter(
    (column) => columns.includes(column.name) && column.type === 'varchar',
  );
  if (narrow.length === 0) return;
  if (isMysql(runner)) {
    const changes = narrow.map(
      (column) =>
        `MODIFY \`${column.name}\` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin ${column.isNullable ? 'NULL' : 'NOT NULL'}`,
    );
    await runner.query(`ALTER TABLE \`${name}\` ${changes.join(', ')}`);
    return;
  }
  await runner.changeColumns(
    name,
    narrow.map((oldColumn) => ({
      oldColumn,
      newColumn: Object.assign(oldColumn.clone(), { type: 'text', length: '' }),
    })),
  );
}
