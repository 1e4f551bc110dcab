import { HOUR } from '../../src/platform';
import {
  call,
  callEach,
  documentOf,
  forbidden,
  isMutation,
  refusal,
  ROOT_FIELDS,
} from '../access/support/calls';
import { V26, withOpen } from '../access/support/model';
import { newObjectInput } from '../access/support/operations';
import { useApp } from '../access/support/shared-app';
import { addFactor, codeAt } from '../credentials/factors';
import { directoryOf, setSso, vouchFor } from '../identity/support';
import { PASSWORD, uniqueWord } from '../support/app';

const app = useApp();

const STATE = '{ status isGlobalAdmin ownerId successorId roles { workspaceKey role } }';
const eventsOf = async (admin, filter, fields) =>
  (await call(admin, 'auditEvents', filter, `nodes { ${fields} }`)).nodes;

test('every mutation leaves one event for each target, which holds none of the content', async () => {
  const { tenant, admin, lead, owner, member, outsider, workspace, pipeline } = await app.world();
  app.services.matrix = withOpen(V26, Object.keys(V26));
  const secret = 'confidential';
  const log = () => app.query('SELECT * FROM audit_events WHERE tenantId = ?', tenant.id);
  const done = new Set();
  async function run(name, args = {}, selection = 'id', person = lead) {
    const { data, errors, headers } = await person.send(documentOf(name, args, selection));
    const requestId = headers.get('x-request-id');
    expect(errors).toBeUndefined();
    expect((await log()).filter((event) => event.requestId === requestId)).toMatchObject(
      // An approval is about the request, and about the user who gets the role.
      (name.startsWith('approve')
        ? [{ targetType: 'User' }, { targetType: 'AccessRequest' }]
        : [{}]
      ).map((about) => ({
        ...about,
        action: name,
        outcome: 'DONE',
        ...(person.id && { actorId: person.id }),
      })),
    );
    done.add(name);
    return data[name];
  }
  const mailedToken = async (to) =>
    (await app.mail()).find((mail) => mail.to === to && mail.token).token;

  const made = {};
  for (const type of [
    'Case',
    'Workspace',
    'Pipeline',
    'Plan',
    'Gatekeeper',
    'NotificationReceiver',
  ]) {
    const content = (word) => ({
      name: word,
      ...(type === 'NotificationReceiver'
        ? { address: `${word}@example.com` }
        : { description: word }),
    });
    const input = { ...newObjectInput(type, workspace), ...content(secret) };
    made[type] = await run(`create${type}`, { input });
    await run(`update${type}`, { ...made[type], input: content(`${secret}2`) });
  }
  const url = await run('issueGatekeeperUrl', made.Gatekeeper);
  await run('activateNotificationReceiver', made.NotificationReceiver);
  await run('deactivateNotificationReceiver', made.NotificationReceiver);
  const webhook = { name: secret, kind: 'WEBHOOK', address: `https://${secret}.example.com` };
  await run(
    'rotateNotificationReceiverSecret',
    await run('createNotificationReceiver', { input: webhook }),
  );
  for (const type of Object.keys(made).filter((name) => name !== 'Workspace'))
    await run(`delete${type}`, made[type]);

  await run('cancelExecution', await run('triggerPipeline', { id: pipeline.id }));
  await run('triggerPipeline', { id: pipeline.id });
  const claimed = await run('claimExecution', { workspaceId: workspace.id });
  await run('reportResults', {
    ...claimed,
    results: [{ name: secret, status: 'PASSED', message: secret }],
  });
  await run('finishExecution', { ...claimed, status: 'SUCCESS', summary: secret });

  const service = await run('createServiceAccount', {
    workspaceId: workspace.id,
    name: secret,
    role: 'MEMBER',
  });
  await run(
    'createServiceToken',
    { userId: service.id, name: secret, permissions: ['CASE_LIST'] },
    'token',
  );
  await run('deleteServiceAccount', service);

  const seat = { workspaceId: workspace.id, userId: outsider.id };
  for (const name of [
    ...['grantWorkspaceAccess', 'assignWorkspaceAdmin', 'removeWorkspaceAdmin'],
    ...['revokeWorkspaceAccess', 'assignWorkspaceOwner'],
  ])
    await run(name, seat, '__typename');
  const asking = { workspaceKey: 'Y2K', role: 'ADMIN', reason: 'Sample' };
  const ask = () => run('requestWorkspaceAccess', asking, 'id', member);
  await run('withdrawAccessRequest', await ask(), 'id', member);
  await run('declineAccessRequest', await ask());
  await run('approveAccessRequest', await ask());
  const helper = { key: 'helper', name: secret, description: secret, scope: 'WORKSPACE' };
  const role = await run('createRole', { input: helper, reason: 'Sample' });
  await run('updateRole', { ...role, input: { name: `${secret}2` } });
  const askForRole = () =>
    run('requestRole', { roleId: role.id, workspaceKey: 'Y2K', reason: 'Sample' }, 'id', member);
  await run('withdrawRoleRequest', await askForRole(), 'id', member);
  await run('declineRoleRequest', await askForRole());
  await run('approveRoleRequest', await askForRole());
  const roleSeat = { roleId: role.id, workspaceId: workspace.id, userId: member.id };
  await run('assignRole', roleSeat, 'createdAt');
  const certification = await run('startCertification');
  const { nodes } = await call(
    lead,
    'certificationItems',
    { certificationId: certification.id },
    'nodes { id }',
  );
  await run('decideCertificationItem', { ...nodes[0], decision: 'KEEP' });
  await run('keepCertificationItems', { ids: [nodes.at(-1).id] });
  const ofRoles = { certificationId: certification.id };
  const [item] = (await call(lead, 'certificationRoleItems', ofRoles, 'nodes { id }')).nodes;
  await run('decideCertificationRoleItem', { ...item, decision: 'KEEP' });
  await run('unassignRole', roleSeat);
  await run('deleteRole', { ...role, reason: 'Sample' });
  await run('closeCertification', certification);
  const group = await (await directoryOf(app, tenant)).createGroup('Sample');
  const mapping = await run('mapDirectoryGroup', { groupId: group.id, to: { globalAdmin: true } });
  await run('unmapDirectoryGroup', mapping);
  await run('leaveWorkspace', { workspaceId: workspace.id });
  for (const name of ['assignGlobalAdmin', 'removeGlobalAdmin'])
    await run(name, { userId: member.id });
  for (const name of ['suspendUser', 'resumeUser', 'disableUser'])
    await run(name, { id: member.id });
  await run('suspendUser', { id: owner.id });
  await run('askForNewOwners', { ownerId: owner.id });
  await run('restoreUser', { id: member.id, reason: 'Rehired' });
  await run('updateUser', { id: member.id, input: { name: secret } });
  await run('setLanguage', { language: 'EN' });
  await run('updateTenant', { input: { name: secret } });
  const changes = [{ permission: 'CASE_DELETE', column: 'OWNER', allowed: false }];
  const { digest } = await call(lead, 'permissionMatrix', {}, 'digest');
  await run('changeMatrix', { changes, expectedDigest: digest, reason: 'Sample' }, 'digest');

  const account = { tenant: tenant.slug, email: `${secret}@example.com` };
  const password = `a ${secret} password`;
  await run('inviteUser', { email: account.email, name: secret });
  const invitation = { token: await mailedToken(account.email), name: secret, password };
  await run('acceptInvitation', invitation, 'token', app.anonymous);
  await run('requestPasswordReset', account, '', app.anonymous);
  const reset = { token: await mailedToken(account.email), password };
  await run('resetPassword', reset, '', app.anonymous);
  await run('login', { ...account, password }, 'token', app.anonymous);
  await setSso(app, tenant);
  const { code } = await vouchFor(app, tenant, account);
  await run('finishSingleSignOn', { code }, 'token', app.anonymous);
  await run('changePassword', { currentPassword: PASSWORD, newPassword: password });
  const { apiToken } = await run('createApiToken', { name: secret }, 'apiToken { id }');
  await run('revokeApiToken', apiToken);
  const setup = await run('startSecondFactor', { password }, 'secret');
  const codes = await run('confirmSecondFactor', { code: codeAt(setup.secret, app.clock.now) });
  await run('removeSecondFactor', { password, code: codes[0] });
  await addFactor(app, outsider);
  await run('resetSecondFactor', { userId: outsider.id, reason: 'Lost' });
  await run('revokeCredential', apiToken);
  await run('revokeCredentials', { userId: outsider.id });
  await run('logout');
  const input = { slug: uniqueWord(), name: secret, adminEmail: account.email };
  await run('createTenant', { input }, '', admin);
  await run('deleteTenant', { slug: tenant.slug }, '', admin);

  // It changes nothing.
  expect([...done, 'effects'].sort()).toEqual(Object.keys(ROOT_FIELDS).filter(isMutation).sort());
  const text = JSON.stringify(await log());
  for (const hidden of [secret, 'pmx_', url]) expect(text).not.toContain(hidden);
});

