import { setTimeout as sleep } from 'node:timers/promises';
import { MigrationExecutor, type DataSource } from 'typeorm';
import { describeAddress, type DatabaseAddress } from './address';
import { announce, isRequired, readMigrations } from './announcements';
import type { ConnectionOptions } from './data-source';
import type { Driver, PoolLoad } from './drivers/driver';
import { MysqlDriver } from './drivers/mysql';
import { SqliteDriver } from './drivers/sqlite';
import { DatabaseError, toDatabaseError, type Dialect, type Executor } from './executor';
import type { Layout } from './layout';

// Each means that another transaction came first. The next attempt sees what it did.
const LOST_A_RACE =
  /^(ER_LOCK_DEADLOCK|ER_DUP_ENTRY|ER_NO_REFERENCED_ROW|ER_ROW_IS_REFERENCED|SQLITE_CONSTRAINT_UNIQUE)/;
const MAX_ATTEMPTS = 10;
const NO_ROOM = /^(SQLITE_FULL|SQLITE_IOERR|ER_RECORD_FILE_FULL|ER_DISK_FULL)/;
const NO_ROOM_REMEMBERED_MS = 5000;

export class Database {
  readonly reader: Executor;
  /** Set while the database is known to need a later release. */
  isTooNew = false;
  private readonly requiredMigrations: number;
  private lackedRoomAt = -Infinity;

  private constructor(
    readonly dialect: Dialect,
    private readonly driver: Driver,
    private readonly layout: Layout,
  ) {
    this.requiredMigrations = layout.migrations.filter(isRequired).length;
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

  /**
   * `work` may run several times, so it must have no effect outside the database. It waits for its
   * tenant's turn. What concerns no one tenant takes turns as if it were another.
   */
  async transaction<Result>(
    work: (executor: Executor) => Promise<Result>,
    tenantId = '',
  ): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      let isOpen = true;
      try {
        return await this.driver.transact(tenantId, (execute) =>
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
        const code = error instanceof DatabaseError ? error.code : '';
        if (NO_ROOM.test(code)) this.lackedRoomAt = performance.now();
        if (!LOST_A_RACE.test(code) || attempt === MAX_ATTEMPTS) throw error;
        await sleep(Math.random() * 10 * attempt);
      }
    }
  }

  waitingTransactions(tenantId: string): number {
    return this.driver.waitingTransactions(tenantId);
  }

  /** On a full disk, a small write can still find room where a larger one has just found none. */
  get hasLackedRoom(): boolean {
    return performance.now() - this.lackedRoomAt < NO_ROOM_REMEMBERED_MS;
  }

  /** Gives the names of the migrations that it ran. */
  async migrate(): Promise<string[]> {
    if ((await this.pendingMigrations()).length === 0) return [];
    let ran: string[] = [];
    await this.driver.migrateAlone(async (runner) => {
      await announce(runner, this.layout.migrations);
      const executor = new MigrationExecutor(this.dataSource, runner);
      executor.transaction = 'none';
      ran = (await executor.executePendingMigrations()).map(({ name }) => name);
    });
    return ran;
  }

  /** Throws for a database that needs a later release. */
  async pendingMigrations(): Promise<string[]> {
    const known = this.layout.migrations.map(({ name }) => name);
    const { applied, required } = await readMigrations(this.reader);
    const unknown = required.find((name) => !known.includes(name));
    this.isTooNew = unknown !== undefined;
    if (unknown !== undefined) throw tooNew(`the migration ${unknown}`);
    return known.filter((name) => !applied.includes(name));
  }

  shutsOutEarlierReleases(names: readonly string[]): boolean {
    return this.layout.migrations.some((each) => names.includes(each.name) && isRequired(each));
  }

  /** Throws like `pendingMigrations`, for a row that was selected with `REQUIRED_MIGRATIONS`. */
  assertMayServe(row: { requiredMigrations: number } | undefined): void {
    if (!row || row.requiredMigrations <= this.requiredMigrations) return;
    this.isTooNew = true;
    throw tooNew('a later migration');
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
}

const tooNew = (what: string) =>
  new DatabaseError(
    `The database is newer than this version of Permatrix (it has ${what}). Upgrade Permatrix.`,
  );
