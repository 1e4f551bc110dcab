import { once } from 'node:events';
import { connect } from 'node:net';
import { getIntrospectionQuery } from 'graphql';
import { outcomeOf } from '../credentials/support';
import { startApp } from '../support/app';
import { createCase } from '../support/world';
import {
  aliased,
  fragmentChain,
  INHERITED_NAMES,
  mutations,
  nested,
  post,
  times,
  withTokens,
} from './support';
import { fieldsOf } from '../support/client';

let app, admin;
beforeAll(async () => {
  app = await startApp();
  admin = (await app.addTenant()).admin;
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.close());

/** The refusal, once it is clear that at most the caller was read. */
async function refusalOf(query, variables = undefined) {
  const { database } = app.services;
  const reads = jest.spyOn(database.reader, 'execute').mockClear();
  const writes = jest.spyOn(database, 'transaction').mockClear();
  const { data, errors } = await admin.send(query, variables);
  expect([data, errors?.length, writes.mock.calls.length]).toEqual([undefined, 1, 0]);
  expect(reads.mock.calls.length).toBeLessThanOrEqual(1);
  return fieldsOf(errors[0]);
}

test.each([
  ['MAX_TOKENS', 5000, withTokens],
  ['MAX_DEPTH', 12, nested],
  ['MAX_ALIASES', 100, aliased],
  ['MAX_MUTATIONS', 25, mutations],
  ['MAX_REPEATS', 100, (count) => `{ me { ${times(count, () => 'id')} } }`],
])('%s lets %i pass, and names itself at one more', async (limit, max, documentOf) => {
  expect(await outcomeOf(admin, documentOf(max))).toBe('OK');
  expect(await refusalOf(documentOf(max + 1))).toEqual({
    code: 'LIMIT_EXCEEDED',
    limit,
    max,
    message: expect.stringContaining(limit),
  });
});

test('a body of 1 MiB passes, and one byte more gives 413', async () => {
  const send = (bytes) => post(app, '{"query": "{ __typename }"}'.padEnd(bytes));
  expect((await send(2 ** 20)).status).toBe(200);
  const refused = await send(2 ** 20 + 1);
  expect(refused.status).toBe(413);
  expect((await refused.json()).errors[0].extensions.limit).toBe('MAX_BODY_BYTES');
});

describe('after a refusal that comes before the body', () => {
  const BYTES = 8_000_000;
  async function refused(status, route, type) {
    const socket = connect(new URL(app.url).port, '127.0.0.1');
    const headers = `host: a\r\nconnection: close\r\ncontent-type: ${type}\r\ncontent-length: ${BYTES}`;
    socket.write(`POST ${route} HTTP/1.1\r\n${headers}\r\n\r\n`);
    expect(String(await once(socket, 'data'))).toContain(`HTTP/1.1 ${status}`);
    return socket;
  }

  test.each([
    [413, '/graphql', 'application/json'],
    [415, '/graphql', 'image/png'],
    [401, '/scim/v2/Users', 'application/scim+json'],
    [404, '/nowhere', 'image/png'],
  ])('a client can finish sending, as a proxy does: %i from %s', async (status, route, type) => {
    const socket = await refused(status, route, type);
    socket.write(Buffer.alloc(BYTES));
    expect(await once(socket, 'close')).toEqual([false]);
  });

  test('a client that never finishes is let go', async () => {
    const socket = await refused(413, '/graphql', 'application/json');
    expect(await once(socket, 'close')).toEqual([false]);
  });
});

test('first is from 0 to 100, however it is given', async () => {
  const page = 'query ($n: Int) { tenant { cases(first: $n) { nodes { id } } } }';
  for (const n of [0, 100, null]) expect(await outcomeOf(admin, page, { n })).toBe('OK');
  for (const n of [-1, 101]) {
    for (const query of [
      page,
      page.replace('Int', `Int = ${n}`),
      `{ ...F } fragment F on Query { cases(first: ${n}) { totalCount } }`,
    ]) {
      expect(await refusalOf(query, query === page ? { n } : {})).toMatchObject({
        code: 'BAD_USER_INPUT',
        field: 'first',
      });
    }
  }
});

test('a request that could return over 50,000 objects is refused, though it would find few', async () => {
  const query = `query ($n: Int) { users(first: 100) { nodes { ownedCases(first: 100) {
    edges { node { pipelines(first: $n) { nodes { id } } } } } } } }`;
  expect(await outcomeOf(admin, query, { n: 1 })).toBe('OK');
  expect(await refusalOf(query, { n: 5 })).toMatchObject({ limit: 'MAX_OBJECTS', max: 50_000 });
});

test.each(INHERITED_NAMES)(
  'a variable called %s that is not sent counts as missing',
  async (name) => {
    const query = `query ($${name}: Int) { users(first: $${name}) { nodes { ownedCases(first: 100) {
    nodes { pipelines(first: 100) { nodes { id } } } } } } }`;
    expect(await refusalOf(query, {})).toEqual(await refusalOf(query.replaceAll(name, 'n'), {}));
  },
);

test.each([
  ['name', 200],
  ['description', 10_000],
])('a %s has %i characters at most', async (field, max) => {
  await createCase(admin, { [field]: '😀'.repeat(max) });
  await expect(createCase(admin, { [field]: 'x'.repeat(max + 1) })).rejects.toThrow(
    new RegExp(`${max} characters.*"field":"${field}"`),
  );
});

const wide = (next) => times(3, (n) => `a${n}: tenant { owner { ${next} } }`);

test.each([
  ['a chain of fragments', fragmentChain(200)],
  ['fragments that multiply', fragmentChain(5, wide)],
  [
    'a fragment that holds itself',
    '{ me { ...F } } fragment F on User { tenant { owner { ...F } } }',
  ],
  ['repeats in inline fragments', `{ me { ${times(500, () => '... { id }')} } }`],
  ['repeats under repeats', `{ ${times(40, () => `me { ${times(40, () => 'id')} }`)} }`],
  [
    'repeats in an unused fragment',
    `{ me { id } } fragment F on User { ${times(2000, () => 'id')} }`,
  ],
  ['a second operation', `query A { me { id } } query B ${nested(13)}`],
  ['the name of introspection', `query IntrospectionQuery ${nested(13)}`],
  ['data beside introspection', `{ __schema { types { name } } ${nested(13).slice(1)}`],
  ['the schema many times', `{ ${times(10, (n) => `a${n}: __schema { types { name } }`)} }`],
  ['mutations in a fragment', `mutation { ... ${mutations(26).slice('mutation'.length)} }`],
  ['brackets without end', `{ users(status: ${'['.repeat(100_000)}`],
  ['comments without end', `${'#\n'.repeat(100_000)}{ me { id } }`],
  ['errors behind many empty lines', `${'\n'.repeat(400_000)}{ ${times(100, (n) => `x${n}`)} }`],
])('refused before validation: %s', async (_name, query) => {
  expect((await refusalOf(query)).code).toBe('LIMIT_EXCEEDED');
});

test('variables have limits too, and an error does not repeat a long one', async () => {
  const query = 'mutation ($input: CreateCaseInput!) { createCase(input: $input) { id } }';
  const refusalFor = (fields) => refusalOf(query, { input: { name: 'A', ...fields } });
  const unknownFields = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`x${n}`, 1]));
  expect((await refusalFor(unknownFields)).limit).toBe('MAX_TOKENS');
  expect((await refusalFor({ labels: Array(50_000).fill('') })).limit).toBe('MAX_OBJECTS');
  const { field, message } = await refusalFor({ misspelt: 'x'.repeat(100_000) });
  expect(field).toBe('misspelt');
  expect(message.length).toBeLessThan(1000);
});

