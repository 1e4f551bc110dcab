import { tenants, type Context, type Services } from '../../access';
import { counted } from '../../engine';
import { DAY } from '../../platform';
import { FALSE, sql, type Sql } from '../../platform/db';

/** A condition on tenants. One that has never closed a certification counts from its own start. */
export function overdueTenants({ settings, now }: Services): Sql {
  if (settings.REVIEW_EVERY_DAYS === 0) return FALSE;
  const cutoff = now() - settings.REVIEW_EVERY_DAYS * DAY;
  return sql`createdAt <= ${cutoff} AND NOT EXISTS (SELECT 1 FROM certifications
    WHERE certifications.tenantId = tenants.id AND closedAt > ${cutoff})`;
}

/** Null unless the context's tenant is overdue. */
export async function overdueMessage({ store, services }: Context): Promise<string | null> {
  if ((await store.count(tenants, overdueTenants(services))) === 0) return null;
  const days = counted(services.settings.REVIEW_EVERY_DAYS, 'day');
  return `No certification has been closed in ${days}.`;
}
