import { isIPv6 } from 'node:net';
import type { GraphQLSchema } from 'graphql';
import type { Services, Settings } from '../context';
import { Database } from '../db';
import { CATALOG } from '../features';
import { findWarnings, loadMatrix } from '../matrix';
import { guardSchema } from './guard';
import { buildContract } from './schema';

export function urlOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

export const publicUrlOf = (settings: Settings) =>
  settings.PUBLIC_URL ?? urlOf(settings.HOST, settings.PORT);

/** Checks the matrix and the schema before it touches the database. It does not migrate. */
export async function openServices(
  settings: Settings,
  { now, logFault }: Pick<Services, 'now' | 'logFault'>,
): Promise<{ services: Services; schema: GraphQLSchema }> {
  const matrix = await loadMatrix(settings.MATRIX_FILE);
  const contract = buildContract(matrix);
  const schema = guardSchema(contract.schema);
  const database = await Database.open(settings.DATABASE_URL, {
    layout: CATALOG,
    poolSize: settings.DATABASE_POOL_SIZE,
    timeoutMs: settings.DATABASE_TIMEOUT_MS,
    caFile: settings.DATABASE_CA_FILE,
  });
  const services: Services = {
    ...{ settings, matrix, findWarnings, database, now, logFault },
    catalog: CATALOG,
    bindings: contract.bindings,
    publicUrl: publicUrlOf(settings),
    onDeliveryQueued: () => undefined,
  };
  return { services, schema };
}
