import { setTimeout as sleep } from 'node:timers/promises';
import { account, LOGIN, outcomeOf } from '../credentials/support';
import { startApp } from '../support/app';
import { clientOf } from '../support/client';
import { dialect } from '../support/database';
import { serve } from '../support/processes';
import { startProxy } from './proxy';
import { countOf, CREATE_CASE, PATIENT, until } from './support';

const IMPATIENT = { DATABASE_TIMEOUT_MS: '1500', DATABASE_POOL_SIZE: '2' };
const FAULT = 'INTERNAL_SERVER_ERROR';

let direct, tenant;
beforeAll(async () => (direct = await startApp({ env: PATIENT })));
beforeEach(async () => (tenant = await direct.addTenant()));
afterAll(() => direct.close());

const statusOf = async ({ url }, route) => (await fetch(`${url}/${route}`)).status;

test('when a statement fails, the answer is an internal error that tells nothing', async () => {
  const app = await startApp({ database: direct.database, env: PATIENT });
  const { reader } = app.services.database;
  const execute = jest.spyOn(reader, 'execute').mockRejectedValue(new Error('SELECT a sample'));
  const { data, errors, headers } = await app.as(tenant.admin.token).send('{ me { id } }');
  const statements = execute.mock.calls.length;
  const readiness = await statusOf(app, 'readyz');
  await app.close();

  const requestId = headers.get('x-request-id');
  expect({ data, statements, readiness }).toEqual({
    data: undefined,
    statements: 1,
    readiness: 503,
  });
  expect(errors.map(({ extensions }) => extensions)).toEqual([
    { code: FAULT, requestId, sentence: { code: 'SERVER_FAULT', parameters: { requestId } } },
  ]);
  expect(JSON.stringify(errors)).not.toContain('SELECT');
  expect(app.logs.find((line) => line.includes('SELECT a sample'))).toContain(requestId);
});

if (dialect === 'mysql') {
  describe.each(['cut', 'stall'])('through a proxy that is told to %s', (failure) => {
    let proxy, app, admin;
    beforeEach(async () => {
      proxy = await startProxy(direct.database.url);
      const env = { ...IMPATIENT, DATABASE_URL: proxy.url };
      app = await startApp({ database: direct.database, clock: direct.clock, env });
      admin = app.as(tenant.admin.token);
    });
    afterEach(async () => {
      await proxy.close();
      await app.close();
    });

    test('requests fail closed, and the server recovers by itself', async () => {
      proxy[failure]();
      expect(
        await Promise.all([
          outcomeOf(admin, '{ me { id } }'),
          outcomeOf(admin, CREATE_CASE, { name: 'Lost' }),
          outcomeOf(app.anonymous, LOGIN, account(tenant, tenant.admin)),
          statusOf(app, 'readyz'),
          statusOf(app, 'healthz'),
        ]),
      ).toEqual([FAULT, FAULT, FAULT, 503, 200]);

      proxy.restore();
      await until(async () => (await outcomeOf(admin, '{ me { id } }')) === 'OK');
      await until(async () => (await statusOf(app, 'readyz')) === 200);
      expect(await countOf(direct, 'cases', 'tenantId = ?', tenant.id)).toBe(0);
    });

    test('a write that loses its link is undone, and frees the tenant for other servers', async () => {
      const user = await tenant.addUser();
      const suspension = `mutation { suspendUser(id: "${user.id}") { id } }`;
      let hasFailed = false;
      proxy.before('INSERT INTO `audit_events`', proxy[failure]).then(() => (hasFailed = true));
      while (!hasFailed) expect(await outcomeOf(admin, suspension)).toBe(FAULT);
      expect(await outcomeOf(user, CREATE_CASE, { name: 'Afterwards' })).toBe('OK');
    });
  });

  test.each(['reset', 'silence'])(
    'connections that a NAT has forgotten (%s) fail no write',
    async (how) => {
      const proxy = await startProxy(direct.database.url);
      const app = await startApp({ database: direct.database, env: { DATABASE_URL: proxy.url } });
      const write = () => outcomeOf(app.as(tenant.admin.token), CREATE_CASE, { name: 'A' });
      const tenWrites = () => Promise.all(Array.from({ length: 10 }, write));
      await tenWrites();
      proxy.forget(how);
      // No NAT forgets a link within the second in which it was used.
      if (how === 'silence') await sleep(1100);
      const outcomes = await tenWrites();
      await proxy.close();
      await app.close();
      expect(outcomes).toEqual(Array(10).fill('OK'));
      expect(await countOf(direct, 'cases', 'tenantId = ?', tenant.id)).toBe(20);
    },
  );

  test('idle connections are closed', async () => {
    const proxy = await startProxy(direct.database.url);
    const app = await startApp({
      database: direct.database,
      env: { ...IMPATIENT, DATABASE_URL: proxy.url },
    });
    expect(proxy.links.size).toBeGreaterThan(0);
    await until(() => proxy.links.size === 0);
    expect(await outcomeOf(app.as(tenant.admin.token), '{ me { id } }')).toBe('OK');
    await app.close();
    await proxy.close();
  });

  test('SIGTERM ends a server whose database has stalled', async () => {
    const proxy = await startProxy(direct.database.url);
    const env = { ...direct.database.env, ...IMPATIENT, DATABASE_URL: proxy.url };
    const server = await serve({ env });
    proxy.stall();
    const outcome = await outcomeOf(clientOf(server.url, tenant.admin.token), '{ me { id } }');
    const { code } = await server.stop();
    await proxy.close();
    expect({ outcome, code }).toEqual({ outcome: FAULT, code: 0 });
  });
}
