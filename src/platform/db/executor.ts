import { QueryFailedError, type DataSource, type QueryRunner } from 'typeorm';
import type { Sql } from './sql';

export type Dialect = 'sqlite' | 'mysql';

export interface Outcome {
  rows: unknown[];
  affected: number;
  insertedSeq: number;
}

/** For a statement outside a transaction. */
export interface ReadOptions {
  /** Whose share of the connections it uses. */
  tenantId?: string;
  /** The database stops it after this long, or else when the server would stop waiting. */
  limitMs?: number;
}

/** Runs statements: in one transaction, or each on its own and then only to read. */
export interface Executor {
  dialect: Dialect;
  /** For building statements. They run through `execute`. */
  dataSource: DataSource;
  inTransaction: boolean;
  /** Set once any store has written in the transaction. */
  hasWritten?: true;
  execute(statement: Sql, options?: ReadOptions): Promise<Outcome>;
}

const OVER_TIME = 'ER_QUERY_TIMEOUT';
// MariaDB's number for the same, which mysql2 has no name for.
const MARIADB_OVER_TIME = 1969;

/** Unlike the driver's error it holds no statement, whose parameters may be secret. */
export class DatabaseError extends Error {
  override name = 'DatabaseError';

  constructor(
    message: string,
    readonly code = '',
  ) {
    super(message);
  }

  /** Whether the database itself stopped the statement for taking too long. */
  get isOverTime(): boolean {
    return this.code === OVER_TIME;
  }
}

export function toDatabaseError(error: unknown): DatabaseError {
  const cause: unknown = error instanceof QueryFailedError ? error.driverError : error;
  const { message, errno, ...named } = cause as { message?: string; code?: string; errno?: number };
  const code = errno === MARIADB_OVER_TIME ? OVER_TIME : named.code;
  return new DatabaseError(message === undefined || message === '' ? String(code) : message, code);
}

export async function runOn(runner: QueryRunner, statement: Sql): Promise<Outcome> {
  try {
    const result = await runner.query(statement.text, statement.values as unknown[], true);
    const raw = result.raw as number | { insertId?: number };
    const insertedSeq = typeof raw === 'number' ? raw : (raw.insertId ?? 0);
    return { rows: result.records, affected: result.affected ?? 0, insertedSeq };
  } catch (error) {
    throw toDatabaseError(error);
  }
}
