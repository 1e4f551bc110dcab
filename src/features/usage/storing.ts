import {
  inTenant,
  internalRequest,
  nameOfUse,
  tenants,
  uses,
  type Context,
  type Services,
  type Use,
} from '../../access';
import { letRequestsIn } from '../../platform';
import { inChunksOf, isIn, sql, TRUE } from '../../platform/db';

const TENANTS_AT_ONCE = 4;
const USES_AT_ONCE = 500;

/** Stores the uses that wait. Those that cannot be stored wait for the next call. */
export async function storeUses(services: Services): Promise<void> {
  if (services.database.isTooNew) return;
  for (const some of inChunksOf([...services.useLog.waiting.keys()], TENANTS_AT_ONCE, () => 1)) {
    const stored = await Promise.all(some.map((tenantId) => storeUsesOf(services, tenantId)));
    // The database is away. Tenants that failed now come last, so they hold up no others.
    if (!stored.includes(true)) return;
  }
}

async function storeUsesOf(services: Services, tenantId: string): Promise<boolean> {
  const { useLog } = services;
  const taken = [...(useLog.waiting.get(tenantId)?.values() ?? [])];
  useLog.waiting.delete(tenantId);
  const origin = { services, request: internalRequest() };
  try {
    for (const some of inChunksOf(taken, USES_AT_ONCE, () => 1)) {
      await inTenant(origin, tenantId, { action: 'storeUses', lock: 'shared' }, (tx) =>
        merge(tx, some),
      );
      await letRequestsIn();
    }
    return true;
  } catch (error) {
    for (const use of taken) useLog.add(tenantId, use);
    services.logFault(error);
    return false;
  }
}

/** Of two servers that add the same row at once, one runs this again, and then finds it. */
async function merge({ store }: Context, batch: Use[]): Promise<void> {
  if ((await store.count(tenants, TRUE)) === 0) return;
  const distinct = <Name extends keyof Use>(name: Name) => [
    ...new Set(batch.map((use) => use[name])),
  ];
  const rows = await store.select(uses, {
    userId: distinct('userId'),
    tokenId: distinct('tokenId'),
    pattern: distinct('pattern'),
  });
  const stored = new Map(rows.map((row) => [nameOfUse(row), row]));
  for (const lastDay of distinct('lastDay')) {
    const earlier = batch.flatMap((use) => {
      const row = stored.get(nameOfUse(use));
      return use.lastDay === lastDay && row && row.lastDay < lastDay ? row.seq : [];
    });
    if (earlier.length > 0)
      await store.update(uses, sql`${isIn('seq', earlier)} AND lastDay < ${lastDay}`, { lastDay });
  }
  await store.insertAll(
    uses,
    batch.filter((use) => !stored.has(nameOfUse(use))),
  );
}
