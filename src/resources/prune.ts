import { DAY, HOUR, type Services } from '../context';
import { allOf, changes, isIn, rateLimits, sql, Store, type Sql, type Table } from '../db';
import { letRequestsIn } from './due';

const ROWS_AT_ONCE = 200;

/** Deletes what ended longer ago than RETENTION_DAYS. Audit events are never pruned. */
export async function prune(services: Services): Promise<void> {
  const now = services.now();
  const cutoff = now - services.settings.RETENTION_DAYS * DAY;
  const outdated: [Table, Sql][] = [
    ...services.catalog.features.flatMap((feature) => feature.outdated?.(cutoff, now) ?? []),
    [changes, sql`createdAt < ${now - HOUR}`],
    [rateLimits, sql`resetAt < ${now}`],
  ];
  for (const [table, condition] of outdated) await deleteAll(services, table, condition);
}

// In small transactions, so that no request waits long behind one.
async function deleteAll({ database }: Services, table: Table, condition: Sql): Promise<void> {
  for (;;) {
    const found = await Store.acrossTenants(database.reader).query<{ seq: number }>(
      sql`SELECT seq FROM ${table.sqlName} WHERE ${condition} LIMIT ${ROWS_AT_ONCE}`,
    );
    if (found.length === 0) return;
    const these = allOf([
      isIn(
        'seq',
        found.map(({ seq }) => seq),
      ),
      condition,
    ]);
    await database.transaction((executor) => Store.acrossTenants(executor).delete(table, these));
    await letRequestsIn();
  }
}
