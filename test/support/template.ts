import { readFileSync, writeFileSync } from 'node:fs';
import { createConnection } from 'mysql2/promise';
import { CATALOG } from '../../src/features';
import { readSettings } from '../../src/platform';
import { Database } from '../../src/platform/db';
import { createDatabase, dialect } from './database';

const addressOf = ({ env }) => readSettings(env).DATABASE_URL;

async function connected({ url }, work) {
  const connection = await createConnection({ uri: url, multipleStatements: true });
  return work(connection).finally(() => connection.end());
}

const TEMPLATES = {
  sqlite: {
    read: (database) => readFileSync(addressOf(database).file),
    write: (database, bytes) => writeFileSync(addressOf(database).file, bytes),
  },
  mysql: {
    read: (database) =>
      connected(database, async (connection) => {
        const rowsOf = async (sql) => (await connection.query({ sql, rowsAsArray: true }))[0];
        const statements = ['SET foreign_key_checks = 0'];
        for (const [table] of await rowsOf('SHOW TABLES')) {
          const [[, creation]] = await rowsOf(`SHOW CREATE TABLE \`${table}\``);
          const rows = await rowsOf(`SELECT * FROM \`${table}\``);
          statements.push(creation);
          if (rows.length > 0)
            statements.push(connection.format('INSERT INTO ?? VALUES ?', [table, rows]));
        }
        return statements.join(';\n');
      }),
    write: (database, script) => connected(database, (connection) => connection.query(script)),
  },
}[dialect];

async function migrateAndRead(place) {
  const options = { layout: CATALOG, poolSize: 2, timeoutMs: 120_000 };
  const database = await Database.open(addressOf(place), options);
  await database.migrate().finally(() => database.close());
  return TEMPLATES.read(place);
}

/** As `createDatabase`, with the tables. Each worker migrates once, and copies from then on. */
export async function createMigratedDatabase() {
  const database = await createDatabase();
  try {
    if (keptByWorker.has('template')) await TEMPLATES.write(database, keptByWorker.get('template'));
    else keptByWorker.set('template', await migrateAndRead(database));
    return database;
  } catch (error) {
    await database.drop();
    throw error;
  }
}
