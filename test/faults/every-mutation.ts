import { codeAt } from '../credentials/factors';
import { directoryOf, setSso, vouchFor } from '../identity/support';
import { PASSWORD } from '../support/app';

/**
 * Runs every mutation but the two on tenants, on a world of `buildWorld`, under the shipped matrix
 * with Tenant.edit_matrix for global admins. Gives the names of those that it ran.
 */
export async function runEveryMutation(app, world) {
  const { tenant, admin, lead, owner, member, outsider, workspace } = world;
  const ran = new Set();
  const run = (person, field) => {
    ran.add(/\w+/.exec(field)[0]);
    return person.get(`mutation { ${field} }`);
  };
  const mailed = async () => (await app.mail()).findLast(({ token }) => token).token;
  const inWorkspace = `workspaceId: "${workspace.id}"`;
  const seat = ({ id }) => `(${inWorkspace}, userId: "${id}")`;
  const account = `tenant: "${tenant.slug}", email: "guest@example.com"`;
  const password = `password: "${PASSWORD}"`;

  await run(member, 'inviteUser(email: "guest@example.com") { id }');
  await run(
    app.anonymous,
    `acceptInvitation(token: "${await mailed()}", name: "Guest", ${password}) { user { id } }`,
  );
  await run(app.anonymous, `requestPasswordReset(${account})`);
  await run(app.anonymous, `resetPassword(token: "${await mailed()}", ${password})`);
  const guest = app.as(
    (await run(app.anonymous, `login(${account}, ${password}) { token }`)).token,
  );
  await run(guest, `changePassword(currentPassword: "${PASSWORD}", newPassword: "${PASSWORD}")`);
  const { apiToken } = await run(guest, 'createApiToken(name: "A") { apiToken { id } }');
  await run(guest, `revokeApiToken(id: "${apiToken.id}") { id }`);
  async function addFactor() {
    const { secret } = await run(guest, `startSecondFactor(${password}) { secret }`);
    return run(guest, `confirmSecondFactor(code: "${codeAt(secret, app.clock.now)}")`);
  }
  await run(guest, `removeSecondFactor(${password}, code: "${(await addFactor())[0]}")`);
  await addFactor();
  const ofGuest = `userId: "${(await guest.get('{ me { id } }')).id}"`;
  await run(admin, `resetSecondFactor(${ofGuest}, reason: "Sample") { id }`);
  const spare = await run(guest, 'createApiToken(name: "B") { apiToken { id } }');
  await run(admin, `revokeCredential(id: "${spare.apiToken.id}")`);
  await run(guest, 'createApiToken(name: "C") { token }');
  await run(guest, `revokeCredentials(${ofGuest})`);
  await run(guest, 'setLanguage(language: EN)');
  await run(guest, 'logout');
  await setSso(app, tenant);
  const { code } = await vouchFor(app, tenant, member);
  await run(app.anonymous, `finishSingleSignOn(code: "${code}") { token }`);

  for (const verb of ['activate', 'deactivate'])
    await run(admin, `${verb}NotificationReceiver(id: "${world.receiver.id}") { id }`);
  const webhook =
    'createNotificationReceiver(input: {name: "A", kind: WEBHOOK, address: "https://example.com"}) { id }';
  await run(
    owner,
    `rotateNotificationReceiverSecret(id: "${(await run(owner, webhook)).id}") { id }`,
  );
  await run(owner, `issueGatekeeperUrl(id: "${world.gatekeeper.id}")`);
  const trigger = () => run(member, `triggerPipeline(id: "${world.pipeline.id}") { id }`);
  await run(member, `cancelExecution(id: "${(await trigger()).id}") { id }`);
  await trigger();
  const claimed = await run(owner, `claimExecution(${inWorkspace}) { id cases { name } }`);
  await run(
    owner,
    `reportResults(id: "${claimed.id}", results: {name: "A", status: PASSED}) { id }`,
  );
  await run(owner, `finishExecution(id: "${claimed.id}", status: SUCCESS) { id }`);

  const service = await run(
    lead,
    `createServiceAccount(${inWorkspace}, name: "A", role: MEMBER) { id }`,
  );
  await run(
    lead,
    `createServiceToken(userId: "${service.id}", name: "A", permissions: [CASE_LIST]) { token }`,
  );
  await run(lead, `deleteServiceAccount(id: "${service.id}")`);

  const uses = `${inWorkspace}, pipelineIds: ["${world.pipeline.id}"]`;
  for (const [type, input] of Object.entries({
    Case: '',
    Pipeline: `${inWorkspace}, caseIds: ["${world.testCase.id}"]`,
    Plan: `${uses}, schedule: "0 3 1 1 *"`,
    Gatekeeper: uses,
    NotificationReceiver: 'kind: EMAIL, address: "results@example.com"',
  })) {
    const { id } = await run(owner, `create${type}(input: {name: "A" ${input}}) { id }`);
    await run(owner, `update${type}(id: "${id}", input: {name: "B"}) { owner { name } }`);
    await run(type === 'Case' ? admin : owner, `delete${type}(id: "${id}")`);
  }

  await run(admin, `suspendUser(id: "${owner.id}") { id }`);
  await run(admin, `askForNewOwners(ownerId: "${owner.id}")`);
  await run(admin, `resumeUser(id: "${owner.id}") { id }`);

  await run(admin, 'createWorkspace(input: {key: "NEW", name: "A"}) { id }');
  await run(lead, `updateWorkspace(id: "${workspace.id}", input: {name: "B"}) { id }`);
  for (const name of ['grantWorkspaceAccess', 'assignWorkspaceAdmin', 'removeWorkspaceAdmin'])
    await run(lead, `${name}${seat(outsider)} { user { name } }`);
  await run(lead, `revokeWorkspaceAccess${seat(outsider)}`);
  const ask = async () =>
    (
      await run(
        outsider,
        'requestWorkspaceAccess(workspaceKey: "Y2K", role: MEMBER, reason: "A") { id }',
      )
    ).id;
  await run(outsider, `withdrawAccessRequest(id: "${await ask()}") { id }`);
  for (const verb of ['decline', 'approve'])
    await run(lead, `${verb}AccessRequest(id: "${await ask()}") { user { name } }`);
  const role = await run(
    admin,
    'createRole(input: {key: "helper", name: "A", scope: WORKSPACE}, reason: "Sample") { id }',
  );
  await run(admin, `updateRole(id: "${role.id}", input: {name: "B"}) { id }`);
  const roleSeat = `(roleId: "${role.id}", ${inWorkspace}, userId: "${outsider.id}")`;
  await run(lead, `assignRole${roleSeat} { role { key } }`);
  await run(lead, `unassignRole${roleSeat}`);
  const askForRole = async () =>
    (
      await run(
        outsider,
        `requestRole(roleId: "${role.id}", workspaceKey: "Y2K", reason: "A") { id }`,
      )
    ).id;
  await run(outsider, `withdrawRoleRequest(id: "${await askForRole()}") { id }`);
  for (const verb of ['decline', 'approve'])
    await run(lead, `${verb}RoleRequest(id: "${await askForRole()}") { user { name } }`);
  const certification = await run(admin, 'startCertification { id }');
  const ofRoles = await lead.get(
    `{ certificationRoleItems(certificationId: "${certification.id}") { nodes { id } } }`,
  );
  await run(
    lead,
    `decideCertificationRoleItem(id: "${ofRoles.nodes[0].id}", decision: REVOKE) { state }`,
  );
  await run(admin, `deleteRole(id: "${role.id}", reason: "Sample")`);
  const { nodes } = await lead.get(
    `{ certificationItems(certificationId: "${certification.id}", last: 2) { nodes { id } } }`,
  );
  await run(lead, `keepCertificationItems(ids: ["${nodes[0].id}"])`);
  await run(lead, `decideCertificationItem(id: "${nodes[1].id}", decision: REVOKE) { roleAfter }`);
  await run(admin, `closeCertification(id: "${certification.id}") { progress { total } }`);
  const group = await (await directoryOf(app, tenant)).createGroup('Sample', outsider);
  const to = `{${inWorkspace}, workspaceRole: MEMBER}`;
  const mapping = await run(lead, `mapDirectoryGroup(groupId: "${group.id}", to: ${to}) { id }`);
  await run(lead, `unmapDirectoryGroup(id: "${mapping.id}")`);
  await run(lead, `assignWorkspaceOwner${seat(member)} { id }`);
  await run(lead, `leaveWorkspace(${inWorkspace})`);

  await run(admin, 'updateTenant(input: {name: "B"}) { id }');
  const { digest } = await admin.get('{ permissionMatrix { digest } }');
  const cell = '{permission: CASE_DELETE, column: OWNER, allowed: true}';
  await run(
    admin,
    `changeMatrix(changes: [${cell}], expectedDigest: "${digest}", reason: "Sample") { digest }`,
  );
  await run(admin, `updateUser(id: "${owner.id}", input: {name: "B"}) { id }`);
  for (const name of ['assignGlobalAdmin', 'removeGlobalAdmin'])
    await run(admin, `${name}(userId: "${owner.id}") { id }`);
  for (const name of ['suspendUser', 'resumeUser', 'disableUser'])
    await run(admin, `${name}(id: "${owner.id}") { id }`);
  await run(admin, `restoreUser(id: "${owner.id}", reason: "Sample") { id }`);
  return [...ran];
}
