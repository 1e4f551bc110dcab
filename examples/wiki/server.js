const { readFileSync } = require('node:fs');
const path = require('node:path');
const { ApolloServer } = require('@apollo/server');
const { ApolloServerPluginLandingPageDisabled } = require('@apollo/server/plugin/disabled');
const { startStandaloneServer } = require('@apollo/server/standalone');
const { makeExecutableSchema } = require('@graphql-tools/schema');
const {
  defineModel,
  directivesOf,
  guard,
  parseMatrix,
  typeormLoader,
} = require('permatrix-engine');
const { openDatabase, PEOPLE } = require('./data');

const read = (name) => readFileSync(path.join(__dirname, name));

const model = defineModel({
  tenant: 'orgId',
  roles: ['staff'],
  group: { type: 'Team', roles: ['lead', 'writer'] },
  resources: {
    Team: { actions: ['list', 'read'] },
    Page: { actions: ['list', 'create', 'read', 'edit'], owner: 'authorId', group: 'teamId' },
  },
});

async function main() {
  const database = await openDatabase();
  const pages = database.getRepository('Page');
  const listOf = (entity, permission) => (_parent, _args, context) =>
    database
      .createQueryBuilder(entity, 'item')
      .andWhere(...access.where(context, permission, 'item'))
      .orderBy('item.id')
      .getMany();

  // No resolver decides who may do what.
  const resolvers = {
    Query: {
      teams: listOf('Team', 'TEAM_LIST'),
      pages: listOf('Page', 'PAGE_LIST'),
      page: (_parent, { id }) => pages.findOneBy({ id }),
    },
    Page: { mayEdit: (page, _args, context) => access.allows(context, 'PAGE_EDIT', page) },
    Mutation: {
      createPage: (_parent, { input }, { person }) =>
        pages.save({ ...input, orgId: person.tenantId, authorId: person.id }),
      async editPage(_parent, { id, body }) {
        await pages.update({ id }, { body });
        return pages.findOneBy({ id });
      },
    },
  };

  const typeDefs = [directivesOf(model), read('schema.graphql').toString()];
  const access = guard(makeExecutableSchema({ typeDefs, resolvers }), {
    model,
    matrix: parseMatrix(model, read('matrix.csv')),
    person: (context) => context.person,
    load: typeormLoader(database),
  });

  const server = new ApolloServer({
    schema: access.schema,
    includeStacktraceInErrorResponses: false,
    plugins: [ApolloServerPluginLandingPageDisabled()],
  });
  const { url } = await startStandaloneServer(server, {
    listen: { host: '127.0.0.1', port: Number(process.env.PORT ?? 4001) },
    // This sample believes a header. A real server checks a token here.
    context: ({ req }) => ({ person: PEOPLE.find(({ id }) => id === req.headers['x-person']) }),
  });
  console.log(`The wiki is listening on ${url}`);
}

main();
