import { badInput, call, CONFLICT, forbidden, idsOf, refusal } from '../access/support/calls';
import { rowsOfTenant } from '../access/support/seed';
import { useApp } from '../access/support/shared-app';
import { createCase, createPipeline, createReceiver, createWorkspace } from '../support/world';

const app = useApp();

const another = {
  cases: ({ owner }) => createCase(owner, {}),
  pipelines: ({ owner, workspace }) =>
    createPipeline(owner, { workspaceId: workspace.id, caseIds: [] }),
  receivers: ({ owner }) => createReceiver(owner, { kind: 'EMAIL', address: 'b@example.com' }),
};

describe.each([
  ['Pipeline', 'cases', 'Case', 'CASE_LIST'],
  ['Plan', 'pipelines', 'Pipeline', 'PIPELINE_LIST'],
  ['Plan', 'receivers', 'NotificationReceiver', 'NOTIFICATION_RECEIVER_LIST'],
  ['Gatekeeper', 'pipelines', 'Pipeline', 'PIPELINE_LIST'],
  ['Gatekeeper', 'receivers', 'NotificationReceiver', 'NOTIFICATION_RECEIVER_LIST'],
])("a %s's %s", (type, list, childType, listRow) => {
  const name = type.toLowerCase();
  const update = `update${type}`;
  const input = `${list.slice(0, -1)}Ids`;

  test('keep the order given, stay when left out, and lead back to it', async () => {
    const world = await app.world();
    const { id } = world[name];
    const stored = async (changes) => {
      await call(world.owner, update, { id, input: changes });
      return idsOf((await call(world.owner, name, { id }, `${list} { id }`))[list]);
    };
    const ids = idsOf([await another[list](world), await another[list](world)]);

    expect(await stored({ [input]: ids })).toEqual(ids);
    expect(await stored({ [input]: ids.toReversed() })).toEqual(ids.toReversed());
    expect(await stored({ name: 'Renamed' })).toEqual(ids.toReversed());
    const back = `... on ${childType} { ${name}s { nodes { id } } }`;
    expect(await call(world.owner, 'node', { id: ids[0] }, back)).toEqual({
      [`${name}s`]: { nodes: [{ id }] },
    });
    expect(await stored({ [input]: list === 'receivers' ? null : [] })).toEqual([]);
  });

  test('are unchanged by an update that is refused', async () => {
    const world = await app.world();
    const child = await another[list](world);
    const before = await rowsOfTenant(app, world.tenant);
    const refused = (changes) =>
      refusal(world.owner, update, { id: world[name].id, input: changes });

    expect(await refused({ [input]: [child.id, child.id] })).toMatchObject(badInput(input));
    expect(await refused({ [input]: [...Array(501).keys()].map(String) })).toMatchObject(
      badInput(input),
    );
    expect(await refused({ [input]: [child.id], name: '' })).toMatchObject(badInput('name'));
    expect(await refused({ [input]: [child.id], expectedVersion: 9 })).toMatchObject(CONFLICT);
    if (list !== 'receivers')
      expect(await refused({ [input]: null })).toMatchObject(badInput(input));
    app.allowOnly({ [listRow]: [] });
    expect(await refused({ [input]: [child.id] })).toMatchObject(forbidden(listRow));
    expect(await rowsOfTenant(app, world.tenant)).toBe(before);
  });
});

test.each(['Plan', 'Gatekeeper'])('a %s uses only pipelines of its workspace', async (type) => {
  const world = await app.world();
  const { admin, lead, owner } = world;
  const other = await createWorkspace(admin, { key: 'TWO', ownerId: lead.id });
  const pipeline = await createPipeline(lead, { workspaceId: other.id, caseIds: [] });
  const args = { id: world[type.toLowerCase()].id, input: { pipelineIds: [pipeline.id] } };
  expect(await refusal(lead, `update${type}`, args)).toMatchObject(badInput('pipelineIds'));
  expect(await refusal(owner, `update${type}`, args)).toMatchObject(forbidden('PIPELINE_LIST'));
});

describe('deleting what is in use is a conflict', () => {
  test('that names only what the caller may list', async () => {
    const { admin, owner, outsider, testCase, pipeline } = await app.world();
    app.allowOnly({ CASE_DELETE: ['OWNER', 'GLOBAL_ADMIN', 'NO_WORKSPACE_ROLE'] });
    const messageFor = async (person) => {
      const { code, message } = await refusal(person, 'deleteCase', { id: testCase.id });
      expect(code).toBe('CONFLICT');
      return message;
    };
    expect(await messageFor(owner)).toContain(pipeline.key);
    expect(await messageFor(admin)).toMatch(/workspace Y2K\b(?!-)/);
    expect(await messageFor(outsider)).not.toContain('Y2K');
  });

  test('until its users are gone, and then a pipeline takes its executions along', async () => {
    const { admin, owner, testCase, pipeline, plan, gatekeeper } = await app.world();
    const run = await call(owner, 'triggerPipeline', { id: pipeline.id }, 'id');
    const { code, message } = await refusal(owner, 'deletePipeline', { id: pipeline.id });
    expect(code).toBe('CONFLICT');
    for (const { key } of [plan, gatekeeper]) expect(message).toContain(key);

    await call(owner, 'deletePlan', { id: plan.id });
    await call(owner, 'deleteGatekeeper', { id: gatekeeper.id });
    await call(owner, 'deletePipeline', { id: pipeline.id });

    expect(await refusal(owner, 'execution', run)).toMatchObject({ code: 'NOT_FOUND' });
    expect(await call(admin, 'deleteCase', { id: testCase.id })).toBe(testCase.id);
  });
});

describe('an active receiver', () => {
  const update = (person, { id }, input) =>
    call(person, 'updateNotificationReceiver', { id, input });
  const address = 'new@example.com';

  test.each([
    ['renamed', (w) => update(w.admin, w.receiver, { name: 'Renamed' }), 'ACTIVE', 1],
    ['readdressed by its owner', (w) => update(w.owner, w.receiver, { address }), 'INACTIVE', 1],
    ['handed on', (w) => update(w.owner, w.receiver, { ownerId: w.member.id }), 'INACTIVE', 1],
    ['readdressed by an admin', (w) => update(w.admin, w.receiver, { address }), 'INACTIVE', 0],
    ['deleted', (w) => call(w.owner, 'deleteNotificationReceiver', w.receiver), undefined, 0],
  ])('that is %s', async (_what, change, status, links) => {
    const world = await app.world();
    const { admin, owner, receiver } = world;
    await call(admin, 'activateNotificationReceiver', receiver);

    await change(world);

    const { nodes } = await call(admin, 'notificationReceivers', {}, 'nodes { status }');
    expect(nodes[0]?.status).toBe(status);
    for (const name of ['plan', 'gatekeeper']) {
      const { receivers } = await call(owner, name, { id: world[name].id }, 'receivers { id }');
      expect(receivers).toHaveLength(links);
    }
  });
});
