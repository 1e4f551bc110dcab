import fc from 'fast-check';
import { DAY } from '../../src/platform';
import { badInput, call, callEach, CONFLICT, forbidden, refusal } from '../access/support/calls';
import { modelOf, ROWS, V26 } from '../access/support/model';
import { useApp } from '../access/support/shared-app';
import { addFactor } from '../credentials/factors';
import { mayHave } from '../model/own-roles';
import { allMail, inDays, limitedToken, makeMember } from '../over-time/support';
import { CHANGE_MATRIX, digestFor, giveMatrix } from '../support/matrices';
import { runs } from '../support/random';
import { createPipeline, createWorkspace } from '../support/world';
import { editableWorld, give, seatOf, totalOf } from './support';

const app = useApp({ env: { SESSION_HOURS: '100000', REVIEW_EVERY_DAYS: '0' } });

const reason = 'Sample';
const READING = ROWS.filter(({ action }) => /^(list|read|access)/.test(action)).map(
  (row) => row.permission,
);

const addRole = (admin, key, scope, permissions = undefined) =>
  call(
    admin,
    'createRole',
    { input: { key, name: key, scope, permissions }, reason },
    'id key permissions',
  );
const changing = async (admin, changes) => ({ changes, digest: await digestFor(admin), reason });
const download = async ({ token }, file) =>
  (
    await fetch(`${app.url}/exports/${file}`, { headers: { authorization: `Bearer ${token}` } })
  ).text();

test('an auditor reads the review, the log and every pipeline, and changes nothing', async () => {
  const { admin, outsider, pipeline } = await editableWorld(app);
  const auditor = await addRole(admin, 'auditor', 'TENANT', READING);
  await give(admin, auditor, outsider);
  for (const list of ['accessReview', 'auditEvents', 'pipelines'])
    expect(await totalOf(outsider, list)).toBeGreaterThan(0);

  for (const name of ['startCertification', 'askForNewOwners'])
    expect(await refusal(outsider, name)).toMatchObject(forbidden('USER_CERTIFY'));
  const certification = await call(admin, 'startCertification', {}, 'id');
  expect(await refusal(outsider, 'closeCertification', certification)).toMatchObject(
    forbidden('USER_CERTIFY'),
  );
  // Someone without a role could do this one.
  expect(await refusal(outsider, 'createCase', { input: { name: 'A' } })).toMatchObject({
    message: expect.stringContaining('you are in the role auditor'),
  });
  const asked = { permission: 'PIPELINE_READ', id: pipeline.id };
  const fields = 'held grantedBy heldRoles { key } grantedByRoles { key }';
  const roles = [{ key: 'auditor' }];
  expect(await call(outsider, 'explain', asked, fields)).toEqual({
    ...{ held: [], grantedBy: [], heldRoles: roles, grantedByRoles: roles },
  });
  expect(await download(outsider, 'review.csv')).toMatch(/^.*outsider@example.com.*\bauditor\b/m);
});

