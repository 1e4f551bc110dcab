import { DAY } from '../../src/platform';
import { PASSWORD } from '../support/app';
import { grant } from '../support/world';
import { badInput, call, CONFLICT, forbidden, idsOf, refusal } from './support/calls';
import { rowsOfTenant } from './support/seed';
import { useApp } from './support/shared-app';

const app = useApp({ env: { SESSION_HOURS: '10000' } });

const UNAUTHENTICATED = { code: 'UNAUTHENTICATED' };
const statusOf = async (admin, { id }) => (await call(admin, 'user', { id }, 'status')).status;
const linkFor = async (email) => (await app.mail()).find(({ to }) => to === email)?.token;
const acceptance = (token) => ({ token, name: 'Sample Newcomer', password: PASSWORD });
const signIn = ({ slug }, { email }) => ({ tenant: slug, email, password: PASSWORD });

async function invite(inviter) {
  const email = `invited-${inviter.id}@example.com`;
  const { id } = await call(inviter, 'inviteUser', { email }, 'id');
  return { id, email, link: await linkFor(email) };
}

async function userIn(status, tenant) {
  if (status === 'INVITED') return invite(tenant.admin);
  const user = await tenant.addUser();
  const move = { SUSPENDED: 'suspendUser', DISABLED: 'disableUser' }[status];
  if (move) await call(tenant.admin, move, { id: user.id });
  return user;
}

describe('moves', () => {
  const MOVES = {
    INVITED: { inviteUser: 'INVITED', disableUser: 'DISABLED' },
    ACTIVE: { suspendUser: 'SUSPENDED', disableUser: 'DISABLED' },
    SUSPENDED: { resumeUser: 'ACTIVE', disableUser: 'DISABLED' },
    DISABLED: { restoreUser: 'INVITED' },
  };
  const ARGUMENTS = {
    inviteUser: ({ email }) => ({ email }),
    suspendUser: ({ id }) => ({ id }),
    resumeUser: ({ id }) => ({ id }),
    disableUser: ({ id }) => ({ id }),
    restoreUser: ({ id }) => ({ id, reason: 'Rehired' }),
  };
  const all = Object.entries(MOVES).flatMap(([from, moves]) =>
    Object.keys(ARGUMENTS).map((name) => [from, name, moves[name]]),
  );

  test.each(all.filter(([, , to]) => to))('%s, then %s, is %s', async (from, name, to) => {
    const tenant = await app.addTenant();
    const user = await userIn(from, tenant);
    const result = await call(tenant.admin, name, ARGUMENTS[name](user), 'id status');
    expect(result).toEqual({ id: user.id, status: to });
    expect(await statusOf(tenant.admin, user)).toBe(to);
  });

  test.each(all.filter(([, , to]) => !to))('%s, then %s, is a conflict', async (from, name) => {
    const tenant = await app.addTenant();
    const user = await userIn(from, tenant);
    const before = await rowsOfTenant(app, tenant);
    expect(await refusal(tenant.admin, name, ARGUMENTS[name](user))).toMatchObject(CONFLICT);
    expect(await rowsOfTenant(app, tenant)).toBe(before);
  });
});

describe('an invited user', () => {
  test('becomes active once, with the access given ahead of time', async () => {
    const { tenant, lead, outsider, workspace } = await app.world();
    const invited = await invite(outsider);
    await grant(lead, workspace, invited);
    expect(await refusal(app.anonymous, 'login', signIn(tenant, invited))).toMatchObject(
      UNAUTHENTICATED,
    );
    expect(await refusal(app.as(invited.link), 'me')).toMatchObject(UNAUTHENTICATED);

    const args = acceptance(invited.link);
    const session = await call(app.anonymous, 'acceptInvitation', args, 'token user { status }');

    expect(session.user.status).toBe('ACTIVE');
    expect(await call(app.as(session.token), 'pipelines', {}, 'totalCount')).toEqual({
      totalCount: 1,
    });
    expect(await refusal(app.anonymous, 'acceptInvitation', args)).toMatchObject(badInput('token'));
  });

  test.each([
    ['after seven days', () => app.advance(7 * DAY)],
    ['once invited again', ({ admin }, { email }) => call(admin, 'inviteUser', { email })],
    ['once disabled', ({ admin }, { id }) => call(admin, 'disableUser', { id })],
    [
      'while the inviter is suspended',
      ({ admin }, _, { id }) => call(admin, 'suspendUser', { id }),
    ],
    ['once the inviter is disabled', ({ admin }, _, { id }) => call(admin, 'disableUser', { id })],
  ])('cannot accept %s', async (_when, change) => {
    const tenant = await app.addTenant();
    const inviter = await tenant.addUser();
    const invited = await invite(inviter);
    await change(tenant, invited, inviter);
    expect(
      await refusal(app.anonymous, 'acceptInvitation', acceptance(invited.link)),
    ).toMatchObject(badInput('token'));
  });
});

