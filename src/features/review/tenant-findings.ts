import type { Context } from '../../context';
import { tenants, users, type NodeRow, type Table } from '../../db';
import { counted } from '../../engine';
import type { Finding } from '../../generated/resolvers';
import { singularOf } from '../../resources/feature';
import { ACTIVE_GLOBAL_ADMINS } from '../users/global-admins';

export async function tenantFindings({ store, services }: Context): Promise<Finding[]> {
  const ownerless: string[] = [];
  const tables: Table<NodeRow>[] = [
    tenants,
    ...services.catalog.countedTables.map(([, table]) => table),
  ];
  for (const table of tables) {
    const count = await store.count(table, { ownerId: null });
    if (count > 0) ownerless.push(counted(count, singularOf(table)));
  }
  const findings: Finding[] = [];
  if (ownerless.length > 0)
    findings.push({
      kind: 'OWNERLESS_OBJECTS',
      message: `Without an owner: ${ownerless.join(', ')}.`,
    });
  if ((await store.count(users, ACTIVE_GLOBAL_ADMINS)) === 1) {
    findings.push({ kind: 'SOLE_GLOBAL_ADMIN', message: 'There is only one active global admin.' });
  }
  return findings;
}
