import { createWorkspace, grant } from '../support/world';
import { call, CONFLICT, field, forbidden, refusal } from './support/calls';
import { useApp } from './support/shared-app';

const app = useApp();

const seat = (workspace, user) => ({ workspaceId: workspace.id, userId: user.id });

async function rolesIn(admin, { id }) {
  const { members } = await call(
    admin,
    'workspace',
    { id },
    'members { nodes { role user { name } } }',
  );
  return Object.fromEntries(members.nodes.map(({ user, role }) => [user.name, role]));
}

test("a workspace's owner and only admin is its creator, unless `ownerId` names another", async () => {
  const { admin, lead, member } = await app.world();
  const [own, staffed] = [
    await createWorkspace(admin, { key: 'ONE' }),
    await createWorkspace(admin, { key: 'TWO', ownerId: lead.id }),
  ];
  expect(await rolesIn(admin, own)).toEqual({ [admin.name]: 'ADMIN' });
  expect(await rolesIn(admin, staffed)).toEqual({ lead: 'ADMIN' });

  await call(admin, 'suspendUser', { id: member.id });
  const input = { key: 'SIX', name: 'Sample', ownerId: member.id };
  expect(await refusal(admin, 'createWorkspace', { input })).toMatchObject(CONFLICT);
});

test('granting access makes a member, and changes no role that is there', async () => {
  const { admin, lead, member, outsider, workspace } = await app.world();
  expect(await grant(member, workspace, outsider)).toEqual({ role: 'MEMBER' });
  await grant(member, workspace, lead);
  expect(await rolesIn(admin, workspace)).toEqual({
    lead: 'ADMIN',
    owner: 'MEMBER',
    member: 'MEMBER',
    outsider: 'MEMBER',
  });
});

test.each(['assignWorkspaceAdmin', 'assignWorkspaceOwner'])(
  '%s admits someone new, and the former owner stays an admin',
  async (name) => {
    const { admin, outsider, workspace } = await app.world();
    await call(admin, name, seat(workspace, outsider));
    expect(await rolesIn(admin, workspace)).toMatchObject({ lead: 'ADMIN', outsider: 'ADMIN' });
  },
);

test('demoting makes a member of an admin, and admits nobody', async () => {
  const { admin, member, outsider, workspace, pipeline } = await app.world();
  await call(admin, 'assignWorkspaceAdmin', seat(workspace, member));
  await call(member, 'updatePipeline', { id: pipeline.id, input: {} });

  expect(await call(admin, 'removeWorkspaceAdmin', seat(workspace, member), 'role')).toEqual({
    role: 'MEMBER',
  });
  expect(await refusal(member, 'updatePipeline', { id: pipeline.id, input: {} })).toMatchObject(
    forbidden('PIPELINE_EDIT'),
  );
  expect(await refusal(admin, 'removeWorkspaceAdmin', seat(workspace, outsider))).toMatchObject(
    CONFLICT,
  );
});

test('the owner cannot be revoked, be demoted or leave until another is assigned', async () => {
  const { admin, lead, member, workspace } = await app.world();
  await call(admin, 'assignWorkspaceAdmin', seat(workspace, member));
  const routes = [
    [member, 'removeWorkspaceAdmin', seat(workspace, lead)],
    [lead, 'leaveWorkspace', { workspaceId: workspace.id }],
    [member, 'revokeWorkspaceAccess', seat(workspace, lead)],
  ];
  for (const route of routes) expect(await refusal(...route)).toMatchObject(CONFLICT);

  await call(lead, 'assignWorkspaceOwner', seat(workspace, member));
  for (const route of routes) await call(...route);
  expect(await rolesIn(admin, workspace)).toEqual({ owner: 'MEMBER', member: 'ADMIN' });
});

test('a global admin cannot let themself in, even as a member', async () => {
  const { admin, lead, workspace, pipeline } = await app.world();
  const expectShutOut = async () => {
    for (const name of ['assignWorkspaceAdmin', 'assignWorkspaceOwner']) {
      expect(await refusal(admin, name, seat(workspace, admin))).toMatchObject(
        forbidden('USER_ASSIGN_WORKSPACE_ADMIN'),
      );
    }
  };
  await expectShutOut();
  expect(await refusal(admin, 'grantWorkspaceAccess', seat(workspace, admin))).toMatchObject(
    forbidden('WORKSPACE_GRANT_ACCESS'),
  );

  await grant(lead, workspace, admin);
  await expectShutOut();
  expect(await call(admin, 'pipeline', { id: pipeline.id }, 'permissions')).toEqual({
    permissions: ['PIPELINE_LIST', 'PIPELINE_READ', 'PIPELINE_MANUAL_TRIGGER_EXECUTION'],
  });
});

test('toward their own record, a global admin holds `owner` alone', async () => {
  const { admin, lead } = await app.world();
  await call(admin, 'assignGlobalAdmin', { userId: lead.id });
  expect(await call(lead, 'me', {}, 'permissions')).toEqual({
    permissions: ['USER_LIST', 'USER_READ', 'USER_EDIT', 'USER_SUSPEND'],
  });
  expect(await refusal(lead, 'disableUser', { id: lead.id })).toMatchObject(
    forbidden('USER_DISABLE'),
  );
  expect(await refusal(lead, 'removeGlobalAdmin', { userId: lead.id })).toMatchObject(
    forbidden('USER_ASSIGN_GLOBAL_ADMIN'),
  );
});

