import { CATALOG } from '../../src/features';
import { Database, Sql } from '../../src/platform/db';
import { account, LOGIN, outcomeOf } from '../credentials/support';
import { directoryOf } from '../identity/support';
import { startApp } from '../support/app';
import { dialect } from '../support/database';
import { permatrix } from '../support/processes';
import { buildWorld, createCase } from '../support/world';
import { countOf, CREATE_CASE, PATIENT } from './support';

let app, world;
beforeAll(async () => {
  app = await startApp({ env: PATIENT });
  world = await buildWorld(app);
});
afterAll(() => app.close());

const run = (text) => app.services.database.transaction((on) => on.execute(new Sql(text)));
const statusOf = async (path, options) => (await fetch(app.url + path, options)).status;

/** Runs migrations as a release would that has these beyond ours. */
async function migrateWith(...later) {
  const database = await Database.open(app.services.settings.DATABASE_URL, {
    layout: { tables: [], migrations: [...CATALOG.migrations, ...later] },
    ...{ poolSize: 1, timeoutMs: 60_000 },
  });
  return database.migrate().finally(() => database.close());
}

async function forgetLaterMigrations() {
  for (const table of ['migrations', 'announced_migrations'])
    await run(`DELETE FROM ${table} WHERE name LIKE 'Later%'`);
  expect(await statusOf('/readyz')).toBe(200);
}

describe('a later release', () => {
  afterEach(forgetLaterMigrations);

  class LaterStrict9999999999999 {
    async up() {}
  }

  test('shuts this one out at its very next request, of whatever kind', async () => {
    const directory = await directoryOf(app, world.tenant);
    const url = await world.owner.get(
      `mutation { issueGatekeeperUrl(id: "${world.gatekeeper.id}") }`,
    );
    const firstAnswers = [
      async () => (await world.owner.send('{ me { id } }')).status,
      async () => (await world.owner.send(CREATE_CASE, { name: 'Sample' })).status,
      async () => (await directory.send('GET', '/Users')).status,
      () => statusOf(new URL(url).pathname, { method: 'POST' }),
      () => statusOf('/readyz'),
    ];
    for (const statusOfFirst of firstAnswers) {
      await migrateWith(LaterStrict9999999999999);
      const before = await app.dump();
      expect(await statusOfFirst()).toBe(503);
      expect((await app.anonymous.send('{ __typename }')).status).toBe(503);
      expect([await statusOf('/readyz'), await statusOf('/healthz')]).toEqual([503, 200]);
      expect(await app.dump()).toEqual(before);
      await forgetLaterMigrations();
    }
  });

  test('leaves it no sign-in and no job, even before it has noticed', async () => {
    await app.anonymous.get(
      `mutation { requestPasswordReset(tenant: "${world.tenant.slug}", email: "${world.owner.email}") }`,
    );
    await migrateWith(LaterStrict9999999999999);
    expect(await app.mail()).toEqual([]);
    app.services.database.isTooNew = false;
    expect(await outcomeOf(app.anonymous, LOGIN, account(world.tenant, world.owner))).toBe(
      'INTERNAL_SERVER_ERROR',
    );
    await forgetLaterMigrations();
    expect(await app.mail()).toHaveLength(1);
  });

  test('does not, if its migration says why it can be ignored', async () => {
    class LaterHarmless9999999999998 {
      static ignorableBecause = 'It changes nothing.';
      async up() {}
    }
    expect(await migrateWith(LaterHarmless9999999999998)).toHaveLength(1);
    expect(await createCase(world.owner, {})).toHaveProperty('id');
    expect(await statusOf('/readyz')).toBe(200);
    expect(await app.services.database.migrate()).toEqual([]);
  });

  if (dialect === 'mysql') {
    test('shuts it out before its migration starts', async () => {
      let statusMeanwhile;
      class LaterSlow9999999999997 {
        async up() {
          statusMeanwhile = (await world.owner.send(CREATE_CASE, { name: 'Sample' })).status;
        }
      }
      await migrateWith(LaterSlow9999999999997);
      expect(statusMeanwhile).toBe(503);
    });
  }
});

test('the migration repairs what a 0.1.0 server left incomplete', async () => {
  const { id } = await createCase(world.owner, { name: 'Ébauche', labels: ['kept', 'lost'] });
  const comparable = async () => {
    const { case_labels: labels, ...rest } = await app.dump();
    return { ...rest, labels: labels.map((row) => ({ ...row, seq: 0 })) };
  };
  const whole = await comparable();
  for (const table of ['users', 'receivers', 'workspaces', 'cases', 'pipelines', 'plans'])
    await run(`UPDATE ${table} SET sortName = NULL, searchText = 'ébauche'`);
  await run('UPDATE users SET addressSearchText = NULL');
  await run('UPDATE pipelines SET shortSearchText = NULL');
  await run("UPDATE gatekeepers SET shortSearchText = 'former', sortName = 'former'");
  await run("UPDATE audit_events SET searchText = ''");
  await run(
    `UPDATE case_labels SET label = 'former', labelHash = '' WHERE caseId = '${id}' AND label = 'lost'`,
  );

  await run("DELETE FROM migrations WHERE name LIKE 'RepairRows%'");
  const { stdout } = await permatrix(['migrate', '--check'], { env: app.database.env });
  expect(stdout).toMatch(/^To run: RepairRows\w+\n.* will be shut out\.\n$/);
  expect(await app.services.database.migrate()).toHaveLength(1);
  expect(await comparable()).toEqual(whole);
});

test('the server is unready while the database refuses writes, and recovers by itself', async () => {
  const refusal =
    dialect === 'mysql' ? "SIGNAL SQLSTATE '45000'" : "BEGIN SELECT RAISE(ABORT, 'No'); END";
  await run(`CREATE TRIGGER refusing BEFORE INSERT ON rate_limits FOR EACH ROW ${refusal}`);
  expect(await statusOf('/readyz')).toBe(503);
  await run('DROP TRIGGER refusing');
  expect(await statusOf('/readyz')).toBe(200);
  expect(await countOf(app, 'rate_limits', 'resetAt = 0')).toBe(0);
});

if (dialect === 'sqlite') {
  test('it is also unready when only larger writes find no room', async () => {
    const large = { description: '示'.repeat(10_000) };
    await run('PRAGMA max_page_count = 1');
    await expect(
      (async () => {
        for (;;) await createCase(world.owner, large);
      })(),
    ).rejects.toThrow('INTERNAL_SERVER_ERROR');
    await run('PRAGMA max_page_count = 1000000');
    expect(await statusOf('/readyz')).toBe(503);
    const later = jest.spyOn(performance, 'now').mockReturnValue(performance.now() + 5000);
    expect(await statusOf('/readyz').finally(() => later.mockRestore())).toBe(200);
  });
}
