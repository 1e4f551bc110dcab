import { setTimeout as sleep } from 'node:timers/promises';
import { MigrationExecutor, type DataSource } from 'typeorm';
import { describeAddress, type DatabaseAddress } from './address';
import type { ConnectionOptions } from './data-source';
import type { Driver, PoolLoad } from './drivers/driver';
import { MysqlDriver } from './drivers/mysql';
import { SqliteDriver } from './drivers/sqlite';
import { DatabaseError, toDatabaseError, type Dialect, type Executor } from './executor';
import type { Layout } from './layout';
import { sql } from './sql';

// Each means that another transaction came first. The next attempt sees what it did.
const LOST_A_RACE =
  /^(ER_LOCK_DEADLOCK|ER_DUP_ENTRY|ER_NO_REFERENCED_ROW|ER_ROW_IS_REFERENCED|SQLITE_CONSTRAINT_UNIQUE)/;
const MAX_ATTEMPTS = 10;
// SQLite has no code of its own for it.
const isMissingTable = ({ code, message }: DatabaseError) =>
  code === 'ER_NO_SUCH_TABLE' || message.startsWith('no such table');

export class Database {
  readonly reader: Executor;

  private constructor(
    readonly dialect: Dialect,
    private readonly driver: Driver,
    private readonly layout: Layout,
  ) {
    this.reader = {
      dialect,
      dataSource: driver.dataSource,
      inTransaction: false,
      execute: driver.read,
    };
  }

  static async open(address: DatabaseAddress, options: ConnectionOptions): Promise<Database> {
    try {
      const driver =
        address.dialect === 'mysql'
          ? await MysqlDriver.open(address, options)
          : await SqliteDriver.open(address, options);
      return new Database(address.dialect, driver, options.layout);
    } catch (error) {
      const cause = toDatabaseError(error).message.split('\n')[0] ?? '';
      throw new DatabaseError(
        `Cannot open the database ${describeAddress(address)} (${cause}). Check DATABASE_URL.`,
      );
    }
  }

  get dataSource(): DataSource {
    return this.driver.dataSource;
  }

  /** `work` may run several times, so it must have no effect outside the database. */
  async transaction<Result>(work: (executor: Executor) => Promise<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      let isOpen = true;
      try {
        return await this.driver.transact((execute) =>
          work({
            dialect: this.dialect,
            dataSource: this.dataSource,
            inTransaction: true,
            // A straggler would land in whichever transaction has the connection next.
            execute: (statement) =>
              isOpen ? execute(statement) : Promise.reject(new Error('The transaction has ended.')),
          }).finally(() => (isOpen = false)),
        );
      } catch (error) {
        const lostARace = error instanceof DatabaseError && LOST_A_RACE.test(error.code);
        if (!lostARace || attempt === MAX_ATTEMPTS) throw error;
        await sleep(Math.random() * 10 * attempt);
      }
    }
  }

  /** Gives the names of the migrations that it ran. */
  async migrate(): Promise<string[]> {
    if ((await this.pendingMigrations()).length === 0) return [];
    let ran: string[] = [];
    await this.driver.migrateAlone(async (runner) => {
      const executor = new MigrationExecutor(this.dataSource, runner);
      executor.transaction = 'none';
      ran = (await executor.executePendingMigrations()).map(({ name }) => name);
    });
    return ran;
  }

  /** Throws for a database that a later version has migrated. */
  async pendingMigrations(): Promise<string[]> {
    const known = this.layout.migrations.map(({ name }) => name);
    const applied = await this.appliedMigrations();
    const unknown = applied.find((name) => !known.includes(name));
    if (unknown !== undefined) {
      throw new DatabaseError(
        `The database is newer than this version of Permatrix (it has the migration ${unknown}). Upgrade Permatrix.`,
      );
    }
    return known.filter((name) => !applied.includes(name));
  }

  /** For a server: a replica or a former primary would still allow what has been revoked. */
  insistOnPrimary(): void {
    this.driver.insistOnPrimary?.();
  }

  load(): PoolLoad {
    return this.driver.load();
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private async appliedMigrations(): Promise<string[]> {
    try {
      const { rows } = await this.reader.execute(sql`SELECT name FROM migrations`);
      return (rows as { name: string }[]).map(({ name }) => name);
    } catch (error) {
      if (error instanceof DatabaseError && isMissingTable(error)) return [];
      throw error;
    }
  }
}
