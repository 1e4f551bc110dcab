import fastify from 'fastify';
import { getNamedType } from 'graphql';
import { startSession, users } from '../../src/access';
import { recoverTenant } from '../../src/features/tenants/service';
import { hashToken } from '../../src/platform';
import { call, refusal, ROOT_FIELDS } from '../access/support/calls';
import {
  asOperator,
  directoryOf,
  eventsAbout,
  FINISH,
  setSso,
  vouchFor,
} from '../identity/support';
import { inDays, makeAdmin, makeGlobalAdmin, tokenOf } from '../laws/support';
import { startServer, startTwin, until } from '../runs/support';
import { PASSWORD } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { follow } from '../support/streams';
import { createWorkspace } from '../support/world';
import { addFactor, codeAt, CONFIRM, REMOVE, START, STEP } from './factors';
import {
  ACCEPT,
  account,
  DAY,
  HOUR,
  INVITE,
  invite,
  isSignedIn,
  move,
  NEW_PASSWORD,
  outcomeOf,
  RESET,
  resetLinkOf,
  tally,
} from './support';

const LOGIN = `mutation ($tenant: String!, $email: String!, $password: String!, $code: String) {
  login(tenant: $tenant, email: $email, password: $password, code: $code) {
    token mustSetUpSecondFactor user { id hasSecondFactor } } }`;
const ME = '{ me { id } }';
const NOT_SET_UP = { code: 'SECOND_FACTOR_REQUIRED', reason: 'NOT_SET_UP' };

let app, twin, tenant, admin, user;
beforeAll(async () => {
  app = await startServer();
  twin = await startTwin(app);
});
beforeEach(async () => {
  tenant = await app.addTenant();
  [admin, user] = [tenant.admin, await tenant.addUser()];
});
afterAll(async () => {
  await twin.close();
  await app.close();
});

const signIn = (code = undefined, { server = app, password = PASSWORD, person = user } = {}) =>
  outcomeOf(server.anonymous, LOGIN, { ...account(tenant, person, password), code });
const subjectsFor = async ({ email }) =>
  (await app.mail()).filter(({ to }) => to === email).map(({ subject }) => subject);
const setRules = (person, input) =>
  outcomeOf(
    person,
    'mutation ($input: UpdateTenantInput!) { updateTenant(input: $input) { __typename } }',
    { input },
  );
const reset = (person, { id }) =>
  outcomeOf(person, `mutation { resetSecondFactor(userId: "${id}", reason: "Lost") { id } }`);

