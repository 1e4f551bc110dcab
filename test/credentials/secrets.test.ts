import { PASSWORD, startApp } from '../support/app';
import { buildWorld } from '../support/world';
import {
  ACCEPT,
  account,
  apiTokenOf,
  CHANGE_PASSWORD,
  invite,
  LOGIN,
  NEW_PASSWORD,
  outcomeOf,
  RESET,
  resetLinkOf,
} from './support';

let app;
beforeAll(async () => (app = await startApp({ env: { LOG_LEVEL: 'debug' } })));
afterAll(() => app.close());

test('no token, password or secret URL reaches the log or any table', async () => {
  const { tenant, owner, member, gatekeeper } = await buildWorld(app);
  const { anonymous } = app;
  const mistyped = 'a mistyped sample password';
  const session = await anonymous.get(LOGIN, account(tenant, member));
  await anonymous.error(LOGIN, account(tenant, member, mistyped));
  await anonymous.error(LOGIN, account(tenant, { email: mistyped }));
  await anonymous.error(LOGIN, { ...account(tenant, member), password: [mistyped] });
  await anonymous.error(`mutation { login(password: "${mistyped}" `);
  const script = await apiTokenOf(app, member);
  await script.error(CHANGE_PASSWORD);
  await member.get(CHANGE_PASSWORD);
  const invited = await invite(app, member, 'invited@example.com');
  const accepted = await anonymous.get(ACCEPT, { token: invited.token });
  const link = await resetLinkOf(app, tenant, member);
  await anonymous.get(RESET, { token: link });
  await script.error('{ me { id } }');

  const url = await owner.get(`mutation { issueGatekeeperUrl(id: "${gatekeeper.id}") }`);
  expect((await fetch(url, { method: 'POST' })).status).toBe(202);
  for (const wrong of [url, `${url}/x`, `${url}%zz`, `${app.url}/graphql?token=${owner.token}`]) {
    expect((await fetch(wrong)).ok).toBe(false);
  }
  const brokenJson = `{"variables": {"password": "${mistyped}"`;
  const headers = { 'content-type': 'application/json' };
  await fetch(`${app.url}/graphql`, { method: 'POST', headers, body: brokenJson });

  const fault = jest.spyOn(app.services.database, 'transaction');
  fault.mockRejectedValue(new Error('A sample fault'));
  expect(await outcomeOf(anonymous, LOGIN, account(tenant, owner))).toBe('INTERNAL_SERVER_ERROR');
  expect((await fetch(url, { method: 'POST' })).status).toBe(500);
  fault.mockRestore();

  const dump = await app.dump();
  const kept = app.logs.join('') + JSON.stringify(dump);
  const tokens = [session, script, invited, accepted, owner].map(({ token }) => token);
  const secrets = [PASSWORD, NEW_PASSWORD, mistyped, link, url.split('/').at(-1), ...tokens];
  expect(kept).toContain('A sample fault');
  expect(secrets.filter((secret) => kept.includes(secret))).toEqual([]);

  const readable = app.logs.join('') + JSON.stringify(dump.audit_events);
  const hashes = [...dump.passwords, ...dump.credentials].map(({ hash }) => hash);
  expect(hashes.filter((hash) => readable.includes(hash))).toEqual([]);
  expect(dump.passwords.filter(({ hash }) => !hash.startsWith('$argon2id$'))).toEqual([]);
});
