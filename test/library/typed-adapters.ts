// Compiled, never run: each adapter's answer must fit its query builder.
import { sql } from 'drizzle-orm';
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable } from 'drizzle-orm/sqlite-core';
import { sql as kyselySql, type Kysely } from 'kysely';
import type { AnyFilter } from '../../src';
import { drizzleWhere } from '../../src/engine/adapters/drizzle';
import { kyselyWhere } from '../../src/engine/adapters/kysely';

declare const filter: AnyFilter;
declare const drizzle: BetterSQLite3Database;
declare const kysely: Kysely<{ ticket: { id: number } }>;

const tickets = sqliteTable('ticket', { id: integer() });
drizzle
  .select()
  .from(tickets)
  .where(drizzleWhere(filter, tickets, { ids: (ids) => sql`${tickets.id} in ${ids}` }));
kysely
  .selectFrom('ticket')
  .where(kyselyWhere(filter, 'ticket', { ids: (ids) => kyselySql`id in ${ids}` }));
// @ts-expect-error A condition in another builder's form
drizzleWhere(filter, tickets, { ids: () => 'id = 1' });
