import { getNamedType, isLeafType } from 'graphql';
import { createPipeline, createReceiver, createWorkspace } from '../support/world';
import { call, field, forbidden, lowerFirst, refusal, schema } from './support/calls';
import { COLUMNS } from './support/model';
import { useApp } from './support/shared-app';

const app = useApp({ env: { MAX_TOKENS: '100000', MAX_OBJECTS: '100000000' } });

const fieldsOf = (type) => Object.values(schema.getType(type).getFields());
const selectAnything = ({ name, type }) =>
  isLeafType(getNamedType(type)) ? name : `${name} { __typename }`;

test("a list of my receiver and someone else's shows only my address, in either order", async () => {
  const { owner, member } = await app.world();
  await createReceiver(member, { kind: 'EMAIL', address: 'second@example.com' });
  const addresses = async (person) =>
    (await person.send('{ notificationReceivers { nodes { address } } }')).data
      .notificationReceivers.nodes;
  // Each finds the plan that the other has just used.
  for (let round = 0; round < 2; round++) {
    expect(await addresses(owner)).toEqual([{ address: 'results@example.com' }, { address: null }]);
    expect(await addresses(member)).toEqual([{ address: null }, { address: 'second@example.com' }]);
  }
});

describe('`list` shows the summary, and every other field needs `read`', () => {
  const KEYED = ['id', 'key', 'name', 'owner', 'workspace'];
  const OWNED_LISTS = fieldsOf('User')
    .map(({ name }) => name)
    .filter((name) => name.startsWith('owned'));

  test.each([
    ['Case', 'CASE', KEYED],
    ['Pipeline', 'PIPELINE', KEYED],
    ['Plan', 'PLAN', KEYED],
    ['Gatekeeper', 'GATEKEEPER', KEYED],
    ['Workspace', 'WORKSPACE', ['id', 'key', 'name', 'pipelines', 'plans', 'gatekeepers']],
    ['NotificationReceiver', 'NOTIFICATION_RECEIVER', ['id', 'name', 'kind', 'status', 'owner']],
    ['User', 'USER', ['id', 'name', 'isServiceAccount', 'serviceTokens', ...OWNED_LISTS]],
  ])('of a %s', async (type, prefix, summary) => {
    const { member } = await app.world();
    app.allowOnly({ [`${prefix}_LIST`]: COLUMNS, [`${prefix}_READ`]: [] });
    const selection = fieldsOf(type).map(selectAnything).join(' ');

    const { errors } = await member.send(
      `{ ${lowerFirst(type)}s(first: 1) { nodes { ${selection} } } }`,
    );

    const details = fieldsOf(type)
      .map(({ name }) => name)
      .filter((name) => ![...summary, 'permissions'].includes(name));
    expect(errors.map(({ path }) => path[3]).sort()).toEqual(details.sort());
    expect(new Set(errors.map(({ extensions }) => extensions.code))).toEqual(
      new Set(['FORBIDDEN']),
    );
  });

  test('`read` without `list` shows an object by id, and in no list', async () => {
    const { member, pipeline } = await app.world();
    app.allowOnly({ PIPELINE_LIST: [] });
    expect(await call(member, 'pipeline', { id: pipeline.id }, 'id key')).toEqual(pipeline);
    expect(await call(member, 'pipelines', {}, 'totalCount')).toEqual({ totalCount: 0 });
  });
});

describe('no path reaches what the caller cannot list', () => {
  /** Every way onward from a type. A connection's `nodes` are no step of their own. */
  function everyPath(type, steps) {
    const onward = fieldsOf(type).flatMap(({ name, type: fieldType }) => {
      const inner = getNamedType(fieldType);
      if (isLeafType(inner)) return ['id', 'key', 'blockedReason'].includes(name) ? [name] : [];
      const left = name === 'nodes' ? steps : steps - 1;
      if (left < 0 || ['edges', 'pageInfo'].includes(name)) return [];
      return [`${name} { ${everyPath(inner.name, left)} }`];
    });
    return onward.join(' ') || '__typename';
  }

  async function allSeenBy(person, world) {
    const answers = [
      await person.send(`{ ${field('user', { id: world.owner.id }, everyPath('User', 2))} }`),
      await person.send(`{ ${field('case', { id: world.testCase.id }, everyPath('Case', 2))} }`),
      await person.send(`{ tenant { ${everyPath('Tenant', 3)} } }`),
      await person.send(
        `mutation { ${field('createCase', { input: { name: 'New' } }, everyPath('Case', 3))} }`,
      ),
    ];
    for (const { data } of answers) expect(Object.values(data)[0]).not.toBeNull();
    const text = JSON.stringify(answers);
    return ['workspace', 'pipeline', 'plan', 'gatekeeper'].filter((name) =>
      [world[name].id, world[name].key].some((mark) => text.includes(mark)),
    );
  }

  test.each([
    ['member', ['workspace', 'pipeline', 'plan', 'gatekeeper']],
    ['admin', ['workspace']],
    ['outsider', []],
  ])('the %s sees %j', async (who, expected) => {
    const world = await app.world();
    expect(await allSeenBy(world[who], world)).toEqual(expected);
  });

  test('a visible plan, run or pipeline does not show its hidden neighbours', async () => {
    const { owner, member, pipeline, plan, testCase, workspace } = await app.world();
    const run = await call(owner, 'triggerPipeline', { id: pipeline.id }, 'id');
    const hide = (prefix) =>
      app.allowOnly({ [`${prefix}_LIST`]: ['OWNER'], [`${prefix}_READ`]: ['OWNER'] });
    hide('CASE');
    hide('WORKSPACE');
    const { data } = await member.send(`{
      ${field('execution', run, 'cases { caseId } pipeline { cases { id } workspace { id } }')} }`);
    expect(data.execution).toEqual({ cases: [], pipeline: { cases: [], workspace: null } });
    const input = { workspaceId: workspace.id, name: 'Sample', caseIds: [testCase.id] };
    expect(await refusal(member, 'createPipeline', { input })).toMatchObject(
      forbidden('CASE_LIST'),
    );

    hide('PIPELINE');
    hide('NOTIFICATION_RECEIVER');
    expect(
      await call(member, 'plan', { id: plan.id }, 'pipelines { id } receivers { id }'),
    ).toEqual({ pipelines: [], receivers: [] });
  });
});

