import { setImmediate } from 'node:timers/promises';
import { endDueRoles, inTenant, internalRequest, type Context, type Services } from '../context';
import { allOf, sql, Store, tenants, type NodeRow, type Sql, type Table } from '../db';

/** SQLite answers without I/O, so a loop of transactions would keep every request from being read. */
export const letRequestsIn = (): Promise<void> => setImmediate();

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

/** Roles end without this. It is here so that subscribers hear of it, and the audit log has it on time. */
export async function endRolesEverywhere(services: Services): Promise<void> {
  const everywhere = Store.acrossTenants(services.database.reader);
  for (const { id } of await everywhere.select(tenants, sql`nextRoleEndAt <= ${services.now()}`))
    await endDueRoles(services, id).catch(services.logFault);
}