test('an event has the actor, the reason, and the roles and states around it', async () => {
  const { admin, lead, owner } = await app.world();
  await call(admin, 'disableUser', { id: owner.id, reason: '离职', successorId: lead.id });
  const fields = `action actor { id } targetType reason changedFields before ${STATE} after ${STATE}`;
  expect(await eventsOf(admin, { targetId: owner.id }, fields)).toMatchObject([
    {
      ...{ action: 'disableUser', actor: { id: admin.id }, targetType: 'User', reason: '离职' },
      before: { status: 'ACTIVE', roles: [{ workspaceKey: 'Y2K', role: 'MEMBER' }] },
      after: { status: 'DISABLED', roles: [], successorId: lead.id },
    },
    {
      action: 'grantWorkspaceAccess',
      before: { roles: [] },
      after: { roles: [{ role: 'MEMBER' }] },
    },
  ]);
});

test('an update names the fields that changed, and its events outlive the object', async () => {
  const { admin, owner, plan } = await app.world();
  const input = { name: 'Sample Plan', description: 'New', pipelineIds: [] };
  await call(owner, 'updatePlan', { id: plan.id, input });
  await call(owner, 'deletePlan', { id: plan.id });
  expect(await eventsOf(admin, { targetId: plan.id }, 'action targetKey changedFields')).toEqual([
    { action: 'deletePlan', targetKey: plan.key, changedFields: [] },
    { action: 'updatePlan', targetKey: plan.key, changedFields: ['description', 'pipelines'] },
    { action: 'createPlan', targetKey: plan.key, changedFields: [] },
  ]);
});

