// The baseline: Express, Apollo Server, graphql-shield, TypeORM repositories and DataLoader, on the
// product's tables. It has only the fields that the benchmark asks for.
const { createHash, randomBytes, randomUUID } = require('node:crypto');
const { ApolloServer } = require('@apollo/server');
const { expressMiddleware } = require('@as-integrations/express5');
const { makeExecutableSchema } = require('@graphql-tools/schema');
const DataLoader = require('dataloader');
const express = require('express');
const { applyMiddleware } = require('graphql-middleware');
const { deny, rule, shield } = require('graphql-shield');
const { DataSource, In } = require('typeorm');
const { readSettings } = require('../../dist/src/platform');
const { personOf: asPerson } = require('../../dist/src/access');
const { entitiesFor } = require('../../dist/src/platform/db/entities');
const { factsOf, Principal } = require('../../dist/src/engine');
const { CATALOG } = require('../../dist/src/features');
const { shippedMatrix } = require('../../dist/src/platform');

const typeDefs = `
  type User { id: ID!  name: String!  email: String }
  type Workspace { id: ID!  key: String!  name: String! }
  type Pipeline {
    id: ID!  key: String!  name: String!  description: String  version: Int
    createdAt: String  updatedAt: String  owner: User  workspace: Workspace
  }
  type PipelineConnection { nodes: [Pipeline!]! }
  input UpdatePipelineInput { name: String  description: String }
  type Query { pipelines(first: Int = 25): PipelineConnection  pipeline(id: ID!): Pipeline }
  type Mutation { updatePipeline(id: ID!, input: UpdatePipelineInput!): Pipeline }
`;

const { DATABASE_URL: address, DATABASE_POOL_SIZE: poolSize } = readSettings(process.env);
const { model } = CATALOG;
const matrix = shippedMatrix(CATALOG.model);
const source = new DataSource({
  entities: entitiesFor(CATALOG.tables, address.dialect),
  ...(address.dialect === 'mysql'
    ? {
        type: 'mysql',
        url: process.env.DATABASE_URL,
        poolSize,
        charset: 'utf8mb4_bin',
        bigNumberStrings: false,
      }
    : { type: 'better-sqlite3', database: address.file }),
});

const resolvers = {
  Query: {
    async pipelines(_, { first }, { principal: { person } }) {
      const { id, tenantId, groups } = person;
      const where = [
        { tenantId, workspaceId: In([...groups.keys()]) },
        { tenantId, ownerId: id },
      ];
      return {
        nodes: await source
          .getRepository('pipelines')
          .find({ where, order: { seq: 'ASC' }, take: first }),
      };
    },
    pipeline: (_, { id }, { pipelines }) => pipelines.load(id),
  },
  Pipeline: {
    createdAt: ({ createdAt }) => new Date(createdAt).toISOString(),
    updatedAt: ({ updatedAt }) => new Date(updatedAt).toISOString(),
    owner: ({ ownerId }, _, { users }) => ownerId && users.load(ownerId),
    workspace: ({ workspaceId }, _, { workspaces }) => workspaces.load(workspaceId),
  },
  Mutation: { updatePipeline },
};

async function updatePipeline(_, { id, input }, { pipelines, principal }) {
  const pipeline = await pipelines.load(id);
  const { seq, tenantId, key, workspaceId, version } = pipeline;
  const now = Date.now();
  const searchText = `${input.name ?? pipeline.name}\n${key}`.toLowerCase();
  const folded = { searchText, shortSearchText: searchText, sortName: input.name?.toLowerCase() };
  const changes = { ...input, ...folded, version: version + 1, updatedAt: now };
  await source.transaction(async (manager) => {
    await manager.getRepository('pipelines').update({ seq }, changes);
    await manager.getRepository('audit_events').insert({
      ...{ id: `aud_${randomBytes(14).toString('hex')}`, tenantId, workspaceId, createdAt: now },
      ...{
        action: 'updatePipeline',
        outcome: 'DONE',
        actorId: principal.person.id,
        adminColumns: 0,
      },
      ...{ targetType: 'Pipeline', targetId: id, targetKey: key, requestId: randomUUID() },
      changedFieldsJson: JSON.stringify(Object.keys(input)),
      searchText: `updatepipeline\n${key.toLowerCase()}`,
    });
  });
  return { ...pipeline, ...changes };
}

