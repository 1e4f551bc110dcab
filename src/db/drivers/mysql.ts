import type { PoolConnection } from 'mysql2';
import type { DataSource, QueryRunner } from 'typeorm';
import type { DatabaseAddress } from '../address';
import { createDataSource, type ConnectionOptions } from '../data-source';
import { DatabaseError, runOn, toDatabaseError } from '../executor';
import { sql } from '../sql';
import type { Driver, Execute } from './driver';

// Nothing may depend on the server's defaults. After the tenant's lock is granted, a read has to see
// what its last holder committed; and the driver's quoting is unsafe under NO_BACKSLASH_ESCAPES.
const SESSION_SETUP = [
  sql`SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED`,
  sql`SET NAMES utf8mb4 COLLATE utf8mb4_bin`,
  sql`SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1,
    group_concat_max_len = 16777216`,
];

const MIGRATION_LOCK = sql`MD5(CONCAT('permatrix:', DATABASE()))`;

export class MysqlDriver implements Driver {
  private readonly prepared = new WeakSet<PoolConnection>();

  private constructor(
    readonly dataSource: DataSource,
    private readonly timeoutMs: number,
  ) {}

  static async open(address: DatabaseAddress, options: ConnectionOptions): Promise<Driver> {
    const dataSource = await (await createDataSource(address, options)).initialize();
    return new MysqlDriver(dataSource, options.timeoutMs);
  }

  read: Execute = (statement) => this.withConnection((execute) => execute(statement));

  transact<Result>(work: (execute: Execute) => Promise<Result>): Promise<Result> {
    return this.withConnection(async (execute, _runner, discard) => {
      await execute(sql`START TRANSACTION`);
      try {
        const result = await work(execute);
        await execute(sql`COMMIT`);
        return result;
      } catch (error) {
        await execute(sql`ROLLBACK`).catch(discard);
        throw error;
      }
    });
  }

  migrateAlone(work: (runner: QueryRunner) => Promise<void>): Promise<void> {
    return this.withConnection(async (execute, runner) => {
      const { rows } = await runOn(runner, sql`SELECT GET_LOCK(${MIGRATION_LOCK}, 600) AS granted`);
      if ((rows as { granted: number }[])[0]?.granted !== 1) {
        throw new DatabaseError('Another process has been migrating for ten minutes.');
      }
      try {
        await work(runner);
      } finally {
        await execute(sql`SELECT RELEASE_LOCK(${MIGRATION_LOCK})`);
      }
    });
  }

  async close(): Promise<void> {
    // A server that is away cannot say goodbye, and need not.
    await this.inTime(this.dataSource.destroy(), () => undefined).catch(() => undefined);
  }

  private async withConnection<Result>(
    work: (execute: Execute, runner: QueryRunner, discard: () => void) => Promise<Result>,
  ): Promise<Result> {
    const runner = this.dataSource.createQueryRunner();
    const connecting = runner.connect() as Promise<PoolConnection>;
    const connection = await this.inTime(connecting, () => {
      connecting.then(() => runner.release()).catch(() => undefined);
    });

    let discarded = false;
    const discard = () => {
      discarded = true;
      connection.destroy();
    };
    const execute: Execute = (statement) =>
      discarded
        ? Promise.reject(new DatabaseError('The connection to the database was given up.'))
        : this.inTime(runOn(runner, statement), discard);
    try {
      if (!this.prepared.has(connection)) {
        for (const statement of SESSION_SETUP) await execute(statement);
        this.prepared.add(connection);
      }
      return await work(execute, runner, discard);
    } finally {
      await runner.release();
    }
  }

  private inTime<Result>(pending: Promise<Result>, onTimeout: () => void): Promise<Result> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        onTimeout();
        reject(new DatabaseError(`The database did not answer in ${this.timeoutMs} ms.`));
      }, this.timeoutMs);
      pending.then(
        (result) => {
          clearTimeout(timer);
          resolve(result);
        },
        (error: unknown) => {
          clearTimeout(timer);
          reject(toDatabaseError(error));
        },
      );
    });
  }
}
