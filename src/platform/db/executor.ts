import { QueryFailedError, type DataSource, type QueryRunner } from 'typeorm';
import type { Sql } from './sql';

export type Dialect = 'sqlite' | 'mysql';

export interface Outcome {
  rows: unknown[];
  affected: number;
  insertedSeq: number;
}

/** Runs statements: in one transaction, or each on its own and then only to read. */
export interface Executor {
  dialect: Dialect;
  /** For building statements. They run through `execute`. */
  dataSource: DataSource;
  inTransaction: boolean;
  execute(statement: Sql): Promise<Outcome>;
}

/** Unlike the driver's error it holds no statement, whose parameters may be secret. */
export class DatabaseError extends Error {
  override name = 'DatabaseError';

  constructor(
    message: string,
    readonly code = '',
  ) {
    super(message);
  }
}

export function toDatabaseError(error: unknown): DatabaseError {
  const cause: unknown = error instanceof QueryFailedError ? error.driverError : error;
  const { message, code } = cause as { message?: string; code?: string };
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
