import { PASSWORD, startApp } from '../support/app';
import {
  ACCEPT,
  account,
  apiTokenOf,
  CHANGE_PASSWORD,
  HOUR,
  invite,
  isSignedIn,
  LOGIN,
  move,
  NEW_PASSWORD,
  outcomeOf,
  REQUEST_RESET,
  RESET,
  resetLinkOf,
  DAY,
} from './support';

let app, tenant, user;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => {
  tenant = await app.addTenant();
  user = await tenant.addUser();
});
afterAll(() => app.close());

const signIn = (password) => outcomeOf(app.anonymous, LOGIN, account(tenant, user, password));
const reset = (token) => outcomeOf(app.anonymous, RESET, { token });
const REFUSED = 'BAD_USER_INPUT';

test('a change ends the other sign-ins and the reset link, and keeps API tokens', async () => {
  const other = app.as((await app.anonymous.get(LOGIN, account(tenant, user))).token);
  const script = await apiTokenOf(app, user);
  const link = await resetLinkOf(app, tenant, user);
  await user.get(CHANGE_PASSWORD);
  expect(await Promise.all([user, script, other].map(isSignedIn))).toEqual([true, true, false]);
  expect(await reset(link)).toBe(REFUSED);
  expect([await signIn(PASSWORD), await signIn(NEW_PASSWORD)]).toEqual(['UNAUTHENTICATED', 'OK']);
});

test.each([
  [{ current: 'a wrong password' }, 'currentPassword'],
  [{ next: 'too short' }, 'newPassword'],
  [{ next: '😀'.repeat(11) }, 'newPassword'],
  [{ next: '😀'.repeat(257) }, 'newPassword'],
])('a bad change (%#) names its field and changes nothing', async (variables, field) => {
  expect(await user.error(CHANGE_PASSWORD, variables)).toMatchObject({ code: REFUSED, field });
  expect(await signIn(PASSWORD)).toBe('OK');
});

test('of two changes at once, one succeeds', async () => {
  const passwords = ['first sample password', 'second sample password'];
  const outcomes = await Promise.all(
    passwords.map((next) => outcomeOf(user, CHANGE_PASSWORD, { next })),
  );
  expect(outcomes.toSorted()).toEqual([REFUSED, 'OK']);
  expect(await signIn(passwords[outcomes.indexOf('OK')])).toBe('OK');
});

test('a reset works once, and ends every sign-in and API token', async () => {
  const script = await apiTokenOf(app, user);
  const link = await resetLinkOf(app, tenant, user);
  expect(await isSignedIn(user)).toBe(true);
  expect([await reset(link), await reset(link)]).toEqual(['OK', REFUSED]);
  expect(await Promise.all([user, script].map(isSignedIn))).toEqual([false, false]);
  expect([await signIn(PASSWORD), await signIn(NEW_PASSWORD)]).toEqual(['UNAUTHENTICATED', 'OK']);
});

test('a reset link works for one hour, until the next is asked for', async () => {
  const replaced = await resetLinkOf(app, tenant, user);
  const link = await resetLinkOf(app, tenant, user);
  const late = await resetLinkOf(app, tenant, tenant.admin);
  app.advance(HOUR - 1);
  expect([await reset(replaced), await reset(link)]).toEqual([REFUSED, 'OK']);
  app.advance(1);
  expect(await reset(late)).toBe(REFUSED);
});

test('a reset link is no invitation, and dies with a suspension', async () => {
  const token = await resetLinkOf(app, tenant, user);
  expect(await outcomeOf(app.anonymous, ACCEPT, { token })).toBe(REFUSED);
  await move(tenant.admin, 'suspendUser', user);
  expect(await reset(token)).toBe(REFUSED);
  await move(tenant.admin, 'resumeUser', user);
  expect(await reset(token)).toBe(REFUSED);
});

test('no credential of a disabled user comes back with them', async () => {
  const script = await apiTokenOf(app, user);
  const link = await resetLinkOf(app, tenant, user);
  await move(tenant.admin, 'disableUser', user);
  await move(tenant.admin, 'restoreUser', user);
  const [{ token }] = await app.mail();
  await app.anonymous.get(ACCEPT, { token, password: NEW_PASSWORD });
  expect(await Promise.all([user, script].map(isSignedIn))).toEqual([false, false]);
  expect([await reset(link), await signIn(PASSWORD)]).toEqual([REFUSED, 'UNAUTHENTICATED']);
});

test('asking for a reset answers alike for all, and mails only an active or invited user', async () => {
  const [suspended, disabled] = [await tenant.addUser(), await tenant.addUser()];
  await move(tenant.admin, 'suspendUser', suspended);
  await move(tenant.admin, 'disableUser', disabled);
  const invited = await invite(app, user, 'invited@example.com');
  const asked = [
    user,
    suspended,
    disabled,
    invited,
    { email: 'unknown@example.com' },
    { email: '' },
  ]
    .map((each) => account(tenant, each))
    .concat(account({ slug: 'unknown' }, user));
  for (const each of asked) expect(await app.anonymous.get(REQUEST_RESET, each)).toBe(true);
  expect((await app.mail()).map(({ to }) => to).sort()).toEqual([invited.email, user.email]);
});

test('an invitee who asks for a reset gets a new invitation, unless its sender is not active', async () => {
  const sender = await tenant.addUser();
  const invited = await invite(app, sender, 'invited@example.com');
  await move(tenant.admin, 'suspendUser', sender);
  await app.anonymous.get(REQUEST_RESET, account(tenant, invited));
  expect(await app.mail()).toEqual([]);

  await move(tenant.admin, 'resumeUser', sender);
  app.advance(200 * DAY);
  await app.runJobs();
  const token = await resetLinkOf(app, tenant, invited);
  expect(await outcomeOf(app.anonymous, ACCEPT, { token: invited.token })).toBe('BAD_USER_INPUT');
  expect(await outcomeOf(app.anonymous, ACCEPT, { token })).toBe('OK');
});
