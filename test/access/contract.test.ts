import { concatAST, getIntrospectionQuery, parse, visit } from 'graphql';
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
