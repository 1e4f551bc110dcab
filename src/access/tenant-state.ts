import {
  LOCK_CLAUSES,
  NOTHING,
  prepared,
  REQUIRED_MIGRATIONS,
  sql,
  TRUE,
  type Lock,
} from '../platform/db';
import type { Context } from './context';
import { tenants, type TenantRow } from './tables/people';

export type TenantState = Pick<TenantRow, 'nextRoleEndAt' | 'rightsVersion'>;

/**
 * What any work in a tenant has to know first. With `lock`, the tenant's row is held until the
 * transaction ends. Throws if this release may no longer serve the database.
 */
export async function readTenantState(
  { store, services: { database } }: Context,
  lock?: Lock,
): Promise<TenantState | undefined> {
  const locking = lock && database.dialect === 'mysql' ? LOCK_CLAUSES[lock] : NOTHING;
  const [state] = await store.query<TenantState & { requiredMigrations: number }>(
    prepared(sql`SELECT nextRoleEndAt, rightsVersion, ${REQUIRED_MIGRATIONS} FROM tenants
      WHERE ${store.where(tenants, TRUE)} ${locking}`),
  );
  database.assertMayServe(state);
  return state;
}
