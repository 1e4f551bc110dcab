import { deleteTenant, endScimToken, tenants } from '../../src/access';
import { recoverTenant } from '../../src/features/tenants/service';
import {
  ACCEPT,
  account,
  apiTokenOf,
  INVITE,
  isSignedIn,
  LOGIN,
  move,
  outcomeOf,
  promote,
  REQUEST_RESET,
  RESET,
  resetLinkOf,
} from '../credentials/support';
import { PATIENT } from '../faults/support';
import { PASSWORD, startApp } from '../support/app';
import { buildWorld } from '../support/world';
import {
  asOperator,
  directoryOf,
  eventsAbout,
  mailTo,
  scimClient,
  setSso,
  statusOf,
  vouchFor,
} from './support';

let app, tenant, admin, user, scim;
beforeAll(async () => (app = await startApp({ env: PATIENT })));
beforeEach(async () => {
  // The tests use the same addresses, so none may find another's mail.
  await app.mail();
  tenant = await app.addTenant();
  [admin, user, scim] = [tenant.admin, await tenant.addUser(), await directoryOf(app, tenant)];
});
afterAll(() => app.close());

const BY_DIRECTORY = { outcome: 'DONE', actorId: null, reason: 'By the directory (SCIM)' };
const tryTo = (mutation, { id }) =>
  outcomeOf(admin, `mutation { ${mutation}(id: "${id}") { id } }`);
const newAddress = (value) => ({ op: 'Replace', path: 'emails[type eq "work"].value', value });

test('a created user is invited, and their password is ignored', async () => {
  const made = await scim.create('guest@example.com', { password: PASSWORD, active: true });
  expect(await statusOf(app, made)).toBe('INVITED');
  expect(await outcomeOf(app.anonymous, LOGIN, account(tenant, made))).toBe('UNAUTHENTICATED');
  expect(await eventsAbout(app, made)).toMatchObject([
    { action: 'inviteUser', ...BY_DIRECTORY },
    {},
  ]);
  const [{ token }] = await mailTo(app, made);
  expect((await app.anonymous.get(ACCEPT, { token })).user.id).toBe(made.id);
});

test('active: false shuts a user out at once, and true gives back all but their sign-ins', async () => {
  const script = await apiTokenOf(app, user);
  for (let count = 0; count < 2; count++)
    expect(await scim.setActive(user, false)).toMatchObject({
      status: 200,
      body: { active: false },
    });
  expect([await isSignedIn(user), await isSignedIn(script)]).toEqual([false, false]);
  expect((await scim.find(`userName eq "${user.email}"`)).body.Resources).toMatchObject([
    { active: false },
  ]);
  expect((await scim.setActive(user, true)).body.active).toBe(true);
  expect([await isSignedIn(user), await isSignedIn(script)]).toEqual([false, true]);
  expect(await eventsAbout(app, user)).toEqual([
    { action: 'suspendUser', ...BY_DIRECTORY },
    { action: 'resumeUser', ...BY_DIRECTORY },
  ]);
});

test('in every order, the directory lifts only its own suspension, and a person any', async () => {
  const steps = {
    off: async (who, holds) => {
      holds.directory = (await scim.setActive(who, false)).status === 200;
    },
    on: async (who, holds) => {
      holds.directory = (await scim.setActive(who, true)).status !== 200;
    },
    suspend: async (who, holds) => {
      expect(await tryTo('suspendUser', who)).toBe(holds.person ? 'CONFLICT' : 'OK');
      holds.person = true;
    },
    resume: async (who, holds) => {
      const works = holds.person || holds.directory;
      expect(await tryTo('resumeUser', who)).toBe(works ? 'OK' : 'CONFLICT');
      Object.assign(holds, { person: false, directory: false });
    },
  };
  const starts = [
    [],
    ['off'],
    ['suspend'],
    ['off', 'suspend'],
    ['suspend', 'off'],
    ['off', 'resume'],
  ];
  for (const order of starts.flatMap((start) =>
    Object.keys(steps).map((step) => [...start, step, 'on']),
  )) {
    const [who, holds] = [await tenant.addUser(), { directory: false, person: false }];
    for (const step of order) {
      await steps[step](who, holds);
      const expected = holds.directory || holds.person ? 'SUSPENDED' : 'ACTIVE';
      expect([order, await statusOf(app, who)]).toEqual([order, expected]);
    }
    expect(holds.directory).toBe(false);
  }
});

test("a suspension that the operator lifted is no longer the directory's to lift", async () => {
  await scim.setActive(user, false);
  await asOperator(app, tenant, 'recoverTenant', (tx) =>
    recoverTenant(tx, tenant.id, { adminEmail: user.email }),
  );
  await move(admin, 'suspendUser', user);
  expect((await scim.setActive(user, true)).body.active).toBe(false);
});