test('under random roles and cells, explain and whoCan agree with the table', async () => {
  const { admin, lead, member, outsider, workspace, pipeline, testCase, owner } =
    await editableWorld(app);
  const other = await createWorkspace(admin, { key: 'TWO', ownerId: lead.id });
  const people = [
    { ...admin, isGlobalAdmin: true, roles: {} },
    { ...lead, roles: { [workspace.id]: 'ADMIN', [other.id]: 'ADMIN' } },
    ...[owner, member].map((each) => ({ ...each, roles: { [workspace.id]: 'MEMBER' } })),
    { ...outsider, roles: {} },
  ].map((each) => ({ ...each, status: 'ACTIVE', ownRoles: [] }));
  const subjects = {
    Tenant: [{ ownerId: admin.id }, {}],
    Workspace: [{ id: workspace.id, ownerId: lead.id }, { workspaceId: workspace.id }],
    Pipeline: [{ ownerId: owner.id, workspaceId: workspace.id }, { id: pipeline.id }],
    Case: [{ ownerId: owner.id }, { id: testCase.id }],
    User: [{ id: member.id }, { id: member.id, workspaceId: workspace.id }],
  };
  const rows = ROWS.filter(({ toward }) => toward in subjects);
  const { grantedBy } = modelOf({ ...V26, TENANT_EDIT_MATRIX: 2 }, { ownerId: admin.id });
  const anyRole = fc.record({
    place: fc.constantFrom(undefined, workspace, other),
    allows: fc.subarray(
      ROWS.map((row) => row.permission),
      { minLength: 15 },
    ),
    holders: fc.subarray(people.slice(1), { minLength: 1 }),
  });
  for (const [index, { place, holders, ...drawn }] of fc
    .sample(anyRole, { seed: 24, numRuns: runs(4, 12) })
    .entries()) {
    const scope = place ? 'WORKSPACE' : 'TENANT';
    const allows = drawn.allows.filter((permission) => mayHave(scope, permission));
    const role = await addRole(admin, `role_${index}`, scope, allows);
    for (const holder of holders) {
      await give(admin, role, holder, place);
      holder.ownRoles.push({ workspace: place?.id ?? null, allows, key: role.key });
    }
    const questions = rows.map(({ permission, toward }) => ({
      permission,
      ...subjects[toward][1],
    }));
    const granting = (person, row) =>
      grantedBy(person, row, subjects[row.toward][0], row.namesWorkspace ? workspace : undefined);
    const ofOutsider = questions.map((each) => ({ ...each, userId: outsider.id }));
    const explained = await callEach(admin, 'explain', ofOutsider, 'grantedByRoles { key }');
    expect(explained.map(({ value }) => value.grantedByRoles.map(({ key }) => key))).toEqual(
      rows.map((row) => granting(people[4], row).flatMap(({ key }) => key ?? [])),
    );
    const found = await callEach(
      admin,
      'whoCan',
      questions.map((each) => ({ ...each, first: 5 })),
      'nodes { id }',
    );
    expect(found.map(({ value }, at) => [rows[at].label, value.nodes.map(({ id }) => id)])).toEqual(
      rows.map((row) => [
        row.label,
        people.filter((each) => granting(each, row).length > 0).map(({ id }) => id),
      ]),
    );
    // The next role is drawn for people who hold only some of the earlier ones.
    for (const holder of holders.slice(0, 1)) {
      await call(admin, 'unassignRole', seatOf(role, holder, place));
      holder.ownRoles.pop();
    }
  }
});

test('a new role copies no_workspace_role as far as its scope reaches, and refuses what is unclear', async () => {
  const { admin, lead, tenant } = await editableWorld(app);
  const rows = {
    TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'],
    TENANT_CREATE: ['NO_WORKSPACE_ROLE'],
    WORKSPACE_LIST: ['NO_WORKSPACE_ROLE'],
  };
  await giveMatrix(app, tenant, rows);
  const guest = await addRole(admin, 'guest', 'TENANT');
  expect(guest.permissions).toEqual(
    expect.arrayContaining(['TENANT_ACCESS', 'CASE_CREATE', 'WORKSPACE_LIST']),
  );
  expect(guest.permissions).not.toContain('TENANT_CREATE');
  expect(await addRole(admin, ' Release Manager ', 'WORKSPACE')).toMatchObject({
    ...{ key: 'release_manager', permissions: ['WORKSPACE_LIST'] },
  });

  const adding = (person, key, more = {}) =>
    refusal(person, 'createRole', {
      input: { key, name: 'A', scope: 'WORKSPACE', ...more },
      reason,
    });
  expect(await adding(lead, 'other')).toMatchObject(forbidden('TENANT_EDIT_MATRIX'));
  for (const key of [
    'owner',
    'globaladmin',
    'no_role',
    'admin',
    'tenant',
    '1st',
    'a'.repeat(41),
    '',
  ])
    expect([key, await adding(admin, key)]).toMatchObject([key, badInput('key')]);
  expect(await adding(admin, 'releasemanager')).toMatchObject(CONFLICT);
  expect(await adding(admin, 'other', { permissions: ['CASE_EDIT'] })).toMatchObject(
    badInput('permissions'),
  );

  for (const [cell, expected] of [
    [{ role: 'release_manager', permission: 'WORKSPACE_CREATE' }, badInput('changes')],
    [{ role: 'global_admin' }, badInput('changes')],
    [{ role: 'guest', column: 'OWNER' }, badInput('changes')],
    [{}, badInput('changes')],
    [{ role: 'guest', permission: 'TENANT_DELETE' }, forbidden('TENANT_EDIT_MATRIX')],
  ]) {
    const changes = [{ permission: 'CASE_DELETE', allowed: true, ...cell }];
    expect(await admin.error(CHANGE_MATRIX, await changing(admin, changes))).toMatchObject(
      expected,
    );
  }
  await addRole(admin, 'constructor', 'TENANT');
  for (let count = 3; count < 20; count++) await addRole(admin, `role_${count}`, 'TENANT');
  expect(await adding(admin, 'one_more')).toMatchObject({ code: 'LIMIT_EXCEEDED', max: 20 });
  expect(await download(admin, 'matrix.csv')).toContain(
    'constructor (tenant),guest (tenant),release_manager (workspace)',
  );
});

