import {
  DAY,
  invite,
  isSignedIn,
  MINUTE,
  move,
  outcomeOf,
  promote,
  tally,
} from '../credentials/support';
import { startApp, uniqueWord } from '../support/app';
import { permatrix } from '../support/processes';
import { expectOneLine } from '../cli/support';
import { CLIENT_ID, CLIENT_SECRET, startProvider } from './provider';
import {
  directoryOf,
  eventsAbout,
  FINISH,
  newBrowser,
  scimClient,
  setSso,
  statusOf,
} from './support';

const FRONTEND = 'https://app.example.com';
const DISCOVERY = '/.well-known/openid-configuration';

let app, provider, tenant, user;
beforeAll(async () => {
  const env = { CORS_ORIGINS: FRONTEND, LOG_LEVEL: 'debug' };
  app = await startApp({ env });
  provider = await startProvider();
  await provider.register(app.url);
});
beforeEach(async () => {
  tenant = await app.addTenant();
  user = await tenant.addUser();
  await configure();
  await provider.tell({ faults: {}, onlyMethod: null });
});
afterAll(() => Promise.all([app.close(), provider.stop()]));

const configure = (terms = {}, of = tenant) =>
  setSso(app, of, { issuer: provider.issuer, ...terms });
const startUrl = (query = {}, server = app) =>
  `${server.url}/sso/start?${new URLSearchParams({ tenant: tenant.slug, ...query })}`;

/** A new account at the provider. Gives its subject. */
async function accountOf({ email }, claims = { email_verified: true }, subject = uniqueWord()) {
  await provider.tell({ accounts: { [subject]: { email, ...claims } } });
  return subject;
}

async function untilCallback(subject, query = {}, browser = newBrowser()) {
  const { location } = await browser.visit(startUrl(query));
  return { browser, callback: await browser.atProvider(location, subject) };
}

async function signOn(subject, query = {}) {
  const { browser, callback } = await untilCallback(subject, query);
  return browser.land(callback);
}

const sessionOf = async (subject) => app.anonymous.get(FINISH, await signOn(subject));
const lastWarning = () => JSON.parse(app.logs.findLast((line) => line.includes('"level":40')));

