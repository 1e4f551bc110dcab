import type { PoolConnection } from 'mysql2';
import type { DataSource, QueryRunner } from 'typeorm';
import { DatabaseError } from '../executor';
import { sql, type Sql } from '../sql';
import type { Execute, PoolLoad } from './driver';
import { inTime } from './in-time';
import { runStatement } from './mysql-statements';
import { sessionTimeLimit } from './mysql-time-limits';

// Nothing may depend on the server's defaults. After the tenant's lock is granted, a read has to see
// what its last holder committed; and the driver's quoting is unsafe under NO_BACKSLASH_ESCAPES.
const SESSION_SETUP = [
  sql`SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED`,
  sql`SET NAMES utf8mb4 COLLATE utf8mb4_bin`,
  sql`SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', autocommit = 1,
    group_concat_max_len = 16777216`,
];

const READ_ONLY = sql`SELECT @@global.read_only AS server, @@global.innodb_read_only AS engine`;
/** How long a connection is taken to be alive, and to lead to the primary, after it last showed so. */
const TRUST_MS = 1000;
const MAX_IDLE_MS = 30_000;
const LINK_LOST =
  /^(ECONNRESET|EPIPE|ETIMEDOUT|PROTOCOL_CONNECTION_LOST|ER_CLIENT_INTERACTION_TIMEOUT)$/;
const REFUSED_AS_READ_ONLY = /^ER_(OPTION_PREVENTS_STATEMENT|READ_ONLY_MODE)$/;

export interface Lease {
  execute: Execute;
  runner: QueryRunner;
  /** Gives the connection up, in place of giving it back. */
  discard: () => void;
}

interface Health {
  generation: number;
  checkedAt: number;
  /** Null while it is in use. */
  idleSince: number | null;
}

/** Hands out connections that are alive and lead to a database which takes writes. */
export class MysqlPool {
  insistsOnPrimary = false;
  private readonly known = new Map<PoolConnection, Health>();
  /** What befalls one connection has usually befallen its fellows, so a rise ends them all. */
  private generation = 0;
  private waiting = 0;
  private readonly sweeper = setInterval(() => this.retireIdle(), TRUST_MS).unref();

  constructor(
    private readonly dataSource: DataSource,
    private readonly timeoutMs: number,
  ) {}

  /** `work` runs a second time if the first can have had no effect, and a new connection may help. */
  async use<Result>(work: (lease: Lease) => Promise<Result>, isRetry = false): Promise<Result> {
    const { lease, health, release } = await this.checkOut();
    let answers = 0;
    const execute: Execute = async (statement) => {
      const outcome = await lease.execute(statement);
      answers += 1;
      return outcome;
    };
    try {
      return await work({ ...lease, execute });
    } catch (error) {
      const code = error instanceof DatabaseError ? error.code : '';
      const isWorthRetrying =
        REFUSED_AS_READ_ONLY.test(code) || (answers === 0 && LINK_LOST.test(code));
      if (isRetry || !isWorthRetrying) throw error;
      this.endGenerationOf(health);
    } finally {
      await release();
    }
    return this.use(work, true);
  }

  load(): PoolLoad {
    const busy = [...this.known.values()].filter(({ idleSince }) => idleSince === null).length;
    return { busy, idle: this.known.size - busy, waiting: this.waiting };
  }

  stop(): void {
    clearInterval(this.sweeper);
  }

  private async checkOut() {
    for (;;) {
      const taken = await this.take();
      const { health, lease, isNew } = taken;
      try {
        if (health.generation !== this.generation && !isNew) lease.discard();
        else {
          if (isNew) for (const statement of this.sessionSetup()) await lease.execute(statement);
          if (performance.now() - health.checkedAt > TRUST_MS) await this.check(taken);
          return taken;
        }
      } catch (error) {
        lease.discard();
        this.endGenerationOf(health);
        if (isNew) {
          await taken.release();
          throw error;
        }
      }
      await taken.release();
    }
  }

  private async check({ lease, health, isNew }: { lease: Lease; health: Health; isNew: boolean }) {
    const askedAt = performance.now();
    // A link that a NAT has dropped says nothing, and a new one is quicker than the full wait.
    const patienceMs = isNew ? this.timeoutMs : Math.min(Math.max(this.timeoutMs / 4, 1000), 5000);
    const { rows } = await inTime(patienceMs, lease.execute(READ_ONLY));
    const isReadOnly = Object.values(rows[0] as object).some(
      (flag) => flag !== 0 && flag !== 'OFF',
    );
    if (isReadOnly && this.insistsOnPrimary)
      throw new DatabaseError('The database is read-only. DATABASE_URL must lead to the primary.');
    if (!isReadOnly) health.checkedAt = askedAt;
  }

  private async take() {
    const runner = this.dataSource.createQueryRunner();
    const connecting = runner.connect() as Promise<PoolConnection>;
    this.waiting += 1;
    const connection = await inTime(this.timeoutMs, connecting, () => {
      connecting.then(() => runner.release()).catch(() => undefined);
    }).finally(() => (this.waiting -= 1));

    const found = this.known.get(connection);
    const health = found ?? { generation: this.generation, checkedAt: -Infinity, idleSince: null };
    health.idleSince = null;
    this.known.set(connection, health);
    const discard = () => {
      if (this.known.delete(connection)) connection.destroy();
    };
    const execute: Execute = (statement) =>
      this.known.has(connection)
        ? inTime(this.timeoutMs, runStatement(connection, statement), discard)
        : Promise.reject(new DatabaseError('The connection to the database was given up.'));
    const release = () => {
      health.idleSince = performance.now();
      return runner.release();
    };
    return { lease: { execute, runner, discard }, health, isNew: !found, release };
  }

  private endGenerationOf(health: Health): void {
    if (health.generation === this.generation) this.generation += 1;
  }

  /** Ahead of the server's own timer, and of any NAT's. */
  private retireIdle(): void {
    const tooOld = performance.now() - Math.min(this.timeoutMs, MAX_IDLE_MS);
    for (const [connection, { idleSince }] of this.known) {
      if (idleSince === null || idleSince > tooOld) continue;
      this.known.delete(connection);
      connection.end(() => undefined);
    }
  }

  /** Without its timeouts, a server that is cut off or frozen would keep its tenant locked for hours. */
  private sessionSetup(): Sql[] {
    const seconds = Math.ceil((2 * this.timeoutMs) / 1000);
    // MySQL has no timer for transactions alone, so there it is that of any idle connection.
    const idleTimer =
      this.dataSource.options.type === 'mariadb'
        ? sql`idle_transaction_timeout`
        : sql`wait_timeout`;
    return [
      ...SESSION_SETUP,
      sql`SET SESSION innodb_lock_wait_timeout = ${seconds}, ${idleTimer} = ${seconds}`,
      // A little ahead of our own timer, so that a slow statement is told from a silent database.
      sessionTimeLimit(this.dataSource, Math.ceil(0.9 * this.timeoutMs)),
    ];
  }
}