// The decision itself is the product's, so that only the stack around it differs.
const check = (test) => rule({ cache: 'no_cache' })(test);
const signedIn = check((_, __, { principal }) => principal.admitted);
const onParent = (resource, permission) =>
  check((parent, _, { principal }) =>
    principal.allows(permission, factsOf(model, resource, parent)),
  );
const onPipeline = (permission) =>
  check(async (_, { id }, { principal, pipelines }) => {
    const pipeline = await pipelines.load(id);
    return pipeline !== null && principal.allows(permission, factsOf(model, 'Pipeline', pipeline));
  });
const readsPipeline = onParent('Pipeline', 'PIPELINE_READ');
const permissions = shield(
  {
    Query: { pipelines: signedIn, pipeline: onPipeline('PIPELINE_READ') },
    Mutation: { updatePipeline: onPipeline('PIPELINE_EDIT') },
    PipelineConnection: signedIn,
    Pipeline: {
      '*': onParent('Pipeline', 'PIPELINE_LIST'),
      description: readsPipeline,
      version: readsPipeline,
      createdAt: readsPipeline,
      updatedAt: readsPipeline,
    },
    Workspace: onParent('Workspace', 'WORKSPACE_LIST'),
    User: { '*': onParent('User', 'USER_LIST'), email: onParent('User', 'USER_READ') },
  },
  { fallbackRule: deny },
);

async function personOf(token) {
  const found = await source
    .getRepository('credentials')
    .createQueryBuilder('credential')
    .innerJoinAndMapOne(
      'credential.user',
      'users',
      'user',
      'user.tenantId = credential.tenantId AND user.id = credential.ownerId',
    )
    .innerJoinAndMapOne('credential.tenant', 'tenants', 'tenant', 'tenant.id = credential.tenantId')
    .leftJoinAndMapMany(
      'credential.roles',
      'memberships',
      'role',
      'role.tenantId = user.tenantId AND role.userId = user.id',
    )
    .where('credential.hash = :hash AND credential.revokedAt IS NULL', {
      hash: createHash('sha256').update(token).digest('hex'),
    })
    .andWhere('(credential.expiresAt IS NULL OR credential.expiresAt > :now)', { now: Date.now() })
    .getOneOrFail();
  const { user, tenant, roles } = found;
  return asPerson({
    ...user,
    isGlobalAdmin: user.globalAdminSince !== null,
    ownsTenant: tenant.ownerId === user.id,
    roles: roles.map(({ workspaceId, role }) => [workspaceId, role]),
  });
}

async function context({ req }) {
  const person = await personOf(req.headers.authorization.slice('Bearer '.length));
  const loaderOf = (table) =>
    new DataLoader(async (ids) => {
      const rows = await source
        .getRepository(table)
        .findBy({ tenantId: person.tenantId, id: In(ids) });
      const byId = new Map(rows.map((row) => [row.id, row]));
      return ids.map((id) => byId.get(id) ?? null);
    });
  return {
    principal: new Principal(model, matrix, person),
    pipelines: loaderOf('pipelines'),
    users: loaderOf('users'),
    workspaces: loaderOf('workspaces'),
  };
}

async function main() {
  await source.initialize();
  const apollo = new ApolloServer({
    schema: applyMiddleware(makeExecutableSchema({ typeDefs, resolvers }), permissions),
  });
  await apollo.start();
  const server = express()
    .use('/graphql', express.json(), expressMiddleware(apollo, { context }))
    .listen(0, '127.0.0.1', () =>
      console.log(`listening on http://127.0.0.1:${server.address().port}`),
    );
}

main();