describe('a code', () => {
  test("is RFC 6238's, in the tests too", () => {
    expect(codeAt('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', 1_111_111_109_000)).toBe('081804');
  });

  test('is asked for once the factor is confirmed, and only after the right password', async () => {
    expect(await user.error(START, { password: NEW_PASSWORD })).toMatchObject({
      field: 'password',
    });
    expect(await outcomeOf(user, CONFIRM, { code: '123456' })).toBe('CONFLICT');
    const abandoned = await user.get(START);
    expect(await signIn()).toBe('OK');
    const factor = await addFactor(app, user);

    const uri = new URL(factor.uri);
    expect([uri.host, uri.searchParams.get('secret')]).toEqual(['totp', factor.secret]);
    expect(decodeURIComponent(uri.pathname)).toBe(`/Permatrix:${user.email} (${tenant.slug})`);
    expect(new Set(factor.recovery).size).toBe(10);
    for (const none of [undefined, null, '', ' '])
      expect(await signIn(none)).toBe('SECOND_FACTOR_REQUIRED');
    const wrongly = (person, code) =>
      app.anonymous.error(LOGIN, { ...account(tenant, person, NEW_PASSWORD), code });
    const code = factor.next();
    expect(await wrongly(user, code)).toEqual(await wrongly(admin, undefined));
    expect(await signIn(codeAt(abandoned.secret, app.clock.now))).toBe('UNAUTHENTICATED');
    const wide = code.replace(/\d/g, (digit) => String.fromCharCode(0xff10 + Number(digit)));
    expect(await signIn(` ${wide.slice(0, 3)} ${wide.slice(3)}\n`)).toBe('OK');
    expect(await outcomeOf(user, START)).toBe('CONFLICT');
  });

  test('works once, one step early or late, and not after a later one', async () => {
    const factor = await addFactor(app, user);
    expect(await signIn(factor.code())).toBe('UNAUTHENTICATED');
    app.advance(10 * STEP);
    const outcomes = [];
    for (const steps of [-2, 2, -1, -1, 1, 0]) outcomes.push(await signIn(factor.code(steps)));
    expect(outcomes.map((outcome) => outcome === 'OK')).toEqual([0, 0, 1, 0, 1, 0].map(Boolean));
  });

  test('passes on one of two servers at once, and so does a recovery code', async () => {
    const factor = await addFactor(app, user);
    for (const code of [factor.next(), factor.recovery[0].toUpperCase()]) {
      const outcomes = [app, twin, app, twin].map((server) => signIn(code, { server }));
      expect(tally(await Promise.all(outcomes))).toEqual({ OK: 1, UNAUTHENTICATED: 3 });
    }
    const other = await addFactor(app, admin);
    expect(await signIn(other.recovery[0])).toBe('UNAUTHENTICATED');
    expect((await subjectsFor(user)).sort()).toEqual([
      'A second factor was added to your account',
      'One of your recovery codes was used',
    ]);
  });

  test('can be wrong ten times an hour, whatever succeeds in between', async () => {
    const factor = await addFactor(app, user);
    expect(await user.error(REMOVE, { code: 'wrong' })).toMatchObject({ field: 'code' });
    expect(await signIn(factor.next())).toBe('OK');
    await app.mail();
    await app.anonymous.get(RESET, {
      token: await resetLinkOf(app, tenant, user),
      password: PASSWORD,
    });
    const guesses = Array.from({ length: 11 }, (_, n) =>
      signIn(factor.code(5), { server: n % 2 ? app : twin }),
    );
    expect(tally(await Promise.all(guesses))).toEqual({ UNAUTHENTICATED: 9, RATE_LIMITED: 2 });
    expect(await signIn(factor.next())).toBe('RATE_LIMITED');
    expect(await signIn(factor.code(), { password: NEW_PASSWORD })).toBe('UNAUTHENTICATED');
    const events = await eventsAbout(app, user);
    expect(events.filter(({ reason }) => reason === 'Wrong code')).toHaveLength(10);
    app.advance(HOUR);
    expect(await signIn(factor.code())).toBe('OK');
  });
});

