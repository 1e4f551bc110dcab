import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';
import { addFactor } from '../credentials/factors';
import { directoryOf } from '../identity/support';
import { startApp } from '../support/app';
import { buildWorld } from '../support/world';
import { call, callEach, documentOf, forbidden, ROOT_FIELDS, schema } from './support/calls';
import { ROWS, V26, withOpen } from './support/model';
import { rowsOfTenant, seedTenant } from './support/seed';

const PUBLIC = [
  'acceptInvitation',
  'finishSingleSignOn',
  'login',
  'mailedLink',
  'requestPasswordReset',
  'resetPassword',
  'sendsMail',
];
const ALL_OPEN = withOpen(V26, Object.keys(V26));

const isPublic = ({ astNode }) => astNode.directives.some(({ name }) => name.value === 'public');
const guarded = Object.values(ROOT_FIELDS).filter((definition) => !isPublic(definition));

let app, home, abroad;
beforeAll(async () => {
  app = await startApp({ matrix: ALL_OPEN });
  [home, abroad] = [await worldWithEveryId(), await worldWithEveryId()];
});
afterAll(() => app.close());

async function worldWithEveryId() {
  const world = await buildWorld(app);
  const { owner } = world;
  const token = await call(owner, 'createApiToken', { name: 'Sample' }, 'apiToken { id }');
  const asking = { workspaceKey: 'Y2K', role: 'ADMIN', reason: 'Sample' };
  const input = { key: 'helper', name: 'Helper', scope: 'WORKSPACE' };
  const roleId = (await call(owner, 'createRole', { input, reason: 'Sample' }, 'id')).id;
  await call(owner, 'assignRole', {
    roleId,
    userId: world.member.id,
    workspaceId: world.workspace.id,
  });
  const certificationId = (await call(owner, 'startCertification', {}, 'id')).id;
  const items = await call(owner, 'certificationItems', { certificationId }, 'nodes { id }');
  const roleItems = await call(
    owner,
    'certificationRoleItems',
    { certificationId },
    'nodes { id }',
  );
  const askingForRole = { roleId, workspaceKey: 'Y2K', reason: 'Sample' };
  const { id: groupId } = await (await directoryOf(app, world.tenant)).createGroup('Sample');
  const ids = {
    DirectoryGroup: groupId,
    GroupMapping: (
      await call(owner, 'mapDirectoryGroup', { groupId, to: { globalAdmin: true } }, 'id')
    ).id,
    RoleRequest: (await call(owner, 'requestRole', askingForRole, 'id')).id,
    CertificationRoleItem: roleItems.nodes[0].id,
    Role: roleId,
    AccessRequest: (await call(owner, 'requestWorkspaceAccess', asking, 'id')).id,
    CertificationItem: items.nodes[0].id,
    Certification: certificationId,
    Tenant: world.tenant.id,
    User: world.member.id,
    Workspace: world.workspace.id,
    Case: world.testCase.id,
    Pipeline: world.pipeline.id,
    Plan: world.plan.id,
    Gatekeeper: world.gatekeeper.id,
    NotificationReceiver: world.receiver.id,
    Execution: (await call(owner, 'triggerPipeline', { id: world.pipeline.id }, 'id')).id,
    ApiToken: token.apiToken.id,
    AuditEvent: (await call(owner, 'auditEvents', {}, 'nodes { id }')).nodes[0].id,
  };
  return { ...world, ids };
}

const TYPE_BY_ARGUMENT = {
  workspaceId: 'Workspace',
  workspaceIds: 'Workspace',
  certificationId: 'Certification',
  ids: 'CertificationItem',
  pipelineId: 'Pipeline',
  pipelineIds: 'Pipeline',
  roleId: 'Role',
  groupId: 'DirectoryGroup',
  caseId: 'Case',
  caseIds: 'Case',
  receiverIds: 'NotificationReceiver',
  ...{ userId: 'User', ownerId: 'User', successorId: 'User', actorId: 'User', targetId: 'Case' },
  ...{ planId: 'Plan', gatekeeperId: 'Gatekeeper', memberOf: 'Workspace', couldOwn: 'Workspace' },
};