test('filters combine; `since` includes its instant and `until` does not', async () => {
  const { admin, member, outsider } = await app.world();
  const times = [];
  for (const person of [member, outsider, member]) {
    times.push(new Date(app.advance(1000)).toISOString());
    await call(person, 'createCase', { input: { name: 'Sample' } });
  }
  const timesOf = async (filter) =>
    (await eventsOf(admin, filter, 'createdAt')).map(({ createdAt }) => createdAt);
  expect(await timesOf({ actorId: member.id, action: 'createCase' })).toEqual([times[2], times[0]]);
  expect(await timesOf({ since: times[0], until: times[2] })).toEqual([times[1], times[0]]);
  expect(await timesOf({ actorId: member.id, action: 'deleteCase' })).toEqual([]);
});

test('a failed mutation leaves no event, and a failed sign-in leaves one', async () => {
  const { tenant, admin, member } = await app.world();
  const since = new Date(app.advance(1000)).toISOString();
  await refusal(member, 'createCase', { input: { name: '' } });
  await refusal(admin, 'suspendUser', { id: admin.id });
  await refusal(app.anonymous, 'login', {
    tenant: tenant.slug,
    email: member.email,
    password: 'x',
  });
  expect(await eventsOf(admin, { since }, 'action outcome targetId')).toEqual([
    { action: 'login', outcome: 'DENIED', targetId: member.id },
  ]);
});

test('denials are bounded, and a flood hides no other action, person or later hour', async () => {
  const { admin, member, outsider, testCase, pipeline } = await app.world();
  const target = { id: testCase.id };
  const denials = async (person, action) =>
    (await call(admin, 'auditEvents', { actorId: person.id, action }, 'totalCount')).totalCount;
  for (let round = 0; round < 2; round++)
    await callEach(member, 'deleteCase', Array(25).fill(target));
  expect(await denials(member, 'deleteCase')).toBe(20);

  await refusal(member, 'deletePipeline', { id: pipeline.id });
  await refusal(outsider, 'deleteCase', target);
  app.advance(HOUR);
  await refusal(member, 'deleteCase', target);

  expect(await eventsOf(admin, { first: 3 }, 'outcome actorId permission targetId')).toEqual(
    [
      [member, 'CASE_DELETE', testCase],
      [outsider, 'CASE_DELETE', testCase],
      [member, 'PIPELINE_DELETE', pipeline],
    ].map(([actor, permission, { id }]) => ({
      ...{ outcome: 'DENIED', actorId: actor.id, permission, targetId: id },
    })),
  );
});

test('the log is closed to a workspace admin, by list and by id', async () => {
  const { admin, lead } = await app.world();
  const [event] = await eventsOf(admin, {}, 'id');
  expect(await call(admin, 'node', event, 'id')).toEqual(event);
  expect(await refusal(lead, 'node', event)).toMatchObject(forbidden('USER_LIST_ALL_STATUS'));
  expect(await refusal(lead, 'auditEvents')).toMatchObject(forbidden('USER_LIST_ALL_STATUS'));
});
