import { makeExecutableSchema } from '@graphql-tools/schema';
import { graphql } from 'graphql';
import { defineModel, directivesOf, guard, parseMatrix } from '../../src';

export const DEFINITION = {
  tenant: 'orgId',
  roles: ['staff'],
  group: { type: 'Team', roles: ['lead', 'writer'] },
  resources: {
    Team: { actions: ['list', 'read'] },
    Page: { actions: ['list', 'create', 'read', 'edit'], owner: 'authorId', group: 'teamId' },
  },
};
export const model = defineModel(DEFINITION);

export const CSV = `resource,action,owner,staff,lead,writer,no_role
Team,list,deny,allow,allow,allow,allow
Team,read,deny,allow,allow,allow,deny
Page,list,allow,allow,allow,allow,deny
Page,create,deny,deny,allow,allow,deny
Page,read,allow,deny,allow,allow,deny
Page,edit,allow,deny,allow,deny,deny
`;

/** The matrix with other cells in one row, such as `Page,edit,deny,deny,deny,deny,allow`. */
export const matrixWith = (line) =>
  parseMatrix(model, CSV.replace(new RegExp(`^${line.split(',', 2).join()},.*`, 'm'), line));

const SDL = `
  type Team @can(permission: TEAM_LIST) {
    id: ID!
    charter: String @can(permission: TEAM_READ)
    pages: [Page!] @can(permission: PAGE_LIST, each: true)
  }
  type Page @can(permission: PAGE_LIST) { id: ID!  body: String @can(permission: PAGE_READ) }
  input NewPage { teamId: ID! }
  input Edit { id: ID! }
  type Query {
    version: String @public(reason: "It tells nothing.")
    team(id: ID!): Team @can(permission: TEAM_LIST, id: "id")
    page(id: ID!): Page @can(permission: PAGE_READ, id: "id")
    pages(teamId: ID): [Page!] @can(permission: PAGE_LIST, each: true, team: "teamId")
    unfiltered: [Page] @public(reason: "Each page is guarded by its type.")
  }
  type Subscription {
    pageChanged(teamId: ID): Page @can(permission: PAGE_LIST, each: true, team: "teamId")
    anyPage(id: ID!): Page @can(permission: PAGE_READ, id: "id")
  }
  type Mutation {
    createPage(input: NewPage!): Boolean @can(permission: PAGE_CREATE, team: "input.teamId")
    handOn(id: ID!, to: ID!): Page @can(permission: PAGE_EDIT, id: "id")
    leave(teamId: ID!): Boolean @can(permission: TEAM_READ, id: "teamId")
    editAll(id: ID!, edits: [Edit!]!): Boolean
      @can(permission: PAGE_READ, id: "id") @can(permission: PAGE_EDIT, id: "edits.id")
  }`;

export const person = (id, more = {}) => ({ id, tenantId: 'o1', ...more });

/** A guarded wiki in memory. Its resolvers filter nothing. */
export function createWiki({ extra = '', resolvers = {}, ...options } = {}) {
  const rows = {
    Team: [
      { id: 't1', orgId: 'o1', charter: 'One' },
      { id: 't2', orgId: 'o1', charter: 'Two' },
      { id: 't9', orgId: 'o2', charter: 'Foreign' },
    ],
    Page: [
      { id: 'p1', orgId: 'o1', teamId: 't1', authorId: 'author', body: 'First' },
      { id: 'p2', orgId: 'o1', teamId: 't2', authorId: null, body: 'Second' },
      { id: 'p9', orgId: 'o2', teamId: 't9', authorId: 'author', body: 'Foreign' },
    ],
  };
  const find = (type, id) => rows[type].find((row) => row.id === id);
  const load = jest.fn(async (type, ids) =>
    structuredClone(rows[type].filter(({ id }) => ids.includes(id)).reverse()),
  );
  const own = {
    Query: {
      version: () => '1',
      team: (_, { id }) => find('Team', id),
      page: (_, { id }) => find('Page', id),
      pages: () => rows.Page,
      unfiltered: () => rows.Page,
    },
    Team: { pages: ({ id }) => rows.Page.filter(({ teamId }) => teamId === id) },
    Mutation: {
      createPage: () => true,
      editAll: () => true,
      handOn: (_, { id, to }) => Object.assign(find('Page', id), { authorId: to }),
      leave: (_, { teamId }, context) => delete context.person.groups[teamId],
    },
  };
  const bare = makeExecutableSchema({
    typeDefs: [directivesOf(model), SDL, extra],
    resolvers: [own, resolvers],
  });
  const access = guard(bare, {
    ...{ model, load, matrix: parseMatrix(model, CSV), person: (context) => context.person },
    ...options,
  });
  async function ask(caller, source, schema = access.schema) {
    const { data, errors = [] } = await graphql({
      schema,
      source,
      contextValue: { person: caller },
    });
    const codes = errors.map(({ path, extensions }) => `${path?.join('.')} ${extensions.code}`);
    return { data: JSON.parse(JSON.stringify(data ?? null)), codes, errors };
  }
  return { access, ask, bare, load, rows };
}
