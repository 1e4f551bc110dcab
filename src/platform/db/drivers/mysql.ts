import type { DataSource, QueryRunner } from 'typeorm';
import { FairQueue } from '../../fair-queue';
import type { MysqlAddress } from '../address';
import { createDataSource, type ConnectionOptions } from '../data-source';
import { DatabaseError, runOn } from '../executor';
import { sql } from '../sql';
import type { Driver, Execute, PoolLoad } from './driver';
import { inTime } from './in-time';
import { MysqlPool, type Lease } from './mysql-pool';
import { sessionTimeLimit, withTimeLimit } from './mysql-time-limits';
import { Sockets } from './sockets';

// Opening also loads the driver, and connects twice.
const LOADING_MS = 5000;

const MIGRATION_LOCK = sql`MD5(CONCAT('permatrix:', DATABASE()))`;

export class MysqlDriver implements Driver {
  private readonly timeoutMs: number;
  private readonly pool: MysqlPool;
  /** A tenant's reads wait apart from its writes, which may all be stuck behind its lock. */
  private readonly turns: FairQueue;

  private constructor(
    readonly dataSource: DataSource,
    private readonly sockets: Sockets,
    { poolSize, timeoutMs }: ConnectionOptions,
  ) {
    this.timeoutMs = timeoutMs;
    this.pool = new MysqlPool(dataSource, timeoutMs);
    const error = () => new DatabaseError(`No connection was free for ${timeoutMs} ms.`);
    this.turns = new FairQueue(poolSize, { leavesRoom: true, patience: { ms: timeoutMs, error } });
  }

  static async open(address: MysqlAddress, options: ConnectionOptions): Promise<Driver> {
    const sockets = new Sockets(address);
    const opening = createDataSource(address, options, sockets.open).then((source) =>
      source.initialize(),
    );
    try {
      const waitMs = Math.min(options.timeoutMs, 5000) + LOADING_MS;
      return new MysqlDriver(await inTime(waitMs, opening), sockets, options);
    } catch (error) {
      sockets.destroy();
      throw error;
    }
  }

  read: Driver['read'] = (statement, { tenantId = '', limitMs = Infinity } = {}) => {
    const limited =
      limitMs < this.timeoutMs ? withTimeLimit(this.dataSource, statement, limitMs) : statement;
    return this.inTurn(`read ${tenantId}`, ({ execute }) => execute(limited));
  };

  waitingTransactions(tenantId: string): number {
    return this.turns.sizeOf(`write ${tenantId}`);
  }

  transact<Result>(tenantId: string, work: (execute: Execute) => Promise<Result>): Promise<Result> {
    return this.inTurn(`write ${tenantId}`, async ({ execute, discard }) => {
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
    return this.pool.use(async ({ execute, runner, discard }) => {
      try {
        await execute(sessionTimeLimit(this.dataSource, 0));
        const { rows } = await runOn(
          runner,
          sql`SELECT GET_LOCK(${MIGRATION_LOCK}, 600) AS granted`,
        );
        if ((rows as { granted: number }[])[0]?.granted !== 1)
          throw new DatabaseError('Another process has been migrating for ten minutes.');
        await work(runner);
      } finally {
        // That frees the lock, and leaves no connection without a time limit.
        discard();
      }
    });
  }

  insistOnPrimary(): void {
    this.pool.insistsOnPrimary = true;
  }

  load(): PoolLoad {
    const load = this.pool.load();
    return { ...load, waiting: load.waiting + this.turns.size };
  }

  async close(): Promise<void> {
    this.pool.stop();
    // A server that is away cannot say goodbye, and need not.
    await inTime(this.timeoutMs, this.dataSource.destroy()).catch(() => undefined);
    this.sockets.destroy();
  }

  private inTurn<Result>(key: string, work: (lease: Lease) => Promise<Result>): Promise<Result> {
    return this.turns.run(key, () => this.pool.use(work));
  }
}
