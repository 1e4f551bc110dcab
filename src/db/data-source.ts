import type { Socket } from 'node:net';
import { DataSource } from 'typeorm';
import type { DatabaseAddress } from './address';
import { entitiesFor } from './entities';
import type { Layout } from './layout';

export interface ConnectionOptions {
  layout: Layout;
  poolSize: number;
  /** For each statement, and for each wait on a connection or lock. */
  timeoutMs: number;
}

/** Not yet initialized. */
export async function createDataSource(
  address: DatabaseAddress,
  options: ConnectionOptions,
  openSocket?: () => Socket,
): Promise<DataSource> {
  const shared = {
    entities: entitiesFor(options.layout.tables, address.dialect),
    migrations: [...options.layout.migrations],
    synchronize: false,
  };
  if (address.dialect === 'sqlite') {
    return new DataSource({ ...shared, type: 'better-sqlite3', database: address.file });
  }
  const { host, port, username, password, database, tls } = address;
  const connection = {
    ...{ host, port, username, password, database },
    ssl: tls ? { verifyIdentity: true } : undefined,
    charset: 'utf8mb4_bin',
    bigNumberStrings: false,
    trace: false,
    poolSize: options.poolSize,
    connectTimeout: Math.min(options.timeoutMs, 5000),
    extra: { stream: openSocket },
  };
  // TypeORM misreads MariaDB's tables unless it is told which of the two it has.
  const probe = await new DataSource({ ...connection, type: 'mysql' }).initialize();
  const [server] = await probe
    .query<{ version: string }[]>('SELECT VERSION() AS version')
    .finally(() => probe.destroy());
  return new DataSource({
    ...shared,
    ...connection,
    type: server?.version.includes('MariaDB') ? 'mariadb' : 'mysql',
  });
}
