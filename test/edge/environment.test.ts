import { apiTokenOf, HOUR, isSignedIn } from '../credentials/support';
import { PATIENT } from '../faults/support';
import { startApp } from '../support/app';
import { clientOf } from '../support/client';
import { serve } from '../support/processes';
import { post } from './support';

let app, admin, servers;
beforeAll(async () => {
  app = await startApp({ env: PATIENT, clock: { now: Date.now() - 2 * HOUR } });
  admin = (await app.addTenant()).admin;
  const env = { ...app.database.env, ...PATIENT };
  servers = await Promise.all([
    serve({ env: { ...env, TZ: 'Pacific/Kiritimati' } }),
    serve({ env: { ...env, TZ: 'Pacific/Pago_Pago', NODE_ENV: 'production' } }),
  ]);
});
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await app.close();
});

test.each([
  '{ __schema { queryType { name } } }',
  '{ me { nmae } }',
  '{ me {',
  '{ me { createdAt } case(id: "missing") { id } }',
  'query ($id: ID!) { case(id: $id) { id } }',
])('%s gets one answer, with NODE_ENV unset or production', async (query) => {
  const answers = await Promise.all(
    [app, ...servers].map(async (server) => {
      const response = await post(server, { query }, { authorization: `Bearer ${admin.token}` });
      return `${response.status} ${await response.text()}`;
    }),
  );
  expect(new Set(answers).size).toBe(1);
  expect(answers[0]).not.toMatch(/stacktrace|node_modules/);
});

test('with NODE_ENV unset there is no landing page', async () => {
  const response = await fetch(`${servers[0].url}/graphql`, { headers: { accept: 'text/html' } });
  expect(await response.text()).not.toMatch(/<html|https?:/i);
});

test('expiry is right in time zones on both sides of the database', async () => {
  const expiringIn = (time) =>
    apiTokenOf(app, admin, { expiresAt: new Date(Date.now() + time).toISOString() });
  const tokens = [await expiringIn(-HOUR), await expiringIn(HOUR)];
  for (const { url } of servers) {
    const works = await Promise.all(tokens.map(({ token }) => isSignedIn(clientOf(url, token))));
    expect(works).toEqual([false, true]);
  }
});