describe('no way to a sign-in gets around the factor:', () => {
  const workingSignIns = async () =>
    (
      await call(admin, 'credentials', { userId: user.id, kind: 'SIGN_IN' }, 'nodes { name }')
    ).nodes.map(({ name }) => name);

  test('of the schema', async () => {
    const older = app.as((await app.anonymous.get(LOGIN, account(tenant, user))).token);
    const earlyLink = await resetLinkOf(app, tenant, user);
    const { token: script } = await tokenOf(app, user);
    const factor = await addFactor(app, user);
    const signedIn = [older, user, app.as(script)].map(isSignedIn);
    expect(await Promise.all(signedIn)).toEqual([false, true, true]);
    const others = [earlyLink, script, user.token, factor.recovery[0]];
    await user.get('mutation { logout }');
    await app.mail();

    const ways = {
      login: async () => expect(await signIn()).toBe('SECOND_FACTOR_REQUIRED'),
      async acceptInvitation() {
        expect(await outcomeOf(admin, INVITE, { email: user.email })).toBe('CONFLICT');
        for (const token of others)
          expect(await outcomeOf(app.anonymous, ACCEPT, { token })).toBe('BAD_USER_INPUT');
      },
      async finishSingleSignOn() {
        for (const code of others)
          expect(await outcomeOf(app.anonymous, FINISH, { code })).toBe('UNAUTHENTICATED');
      },
      mailedLink: () => call(app.anonymous, 'mailedLink', { token: earlyLink }),
      resetPassword: () => app.anonymous.get(RESET, { token: earlyLink, password: PASSWORD }),
      async requestPasswordReset() {
        const token = await resetLinkOf(app, tenant, user);
        await app.anonymous.get(RESET, { token, password: PASSWORD });
      },
      effects: () => app.anonymous.send('mutation { effects { kind } }'),
      sendsMail: () => call(app.anonymous, 'sendsMail'),
    };
    const mayGiveOne = ({ type, astNode }) =>
      getNamedType(type).name === 'Session' ||
      astNode.directives.some(({ name }) => name.value === 'public');
    const found = Object.values(ROOT_FIELDS).filter(mayGiveOne);
    expect(found.map(({ name }) => name).sort()).toEqual(Object.keys(ways).sort());
    for (const [name, attempt] of Object.entries(ways)) {
      await attempt();
      expect([name, await signIn(), await workingSignIns()]).toEqual([
        name,
        'SECOND_FACTOR_REQUIRED',
        [],
      ]);
    }
    expect(await signIn(factor.next())).toBe('OK');
  });

  test("of the routes, but for single sign-on, where the factor is the provider's", async () => {
    await addFactor(app, user);
    await user.get('mutation { logout }');
    const routes = [];
    const probe = fastify().addHook('onRoute', ({ method, url }) => {
      routes.push(...[method].flat().map((each) => ({ method: each, url })));
    });
    for (const feature of app.services.catalog.features)
      probe.register(async (scope) => feature.routes?.(scope, app.services));
    await probe.ready();
    expect(routes).toContainEqual({ method: 'GET', url: '/sso/callback' });
    const given = account(tenant, user);
    for (const { method, url } of routes) {
      const path = url.replace(/:\w+|\*/g, user.id);
      const response = await fetch(`${app.url}${path}?${new URLSearchParams(given)}`, {
        method,
        redirect: 'manual',
        headers: {
          authorization: `Basic ${btoa(`${user.email}:${PASSWORD}`)}`,
          'content-type': 'application/json',
        },
        body: /GET|HEAD/.test(method) ? undefined : JSON.stringify(given),
      });
      expect(JSON.stringify([...response.headers]) + (await response.text())).not.toContain('pmx_');
    }

    await app.mail();
    const directory = await directoryOf(app, tenant);
    const moved = { email: 'moved@example.com' };
    await directory.patch(user, { op: 'replace', path: 'emails', value: [{ value: moved.email }] });
    for (const isActive of [false, true]) await directory.setActive(user, isActive);
    const token = await resetLinkOf(app, tenant, moved);
    await app.anonymous.get(RESET, { token, password: PASSWORD });
    expect(await signIn(undefined, { person: moved })).toBe('SECOND_FACTOR_REQUIRED');
    expect(await workingSignIns()).toEqual([]);

    await setSso(app, tenant);
    await app.anonymous.get(FINISH, { code: (await vouchFor(app, tenant, moved)).code });
    expect(await workingSignIns()).toEqual(['single sign-on']);
  });

  test('of code that is yet to be written', async () => {
    const stale = await app.transact(tenant.id, (tx) => tx.get(users, user.id));
    await addFactor(app, user);
    await expect(app.transact(tenant.id, (tx) => startSession(tx, stale))).rejects.toMatchObject({
      code: 'SECOND_FACTOR_REQUIRED',
    });
  });
});

