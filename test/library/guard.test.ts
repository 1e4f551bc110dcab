import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { defineModel, directivesOf, guard, parseMatrix } from '../../src';
import { createWiki, CSV, DEFINITION, matrixWith, model, person } from './wiki';

const lead = () => person('lead', { groups: { t1: 'lead' } });
const writer = () => person('writer', { groups: { t1: 'writer' } });
const staff = () => person('staff', { roles: ['staff'] });

test('a field is allowed, or refused with its code, and its neighbours keep their values', async () => {
  const { ask } = createWiki();
  const query = `{ version own: page(id: "p1") { body } other: page(id: "p2") { body }
    foreign: page(id: "p9") { body } missing: page(id: "p0") { body } }`;
  const { data, codes } = await ask(writer(), query);
  expect(data).toEqual({
    version: '1',
    own: { body: 'First' },
    other: null,
    foreign: null,
    missing: null,
  });
  expect(codes.sort()).toEqual(['foreign NOT_FOUND', 'missing NOT_FOUND', 'other FORBIDDEN']);
  expect((await ask(null, '{ version pages { id } }')).codes).toEqual(['pages UNAUTHENTICATED']);
});

test('a denial gives its row and its reason, and so does explain', async () => {
  const { ask, access, rows } = createWiki();
  const reason =
    'Page.edit is allowed for the owner and the role lead; you are in the role writer of that team.';
  const [error] = (await ask(writer(), 'mutation { handOn(id: "p1", to: "x") { id } }')).errors;
  expect([error.message, error.extensions.permission]).toEqual([reason, 'PAGE_EDIT']);
  const explain = (caller) => access.explain({ person: caller }, 'PAGE_EDIT', rows.Page[0]);
  expect(explain(writer())).toEqual({ allowed: false, held: ['writer'], grantedBy: [], reason });
  expect(explain(person('author', { roles: ['staff'], groups: { t1: 'lead' } }))).toMatchObject({
    allowed: true,
    held: ['owner', 'staff', 'lead'],
    grantedBy: ['owner', 'lead'],
  });
  expect(explain(null)).toMatchObject({ allowed: false, held: [] });
});

test('create is asked of the group that the argument names', async () => {
  const { ask, access, rows } = createWiki();
  const fields = ['t1', 't2', 't9'].map((id) => `${id}: createPage(input: {teamId: "${id}"})`);
  const { codes } = await ask(writer(), `mutation { ${fields.join(' ')} }`);
  expect(codes).toEqual(['t2 FORBIDDEN', 't9 NOT_FOUND']);
  const answers = rows.Team.map((team) => access.allows({ person: writer() }, 'PAGE_CREATE', team));
  expect(answers).toEqual([true, false, false]);
});

test("read passes a type's list, but adds nothing to a list", async () => {
  const { ask } = createWiki({ matrix: matrixWith('Page,list,deny,deny,deny,deny,deny') });
  const { data } = await ask(writer(), '{ page(id: "p1") { id } pages { id } }');
  expect(data).toEqual({ page: { id: 'p1' }, pages: [] });
});

test('each drops what a resolver forgot to filter, and each object is guarded by itself', async () => {
  const { ask } = createWiki();
  expect((await ask(staff(), '{ pages { id body } }')).data.pages).toEqual([
    { id: 'p1', body: null },
    { id: 'p2', body: null },
  ]);
  const { data } = await ask(writer(), '{ pages { id } unfiltered { id } }');
  expect(data).toEqual({ pages: [{ id: 'p1' }], unfiltered: [{ id: 'p1' }, null, null] });
  const elsewhere = '{ pages(teamId: "t2") { id } team(id: "t2") { pages { id } } }';
  expect((await ask(writer(), elsewhere)).codes).toEqual([
    'pages FORBIDDEN',
    'team.pages FORBIDDEN',
  ]);
});

test('each id behind a list of inputs is checked, up to a limit', async () => {
  const { ask } = createWiki();
  const codesFor = async (...ids) => {
    const edits = ids.map((id) => `{id: "${id}"}`).join();
    return (await ask(lead(), `mutation { editAll(id: "p1", edits: [${edits}]) }`)).codes;
  };
  expect(await codesFor(...Array(500).fill('p1'))).toEqual([]);
  expect(await codesFor('p1', 'p2')).toEqual(['editAll FORBIDDEN']);
  expect(await codesFor(...Array(501).fill('p1'))).toEqual(['editAll BAD_USER_INPUT']);
});

test('load is batched, and asked for each id once', async () => {
  const { ask, load } = createWiki();
  await ask(
    lead(),
    '{ a: page(id: "p1") { id } b: page(id: "p2") { id } c: page(id: "p1") { id } }',
  );
  expect(load.mock.calls.map(([type, ids]) => [type, ids])).toEqual([['Page', ['p1', 'p2']]]);
});

