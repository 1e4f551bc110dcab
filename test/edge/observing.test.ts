import Sqlite from 'better-sqlite3';
import { account, LOGIN, MINUTE } from '../credentials/support';
import { until } from '../runs/support';
import { startApp } from '../support/app';
import { dialect } from '../support/database';
import { buildWorld } from '../support/world';

let app, world;
beforeAll(async () => {
  app = await startApp({
    env: { METRICS_PORT: '0', KEEP_ALIVE_SECONDS: '620', DATABASE_TIMEOUT_MS: '600000' },
  });
  world = await buildWorld(app);
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.close());

const lineWith = (holds) => until(() => app.logs.map((line) => JSON.parse(line)).find(holds));
async function lineOf(sending) {
  const requestId = (await sending).headers.get('x-request-id');
  return lineWith((line) => line.requestId === requestId && line.msg === 'request');
}
const DENIED = 'mutation Sample { createWorkspace(input: {key: "NEW", name: "A"}) { id } }';

test("a request's line has its operation, tenant, user and error codes", async () => {
  const { member, tenant } = world;
  const caller = { tenantId: tenant.id, userId: member.id };
  expect(await lineOf(member.send(DENIED))).toMatchObject({
    ...caller,
    operation: 'Sample',
    errors: ['FORBIDDEN'],
    denied: ['WORKSPACE_CREATE'],
  });
  expect(await lineOf(app.as('wrong').send('{ me { id } }'))).toMatchObject({
    errors: ['UNAUTHENTICATED'],
  });
  const signIn = () => lineOf(app.anonymous.send(LOGIN, account(tenant, member)));
  const success = await signIn();
  expect([success.userId, success.errors]).toEqual([member.id, undefined]);
  jest.spyOn(app.services.database.reader, 'execute').mockRejectedValue(new Error('Away'));
  expect(await signIn()).toMatchObject({ status: 200, errors: ['INTERNAL_SERVER_ERROR'] });
});

test('metrics are on their own port, and no label holds what a client sent', async () => {
  await world.member.send(DENIED);
  await world.member.send('mutation Chosen { inviteUser(email: "chosen@example.com") { id } }');
  await lineOf(fetch(`${app.url}/chosen`));
  const text = await (await fetch((await lineWith(({ msg }) => msg === 'metrics')).url)).text();
  for (const line of [
    'permatrix_request_seconds_count{route="/graphql",outcome="FORBIDDEN"}',
    'permatrix_request_seconds_count{route="unknown",outcome="NOT_FOUND"} 1',
    'permatrix_denials_total{permission="WORKSPACE_CREATE"}',
    'permatrix_database_pool{state="waiting"}',
    'permatrix_outbox_backlog{state="due"} 1',
    'nodejs_eventloop_lag_p99_seconds',
  ])
    expect(text).toContain(line);
  expect(text).not.toMatch(/chosen/i);
  const onMainPort = await fetch(`${app.url}/metrics`);
  expect([onMainPort.status, onMainPort.headers.get('keep-alive')]).toEqual([404, 'timeout=620']);
});

if (dialect === 'sqlite') {
  test('a read does not wait to note activity while another process writes', async () => {
    const { member } = world;
    const other = new Sqlite(app.database.url.slice('sqlite:'.length)).exec('BEGIN IMMEDIATE');
    app.advance(2 * MINUTE);
    expect(await member.get('{ me { id } }')).toEqual({ id: member.id });
    other.exec('COMMIT').close();
    const lastActive = () => app.query('SELECT lastActiveAt FROM users WHERE id = ?', member.id);
    await until(async () => (await lastActive())[0].lastActiveAt === app.clock.now);
  });
}
