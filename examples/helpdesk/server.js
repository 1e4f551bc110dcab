const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const path = require('node:path');
const { eq, inArray, sql } = require('drizzle-orm');
const { createSchema, createYoga } = require('graphql-yoga');
const { defineModel, directivesOf, guard, parseMatrix } = require('permatrix-engine');
const { drizzleWhere } = require('permatrix-engine/drizzle');
const { db, PEOPLE, teams, tickets } = require('./data');

const read = (name) => readFileSync(path.join(__dirname, name), 'utf8');

const model = defineModel({
  tenant: 'orgId',
  group: { type: 'Team', roles: ['lead', 'agent'] },
  resources: {
    Team: { actions: ['read'] },
    Ticket: {
      actions: ['read', 'create', 'refund'],
      owner: 'authorId',
      group: 'teamId',
      relations: { assignee: 'assigneeIds' },
      states: {
        secret: { property: 'isSecret', in: [true] },
        small: { property: 'amount', lt: 1000 },
      },
    },
  },
});

const tables = { Team: teams, Ticket: tickets };
const lists = {
  assigneeIds: (ids) =>
    sql`exists (select 1 from json_each(${tickets.assigneeIds}) where value in ${ids})`,
};

const resolvers = {
  Query: {
    team: (_parent, { id }) => db.select().from(teams).where(eq(teams.id, id)).get(),
    tickets: (_parent, _args, context) =>
      db
        .select()
        .from(tickets)
        .where(drizzleWhere(access.scope(context, 'TICKET_READ'), tickets, lists))
        .all(),
  },
  Mutation: {
    open: (_parent, args, { person }) =>
      db
        .insert(tickets)
        .values({ ...args, orgId: person.tenantId, authorId: person.id })
        .returning()
        .get(),
    refund: (_parent, { id }) =>
      db.update(tickets).set({ isRefunded: true }).where(eq(tickets.id, id)).returning().get(),
  },
};

const typeDefs = [directivesOf(model), read('schema.graphql')];
const access = guard(createSchema({ typeDefs, resolvers }), {
  model,
  matrix: parseMatrix(model, read('matrix.csv')),
  person: (context) => context.person,
  load: (type, ids) => db.select().from(tables[type]).where(inArray(tables[type].id, ids)),
});

const yoga = createYoga({
  schema: access.schema,
  graphiql: false,
  // This sample believes a header. A real server checks a token here.
  context: ({ request }) => ({
    person: PEOPLE.find(({ id }) => id === request.headers.get('x-person')),
  }),
});
const server = createServer(yoga).listen(Number(process.env.PORT ?? 4002), '127.0.0.1', () => {
  console.log(`The helpdesk is listening on http://127.0.0.1:${server.address().port}/graphql`);
});
