import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn } from './shapes';

/** Null keeps what earlier versions stored as it was: a URL of no token, an address of its owner. */
export class UrlTokensAndAddressers1798060000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'gatekeepers', 'urlTokenId:word?');
    await addColumn(runner, 'receivers', 'addresserId:word?');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}