test('a disabled user can be given no role, and only an active one the workspace', async () => {
  const { admin, lead, member, outsider, workspace } = await app.world();
  await call(admin, 'disableUser', { id: outsider.id });
  await call(admin, 'suspendUser', { id: member.id });
  for (const route of [
    [lead, 'grantWorkspaceAccess', seat(workspace, outsider)],
    [lead, 'assignWorkspaceAdmin', seat(workspace, outsider)],
    [lead, 'assignWorkspaceOwner', seat(workspace, outsider)],
    [lead, 'assignWorkspaceOwner', seat(workspace, member)],
    [admin, 'assignGlobalAdmin', { userId: outsider.id }],
  ]) {
    expect(await refusal(...route)).toMatchObject(CONFLICT);
  }
});

test("a workspace's and a membership's `permissions` say what can be done inside", async () => {
  const { member, admin, workspace } = await app.world();
  const { nodes } = await call(member, 'workspaces', {}, 'nodes { permissions }');
  expect(nodes[0].permissions).toEqual([
    ...['WORKSPACE_LIST', 'WORKSPACE_GRANT_ACCESS', 'PIPELINE_LIST', 'PIPELINE_CREATE'],
    ...['PLAN_LIST', 'PLAN_CREATE', 'GATEKEEPER_LIST', 'GATEKEEPER_CREATE'],
    'USER_GRANT_WORKSPACE_ACCESS',
  ]);
  const selection = 'members(first: 1) { nodes { permissions } }';
  expect(await call(admin, 'workspace', { id: workspace.id }, selection)).toEqual({
    members: { nodes: [{ permissions: ['USER_ASSIGN_WORKSPACE_ADMIN'] }] },
  });
});

describe('when rights change', () => {
  test('a later mutation of the same request sees the loss', async () => {
    const { member, workspace } = await app.world();
    const input = { workspaceId: workspace.id, name: 'Sample', caseIds: [] };
    const { data, errors } = await member.send(`mutation {
      before: ${field('createPipeline', { input }, 'name')}
      a: ${field('leaveWorkspace', { workspaceId: workspace.id })}
      b: ${field('createPipeline', { input }, 'name')}
    }`);
    expect(data).toEqual({ before: { name: 'Sample' }, a: true, b: null });
    expect(errors).toMatchObject([{ path: ['b'], extensions: forbidden('PIPELINE_CREATE') }]);
  });

  test('suspending oneself gives its result, and ends the rest of the request', async () => {
    const { member } = await app.world();
    const { data, errors } = await member.send(`mutation {
      a: ${field('suspendUser', { id: member.id }, 'name email status permissions')}
      b: ${field('resumeUser', { id: member.id })}
    }`);
    expect(data).toEqual({
      a: { name: 'member', email: member.email, status: 'SUSPENDED', permissions: [] },
      b: null,
    });
    expect(errors).toMatchObject([{ path: ['b'], extensions: { code: 'UNAUTHENTICATED' } }]);
  });

  test('deleting and handing on give their result, and no error', async () => {
    const { owner, member, plan, receiver } = await app.world();
    expect(await call(owner, 'deletePlan', { id: plan.id })).toBe(plan.id);
    const args = { id: receiver.id, input: { ownerId: member.id } };
    expect(await call(owner, 'updateNotificationReceiver', args, 'address permissions')).toEqual({
      address: 'results@example.com',
      permissions: ['NOTIFICATION_RECEIVER_LIST'],
    });
  });

  test('the rights from before reach neither nested objects nor the next field', async () => {
    const { owner, member, receiver } = await app.world();
    const args = { id: receiver.id, input: { ownerId: member.id } };
    const nested =
      'owner { ownedNotificationReceivers { nodes { address } } } plans { totalCount }';
    const { data, errors } = await owner.send(`mutation {
      a: ${field('updateNotificationReceiver', args, nested)}
      b: ${field('updateUser', { id: member.id, input: {} }, 'id')}
    }`);
    expect(data).toEqual({
      a: { owner: { ownedNotificationReceivers: { nodes: [{ address: null }] } }, plans: null },
      b: null,
    });
    expect(errors.map(({ extensions }) => extensions.permission)).toEqual([
      ...['NOTIFICATION_RECEIVER_READ', 'NOTIFICATION_RECEIVER_READ', 'USER_EDIT'],
    ]);
  });

  test('a former global admin is refused from their next request', async () => {
    const { admin, member } = await app.world();
    await call(admin, 'assignGlobalAdmin', { userId: member.id });
    await call(member, 'accessReview');
    await call(admin, 'removeGlobalAdmin', { userId: member.id });
    expect(await refusal(member, 'accessReview')).toMatchObject(forbidden('USER_LIST_ALL_STATUS'));
  });
});
