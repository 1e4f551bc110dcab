// The hand-tuned peer: Fastify, Mercurius with graphql-jit, prepared statements and DataLoader, on
// the product's tables. It has only the fields that the benchmark asks for, and no log or limits.
// With the argument `every-field` it checks each field, and else the root fields alone.
const { hash, randomBytes, randomUUID } = require('node:crypto');
const DataLoader = require('dataloader');
const fastify = require('fastify');
const mercurius = require('mercurius');
const mercuriusAuth = require('mercurius-auth');
const { createPool } = require('mysql2/promise');

const onField = (rule) => (process.argv[2] === 'every-field' ? `@auth(rule: "${rule}")` : '');
const guarded = (rule, fields) => fields.map((field) => `${field} ${onField(rule)}`).join('\n');

const schema = `
  directive @auth(rule: String!) on FIELD_DEFINITION
  type User { ${guarded('seesUser', ['id: ID!', 'name: String!', 'email: String'])} }
  type Workspace { ${guarded('seesWorkspace', ['id: ID!', 'key: String!', 'name: String!'])} }
  type Pipeline {
    ${guarded('seesPipeline', ['id: ID!', 'key: String!', 'name: String!', 'description: String'])}
    ${guarded('seesPipeline', ['version: Int', 'createdAt: String', 'updatedAt: String'])}
    ${guarded('seesPipeline', ['owner: User', 'workspace: Workspace'])}
  }
  type PipelineConnection { ${guarded('signedIn', ['nodes: [Pipeline!]!'])} }
  input UpdatePipelineInput { name: String  description: String }
  type Query {
    pipelines(first: Int = 25): PipelineConnection @auth(rule: "signedIn")
    pipeline(id: ID!): Pipeline @auth(rule: "readsNamed")
  }
  type Mutation {
    updatePipeline(id: ID!, input: UpdatePipelineInput!): Pipeline @auth(rule: "editsNamed")
  }
`;

const pool = createPool({
  uri: process.env.DATABASE_URL,
  connectionLimit: 10,
  charset: 'utf8mb4_bin',
  trace: false,
});
const rowsOf = async (statement, values) => (await pool.execute(statement, values))[0];
const marks = (values) => values.map(() => '?').join();

const PIPELINE =
  'seq, id, `key`, name, description, version, createdAt, updatedAt, ownerId, workspaceId';

const seesPipeline = (pipeline, { id, roles }) =>
  roles.has(pipeline.workspaceId) || pipeline.ownerId === id;
const onNamed =
  (allows) =>
  async (_, { id }, { pipelines, person }) => {
    const pipeline = await pipelines.load(id);
    return pipeline !== null && allows(pipeline, person);
  };
const RULES = {
  signedIn: () => true,
  seesUser: (user, _, { person }) => person.roles.size > 0 || user.id === person.id,
  seesWorkspace: ({ id }, _, { person }) => person.roles.has(id),
  seesPipeline: (pipeline, _, { person }) => seesPipeline(pipeline, person),
  readsNamed: onNamed(seesPipeline),
  editsNamed: onNamed(
    ({ workspaceId, ownerId }, { id, roles }) =>
      roles.get(workspaceId) === 'ADMIN' || ownerId === id,
  ),
};

const resolvers = {
  Query: {
    async pipelines(_, { first }, { person: { id, tenantId, roles } }) {
      const workspaceIds = ['', ...roles.keys()];
      const nodes = await rowsOf(
        `SELECT ${PIPELINE} FROM pipelines FORCE INDEX (pipelines_by_tenantId)
        WHERE tenantId = ? AND (ownerId = ? OR workspaceId IN (${marks(workspaceIds)}))
        ORDER BY seq LIMIT ${first}`,
        [tenantId, id, ...workspaceIds],
      );
      return { nodes };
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

async function updatePipeline(_, { id, input }, { pipelines, person }) {
  const pipeline = { ...(await pipelines.load(id)), ...input };
  const { seq, key, name, description, workspaceId } = pipeline;
  const now = Date.now();
  const searchText = `${name}\n${key}`.toLowerCase().replaceAll(' ', '');
  const connection = await pool.getConnection();
  try {
    await connection.beginTransaction();
    await connection.execute(
      `UPDATE pipelines SET name = ?, description = ?, searchText = ?, shortSearchText = ?,
        sortName = ?, version = version + 1, updatedAt = ? WHERE seq = ?`,
      [name, description, searchText, searchText, name.toLowerCase(), now, seq],
    );
    await connection.execute(
      `INSERT INTO audit_events (id, tenantId, workspaceId, createdAt, actorId, targetId, targetKey,
        requestId, changedFieldsJson, searchText, action, outcome, adminColumns, targetType)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 'updatePipeline', 'DONE', 0, 'Pipeline')`,
      [
        ...[`aud_${randomBytes(14).toString('hex')}`, person.tenantId, workspaceId, now, person.id],
        ...[id, key, randomUUID(), JSON.stringify(Object.keys(input))],
        `updatepipeline\n${key.toLowerCase()}`,
      ],
    );
    await connection.commit();
  } catch (error) {
    await connection.rollback();
    throw error;
  } finally {
    connection.release();
  }
  return pipeline;
}

async function personOf(token) {
  const rows = await rowsOf(
    `SELECT users.id, users.tenantId, users.globalAdminSince, workspaceId, role
    FROM credentials JOIN users ON users.tenantId = credentials.tenantId AND users.id = ownerId
    LEFT JOIN memberships ON memberships.tenantId = users.tenantId AND userId = users.id
    WHERE hash = ? AND revokedAt IS NULL AND status = 'ACTIVE'
    AND (credentials.expiresAt IS NULL OR credentials.expiresAt > ?)`,
    [hash('sha256', token), Date.now()],
  );
  if (rows.length === 0) throw new Error('Sign in.');
  const [{ id, tenantId }] = rows;
  const held = rows.filter(({ role }) => role !== null);
  return { id, tenantId, roles: new Map(held.map(({ workspaceId, role }) => [workspaceId, role])) };
}

async function context({ headers }) {
  const person = await personOf(headers.authorization.slice('Bearer '.length));
  const loaderOf = (table, columns) =>
    new DataLoader(async (ids) => {
      const rows = await rowsOf(
        `SELECT ${columns} FROM ${table} WHERE tenantId = ? AND id IN (${marks(ids)})`,
        [person.tenantId, ...ids],
      );
      const byId = new Map(rows.map((row) => [row.id, row]));
      return ids.map((id) => byId.get(id) ?? null);
    });
  return {
    person,
    pipelines: loaderOf('pipelines', PIPELINE),
    users: loaderOf('users', 'id, name, email'),
    workspaces: loaderOf('workspaces', 'id, `key`, name'),
  };
}

fastify()
  .register(mercurius, { schema, resolvers, context, jit: 1 })
  .register(mercuriusAuth, {
    authDirective: 'auth',
    applyPolicy: ({ arguments: [rule] }, parent, args, context) =>
      RULES[rule.value.value](parent, args, context),
  })
  .listen({ host: '127.0.0.1', port: 0 })
  .then((url) => console.log(`listening on ${url}`));
