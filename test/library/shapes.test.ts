import { makeExecutableSchema } from '@graphql-tools/schema';
import { defineModel, directivesOf, guard, parseMatrix } from '../../src';
import { createWiki, CSV, model, person } from './wiki';

const writer = person('writer', { groups: { t1: 'writer' } });
const EACH = '@can(permission: PAGE_LIST, each: true)';
const OPEN = '@public(reason: "It holds nothing of its own.")';
const CONNECTION = `
  type PageInfo ${OPEN} { startCursor: String  endCursor: String }
  type Edge ${OPEN} { cursor: String!  node(fresh: Boolean): Page! }
  type Pages ${OPEN} { edges: [Edge!]!  pageInfo: PageInfo!  totalCount: Int!  pinned: Page }`;

describe('a connection', () => {
  class Pages {
    #ids = ['p2', 'p1', 'p9'];
    pageInfo = { startCursor: 'p2', endCursor: 'p9' };
    get edges() {
      return this.#ids;
    }
    totalCount() {
      return this.#ids.length;
    }
  }
  const shared = new Pages();
  const find = jest.fn((id) => rows.Page.find((page) => page.id === id));
  const { ask, rows } = createWiki({
    extra: `${CONNECTION} extend type Query { some: Pages! ${EACH}  all: Pages ${OPEN} }`,
    resolvers: {
      Query: { some: () => shared, all: () => shared },
      Pages: { pinned: () => find('p2') },
      Edge: { cursor: (id) => id, node: (id) => find(id) },
    },
  });

  test('has no trace of a denied object, though no node is asked for', async () => {
    const fields =
      'edges { cursor } pageInfo { startCursor endCursor } pinned { __typename } totalCount';
    expect(await ask(writer, `{ some { ${fields} } }`)).toMatchObject({
      codes: [],
      data: {
        some: {
          edges: [{ cursor: 'p1' }],
          pageInfo: { startCursor: 'p1', endCursor: 'p1' },
          pinned: null,
          totalCount: 3,
        },
      },
    });
  });

  test('is filtered only where the guard is, though two fields give the same object', async () => {
    const { data } = await ask(writer, '{ some { edges { cursor } } all { edges { cursor } } }');
    expect([data.some.edges.length, data.all.edges.length]).toEqual([1, 3]);
  });

  test('gives an error, and no cursor, where a node cannot be read', async () => {
    find.mockImplementationOnce(() => Promise.reject(new Error('The store is away.')));
    const { data, errors } = await ask(writer, '{ some { edges { cursor } } }');
    expect([data, errors[0].message]).toEqual([null, 'The store is away.']);
  });
});

test('in a union, each guard judges its own type, and an object of no type is an error', async () => {
  const { ask, rows } = createWiki({
    extra: `union Hit = Page | Team
      extend type Query { search: [Hit] ${EACH} @can(permission: TEAM_READ, each: true) }`,
    resolvers: {
      Query: { search: () => [...rows.Team, ...rows.Page, { id: 'x' }] },
      Hit: { __resolveType: async ({ id }) => ({ t: 'Team', p: 'Page' })[id[0]] },
    },
  });
  const { data, errors } = await ask(writer, '{ search { __typename } }');
  expect(data.search).toEqual([{ __typename: 'Team' }, { __typename: 'Page' }, null]);
  expect(errors[0].message).toBe('Hit did not resolve to a type.');
});

test('a root list may be non-null', async () => {
  const { ask, rows } = createWiki({
    extra: `extend type Query { all: [Page!]! ${EACH} }`,
    resolvers: { Query: { all: () => rows.Page } },
  });
  expect((await ask(writer, '{ all { id } }')).data).toEqual({ all: [{ id: 'p1' }] });
  expect(await ask(null, '{ all { id } }')).toMatchObject({
    data: null,
    codes: ['all UNAUTHENTICATED'],
  });
});

describe('under a mutation', () => {
  const entry = (guards) =>
    `extend type Mutation { team(id: ID!): Tools @can(permission: TEAM_READ, id: "id") ${guards} }`;

  test("a payload's list is filtered, and a method in its place does not run", async () => {
    let pages = () => [];
    const { ask, rows } = createWiki({
      extra: `${entry('')} type Tools { pages: [Page] ${EACH} }`,
      resolvers: { Mutation: { team: () => ({ pages }) } },
    });
    const source = 'mutation { team(id: "t1") { pages { id } } }';
    expect((await ask(writer, source)).errors[0].message).toMatch('Tools.pages has only `each`');
    pages = rows.Page;
    expect((await ask(writer, source)).data.team.pages).toEqual([{ id: 'p1' }]);
  });

  test('each runs no resolver that was not asked for', async () => {
    const archive = jest.fn();
    const { ask } = createWiki({
      extra: `${entry(EACH)} type Tools ${OPEN} { archive: Page  name: String }`,
      resolvers: { Mutation: { team: () => ({ name: 'Tools' }) }, Tools: { archive } },
    });
    expect((await ask(writer, 'mutation { team(id: "t1") { name } }')).data.team).toEqual({
      name: 'Tools',
    });
    expect(archive).not.toHaveBeenCalled();
  });
});

