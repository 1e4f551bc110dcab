import { readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { DataSource } from 'typeorm';
import type { DatabaseAddress, MysqlAddress } from './address';
import { entitiesFor } from './entities';
import type { Layout } from './layout';

export interface ConnectionOptions {
  layout: Layout;
  poolSize: number;
  /** For each statement, and for each wait on a connection or lock. */
  timeoutMs: number;
  /** The certificates to trust in place of the usual ones. */
  caFile?: string;
}

const PREPARED_PER_CONNECTION = 64;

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
  const { host, port, username, password, database } = address;
  const connection = {
    ...{ host, port, username, password, database },
    ssl: tlsOptionsOf(address, options.caFile),
    charset: 'utf8mb4_bin',
    bigNumberStrings: false,
    trace: false,
    poolSize: options.poolSize,
    connectTimeout: Math.min(options.timeoutMs, 5000),
    extra: {
      stream: openSocket,
      socketPath: address.socket,
      gracefulEnd: true,
      maxPreparedStatements: PREPARED_PER_CONNECTION,
    },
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

/** As in MySQL's own client, naming a CA is asking for the certificate to be checked. */
function tlsOptionsOf({ tls }: MysqlAddress, caFile: string | undefined) {
  if (tls === 'off' || (tls === 'unstated' && caFile === undefined)) return undefined;
  return {
    ca: caFile === undefined ? undefined : readCertificates(caFile),
    rejectUnauthorized: tls !== 'encrypted' || caFile !== undefined,
    verifyIdentity: tls === 'verified' || tls === 'unstated',
  };
}

function readCertificates(file: string): string {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new Error(`DATABASE_CA_FILE cannot be read: ${code}`, { cause: error });
  }
  if (!text.includes('-----BEGIN CERTIFICATE-----'))
    throw new Error('DATABASE_CA_FILE holds no certificate in PEM form');
  return text;
}
