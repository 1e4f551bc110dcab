import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import { UseLog, type Matrix, type Services } from '../access';
import { digestOf, modelOf } from '../engine';
import { CATALOG } from '../features';
import { matrixFindingsOf } from '../findings';
import { loadMatrix, publicUrlOf, type Settings } from '../platform';
import { Database } from '../platform/db';
import { guardSchema } from './guard';
import { meterLists } from './limits/running';
import { buildContract, type Contract } from './schema';

// The servers and commands of one process share these, so nothing may change a schema afterwards.
const contracts = new LRUCache<string, Contract, Matrix>({
  max: 4,
  memoMethod(_digest, _stale, { context: matrix }) {
    const { schema, bindings } = buildContract(matrix);
    const guarded = guardSchema(schema);
    meterLists(guarded);
    return { schema: guarded, bindings };
  },
});

/** Checks the matrix and the schema before it touches the database. It does not migrate. */
export async function openServices(
  settings: Settings,
  { now, logFault }: Pick<Services, 'now' | 'logFault'>,
): Promise<{ services: Services; schema: GraphQLSchema }> {
  const matrix = await loadMatrix(CATALOG.model, settings.MATRIX_FILE);
  if (modelOf(CATALOG.model, matrix) !== CATALOG.model)
    throw new Error(
      'MATRIX_FILE has columns for roles, which only a tenant can have. Remove them, or give the file to a tenant with "permatrix matrix apply".',
    );
  const { schema, bindings } = contracts.memo(digestOf(CATALOG.model, matrix), { context: matrix });
  const database = await Database.open(settings.DATABASE_URL, {
    layout: CATALOG,
    poolSize: settings.DATABASE_POOL_SIZE,
    timeoutMs: settings.DATABASE_TIMEOUT_MS,
    caFile: settings.DATABASE_CA_FILE,
  });
  const services: Services = {
    ...{ settings, matrix, matrixFindingsOf, database, now, logFault },
    catalog: CATALOG,
    bindings,
    useLog: new UseLog(),
    publicUrl: publicUrlOf(settings),
    onDeliveryQueued: () => undefined,
  };
  return { services, schema };
}