test("once the token is revoked, a person may lift the directory's suspensions", async () => {
  const invited = await scim.create('guest@example.com', { active: false });
  await scim.setActive(user, false);
  await asOperator(app, tenant, 'revokeScimToken', (tx) => endScimToken(tx, tenant));
  for (const each of [user, invited]) await move(admin, 'resumeUser', each);
  expect([await statusOf(app, user), await statusOf(app, invited)]).toEqual(['ACTIVE', 'INVITED']);
});

describe('an invitee who is not active', () => {
  test('gets in by no route, and is only invited again afterwards', async () => {
    await setSso(app, tenant);
    const invited = await scim.create('guest@example.com');
    const [{ token }] = await mailTo(app, invited);
    await scim.setActive(invited, false);

    expect(await outcomeOf(app.anonymous, ACCEPT, { token })).toBe('BAD_USER_INPUT');
    expect(await vouchFor(app, tenant, invited)).toMatchObject({ refusal: 'SUSPENDED' });
    expect(await outcomeOf(user, INVITE, invited)).toBe('CONFLICT');
    expect(await tryTo('resumeUser', invited)).toBe('CONFLICT');
    await app.anonymous.get(REQUEST_RESET, account(tenant, invited));
    expect(await mailTo(app, invited)).toEqual([]);

    await scim.setActive(invited, true);
    expect(await statusOf(app, invited)).toBe('INVITED');
    expect(await outcomeOf(app.anonymous, ACCEPT, { token })).toBe('BAD_USER_INPUT');
    expect(await outcomeOf(app.anonymous, ACCEPT, (await mailTo(app, invited))[0])).toBe('OK');
  });

  test('gets no mail, and no role whose giver is gone when they join', async () => {
    const invited = await scim.create('guest@example.com', { active: 'False' });
    expect(await mailTo(app, invited)).toEqual([]);
    await promote(admin, user);
    await promote(user, invited);
    await scim.remove(user);
    await scim.setActive(invited, true);
    const { token } = await app.anonymous.get(ACCEPT, (await mailTo(app, invited))[0]);
    expect(await app.as(token).get('{ me { isGlobalAdmin } }')).toEqual({ isGlobalAdmin: false });
  });
});

test('DELETE disables and hands over, and creating them again brings back no right', async () => {
  const { tenant: own, admin: boss, lead, owner, pipeline } = await buildWorld(app);
  const directory = await directoryOf(app, own);
  await promote(boss, owner);
  await directory.setActive(owner, false);
  expect((await directory.remove(owner)).status).toBe(204);
  expect(await lead.get(`{ pipeline(id: "${pipeline.id}") { owner { id } } }`)).toEqual({
    owner: { id: lead.id },
  });
  for (const answer of [
    directory.read(owner),
    directory.remove(owner),
    directory.setActive(owner, true),
  ])
    expect((await answer).status).toBe(404);
  expect((await directory.find(`userName eq "${owner.email}"`)).body.totalResults).toBe(0);

  expect(await directory.create(owner.email)).toMatchObject({ id: owner.id, active: true });
  expect((await eventsAbout(app, owner)).slice(-2)).toEqual([
    { action: 'disableUser', ...BY_DIRECTORY },
    { action: 'restoreUser', ...BY_DIRECTORY },
  ]);
  const { token } = await app.anonymous.get(ACCEPT, (await mailTo(app, owner))[0]);
  expect(await app.as(token).get('{ me { isGlobalAdmin memberships { totalCount } } }')).toEqual({
    isGlobalAdmin: false,
    memberships: { totalCount: 0 },
  });
});

test('the directory does not restore whom a person disabled last', async () => {
  await scim.remove(user);
  await move(admin, 'restoreUser', user);
  await move(admin, 'disableUser', user);
  expect(await scim.send('POST', '/Users', { userName: user.email })).toMatchObject({
    status: 409,
    body: { detail: expect.stringContaining('An admin disabled') },
  });
  expect(await statusOf(app, user)).toBe('DISABLED');
});

test('a new address ends the links that went to the old one', async () => {
  const reset = await resetLinkOf(app, tenant, user);
  const invited = await scim.create('guest@example.com');
  const [invitation] = await mailTo(app, invited);
  await scim.patch(user, newAddress('moved@example.com'));
  expect((await scim.patch(invited, newAddress('New@Example.com'))).body.userName).toBe(
    invited.email,
  );

  expect(await outcomeOf(app.anonymous, RESET, { token: reset })).toBe('BAD_USER_INPUT');
  expect(await outcomeOf(app.anonymous, ACCEPT, invitation)).toBe('BAD_USER_INPUT');
  const [fresh] = await mailTo(app, { email: 'new@example.com' });
  expect(await outcomeOf(app.anonymous, ACCEPT, fresh)).toBe('OK');
  expect(await admin.get('{ users(search: "moved@") { nodes { id } } }')).toEqual({
    nodes: [{ id: user.id }],
  });
});

