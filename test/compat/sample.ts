import { DAY } from '../../src/platform';
import { addFactor } from '../credentials/factors';
import { directoryOf, setSso, vouchFor } from '../identity/support';
import { PASSWORD } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { buildWorld, createCase, createPlan, createReceiver } from '../support/world';

const KEYED = 'id key name description version createdAt owner { id }';
const STARTER = `${KEYED} workspace { key } pipelines { id } receivers { id }`;

const OWNER_QUERY = `{
  cases { nodes { ${KEYED} executor labels } }
  pipelines { nodes { ${KEYED} cases { id } } }
  plans { nodes { ${STARTER} schedule timezone nextRunAt } }
  gatekeepers { nodes { ${STARTER} urlIssuedAt } }
  executions { nodes { id status origin summary cases { key name } } }
  notificationReceivers { nodes { id kind status address signingSecret deliveries { nodes { id status } } } }
  apiTokens { nodes { id name permissions workspaceIds } }
  accessRequests { nodes { id workspaceKey role reason status expiresAt } }
}`;
const ADMIN_QUERY = `{
  tenant { id slug name owner { id } }
  users(status: [INVITED, ACTIVE, SUSPENDED, DISABLED]) { nodes { id name email status isGlobalAdmin } }
  workspaces { nodes { ${KEYED} members { nodes { role expiresAt staysMember user { id } } } } }
  auditEvents(first: 100) { nodes { id action outcome actorId targetId reason changedFields after { status ownerId } } }
  certifications { nodes { id closedAt progress { total } undecided { nodes { id role state user { id } } } } }
  permissionMatrix { digest }
  roles { nodes { id key name scope permissions assignments { nodes { expiresAt user { id } } } } }
  matrixVersions { nodes { id number reason digest cells { permission column allowed } } }
}`;

/** Puts sample rows in every table. Gives what a later version needs to check them. */
export async function addSample(app) {
  const { tenant, admin, owner, member, outsider, ...world } = await buildWorld(app);
  const run = (person, field) => person.get(`mutation { ${field} }`);
  const signIn = { tenant: tenant.slug, email: owner.email, password: PASSWORD };

  await giveMatrix(app, tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
  await createCase(owner, { name: '示例 😀', description: "It's\na \\ sample", labels: ['é'] });
  await owner.send('mutation { createCase(input: { name: "Keyed" }) { id } }', undefined, {
    'idempotency-key': 'sample',
  });
  await createReceiver(owner, { kind: 'WEBHOOK', address: 'https://hooks.example.com/sample' });
  await run(admin, `activateNotificationReceiver(id: "${world.receiver.id}") { id }`);
  const gatekeeperUrl = await run(owner, `issueGatekeeperUrl(id: "${world.gatekeeper.id}")`);
  await fetch(gatekeeperUrl, { method: 'POST', headers: { 'idempotency-key': 'sample' } });
  const { id } = await run(owner, `claimExecution(workspaceId: "${world.workspace.id}") { id }`);
  await run(owner, `finishExecution(id: "${id}", status: FAILURE, summary: "Sample") { id }`);
  await run(
    owner,
    `triggerPipeline(id: "${world.pipeline.id}", inputs: [{ name: "commit", value: "4f2a" }]) { id }`,
  );
  const inWorkspace = `workspaceId: "${world.workspace.id}"`;
  const second = await run(owner, `claimExecution(${inWorkspace}, takesInputs: true) { id }`);
  await run(
    owner,
    `reportResults(id: "${second.id}", results: [{ name: "Sample test", status: PASSED }]) { id }`,
  );
  await run(owner, `finishExecution(id: "${second.id}", status: SUCCESS) { id }`);
  const account = await run(
    world.lead,
    `createServiceAccount(${inWorkspace}, name: "Sample runner", role: MEMBER) { id }`,
  );
  const service = await run(
    world.lead,
    `createServiceToken(userId: "${account.id}", name: "Sample", permissions: [PIPELINE_LIST]) { token }`,
  );
  await addFactor(app, world.lead);
  // It stops when its owner is suspended.
  await createPlan(member, {
    workspaceId: world.workspace.id,
    pipelineIds: [world.pipeline.id],
    schedule: '0 3 1 1 *',
  });
  const until = `expiresAt: "${new Date(app.clock.now + 30 * DAY).toISOString()}"`;
  await run(
    admin,
    `assignWorkspaceAdmin(workspaceId: "${world.workspace.id}", userId: "${member.id}", ${until}) { role }`,
  );
  await run(
    owner,
    `requestWorkspaceAccess(workspaceKey: "Y2K", role: ADMIN, reason: "Sample", ${until}) { id }`,
  );
  const role = await run(
    admin,
    'createRole(input: {key: "helper", name: "Sample helper", scope: WORKSPACE}, reason: "Sample") { id }',
  );
  const giveRole = ({ id: userId }) =>
    run(
      admin,
      `assignRole(roleId: "${role.id}", userId: "${userId}", ${inWorkspace}, ${until}) { createdAt }`,
    );
  await giveRole(owner);
  const certification = await run(admin, 'startCertification { id }');
  await run(admin, `closeCertification(id: "${certification.id}") { id }`);
  const limited = await run(
    owner,
    'createApiToken(name: "Limited", permissions: [CASE_LIST]) { token }',
  );
  await run(admin, `suspendUser(id: "${member.id}", reason: "Sample") { id }`);
  await run(admin, `disableUser(id: "${outsider.id}") { id }`);
  const invited = await run(admin, 'inviteUser(email: "invited@example.com") { id }');
  await run(admin, `assignGlobalAdmin(userId: "${invited.id}") { id }`);
  await giveRole(invited);
  const invitation = (await app.mail()).find(({ token }) => token).token;
  const { token: apiToken } = await run(owner, 'createApiToken(name: "Sample") { token }');
  await setSso(app, tenant);
  await vouchFor(app, tenant, owner);
  const scim = await directoryOf(app, tenant);
  const group = await scim.createGroup(
    'Sample',
    await scim.create('listed@example.com', { active: false }),
  );
  await run(admin, `mapDirectoryGroup(groupId: "${group.id}", to: { globalAdmin: true }) { id }`);

  // Stores the uses of cells.
  await app.runJobs();

  const { pageInfo } = await owner.get('{ cases(first: 1) { pageInfo { endCursor } } }');
  const requests = [];
  for (const [token, query] of [
    [apiToken, OWNER_QUERY],
    [admin.token, ADMIN_QUERY],
    [service.token, '{ pipelines { totalCount } }'],
    [
      world.lead.token,
      '{ me { hasSecondFactor } executions { nodes { inputs { name value } results { nodes { name status } } } } }',
    ],
    [limited.token, '{ cases { totalCount } pipelines { totalCount } }'],
    [owner.token, `{ cases(after: "${pageInfo.endCursor}") { nodes { name } } }`],
    [owner.token, '{ cases(search: "示例") { totalCount } }'],
  ]) {
    const { data, errors } = await app.as(token).send(query);
    if (errors) throw new Error(JSON.stringify(errors));
    requests.push({ token, query, data });
  }
  const gatekeeperPath = new URL(gatekeeperUrl).pathname;
  return { now: app.clock.now, signIn, invitation, gatekeeperPath, requests };
}
