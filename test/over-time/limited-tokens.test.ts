import { PASSWORD } from '../support/app';
import { createPipeline, createWorkspace } from '../support/world';
import { codeFor, limitedToken, makeGlobalAdmin, seat, useWorld } from './support';

const w = useWorld();
const tokenOf = (person, limits) => limitedToken(w.app, person, limits);

/** A second workspace, which the world's `owner` owns with a pipeline in it. */
async function elsewhere() {
  const workspace = await createWorkspace(w.admin, { key: 'FAR', ownerId: w.owner.id });
  const input = { workspaceId: workspace.id, caseIds: [w.testCase.id] };
  return { workspace, pipeline: await createPipeline(w.owner, input) };
}

test('a token may do what its user may do now and its limits allow', async () => {
  const token = await tokenOf(w.member, { permissions: ['PIPELINE_READ', 'PIPELINE_DELETE'] });
  const { id } = w.pipeline;
  const read = `{ pipeline(id: "${id}") { permissions } }`;
  expect(await token.get(read)).toEqual({ permissions: ['PIPELINE_READ'] });
  expect(await codeFor(token, `deletePipeline(id: "${id}")`)).toBe('FORBIDDEN');
  expect(await token.get('{ cases { totalCount } }')).toEqual({ totalCount: 0 });

  const denial = await token.error(`mutation { triggerPipeline(id: "${id}") { id } }`);
  expect(denial.message).toMatch(/this token is limited to other permissions/);
  const explain = `{ explain(permission: PIPELINE_MANUAL_TRIGGER_EXECUTION, id: "${id}") { allowed reason } }`;
  expect(await token.get(explain)).toEqual({ allowed: false, reason: denial.message });

  await w.lead.get(`mutation { revokeWorkspaceAccess(${seat(w.workspace, w.member)}) }`);
  expect(await token.error(read)).toMatchObject({ code: 'FORBIDDEN' });
});

test('nothing in another workspace is allowed, even what the user owns there', async () => {
  const far = await elsewhere();
  const token = await tokenOf(w.owner, { workspaceIds: [w.workspace.id] });
  const page = '{ totalCount nodes { id } }';
  const { data } = await token.send(
    `{ pipelines ${page} workspaces ${page} me { ownedPipelines ${page} } cases { nodes { pipelines ${page} } } }`,
  );
  const only = ({ id }) => ({ totalCount: 1, nodes: [{ id }] });
  expect(data).toEqual({
    ...{ pipelines: only(w.pipeline), workspaces: only(w.workspace) },
    me: { ownedPipelines: only(w.pipeline) },
    cases: { nodes: [{ pipelines: only(w.pipeline) }] },
  });
  const denial = await token.error(`{ pipeline(id: "${far.pipeline.id}") { id } }`);
  expect(denial.message).toMatch(/this token is limited to other workspaces/);
  expect(await codeFor(token, `deletePipeline(id: "${far.pipeline.id}")`)).toBe('FORBIDDEN');
});

test('empty limits allow nothing, and the limits hold for the result of a mutation', async () => {
  for (const limits of [{ permissions: [] }, { workspaceIds: [] }]) {
    const token = await tokenOf(w.owner, limits);
    expect(await token.get('{ pipelines { totalCount } }')).toEqual({ totalCount: 0 });
  }
  const token = await tokenOf(w.lead, {
    permissions: ['WORKSPACE_LIST', 'WORKSPACE_EDIT', 'WORKSPACE_ASSIGN_OWNER', 'USER_LIST'],
  });
  const { data } = await token.send(
    `mutation { assignWorkspaceOwner(${seat(w.workspace, w.lead)}) { key pipelines { totalCount } } }`,
  );
  expect(data.assignWorkspaceOwner).toEqual({ key: 'Y2K', pipelines: null });
});

test("a global admin's token for one workspace has no row that reaches into the others", async () => {
  const token = await tokenOf(w.admin, { workspaceIds: [w.workspace.id] });
  for (const field of [
    `assignGlobalAdmin(userId: "${w.member.id}") { id }`,
    `disableUser(id: "${w.member.id}") { id }`,
    `updateTenant(input: {ownerId: "${w.member.id}"}) { id }`,
    'createWorkspace(input: {key: "NEW", name: "A"}) { id }',
    'startCertification { id }',
  ])
    expect([field, await codeFor(token, field)]).toEqual([field, 'FORBIDDEN']);
  expect(await token.error('{ auditEvents { totalCount } }')).toMatchObject({ code: 'FORBIDDEN' });
  const headers = { authorization: `Bearer ${token.token}` };
  expect((await fetch(`${w.app.url}/exports/review.csv`, { headers })).status).toBe(403);
  expect(
    await codeFor(token, `assignWorkspaceAdmin(${seat(w.workspace, w.member)}) { role }`),
  ).toBe('OK');
});

