import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { MIGRATIONS } from '../../migrations';
import { CATALOG } from '../../src/features';
import { Database, parseDatabaseUrl, sql } from '../../src/platform/db';
import { account, LOGIN, outcomeOf } from '../credentials/support';
import { PASSWORD, startApp } from '../support/app';
import { clientOf } from '../support/client';
import { createDatabase } from '../support/database';
import { permatrix, serve } from '../support/processes';
import { buildWorld } from '../support/world';
import { countOf, CREATE_CASE, PATIENT, until } from './support';

let database, env, opened;
beforeEach(async () => {
  database = await createDatabase();
  env = { ...database.env, ...PATIENT };
  opened = [];
});
afterEach(async () => {
  for (const each of opened) await (each.close?.() ?? each.stop?.('SIGKILL'));
  await database.drop();
});

async function kept(opening) {
  const thing = await opening;
  opened.push(thing);
  return thing;
}

test('after kill -9 under load, each acknowledged write is whole, and no other is half done', async () => {
  const seeding = await startApp({ database, env: PATIENT });
  const { owner, workspace, testCase } = await buildWorld(seeding);
  // With no other connection open, the next start has to recover the database.
  await seeding.close();
  const server = await kept(serve({ env }));
  const input = `{workspaceId: "${workspace.id}", name: "Load", caseIds: ["${testCase.id}"]}`;
  const acknowledged = [];
  const writers = Array.from({ length: 8 }, async () => {
    const client = clientOf(server.url, owner.token);
    for (;;) {
      acknowledged.push(
        (await client.get(`mutation { createPipeline(input: ${input}) { id } }`)).id,
      );
      if (acknowledged.length === 60) server.stop('SIGKILL');
    }
  });
  await Promise.allSettled(writers);

  const app = await kept(startApp({ database, env: PATIENT }));
  const { pipelines, pipeline_cases: links, audit_events: events } = await app.dump();
  const stored = pipelines.map(({ id }) => id).sort();
  const audited = events.filter(({ action }) => action === 'createPipeline');
  expect(acknowledged.length).toBeGreaterThanOrEqual(60);
  expect(stored).toEqual(expect.arrayContaining(acknowledged));
  expect(audited.map(({ targetId }) => targetId).sort()).toEqual(stored);
  expect(links.map(({ parentId }) => parentId).sort()).toEqual(stored);
});

test('of several that migrate at the same moment, one does it', async () => {
  const options = { poolSize: 1, timeoutMs: 60_000 };
  const open = () =>
    kept(Database.open(parseDatabaseUrl(database.url), { ...options, layout: CATALOG }));
  const all = [await open(), await open(), await open()];
  const ran = await Promise.all(all.map((each) => each.migrate()));
  expect(ran.flat()).toEqual(MIGRATIONS.map(({ name }) => name));
});

test('two servers start at once on an empty database, and the command line works beside them', async () => {
  const servers = await Promise.all([kept(serve({ env })), kept(serve({ env }))]);
  const created = await permatrix(
    ['tenant', 'create', '--slug', 'sample', '--name', 'A', '--admin-email', 'a@example.com'],
    { env: { ...env, ADMIN_PASSWORD: PASSWORD } },
  );
  expect(created).toMatchObject({ code: 0, stderr: '' });
  for (const { url } of servers) {
    const typed = account({ slug: 'sample' }, { email: 'a@example.com' });
    expect(await outcomeOf(clientOf(url), LOGIN, typed)).toBe('OK');
  }
  const app = await kept(startApp({ database, env: PATIENT }));
  expect(await countOf(app, 'migrations', '1 = 1')).toBe(MIGRATIONS.length);
});

test('a newer database is refused at the start, and makes a running server unready', async () => {
  const app = await kept(startApp({ database, env: PATIENT }));
  await app.services.database.transaction((executor) =>
    executor.execute(sql`INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Later')`),
  );
  expect((await fetch(`${app.url}/readyz`)).status).toBe(503);
  const { code, stderr } = await permatrix(['serve'], { env });
  expect(code).toBe(1);
  expect(stderr).toMatch(/^permatrix: .*newer.*Upgrade.*\n$/);
});

test('SIGTERM answers a request under way, takes no new one, and exits with 0', async () => {
  const app = await kept(startApp({ database, env: PATIENT }));
  const { admin } = await app.addTenant();
  const server = await kept(serve({ env }));
  const { port } = new URL(server.url);
  const isRefused = () =>
    new Promise((resolve) => {
      const socket = connect(port, '127.0.0.1', () => resolve(!socket.destroy()));
      socket.on('error', () => resolve(true));
    });

  const slow = request(`${server.url}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      authorization: `Bearer ${admin.token}`,
      expect: '100-continue',
    },
  });
  const unused = connect(port, '127.0.0.1').resume();
  await Promise.all([once(slow, 'continue'), once(unused, 'connect')]);
  const stopped = server.stop();
  // Were it left until the time for draining is over, the request would be cut off with it.
  await once(unused, 'close');
  await until(isRefused);
  // A launcher such as npm passes on a signal that the whole group has already had.
  server.stop();
  slow.end(JSON.stringify({ query: CREATE_CASE, variables: { name: 'Drained' } }));
  const [response] = await once(slow, 'response');

  const { data } = JSON.parse(await text(response));
  expect(await countOf(app, 'cases', 'id = ?', data.createCase.id)).toBe(1);
  expect((await stopped).code).toBe(0);
});