function typeNamedBy(fieldName, argumentName) {
  if (fieldName === 'reportResults' && argumentName === 'id') return 'Execution';
  if (fieldName === 'deleteServiceAccount') return 'User';
  if (fieldName === 'unmapDirectoryGroup') return 'GroupMapping';
  if (argumentName !== 'id') return TYPE_BY_ARGUMENT[argumentName];
  if (fieldName === 'revokeCredential') return 'ApiToken';
  const types = Object.keys(home.ids);
  return types.find((type) => fieldName.toLowerCase().includes(type.toLowerCase())) ?? 'Case';
}

/** The path of every id among some arguments or input fields. */
const idPathsIn = (inputs) =>
  inputs.flatMap(({ name, type }) => {
    const named = getNamedType(type);
    if (!isInputObjectType(named)) return named.name === 'ID' ? [name] : [];
    return idPathsIn(Object.values(named.getFields())).map((path) => `${name}.${path}`);
  });

/** What is required and every id, all from the home tenant but for those in `replaced`. */
function argumentsOf(fieldName, inputs, replaced = {}, prefix = '') {
  const valueOf = ({ name, type }) => {
    const named = getNamedType(type);
    if (isInputObjectType(named))
      return argumentsOf(fieldName, Object.values(named.getFields()), replaced, `${name}.`);
    if (named.name === 'ID') {
      const own = home.ids[typeNamedBy(fieldName, name)];
      const id = replaced[prefix + name] ?? own;
      // A list starts with a good id, since checking only the first is a known fault.
      return isListType(getNullableType(type)) ? [...new Set([own, id])] : id;
    }
    if (!isNonNullType(type)) return undefined;
    if (named.name === 'Int') return 1;
    if (named.name === 'Boolean') return true;
    if (named.name === 'Permission') return 'CASE_READ';
    return isEnumType(named) ? named.getValues()[0].name : 'Sample';
  };
  return Object.fromEntries(inputs.map((input) => [input.name, valueOf(input)]));
}

test('only signing in, the mailed links and the effects of earlier fields are public', () => {
  const open = Object.values(ROOT_FIELDS).filter(isPublic);
  expect(open.map(({ name }) => name).sort()).toEqual([...PUBLIC, 'effects'].sort());
});

describe('every guarded root field refuses', () => {
  async function expectAllRefused(person, expected, status = 200, fields = guarded) {
    const before = await rowsOfTenant(app, home.tenant);
    for (const { name, args } of fields) {
      const answer = await person.send(documentOf(name, argumentsOf(name, args)));
      const seen = { name, status: answer.status, value: answer.data?.[name] ?? null };
      expect(seen).toEqual({ name, status, value: null });
      expect(answer.errors[0].extensions).toMatchObject(expected);
    }
    expect(await rowsOfTenant(app, home.tenant)).toBe(before);
  }

  test('an anonymous caller', () => expectAllRefused(app.anonymous, { code: 'UNAUTHENTICATED' }));

  test.each(['INVITED', 'SUSPENDED', 'DISABLED'])('a global admin who is %s', async (status) => {
    const { person } = await seedTenant(app, async (make) => ({
      person: await make.person({ status, isGlobalAdmin: true }),
    }));
    await expectAllRefused(person, { code: 'UNAUTHENTICATED' }, 401);
  });

  test('a sign-in that must first set up a second factor, but for what that takes', async () => {
    const { admin, addUser } = await app.addTenant();
    const person = await addUser();
    await addFactor(app, admin);
    await call(admin, 'updateTenant', { input: { secondFactor: 'EVERYONE' } });
    const open = ['startSecondFactor', 'confirmSecondFactor', 'logout'];
    const fields = guarded.filter(({ name }) => !open.includes(name));
    await expectAllRefused(person, { code: 'SECOND_FACTOR_REQUIRED' }, 200, fields);
  });

  test('a caller without Tenant.access, whom every other row allows', async () => {
    app.services.matrix = { ...ALL_OPEN, TENANT_ACCESS: 0 };
    try {
      await expectAllRefused(home.owner, forbidden('TENANT_ACCESS'));
    } finally {
      app.services.matrix = ALL_OPEN;
    }
  });
});

