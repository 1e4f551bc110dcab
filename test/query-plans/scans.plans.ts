import { createConnection } from 'mysql2/promise';
import { startApp } from '../support/app';
import { EXCEPTIONS } from './exceptions';
import { fillTables, inFilledTables, ROWS } from './fill';
import { recordedIn, shapeOf } from './statements';

// MariaDB's ANALYZE is an EXPLAIN that also runs the statement, and counts the rows that it reads.
// So this also finds a walk through all of a tenant's rows, which EXPLAIN shows as a use of an index.

let app, connection;
beforeAll(async () => {
  if (!process.env.STATEMENTS_DIR || !process.env.TEST_DATABASE_URL)
    throw new Error(
      'Set STATEMENTS_DIR and TEST_DATABASE_URL, and run "npm test" with them first.',
    );
  app = await startApp();
  connection = await createConnection({ uri: app.database.url, charset: 'utf8mb4_bin' });
  await fillTables(connection);
});
afterAll(async () => {
  await connection?.end();
  await app?.close();
});

function accessesIn(plan) {
  if (typeof plan !== 'object' || plan === null) return [];
  return [...(plan.table_name ? [plan] : []), ...Object.values(plan).flatMap(accessesIn)];
}

const readable = (text) =>
  shapeOf(text)
    .replaceAll('`', '')
    .replace(/SELECT \w+\.seq, .*? FROM (?!\w+ governing)/g, 'SELECT * FROM ');

/** The tables of which a statement reads a third or more. */
async function scannedBy({ text, values }) {
  const harmless = text.replace(/^INSERT INTO \S+ \([^)]*\)/, '').replace(/^UPDATE/, '$& IGNORE');
  await connection.beginTransaction();
  const [[{ ANALYZE: plan }]] = await connection
    .query(`ANALYZE FORMAT=JSON ${harmless}`, inFilledTables(values))
    .finally(() => connection.rollback());
  // MariaDB does not escape the conditions that it quotes.
  const withoutConditions = plan.replace(/^(\s*"\w*(condition|outer_ref)\w*": )".*"/gm, '$1""');
  return accessesIn(JSON.parse(withoutConditions))
    .filter(({ table_name: name }) => !name.startsWith('<'))
    .filter(({ r_rows: rows, r_loops: loops = 1 }) => rows * loops > ROWS / 3)
    .map(({ table_name: name, key = 'no index' }) => ({ name, key }));
}

test("a walk through a tenant's rows counts as a scan, and a look-up does not", async () => {
  const values = [`ten_${'0'.repeat(28)}`, '0'.repeat(64)];
  const by = (column) => `SELECT * FROM users WHERE tenantId = ? AND ${column} = ?`;
  expect(await scannedBy({ text: by('name'), values })).toHaveLength(1);
  expect(await scannedBy({ text: by('email'), values })).toEqual([]);
});

test('no statement that the tests made the product send scans a table, without a reason', async () => {
  const statements = recordedIn(process.env.STATEMENTS_DIR);
  expect(statements.length).toBeGreaterThan(300);
  // Lists make many statements of one kind. One of each is enough to show.
  const faults = new Map();
  for (const statement of statements) {
    const described = `${statement.from}: ${readable(statement.text)}`;
    const excused = EXCEPTIONS.filter(({ statements: pattern }) => pattern.test(described));
    if (excused.some(({ tables }) => !tables)) continue;
    for (const { name, key } of await scannedBy(statement)) {
      if (!excused.some(({ tables }) => tables.includes(name)))
        faults.set(`${statement.from} ${name} ${key}`, `${name} by ${key}, in ${described}`);
    }
  }
  expect([...faults.values()].sort()).toEqual([]);
}, 300_000);
