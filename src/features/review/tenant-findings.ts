import { ACTIVE_GLOBAL_ADMINS, tenants, users, type Context } from '../../access';

import type { Finding, OwnedCounts } from '../../generated/resolvers';
import { singularOf } from '../../resources';
import { say, worded } from '../../words';

export function ownerlessCounts(context: Context): Promise<OwnedCounts> {
  return context.once('ownerless', async () => {
    const counts: Partial<OwnedCounts> = {};
    for (const [name, table] of context.services.catalog.countedTables)
      Object.assign(counts, { [name]: await context.store.count(table, { ownerId: null }) });
    return counts as OwnedCounts;
  });
}

export async function tenantFindings(context: Context): Promise<Finding[]> {
  const { store, services } = context;
  const counts = await ownerlessCounts(context);
  const ownerless = [
    { table: tenants, count: await store.count(tenants, { ownerId: null }) },
    ...services.catalog.countedTables.map(([name, table]) => ({
      table,
      count: counts[name],
    })),
  ].flatMap(({ table, count }) =>
    count > 0 ? say('COUNT', { count, type: singularOf(table) }) : [],
  );
  const findings: Finding[] = [];
  if (ownerless.length > 0)
    findings.push({
      kind: 'OWNERLESS_OBJECTS',
      ...worded(say('OWNERLESS', { counts: ownerless })),
    });
  if ((await store.count(users, ACTIVE_GLOBAL_ADMINS)) === 1) {
    findings.push({ kind: 'SOLE_GLOBAL_ADMIN', ...worded('SOLE_GLOBAL_ADMIN') });
  }
  for (const feature of services.catalog.features)
    findings.push(...((await feature.tenantFindings?.(context)) ?? []));
  return findings;
}
