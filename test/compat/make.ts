// Makes the folder of the version in package.json: a database of each kind, and the SDL.
// Run it for a release, and never for a version that is already out:
//
//   TEST_DATABASE_URL=mysql://root@127.0.0.1:3306/test npx tsx test/compat/make.ts
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CATALOG } from '../../src/features';
import { packageFile, shippedMatrix } from '../../src/platform';
import { printSchema } from '../../src/server/print-schema';
import { startApp } from '../support/app';
import { createDatabase, dialect } from '../support/database';
import { dumpDatabase } from './dumps';
import { addSample } from './sample';

async function make() {
  if (dialect !== 'mysql') throw new Error('Set TEST_DATABASE_URL to a MySQL server.');
  const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
  const folder = packageFile('test/compat', version);
  const write = (name, text) => writeFileSync(path.join(folder, name), text);
  mkdirSync(folder, { recursive: true });
  write('schema.graphql', printSchema(shippedMatrix(CATALOG.model)));

  const database = await createDatabase();
  const urls = { mysql: database.url, sqlite: `sqlite:${path.join(database.folder, 'a.sqlite')}` };
  try {
    for (const [name, url] of Object.entries(urls)) {
      const app = await startApp({ database, env: { DATABASE_URL: url } });
      const sample = await addSample(app).finally(() => app.close());
      write(`${name}.sql`, await dumpDatabase(url));
      write(`${name}.json`, `${JSON.stringify(sample, null, 2)}\n`);
    }
  } finally {
    await database.drop();
  }
  console.log(`Wrote ${folder}`);
}

make();
