import { inTenant, internalRequest, type Context, type Services } from '../access';
import { letRequestsIn } from '../platform';
import { allOf, sql, Store, type NodeRow, type Sql, type Table } from '../platform/db';

/**
 * Handles each row that is due, in any tenant, in a transaction of its own. `handle` must leave the
 * row no longer due: then of several servers, the first to lock it is the only one to handle it.
 */
export async function forEachDue<Row extends NodeRow & { tenantId: string }>(
  services: Services,
  table: Table<Row>,
  due: Sql,
  action: string,
  handle: (tx: Context, row: Row) => Promise<unknown>,
): Promise<void> {
  const everywhere = Store.acrossTenants(services.database.reader);
  const found = await everywhere.query<{ id: string; tenantId: string }>(
    sql`SELECT id, tenantId FROM ${table.sqlName} WHERE ${due} LIMIT 1000`,
  );
  for (const { id, tenantId } of found) {
    const request = internalRequest();
    await inTenant({ services, request }, tenantId, { action, lock: 'shared' }, async (tx) => {
      const row = await tx.store.first(table, allOf([sql`id = ${id}`, due]), { lock: 'exclusive' });
      if (row) await handle(tx, row);
    }).catch((error: unknown) => services.logFault(error, request.id));
    await letRequestsIn();
  }
}