test('a suspended user is shut out at once, and gets all back but their sign-ins', async () => {
  const { tenant, admin, owner, pipeline } = await app.world();
  const script = app.as((await call(owner, 'createApiToken', { name: 'CI' }, 'token')).token);

  await call(admin, 'suspendUser', { id: owner.id });
  expect(await refusal(owner, 'me')).toMatchObject(UNAUTHENTICATED);
  expect(await refusal(script, 'me')).toMatchObject(UNAUTHENTICATED);
  expect(await refusal(app.anonymous, 'login', signIn(tenant, owner))).toMatchObject({
    ...UNAUTHENTICATED,
    reason: 'SUSPENDED',
  });

  await call(admin, 'resumeUser', { id: owner.id });
  expect(await refusal(owner, 'me')).toMatchObject(UNAUTHENTICATED);
  expect(
    await call(script, 'me', {}, 'memberships { nodes { role } } ownedPipelines { nodes { id } }'),
  ).toEqual({
    memberships: { nodes: [{ role: 'MEMBER' }] },
    ownedPipelines: { nodes: [{ id: pipeline.id }] },
  });
});

test('a restored user comes back with no role, object or credential', async () => {
  const { tenant, admin, owner } = await app.world();
  const { id } = owner;
  const script = app.as((await call(owner, 'createApiToken', { name: 'CI' }, 'token')).token);
  await call(admin, 'assignGlobalAdmin', { userId: id });
  await call(admin, 'disableUser', { id });
  expect(await refusal(app.anonymous, 'login', signIn(tenant, owner))).toMatchObject(
    UNAUTHENTICATED,
  );
  expect(await refusal(admin, 'restoreUser', { id, reason: ' ' })).toMatchObject(
    badInput('reason'),
  );

  await call(admin, 'restoreUser', { id, reason: 'Rehired' });
  const lists = ['memberships', 'ownedCases', 'ownedPipelines', 'ownedNotificationReceivers'];
  const { user } = await call(
    app.anonymous,
    'acceptInvitation',
    { ...acceptance(await linkFor(owner.email)), password: 'another sample password' },
    `user { id isGlobalAdmin ${lists.map((list) => `${list} { totalCount }`).join(' ')} }`,
  );

  const empty = Object.fromEntries(lists.map((list) => [list, { totalCount: 0 }]));
  expect(user).toEqual({ id, isGlobalAdmin: false, ...empty });
  for (const old of [owner, script])
    expect(await refusal(old, 'me')).toMatchObject(UNAUTHENTICATED);
  expect(await refusal(app.anonymous, 'login', signIn(tenant, owner))).toMatchObject(
    UNAUTHENTICATED,
  );
});

test('`users` lists the active, and other states need User.list_all_status', async () => {
  const tenant = await app.addTenant();
  const { admin } = tenant;
  const [plain, suspended] = [await tenant.addUser(), await userIn('SUSPENDED', tenant)];
  const listed = async (person, args) =>
    idsOf((await call(person, 'users', args, 'nodes { id }')).nodes);
  const denied = forbidden('USER_LIST_ALL_STATUS');

  expect(await listed(plain, {})).toEqual([admin.id, plain.id]);
  expect(await listed(plain, { status: null })).toEqual([admin.id, plain.id]);
  expect(await listed(admin, { status: ['SUSPENDED'] })).toEqual([suspended.id]);
  expect(await refusal(plain, 'users', { status: ['ACTIVE', 'DISABLED'] })).toMatchObject(denied);
  expect(await refusal(plain, 'tenant', {}, 'users(status: INVITED) { totalCount }')).toMatchObject(
    denied,
  );
  for (const selection of ['status', 'memberships { totalCount }'])
    expect(await refusal(plain, 'user', { id: admin.id }, selection)).toMatchObject(denied);
  expect(await call(plain, 'me', {}, 'status')).toEqual({ status: 'ACTIVE' });
  expect(await call(plain, 'user', { id: suspended.id }, 'name')).toEqual({ name: suspended.name });
});

describe('the last active global admin', () => {
  const ROUTES = [
    ['suspendUser', 'id', 'USER_SUSPEND'],
    ['disableUser', 'id', 'USER_DISABLE'],
    ['removeGlobalAdmin', 'userId', 'USER_ASSIGN_GLOBAL_ADMIN'],
  ];

  test.each(ROUTES)('is not ended by %s until another is active', async (name, argument, row) => {
    const tenant = await app.addTenant();
    const { admin } = tenant;
    const [plain, suspended] = [await tenant.addUser(), await userIn('SUSPENDED', tenant)];
    for (const { id } of [suspended, await invite(admin)])
      await call(admin, 'assignGlobalAdmin', { userId: id });
    app.allowOnly({ [row]: ['OWNER', 'GLOBAL_ADMIN', 'NO_WORKSPACE_ROLE'] });
    const args = { [argument]: admin.id };

    for (const actor of [admin, plain])
      expect(await refusal(actor, name, args)).toMatchObject(CONFLICT);

    await call(admin, 'resumeUser', { id: suspended.id });
    expect(await call(admin, name, args, 'id')).toEqual({ id: admin.id });
  });
});