describe('a factor goes', () => {
  test('with its password and a code, and its recovery codes with it', async () => {
    const first = await addFactor(app, user);
    const code = first.next();
    const wrongly = { code, password: NEW_PASSWORD };
    expect(await user.error(REMOVE, wrongly)).toMatchObject({ field: 'password' });
    expect(await user.get(REMOVE, { code })).toBe(true);
    expect(await signIn()).toBe('OK');
    expect(await subjectsFor(user)).toContain('Your second factor was removed');
    await addFactor(app, user);
    expect(await signIn(first.recovery[0])).toBe('UNAUTHENTICATED');
  });

  test("by another's reset, which no token can ask for, and nobody for themself", async () => {
    const { next } = await addFactor(app, user);
    await addFactor(app, admin);
    const script = await tokenOf(app, user);
    for (const operation of [START, CONFIRM, REMOVE])
      expect(await outcomeOf(script, operation, { code: next() })).toBe('FORBIDDEN');
    expect(await reset(await tokenOf(app, admin), user)).toBe('FORBIDDEN');
    expect(await reset(user, admin)).toBe('FORBIDDEN');
    await giveMatrix(app, tenant, { USER_DISABLE: ['OWNER', 'GLOBAL_ADMIN'] });
    expect(await reset(user, user)).toBe('CONFLICT');
    expect(await refusal(user, 'user', { id: admin.id }, 'hasSecondFactor')).toMatchObject({
      permission: 'USER_LIST_ALL_STATUS',
    });

    expect([await reset(admin, user), await reset(admin, user)]).toEqual(['OK', 'CONFLICT']);
    expect(await user.get('{ me { hasSecondFactor } }')).toEqual({ hasSecondFactor: false });
    expect(await subjectsFor(user)).toContain('Your second factor was reset');
    expect(await eventsAbout(app, user)).toContainEqual({
      ...{ action: 'resetSecondFactor', outcome: 'DONE', actorId: admin.id, reason: 'Lost' },
    });
  });

  test('by `tenant recover`, and with all else of a disabled user', async () => {
    await addFactor(app, admin);
    await asOperator(app, tenant, 'recoverTenant', (tx) =>
      recoverTenant(tx, tenant.id, { adminEmail: admin.email }),
    );
    expect(await signIn(undefined, { person: admin })).toBe('OK');
    expect(await subjectsFor(admin)).toContain('Your second factor was reset');

    await addFactor(app, user);
    for (const step of ['suspendUser', 'resumeUser']) await move(admin, step, user);
    expect(await signIn()).toBe('SECOND_FACTOR_REQUIRED');
    for (const step of ['disableUser', 'restoreUser']) await move(admin, step, user);
    const { token } = (await app.mail()).find((mail) => mail.token && mail.to === user.email);
    await app.anonymous.get(ACCEPT, { token });
    for (const table of ['second_factors', 'recovery_codes'])
      expect(await app.query(`SELECT * FROM ${table} WHERE userId = ?`, user.id)).toEqual([]);
  });
});

