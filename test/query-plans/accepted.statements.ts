import { createConnection } from 'mysql2/promise';
import { startApp } from '../support/app';
import { recordedIn, shapeOf } from './statements';

// MySQL refuses some statements that MariaDB runs. EXPLAIN refuses them too, and changes nothing.

let app, connection;
beforeAll(async () => {
  app = await startApp();
  connection = await createConnection({ uri: app.database.url, charset: 'utf8mb4_bin' });
});
afterAll(async () => {
  await connection?.end();
  await app?.close();
});

const refusalOf = ({ text, values = [] }) =>
  connection.query(`EXPLAIN ${text}`, values).then(
    () => null,
    ({ code }) => code,
  );

test.each([
  ['DELETE FROM users WHERE id IN (SELECT id FROM users)', 'ER_UPDATE_TABLE_USED'],
  ['SELECT name FROM users GROUP BY status', 'ER_WRONG_FIELD_WITH_GROUP'],
])('the server is one that refuses %s', async (text, code) => {
  expect(await refusalOf({ text })).toBe(code);
});

test('it accepts each statement that the tests made the product send', async () => {
  const statements = recordedIn(process.env.STATEMENTS_DIR);
  expect(statements.length).toBeGreaterThan(300);
  const faults = [];
  for (const statement of statements) {
    const code = await refusalOf(statement);
    if (code) faults.push(`${code} in ${statement.from}: ${shapeOf(statement.text)}`);
  }
  expect(faults).toEqual([]);
});
