import { tenants, type Context, type Services } from '../../access';

import { DAY } from '../../platform';
import { FALSE, sql, type Sql } from '../../platform/db';
import { say, type Sentence } from '../../words';

/** A condition on tenants. One that has never closed a certification counts from its own start. */
export function overdueTenants({ settings, now }: Services): Sql {
  if (settings.REVIEW_EVERY_DAYS === 0) return FALSE;
  const cutoff = now() - settings.REVIEW_EVERY_DAYS * DAY;
  return sql`createdAt <= ${cutoff} AND NOT EXISTS (SELECT 1 FROM certifications
    WHERE certifications.tenantId = tenants.id AND closedAt > ${cutoff})`;
}

/** Null unless the context's tenant is overdue. */
export async function overdueMessage({ store, services }: Context): Promise<Sentence | null> {
  if ((await store.count(tenants, overdueTenants(services))) === 0) return null;
  return say('CERTIFICATION_OVERDUE', { days: services.settings.REVIEW_EVERY_DAYS });
}
