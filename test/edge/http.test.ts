import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { outcomeOf } from '../credentials/support';
import { startApp } from '../support/app';
import { post } from './support';

const ORIGIN = 'https://app.example.com';
const QUERY = { query: '{ __typename }' };

let plain, configured, admin;
beforeAll(async () => {
  plain = await startApp();
  configured = await startApp({
    database: plain.database,
    env: { CORS_ORIGINS: `${ORIGIN}/`, TRUST_PROXY: '2', INTROSPECTION_NEEDS_TOKEN: 'true' },
  });
  admin = (await plain.addTenant()).admin;
});
afterAll(async () => {
  await configured.close();
  await plain.close();
});

test('the graphql-http audit passes, 61 of 61', async () => {
  const results = await auditServer({
    url: `${plain.url}/graphql`,
    fetchFn: (url, init = {}) =>
      fetch(url, { ...init, headers: { ...init.headers, 'apollo-require-preflight': '1' } }),
  });
  const misses = results.filter(({ status }) => status !== 'ok');
  expect(misses.map(({ name, reason }) => `${name}: ${reason}`)).toEqual([]);
  expect(results).toHaveLength(61);
});

describe('introspection', () => {
  const everything = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  };

  test.each([{}, everything])('needs no token (%#)', async (options) => {
    const { data, errors } = await plain.anonymous.send(getIntrospectionQuery(options));
    expect(errors).toBeUndefined();
    expect(buildClientSchema(data).getMutationType().getFields().login).toBeDefined();
  });

  test.each([
    getIntrospectionQuery(),
    '{ a: __type(name: "User") { name } }',
    '{ ...F } fragment F on Query { ... { __schema { types { name } } } }',
  ])('needs one where a setting says so (%#)', async (query) => {
    expect((await configured.anonymous.send(query)).status).toBe(401);
    expect(await outcomeOf(configured.as(admin.token), query)).toBe('OK');
  });
});

describe('CORS', () => {
  const preflight = ({ url }, origin) =>
    fetch(`${url}/graphql`, {
      method: 'OPTIONS',
      headers: {
        origin,
        'access-control-request-method': 'POST',
        'access-control-request-headers': 'authorization,content-type',
      },
    });
  const allowedFor = async (app, origin) =>
    [await preflight(app, origin), await post(app, QUERY, { origin })].map(({ headers }) =>
      headers.get('access-control-allow-origin'),
    );

  test('is off by default', async () => {
    expect(await allowedFor(plain, ORIGIN)).toEqual([null, null]);
  });

  test('lets a listed origin send a token', async () => {
    expect(await allowedFor(configured, ORIGIN)).toEqual([ORIGIN, ORIGIN]);
    const { headers } = await preflight(configured, ORIGIN);
    expect(headers.get('access-control-allow-headers')).toContain('authorization');
  });

  test.each([`${ORIGIN}.other.example`, `${ORIGIN}:8443`, 'http://app.example.com', 'null'])(
    'refuses %s',
    async (origin) => expect(await allowedFor(configured, origin)).toEqual([null, null]),
  );
});

test('what a form or a link on another site could send is not run', async () => {
  const query = 'mutation { createCase(input: {name: "Forged"}) { id } }';
  const authorization = `Bearer ${admin.token}`;
  const get = (text, headers) =>
    fetch(`${plain.url}/graphql?query=${encodeURIComponent(text)}`, { headers });
  const answers = [
    await post(plain, { query }, { authorization, 'content-type': 'text/plain' }),
    await get(QUERY.query, {}),
    await get(query, { authorization, 'apollo-require-preflight': '1' }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([400, 400, 405]);
  expect(answers[2].headers.get('allow')).toBe('POST');
  expect(await admin.get('{ cases { totalCount } }')).toEqual({ totalCount: 0 });
});

test.each([
  ['a batch', [QUERY, QUERY]],
  ['broken JSON', '{"query":'],
  ['null', 'null'],
  ['a key that would poison a prototype', '{"query": "{ __typename }", "__proto__": {}}'],
])('%s gives 400 with a GraphQL error', async (_name, body) => {
  const response = await post(plain, body);
  expect(response.status).toBe(400);
  expect(await response.json()).toMatchObject({
    errors: [{ extensions: { code: 'BAD_REQUEST' } }],
  });
});

test.each([
  ['an answer', () => post(plain, QUERY)],
  ['a refused token', () => post(plain, QUERY, { authorization: 'Bearer sample' })],
  ['an unknown URL', () => fetch(`${plain.url}/gatekeepers/a/b`, { method: 'POST' })],
  ['a malformed URL', () => fetch(`${plain.url}/gatekeepers/%zz`, { method: 'POST' })],
  [
    'a URL that is too long',
    () => fetch(`${plain.url}/gatekeepers/${'a'.repeat(200)}`, { method: 'POST' }),
  ],
])('%s has security headers, and a JSON log line with its request id', async (_name, send) => {
  const response = await send();
  const { headers, status } = response;
  expect(Object.keys(await response.json())).toEqual([response.ok ? 'data' : 'errors']);
  expect(headers.get('x-content-type-options')).toBe('nosniff');
  expect(headers.get('content-security-policy')).toContain("frame-ancestors 'none'");
  expect(headers.get('x-powered-by')).toBeNull();
  expect(plain.logs.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ requestId: headers.get('x-request-id'), status }),
  );
});

test('an answer is never cached, and a client cannot choose its request id', async () => {
  const { headers } = await post(plain, QUERY, { 'x-request-id': 'mine', 'request-id': 'mine' });
  expect(headers.get('cache-control')).toBe('no-store');
  expect(headers.get('x-request-id')).not.toBe('mine');
});

test('X-Forwarded-For counts only as far as TRUST_PROXY says', async () => {
  const seenBy = async (app) => {
    await (await post(app, QUERY, { 'x-forwarded-for': '192.0.2.1, 192.0.2.2, 192.0.2.3' })).text();
    return JSON.parse(app.logs.at(-1)).ip;
  };
  expect([await seenBy(plain), await seenBy(configured)]).toEqual(['127.0.0.1', '192.0.2.2']);
});

test('a browser gets no page that names an outside host', async () => {
  for (const route of ['graphql', '', 'graphiql']) {
    const response = await fetch(`${plain.url}/${route}`, { headers: { accept: 'text/html' } });
    expect(await response.text()).not.toMatch(/(src|href)=["']?(https?:)?\/\//);
  }
});

test.each([
  [{ authorization: 'pmx_bare' }, 401, 'Authorization: Bearer'],
  [{ 'content-type': 'application/x-www-form-urlencoded' }, 415, 'application/json'],
])('the header %j gets an answer that says what to send', async (headers, status, hint) => {
  const response = await post(plain, QUERY, headers);
  expect(response.status).toBe(status);
  expect((await response.json()).errors[0].message).toContain(hint);
});