test('changing only what the caller cannot read changes none of their answers', async () => {
  const { admin, lead, owner, member, outsider, workspace, receiver, testCase } = await app.world();
  app.allowOnly({ USER_READ: ['OWNER'] });
  const page = 'totalCount edges { cursor node { id name } }';
  const lists = ['workspaces', 'notificationReceivers', 'pipelines', 'users', 'cases'];
  const query = `query ($search: String) {
    ${lists.map((list) => `${list}(search: $search) { ${page} }`).join(' ')}
    case(id: "${testCase.id}") { version pipelines { ${page} } }
  }`;
  const answers = () =>
    Promise.all(
      [null, 'secret', 'results@'].map(
        async (search) => (await member.send(query, { search })).data,
      ),
    );
  const before = await answers();

  await call(lead, 'updateWorkspace', { id: workspace.id, input: { description: 'secret' } });
  const input = { address: 'secret@example.com' };
  await call(owner, 'updateNotificationReceiver', { id: receiver.id, input });
  const hidden = await createWorkspace(admin, { key: 'HID', name: 'secret', ownerId: outsider.id });
  await createPipeline(outsider, {
    workspaceId: hidden.id,
    name: 'secret',
    caseIds: [testCase.id],
  });
  await call(admin, 'inviteUser', { email: 'secret@example.com', name: 'secret' });

  expect(await answers()).toEqual(before);
  expect(before[0].pipelines.totalCount).toBe(1);
});

test('a search finds an address only where the caller may read it', async () => {
  const { member, lead, workspace } = await app.world();
  const found = async () => {
    const { data } = await lead.send(`{ users(search: "@example") { totalCount }
      workspace(id: "${workspace.id}") { members(search: "${member.email}") { totalCount } } }`);
    return [data.users.totalCount, data.workspace.members.totalCount];
  };
  expect(await found()).toEqual([5, 1]);
  app.allowOnly({ USER_READ: ['OWNER'] });
  expect(await found()).toEqual([1, 0]);
});

test("one workspace's list is forbidden, not empty, to someone whom it could show nothing", async () => {
  const { admin, outsider, workspace } = await app.world();
  for (const name of ['pipelines', 'plans', 'gatekeepers']) {
    const denied = forbidden(`${name.slice(0, -1).toUpperCase()}_LIST`);
    for (const person of [admin, outsider]) {
      expect(await refusal(person, name, { workspaceId: workspace.id })).toMatchObject(denied);
      expect(await call(person, name, {}, 'totalCount')).toEqual({ totalCount: 0 });
    }
    expect(
      await refusal(admin, 'workspace', { id: workspace.id }, `${name} { totalCount }`),
    ).toMatchObject(denied);
  }
});

test('an owner without a role in the workspace lists their own there, and no more', async () => {
  const { outsider, workspace } = await app.world();
  const place = { workspaceId: workspace.id };
  app.allowOnly({ PIPELINE_CREATE: COLUMNS });
  const { id } = await createPipeline(outsider, { ...place, caseIds: [] });
  app.allowOnly({ PIPELINE_CREATE: [] });
  expect(await call(outsider, 'pipelines', place, 'nodes { id }')).toEqual({ nodes: [{ id }] });
  expect(await refusal(outsider, 'plans', place)).toMatchObject(forbidden('PLAN_LIST'));
});

test('the neighbours of a denied field or mutation keep their values', async () => {
  const { member, testCase } = await app.world();
  const read = await member.send(
    '{ workspaces { nodes { key description } } auditEvents { totalCount } me { name } }',
  );
  expect(read.data).toEqual({
    workspaces: { nodes: [{ key: 'Y2K', description: null }] },
    auditEvents: null,
    me: { name: 'member' },
  });

  const create = (name) => field('createCase', { input: { name } }, 'name');
  const written = await member.send(
    `mutation { a: ${create('a')} b: ${field('deleteCase', { id: testCase.id })} c: ${create('c')} }`,
  );
  expect(written.data).toEqual({ a: { name: 'a' }, b: null, c: { name: 'c' } });
  expect(await call(member, 'cases', {}, 'totalCount')).toEqual({ totalCount: 3 });
});

test("a user's API tokens exist for nobody else, global admins included", async () => {
  const { admin, member } = await app.world();
  const { apiToken } = await call(member, 'createApiToken', { name: 'CI' }, 'apiToken { id }');
  for (const name of ['node', 'revokeApiToken'])
    expect(await refusal(admin, name, apiToken)).toMatchObject({ code: 'NOT_FOUND' });
  expect(await call(admin, 'apiTokens', {}, 'totalCount')).toEqual({ totalCount: 0 });
});
