import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema, findBreakingChanges } from 'graphql';
import { CATALOG } from '../../src/features';
import { packageFile, shippedMatrix } from '../../src/platform';
import { printSchema } from '../../src/server/print-schema';
import { ACCEPT, LOGIN, outcomeOf } from '../credentials/support';
import { startApp } from '../support/app';
import { createDatabase, dialect } from '../support/database';
import { permatrix } from '../support/processes';
import { createCase } from '../support/world';
import { loadDump, readTables } from './dumps';

const VERSIONS = readdirSync(__dirname).filter((name) => /^\d+\.\d+\.\d+$/.test(name));

test('this version has its folder, from test/compat/make.ts', () => {
  expect(VERSIONS).toContain(JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version);
});

describe.each(VERSIONS)('version %s', (version) => {
  const read = (name) => readFileSync(path.join(__dirname, version, name), 'utf8');

  test('no client of its schema breaks', () => {
    const present = buildSchema(printSchema(shippedMatrix(CATALOG.model)));
    expect(findBreakingChanges(buildSchema(read('schema.graphql')), present)).toEqual([]);
  });

  describe('its database', () => {
    const sample = JSON.parse(read(`${dialect}.json`));
    let database, rowsBefore, app;
    beforeEach(async () => {
      database = await createDatabase();
      await loadDump(database.url, read(`${dialect}.sql`));
      rowsBefore = await readTables(database.url);
      app = await startApp({ database, clock: { now: sample.now } });
    });
    afterEach(async () => {
      await app.close();
      await database.drop();
    });

    test('keeps every row, takes the present shape, and gives the same answers', async () => {
      const empty = Object.keys(rowsBefore).filter((table) => rowsBefore[table].length === 0);
      expect(empty).toEqual(version === '0.1.0' ? [] : ['case_snapshots']);
      expect(await readTables(database.url)).toMatchObject(rowsBefore);
      const drift = await app.services.database.dataSource.driver.createSchemaBuilder().log();
      expect(drift.upQueries.map(({ query }) => query)).toEqual([]);
      for (const { token, query, data } of sample.requests) {
        const answer = await app.as(token).send(query);
        expect([answer.errors, answer.data]).toEqual([undefined, data]);
      }
    });

    test('has a ledger that begins with how things stood', async () => {
      const [{ since }] = await app.query('SELECT MIN(since) AS since FROM ledger');
      app.clock.now = Math.max(app.clock.now, since);
      const { token } = sample.requests.find(({ query }) => query.includes('auditEvents'));
      const things = await app.query(
        "SELECT id, 'CASE_EDIT' AS permission FROM cases UNION SELECT id, 'PIPELINE_EDIT' FROM pipelines",
      );
      const query = `query ($permission: Permission!, $id: ID, $at: DateTime) {
        whoCan(permission: $permission, id: $id, at: $at) { nodes { id } } }`;
      const at = new Date(app.clock.now).toISOString();
      for (const asked of [...things, { permission: 'TENANT_EDIT' }])
        expect(await app.as(token).get(query, { ...asked, at })).toEqual(
          await app.as(token).get(query, asked),
        );
    });

    test('is searched by the present rules', async () => {
      const { token } = await app.anonymous.get(LOGIN, sample.signIn);
      const { data } = await app.as(token).send(`{
        cases(search: "SAMPLÉ  case") { totalCount } users(search: "ÓWNER@example") { totalCount } }`);
      expect(data).toEqual({ cases: { totalCount: 1 }, users: { totalCount: 1 } });
      for (const table of ['pipelines', 'plans', 'gatekeepers']) {
        const [row] = await app.query(`SELECT searchText, shortSearchText FROM ${table}`);
        expect(row.shortSearchText).toBe(row.searchText);
      }
    });

    test('has its audit log chained, and goes on with that chain', async () => {
      const audit = async (name) =>
        (await permatrix(['audit', name, '--tenant', sample.signIn.tenant], { env: database.env }))
          .stdout;
      const { length } = rowsBefore.audit_events;
      expect(await audit('verify')).toBe(`The chain is intact: ${length} chained events.\n`);
      await app.anonymous.get(LOGIN, sample.signIn);
      await audit('head');
      expect(await audit('verify')).toBe(`The chain is intact: ${length + 1} chained events.\n`);
    });

    test('takes each later migration a second time, as after one that was cut off', async () => {
      const rows = await app.dump();
      const { database } = app.services;
      const runner = database.dataSource.createQueryRunner();
      await runner.query('DELETE FROM migrations WHERE id > 1').finally(() => runner.release());
      expect(await database.migrate()).toHaveLength(app.services.catalog.migrations.length - 1);
      expect(await app.dump()).toEqual(rows);
    });

    test('still takes its password, its mailed link, its gatekeeper URL and writes', async () => {
      const { token } = await app.anonymous.get(LOGIN, sample.signIn);
      expect(await createCase(app.as(token), {})).toHaveProperty('id');
      expect(await outcomeOf(app.anonymous, ACCEPT, { token: sample.invitation })).toBe('OK');
      expect((await fetch(app.url + sample.gatekeeperPath, { method: 'POST' })).status).toBe(202);
    });
  });
});
