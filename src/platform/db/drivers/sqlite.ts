import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource, QueryRunner } from 'typeorm';
import { FairQueue } from '../../fair-queue';
import type { DatabaseAddress } from '../address';
import { createDataSource, type ConnectionOptions } from '../data-source';
import { DatabaseError, runOn } from '../executor';
import { sql, type Sql } from '../sql';
import type { Driver, Execute, PoolLoad } from './driver';
import { inTimeSlice } from './time-slice';

const MIGRATION_WAIT_MS = 600_000;

/**
 * TypeORM gives SQLite one connection, on which transactions would mingle. So writers take turns on
 * one, and readers have another.
 */
export class SqliteDriver implements Driver {
  private readonly turns = new FairQueue(1);
  private readonly writers = new Set<Promise<unknown>>();
  private readonly writer: QueryRunner;
  private readonly reader: QueryRunner;

  private constructor(
    readonly dataSource: DataSource,
    private readonly readerSource: DataSource,
    private readonly timeoutMs: number,
  ) {
    this.writer = dataSource.createQueryRunner();
    this.reader = readerSource.createQueryRunner();
  }

  static async open(address: DatabaseAddress, options: ConnectionOptions): Promise<Driver> {
    const connect = async () => (await createDataSource(address, options)).initialize();
    const driver = new SqliteDriver(await connect(), await connect(), options.timeoutMs);
    try {
      await driver.whenFree(sql`PRAGMA journal_mode = WAL`, options.timeoutMs);
      await runOn(driver.writer, sql`PRAGMA synchronous = FULL`);
      // SQLite's own wait for another process would block the event loop.
      await runOn(driver.writer, sql`PRAGMA busy_timeout = 0`);
      await runOn(driver.reader, sql`PRAGMA query_only = ON`);
    } catch (error) {
      await driver.close();
      throw error;
    }
    return driver;
  }

  read: Execute = (statement) => inTimeSlice(() => runOn(this.reader, statement));

  waitingTransactions(tenantId: string): number {
    return this.turns.sizeOf(tenantId);
  }

  transact<Result>(tenantId: string, work: (execute: Execute) => Promise<Result>): Promise<Result> {
    const deadline = performance.now() + this.timeoutMs;
    const turn = this.turns.run(tenantId, () =>
      this.atomically(deadline - performance.now(), () =>
        work((statement) => inTimeSlice(() => runOn(this.writer, statement))),
      ),
    );
    this.writers.add(turn);
    return turn.finally(() => this.writers.delete(turn));
  }

  async migrateAlone(work: (runner: QueryRunner) => Promise<void>): Promise<void> {
    // With foreign keys on, rebuilding a table would cascade into its children.
    await runOn(this.writer, sql`PRAGMA foreign_keys = OFF`);
    try {
      await this.atomically(MIGRATION_WAIT_MS, async () => {
        await work(this.writer);
        const broken = await runOn(this.writer, sql`PRAGMA foreign_key_check`);
        if (broken.rows.length > 0) throw new DatabaseError('A migration broke a foreign key.');
      });
    } finally {
      await runOn(this.writer, sql`PRAGMA foreign_keys = ON`);
    }
  }

  /** Of the one connection that writes. */
  load(): PoolLoad {
    const busy = Math.min(this.writers.size, 1);
    return { busy, idle: 1 - busy, waiting: this.turns.size };
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.writers);
    await this.readerSource.destroy();
    await this.dataSource.destroy();
  }

  private async atomically<Result>(waitMs: number, work: () => Promise<Result>): Promise<Result> {
    await this.whenFree(sql`BEGIN IMMEDIATE`, waitMs);
    try {
      const result = await work();
      await runOn(this.writer, sql`COMMIT`);
      return result;
    } catch (error) {
      // After some faults SQLite has rolled back by itself.
      await runOn(this.writer, sql`ROLLBACK`).catch(() => undefined);
      throw error;
    }
  }

  private async whenFree(statement: Sql, waitMs: number): Promise<void> {
    const deadline = performance.now() + waitMs;
    for (;;) {
      try {
        await runOn(this.writer, statement);
        return;
      } catch (error) {
        const isBusy = error instanceof DatabaseError && error.code.startsWith('SQLITE_BUSY');
        if (!isBusy || performance.now() > deadline) throw error;
        await sleep(1 + Math.random() * 4);
      }
    }
  }
}
