const create = (type, fields) => (person, input) =>
  person.get(
    `mutation ($input: Create${type}Input!) { create${type}(input: $input) { ${fields} } }`,
    { input: { name: `Sample ${type}`, ...input } },
  );

export const createWorkspace = create('Workspace', 'id key');
export const createCase = create('Case', 'id key');
export const createPipeline = create('Pipeline', 'id key');
export const createPlan = create('Plan', 'id key');
export const createGatekeeper = create('Gatekeeper', 'id key');
export const createReceiver = create('NotificationReceiver', 'id');

export const grant = (person, workspace, user) =>
  person.get(
    `mutation { grantWorkspaceAccess(workspaceId: "${workspace.id}", userId: "${user.id}") { role } }`,
  );

/**
 * A tenant under the shipped matrix, made through the API. `admin` is its global admin and owner,
 * with no workspace role. `lead` owns the workspace. `owner` is a member who owns all else.
 */
export async function buildWorld(app) {
  const tenant = await app.addTenant();
  const { admin, addUser } = tenant;
  const [lead, owner, member, outsider] = [
    await addUser('lead'),
    await addUser('owner'),
    await addUser('member'),
    await addUser('outsider'),
  ];
  const workspace = await createWorkspace(admin, { key: 'Y2K', ownerId: lead.id });
  await grant(lead, workspace, owner);
  await grant(lead, workspace, member);

  const workspaceId = workspace.id;
  const testCase = await createCase(owner, {});
  const pipeline = await createPipeline(owner, { workspaceId, caseIds: [testCase.id] });
  const receiver = await createReceiver(owner, { kind: 'EMAIL', address: 'results@example.com' });
  const links = { workspaceId, pipelineIds: [pipeline.id], receiverIds: [receiver.id] };
  const plan = await createPlan(owner, { ...links, schedule: '0 3 1 1 *' });
  const gatekeeper = await createGatekeeper(owner, links);
  return {
    tenant,
    admin,
    lead,
    owner,
    member,
    outsider,
    workspace,
    testCase,
    pipeline,
    receiver,
    plan,
    gatekeeper,
  };
}
