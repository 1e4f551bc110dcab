import { existsSync } from 'node:fs';
import { Context, internalRequest, tenants, type Services, type TenantRow } from '../access';
import { HOUR, normalizeSlug, readSettings } from '../platform';
import { describeAddress, sql, Store, TRUE } from '../platform/db';
import { openServices } from '../server/services';

/** `migrated` is for commands that must neither make a database nor change its shape. */
export async function withServices<Result>(
  database: 'as it is' | 'migrate' | 'migrated',
  work: (services: Services) => Promise<Result>,
): Promise<Result> {
  // Deleting or counting a large tenant takes longer than any request may.
  const settings = readSettings({ ...process.env, DATABASE_TIMEOUT_MS: String(HOUR) });
  const address = settings.DATABASE_URL;
  if (database === 'migrated' && address.dialect === 'sqlite' && !existsSync(address.file)) {
    throw new Error(
      `There is no database at ${describeAddress(address)}. Check DATABASE_URL, or run "permatrix migrate".`,
    );
  }
  const logFault = (error: unknown) =>
    console.error(error instanceof Error ? error.message : error);
  const { services } = await openServices(settings, { now: Date.now, logFault });
  try {
    if (database === 'migrate') await services.database.migrate();
    if (database === 'migrated' && (await services.database.pendingMigrations()).length > 0) {
      throw new Error('The database is not migrated for this version. Run "permatrix migrate".');
    }
    return await work(services);
  } finally {
    await services.database.close();
  }
}

export const operatorContext = (services: Services) => new Context(services, internalRequest());

export const readingTenant = (services: Services, tenantId: string) =>
  Context.reading(operatorContext(services), tenantId);

export async function allTenants(services: Services): Promise<TenantRow[]> {
  const everywhere = Store.acrossTenants(services.database.reader);
  return everywhere.select(tenants, TRUE, { orderBy: sql`seq` });
}

export async function tenantBySlug(services: Services, slug: string): Promise<TenantRow> {
  const tenant = await Store.acrossTenants(services.database.reader).first(tenants, {
    slug: normalizeSlug(slug),
  });
  if (!tenant) throw new Error(`There is no tenant "${slug}". "permatrix tenant list" shows them.`);

  return tenant;
}

export const withTenant = (
  slug: string,
  work: (services: Services, tenant: TenantRow) => Promise<void>,
) =>
  withServices('migrated', async (services) => work(services, await tenantBySlug(services, slug)));
