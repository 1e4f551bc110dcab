import { startApp } from '../support/app';
import { createWorkspace, grant } from '../support/world';
import {
  apiTokenOf,
  CHANGE_PASSWORD,
  CREATE_TOKEN,
  DAY,
  HOUR,
  isSignedIn,
  move,
  outcomeOf,
} from './support';

let app, tenant, user, script;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => {
  tenant = await app.addTenant();
  user = await tenant.addUser();
  script = await apiTokenOf(app, user);
});
afterAll(() => app.close());

const LIST = '{ apiTokens { nodes { name lastUsedAt } } }';
const revoke = ({ id }) => `mutation { revokeApiToken(id: "${id}") { id } }`;

test('it is listed with its last use, for its user alone', async () => {
  expect((await user.get(LIST)).nodes).toEqual([{ name: 'Sample token', lastUsedAt: null }]);
  app.advance(HOUR);
  expect(await script.get('{ me { id } }')).toEqual({ id: user.id });
  expect((await user.get(LIST)).nodes[0].lastUsedAt).toBe(new Date(app.clock.now).toISOString());
  expect((await tenant.admin.get(LIST)).nodes).toEqual([]);
});

test('it acts with the present rights of its user', async () => {
  const workspace = await createWorkspace(tenant.admin, { key: 'AAA' });
  const read = () =>
    outcomeOf(script, `{ pipelines(workspaceId: "${workspace.id}") { totalCount } }`);
  expect(await read()).toBe('FORBIDDEN');
  await grant(tenant.admin, workspace, user);
  expect(await read()).toBe('OK');
  await user.get(`mutation { leaveWorkspace(workspaceId: "${workspace.id}") }`);
  expect(await read()).toBe('FORBIDDEN');
});

test('it expires at its time in any zone, and without one never', async () => {
  const inTokyo = new Date(app.clock.now + 10 * HOUR).toISOString().replace('Z', '+09:00');
  const expiring = await apiTokenOf(app, user, { expiresAt: inTokyo });
  app.advance(HOUR - 1);
  expect(await isSignedIn(expiring)).toBe(true);
  app.advance(1);
  expect(await isSignedIn(expiring)).toBe(false);
  app.advance(1000 * DAY);
  await app.runJobs();
  expect(await isSignedIn(script)).toBe(true);
});

test.each([
  '2001-01-01T00:00:00Z',
  '2099-02-30T00:00:00Z',
  '2099-13-01T00:00:00Z',
  '2099-01-01T00:00:00',
  '9999-12-31T23:59:59-23:00',
  'tomorrow',
  4102444800000,
])('expiresAt %p is refused, as a variable or written out', async (expiresAt) => {
  const literal = `mutation { createApiToken(name: "A", expiresAt: ${JSON.stringify(expiresAt)}) { token } }`;
  const refusal = { code: 'BAD_USER_INPUT', field: 'expiresAt' };
  expect(await user.error(CREATE_TOKEN, { expiresAt })).toMatchObject(refusal);
  expect((await user.error(literal)).message).toMatch(/DateTime|future/);
});

test('only its user sees or revokes it', async () => {
  expect(await outcomeOf(tenant.admin, revoke(script))).toBe('NOT_FOUND');
  expect(await outcomeOf(tenant.admin, `{ node(id: "${script.id}") { id } }`)).toBe('NOT_FOUND');
  expect(await isSignedIn(script)).toBe(true);
  await user.get(revoke(script));
  expect(await isSignedIn(script)).toBe(false);
  expect((await user.get(LIST)).nodes).toEqual([]);
});

test('it can make no token and change no password', async () => {
  expect(await outcomeOf(script, CREATE_TOKEN)).toBe('FORBIDDEN');
  expect(await outcomeOf(script, CHANGE_PASSWORD)).toBe('FORBIDDEN');
  expect((await user.get(LIST)).nodes).toHaveLength(1);
});

test('a suspension pauses it and ends sign-ins', async () => {
  await move(tenant.admin, 'suspendUser', user);
  expect([await isSignedIn(script), await isSignedIn(user)]).toEqual([false, false]);
  await move(tenant.admin, 'resumeUser', user);
  expect([await isSignedIn(script), await isSignedIn(user)]).toEqual([true, false]);
});