test('each change of a role is a version, and a restore leaves later roles as they are', async () => {
  const { admin } = await editableWorld(app);
  const plain = await digestFor(admin);
  const role = await addRole(admin, 'helper', 'WORKSPACE');
  await call(admin, 'updateRole', { id: role.id, input: { name: 'Helper' } });
  const cell = { permission: 'PIPELINE_RUN', role: 'helper', allowed: true };
  const preview = await call(
    admin,
    'previewMatrix',
    { changes: [cell] },
    'cells { column } roleCells { permission role allowed }',
  );
  expect(preview).toEqual({ cells: [], roleCells: [cell] });
  await admin.get(CHANGE_MATRIX, await changing(admin, [cell]));

  const CELL = '{ permission role allowed }';
  const fields = `nodes { roleKeys cells { column } roleCells ${CELL} changesToRestore { column } roleChangesToRestore ${CELL} }`;
  const version = (roleKeys, roleCells, roleChangesToRestore) => ({
    roleKeys,
    roleCells,
    roleChangesToRestore,
    changesToRestore: [],
  });
  const undo = [{ ...cell, allowed: false }];
  expect((await call(admin, 'matrixVersions', {}, fields)).nodes).toMatchObject([
    { ...version(['helper'], [cell], []), cells: [] },
    version(['helper'], [], undo),
    version(['helper'], [], undo),
    version([], [], []),
  ]);
  await call(admin, 'deleteRole', { id: role.id, reason });
  expect(await digestFor(admin)).toBe(plain);
});

test('nobody gives a role to themself, and one that is held or promised stays', async () => {
  const { admin, lead, member, tenant, workspace } = await editableWorld(app);
  const [auditor, helper] = [
    await addRole(admin, 'auditor', 'TENANT'),
    await addRole(admin, 'helper', 'WORKSPACE'),
  ];
  const giving = (person, ...seat) => refusal(person, 'assignRole', seatOf(...seat));
  expect(await giving(lead, auditor, member)).toMatchObject(forbidden('USER_ASSIGN_GLOBAL_ADMIN'));
  expect(await giving(member, helper, lead, workspace)).toMatchObject(
    forbidden('USER_ASSIGN_WORKSPACE_ADMIN'),
  );
  expect(await giving(admin, auditor, member, workspace)).toMatchObject(badInput('workspaceId'));
  expect(await giving(lead, helper, member)).toMatchObject(badInput('workspaceId'));
  const token = await limitedToken(app, admin, { workspaceIds: [workspace.id] });
  expect(await giving(token, auditor, member)).toMatchObject(forbidden('USER_ASSIGN_GLOBAL_ADMIN'));
  expect(await refusal(token, 'startCertification')).toMatchObject({ code: 'FORBIDDEN' });

  await giveMatrix(app, tenant, {
    TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'],
    USER_ASSIGN_GLOBAL_ADMIN: ['OWNER', 'GLOBAL_ADMIN'],
  });
  expect(await giving(member, auditor, member)).toMatchObject({
    code: 'FORBIDDEN',
    message: 'Nobody gives a role to themself.',
  });

  await give(admin, auditor, member);
  await give(admin, auditor, await call(admin, 'inviteUser', { email: 'new@example.com' }, 'id'));
  expect(await refusal(admin, 'deleteRole', { id: auditor.id, reason })).toMatchObject({
    ...CONFLICT,
    message: expect.stringContaining('held by 1 user and promised to 1 invitee'),
  });
});

