import { makeExecutableSchema } from '@graphql-tools/schema';
import { defineModel, directivesOf, guard, parseMatrix } from '../../src';

export const DEFINITION = {
  tenant: 'orgId',
  roles: ['staff'],
  group: { type: 'Team', roles: ['lead', 'writer'] },
  resources: {
    Team: { actions: ['read'], states: { archived: { property: 'isArchived', in: [true] } } },
    Ticket: {
      actions: ['read', 'create', 'refund'],
      owner: 'authorId',
      group: 'teamId',
      alsoIn: 'sharedTeamIds',
      relations: { assignee: 'assigneeIds', reviewer: 'reviewerId' },
      states: {
        secret: { property: 'isSecret', in: [true] },
        small: { property: 'amount', lt: 1000 },
        usual: { property: 'amount', gte: 10, lte: 1000 },
        large: { property: 'amount', gt: 1000 },
        open: { property: 'status', in: ['new', "won't fix"] },
      },
    },
    Memo: { actions: ['read'], owner: 'authorId', group: 'teamId' },
    Topic: { actions: ['read'], relations: { reviewer: 'reviewerId' } },
    User: { actions: ['read'], owner: 'id', relations: { reviewer: 'reviewerId' } },
  },
  userType: 'User',
};
export const model = defineModel(DEFINITION);

export const CSV = `resource,action,owner,assignee,reviewer,staff,lead,writer,no_role
Team,read,deny,deny,deny,allow,allow,allow,deny
Ticket,read,allow,allow,deny,deny,allow,if not secret,deny
Ticket,create,deny,deny,deny,deny,allow,if not archived,deny
Ticket,refund,deny,if small,deny,deny,if small and not owner,deny,deny
Memo,read,allow,deny,deny,deny,allow,allow,deny
Topic,read,deny,deny,allow,deny,deny,deny,deny
User,read,allow,deny,allow,deny,deny,deny,deny
`;

export const ticket = (changes = {}) => ({
  ...{ id: 1, orgId: 'o1', teamId: 1, authorId: 'author', reviewerId: null },
  ...{ sharedTeamIds: [], assigneeIds: [], isSecret: false, amount: 50, status: 'new' },
  ...changes,
});

const SDL = `
  type Team @can(permission: TEAM_READ) { id: Int }
  type Ticket @can(permission: TICKET_READ) { id: Int }
  type Memo @can(permission: MEMO_READ) { id: Int }
  type Topic @can(permission: TOPIC_READ) { id: Int }
  type User @can(permission: USER_READ) { id: Int }
  type Query {
    tickets(teamId: ID): [Ticket!] @can(permission: TICKET_READ, each: true, team: "teamId")
    unfiltered: [Ticket] @public(reason: "Each ticket is guarded by its type.")
  }
  type Mutation {
    create(teamId: ID!): Boolean @can(permission: TICKET_CREATE, team: "teamId")
    refund(id: ID!): Boolean @can(permission: TICKET_REFUND, id: "id")
  }`;

/** The context gives the person, and may give another matrix. The root value gives the answers. */
export function guardTickets(rows = {}, extra = '') {
  const matrix = parseMatrix(model, CSV);
  return guard(makeExecutableSchema({ typeDefs: [directivesOf(model), SDL, extra] }), {
    model,
    matrix: (context) => context.matrix ?? matrix,
    person: (context) => context.person,
    load: (type) => rows[type],
  });
}
