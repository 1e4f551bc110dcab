import type { DataSource, QueryRunner } from 'typeorm';
import type { Executor, Outcome } from '../executor';
import type { Sql } from '../sql';

export type Execute = (statement: Sql) => Promise<Outcome>;

export interface PoolLoad {
  /** Connections in use. */
  busy: number;
  idle: number;
  /** Pieces of work that wait for one. */
  waiting: number;
}

/** What differs between the databases. */
export interface Driver {
  dataSource: DataSource;
  /** Sees committed rows only. */
  read: Executor['execute'];
  /** One attempt: commits, or rolls back and throws. */
  transact<Result>(tenantId: string, work: (execute: Execute) => Promise<Result>): Promise<Result>;
  waitingTransactions(tenantId: string): number;
  /** Runs while no other process migrates. */
  migrateAlone(work: (runner: QueryRunner) => Promise<void>): Promise<void>;
  /** From now on, a database that is read-only counts as away. */
  insistOnPrimary?(): void;
  load(): PoolLoad;
  close(): Promise<void>;
}
