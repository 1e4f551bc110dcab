import { concatAST, getIntrospectionQuery, parse, visit } from 'graphql';
import {
  credentials,
  groupMappings,
  groupMembers,
  groupRoles,
  inTenant,
  internalRequest,
  matrixVersions,
  memberships,
  passwords,
  receivers,
  revokeAccess,
  roleAssignments,
  roles,
  scimTokens,
  ssoIdentities,
  tenants,
  users,
  workspaces,
} from '../../src/access';
import { gatekeepers, GATEKEEPERS } from '../../src/features/gatekeepers/table';
import { pipelines } from '../../src/features/pipelines/table';
import { plans, PLANS } from '../../src/features/plans/table';
import { sql, TRUE } from '../../src/platform/db';
import { takeRightsKey } from '../../src/platform/db/rights-key';
import { guardSchema } from '../../src/server/guard';
import { buildContract, readSdl } from '../../src/server/schema';
import { call, forbidden, refusal } from './support/calls';
import { cellsOf, V26 } from './support/model';
import { useApp } from './support/shared-app';

describe('start-up refuses, naming the place,', () => {
  const sdl = readSdl();
  const start = (document) => guardSchema(buildContract(V26, document).schema);
  const onQuery = (field) => `extend type Query { ${field} }`;

  test.each([
    ['a root field without a guard', onQuery('extra: Int'), 'Query.extra has neither'],
    [
      'a type without a guard',
      `type Extra { secret: Int } ${onQuery('extra: Extra @can(permission: TENANT_READ)')}`,
      'Extra.secret has neither',
    ],
    [
      'a directive that names a missing argument',
      onQuery('extra(id: ID!): Int @can(permission: CASE_READ, id: "caseId")'),
      'Query.extra has no argument "caseId"',
    ],
    [
      'a directive that names a missing input field',
      onQuery(
        'extra(input: CreateCaseInput!): Int @can(permission: PLAN_CREATE, workspace: "input.at")',
      ),
      'Query.extra has no argument "input.at"',
    ],
    [
      'a guard on an interface',
      'interface Named { name: String @can(permission: CASE_READ) }',
      'Named.name',
    ],
    [
      'a non-null field that is guarded apart from its type',
      'extend type Case { extra: Int! @can(permission: CASE_READ) }',
      'Case.extra is non-null',
    ],
    [
      'a subscription without a guard',
      'extend type Subscription { extra: Int }',
      'Subscription.extra has neither',
    ],
    [
      'a mutation that any token passes, and that does not say so',
      'extend type Mutation { extra: Int @can(permission: TENANT_ACCESS) }',
      'Mutation.extra needs no permission to write',
    ],
    [
      'the same behind a permission to read',
      'extend type Mutation { extra(id: ID!): Int @can(permission: CASE_READ, id: "id") }',
      'Mutation.extra needs no permission to write',
    ],
    [
      'a rule for tokens below the root',
      'extend type Case { extra: Int @tokens(allow: NONE) }',
      'Case.extra is no root field',
    ],
    [
      'a decision on a role that names no object',
      'extend type Mutation { extra: Int @can(permission: CASE_CREATE) @decidesRole(to: GIVE) }',
      'Mutation.extra: the id of @decidesRole',
    ],
    ['a public field without a reason', onQuery('extra: Int @public(reason: " ")'), 'Query.extra'],
    [
      'a row asked of the wrong type',
      'extend type Case { extra: Int @can(permission: PIPELINE_READ) }',
      'Case.extra asks Pipeline.read of a Case',
    ],
    [
      'a guard whose id can be left out',
      onQuery('extra(id: ID): Int @can(permission: CASE_READ, id: "id")'),
      'Query.extra has only guards that a request can leave out',
    ],
    [
      'a guard whose list of ids can be empty',
      onQuery('extra(ids: [ID!]!): Int @can(permission: CASE_READ, id: "ids")'),
      'Query.extra has only guards that a request can leave out',
    ],
    [
      '`each` where there are no objects to filter',
      onQuery('extra: Int @can(permission: CASE_DELETE, each: true)'),
      'Query.extra has `each`',
    ],
    [
      '`each` beside an id, which would go unchecked',
      onQuery('extra(id: ID!): Case @can(permission: CASE_DELETE, id: "id", each: true)'),
      'Query.extra has `each`',
    ],
    [
      'a workspace argument that can be an empty list',
      onQuery('extra(at: [ID!]!): Int @can(permission: PLAN_CREATE, workspace: "at")'),
      'Query.extra asks Plan.create without a required workspace argument',
    ],
  ])('%s', (_fault, extra, message) => {
    expect(() => start(concatAST([sdl, parse(extra)]))).toThrow(message);
  });

  test('a row that guards nothing', () => {
    const rebound = visit(sdl, {
      EnumValue: (node) =>
        node.value === 'PLAN_DELETE' ? { ...node, value: 'PLAN_EDIT' } : undefined,
    });
    expect(() => start(rebound)).toThrow('Plan.delete guards nothing');
  });
});