test('a scalar that holds a list does not get round an id guard', async () => {
  const { ask } = createWiki({
    extra: `scalar Json
      extend type Query { at(id: Json!): Int @can(permission: PAGE_READ, id: "id") }`,
  });
  const { codes } = await ask(writer, '{ a: at(id: []) b: at(id: ["p1"]) c: at(id: "p1") }');
  expect(codes).toEqual(['a NOT_FOUND', 'b NOT_FOUND']);
});

test('a field with a stray subscribe, which shield would leave open, is refused', () => {
  const extra = 'extend type Query { at(id: ID!): Int @can(permission: PAGE_READ, id: "id") }';
  const resolvers = { Query: { at: { subscribe: jest.fn() } } };
  expect(() => createWiki({ extra, resolvers })).toThrow('Query.at has `subscribe`');
});

test('decodeId takes global ids apart, and one of another type is not found', async () => {
  const decodeId = (text) => {
    const [type, id] = atob(text).split(':');
    return id === undefined ? null : { type, id };
  };
  const { ask } = createWiki({ decodeId });
  const ids = ['Page:p1', 'Page:p2', 'Team:p1', 'p1'];
  const pages = ids.map((id, at) => `f${at}: page(id: "${btoa(id)}") { id }`);
  const { codes } = await ask(writer, `{ ${pages} pages(teamId: "${btoa('Team:t1')}") { id } }`);
  expect(codes.sort()).toEqual(['f1 FORBIDDEN', 'f2 NOT_FOUND', 'f3 NOT_FOUND']);
});

test.each([
  [
    `type Title ${OPEN} { text: String } extend type Query { titles: [Title] ${EACH} }`,
    'Query.titles has `each` with Page.list, but gives no Page',
  ],
  [`extend type Query { first: Page! ${EACH} }`, 'Query.first is non-null'],
  [
    `type Tools { archive(all: Boolean): [Page] ${EACH} } extend type Mutation { pages: Tools ${OPEN} }`,
    'Tools.archive has only `each`',
  ],
  [
    'extend type Query { me(id: ID!): Int @can(permission: PAGE_READ, id: "id", self: TARGET) }',
    '"id" would go unchecked',
  ],
])('guard refuses %s', (extra, message) => expect(() => createWiki({ extra })).toThrow(message));

test.each([
  [{ isExhaustive: true }, 'Mutation.edit has an exhaustive condition inside a list'],
  [{}, 'Mutation.edit has only `each`'],
])('guard refuses a condition that a mutation could escape (%j)', (more, message) => {
  const conditions = {
    FORCED: { argument: 'all.force', applies: Boolean, opening: String, ...more },
  };
  const forced = defineModel({ ...model.definition, conditions });
  const typeDefs = `${directivesOf(forced)} input Edit { force: Boolean }
    type Page ${OPEN} { id: ID }  type Query ${OPEN} { id: ID }
    type Mutation { edit(at: ID!, all: [Edit!]!): [Page] @can(permission: PAGE_LIST, each: true, team: "at", when: FORCED) ${EACH} }`;
  const options = { model: forced, matrix: parseMatrix(forced, CSV), person: Object, load: Array };
  expect(() => guard(makeExecutableSchema({ typeDefs }), options)).toThrow(message);
});

test.each([
  'type Permission @public(reason: "Ours") { name: String }',
  'enum Permission { ADMIN }',
])('a schema with its own %s is told to rename ours, and may', (own) => {
  const notes = defineModel({ resources: { Note: { actions: ['read'] } } });
  const matrix = parseMatrix(notes, 'resource,action,owner,no_role\nNote,read,allow,deny');
  const sdl = `${own} type Note @can(permission: NOTE_READ) { id: ID } type Query ${OPEN} { note: Note }`;
  const start = (names) =>
    guard(makeExecutableSchema({ typeDefs: [directivesOf(notes, names), sdl] }), {
      model: notes,
      matrix,
      person: Object,
      load: Array,
    });
  expect(start).toThrow('rename ours');
  expect(
    start({ Permission: 'Right' }).schema.getType('Right').getValue('NOTE_READ'),
  ).toBeDefined();
});
