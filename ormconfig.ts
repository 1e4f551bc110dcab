import { CATALOG } from './src/features';
import { readSettings } from './src/platform';
import { createDataSource } from './src/platform/db/data-source';

const { DATABASE_URL, DATABASE_TIMEOUT_MS, DATABASE_CA_FILE } = readSettings(process.env);

/** For TypeORM's own command line: `npx typeorm -d dist/ormconfig.js schema:log`. */
export default createDataSource(DATABASE_URL, {
  layout: CATALOG,
  poolSize: 2,
  timeoutMs: DATABASE_TIMEOUT_MS,
  caFile: DATABASE_CA_FILE,
});
