import type { QueryRunner } from 'typeorm';
import { DatabaseError, runOn, type Executor } from './executor';
import type { Migration } from './layout';
import { identifier, sql } from './sql';

// The database says which releases may serve it: those that know each of its migrations, except the
// ones announced as ignorable. Later releases rely on this table, so its shape must never change.

// SQLite has no code of its own for it.
const isMissingTable = ({ code, message }: DatabaseError) =>
  code === 'ER_NO_SUCH_TABLE' || message.startsWith('no such table');

/** To select along with something else. A release that knows fewer is too old. */
export const REQUIRED_MIGRATIONS = sql`(SELECT COUNT(*) FROM announced_migrations
  WHERE isIgnorable = 0) AS requiredMigrations`;

export const isRequired = ({ ignorableBecause }: Migration) => !ignorableBecause;

/** Ahead of running them, so that no earlier server writes while they run. */
export async function announce(
  runner: QueryRunner,
  migrations: readonly Migration[],
): Promise<void> {
  await runOn(
    runner,
    sql`CREATE TABLE IF NOT EXISTS announced_migrations
      (name varchar(190) NOT NULL PRIMARY KEY, isIgnorable integer NOT NULL)`,
  );
  const { rows } = await runOn(runner, sql`SELECT name FROM announced_migrations`);
  const announced = (rows as { name: string }[]).map(({ name }) => name);
  const news = migrations.filter(({ name }) => !announced.includes(name));
  for (const migration of news) {
    await runOn(
      runner,
      sql`INSERT INTO announced_migrations (name, isIgnorable)
        VALUES (${migration.name}, ${isRequired(migration) ? 0 : 1})`,
    );
  }
  // Waits for the writes that began before. On SQLite a migration runs alone in any case.
  const isMysql = runner.dataSource.options.type !== 'better-sqlite3';
  if (isMysql && news.some(isRequired) && (await runner.hasTable('tenants')))
    await runOn(runner, sql`SELECT MAX(version) FROM tenants FOR UPDATE`);
}

/** The names of the migrations that have run, and of those that a server has to know. */
export async function readMigrations(reader: Executor) {
  const all = async (table: 'migrations' | 'announced_migrations') => {
    try {
      const { rows } = await reader.execute(sql`SELECT * FROM ${identifier(table)}`);
      return rows as { name: string; isIgnorable?: number }[];
    } catch (error) {
      if (error instanceof DatabaseError && isMissingTable(error)) return [];
      throw error;
    }
  };
  // In this order, since a migration is announced before it runs.
  const [applied, announced] = [await all('migrations'), await all('announced_migrations')];
  const ignorable = announced.filter(({ isIgnorable }) => isIgnorable).map(({ name }) => name);
  return {
    applied: applied.map(({ name }) => name),
    required: [...applied, ...announced]
      .map(({ name }) => name)
      .filter((name) => !ignorable.includes(name)),
  };
}
