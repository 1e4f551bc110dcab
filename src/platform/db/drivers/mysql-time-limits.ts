import type { DataSource } from 'typeorm';
import { Sql } from '../sql';

// A statement whose client has hung up runs on, unless the database itself has a timer for it.
// MySQL's timer stops only a SELECT.

const isMariadb = ({ options }: DataSource) => options.type === 'mariadb';

/** For each later statement of a connection. 0 is no limit. */
export function sessionTimeLimit(source: DataSource, ms: number): Sql {
  return new Sql(
    isMariadb(source)
      ? `SET SESSION max_statement_time = ${ms / 1000}`
      : `SET SESSION max_execution_time = ${ms}`,
  );
}

/** For one SELECT. */
export function withTimeLimit(source: DataSource, statement: Sql, ms: number): Sql {
  const text = isMariadb(source)
    ? `SET STATEMENT max_statement_time = ${ms / 1000} FOR ${statement.text}`
    : statement.text.replace('SELECT', `SELECT /*+ MAX_EXECUTION_TIME(${ms}) */`);
  return new Sql(text, statement.values, statement.isPrepared);
}