test('the last global admin stays, with a reason and a log line, and nothing else changes', async () => {
  const before = await app.dump();
  const refused = {
    status: 409,
    body: { detail: expect.stringContaining('last active global admin') },
  };
  expect(await scim.remove(admin)).toMatchObject(refused);
  expect(
    await scim.patch(admin, { op: 'replace', value: { displayName: 'New', active: false } }),
  ).toMatchObject(refused);
  expect(await app.dump()).toEqual(before);
  expect(JSON.parse(app.logs.findLast((line) => line.includes('"level":40')))).toMatchObject({
    ...{ tenantId: tenant.id, targetId: admin.id, ...refused.body },
  });
});

test('of requests at once, one ends one of two admins, and one makes a user', async () => {
  await promote(admin, user);
  const statuses = async (answers) =>
    (await Promise.all(answers)).map(({ status }) => status).sort();
  expect(await statuses([scim.setActive(admin, false), scim.setActive(user, false)])).toEqual([
    200, 409,
  ]);
  const create = (value) => scim.send('POST', '/Users', { userName: 'same', emails: [{ value }] });
  expect(await statuses([create('a@example.com'), create('b@example.com')])).toEqual([201, 409]);
});

describe('a SCIM token', () => {
  test('works nowhere else, and no other token works for SCIM', async () => {
    const headers = { authorization: `Bearer ${scim.token}` };
    expect(await isSignedIn(app.as(scim.token))).toBe(false);
    expect((await fetch(`${app.url}/exports/audit.csv`, { headers })).status).toBe(401);
    expect(await outcomeOf(app.anonymous, ACCEPT, { token: scim.token })).toBe('BAD_USER_INPUT');
    for (const token of [undefined, 'wrong', admin.token, (await apiTokenOf(app, admin)).token]) {
      for (const path of ['/Users', `/Users/${user.id}`, '/Schemas', '/Groups'])
        expect((await scimClient(app.url, token).send('GET', path)).status).toBe(401);
      const answer = await scimClient(app.url, token).remove(user);
      expect([answer.body.status, answer.headers.get('www-authenticate')]).toEqual([
        '401',
        'Bearer',
      ]);
    }
  });

  test("reaches no other tenant's users", async () => {
    const { id } = await scim.create('shared', {
      externalId: 'shared',
      emails: [{ value: 'a@example.com' }],
    });
    const other = await directoryOf(app, await app.addTenant());
    const before = await app.dump();
    const put = other.send('PUT', `/Users/${user.id}`, { userName: 'taken', active: false });
    for (const answer of [other.read(user), other.remove(user), other.setActive(user, false), put])
      expect((await answer).status).toBe(404);
    for (const filter of [
      'userName eq "shared"',
      'externalId eq "shared"',
      `id eq "${id}"`,
      'emails eq "a@example.com"',
    ])
      expect((await other.find(filter)).body.totalResults).toBe(0);
    expect((await other.send('GET', '/Users')).body.totalResults).toBe(1);
    expect(await app.dump()).toEqual(before);
    expect((await other.create('shared', { emails: [{ value: 'a@example.com' }] })).id).not.toBe(
      id,
    );
  });

  test('that ends while its request is under way changes nothing', async () => {
    const { database } = app.services;
    const spy = jest.spyOn(database, 'transaction').mockImplementation(async (work) => {
      spy.mockRestore();
      await directoryOf(app, tenant);
      return database.transaction(work);
    });
    expect((await scim.remove(user)).status).toBe(401);
    expect(await statusOf(app, user)).toBe('ACTIVE');
  });

  test('goes with its tenant, as does all that the directory and the provider left', async () => {
    await setSso(app, tenant);
    await vouchFor(app, tenant, user);
    await scim.create('guest@example.com', { active: false });
    await asOperator(app, tenant, 'deleteTenant', async (tx) =>
      deleteTenant(tx, await tx.get(tenants, tenant.id)),
    );
    expect((await scim.read(user)).status).toBe(401);
    const holding = Object.entries(await app.dump()).filter(([, rows]) =>
      JSON.stringify(rows).includes(tenant.id),
    );
    expect(holding.map(([table]) => table)).toEqual(['audit_events']);
  });
});
