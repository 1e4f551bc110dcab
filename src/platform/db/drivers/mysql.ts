import type { DataSource, QueryRunner } from 'typeorm';
import type { MysqlAddress } from '../address';
import { createDataSource, type ConnectionOptions } from '../data-source';
import { DatabaseError, runOn } from '../executor';
import { sql } from '../sql';
import type { Driver, Execute, PoolLoad } from './driver';
import { inTime } from './in-time';
import { MysqlPool } from './mysql-pool';
import { Sockets } from './sockets';

// Opening also loads the driver, and connects twice.
const LOADING_MS = 5000;

const MIGRATION_LOCK = sql`MD5(CONCAT('permatrix:', DATABASE()))`;

export class MysqlDriver implements Driver {
  private readonly pool: MysqlPool;

  private constructor(
    readonly dataSource: DataSource,
    private readonly sockets: Sockets,
    private readonly timeoutMs: number,
  ) {
    this.pool = new MysqlPool(dataSource, timeoutMs);
  }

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

  read: Execute = (statement) => this.pool.use(({ execute }) => execute(statement));

  transact<Result>(work: (execute: Execute) => Promise<Result>): Promise<Result> {
    return this.pool.use(async ({ execute, discard }) => {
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
    return this.pool.use(async ({ execute, runner }) => {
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

  insistOnPrimary(): void {
    this.pool.insistsOnPrimary = true;
  }

  load(): PoolLoad {
    return this.pool.load();
  }

  async close(): Promise<void> {
    this.pool.stop();
    // A server that is away cannot say goodbye, and need not.
    await inTime(this.timeoutMs, this.dataSource.destroy()).catch(() => undefined);
    this.sockets.destroy();
  }
}
