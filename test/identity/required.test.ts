import { recoverTenant } from '../../src/features/tenants/service';
import {
  ACCEPT,
  account,
  apiTokenOf,
  CHANGE_PASSWORD,
  invite,
  INVITE,
  isSignedIn,
  LOGIN,
  outcomeOf,
  REQUEST_RESET,
  RESET,
  resetLinkOf,
} from '../credentials/support';
import { holdNextWrite, PATIENT } from '../faults/support';
import { startApp } from '../support/app';
import { asOperator, directoryOf, FINISH, mailTo, setSso, statusOf, vouchFor } from './support';

let app, tenant, user;
beforeAll(async () => (app = await startApp({ env: PATIENT })));
beforeEach(async () => {
  await app.mail();
  tenant = await app.addTenant();
  user = await tenant.addUser();
  await setSso(app, tenant);
});
afterAll(() => app.close());

const requireSso = () => setSso(app, tenant, { isRequired: 1 });
const signOn = async (person) =>
  app.as((await app.anonymous.get(FINISH, await vouchFor(app, tenant, person))).token);
const passwordsOf = () => app.query('SELECT hash FROM passwords WHERE tenantId = ?', tenant.id);

test('sign-ins with a password end, and the others, API tokens and other tenants go on', async () => {
  const [script, signedOn] = [await apiTokenOf(app, user), await signOn(user)];
  const neighbour = await app.addTenant();
  await requireSso();
  expect(await Promise.all([user, script, signedOn, neighbour.admin].map(isSignedIn))).toEqual([
    false,
    true,
    true,
    true,
  ]);
  expect(await outcomeOf(app.anonymous, LOGIN, account(neighbour, neighbour.admin))).toBe('OK');
});

test('login answers alike for any address and password, until the flag is left out', async () => {
  await requireSso();
  const refusal = await app.anonymous.error(LOGIN, account(tenant, user));
  expect(refusal).toMatchObject({ code: 'UNAUTHENTICATED', reason: 'SSO_REQUIRED' });
  for (const other of [
    account(tenant, user, 'wrong'),
    account(tenant, { email: 'no@example.com' }),
  ])
    expect(await app.anonymous.error(LOGIN, other)).toEqual(refusal);
  await setSso(app, tenant);
  expect(await outcomeOf(app.anonymous, LOGIN, account(tenant, user))).toBe('OK');
});

test('no link, change or recovery sets a password', async () => {
  const invited = await invite(app, user, 'guest@example.com');
  const token = await resetLinkOf(app, tenant, user);
  const before = await passwordsOf();
  await requireSso();
  const refused = { reason: 'SSO_REQUIRED' };
  expect(await app.anonymous.error(ACCEPT, { token: invited.token })).toMatchObject(refused);
  expect(await outcomeOf(app.anonymous, RESET, { token })).toBe('BAD_USER_INPUT');
  expect(await (await signOn(user)).error(CHANGE_PASSWORD)).toMatchObject(refused);
  await expect(
    asOperator(app, tenant, 'recoverTenant', (tx) =>
      recoverTenant(tx, tenant.id, { adminEmail: user.email, passwordHash: 'sample' }),
    ),
  ).rejects.toThrow('without --require');
  expect(await passwordsOf()).toEqual(before);
  expect(await isSignedIn(await signOn(invited))).toBe(true);
});

test('every mail that would hold a link points to single sign-on', async () => {
  await user.get(INVITE, { email: 'queued@example.com' });
  await requireSso();
  await app.anonymous.get(REQUEST_RESET, account(tenant, user));
  await (await directoryOf(app, tenant)).create('listed@example.com');
  await asOperator(app, tenant, 'recoverTenant', (tx) =>
    recoverTenant(tx, tenant.id, { adminEmail: 'rescuer@example.com' }),
  );
  const text = expect.stringContaining(`${app.url}/sso/start?tenant=${tenant.slug}\n`);
  expect(await app.mail()).toMatchObject(Array(4).fill({ text, token: undefined }));
  const rescuer = await signOn({ email: 'rescuer@example.com' });
  expect(await rescuer.get('{ me { isGlobalAdmin } }')).toEqual({ isGlobalAdmin: true });
});

describe('a request that is under way', () => {
  /** Requires single sign-on after the request's first checks, and ahead of its transaction. */
  function requireBeforeNextTransaction() {
    const { database } = app.services;
    const spy = jest.spyOn(database, 'transaction').mockImplementation(async (work) => {
      spy.mockRestore();
      await requireSso();
      return database.transaction(work);
    });
  }

  test('is refused if it has yet to be stored: login', async () => {
    requireBeforeNextTransaction();
    expect((await app.anonymous.error(LOGIN, account(tenant, user))).reason).toBe('SSO_REQUIRED');
  });

  test('is refused if it has yet to be stored: acceptInvitation', async () => {
    const invited = await user.get(INVITE, { email: 'guest@example.com' });
    const [{ token }] = await mailTo(app, invited);
    requireBeforeNextTransaction();
    expect((await app.anonymous.error(ACCEPT, { token })).reason).toBe('SSO_REQUIRED');
    expect(await statusOf(app, invited)).toBe('INVITED');
  });

  test('gives a sign-in that has ended if it was being stored', async () => {
    const { reached, release } = holdNextWrite(app);
    const session = app.anonymous.get(LOGIN.replace(/user \{.*?\}/, ''), account(tenant, user));
    await reached;
    const requiring = requireSso();
    release();
    await requiring;
    expect(await isSignedIn(app.as((await session).token))).toBe(false);
  });
});