describe('where the tenant requires one', () => {
  test('a password sign-in without one, an older one too, can only set it up', async () => {
    const script = await tokenOf(app, user);
    const stream = await follow(twin.url, user.token, 'subscription { accessChanged { id } }');
    await setSso(app, tenant);
    const { code } = await vouchFor(app, tenant, user);
    const signedOn = app.as((await app.anonymous.get(FINISH, { code })).token);
    expect(await setRules(admin, { secondFactor: 'EVERYONE' })).toBe('CONFLICT');
    await addFactor(app, admin);
    expect(await setRules(admin, { secondFactor: 'EVERYONE' })).toBe('OK');

    await until(() => stream.ended);
    expect(await user.error(ME)).toMatchObject(NOT_SET_UP);
    const again = await follow(twin.url, user.token, 'subscription { accessChanged { id } }');
    await until(() => again.ended);
    expect(JSON.stringify(again.results)).toContain('NOT_SET_UP');
    for (const { name } of app.services.catalog.features.flatMap((each) => each.downloads ?? [])) {
      const headers = { authorization: `Bearer ${user.token}` };
      const response = await fetch(`${app.url}/exports/${name}`, { headers });
      expect([response.status, await response.text()]).toEqual([
        403,
        expect.stringContaining('NOT_SET_UP'),
      ]);
    }
    const { data } = await user.send(`mutation {
      startSecondFactor(password: "${PASSWORD}") { __typename }
      createApiToken(name: "Sample") { token } }`);
    expect(data).toEqual({ startSecondFactor: expect.anything(), createApiToken: null });
    expect(
      await user.error('mutation @dryRun { createApiToken(name: "Sample") { token } }'),
    ).toMatchObject(NOT_SET_UP);
    for (const other of [script, signedOn]) expect(await outcomeOf(other, ME)).toBe('OK');

    const session = await app.anonymous.get(LOGIN, account(tenant, user));
    expect(session).toMatchObject({ mustSetUpSecondFactor: true, user: { id: user.id } });
    const nested = LOGIN.replace('hasSecondFactor', 'tenant { name }');
    expect(await app.anonymous.error(nested, account(tenant, user))).toMatchObject(NOT_SET_UP);
    await app.as(session.token).get('mutation { logout }');
    const { token } = await invite(app, admin, 'new@example.com');
    const joined = await app.anonymous.get(ACCEPT, { token });
    expect(await app.as(joined.token).error(ME)).toMatchObject(NOT_SET_UP);

    const { next } = await addFactor(app, user);
    expect(await outcomeOf(twin.as(user.token), ME)).toBe('OK');
    await user.get(REMOVE, { code: next() });
    expect(await user.error(ME)).toMatchObject(NOT_SET_UP);
  });

  test('ADMINS are those whom the review names, for as long as they are one', async () => {
    const [global, lead, owner] = [
      await tenant.addUser(),
      await tenant.addUser(),
      await tenant.addUser(),
    ];
    await addFactor(app, admin);
    const workspace = await createWorkspace(admin, { key: 'ONE' });
    await makeAdmin(admin, workspace, lead, inDays(app, 1));
    await makeGlobalAdmin(admin, global, inDays(app, 1));
    await setRules(admin, { secondFactor: 'ADMINS', ownerId: owner.id });
    async function expectOnly(...people) {
      const everyone = [admin, user, global, lead, owner];
      const outcomes = await Promise.all(everyone.map((person) => outcomeOf(person, ME)));
      expect(everyone.filter((_person, n) => outcomes[n] !== 'OK')).toEqual(people);
      const finding = 'ADMIN_WITHOUT_SECOND_FACTOR';
      const { nodes } = await call(admin, 'accessReview', { finding }, 'nodes { user { id } }');
      expect(nodes).toEqual(people.map(({ id }) => ({ user: { id } })));
    }
    await expectOnly(global, lead, owner);
    app.advance(DAY);
    await expectOnly(owner);
  });

  test('a looser rule needs a sign-in and a lasting right, and a stricter one neither', async () => {
    await makeGlobalAdmin(admin, user, inDays(app, 1));
    for (const person of [admin, user]) await addFactor(app, person);
    const script = await tokenOf(app, admin);
    expect(await setRules(user, { secondFactor: 'ADMINS', maxTokenDays: 60 })).toBe('OK');
    expect(await setRules(script, { secondFactor: 'EVERYONE', maxTokenDays: 30 })).toBe('OK');
    for (const looser of [
      { secondFactor: 'ADMINS' },
      { maxTokenDays: 31 },
      { maxTokenDays: null },
    ]) {
      const outcomes = [];
      for (const person of [user, script, admin]) outcomes.push(await setRules(person, looser));
      expect(outcomes).toEqual(['CONFLICT', 'FORBIDDEN', 'OK']);
    }
    for (const bad of [{ secondFactor: null }, { maxTokenDays: 0 }])
      expect(await setRules(admin, bad)).toBe('BAD_USER_INPUT');
    const state = '{ secondFactor maxTokenDays }';
    const filter = { action: 'updateTenant', actorId: user.id };
    expect(
      await call(admin, 'auditEvents', filter, `nodes { before ${state} after ${state} }`),
    ).toEqual({
      nodes: [
        {
          before: { secondFactor: 'OPTIONAL', maxTokenDays: null },
          after: { secondFactor: 'ADMINS', maxTokenDays: 60 },
        },
      ],
    });
  });
});