test('no object, role or decision outlives a mutation', async () => {
  const { ask } = createWiki();
  const handOn = 'handOn(id: "p1", to: "heir") { body }';
  const twice = await ask(person('author'), `mutation { a: ${handOn} b: ${handOn} }`);
  expect(twice.codes).toEqual(['a.body FORBIDDEN', 'b FORBIDDEN']);
  const create = 'createPage(input: {teamId: "t1"})';
  const left = await ask(lead(), `mutation { a: ${create} leave(teamId: "t1") b: ${create} }`);
  expect(left.data).toEqual({ a: true, leave: true, b: null });
});

test('a fault is no denial, and runs no resolver', async () => {
  const page = jest.fn();
  const { ask } = createWiki({
    load: () => Promise.reject(new Error('The store is away.')),
    resolvers: { Query: { page } },
  });
  const [error] = (await ask(lead(), '{ page(id: "p1") { id } }')).errors;
  expect([error.message, error.extensions.code]).toEqual(['The store is away.', undefined]);
  expect(page).not.toHaveBeenCalled();
});

describe('a missing fact denies, under a matrix that allows all', () => {
  const { access, rows } = createWiki({
    matrix: parseMatrix(model, CSV.replaceAll('deny', 'allow')),
  });
  const [page] = rows.Page;
  const allows = (caller, object) => access.allows({ person: caller }, 'PAGE_EDIT', object);

  test.each(['orgId', 'teamId', 'authorId'])('an object without its %s', (property) => {
    const partial = { ...page, [property]: undefined };
    expect([allows(lead(), page), allows(lead(), partial)]).toEqual([true, false]);
    expect(access.explain({ person: lead() }, 'PAGE_EDIT', partial).reason).toContain(property);
  });

  test.each([
    ['no object', lead(), undefined],
    ['no person', null, page],
    ['a person without an id', person(undefined), page],
    ['no tenant on either side', { id: 'a' }, { ...page, orgId: undefined }],
    ['a null tenant on both sides', person('a', { tenantId: null }), { ...page, orgId: null }],
    ['an empty tenant on both sides', person('a', { tenantId: '' }), { ...page, orgId: '' }],
  ])('%s', (_name, caller, object) => expect(allows(caller, object)).toBe(false));
});

test.each([
  ["a group's role among the tenant's", { roles: ['lead', 'owner'] }, 't1'],
  ["a tenant's role in a group", { groups: { t1: 'staff' } }, 't1'],
  ['a group called as a property of all objects', { groups: {} }, 'constructor'],
  ['a role elsewhere, toward an object in no group', { groups: { t1: 'lead' } }, null],
])('%s gives no column', (_name, held, teamId) => {
  const { access, rows } = createWiki();
  const context = { person: person('someone', held) };
  expect(access.explain(context, 'PAGE_READ', { ...rows.Page[0], teamId }).held).toEqual([
    'no_role',
  ]);
});

test('roles may be a Map, whatever the type of its keys', () => {
  const { access, rows } = createWiki();
  const context = { person: person('someone', { groups: new Map([[1, 'lead']]) }) };
  expect(access.explain(context, 'PAGE_READ', { ...rows.Page[0], teamId: 1 }).held).toEqual([
    'lead',
  ]);
});

test("a row that is asked of the tenant allows nothing of another tenant's", async () => {
  const orgs = defineModel({
    tenant: 'orgId',
    tenantType: 'Org',
    resources: { Org: { actions: ['read'] }, Memo: { actions: ['create'] } },
    personal: { Draft: 'userId' },
  });
  const typeDefs = `${directivesOf(orgs)}
    type Org @can(permission: ORG_READ) { id: ID }
    type Draft @can(permission: MEMO_CREATE, self: ALSO) { id: ID }
    type Query @can(permission: ORG_READ) { orgs: [Org]  drafts: [Draft] }`;
  const drafts = ['o1', 'o2', undefined].map((orgId) => ({ id: 'd', orgId, userId: 'a' }));
  const access = guard(makeExecutableSchema({ typeDefs }), {
    model: orgs,
    matrix: parseMatrix(
      orgs,
      'resource,action,owner,no_role\nOrg,read,allow,allow\nMemo,create,allow,allow',
    ),
    person: () => person('a'),
    load: () => [],
  });
  const rootValue = { orgs: [{ id: 'o1' }, { id: 'o2' }], drafts };
  const { data } = await graphql({
    schema: access.schema,
    source: '{ orgs { id } drafts { id } }',
    rootValue,
    contextValue: {},
  });
  expect([data.orgs, data.drafts].map((list) => list.map(({ id }) => id))).toEqual([
    ['o1', null],
    ['d', null, null],
  ]);
  const answers = [undefined, ...rootValue.orgs].map((org) =>
    access.allows({}, 'MEMO_CREATE', org),
  );
  expect(answers).toEqual([true, true, false]);
});