describe('under a matrix that allows everything', () => {
  const places = guarded.flatMap(({ name, args }) =>
    idPathsIn(args).map((path) => [name, path, args]),
  );

  test.each(places)('%s answers a foreign %s as it does a bad one', async (name, path, args) => {
    const leaf = path.split('.').at(-1);
    const type = typeNamedBy(name, leaf);
    const foreign = abroad.ids[type];
    const takesAnyType = name === 'node' || leaf === 'targetId';
    const ids = [
      ...[foreign, `${foreign.slice(0, -8)}00000000`, 'no id', ''],
      ...[home.ids[type].toUpperCase(), `${home.ids[type]} `],
      ...(takesAnyType ? Object.values(abroad.ids) : [home.ids.AuditEvent]),
    ];
    const rowsOfBoth = () => Promise.all([home, abroad].map((w) => rowsOfTenant(app, w.tenant)));
    const before = await rowsOfBoth();

    const attempts = ids.map((id) => argumentsOf(name, args, { [path]: id }));
    const answers = await callEach(home.owner, name, attempts);

    expect(answers[0]).toMatchObject({ value: null, error: { code: 'NOT_FOUND', field: leaf } });
    expect(answers).toEqual(ids.map(() => answers[0]));
    expect(await rowsOfBoth()).toEqual(before);
  });

  test('no list holds a row of another tenant', async () => {
    const lists = guarded.filter(({ type }) => getNamedType(type).name.endsWith('Connection'));
    const foreignIds = (await rowsOfTenant(app, abroad.tenant)).match(/[a-z]{3}_[0-9a-f]{28}/g);
    for (const { name } of lists) {
      const args = { first: 100, permission: name === 'whoCan' ? 'TENANT_READ' : undefined };
      if (/^certification.*Items$/.test(name)) args.certificationId = home.ids.Certification;
      const selection = name === 'accessReview' ? 'nodes { user { id } }' : 'nodes { id }';
      const { nodes } = await call(home.owner, name, args, selection);
      expect(nodes.length).toBeGreaterThan(0);
      const text = JSON.stringify(nodes);
      expect([...foreignIds, abroad.ids.AuditEvent].filter((id) => text.includes(id))).toEqual([]);
    }
  });
});

test('each id that a nested field or a subscription takes is checked by a directive', () => {
  const nested = Object.values(schema.getTypeMap())
    .filter((type) => isObjectType(type) && !['Query', 'Mutation'].includes(type.name))
    .flatMap((type) => Object.values(type.getFields()));
  const checkedBy = ({ astNode }) =>
    (astNode?.directives ?? [])
      .flatMap((directive) => directive.arguments)
      .filter(({ name }) => ['id', 'workspace'].includes(name.value))
      .map(({ value }) => value.value);
  const taking = nested.filter(({ args }) => idPathsIn(args).length > 0);
  expect(taking.length).toBeGreaterThan(0);
  for (const field of taking)
    expect([field.name, checkedBy(field).sort()]).toEqual([
      field.name,
      idPathsIn(field.args).sort(),
    ]);
});

test('every row guards a field, and `permissionMatrix` says which', async () => {
  const { rows } = await call(home.owner, 'permissionMatrix', {}, 'rows { permission fields }');
  expect(rows.map(({ permission }) => permission)).toEqual(ROWS.map((row) => row.permission));
  expect(rows.filter(({ fields }) => fields.length === 0)).toEqual([]);
  expect(rows.find(({ permission }) => permission === 'PIPELINE_EDIT').fields).toEqual([
    'Mutation.updatePipeline',
  ]);
  expect(rows.find(({ permission }) => permission === 'PIPELINE_RUN').fields).toEqual([
    'Mutation.claimExecution',
    'Mutation.finishExecution',
    'Mutation.reportResults',
  ]);
});
