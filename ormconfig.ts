import { readSettings } from './src/context/settings';
import { createDataSource } from './src/db/data-source';
import { CATALOG } from './src/features';

const { DATABASE_URL, DATABASE_TIMEOUT_MS, DATABASE_CA_FILE } = readSettings(process.env);

/** For TypeORM's own command line: `npx typeorm -d dist/ormconfig.js schema:log`. */
export default createDataSource(DATABASE_URL, {
  layout: CATALOG,
  poolSize: 2,
  timeoutMs: DATABASE_TIMEOUT_MS,
  caFile: DATABASE_CA_FILE,
});