test('it manages no tokens or passwords, and makes and decides no requests', async () => {
  const asking = 'requestWorkspaceAccess(workspaceKey: "Y2K", role: MEMBER, reason: "A") { id }';
  const own = await w.lead.get(`mutation { ${asking} }`);
  const other = await w.outsider.get(`mutation { ${asking} }`);
  const token = await tokenOf(w.lead, { workspaceIds: [w.workspace.id] });
  const [{ id, ...limits }] = (
    await w.lead.get('{ apiTokens { nodes { id permissions workspaceIds workspaces { key } } } }')
  ).nodes;
  expect(limits).toEqual({
    ...{ permissions: null, workspaceIds: [w.workspace.id], workspaces: [{ key: 'Y2K' }] },
  });
  for (const document of [
    '{ apiTokens { totalCount } }',
    `{ node(id: "${id}") { id } }`,
    '{ accessRequests { totalCount } }',
    `mutation { revokeApiToken(id: "${id}") { id } }`,
    'mutation { createApiToken(name: "A") { token } }',
    `mutation { changePassword(currentPassword: "${PASSWORD}", newPassword: "${PASSWORD}") }`,
    `mutation { ${asking} }`,
    `mutation { withdrawAccessRequest(id: "${own.id}") { id } }`,
    `mutation { approveAccessRequest(id: "${other.id}") { id } }`,
    `mutation { declineAccessRequest(id: "${other.id}") { id } }`,
  ])
    expect([document, (await token.error(document)).code]).toEqual([document, 'FORBIDDEN']);
});

test.each([
  ['cannot', [], 'FORBIDDEN'],
  ['can', ['PIPELINE_MANUAL_TRIGGER_EXECUTION'], 'OK'],
])(
  "a token that %s trigger has the same say over its user's plans and gatekeepers",
  async (_can, more, code) => {
    const permissions = ['PLAN', 'GATEKEEPER'].flatMap((type) => [
      `${type}_CREATE`,
      `${type}_EDIT`,
    ]);
    const token = await tokenOf(w.owner, {
      permissions: [...permissions, 'PIPELINE_LIST', ...more],
    });
    const second = await createPipeline(w.owner, { workspaceId: w.workspace.id, caseIds: [] });
    const uses = `name: "A", workspaceId: "${w.workspace.id}", pipelineIds: ["${w.pipeline.id}"]`;
    for (const field of [
      `createPlan(input: {${uses}, schedule: "* * * * *"}) { __typename }`,
      `createGatekeeper(input: {${uses}}) { __typename }`,
      `updatePlan(id: "${w.plan.id}", input: {schedule: "0 4 1 1 *"}) { __typename }`,
      `updatePlan(id: "${w.plan.id}", input: {pipelineIds: ["${second.id}"]}) { __typename }`,
      `updateGatekeeper(id: "${w.gatekeeper.id}", input: {pipelineIds: ["${second.id}"]}) { __typename }`,
      `issueGatekeeperUrl(id: "${w.gatekeeper.id}")`,
    ])
      expect([field, await codeFor(token, field)]).toEqual([field, code]);
    const rename = `updatePlan(id: "${w.plan.id}", input: {name: "B"}) { __typename }`;
    expect(await codeFor(token, rename)).toBe('OK');
  },
);

test('it sends no results anywhere that it could not read itself', async () => {
  const far = await elsewhere();
  await makeGlobalAdmin(w.admin, w.owner);
  const redirect = `updateNotificationReceiver(id: "${w.receiver.id}", input: {address: "other@example.com"}) { id }`;
  const farOnly = await tokenOf(w.owner, { workspaceIds: [far.workspace.id] });
  expect(await codeFor(farOnly, redirect)).toBe('FORBIDDEN');

  const blind = await tokenOf(w.owner, {
    permissions: ['PLAN_EDIT', 'NOTIFICATION_RECEIVER_LIST'],
  });
  const tell = (ids) =>
    `updatePlan(id: "${w.plan.id}", input: {receiverIds: [${ids}]}) { __typename }`;
  expect(await codeFor(blind, tell(''))).toBe('FORBIDDEN');
  expect(await codeFor(w.owner, tell(''))).toBe('OK');
  expect(await codeFor(blind, tell(`"${w.receiver.id}"`))).toBe('FORBIDDEN');
  expect(await codeFor(await tokenOf(w.owner, { workspaceIds: [w.workspace.id] }), redirect)).toBe(
    'OK',
  );
});

test('it names only workspaces that its maker may list', async () => {
  const field = `createApiToken(name: "A", workspaceIds: ["${w.workspace.id}"]) { token }`;
  expect(await codeFor(w.outsider, field)).toBe('FORBIDDEN');
});