describe('a server started with another matrix file', () => {
  const app = useApp({
    matrix: {
      ...V26,
      PIPELINE_EDIT: cellsOf(['GLOBAL_ADMIN', 'WORKSPACE_MEMBER']),
      PIPELINE_LIST: cellsOf(['GLOBAL_ADMIN', 'OWNER']),
    },
  });

  test('allows, denies and lists by that file', async () => {
    const { admin, lead, member, pipeline } = await app.world();
    const edit = { id: pipeline.id, input: { name: 'Renamed' } };
    for (const person of [admin, member])
      expect(await call(person, 'updatePipeline', edit, 'name')).toEqual({ name: 'Renamed' });
    expect(await refusal(lead, 'updatePipeline', edit)).toMatchObject(forbidden('PIPELINE_EDIT'));
    expect(await call(admin, 'pipelines', {}, 'totalCount')).toEqual({ totalCount: 1 });
    expect(await call(lead, 'pipelines', {}, 'totalCount')).toEqual({ totalCount: 0 });

    const { rows } = await call(lead, 'permissionMatrix', {}, 'rows { permission allowed }');
    expect(rows).toContainEqual({
      permission: 'PIPELINE_EDIT',
      allowed: ['GLOBAL_ADMIN', 'WORKSPACE_MEMBER'],
    });
  });

  test('describes everything, and ends each field with what it needs and who has that', async () => {
    const { types } = await app.anonymous.get(getIntrospectionQuery());
    const own = types.filter(({ name }) => !name.startsWith('__'));
    const parts = own.flatMap((type) => [
      type,
      ...[type.fields, type.inputFields, type.enumValues].flatMap((list) => list ?? []),
      ...(type.fields ?? []).flatMap(({ args }) => args),
    ]);
    expect(parts.filter(({ description }) => !description)).toEqual([]);

    const fields = own.filter(({ kind }) => kind === 'OBJECT').flatMap((type) => type.fields);
    const ending = /^.+\n\n(.*\(`[A-Z_]+`\), allowed for [^.]+\.|Public: .+)$/s;
    expect(fields.filter(({ description }) => !ending.test(description))).toEqual([]);
    expect(fields.find(({ name }) => name === 'updatePipeline').description).toContain(
      'Needs Pipeline.edit (`PIPELINE_EDIT`), allowed for global admins and workspace members.',
    );
  });
});

describe('outside src/access,', () => {
  const door = useApp();

  test('no store writes a right', async () => {
    const { tenant, member } = await door.world();
    const tries = [
      [users, 'status'],
      [users, 'email'],
      [users, 'globalAdminSince'],
      [memberships, 'role'],
      [memberships, 'expiresAt'],
      [roles, 'scope'],
      [roleAssignments, 'expiresAt'],
      [groupMembers, 'userId'],
      [groupMappings, 'role'],
      [groupRoles, 'byHandUntil'],
      [tenants, 'ownerId'],
      [tenants, 'matrixVersionId'],
      [workspaces, 'ownerId'],
      [pipelines, 'ownerId'],
      [credentials, 'revokedAt'],
      [passwords, 'hash'],
      [scimTokens, 'hash'],
      [ssoIdentities, 'userId'],
      [receivers, 'address'],
      [gatekeepers, 'urlHash'],
      [plans, 'schedule'],
      [matrixVersions, 'cellsJson'],
      [PLANS.receivers.table, 'childId'],
      [GATEKEEPERS.pipelines.table, 'childId'],
    ];
    const refused = (write, message) =>
      expect(door.transact(tenant.id, ({ store }) => write(store))).rejects.toThrow(message);
    for (const [table, column] of tries) {
      await refused(
        (store) => store.update(table, TRUE, { [column]: null }),
        `Only src/access writes ${table.name}.${column}`,
      );
      await refused((store) => store.delete(table, TRUE), 'Only src/access writes');
    }
    await refused(
      async (store) =>
        store.insert(memberships, await store.first(memberships, { userId: member.id })),
      'Only src/access writes',
    );
    await refused(
      (store) => store.query(sql`UPDATE users SET status = 'ACTIVE'`),
      'A query is a SELECT',
    );
  });

  test('nobody gets a second key', () => {
    expect(takeRightsKey).toThrow('src/access has the key');
  });

  test('a verb that takes a right refuses to share its tenant', async () => {
    const { tenant, member, workspace } = await door.world();
    const revoking = inTenant(
      { services: door.services, request: internalRequest() },
      tenant.id,
      { action: 'sample', lock: 'shared' },
      (tx) => revokeAccess(tx, { workspaceId: workspace.id, userId: member.id }),
    );
    await expect(revoking).rejects.toThrow('must hold its tenant alone');
  });
});
