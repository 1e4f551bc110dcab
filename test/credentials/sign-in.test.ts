import argon2 from '@node-rs/argon2';
import { PASSWORD, startApp } from '../support/app';
import { account, HOUR, invite, isSignedIn, LOGIN, move, outcomeOf } from './support';

jest.spyOn(argon2, 'hash');
jest.spyOn(argon2, 'verify');

let app, tenant, user;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => {
  tenant = await app.addTenant();
  user = await tenant.addUser();
});
afterAll(() => app.close());

test('a sign-in is seen as its user, and lasts until it says', async () => {
  const session = await app.anonymous.get(LOGIN, account(tenant, user));
  expect(session.user).toEqual({ id: user.id, email: user.email });
  expect(Date.parse(session.expiresAt)).toBe(app.clock.now + 12 * HOUR);
  app.advance(12 * HOUR - 1);
  expect(await isSignedIn(app.as(session.token))).toBe(true);
  app.advance(1);
  expect(await isSignedIn(app.as(session.token))).toBe(false);
});

test('every kind of failure answers alike, and costs one hash', async () => {
  const [disabled, suspended] = [await tenant.addUser(), await tenant.addUser()];
  await move(tenant.admin, 'disableUser', disabled);
  await move(tenant.admin, 'suspendUser', suspended);
  const invited = await invite(app, user, 'invited@example.com');
  const attempts = [
    account(tenant, user, 'a wrong password'),
    account(tenant, user, ''),
    account(tenant, user, `${PASSWORD} `),
    account(tenant, user, PASSWORD.toUpperCase()),
    account(tenant, user, 'x'.repeat(100_000)),
    account(tenant, { email: 'unknown@example.com' }),
    account(tenant, { email: 'no address' }),
    account({ slug: 'unknown' }, user),
    account({ slug: '' }, user),
    account(await app.addTenant(), user),
    account(tenant, invited),
    account(tenant, disabled),
    account(tenant, suspended, 'a wrong password'),
  ];
  const hashes = () => argon2.hash.mock.calls.length + argon2.verify.mock.calls.length;
  const answers = new Set();
  for (const attempt of attempts) {
    const before = hashes();
    const { status, data, errors } = await app.anonymous.send(LOGIN, attempt);
    expect(errors[0].extensions).toEqual({
      code: 'UNAUTHENTICATED',
      sentence: { code: 'WRONG_SIGN_IN', parameters: {} },
    });
    expect(hashes() - before).toBe(1);
    answers.add(JSON.stringify({ status, data, errors }));
  }
  expect(answers.size).toBe(1);
});

test('only the correct password learns of a suspension', async () => {
  await move(tenant.admin, 'suspendUser', user);
  expect(await app.anonymous.error(LOGIN, account(tenant, user))).toMatchObject({
    code: 'UNAUTHENTICATED',
    reason: 'SUSPENDED',
  });
});

test('a suspension while the password is being checked wins', async () => {
  argon2.verify.mockImplementationOnce(async () => {
    await move(tenant.admin, 'suspendUser', user);
    return true;
  });
  expect(await outcomeOf(app.anonymous, LOGIN, account(tenant, user))).toBe('UNAUTHENTICATED');
});

test('one address in two tenants is two users', async () => {
  const other = await app.addTenant();
  for (const each of [tenant, other]) {
    expect((await app.anonymous.get(LOGIN, account(each, each.admin))).user.id).toBe(each.admin.id);
  }
});

test('logout ends this sign-in alone, even for the next field of the request', async () => {
  const second = app.as((await app.anonymous.get(LOGIN, account(tenant, user))).token);
  const { data, errors } = await user.send(
    'mutation { logout createCase(input: {name: "Late"}) { id } }',
  );
  expect(data).toEqual({ logout: true, createCase: null });
  expect(errors[0].extensions.code).toBe('UNAUTHENTICATED');
  expect([await isSignedIn(user), await isSignedIn(second)]).toEqual([false, true]);
});

test('a sign-in lends nothing to the next field of the request', async () => {
  const { data } = await app.anonymous.send(`mutation {
    login(tenant: "${tenant.slug}", email: "${user.email}", password: "${PASSWORD}") { user { id } }
    createCase(input: {name: "Borrowed"}) { id } }`);
  expect(data).toEqual({ login: { user: { id: user.id } }, createCase: null });
});

test('a header that is not exactly a working token gives 401', async () => {
  const { token: link } = await invite(app, user, 'invited@example.com');
  const [{ hash }] = await app.query('SELECT hash FROM credentials WHERE ownerId = ?', user.id);
  const wrong = [user.token.toUpperCase(), user.token.slice(0, -1), `${user.token} x`, hash, link];
  for (const authorization of [...wrong.map((text) => `Bearer ${text}`), 'Bearer', user.token]) {
    const answer = await app.anonymous.send('{ me { id } }', undefined, { authorization });
    expect([answer.status, answer.errors[0].extensions.code]).toEqual([401, 'UNAUTHENTICATED']);
    expect(answer.headers.get('www-authenticate')).toMatch(/^Bearer/);
  }
  const authorization = `bearer ${user.token}`;
  expect(await outcomeOf(app.anonymous, '{ me { id } }', undefined, { authorization })).toBe('OK');
});
