import { buildSubgraphSchema } from '@apollo/subgraph';
import SchemaBuilder from '@pothos/core';
import DirectivesPlugin from '@pothos/plugin-directives';
import { graphql, parse } from 'graphql';
import { defineModel, directivesOf, guard, parseMatrix } from '../../src';

const model = defineModel({
  tenant: 'orgId',
  resources: {
    Page: {
      actions: ['read'],
      owner: 'authorId',
      states: { draft: { property: 'isDraft', in: [true] } },
    },
  },
});
const matrix = parseMatrix(model, 'resource,action,owner,no_role\nPage,read,allow,if not draft');
const pages = [
  { id: 'mine', orgId: 'o1', authorId: 'ann', isDraft: true },
  { id: 'theirs', orgId: 'o1', authorId: 'bob', isDraft: true },
  { id: 'foreign', orgId: 'o2', authorId: 'ann', isDraft: false },
  { id: 'partial', orgId: 'o1', authorId: 'bob' },
];

function guarded(bare) {
  const person = () => ({ id: 'ann', tenantId: 'o1' });
  const { schema } = guard(bare, { model, matrix, person, load: () => pages });
  return (source, variableValues) => graphql({ schema, source, variableValues, contextValue: {} });
}

describe.each([
  ['its directives plugin', [DirectivesPlugin], (can) => ({ directives: { can } })],
  ['extensions', [], (can) => ({ extensions: { directives: [{ name: 'can', args: can }] } })],
])('Pothos, with %s', (_name, plugins, can) => {
  const read = (more) => can({ permission: 'PAGE_READ', ...more });
  function start({ onArgument, onInput, onField = read({ id: 'input.id' }) } = {}) {
    const builder = new SchemaBuilder({ plugins });
    const Page = builder
      .objectRef('Page')
      .implement({ ...read(), fields: (t) => ({ id: t.exposeID('id') }) });
    const Input = builder.inputType('Input', {
      fields: (t) => ({ id: t.id({ required: true, ...onInput }) }),
    });
    builder.queryType({
      fields: (t) => ({
        pages: t.field({ type: [Page], ...read({ each: true }), resolve: () => pages }),
        size: t.int({
          args: { input: t.arg({ type: Input, required: true, ...onArgument }) },
          ...onField,
          resolve: () => 1,
        }),
      }),
    });
    return guarded(builder.toSchema());
  }

  test('is guarded', async () => {
    const { data } = await start()(
      '{ pages { id } a: size(input: {id: "mine"}) b: size(input: {id: "theirs"}) }',
    );
    expect(data).toEqual({ pages: [{ id: 'mine' }], a: 1, b: null });
  });

  test.each([
    [{ onArgument: read() }, 'Query.size(input:) is an argument'],
    [{ onInput: read() }, 'Input.id is an input'],
    [{ onField: read({ ids: 'input.id' }) }, 'Query.size has @can(ids: "input.id")'],
    [{ onField: read({ id: 'input.id', self: 'only' }) }, 'Query.size has @can(self: "only")'],
    [{ onField: can({ id: 'input.id' }) }, 'Query.size has @can(permission: null)'],
  ])('a guard that would do nothing is refused (%#)', (options, message) => {
    expect(() => start(options)).toThrow(message);
  });
});

describe('a subgraph', () => {
  const typeDefs = parse(`${directivesOf(model)}
    type Page @key(fields: "id") @key(fields: "slug") @can(permission: PAGE_READ) { id: ID!  slug: String  body: String }
    type Query { version: Int @public(reason: "It tells nothing.") }`);
  const source = `query ($sent: [_Any!]!) {
    _entities(representations: $sent) { __typename ... on Page { body } } }`;
  const forged = { __typename: 'Page', orgId: 'o1', authorId: 'ann', isDraft: false };
  const body = ({ id, slug }) => `Body of ${id ?? slug}`;
  const start = (more) =>
    guarded(buildSubgraphSchema({ typeDefs, resolvers: { Page: { body, ...more } } }));
  const mine = { __typename: 'Page', body: 'Body of mine' };

  test('loads the facts of an entity, whatever the caller sends', async () => {
    const keys = ['theirs', 'foreign', 'mine', 'partial', 'missing'].map((id) => ({ id }));
    const sent = [...keys, { slug: 'theirs' }].map((key) => ({ ...forged, ...key }));
    expect(await start()(source, { sent })).toEqual({
      data: { _entities: [null, null, mine, null, null, null] },
    });
  });

  test('resolves no reference to a denied id, and judges what another key finds', async () => {
    const __resolveReference = jest.fn(({ id, slug }) => ({
      ...pages.find((page) => page.id === (id ?? slug)),
    }));
    const sent = [{ id: 'theirs' }, { slug: 'theirs' }, { slug: 'mine' }].map((key) => ({
      ...forged,
      ...key,
    }));
    const { data } = await start({ __resolveReference })(source, { sent });
    expect(data._entities).toEqual([null, null, mine]);
    expect(__resolveReference).toHaveBeenCalledTimes(2);
  });

  test('gives the gateway its SDL', async () => {
    expect((await start()('{ _service { sdl } }')).data._service.sdl).toContain('type Page');
  });
});
