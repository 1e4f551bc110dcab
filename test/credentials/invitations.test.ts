import { startApp } from '../support/app';
import { createWorkspace, grant } from '../support/world';
import { ACCEPT, account, DAY, INVITE, invite, LOGIN, move, outcomeOf, RESET } from './support';

let app, tenant, inviter, invited;
beforeAll(async () => (app = await startApp({ env: { SESSION_HOURS: '1000' } })));
beforeEach(async () => {
  tenant = await app.addTenant();
  inviter = await tenant.addUser();
  invited = await invite(app, inviter, 'invited@example.com');
});
afterAll(() => app.close());

const accept = (token = invited.token) => outcomeOf(app.anonymous, ACCEPT, { token });
const REFUSED = 'BAD_USER_INPUT';

test('accepting activates and signs in, with the access that was given ahead', async () => {
  const workspace = await createWorkspace(tenant.admin, { key: 'AAA' });
  await grant(tenant.admin, workspace, invited);
  const { token, user } = await app.anonymous.get(ACCEPT, { token: invited.token });
  expect(user).toEqual({ id: invited.id, name: 'Sample Invitee', status: 'ACTIVE' });
  expect(await app.as(token).get('{ workspaces { totalCount } }')).toEqual({ totalCount: 1 });
  expect(await outcomeOf(app.anonymous, LOGIN, account(tenant, invited))).toBe('OK');
});

test('a link works once', async () => {
  expect([await accept(), await accept()]).toEqual(['OK', REFUSED]);
});

test('the mail and `mailedLink` name the tenant and the inviter, while the link works', async () => {
  const query =
    'query ($token: String!) { mailedLink(token: $token) { tenantName tenantSlug inviterName } }';
  const { name } = await inviter.get('{ me { name } }');
  const { name: tenantName } = await inviter.get('{ tenant { name } }');
  await inviter.get(INVITE, { email: invited.email });
  const [{ text, token }] = await app.mail();
  expect(text).toContain(`${name} has invited you to join ${tenantName} `);
  expect(await app.anonymous.get(query, { token })).toEqual({
    tenantName,
    tenantSlug: tenant.slug,
    inviterName: name,
  });
  expect(await accept(token)).toBe('OK');
  for (const ended of [token, invited.token, inviter.token])
    expect(await outcomeOf(app.anonymous, query, { token: ended })).toBe(REFUSED);
});

test('a link works for seven days', async () => {
  const second = await invite(app, inviter, 'second@example.com');
  app.advance(7 * DAY - 1);
  expect(await accept()).toBe('OK');
  app.advance(1);
  expect(await accept(second.token)).toBe(REFUSED);
});

test('inviting again ends the old link', async () => {
  const again = await invite(app, tenant.admin, invited.email);
  expect(again.id).toBe(invited.id);
  expect([await accept(), await accept(again.token)]).toEqual([REFUSED, 'OK']);
});

test('a link works only while its sender is active', async () => {
  await move(tenant.admin, 'suspendUser', inviter);
  expect(await accept()).toBe(REFUSED);
  await move(tenant.admin, 'resumeUser', inviter);
  expect(await accept()).toBe('OK');
});

test('a link stays dead when its disabled sender comes back', async () => {
  await move(tenant.admin, 'disableUser', inviter);
  await move(tenant.admin, 'restoreUser', inviter);
  const [mail] = await app.mail();
  expect([await accept(mail.token), await accept()]).toEqual(['OK', REFUSED]);
});

test('a link dies when its user is disabled, and restoring them sends another', async () => {
  await move(tenant.admin, 'disableUser', invited);
  expect(await accept()).toBe(REFUSED);
  await move(tenant.admin, 'restoreUser', invited);
  const [mail] = await app.mail();
  expect([await accept(), await accept(mail.token)]).toEqual([REFUSED, 'OK']);
});

test.each(['suspendUser', 'disableUser'])('no invitation undoes %s', async (mutation) => {
  await accept();
  await move(tenant.admin, mutation, invited);
  expect(await outcomeOf(inviter, INVITE, { email: invited.email })).toBe('CONFLICT');
  expect(await accept()).toBe(REFUSED);
  expect(await app.mail()).toEqual([]);
});

test('a bad password or name is named, and leaves the link working', async () => {
  const { token } = invited;
  for (const bad of [{ password: 'x'.repeat(11) }, { password: 'x'.repeat(257) }, { name: ' ' }]) {
    expect(await app.anonymous.error(ACCEPT, { token, ...bad })).toMatchObject({
      code: 'BAD_USER_INPUT',
      field: Object.keys(bad)[0],
    });
  }
  expect(await accept(` ${token}\n`)).toBe('OK');
});

test('no other kind of token stands in for a link', async () => {
  expect(await outcomeOf(app.anonymous, RESET, { token: invited.token })).toBe(REFUSED);
  for (const token of [inviter.token, invited.token.toUpperCase(), '']) {
    expect(await accept(token)).toBe(REFUSED);
  }
});
