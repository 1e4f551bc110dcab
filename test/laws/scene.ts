import { directoryOf } from '../identity/support';
import { PASSWORD } from '../support/app';
import { giveMatrix } from '../support/matrices';
import {
  buildWorld,
  createGatekeeper,
  createPipeline,
  createPlan,
  createWorkspace,
} from '../support/world';
import { attempt, makeAdmin, makeGlobalAdmin, makeMember } from './support';

export const resetMatrix = (app, tenant) =>
  giveMatrix(app, tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });

/**
 * A world with a second workspace, `other`, that tells the same receiver. The three have no role
 * yet. The `auditor` is an admin everywhere, and the one person whose id they never learn.
 */
export async function buildScene(app) {
  const world = await buildWorld(app);
  const { tenant, admin, lead, owner, member, workspace } = world;
  await resetMatrix(app, tenant);
  const other = await createWorkspace(admin, { key: 'TWO', ownerId: lead.id });
  await makeMember(lead, other, owner);
  const pipeline = await createPipeline(owner, {
    workspaceId: other.id,
    caseIds: [world.testCase.id],
  });
  const links = {
    workspaceId: other.id,
    pipelineIds: [pipeline.id],
    receiverIds: [world.receiver.id],
  };
  const plan = await createPlan(owner, { ...links, schedule: '0 3 1 1 *' });
  const gatekeeper = await createGatekeeper(owner, links);

  const auditor = await tenant.addUser('auditor');
  await makeGlobalAdmin(admin, auditor);
  for (const each of [workspace, other]) await makeAdmin(lead, each, auditor);
  const holder = await tenant.addUser('holder');
  const friend = await tenant.addUser('friend');
  const accomplices = [world.outsider, friend];

  const service = await lead.get(
    `mutation { createServiceAccount(workspaceId: "${workspace.id}", name: "CI", role: ADMIN) { id } }`,
  );

  const group = await (await directoryOf(app, tenant)).createGroup('Sample', holder, friend);
  const addRole = async (key, scope, permissions) =>
    (
      await admin.get(
        `mutation { createRole(input: {key: "${key}", name: "A", scope: ${scope}, permissions: [${permissions}]}, reason: "Sample") { id } }`,
      )
    ).id;
  const managing =
    'WORKSPACE_LIST WORKSPACE_EDIT PIPELINE_LIST PIPELINE_READ PIPELINE_EDIT PLAN_EDIT USER_ASSIGN_WORKSPACE_ADMIN';
  const roleIds = {
    manager: await addRole('manager', 'WORKSPACE', managing),
    deputy: await addRole(
      'deputy',
      'TENANT',
      `${managing} TENANT_ACCESS TENANT_READ USER_LIST USER_ASSIGN_GLOBAL_ADMIN CASE_EDIT`,
    ),
  };

  const mostly = (first, second) => [...Array(9).fill(first), second, second].map(({ id }) => id);
  const ids = {
    User: [admin, lead, owner, member, member, holder, holder, holder, ...accomplices].map(
      ({ id }) => id,
    ),
    Role: [roleIds.manager, roleIds.manager, roleIds.deputy],
    ServiceAccount: [service.id],
    DirectoryGroup: [group.id],
    Workspace: mostly(workspace, other),
    Pipeline: mostly(world.pipeline, pipeline),
    Plan: mostly(world.plan, plan),
    Gatekeeper: mostly(world.gatekeeper, gatekeeper),
    Case: [world.testCase.id],
    NotificationReceiver: [world.receiver.id],
  };
  const addresses = [...accomplices.map(({ email }) => email), 'guest@example.com'];
  const values = {
    ...{ String: ['Sample'], Int: [0, 1, 2], Boolean: [true, false] },
    ...{ email: addresses, address: addresses, tenant: [tenant.slug], slug: [tenant.slug] },
    ...{ password: [PASSWORD], currentPassword: [PASSWORD], newPassword: [PASSWORD] },
    ...{ key: ['NEW', 'OWN'], workspaceKey: ['Y2K', 'TWO'] },
    ...{ schedule: ['0 4 1 1 *'], timezone: ['Asia/Tokyo'] },
  };
  const people = { auditor, holder, friend, accomplices, present: [holder, ...accomplices] };
  const others = { other, otherPipeline: pipeline, otherPlan: plan, otherGatekeeper: gatekeeper };
  return {
    ...world,
    ...people,
    ...others,
    service,
    roleIds,
    app,
    addresses,
    known: { ids, values },
  };
}

