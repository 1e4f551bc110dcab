import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { assertLoopback } from '../../src/cli/demo';
import { account, LOGIN, outcomeOf } from '../credentials/support';
import { PATIENT, until } from '../faults/support';
import { shippedWith } from '../matrix/support';
import { startApp } from '../support/app';
import { clientOf } from '../support/client';
import { createDatabase } from '../support/database';
import { permatrix, serve, serveHere } from '../support/processes';
import { expectOneLine } from './support';

let database, env, servers;
beforeEach(async () => {
  database = await createDatabase();
  env = { ...database.env, ...PATIENT };
  servers = [];
});
afterEach(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await database.drop();
});

async function start(how, flags, lastWords, more = {}) {
  const server = await how({ env: { ...env, ...more } }, flags);
  servers.push(server);
  await until(() => server.output.stdout.includes(lastWords));
  return server;
}

const startDemo = (more = {}) => start(serveHere, ['--demo'], 'createWorkspace', more);

const signIn = ({ url }, email, password) =>
  outcomeOf(clientOf(url), LOGIN, account({ slug: 'demo' }, { email }, password));

async function runCurlLines({ output }) {
  const answers = [];
  for (const line of output.stdout.match(/^ *curl .*$/gm)) {
    const { stdout } = await promisify(exec)(line, { env: { PATH: process.env.PATH } });
    answers.push(JSON.parse(stdout));
  }
  return answers;
}

async function withApp(work) {
  const app = await startApp({ database, env: PATIENT });
  return work(app).finally(() => app.close());
}

test('plain serve seeds nothing, says how to make a tenant, and logs JSON to stderr', async () => {
  const server = await start(serve, [], 'permatrix tenant create');
  expect((await fetch(`${server.url}/readyz`)).status).toBe(200);
  const { code, stderr } = await server.stop('SIGINT');
  const lines = stderr.trim().split('\n');
  expect(code).toBe(0);
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ route: '/readyz', status: 200 }),
  );
  const rows = { ...(await withApp((app) => app.dump())), server_settings: [] };
  expect(Object.values(rows).flat()).toEqual([]);
});

test('the demo prints people, a password and two curl lines that work, and seeds once', async () => {
  const expected = [
    { data: { pipelines: { nodes: Array(3).fill({ key: expect.any(String) }) } } },
    { errors: [{ extensions: { code: 'FORBIDDEN' } }] },
  ];
  const first = await startDemo();
  const emails = first.output.stdout.match(/\S+@example\.com/g);
  const [, password] = /^Password: (\S+)$/m.exec(first.output.stdout);
  expect(emails).toHaveLength(5);
  for (const email of emails) expect(await signIn(first, email, password)).toBe('OK');
  expect(await runCurlLines(first)).toMatchObject(expected);
  expect((await first.stop()).stderr).not.toContain(password);

  const second = await startDemo();
  expect(await signIn(second, emails[0], password)).toBe('OK');
  expect(await runCurlLines(second)).toMatchObject(expected);
  await second.stop();

  const third = await startDemo({ DEMO_PASSWORD: 'a chosen sample password' });
  expect(await signIn(third, emails[0], 'a chosen sample password')).toBe('OK');
  expect(await signIn(third, emails[0], password)).toBe('UNAUTHENTICATED');
  const { tenants, users } = await withApp((app) => app.dump());
  expect([tenants.length, users.length]).toEqual([1, 7]);
});

test('a demo that could not listen keeps no password that nobody has seen', async () => {
  await withApp(async ({ url }) => {
    const busy = { ...env, PORT: new URL(url).port };
    expectOneLine(await permatrix(['serve', '--demo'], { env: busy }), /EADDRINUSE.*PORT/);
  });
  const server = await startDemo();
  const [, password] = /^Password: (.+)$/m.exec(server.output.stdout);
  expect(await signIn(server, 'member@example.com', password)).toBe('OK');
});

test('the demo refuses a database with a real tenant, even one called demo', async () => {
  await withApp(async (app) => {
    await app.addTenant('demo');
    const before = await app.dump();
    expectOneLine(await permatrix(['serve', '--demo'], { env }), /DATABASE_URL/);
    expect(await app.dump()).toEqual(before);
  });
});

test.each([
  ['HOST', '0.0.0.0'],
  ['DEMO_PASSWORD', 'short'],
])('the demo refuses %s=%s', async (name, value) => {
  const result = await permatrix(['serve', '--demo'], { env: { ...env, [name]: value } });
  expectOneLine(result, new RegExp(name));
});

test('only loopback counts as loopback', () => {
  for (const host of ['localhost', '127.0.0.1', '127.8.0.1', '::1'])
    expect(() => assertLoopback(host)).not.toThrow();
  for (const host of ['::', '0', '192.0.2.1', '127.0.0.1.example.com', 'localhost.example.com'])
    expect(() => assertLoopback(host)).toThrow('loopback');
});

test('a matrix that locks everyone out is logged at the start', async () => {
  const app = await startApp({ database, matrix: shippedWith({ TENANT_ACCESS: [] }) });
  await app.close();
  expect(app.logs.join('')).toContain('Nobody has Tenant.access');
});