describe('sign-ins and tokens', () => {
  const FIELDS = 'nodes { id kind name clientAddress isCurrent lastUsedAt }';
  const listFor = async (person, args = {}) =>
    (await call(person, 'credentials', args, FIELDS)).nodes;
  const revoke = (person, { id }) =>
    outcomeOf(person, `mutation { revokeCredential(id: "${id}") }`);
  const revokeAll = ({ id }) => `mutation { revokeCredentials(userId: "${id}") }`;

  test('are listed while they work, for their user and for those who oversee', async () => {
    await signIn();
    await tokenOf(app, user, { expiresAt: inDays(app, 1) });
    const script = await tokenOf(app, user);
    await resetLinkOf(app, tenant, user);
    app.advance(DAY);
    expect(await listFor(user)).toMatchObject([
      { id: script.id, kind: 'API_TOKEN', name: 'Sample', clientAddress: null, lastUsedAt: null },
      { kind: 'SIGN_IN', name: 'password', clientAddress: '127.0.0.1', isCurrent: false },
      { kind: 'SIGN_IN', clientAddress: '127.0.0.1', isCurrent: true },
    ]);
    app.advance(90 * DAY);
    expect(await listFor(admin, { userId: user.id, onlyDormant: true })).toMatchObject([
      { id: script.id },
    ]);
    expect(await listFor(script, { userId: user.id, onlyDormant: true })).toEqual([]);
    expect(await refusal(user, 'credentials', { userId: admin.id })).toMatchObject({
      permission: 'USER_LIST_ALL_STATUS',
    });
  });

  test('end at once on every server, with their streams', async () => {
    const stream = await follow(twin.url, user.token, 'subscription { accessChanged { id } }');
    const [[theirs], [admins]] = [await listFor(user), await listFor(admin)];
    expect(await refusal(user, 'revokeCredential', { id: admins.id })).toMatchObject({
      permission: 'USER_SUSPEND',
    });
    expect(await outcomeOf(user, revokeAll(admin))).toBe('FORBIDDEN');
    expect(await revoke((await app.addTenant()).admin, theirs)).toBe('NOT_FOUND');
    expect(await revoke(admin, theirs)).toBe('OK');
    expect(await isSignedIn(twin.as(user.token))).toBe(false);
    await until(() => stream.ended);
  });

  test("one's own end without a permission, but not by a limited token", async () => {
    await giveMatrix(app, tenant, { USER_SUSPEND: [], USER_LIST: [], USER_READ: [] });
    const limited = await tokenOf(app, user, { permissions: ['USER_SUSPEND', 'USER_LIST'] });
    const [script, spare] = [await tokenOf(app, user), await tokenOf(app, user)];
    expect(await outcomeOf(limited, '{ credentials { totalCount } }')).toBe('FORBIDDEN');
    expect(await outcomeOf(limited, revokeAll(user))).toBe('FORBIDDEN');
    expect([await revoke(limited, spare), await revoke(user, spare)]).toEqual(['FORBIDDEN', 'OK']);
    await setSso(app, tenant);
    const { code } = await vouchFor(app, tenant, user);
    expect(await script.get(revokeAll(user))).toBe(2);
    expect(await listFor(script, { userId: user.id })).toMatchObject([{ id: script.id }]);
    expect(await outcomeOf(app.anonymous, FINISH, { code })).toBe('UNAUTHENTICATED');
    expect(await isSignedIn(admin)).toBe(true);
  });

  test("a new token keeps to the tenant's limit, and its holder is told once, a week ahead", async () => {
    const older = await tokenOf(app, user);
    await setRules(admin, { maxTokenDays: 30 });
    const tooLong = { name: 'Sample', expiresAt: inDays(app, 31) };
    expect(await refusal(user, 'createApiToken', tooLong)).toMatchObject({ field: 'expiresAt' });
    const { token } = await tokenOf(app, user);
    await revoke(user, await tokenOf(app, user));
    await tokenOf(app, user, { expiresAt: inDays(app, 7) });
    const end = await app.query(
      'SELECT expiresAt FROM credentials WHERE hash = ?',
      hashToken(token),
    );
    expect(end).toEqual([{ expiresAt: app.clock.now + 30 * DAY }]);

    expect(await subjectsFor(user)).toEqual([]);
    app.advance(23 * DAY - 1);
    expect(await subjectsFor(user)).toEqual([]);
    app.advance(1);
    await Promise.all([app.runJobs(), twin.runJobs()]);
    expect(await subjectsFor(user)).toEqual(['One of your API tokens expires soon']);
    app.advance(7 * DAY);
    expect([await isSignedIn(app.as(token)), await isSignedIn(older)]).toEqual([false, true]);
  });
});
