import { startApp } from '../support/app';
import {
  ACCEPT,
  account,
  CHANGE_PASSWORD,
  HOUR,
  INVITE,
  invite,
  LOGIN,
  MINUTE,
  NEW_PASSWORD,
  outcomeOf,
  REQUEST_RESET,
  RESET,
  resetLinkOf,
  tally,
} from './support';

const env = {
  TRUST_PROXY: '1',
  MAX_FAILED_SIGN_INS: '3',
  MAX_FAILED_SIGN_INS_TOTAL: '7',
  MAX_BAD_LINKS: '4',
  MAX_INVITATIONS: '5',
  DATABASE_TIMEOUT_MS: '60000',
};
const WRONG = 'a wrong password';

let app, servers, tenant, user;
beforeAll(async () => {
  app = await startApp({ env });
  servers = [app, await startApp({ env, database: app.database, clock: app.clock })];
});
beforeEach(async () => {
  app.advance(HOUR);
  tenant = await app.addTenant();
  user = await tenant.addUser();
});
afterAll(async () => {
  for (const server of servers.toReversed()) await server.close();
});

const from = (address) => (address ? { 'x-forwarded-for': address } : {});
const signIn = (server, password = undefined, address = undefined) =>
  outcomeOf(server.anonymous, LOGIN, account(tenant, user, password), from(address));
const atOnce = async (times, attempt) =>
  tally(await Promise.all(Array.from({ length: times }, (_, n) => attempt(servers[n % 2], n))));

test('parallel guesses at two servers get the allowed number, then wait 15 minutes', async () => {
  expect(await atOnce(12, (server) => signIn(server, WRONG))).toEqual({
    UNAUTHENTICATED: 3,
    RATE_LIMITED: 9,
  });
  app.advance(15 * MINUTE - 1000);
  expect(await app.anonymous.error(LOGIN, account(tenant, user))).toMatchObject({
    code: 'RATE_LIMITED',
    limit: 'MAX_FAILED_SIGN_INS',
    retryAfter: 1,
  });
  expect(await signIn(app, undefined, '192.0.2.1')).toBe('OK');
  app.advance(1000);
  expect(await signIn(app)).toBe('OK');
});

test('guesses from many addresses meet the total', async () => {
  expect(await atOnce(12, (server, n) => signIn(server, WRONG, `192.0.2.${n}`))).toEqual({
    UNAUTHENTICATED: 7,
    RATE_LIMITED: 5,
  });
  expect(await signIn(app, undefined, '192.0.2.200')).toBe('RATE_LIMITED');
});

test.each([
  ['the addresses of one IPv6 network', (n) => `2001:db8:0:1:${n}::1`],
  ['the ports that a proxy adds', (n) => `192.0.2.1:${5000 + n}`],
  ['both forms of an IPv4 address', (n) => `${n % 2 ? '::ffff:' : ''}192.0.2.1`],
  ['what a client puts before the entry of the proxy', (n) => `198.51.100.${n}, 192.0.2.1`],
])('%s count as one client', async (_name, addressOf) => {
  expect(await atOnce(5, (server, n) => signIn(server, WRONG, addressOf(n)))).toEqual({
    UNAUTHENTICATED: 3,
    RATE_LIMITED: 2,
  });
});

test('an unknown account is limited like a known one, however it is spelled', async () => {
  const guess = (server, n) =>
    outcomeOf(server.anonymous, LOGIN, {
      tenant: n % 2 ? ` ${tenant.slug.toUpperCase()}` : tenant.slug,
      email: `${' '.repeat(n)}${n % 3 ? 'UNKNOWN' : 'unknown'}@example.com`,
      password: WRONG,
    });
  expect(await atOnce(5, guess)).toEqual({ UNAUTHENTICATED: 3, RATE_LIMITED: 2 });
});

test('each alias in one request is a guess', async () => {
  const field = `login(tenant: "${tenant.slug}", email: "${user.email}", password: "${WRONG}") { token }`;
  const { errors } = await app.anonymous.send(
    `mutation { ${['a', 'b', 'c', 'd'].map((alias) => `${alias}: ${field}`).join(' ')} }`,
  );
  expect(tally(errors.map(({ extensions }) => extensions.code))).toEqual({
    UNAUTHENTICATED: 3,
    RATE_LIMITED: 1,
  });
});

test('correct sign-ins are not counted', async () => {
  expect(await atOnce(8, (server) => signIn(server))).toEqual({ OK: 8 });
});

test('a stolen sign-in cannot guess the password through changePassword', async () => {
  const guess = (server) => outcomeOf(server.as(user.token), CHANGE_PASSWORD, { current: WRONG });
  expect(await atOnce(5, guess)).toEqual({ BAD_USER_INPUT: 3, RATE_LIMITED: 2 });
});

test('whoever resets a forgotten password can sign in with the new one at once', async () => {
  await atOnce(3, (server) => signIn(server, WRONG));
  await atOnce(4, (server, n) => signIn(server, WRONG, `192.0.2.${n}`));
  await app.anonymous.get(RESET, { token: await resetLinkOf(app, tenant, user) });
  expect(await signIn(app, NEW_PASSWORD)).toBe('OK');
});

test('resets are limited alike for a known and an unknown address', async () => {
  for (const asked of [user, { email: 'unknown@example.com' }]) {
    const ask = (server) => outcomeOf(server.anonymous, REQUEST_RESET, account(tenant, asked));
    expect(await atOnce(8, ask)).toEqual({ OK: 5, RATE_LIMITED: 3 });
  }
  expect((await app.mail()).filter(({ to }) => to === user.email)).toHaveLength(1);
});

test('invitations are limited for each user, for an hour', async () => {
  const send = (server, n) =>
    outcomeOf(server.as(user.token), INVITE, { email: `guest-${n}@example.com` });
  expect(await atOnce(8, send)).toEqual({ OK: 5, RATE_LIMITED: 3 });
  expect(await outcomeOf(tenant.admin, INVITE, { email: 'other@example.com' })).toBe('OK');
  app.advance(HOUR);
  expect(await send(app, 9)).toBe('OK');
});

test('guessing at links shuts out that client alone', async () => {
  const { token } = await invite(app, user, 'invited@example.com');
  const guess = (server, n) => outcomeOf(server.anonymous, ACCEPT, { token: `guess-${n}` });
  expect(await atOnce(7, guess)).toEqual({ BAD_USER_INPUT: 4, RATE_LIMITED: 3 });
  expect(await outcomeOf(app.anonymous, ACCEPT, { token })).toBe('RATE_LIMITED');
  expect(await outcomeOf(app.anonymous, ACCEPT, { token }, from('192.0.2.1'))).toBe('OK');
});