describe('the flow', () => {
  test('uses PKCE, state, a nonce and a cookie, and stores nothing at its start', async () => {
    const before = await app.dump();
    const { status, location, headers } = await newBrowser().visit(
      startUrl({ tenant: ` ${tenant.slug.toUpperCase()} ` }),
    );
    const random = expect.stringMatching(/^[\w-]{32,}$/);
    expect(status).toBe(302);
    expect(Object.fromEntries(location.searchParams)).toMatchObject({
      ...{ response_type: 'code', code_challenge_method: 'S256' },
      ...{ code_challenge: random, state: random, nonce: random },
    });
    expect(headers.get('set-cookie')).toMatch(/; Path=\/sso; HttpOnly; Max-Age=600; SameSite=Lax$/);
    expect(headers.get('location')).toMatch(/#$/);
    expect(await app.dump()).toEqual(before);
  });

  test('signs in, is audited, and leaves no secret in the log or the audit log', async () => {
    const state = 'a&b=c #示例';
    const returnTo = `${FRONTEND}/back?to=1#old`;
    const { browser, callback } = await untilCallback(await accountOf(user), { returnTo, state });
    const landing = await browser.land(callback);
    expect(landing).toEqual({ at: `${FRONTEND}/back?to=1`, code: expect.any(String), state });
    const tables = JSON.stringify(await app.dump());
    const session = await app.anonymous.get(FINISH, landing);

    expect(await app.as(session.token).get('{ me { id } }')).toEqual({ id: user.id });
    expect(await eventsAbout(app, user)).toMatchObject([
      { action: 'linkIdentity', outcome: 'DONE', actorId: user.id },
      { action: 'finishSingleSignOn', outcome: 'DONE', actorId: user.id },
    ]);
    expect(tables).not.toContain(landing.code);
    const readable = app.logs.join('') + JSON.stringify((await app.dump()).audit_events);
    for (const secret of [CLIENT_SECRET, landing.code, callback.searchParams.get('code')])
      expect(readable).not.toContain(secret);
  });

  test('may end at another server, with the claims in the ID token and a new key', async () => {
    const other = await startApp({ database: app.database, env: { PUBLIC_URL: app.url } });
    try {
      await sessionOf(await accountOf(tenant.admin));
      await provider.tell({ hasNewKey: true, claimsInIdToken: true, faults: { '/me': 'down' } });
      const { browser, callback } = await untilCallback(await accountOf(user));
      const landing = await browser.land(callback.href.replace(app.url, other.url));
      expect(landing.at).toBe(`${app.url}/`);
      expect((await app.anonymous.get(FINISH, landing)).user.id).toBe(user.id);
    } finally {
      await other.close();
      await provider.tell({ claimsInIdToken: false });
    }
  });

  test('works in two tabs at once, and keeps three cookies at most', async () => {
    const subject = await accountOf(user);
    const { browser, callback } = await untilCallback(subject);
    const second = await untilCallback(subject, {}, browser);
    for (const url of [callback, second.callback])
      expect(await outcomeOf(app.anonymous, FINISH, await browser.land(url))).toBe('OK');
    for (let count = 0; count < 5; count++) await browser.visit(startUrl());
    expect([...browser.cookies.keys()].filter((name) => name.includes('flow'))).toHaveLength(3);
  });

  const changeCookie = (change) => (browser) =>
    browser.cookies.forEach((value, name) =>
      browser.cookies.set(name, change(value.split('.')).join('.')),
    );
  test.each([
    ['in another browser', (browser) => browser.cookies.clear()],
    ['after ten minutes', () => app.advance(10 * MINUTE)],
    ['once the settings have changed', () => configure({ trustsEmail: 1 })],
    [
      'with another returnTo in its cookie',
      changeCookie(([id, body, seal]) => {
        const flow = JSON.parse(Buffer.from(body, 'base64url').toString());
        const text = JSON.stringify({ ...flow, returnTo: 'https://elsewhere.example.com/' });
        return [id, Buffer.from(text).toString('base64url'), seal];
      }),
    ],
    [
      'for another tenant',
      async (browser) => {
        const other = await app.addTenant();
        await configure({}, other);
        changeCookie(([, ...rest]) => [other.id, ...rest])(browser);
      },
    ],
  ])('does not end %s', async (_when, change) => {
    const { browser, callback } = await untilCallback(await accountOf(tenant.admin));
    await change(browser);
    expect(await browser.land(callback)).toEqual({ at: `${app.url}/`, error: 'EXPIRED' });
  });

  test("takes the provider's code only once, and only in its own flow", async () => {
    const subject = await accountOf(user);
    const [mine, theirs] = [await untilCallback(subject), await untilCallback(subject)];
    mine.callback.searchParams.set('code', theirs.callback.searchParams.get('code'));
    expect((await mine.browser.land(mine.callback)).error).toBe('PROVIDER_FAILED');

    const { browser, callback } = await untilCallback(subject);
    const kept = [...browser.cookies];
    expect(await browser.land(callback)).toHaveProperty('code');
    for (const [name, value] of kept) browser.cookies.set(name, value);
    expect((await browser.land(callback)).error).toBe('PROVIDER_FAILED');
  });

  test('refuses a returnTo that is not ours, and long texts', async () => {
    const outside = [
      ...[
        'https://elsewhere.example.com/',
        '//elsewhere.example.com',
        'javascript:alert(1)',
        '<b>',
      ],
      ...[`${FRONTEND}.example.org/`, `${FRONTEND}@example.org/`, `blob:${FRONTEND}/a`],
      ...['https://a:b@app.example.com/', 'http://app.example.com/', `${app.url}0/`],
      `${FRONTEND}/${'a'.repeat(1000)}`,
    ];
    for (const query of [
      ...outside.map((returnTo) => ({ returnTo })),
      { state: 'a'.repeat(501) },
    ]) {
      const { status, text } = await newBrowser().visit(startUrl(query));
      expect([query, status, text]).toEqual([
        query,
        400,
        expect.stringContaining(Object.keys(query)[0]),
      ]);
    }
  });

  test('stays under the path of PUBLIC_URL', async () => {
    const root = 'https://example.com/tools/access';
    const other = await startApp({ database: app.database, env: { PUBLIC_URL: root } });
    const start = (returnTo) => newBrowser().visit(startUrl({ returnTo }, other));
    try {
      const { location, headers } = await start(`${root}/people`);
      expect(location.searchParams.get('redirect_uri')).toBe(`${root}/sso/callback`);
      expect(headers.get('set-cookie')).toMatch(/Path=\/tools\/access\/sso;.*; Secure$/);
      for (const end of ['ory', '/../other', '/..%2Fother', '/%2e%2e/other'])
        expect((await start(root + end)).status).toBe(400);
    } finally {
      await other.close();
    }
  });

  test('answers alike for an unknown tenant and one without a provider', async () => {
    const answers = [];
    for (const slug of ['missing', (await app.addTenant()).slug]) {
      const { status, text } = await newBrowser().visit(startUrl({ tenant: slug }));
      answers.push({ status, text });
    }
    expect(answers).toEqual(Array(2).fill({ status: 404, text: answers[0].text }));
  });
});

describe('a code', () => {
  test('works once, however many bring it at once, and is no token', async () => {
    const landing = await signOn(await accountOf(user));
    expect(await isSignedIn(app.as(landing.code))).toBe(false);
    const uses = Array.from({ length: 6 }, () => outcomeOf(app.anonymous, FINISH, landing));
    expect(tally(await Promise.all(uses))).toEqual({ OK: 1, UNAUTHENTICATED: 5 });
    expect(await outcomeOf(app.anonymous, FINISH, { code: user.token })).toBe('UNAUTHENTICATED');
  });

  test.each([
    ['a minute', () => app.advance(MINUTE)],
    ['a new issuer', () => configure({ issuer: 'https://id.example.com' })],
    ['a disabling', () => move(tenant.admin, 'disableUser', user)],
    [
      'a suspension that is over',
      async () => {
        await move(tenant.admin, 'suspendUser', user);
        await move(tenant.admin, 'resumeUser', user);
      },
    ],
  ])('does not work after %s', async (_what, change) => {
    const landing = await signOn(await accountOf(user));
    await change();
    expect(await outcomeOf(app.anonymous, FINISH, landing)).toBe('UNAUTHENTICATED');
  });
});

describe('an identity', () => {
  test('keeps its user whatever its address becomes, and no second one gets that user', async () => {
    const subject = await accountOf({ email: user.email.toUpperCase() });
    await sessionOf(subject);
    await accountOf(tenant.admin, { email_verified: true }, subject);
    expect((await sessionOf(subject)).user.id).toBe(user.id);
    expect((await signOn(await accountOf(user))).error).toBe('OTHER_IDENTITY');
  });

  test('is not the same subject of another issuer', async () => {
    const second = await startProvider();
    try {
      const subject = await accountOf(user);
      const session = await sessionOf(subject);
      await second.register(app.url);
      await configure({ issuer: second.issuer });
      expect((await signOn(subject)).error).toBe('UNVERIFIED_EMAIL');
      expect(await isSignedIn(app.as(session.token))).toBe(false);
    } finally {
      await second.stop();
    }
  });

  test('of two that come for one user at once, one is linked', async () => {
    const flows = [
      await untilCallback(await accountOf(user)),
      await untilCallback(await accountOf(user)),
    ];
    const landings = await Promise.all(
      flows.map(({ browser, callback }) => browser.land(callback)),
    );
    expect(landings.map(({ error }) => error).sort()).toEqual(['OTHER_IDENTITY', undefined]);
  });

  test.each([
    [0, false, 'UNVERIFIED_EMAIL'],
    [0, undefined, 'UNVERIFIED_EMAIL'],
    [0, 'false', 'UNVERIFIED_EMAIL'],
    [1, false, 'UNVERIFIED_EMAIL'],
    [1, undefined, undefined],
  ])(
    'with trust %d and email_verified %p gets the error %p',
    async (trustsEmail, verified, error) => {
      await configure({ trustsEmail });
      const landing = await signOn(await accountOf(user, { email_verified: verified }));
      expect([landing.error, 'code' in landing]).toEqual([error, !error]);
    },
  );

  test("does not get a user by an address that only looks like theirs, or another tenant's", async () => {
    for (const email of ['ａdmin@example.com', 'ad\u200Bmin@example.com', 'A <admin@example.com>'])
      expect((await signOn(await accountOf({ email }))).error).toBe('UNVERIFIED_EMAIL');
    const foreigner = await (await app.addTenant()).addUser();
    const before = await app.dump();
    expect((await signOn(await accountOf(foreigner))).error).toBe('NO_ACCOUNT');
    expect(await app.dump()).toEqual(before);
  });

  test('is refused while suspended or disabled, and fills no audit log', async () => {
    const subject = await accountOf(user);
    await sessionOf(subject);
    await move(tenant.admin, 'suspendUser', user);
    for (let count = 0; count < 11; count++)
      expect((await signOn(subject)).error).toBe('SUSPENDED');
    const refusals = (await eventsAbout(app, user)).filter(({ outcome }) => outcome === 'DENIED');
    expect(refusals).toMatchObject(
      Array(10).fill({ action: 'finishSingleSignOn', reason: 'Suspended' }),
    );
    await move(tenant.admin, 'disableUser', user);
    expect((await signOn(subject)).error).toBe('NO_ACCOUNT');
  });
});

describe('the claims of a first sign-in', () => {
  beforeAll(() => provider.tell({ claimsInIdToken: true }));
  afterAll(() => provider.tell({ claimsInIdToken: false }));

  const email = 'admin@example.com';
  const other = 'other@example.com';
  const [EMAIL, USERNAME] = [{ trustsEmail: 1 }, { trustsUsername: 1 }];
  const BOTH = { ...EMAIL, ...USERNAME };
  const errorFor = async (claims) => (await signOn(await accountOf({}, claims))).error;

  test.each([
    [{}, { email, xms_edov: true }],
    [{}, { email, xms_edov: 'true' }],
    [{}, { email, email_verified: 'true' }],
    [{}, { email, userinfo: { email_verified: true } }],
    [EMAIL, { id_token: { email } }],
    [USERNAME, { id_token: { upn: email }, preferred_username: other }],
    [USERNAME, { email: '', preferred_username: email }],
    [BOTH, { userinfo: { email }, upn: other }],
  ])('with %j find the user by %j', async (terms, claims) => {
    await configure(terms);
    expect((await sessionOf(await accountOf({}, claims))).user.id).toBe(tenant.admin.id);
  });

  test.each([
    [EMAIL, { email, userinfo: { email_verified: false } }],
    [EMAIL, { id_token: { email }, userinfo: { email_verified: 'false' } }],
    [EMAIL, { email, id_token: { xms_edov: false } }],
    [{}, { email, email_verified: true, xms_edov: false }],
    [{}, { id_token: { email }, userinfo: { email_verified: true } }],
    [EMAIL, { upn: email, preferred_username: email, email_verified: true }],
    [BOTH, { email, upn: email, xms_edov: false }],
    [USERNAME, { email: other, upn: email }],
    [USERNAME, { upn: 'EXAMPLE\\admin', preferred_username: email }],
    [USERNAME, { upn: 'ａdmin@example.com' }],
  ])('with %j find nobody by %j', async (terms, claims) => {
    await configure(terms);
    expect(await errorFor(claims)).toBe('UNVERIFIED_EMAIL');
  });

  test.each([
    [{ status: 401 }, { email }, undefined],
    [{ status: 401, headers: { 'www-authenticate': 'Bearer' } }, { upn: email }, undefined],
    [{ status: 503 }, { email }, 'PROVIDER_FAILED'],
  ])('with UserInfo answering %j, and %j, get the error %p', async (fault, claims, error) => {
    await configure(BOTH);
    await provider.tell({ faults: { '/me': fault } });
    expect(await errorFor(claims)).toBe(error);
  });

  test('must name a hosted domain in the ID token, as must those of a later one', async () => {
    const subject = await accountOf(user);
    const earlier = await sessionOf(subject);
    await configure({ hostedDomains: 'example.com' });
    expect(await isSignedIn(app.as(earlier.token))).toBe(false);
    expect((await signOn(subject)).error).toBe('OTHER_ORGANISATION');
    const verified = { email, email_verified: true };
    for (const claims of [{ hd: 'ample.com' }, { hd: '' }, { userinfo: { hd: 'example.com' } }])
      expect(await errorFor({ ...verified, ...claims })).toBe('OTHER_ORGANISATION');
    expect(await errorFor({ ...verified, hd: 'example.com' })).toBeUndefined();
    const { location } = await newBrowser().visit(startUrl());
    expect(location.searchParams.get('hd')).toBe('example.com');
  });
});

describe('an invited user', () => {
  test('becomes active, without a role whose giver is gone', async () => {
    const invited = await invite(app, tenant.admin, 'guest@example.com');
    await promote(tenant.admin, user);
    await promote(user, invited);
    await move(tenant.admin, 'disableUser', user);
    const subject = await accountOf(invited, { email_verified: true, name: 'Sample Guest' });
    expect((await sessionOf(subject)).user).toEqual({
      ...{ id: invited.id, name: 'Sample Guest', status: 'ACTIVE', isGlobalAdmin: false },
    });
    expect(
      await app.query(
        "SELECT id FROM credentials WHERE ownerId = ? AND kind = 'INVITATION'",
        invited.id,
      ),
    ).toEqual([]);
  });

  test.each([
    ['after seven days', () => app.advance(7 * DAY)],
    ['while the inviter is suspended', () => move(tenant.admin, 'suspendUser', user)],
  ])('is refused %s', async (_when, change) => {
    const invited = await invite(app, user, 'guest@example.com');
    await change();
    expect((await signOn(await accountOf(invited))).error).toBe('INVITATION_ENDED');
    expect(await statusOf(app, invited)).toBe('INVITED');
  });

  test('of the directory may come months later', async () => {
    const invited = await (await directoryOf(app, tenant)).create('guest@example.com');
    app.advance(100 * DAY);
    await app.runJobs();
    expect((await sessionOf(await accountOf(invited))).user.status).toBe('ACTIVE');
  });
});

describe('a provider', () => {
  test('that is down gives a page and a log line', async () => {
    await provider.tell({ faults: { [DISCOVERY]: 'down' } });
    const { status, headers, text } = await newBrowser().visit(startUrl());
    expect([status, headers.get('content-type')]).toEqual([502, 'text/html; charset=utf-8']);
    expect(text).toContain('identity provider cannot be reached');
    expect(lastWarning()).toMatchObject({
      tenantId: tenant.id,
      cause: expect.stringMatching(/^Discovery/),
    });
  });

  test('that hangs is given up, and holds up no write of its tenant', async () => {
    const { browser, callback } = await untilCallback(await accountOf(user));
    await provider.tell({ faults: { '/token': 'hang' } });
    const timeout = jest.replaceProperty(app.services.settings, 'SSO_TIMEOUT_SECONDS', 1);
    const landing = browser.land(callback);
    await provider.hanging();
    timeout.restore();
    await move(tenant.admin, 'suspendUser', user);
    expect((await landing).error).toBe('PROVIDER_FAILED');
    expect(lastWarning().cause).toContain('timed out');
  });

  test('that did not sign with its published key is not believed', async () => {
    const keys = await (await fetch(`${provider.issuer}/jwks`)).json();
    keys.keys[0].n = keys.keys[0].n.replace(/(?<=^.{9})./, (letter) =>
      letter === 'A' ? 'B' : 'A',
    );
    await provider.tell({ faults: { '/jwks': keys } });
    expect((await signOn(await accountOf(user))).error).toBe('PROVIDER_FAILED');
    expect(lastWarning().cause).toContain('signature');
  });

  test.each([
    ['basic', ['client_secret_basic', 'client_secret_post']],
    ['post', undefined],
  ])('that takes the secret only as %s, and lists %j, gets it so', async (onlyMethod, listed) => {
    const metadata = await (await fetch(provider.issuer + DISCOVERY)).json();
    metadata.token_endpoint_auth_methods_supported = listed;
    await provider.tell({ onlyMethod, faults: { [DISCOVERY]: metadata } });
    expect((await sessionOf(await accountOf(user))).user.id).toBe(user.id);
  });

  test('that refuses the person or our secret is told apart', async () => {
    expect(await signOn('', { state: 'kept' })).toMatchObject({
      error: 'PROVIDER_DENIED',
      state: 'kept',
    });
    await configure({ clientSecret: 'a wrong secret' });
    expect((await signOn(await accountOf(user))).error).toBe('PROVIDER_FAILED');
    expect(lastWarning().cause).toMatch(/invalid_client/);
  });
});

describe('the command line', () => {
  const run = (args, env = {}) =>
    permatrix([...args, '--tenant', tenant.slug], {
      env: { ...app.database.env, PUBLIC_URL: app.url, ...env },
    });
  const set = (flags, env = { SSO_CLIENT_SECRET: CLIENT_SECRET }, issuer = provider.issuer) =>
    run(['sso', 'set', '--issuer', issuer, '--client-id', CLIENT_ID, ...flags], env);

  test('sets, unlinks and removes, and has a way back in while the provider is down', async () => {
    tenant = await app.addTenant();
    const { stdout } = await set(
      ['--require'],
      { SSO_CLIENT_SECRET: `${CLIENT_SECRET}\n` },
      ` ${provider.issuer}${DISCOVERY} `,
    );
    expect(stdout).toContain(`Redirect URI: ${app.url}/sso/callback\n`);
    expect(stdout).toContain('Ended 1 sign-in made with a password.');
    expect(stdout).not.toContain(CLIENT_SECRET);

    const first = await sessionOf(await accountOf(tenant.admin));
    expect((await run(['sso', 'unlink', '--email', ' Admin@example.com'])).code).toBe(0);
    expect(await isSignedIn(app.as(first.token))).toBe(false);
    const second = await sessionOf(await accountOf(tenant.admin));

    await provider.tell({ faults: { [DISCOVERY]: 'down' } });
    expect((await set([], {})).stdout).toContain('passwords work too');
    expect(await isSignedIn(app.as(second.token))).toBe(true);
    expect((await run(['sso', 'remove'])).code).toBe(0);
    expect(await isSignedIn(app.as(second.token))).toBe(false);
    expect((await newBrowser().visit(startUrl())).status).toBe(404);
    expect((await eventsAbout(app, tenant)).slice(1)).toMatchObject([
      { action: 'setSingleSignOn', actorId: null, reason: expect.stringMatching(/--require$/) },
      { action: 'setSingleSignOn' },
      { action: 'removeSingleSignOn' },
    ]);
  });

  test("finds an application's own keys with ?appid=", async () => {
    const json = async (path) => (await fetch(provider.issuer + path)).json();
    const query = `?appid=${CLIENT_ID}`;
    const faults = {
      [DISCOVERY + query]: {
        ...(await json(DISCOVERY)),
        jwks_uri: `${provider.issuer}/jwks${query}`,
      },
      '/jwks': { keys: [] },
    };
    await provider.tell({ faults });
    const subject = await accountOf(user);
    expect((await signOn(subject)).error).toBe('PROVIDER_FAILED');
    const address = provider.issuer + DISCOVERY + query;
    expect((await set([], undefined, address)).stdout).toContain(`${address}\n`);
    expect((await sessionOf(subject)).user.id).toBe(user.id);
    expectOneLine(await set([], undefined, `${address}&p=1`), /query other than \?appid=/);
  });

  test('stores --trust-username and --hosted-domain, and turns off what is left out', async () => {
    const { stdout } = await set([
      '--trust-username',
      '--hosted-domain',
      'Example.org, @example.com',
    ]);
    expect(stdout).toMatch(/Usernames: +trusted.*\nDomains: +example.com,example.org\n/);
    expect((await eventsAbout(app, tenant)).at(-1).reason).toMatch(
      / --trust-username --hosted-domain example.com,example.org$/,
    );
    for (const domain of ['', '*', 'https://example.com'])
      expectOneLine(await set(['--hosted-domain', domain]), /--hosted-domain must be a domain/);
    expect((await set([])).stdout).not.toMatch(/Usernames|Domains/);
  });

  test('stores no issuer that is unsafe or is not the one named', async () => {
    const before = await app.dump();
    const metadata = await (await fetch(provider.issuer + DISCOVERY)).json();
    await provider.tell({
      faults: { [DISCOVERY]: { ...metadata, issuer: 'https://id.example.com' } },
    });
    const [plain, other] = await Promise.all([
      set([], undefined, 'http://id.example.com'),
      set([]),
    ]);
    expectOneLine(plain, /--issuer must be an https URL/);
    expectOneLine(other, /calls itself https:\/\/id.example.com/);
    expect(await app.dump()).toEqual(before);
  });

  test('prints a SCIM token alone, which ends the old one, and revokes it', async () => {
    const old = await directoryOf(app, tenant);
    const { stdout } = await run(['scim', 'token']);
    expect(stdout).toMatch(/^pmx_\S+\n$/);
    const fresh = scimClient(app.url, stdout.trim());
    expect([(await old.read(user)).status, (await fresh.read(user)).status]).toEqual([401, 200]);
    expect(JSON.stringify(await app.dump()) + app.logs.join('')).not.toContain(fresh.token);
    expect(await run(['scim', 'token', '--revoke'])).toMatchObject({ code: 0, stdout: '' });
    expect((await fresh.read(user)).status).toBe(401);
    expect((await eventsAbout(app, tenant)).slice(-2)).toMatchObject([
      { action: 'issueScimToken' },
      { action: 'revokeScimToken' },
    ]);
  });
});
