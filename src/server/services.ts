import { isIPv6 } from 'node:net';
import type { Services, Settings } from '../context';
import { Database } from '../db';
import { loadMatrix } from '../matrix';
import { buildContract, type Contract } from './schema';

export function urlOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

/** Checks the matrix and the schema before it touches the database. It does not migrate. */
export async function openServices(
  settings: Settings,
  { now, logFault }: Pick<Services, 'now' | 'logFault'>,
): Promise<{ services: Services; contract: Contract }> {
  const matrix = loadMatrix(settings.MATRIX_FILE);
  const contract = buildContract(matrix);
  const database = await Database.open(settings.DATABASE_URL, {
    poolSize: settings.DATABASE_POOL_SIZE,
    timeoutMs: settings.DATABASE_TIMEOUT_MS,
  });
  const services: Services = {
    ...{ settings, matrix, database, now, logFault },
    bindings: contract.bindings,
    publicUrl: settings.PUBLIC_URL ?? urlOf(settings.HOST, settings.PORT),
    onDeliveryQueued: () => undefined,
  };
  return { services, contract };
}
