import {
  buildSchema,
  execute as executePlainly,
  getIntrospectionQuery,
  getOperationAST,
  parse,
  responsePathAsArray,
} from 'graphql';
import { execute } from '../../src/server/graphql-executor';
import { planFor } from '../../src/server/graphql-executor/plan';
import { shipped } from '../matrix/support';
import { startApp } from '../support/app';
import { buildWorld, createPipeline } from '../support/world';

let app, world;
beforeAll(async () => {
  app = await startApp();
  world = await buildWorld(app);
  await createPipeline(world.owner, { workspaceId: world.workspace.id, caseIds: [] });
});
afterEach(() => (app.services.matrix = shipped));
afterAll(() => app.close());

const pathsOf = ({ errors }) => errors.map(({ path }) => path.join('.')).sort();

test('an owner of several rows is denied in each of them, and only in the field that asks', async () => {
  const answer = await world.member.send(
    '{ pipelines { nodes { owner { name } again: owner { status } } } }',
  );
  const row = { owner: { name: 'owner' }, again: { status: null } };
  expect(answer.data).toEqual({ pipelines: { nodes: [row, row] } });
  expect(pathsOf(answer)).toEqual([0, 1].map((at) => `pipelines.nodes.${at}.again.status`));
});

test('a denied field that is required erases its own object, with one error', async () => {
  app.services.matrix = { ...shipped, USER_LIST: 0, USER_READ: 0 };
  const answer = await world.member.send('{ pipelines { nodes { owner { id name } version } } }');
  const row = { owner: null, version: 1 };
  expect(answer.data).toEqual({ pipelines: { nodes: [row, row] } });
  expect(pathsOf(answer)).toEqual([0, 1].map((at) => `pipelines.nodes.${at}.owner.id`));
});

test('an alias may be any name that an object inherits', async () => {
  const { data } = await world.member.send(
    '{ __proto__: me { __proto__: name constructor: name toJSON: name then: name } }',
  );
  expect(JSON.stringify(data)).toBe(
    '{"__proto__":{"__proto__":"member","constructor":"member","toJSON":"member","then":"member"}}',
  );
});

test('each operation of a document has its own plan, and so has each value of a directive', async () => {
  const query = `query A($on: Boolean = true) { me { name @include(if: $on) } }
    query B($on: Boolean = true) { me { email @include(if: $on) } }`;
  const ask = async (operationName, variables) => {
    const response = await fetch(`${app.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        authorization: `Bearer ${world.member.token}`,
      },
      body: JSON.stringify({ query, operationName, variables }),
    });
    const { data, errors } = await response.json();
    return [response.status, errors?.[0].extensions.code ?? data.me];
  };
  expect(await ask('A', {})).toEqual([200, { name: 'member' }]);
  expect(await ask('B', {})).toEqual([200, { email: 'member@example.com' }]);
  expect(await ask('A', { on: false })).toEqual([200, {}]);
  expect(await ask('A', { on: null })).toEqual([200, 'BAD_USER_INPUT']);
  expect(await ask('C', {})).toEqual([200, 'OPERATION_RESOLUTION_FAILURE']);
});

test("a mutation's result is whole before the next mutation starts", async () => {
  const rename = (name) =>
    `${name}: updatePipeline(id: "${world.pipeline.id}", input: { name: "${name}" }) { workspace { pipelines(first: 1) { nodes { name } } } }`;
  const { data } = await world.owner.send(`mutation { ${rename('first')} ${rename('second')} }`);
  expect(Object.values(data).map(({ workspace }) => workspace.pipelines.nodes)).toEqual([
    [{ name: 'first' }],
    [{ name: 'second' }],
  ]);
});

test.each([
  ['is kept', 0, true],
  ['of a long document is not kept, since the document would be too', 60_000, false],
])('a plan %s', (_name, spaces, isKept) => {
  const document = parse(`{ name ${' '.repeat(spaces)} }`);
  const operation = {
    schema: buildSchema('type Query { name: String }'),
    operation: getOperationAST(document),
    fragments: {},
    variables: {},
  };
  expect(planFor(operation, document) === planFor(operation, document)).toBe(isKept);
});

test.each([
  ['paths', '{ items { path again: path items { path } } }'],
  [
    'the order of fields',
    '{ ...A b: path ... { c: path a: path } } fragment A on Query { d: path }',
  ],
  ['introspection', getIntrospectionQuery()],
])('the executor agrees with graphql-js on %s', async (_name, source) => {
  const schema = buildSchema('type Query { path: String, items: [Query] }');
  const { path, items } = schema.getQueryType().getFields();
  path.resolve = (_parent, _args, _context, info) => responsePathAsArray(info.path).join();
  items.resolve = () => [{}, {}];
  const args = { schema, document: parse(source) };
  expect(JSON.stringify(await execute(args))).toBe(JSON.stringify(await executePlainly(args)));
});
