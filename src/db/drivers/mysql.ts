import type { PoolConnection } from 'mysql2';
import type { DataSource, QueryRunner } from 'typeorm';
import type { MysqlAddress } from '../address';
import { createDataSource, type ConnectionOptions } from '../data-source';
import { DatabaseError, runOn, toDatabaseError } from '../executor';
import { sql, type Sql } from '../sql';
import type { Driver, Execute } from './driver';
import { Sockets } from './sockets';

// Nothing may depend on the server's defaults. After the tenant's lock is granted, a read has to see
// what its last holder committed; and the driver's quoting is unsafe under NO_BACKSLASH_ESCAPES.
const SESSION_SETUP = [
  sql`SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED`,
  sql`SET NAMES utf8mb4 COLLATE utf8mb4_bin`,
  sql`SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1,
    group_concat_max_len = 16777216`,
];

// Opening also loads the driver, and connects twice.
const LOADING_MS = 5000;

const MIGRATION_LOCK = sql`MD5(CONCAT('permatrix:', DATABASE()))`;

export class MysqlDriver implements Driver {
  private readonly prepared = new WeakSet<PoolConnection>();

  private constructor(
    readonly dataSource: DataSource,
    private readonly sockets: Sockets,
    private readonly timeoutMs: number,
  ) {}

  static async open(address: MysqlAddress, options: ConnectionOptions): Promise<Driver> {
    const sockets = new Sockets(address);
    const opening = createDataSource(address, options, sockets.open).then((source) =>
      source.initialize(),
    );
    try {
      const waitMs = Math.min(options.timeoutMs, 5000) + LOADING_MS;
      return new MysqlDriver(await inTime(waitMs, opening), sockets, options.timeoutMs);
    } catch (error) {
      sockets.destroy();
      throw error;
    }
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
    await inTime(this.timeoutMs, this.dataSource.destroy()).catch(() => undefined);
    this.sockets.destroy();
  }

  private async withConnection<Result>(
    work: (execute: Execute, runner: QueryRunner, discard: () => void) => Promise<Result>,
  ): Promise<Result> {
    const runner = this.dataSource.createQueryRunner();
    const connecting = runner.connect() as Promise<PoolConnection>;
    const connection = await inTime(this.timeoutMs, connecting, () => {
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
        : inTime(this.timeoutMs, runOn(runner, statement), discard);
    try {
      if (!this.prepared.has(connection)) {
        for (const statement of [...SESSION_SETUP, ...this.lockTimeouts()])
          await execute(statement);
        this.prepared.add(connection);
      }
      return await work(execute, runner, discard);
    } finally {
      await runner.release();
    }
  }

  /** Else a server that is cut off or frozen would keep its tenant locked for hours. */
  private lockTimeouts(): Sql[] {
    const seconds = Math.ceil((2 * this.timeoutMs) / 1000);
    const waiting = sql`SET SESSION innodb_lock_wait_timeout = ${seconds}`;
    const holding = sql`SET SESSION idle_transaction_timeout = ${seconds}`;
    return this.dataSource.options.type === 'mariadb' ? [waiting, holding] : [waiting];
  }
}

function inTime<Result>(
  timeoutMs: number,
  pending: Promise<Result>,
  onTimeout?: () => void,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      onTimeout?.();
      reject(new DatabaseError(`The database did not answer in ${timeoutMs} ms.`));
    }, timeoutMs);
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