// These depend on the words of graphql-js. See docs/private-interfaces.md.
test.each([
  ['a field of the wrong type', { name: 1 }, 'name'],
  ['an item of the wrong type', { name: 'A', labels: ['a', 1] }, 'labels'],
  ['a missing field', {}, 'name'],
  ['an input that is no object', 1, 'input'],
])('the error about %s in a variable names it', async (_name, input, field) => {
  const query = 'mutation ($input: CreateCaseInput!) { createCase(input: $input) { id } }';
  expect(await refusalOf(query, { input })).toMatchObject({ code: 'BAD_USER_INPUT', field });
});

test('null for a required argument is bad input, and the error names the argument', async () => {
  const query = 'query ($which: ID = "x") { case(id: $which) { id } }';
  const { errors } = await admin.send(query, { which: null });
  expect(errors.map(({ extensions }) => extensions)).toMatchObject([
    { code: 'BAD_USER_INPUT', field: 'id' },
  ]);
});

test('the errors of a document of very many lines are not located', async () => {
  const locationsAfter = async (lines) =>
    (await admin.send(`${'\n'.repeat(lines)}{ case(id: "missing") { id } }`)).errors[0].locations;
  expect(await locationsAfter(9)).toEqual([{ line: 10, column: 3 }]);
  expect(await locationsAfter(9000)).toBeUndefined();
});

test('the limits hold for GET too', async () => {
  const response = await fetch(`${app.url}/graphql?query=${encodeURIComponent(nested(13))}`, {
    headers: { 'apollo-require-preflight': '1' },
  });
  expect((await response.json()).errors[0].extensions.limit).toBe('MAX_DEPTH');
});

test('each limit is a setting, and introspection passes however low they are', async () => {
  const env = {
    MAX_TOKENS: '40',
    MAX_DEPTH: '3',
    MAX_ALIASES: '2',
    MAX_REPEATS: '1',
    MAX_MUTATIONS: '1',
    MAX_OBJECTS: '10',
  };
  const strict = await startApp({ database: app.database, env });
  const documents = [
    withTokens(41),
    nested(4),
    aliased(3),
    '{ me { id id } }',
    mutations(2),
    '{ cases(first: 11) { nodes { id } } }',
  ];
  const limits = [];
  for (const query of documents) limits.push((await strict.as(admin.token).error(query)).limit);
  const introspection = await outcomeOf(strict.anonymous, getIntrospectionQuery());
  await strict.close();
  expect(limits).toEqual(Object.keys(env));
  expect(introspection).toBe('OK');
});
