import { sql, Store, TRUE } from '../platform/db';
import type { Context } from './context';
import type { Matrix } from './policy';
import type { Services } from './services';
import { serverSettings } from './tables/history';
import { cellsAsJson, matrixOfVersion } from './tenant-matrix';

const NEWEST = { orderBy: sql`seq DESC` };

/** For a server that starts. It writes only if they differ from those of the last one. */
export async function recordServerSettings(services: Services): Promise<void> {
  const { catalog, database, matrix, settings } = services;
  const present = { cellsJson: cellsAsJson(catalog.model, matrix), usageDays: settings.USAGE_DAYS };
  const latest = await Store.acrossTenants(database.reader).first(serverSettings, TRUE, NEWEST);
  if (latest?.cellsJson === present.cellsJson && latest.usageDays === present.usageDays) return;
  await database.transaction((executor) =>
    Store.acrossTenants(executor).insert(serverSettings, { ...present, since: services.now() }),
  );
}

/** Before any server had started, it is that of the first. */
export async function serverMatrixAt({ services, executor }: Context, at: number): Promise<Matrix> {
  const store = Store.acrossTenants(executor);
  const found =
    (await store.first(serverSettings, sql`since <= ${at}`, NEWEST)) ??
    (await store.first(serverSettings, TRUE, { orderBy: sql`seq` }));
  if (!found) throw new Error('No server has recorded its matrix.');
  return matrixOfVersion(services.catalog.model, { ...found, rolesJson: null });
}
