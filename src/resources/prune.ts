import { changes, pruneCredentials, type Services } from '../access';
import { DAY, deleteInSteps, HOUR, rateLimits } from '../platform';
import { sql, type Sql, type Table } from '../platform/db';

/** Deletes what ended longer ago than RETENTION_DAYS. Audit events are never pruned. */
export async function prune(services: Services): Promise<void> {
  const now = services.now();
  const cutoff = now - services.settings.RETENTION_DAYS * DAY;
  const outdated: [Table, Sql][] = [
    ...services.catalog.features.flatMap(
      (feature) => feature.outdated?.(cutoff, now, services.settings) ?? [],
    ),
    [changes, sql`createdAt < ${now - HOUR}`],
    [rateLimits, sql`resetAt < ${now}`],
  ];
  for (const [table, condition] of outdated)
    await deleteInSteps(services.database, table, condition);
  await pruneCredentials(services, cutoff);
}
