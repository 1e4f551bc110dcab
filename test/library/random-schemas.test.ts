import { makeExecutableSchema } from '@graphql-tools/schema';
import fc from 'fast-check';
import { execute, parse, subscribe } from 'graphql';
import { defineModel, directivesOf, guard, GuardError, parseMatrix } from '../../src';
import { runs } from './random';

const model = defineModel({
  resources: {
    App: { actions: ['use'], containerActions: ['use'] },
    Page: { actions: ['edit'], owner: 'authorId' },
  },
  conditions: {
    FORCED: { argument: 'input.force', applies: ({ value }) => value === true, opening: () => '' },
    ANY_FORCED: {
      argument: 'all.force',
      applies: ({ value }) => value === true,
      opening: () => '',
    },
  },
});
const matrix = parseMatrix(
  model,
  'resource,action,owner,no_role\nApp,use,allow,allow\nPage,edit,allow,deny',
);
const pageOf = (authorId) => ({ __typename: 'Page', id: authorId, authorId });
const { constantFrom: oneOf } = fc;

// A shape gives its type, its definitions, a selection of all its fields, and a value around some
// pages. What stands for a page carries its author's name, so a leak shows as "theirs".
const SHAPES = {
  page: () => ({ type: 'Page', selection: '{ __typename id }', of: ([author]) => pageOf(author) }),
  // Nothing in it can be checked.
  summary: () => ({ type: 'Summary', selection: '{ id }', of: ([id]) => ({ id }) }),
  list: (inner, _name, style) => ({
    type: `[${inner.type}${style === 'array' ? '!' : ''}]`,
    selection: inner.selection,
    isMany: true,
    of: (authors) => LISTS[style](itemsOf(inner, authors)),
  }),
  connection: (inner, name, style) => ({
    type: name,
    sdl: `type ${name} @public(reason: "A wrapper") { edges: [${name}Edge!]!  nodes: [${inner.type}]  pageInfo: PageInfo! }
      type ${name}Edge @public(reason: "A wrapper") { cursor: String!  node: ${inner.type} }`,
    selection: `{ pageInfo { startCursor endCursor } edges { cursor node ${inner.selection} } nodes ${inner.selection} }`,
    isMany: true,
    of(authors) {
      const cursors = inner.isMany ? ['many'] : authors;
      const edges = itemsOf(inner, authors).map((node, at) => ({
        cursor: cursors[at],
        node: async () => node,
      }));
      const pageInfo = { startCursor: cursors[0], endCursor: cursors.at(-1) };
      return {
        __typename: name,
        edges: LISTS[style](edges),
        nodes: itemsOf(inner, authors),
        pageInfo,
      };
    },
  }),
  payload: (inner, name) => ({
    type: name,
    sdl: `type ${name} @can(permission: APP_USE) { label: String  held: ${inner.type} }`,
    selection: `{ label held ${inner.selection} }`,
    isMany: inner.isMany,
    of: (authors) => ({
      __typename: name,
      label: inner.isMany ? 'many' : authors[0],
      held: inner.of(authors),
    }),
  }),
  union: (inner, name) =>
    /\[|Union|Interface|Summary/.test(inner.type)
      ? inner
      : {
          ...inner,
          type: `Union${name}`,
          sdl: `union Union${name} = ${inner.type} | Summary`,
          selection: `{ ... on ${inner.type} ${inner.selection} }`,
        },
  interface: (inner) => (inner.type === 'Page' ? { ...inner, type: 'Interface', sdl: '' } : inner),
};
const LISTS = {
  array: (items) => items,
  promises: (items) => items.map(async (item) => item),
  *generator(items) {
    yield* items;
  },
  async *stream(items) {
    yield* items;
  },
};
const itemsOf = (inner, authors) =>
  inner.isMany ? [inner.of(authors)] : authors.map((author) => inner.of([author]));

const EACH = '@can(permission: PAGE_EDIT, each: true)';
// Each says whether it applies to a call, and whether it then keeps the resolver from running.
const GUARDS = {
  [EACH]: () => undefined,
  '@can(permission: APP_USE)': () => 'allows',
  '@can(permission: PAGE_EDIT, id: "id")': ({ id }) => verdictFor([id]),
  '@can(permission: PAGE_EDIT, id: "input.id")': ({ input }) => verdictFor([input?.id]),
  '@can(permission: PAGE_EDIT, id: "all.id")': ({ all }) => verdictFor(all.map(({ id }) => id)),
  '@can(permission: PAGE_EDIT, id: "id", when: FORCED)': ({ id, input }) =>
    verdictFor([input?.force && id]),
  '@can(permission: PAGE_EDIT, id: "id", when: ANY_FORCED)': ({ id, all }) =>
    verdictFor(all.map(({ force }) => force && id)),
};
function verdictFor(ids) {
  if (ids.includes('theirs')) return 'denies';
  return ids.includes('mine') ? 'allows' : undefined;
}

const PLACES = {
  query: { type: 'Query', around: (field) => field },
  nested: { type: 'Section', around: (field) => `section { ${field} }` },
  mutation: { type: 'Mutation', operation: 'mutation', around: (field) => field },
  namespace: { type: 'Namespace', operation: 'mutation', around: (field) => `pages { ${field} }` },
  subscription: { type: 'Subscription', operation: 'subscription', around: (field) => field },
};

const author = oneOf('mine', 'mine', 'theirs');
const input = fc.record({ id: fc.option(author, { freq: 2 }), force: fc.boolean() });
const anyCase = fc.record({
  place: oneOf(...Object.keys(PLACES)),
  core: oneOf(...Array(9).fill('page'), 'summary'),
  layers: fc.array(
    fc.tuple(
      oneOf('list', 'connection', 'payload', 'union', 'interface'),
      oneOf(...Object.keys(LISTS)),
    ),
    { maxLength: 3 },
  ),
  guards: fc
    .tuple(oneOf([EACH], [EACH], []), fc.subarray(Object.keys(GUARDS).slice(1), { maxLength: 2 }))
    .map((lists) => lists.flat()),
  isMethod: fc.boolean(),
  authors: fc.array(oneOf('mine', 'theirs'), { minLength: 1, maxLength: 3 }),
  args: fc.record({ id: author, input: fc.option(input), all: fc.array(input, { maxLength: 2 }) }),
});

function build({ place, core, layers, guards, isMethod, authors }) {
  let shape = SHAPES[core]();
  const definitions = new Set();
  for (const [at, [kind, style]] of layers.entries()) {
    shape = SHAPES[kind](shape, `Layer${at}`, style);
    definitions.add(shape.sdl ?? '');
  }
  const { type } = PLACES[place];
  const open = '@public(reason: "Open")';
  const typeDefs = `${directivesOf(model)} ${[...definitions].join('\n')}
    interface Interface { id: ID }
    type Page implements Interface ${open} { id: ID }
    type Summary implements Interface ${open} { id: ID }
    type PageInfo ${open} { startCursor: String  endCursor: String }
    input Input { id: ID  force: Boolean }
    type Query { section: Section ${open}  other(id: ID!): Int @can(permission: PAGE_EDIT, id: "id") @can(permission: APP_USE) }
    type Mutation { pages: Namespace ${open} }
    ${['Section', 'Namespace', 'Subscription'].map((name) => `type ${name} { other: Int ${open} }`).join(' ')}
    extend type ${type} { tried(id: ID!, input: Input, all: [Input!]): ${shape.type} ${guards.join(' ')} }`;
  const run = jest.fn(() => shape.of(authors));
  const tried = place === 'subscription' ? () => LISTS.stream([{ tried: run() }]) : run;
  const resolver = place === 'subscription' ? { subscribe: tried } : tried;
  const schema = makeExecutableSchema({
    typeDefs,
    resolvers: isMethod ? {} : { [type]: { tried: resolver } },
  });
  const rootValue = { tried, section: { tried }, pages: { tried } };
  return { schema, rootValue, shape, run };
}

async function answerOf(schema, rootValue, { place, args }, selection) {
  const { operation = 'query', around } = PLACES[place];
  const field = `tried(id: $id, input: $input, all: $all) ${selection}`;
  const document = parse(
    `${operation} ($id: ID!, $input: Input, $all: [Input!]) { ${around(field)} }`,
  );
  const request = { schema, document, rootValue, variableValues: args, contextValue: {} };
  const result = await (place === 'subscription' ? subscribe : execute)(request);
  const results = [];
  for await (const each of Symbol.asyncIterator in result ? result : [result]) results.push(each);
  return JSON.stringify(results);
}

test('wherever a guard is accepted, nothing that it denies is returned or run', async () => {
  const seen = { refused: 0, denied: 0, filtered: 0 };
  const holds = fc.asyncProperty(anyCase, async (chosen) => {
    const { schema, rootValue, shape, run } = build(chosen);
    const load = (_type, ids) => ids.map(pageOf);
    let access;
    try {
      access = guard(schema, { model, matrix, load, person: () => ({ id: 'mine' }) });
    } catch (error) {
      expect(error).toBeInstanceOf(GuardError);
      expect(error.message).toContain('.tried ');
      return void (seen.refused += 1);
    }
    const answer = await answerOf(access.schema, rootValue, chosen, shape.selection);
    const verdicts = chosen.guards.map((text) => GUARDS[text](chosen.args));
    expect(run).toHaveBeenCalledTimes(verdicts.includes('denies') ? 0 : 1);
    if (verdicts.includes('denies')) return void (seen.denied += 1);
    if (PLACES[chosen.place].operation === 'mutation') expect(verdicts).toContain('allows');
    if (!chosen.guards.includes(EACH)) return;

    const given = shape.isMany ? chosen.authors : chosen.authors.slice(0, 1);
    expect(answer).not.toMatch(/theirs|errors/);
    expect(answer.includes('"id":"mine"')).toBe(given.includes('mine'));
    expect(answer.split('"Page"').length).toBe(answer.split('"id":"mine"').length);
    if (given.includes('theirs')) seen.filtered += 1;
  });
  await fc.assert(holds, runs(120));
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