test('a role ends with a reminder, and with the last role in a workspace its objects pass on', async () => {
  const { admin, lead, outsider, workspace } = await editableWorld(app);
  const helper = await addRole(admin, 'helper', 'WORKSPACE', ['PIPELINE_CREATE', 'PIPELINE_LIST']);
  await give(lead, helper, outsider, workspace, inDays(app, 10));
  await makeMember(lead, workspace, outsider, inDays(app, 1));
  const { id } = await createPipeline(outsider, { workspaceId: workspace.id, caseIds: [] });
  expect([await totalOf(outsider, 'pipelines'), await totalOf(outsider, 'cases')]).toEqual([2, 1]);
  expect(
    await call(
      lead,
      'workspace',
      { id: workspace.id },
      'members { totalCount } roleAssignments { nodes { user { id } } }',
    ),
  ).toEqual({
    ...{ members: { totalCount: 4 }, roleAssignments: { nodes: [{ user: { id: outsider.id } }] } },
  });

  await allMail(app);
  app.advance(8 * DAY);
  expect(await allMail(app)).toContainEqual(
    expect.objectContaining({
      to: outsider.email,
      subject: 'Your role of helper in a workspace ends soon',
    }),
  );
  expect(await call(lead, 'pipeline', { id }, 'owner { id }')).toEqual({
    owner: { id: outsider.id },
  });
  app.advance(2 * DAY);
  expect(await totalOf(outsider, 'pipelines')).toBe(0);
  expect(await call(lead, 'pipeline', { id }, 'owner { id }')).toEqual({ owner: { id: lead.id } });
  const events = await call(
    admin,
    'auditEvents',
    { targetId: outsider.id, first: 1 },
    'nodes { action before { ownRoles { roleKey workspaceKey } } after { ownRoles { roleKey } } }',
  );
  expect(events.nodes).toEqual([
    {
      action: 'expireRole',
      before: { ownRoles: [{ roleKey: 'helper', workspaceKey: 'Y2K' }] },
      after: { ownRoles: [] },
    },
  ]);
});

test('released lists and mutations never take an own role for a built-in one', async () => {
  const { admin, lead, member, outsider, workspace } = await editableWorld(app);
  const helper = await addRole(admin, 'helper', 'WORKSPACE');
  const request = await call(
    outsider,
    'requestRole',
    { roleId: helper.id, workspaceKey: 'y2k', reason },
    'id',
  );
  expect(await allMail(app)).toContainEqual(
    expect.objectContaining({
      to: lead.email,
      subject: 'outsider asks for the role of helper in Y2K',
    }),
  );
  const seen = (person) =>
    Promise.all(['accessRequests', 'roleRequests'].map((list) => totalOf(person, list)));
  expect([await seen(lead), await seen(outsider), await seen(member)]).toEqual([
    [0, 1],
    [0, 1],
    [0, 0],
  ]);
  expect(await refusal(lead, 'approveAccessRequest', request)).toMatchObject({ code: 'NOT_FOUND' });
  await call(lead, 'approveRoleRequest', request);
  expect(
    await outsider.get('{ me { memberships { totalCount } roleAssignments { totalCount } } }'),
  ).toEqual({
    ...{ memberships: { totalCount: 0 }, roleAssignments: { totalCount: 1 } },
  });

  const { id: certificationId } = await call(admin, 'startCertification', {}, 'id');
  expect(await totalOf(admin, 'certificationItems', { certificationId })).toBe(4);
  const [item] = (await call(lead, 'certificationRoleItems', { certificationId }, 'nodes { id }'))
    .nodes;
  expect(
    await refusal(lead, 'decideCertificationItem', { ...item, decision: 'KEEP' }),
  ).toMatchObject({ code: 'NOT_FOUND' });

  const { data } = await outsider.send(
    `mutation { leaveWorkspace(workspaceId: "${workspace.id}") effects { kind count } }`,
  );
  expect(data).toEqual({ leaveWorkspace: true, effects: [{ kind: 'ROLE_TAKEN', count: 1 }] });
});

test('a service account holds own roles only in its workspace, and a tenant-wide role counts as an admin', async () => {
  const { admin, lead, outsider, workspace, pipeline } = await editableWorld(app);
  const [runner, auditor] = [
    await addRole(admin, 'runner', 'WORKSPACE', ['PIPELINE_RUN']),
    await addRole(admin, 'auditor', 'TENANT'),
  ];
  const account = await call(
    lead,
    'createServiceAccount',
    { workspaceId: workspace.id, name: 'CI', role: 'MEMBER' },
    'id',
  );
  const other = await createWorkspace(admin, { key: 'TWO', ownerId: lead.id });
  for (const seat of [seatOf(auditor, account), seatOf(runner, account, other)])
    expect(await refusal(admin, 'assignRole', seat)).toMatchObject(CONFLICT);
  await give(lead, runner, account, workspace);
  const canRun = await call(
    admin,
    'whoCan',
    { permission: 'PIPELINE_RUN', id: pipeline.id },
    'nodes { id }',
  );
  expect(canRun.nodes).toContainEqual(account);

  await addFactor(app, admin);
  await call(admin, 'updateTenant', { input: { secondFactor: 'ADMINS' } });
  expect(await totalOf(outsider, 'cases')).toBe(1);
  await give(admin, auditor, outsider);
  expect(await refusal(outsider, 'cases')).toMatchObject({ code: 'SECOND_FACTOR_REQUIRED' });
});
