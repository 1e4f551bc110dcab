import { createCase, createPipeline, createWorkspace, grant } from '../support/world';
import { badInput, call, CONFLICT, forbidden, refusal } from './support/calls';
import { rowsOfTenant } from './support/seed';
import { useApp } from './support/shared-app';

const app = useApp();

const TABLES = {
  testCase: 'cases',
  pipeline: 'pipelines',
  plan: 'plans',
  gatekeeper: 'gatekeepers',
  receiver: 'receivers',
  workspace: 'workspaces',
  tenant: 'tenants',
};
const CONTENT = ['pipeline', 'plan', 'gatekeeper'];

async function ownersOf(world, names) {
  const ownerOf = async (name) =>
    (await app.query(`SELECT ownerId FROM ${TABLES[name]} WHERE id = ?`, world[name].id))[0]
      .ownerId;
  return Promise.all(names.map(ownerOf));
}

describe.each([
  ['Case', 'testCase', 'CASE_EDIT'],
  ['Pipeline', 'pipeline', 'PIPELINE_EDIT'],
  ['Plan', 'plan', 'PLAN_EDIT'],
  ['Gatekeeper', 'gatekeeper', 'GATEKEEPER_EDIT'],
  ['NotificationReceiver', 'receiver', 'NOTIFICATION_RECEIVER_EDIT'],
])('a %s', (type, name, editRow) => {
  const update = `update${type}`;
  const handTo = (world, user) => ({ id: world[name].id, input: { ownerId: user && user.id } });

  test("is its creator's, and the right to edit goes with it when it is handed on", async () => {
    const world = await app.world();
    const { owner, member } = world;
    expect(await ownersOf(world, [name])).toEqual([owner.id]);
    expect(await refusal(member, update, handTo(world, member))).toMatchObject(forbidden(editRow));

    expect(await call(owner, update, handTo(world, member), 'version owner { id }')).toEqual({
      version: 2,
      owner: { id: member.id },
    });
    expect(await refusal(owner, update, handTo(world, owner))).toMatchObject(forbidden(editRow));
    await call(member, update, handTo(world, owner));
    expect(await ownersOf(world, [name])).toEqual([owner.id]);
  });

  test('goes only to an active user whom the caller may list', async () => {
    const world = await app.world();
    const { admin, lead, owner, member } = world;
    const invited = await call(lead, 'inviteUser', { email: 'new@example.com' }, 'id');
    await grant(lead, world.workspace, invited);
    await call(admin, 'suspendUser', { id: member.id });

    for (const user of [invited, member])
      expect(await refusal(owner, update, handTo(world, user))).toMatchObject(CONFLICT);
    expect(await refusal(owner, update, handTo(world, null))).toMatchObject(badInput('ownerId'));
    app.allowOnly({ USER_LIST: ['OWNER'] });
    expect(await refusal(owner, update, handTo(world, lead))).toMatchObject(forbidden('USER_LIST'));
    expect(await ownersOf(world, [name])).toEqual([owner.id]);
  });

  if (CONTENT.includes(name)) {
    test('does not go to someone outside its workspace', async () => {
      const world = await app.world();
      for (const user of [world.outsider, world.admin])
        expect(await refusal(world.owner, update, handTo(world, user))).toMatchObject(CONFLICT);
    });
  }
});

test('the first admin owns the tenant, and may hand it to any active user', async () => {
  const { admin, outsider, member } = await app.world();
  const handTo = ({ id }) => ({ input: { ownerId: id } });
  expect(await call(member, 'tenant', {}, 'owner { id }')).toEqual({ owner: { id: admin.id } });
  await call(admin, 'suspendUser', { id: member.id });
  expect(await refusal(admin, 'updateTenant', handTo(member))).toMatchObject(CONFLICT);

  await call(admin, 'updateTenant', handTo(outsider));

  expect(await call(outsider, 'updateTenant', { input: { name: 'Mine' } }, 'name')).toEqual({
    name: 'Mine',
  });
  expect(await refusal(outsider, 'auditEvents')).toMatchObject(forbidden('USER_LIST_ALL_STATUS'));
});

test('owning takes no right away: a global admin may delete their own case', async () => {
  const { admin } = await app.addTenant();
  const { id } = await createCase(admin, {});
  expect(await call(admin, 'deleteCase', { id })).toBe(id);
});

