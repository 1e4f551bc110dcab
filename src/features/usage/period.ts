import { tenants, type Context } from '../../access';
import { DAY, formatInstant } from '../../platform';
import { sql, Store, type Sql } from '../../platform/db';

/** A condition on uses. Today is one of the days. By default, they are all that are kept. */
export const inLastDays = ({ services: { now, settings } }: Context, days = Infinity): Sql =>
  sql`lastDay > ${now() - Math.min(days, settings.USAGE_DAYS) * DAY}`;

/** As in 2030-01-31. */
export const formatDay = (day: number | null) =>
  day === null ? null : formatInstant(day).slice(0, 10);

/** Since when the tenant's uses are known without a gap. Null while none are recorded. */
export function observedSince(context: Context): Promise<number | null> {
  return context.once('observed since', async () => {
    const { services, executor, store } = context;
    if (services.settings.USAGE_DAYS === 0) return null;
    const periods = await Store.acrossTenants(executor).query<{ since: number; usageDays: number }>(
      sql`SELECT since, usageDays FROM server_settings ORDER BY seq`,
    );
    const { createdAt } = await context.get(tenants, String(store.tenantId));
    const keptFrom = periods.map(
      ({ usageDays }, index) => (periods[index + 1]?.since ?? services.now()) - usageDays * DAY,
    );
    return Math.max(createdAt, periods[0]?.since ?? services.now(), ...keptFrom);
  });
}
