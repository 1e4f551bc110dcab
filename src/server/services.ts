import type { GraphQLSchema } from 'graphql';
import type { Services } from '../access';
import { CATALOG } from '../features';
import { matrixFindingsOf } from '../findings';
import { loadMatrix, publicUrlOf, type Settings } from '../platform';
import { Database } from '../platform/db';
import { guardSchema } from './guard';
import { buildContract } from './schema';

/** Checks the matrix and the schema before it touches the database. It does not migrate. */
export async function openServices(
  settings: Settings,
  { now, logFault }: Pick<Services, 'now' | 'logFault'>,
): Promise<{ services: Services; schema: GraphQLSchema }> {
  const matrix = await loadMatrix(CATALOG.model, settings.MATRIX_FILE);
  const contract = buildContract(matrix);
  const schema = guardSchema(contract.schema);
  const database = await Database.open(settings.DATABASE_URL, {
    layout: CATALOG,
    poolSize: settings.DATABASE_POOL_SIZE,
    timeoutMs: settings.DATABASE_TIMEOUT_MS,
    caFile: settings.DATABASE_CA_FILE,
  });
  const services: Services = {
    ...{ settings, matrix, matrixFindingsOf, database, now, logFault },
    catalog: CATALOG,
    bindings: contract.bindings,
    publicUrl: publicUrlOf(settings),
    onDeliveryQueued: () => undefined,
  };
  return { services, schema };
}