describe.each([
  ['leaves', ({ owner }, workspaceId) => call(owner, 'leaveWorkspace', { workspaceId })],
  [
    'is removed from',
    ({ lead, owner }, workspaceId) =>
      call(lead, 'revokeWorkspaceAccess', { workspaceId, userId: owner.id }),
  ],
])('when someone %s a workspace', (_how, depart) => {
  test("what they own there, and nothing else, passes to the workspace's owner", async () => {
    const world = await app.world();
    const { admin, lead, owner } = world;
    const other = await createWorkspace(admin, { key: 'TWO', ownerId: lead.id });
    await grant(lead, other, owner);
    const kept = await createPipeline(owner, { workspaceId: other.id, caseIds: [] });

    expect(await depart(world, world.workspace.id)).toBe(true);

    expect(await ownersOf(world, CONTENT)).toEqual([lead.id, lead.id, lead.id]);
    expect(
      await ownersOf({ ...world, pipeline: kept }, ['testCase', 'receiver', 'pipeline']),
    ).toEqual([owner.id, owner.id, owner.id]);
    for (const name of CONTENT) {
      const { id } = world[name];
      const type = name[0].toUpperCase() + name.slice(1);
      expect(await refusal(owner, name, { id })).toMatchObject(
        forbidden(`${name.toUpperCase()}_READ`),
      );
      expect(await refusal(owner, `update${type}`, { id, input: {} })).toMatchObject(
        forbidden(`${name.toUpperCase()}_EDIT`),
      );
    }
  });

  test('it becomes ownerless if the workspace is', async () => {
    const world = await app.world();
    const { admin, member, workspace } = world;
    await call(admin, 'assignWorkspaceAdmin', { workspaceId: workspace.id, userId: member.id });
    await call(admin, 'disableUser', { id: world.lead.id });
    await depart({ ...world, lead: member }, workspace.id);
    expect(await ownersOf(world, CONTENT)).toEqual([null, null, null]);
  });
});

describe('when someone is disabled', () => {
  /** `owner` owns one of everything, the workspace and the tenant included. */
  async function worldOfOneOwner() {
    const world = await app.world();
    const { admin, lead, owner, workspace, receiver } = world;
    await call(lead, 'assignWorkspaceOwner', { workspaceId: workspace.id, userId: owner.id });
    await call(admin, 'updateTenant', { input: { ownerId: owner.id } });
    await call(admin, 'activateNotificationReceiver', { id: receiver.id });
    return world;
  }
  const HANDED_ON = ['testCase', 'workspace', 'tenant', ...CONTENT];

  test('the successor gets all but their receivers, and becomes an admin', async () => {
    const world = await worldOfOneOwner();
    const { admin, owner, outsider, receiver } = world;

    await call(admin, 'disableUser', { id: owner.id, successorId: outsider.id });

    expect(await ownersOf(world, HANDED_ON)).toEqual(HANDED_ON.map(() => outsider.id));
    expect(await call(outsider, 'me', {}, 'memberships { nodes { role } }')).toEqual({
      memberships: { nodes: [{ role: 'ADMIN' }] },
    });
    expect(
      await call(admin, 'notificationReceiver', { id: receiver.id }, 'status owner { id }'),
    ).toEqual({ status: 'INACTIVE', owner: null });
  });

  test('without a successor, all becomes ownerless', async () => {
    const world = await worldOfOneOwner();
    await call(world.admin, 'disableUser', { id: world.owner.id });
    expect(await ownersOf(world, Object.keys(TABLES))).toEqual(Object.keys(TABLES).map(() => null));
  });

  test("what lies in a workspace goes to that workspace's owner, not the successor", async () => {
    const world = await app.world();
    const { admin, lead, owner } = world;
    await call(admin, 'disableUser', { id: owner.id, successorId: admin.id });
    expect(await ownersOf(world, ['testCase', ...CONTENT])).toEqual([
      admin.id,
      ...CONTENT.map(() => lead.id),
    ]);
  });

  test('a refused successor changes nothing', async () => {
    const { tenant, admin, owner, member } = await worldOfOneOwner();
    await call(admin, 'suspendUser', { id: member.id });
    const before = await rowsOfTenant(app, tenant);

    for (const [successor, expected] of [
      [admin, forbidden('USER_ASSIGN_WORKSPACE_ADMIN')],
      [member, CONFLICT],
      [owner, badInput('successorId')],
    ]) {
      const args = { id: owner.id, successorId: successor.id };
      expect(await refusal(admin, 'disableUser', args)).toMatchObject(expected);
    }
    expect(await rowsOfTenant(app, tenant)).toBe(before);
  });
});