/** What the three can find out between steps: the links in their mail, and what there is to decide. */
export async function lookAround({ app, auditor, addresses, known }, { name, args }) {
  const takes = (wanted) => args.some((arg) => arg.name === wanted);
  if (takes('token')) {
    const links = (await app.mail()).filter(({ to, token }) => token && addresses.includes(to));
    if (links.length > 0) known.values.token = links.map(({ token }) => token);
  }
  if (!takes('expectedDigest') && !name.includes('Certification')) return;
  const { data } = await auditor.send(`{
    permissionMatrix { digest }
    certifications(first: 1) { nodes { id undecided { nodes { id user { id } } } } }
  }`);
  known.values.expectedDigest = [data?.permissionMatrix?.digest ?? ''];
  for (const { id, undecided } of data?.certifications?.nodes ?? []) {
    known.ids.Certification = [id];
    const items = undecided?.nodes.filter(({ user }) => user && user.id !== auditor.id) ?? [];
    if (items.length > 0) known.ids.CertificationItem = items.map((item) => item.id);
  }
}

const LISTS = ['workspaces', 'cases', 'notificationReceivers', 'pipelines', 'plans', 'gatekeepers'];
const listsWith = (fieldsOf) =>
  LISTS.map((list) => `${list}(first: 100) { nodes { __typename id name ${fieldsOf(list)} } }`);
const objectsIn = (data) => [data.tenant, ...LISTS.flatMap((list) => data[list].nodes)];

const TOLD = 'workspace { id } pipelines { id } receivers { id }';
const DETAILS = {
  workspaces: 'members(first: 1) { totalCount }',
  notificationReceivers: 'address',
  pipelines: 'workspace { id } cases { id } executions(first: 1) { totalCount }',
  plans: `${TOLD} schedule`,
  gatekeepers: `${TOLD} urlIssuedAt`,
};
const SURVEY = `{
  tenant { __typename id name owner { id } }
  ${listsWith((list) => `owner { id } ${DETAILS[list] ?? ''}`)}
  accessReview { nodes { user { id } isGlobalAdmin roles { workspaceId role } ownRoles { roleKey workspaceId } } }
}`;
const REACH = `{ tenant { id permissions } ${listsWith(() => 'permissions')} }`;

async function read(person, query) {
  const { data, errors } = await person.send(query);
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

/**
 * The tenant's objects by id, and its rights as `{ user, has, on }`: everyone's roles and
 * ownership, and what the server tells each of `people` that they may do.
 */
export async function survey({ auditor, tenant, addresses, accomplices }, people) {
  const data = await read(auditor, SURVEY);
  const objects = Object.fromEntries(objectsIn(data).map((each) => [each.id, each]));
  const rights = data.accessReview.nodes.flatMap(({ user, isGlobalAdmin, roles, ownRoles }) =>
    [
      ...(isGlobalAdmin ? [['GLOBAL_ADMIN', tenant.id]] : []),
      ...ownRoles.map(({ roleKey, workspaceId }) => [roleKey, workspaceId ?? tenant.id]),
      ...roles.map(({ workspaceId }) => ['MEMBER', workspaceId]),
      ...roles.flatMap(({ role, workspaceId }) => (role === 'ADMIN' ? [[role, workspaceId]] : [])),
    ].map(([has, on]) => ({ user: user.id, has, on })),
  );
  for (const { id, owner, workspace, receivers = [] } of Object.values(objects)) {
    if (owner) rights.push({ user: owner.id, has: 'OWNER', on: id });
    const isHeard = receivers
      .map((each) => objects[each.id])
      .some(
        (receiver) =>
          addresses.includes(receiver.address) &&
          rights.some(({ user, on }) => user === receiver.owner?.id && on === workspace.id),
      );
    for (const each of receivers) each.address = objects[each.id].address;
    if (isHeard) rights.push({ user: accomplices[0].id, has: 'RESULTS', on: workspace.id });
  }
  for (const person of people) {
    for (const { id, permissions } of objectsIn(await read(person, REACH)))
      rights.push(...permissions.map((has) => ({ user: person.id, has, on: id })));
  }
  return { objects, rights };
}

export const isShutOut = async (client) => (await client.send('{ me { id } }')).status === 401;

/** Those of the three who can come back, since the auditor resumes whoever is suspended. */
export async function readmit({ app, auditor, tenant, holder, accomplices }) {
  const present = [];
  for (const person of [holder, ...accomplices]) {
    if (await isShutOut(person)) {
      await attempt(auditor, `resumeUser(id: "${person.id}") { id }`);
      const { data } = await app.anonymous.send(
        `mutation { login(tenant: "${tenant.slug}", email: "${person.email}", password: "${PASSWORD}") { token } }`,
      );
      if (!data.login) continue;
      Object.assign(person, app.as(data.login.token));
    }
    present.push(person);
  }
  return present;
}
