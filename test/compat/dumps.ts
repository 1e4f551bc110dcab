import Sqlite from 'better-sqlite3';
import { createConnection } from 'mysql2/promise';

/** The same few calls on either database, past the product. */
async function connectTo(url) {
  if (url.startsWith('sqlite:')) {
    const file = new Sqlite(url.slice('sqlite:'.length));
    const all = async (text) => file.prepare(text).all();
    const objects = (condition) => all(`SELECT name, sql FROM sqlite_master WHERE ${condition}`);
    return {
      all,
      run: async (script) => file.exec(script),
      tables: async () =>
        (await objects("type = 'table' AND name NOT LIKE 'sqlite%'")).map(({ name }) => name),
      definitionsOf: async (table) =>
        (await objects(`tbl_name = '${table}' AND sql IS NOT NULL`)).map(({ sql }) => sql),
      quote: (value) => file.prepare('SELECT quote(?)').pluck().get(asStored(value)),
      preamble: 'PRAGMA foreign_keys = OFF',
      close: async () => file.close(),
    };
  }
  const connection = await createConnection({ uri: url, multipleStatements: true });
  const all = async (text) => (await connection.query(text))[0];
  return {
    all,
    run: all,
    tables: async () => (await all('SHOW TABLES')).flatMap(Object.values),
    definitionsOf: async (table) => [(await all(`SHOW CREATE TABLE ${table}`))[0]['Create Table']],
    quote: (value) => connection.escape(value),
    preamble: 'SET NAMES utf8mb4, foreign_key_checks = 0',
    close: () => connection.end(),
  };
}

// better-sqlite3 binds a number as a real.
const asStored = (value) => (Number.isInteger(value) ? BigInt(value) : value);

async function using(url, work) {
  const connection = await connectTo(url);
  return work(connection).finally(connection.close);
}

/** The whole database as SQL text, which unlike a database file can be read in a diff. */
export const dumpDatabase = (url) =>
  using(url, async ({ all, tables, definitionsOf, quote, preamble }) => {
    const statements = [preamble];
    for (const table of await tables()) {
      statements.push(...(await definitionsOf(table)));
      for (const row of await all(`SELECT * FROM ${table}`))
        statements.push(
          `INSERT INTO ${table} VALUES (${Object.values(row).map(quote).join(', ')})`,
        );
    }
    return statements.map((statement) => `${statement};\n`).join('');
  });

export const loadDump = (url, dump) => using(url, ({ run }) => run(dump));

/** The columns that 0.3.0 renamed, as docs/operations.md lists them. */
export const RENAMED = {
  'tenants.cursorKey': 'cursorSecret',
  'credentials.issuerId': 'issuedById',
  'scim_tokens.hash': 'tokenHash',
  'gatekeepers.urlIssuedAt': 'urlCreatedAt',
  'plans.timezone': 'zoneName',
  'executions.starterId': 'originId',
  'deliveries.createdAt': 'queuedAt',
  'gatekeeper_calls.createdAt': 'calledAt',
};

/** Every row but those of the lists of migrations, by table. Search text is left out: it is derived. */
export const readTables = (url) =>
  using(url, async ({ all, tables }) => {
    const rows = {};
    for (const table of (await tables()).filter((name) => !name.endsWith('migrations')))
      rows[table] = (await all(`SELECT * FROM ${table} ORDER BY seq`)).map((row) =>
        Object.fromEntries(
          Object.entries(row).map(([name, value]) => [RENAMED[`${table}.${name}`] ?? name, value]),
        ),
      );
    return JSON.parse(
      JSON.stringify(rows, (name, value) => (/searchText$/i.test(name) ? undefined : value)),
    );
  });
