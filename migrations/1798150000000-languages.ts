import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn } from './shapes';

export class Languages1798150000000 implements MigrationInterface {
  static ignorableBecause = 'An earlier server only writes all mail in English.';

  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'users', 'language:word?');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