test('two guards share nothing, and leave the schema that they were given alone', async () => {
  const { ask, bare, load } = createWiki();
  const matrix = () => matrixWith('Page,read,deny,allow,deny,deny,deny');
  const second = guard(bare, { model, matrix, load, person: (context) => context.person });
  const query = '{ page(id: "p1") { body } }';
  const codesOf = async (caller) => [
    (await ask(caller, query)).codes,
    (await ask(caller, query, second.schema)).codes,
    (await ask(null, query, bare)).codes,
  ];
  expect(await codesOf(writer())).toEqual([[], ['page FORBIDDEN'], []]);
  expect(await codesOf(staff())).toEqual([['page FORBIDDEN'], [], []]);
});

test('a model needs no tenant, roles or group, and an object may be a class with methods', async () => {
  class Note {
    id = 7;
    userId = 3;
    text({ end }) {
      return `Note ${this.id}${end}`;
    }
  }
  const small = defineModel({ resources: { Note: { actions: ['read'], owner: 'userId' } } });
  const typeDefs = `${directivesOf(small)}
    type Note @can(permission: NOTE_READ) { text(end: String): String }
    type Query { note(id: Int!): Note @can(permission: NOTE_READ, id: "id") }`;
  const resolvers = { Query: { note: () => new Note() } };
  const { schema } = guard(makeExecutableSchema({ typeDefs, resolvers }), {
    model: small,
    matrix: parseMatrix(small, 'resource,action,owner,no_role\nNote,read,allow,deny'),
    person: ({ id }) => ({ id }),
    load: () => [new Note()],
  });
  const noteFor = async (id) =>
    (await graphql({ schema, source: '{ note(id: 7) { text(end: "!") } }', contextValue: { id } }))
      .data.note;
  expect([await noteFor('3'), await noteFor(4)]).toEqual([{ text: 'Note 7!' }, null]);
});

describe('guard throws, naming the cause, for', () => {
  const onQuery = (field) => ({ extra: `extend type Query { ${field} }` });
  const reordered = defineModel({
    ...DEFINITION,
    group: { type: 'Team', roles: ['writer', 'lead'] },
  });

  test.each([
    ['an unguarded field', onQuery('extra: Int'), 'Query.extra has neither'],
    [
      'create without its group',
      onQuery('extra: Int @can(permission: PAGE_CREATE)'),
      'without a required team argument',
    ],
    [
      'a list of groups',
      onQuery('extra(at: [ID!]): [Page] @can(permission: PAGE_LIST, each: true, team: "at")'),
      'would go unchecked',
    ],
    [
      'a group that the row is not asked of',
      onQuery('extra(id: ID!, at: ID!): Int @can(permission: PAGE_READ, id: "id", team: "at")'),
      'would go unchecked',
    ],
    [
      'an input in place of an id',
      onQuery('extra(input: Edit!): Int @can(permission: PAGE_READ, id: "input")'),
      'holds no id',
    ],
    [
      'an id that is null',
      onQuery('extra: Int @can(permission: PAGE_READ, id: null)'),
      'of a Query',
    ],
    [
      'self without an owner',
      { extra: 'extend type Team { extra: Int @can(permission: TEAM_READ, self: ALSO) }' },
      'Team.extra has `self`',
    ],
    ['a matrix of other columns', { matrix: parseMatrix(reordered, CSV) }, 'for this model'],
    ['a matrix that was not parsed', { matrix: CSV }, 'what parseMatrix gives'],
    [
      'each of another type',
      onQuery('extra: [Page] @can(permission: TEAM_READ, each: true)'),
      'asks Team.read of each Page',
    ],
    [
      'a mutation with each alone',
      { extra: 'extend type Mutation { extra: Page @can(permission: PAGE_EDIT, each: true) }' },
      'lets anyone run it',
    ],
    ['no load', { load: undefined }, 'load must be a function'],
  ])('%s', (_name, options, message) => expect(() => createWiki(options)).toThrow(message));
});

test('a person who comes as a promise, or an unknown permission, is an error and no allow', () => {
  const { access } = createWiki({ person: async () => lead() });
  expect(() => access.allows({}, 'PAGE_EDIT', {})).toThrow('must not be async');
  expect(() => access.allows({}, 'constructor', {})).toThrow('no permission constructor');
});
