import { storeUses } from '../../src/features/usage/storing';
import { DAY } from '../../src/platform';
import { badInput, call, field, forbidden, refusal } from '../access/support/calls';
import { limitedToken, useWorld } from '../over-time/support';
import * as runs from '../runs/support';
import { changesOf, giveMatrix } from '../support/matrices';
import { createPipeline, createPlan } from '../support/world';
import { addRole } from './support';

const w = useWorld();

const today = () => new Date(w.app.clock.now).toISOString().slice(0, 10);

// What building the world has used is then over 90 days old.
beforeEach(() => void w.app.advance(100 * DAY));

/** The people of each used cell whose row matches, as `{ 'CASE_READ OWNER': 1 }`. */
async function used(rows = /./, days = undefined) {
  await storeUses(w.app.services);
  const fields = 'cells { permission column people }';
  const { cells } = await call(w.admin, 'matrixUsage', { days }, fields);
  return Object.fromEntries(
    cells
      .filter(({ permission, people }) => people > 0 && rows.test(permission))
      .map(({ permission, column, people }) => [`${permission} ${column}`, people]),
  );
}

async function usedBy(cells) {
  await storeUses(w.app.services);
  const fields = 'impact { permission usedBy { count users { name } } }';
  const { impact } = await call(w.admin, 'previewMatrix', { changes: changesOf(cells) }, fields);
  return impact.flatMap(({ permission, usedBy: { users } }) =>
    users.map(({ name }) => `${permission} ${name}`),
  );
}
const letAdminEdit = (rows = {}) =>
  giveMatrix(w.app, w.tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'], ...rows });

test('a read counts for each column that granted it, and a person counts once', async () => {
  for (const person of [w.owner, w.member, w.member])
    await call(person, 'pipeline', { id: w.pipeline.id }, 'description');
  await refusal(w.outsider, 'pipeline', { id: w.pipeline.id });
  expect(await used()).toEqual({
    'PIPELINE_READ OWNER': 1,
    'PIPELINE_READ WORKSPACE_MEMBER': 2,
    'TENANT_ACCESS WORKSPACE_MEMBER': 2,
    'TENANT_ACCESS NO_WORKSPACE_ROLE': 1,
  });
  const stored = JSON.stringify(await w.app.query('SELECT * FROM uses'));
  for (const { id } of [w.pipeline, w.workspace]) expect(stored).not.toContain(id);
});

test('every cell that allows is listed, with the last day of the days asked for', async () => {
  const { rows } = await call(w.admin, 'permissionMatrix', {}, 'rows { permission allowed }');
  const cellsIn = async (days) => {
    await storeUses(w.app.services);
    const fields = 'cells { permission column lastUsedOn }';
    return (await call(w.admin, 'matrixUsage', { days }, fields)).cells;
  };
  const lastRead = async (days) =>
    (await cellsIn(days)).find(
      (cell) => cell.permission === 'CASE_READ' && cell.column === 'WORKSPACE_MEMBER',
    ).lastUsedOn;
  expect(await cellsIn(null)).toMatchObject(
    rows.flatMap(({ permission, allowed }) => allowed.map((column) => ({ permission, column }))),
  );
  for (let round = 0; round < 2; round++) {
    await call(w.member, 'case', { id: w.testCase.id });
    const day = today();
    w.app.advance(5 * DAY);
    expect([await lastRead(6), await lastRead(5)]).toEqual([day, null]);
  }
  expect(await refusal(w.admin, 'matrixUsage', { days: 0 })).toMatchObject(badInput('days'));
  expect(await refusal(w.lead, 'matrixUsage')).toMatchObject(forbidden('USER_LIST_ALL_STATUS'));
});

test('a list counts for the objects in it, also where none of their fields is read', async () => {
  await call(w.member, 'pipelines', {}, 'totalCount nodes { __typename }');
  await call(w.lead, 'plans', {}, 'totalCount');
  await call(w.outsider, 'gatekeepers', {}, 'totalCount nodes { name }');
  expect(await used(/LIST$/)).toEqual({
    'PIPELINE_LIST WORKSPACE_MEMBER': 1,
    'PLAN_LIST WORKSPACE_ADMIN': 1,
  });
});

test('asking about a right, a dry run and a failed mutation are no uses of it', async () => {
  const { admin, lead, pipeline } = w;
  const asked = { permission: 'PIPELINE_EDIT', id: pipeline.id };
  const update = (name) => field('updatePipeline', { id: pipeline.id, input: { name } });
  await call(lead, 'pipelines', {}, 'nodes { permissions }');
  await call(lead, 'explain', asked, 'allowed');
  await call(admin, 'whoCan', asked, 'totalCount');
  await lead.get(`mutation @dryRun { ${update('Tried')} effects { kind } }`);
  await lead.error(`mutation { ${update('')} }`);
  expect(await used(/_(EDIT|DELETE)$/)).toEqual({});
  await lead.get(`mutation { ${update('Renamed')} }`);
  expect(await used(/_(EDIT|DELETE)$/)).toEqual({ 'PIPELINE_EDIT WORKSPACE_ADMIN': 1 });
});

test('an implied permission counts for the cell that allowed it, and a token has used only itself', async () => {
  await letAdminEdit({ PIPELINE_RUN: ['WORKSPACE_MEMBER'] });
  const runner = await limitedToken(w.app, w.lead, {});
  await limitedToken(w.app, w.lead, {});
  await runs.trigger(w.member, w.pipeline);
  await call(runner, 'claimExecution', { workspaceId: w.workspace.id });
  await call(w.member, 'claimExecution', { workspaceId: w.workspace.id });
  await call(w.lead, 'plans', {}, 'nodes { name }');
  expect(await used(/PIPELINE_(EDIT|RUN)/)).toEqual({
    'PIPELINE_EDIT WORKSPACE_ADMIN': 1,
    'PIPELINE_RUN WORKSPACE_MEMBER': 1,
  });
  expect((await call(w.lead, 'apiTokens', {}, 'nodes { usedPermissions }')).nodes).toEqual([
    { usedPermissions: ['CASE_LIST', 'CASE_READ', 'PIPELINE_RUN'] },
    { usedPermissions: [] },
  ]);
  const noEditing = { PIPELINE_EDIT: { WORKSPACE_ADMIN: false } };
  expect(await usedBy(noEditing)).toEqual(['PIPELINE_EDIT lead']);
  expect(await usedBy({ ...noEditing, PIPELINE_RUN: { WORKSPACE_ADMIN: true } })).toEqual([]);
});

test('a plan, a URL and a delivery are uses by the people on whose rights they rest', async () => {
  const { app, admin, lead, owner, member, workspace, pipeline, gatekeeper, receiver } = w;
  const links = { workspaceId: workspace.id, pipelineIds: [pipeline.id] };
  await call(owner, 'deletePlan', { id: w.plan.id });
  await runs.activate(admin, receiver);
  const url = await runs.issueUrl(lead, gatekeeper);
  const plan = await createPlan(member, { ...links, schedule: '0 3 * * *' });
  const rows = /TRIGGER|GATEKEEPER_EDIT|PIPELINE_READ/;
  app.advance(2 * DAY);
  await app.runJobs();
  expect(await used(rows, 1)).toEqual({ 'PIPELINE_MANUAL_TRIGGER_EXECUTION WORKSPACE_MEMBER': 1 });

  await call(member, 'deletePlan', { id: plan.id });
  app.advance(2 * DAY);
  await call(member, 'plans', {}, 'nodes { blockedReason }');
  await call(member, 'gatekeepers', {}, 'nodes { blockedReason }');
  const { body } = await runs.call(url);
  expect(await used(rows, 1)).toEqual({
    'GATEKEEPER_EDIT WORKSPACE_ADMIN': 1,
    'PIPELINE_MANUAL_TRIGGER_EXECUTION OWNER': 1,
    'PIPELINE_MANUAL_TRIGGER_EXECUTION WORKSPACE_ADMIN': 1,
    'PIPELINE_MANUAL_TRIGGER_EXECUTION WORKSPACE_MEMBER': 1,
  });

  await call(lead, 'cancelExecution', { id: body.executions[0].id });
  app.advance(DAY);
  await app.runJobs();
  expect(await used(rows, 1)).toEqual({
    'PIPELINE_READ OWNER': 1,
    'PIPELINE_READ WORKSPACE_MEMBER': 1,
  });
});

test('usedBy is those whom the changed matrix would have denied', async () => {
  const { owner, member, lead, pipeline, workspace } = w;
  await letAdminEdit();
  for (const person of [owner, member]) await call(person, 'pipeline', { id: pipeline.id }, 'name');
  await call(lead, 'pipelines', {}, 'nodes { name }');
  expect(await usedBy({ PIPELINE_READ: { WORKSPACE_MEMBER: false } })).toEqual([
    'PIPELINE_READ member',
  ]);
  expect(await usedBy({ PIPELINE_READ: { WORKSPACE_MEMBER: false, OWNER: false } })).toEqual([
    'PIPELINE_READ owner',
    'PIPELINE_READ member',
  ]);
  // Who may read a pipeline sees its summary too, but not in a list.
  expect(
    await usedBy({ PIPELINE_LIST: { WORKSPACE_MEMBER: false, WORKSPACE_ADMIN: false } }),
  ).toEqual(['PIPELINE_LIST lead']);

  const own = await createPipeline(member, { workspaceId: workspace.id, caseIds: [] });
  await call(member, 'deletePipeline', { id: own.id });
  const notOwn = { PIPELINE_DELETE: { OWNER: false } };
  expect(await usedBy(notOwn)).toEqual(['PIPELINE_DELETE member']);
  expect(await usedBy({ PIPELINE_DELETE: { OWNER: false, WORKSPACE_MEMBER: true } })).toEqual([]);
  w.app.advance(90 * DAY);
  expect(await usedBy(notOwn)).toEqual([]);
});

test('an admin role is used by a read that needs it, and a certification has the last day', async () => {
  const { admin, lead, workspace, testCase } = w;
  const unusedOfLead = async () => {
    await storeUses(w.app.services);
    const asked = { finding: 'UNUSED_ADMIN_RIGHTS', search: 'lead' };
    const { nodes } = await call(admin, 'accessReview', asked, 'nodes { findings { message } }');
    return nodes
      .flatMap(({ findings }) => findings)
      .filter(({ message }) => /needed/.test(message));
  };
  await call(lead, 'case', { id: testCase.id });
  expect(await unusedOfLead()).toHaveLength(1);
  await call(lead, 'workspace', { id: workspace.id });
  await call(w.member, 'pipelines', {}, 'nodes { name }');
  const day = today();
  // The owner may read it anyway.
  expect(await unusedOfLead()).toHaveLength(1);
  await call(admin, 'assignWorkspaceOwner', { workspaceId: workspace.id, userId: w.owner.id });
  await call(lead, 'workspace', { id: workspace.id });
  expect(await unusedOfLead()).toEqual([]);

  w.app.advance(91 * DAY);
  const finding = {
    message: `Nothing in 90 days needed a workspace admin's rights. Last used on ${day}.`,
  };
  expect(await unusedOfLead()).toEqual([finding]);
  const { id } = await call(admin, 'startCertification', {}, 'id');
  const fields = 'nodes { user { name } lastUsedOn findings { message } }';
  const { nodes } = await call(admin, 'certificationItems', { certificationId: id }, fields);
  const itemOf = (name) => nodes.find(({ user }) => user.name === name);
  expect(itemOf('lead').findings).toContainEqual(finding);
  expect(['lead', 'member', 'owner'].map((name) => itemOf(name).lastUsedOn)).toEqual([
    day,
    day,
    null,
  ]);
});

test('an own role is used, needed and unused by its id, wherever its column stands', async () => {
  const { admin, outsider, member, pipeline } = w;
  await letAdminEdit();
  const reading = ['TENANT_ACCESS', 'PIPELINE_READ'];
  const give = ({ id }, user) => call(admin, 'assignRole', { roleId: id, userId: user.id });
  const readers = async () => {
    await storeUses(w.app.services);
    const fields = 'cells { permission column role { key } people }';
    return (await call(admin, 'matrixUsage', {}, fields)).cells
      .filter(({ permission, role }) => permission === 'PIPELINE_READ' && role)
      .map(({ column, role, people }) => [column, role.key, people]);
  };
  const unused = async () => {
    const fields = 'nodes { user { name } findings { message } }';
    const { nodes } = await call(admin, 'accessReview', { finding: 'UNUSED_ADMIN_RIGHTS' }, fields);
    return nodes.flatMap(({ user, findings }) =>
      findings.flatMap(({ message }) =>
        /the role/.test(message) ? `${user.name}: ${message}` : [],
      ),
    );
  };
  const role = await addRole(admin, 'reader', reading);
  for (const user of [outsider, member]) await give(role, user);
  await give(await addRole(admin, 'visitor', ['TENANT_ACCESS']), w.owner);
  w.app.advance(90 * DAY);
  for (const user of [outsider, member]) await call(user, 'pipeline', { id: pipeline.id });
  const day = today();
  await addRole(admin, 'auditor', reading);

  expect(await readers()).toEqual([
    [null, 'auditor', 0],
    [null, 'reader', 2],
  ]);
  const changes = [{ permission: 'PIPELINE_READ', role: 'reader', allowed: false }];
  expect(
    await call(admin, 'previewMatrix', { changes }, 'impact { usedBy { users { name } } }'),
  ).toEqual({
    impact: [{ usedBy: { users: [{ name: 'outsider' }] } }],
  });
  expect(await unused()).toEqual(['member: Nothing in 90 days needed the role reader.']);
  const { id } = await call(admin, 'startCertification', {}, 'id');
  const items = await call(
    admin,
    'certificationRoleItems',
    { certificationId: id },
    'nodes { lastUsedOn findings { message } }',
  );
  // The admin of one workspace is not told which other roles its members hold.
  const asked = { certificationId: id };
  const builtIn = await call(w.lead, 'certificationItems', asked, 'nodes { findings { message } }');
  expect(JSON.stringify(builtIn)).not.toContain('reader');
  expect(JSON.stringify(items)).toContain('needed the role reader');
  expect(items.nodes.map(({ lastUsedOn }) => lastUsedOn)).toEqual([null, null, day]);

  for (const user of [outsider, member])
    await call(admin, 'unassignRole', { roleId: role.id, userId: user.id });
  await call(admin, 'deleteRole', { id: role.id, reason: 'Sample' });
  await addRole(admin, 'reader', reading);
  expect(await readers()).toContainEqual([null, 'reader', 0]);
});

describe('storing', () => {
  const READ = { 'CASE_READ WORKSPACE_MEMBER': 1 };
  const readCase = (app = w.app) => call(app.as(w.member.token), 'case', { id: w.testCase.id });

  test('a request sends no statement for it, and nor does a repeated use later', async () => {
    await readCase();
    await storeUses(w.app.services);
    const transaction = jest.spyOn(w.app.services.database, 'transaction');
    await call(w.member, 'pipelines', {}, 'nodes { name }');
    expect(transaction).not.toHaveBeenCalled();
    await storeUses(w.app.services);
    expect(transaction).toHaveBeenCalledTimes(1);
    await call(w.member, 'pipelines', {}, 'nodes { name }');
    await storeUses(w.app.services);
    expect(transaction).toHaveBeenCalledTimes(1);
    transaction.mockRestore();
  });

  test('a batch that fails is stored by the next', async () => {
    await readCase();
    const transaction = jest.spyOn(w.app.services.database, 'transaction');
    transaction.mockRejectedValue(new Error('The database is away.'));
    await storeUses(w.app.services);
    transaction.mockRestore();
    expect(w.app.logs.join('')).toContain('The database is away.');
    expect(await used(/CASE_READ/)).toEqual(READ);
  });

  test('two servers store the same use at once, and one that stops stores what waits', async () => {
    await runs.using(runs.startTwin(w.app), async (twin) => {
      await Promise.all([w.app, twin].map(readCase));
      await Promise.all([w.app, twin].map(({ services }) => storeUses(services)));
      expect(twin.services.useLog.waiting.size + w.app.services.useLog.waiting.size).toBe(0);
      await call(twin.as(w.lead.token), 'case', { id: w.testCase.id });
    });
    expect(await used(/CASE_READ/)).toEqual({ ...READ, 'CASE_READ WORKSPACE_ADMIN': 1 });
  });

  test('a deleted tenant keeps no uses, and a disabled user stops nothing', async () => {
    const doomed = await w.app.addTenant();
    await giveMatrix(w.app, doomed, { TENANT_DELETE: ['GLOBAL_ADMIN'] });
    await call(doomed.admin, 'deleteTenant', { slug: doomed.slug });
    await readCase();
    await call(w.admin, 'disableUser', { id: w.member.id });
    expect(await used(/CASE_READ/)).toEqual(READ);
    expect(await w.app.query('SELECT seq FROM uses WHERE tenantId = ?', doomed.id)).toEqual([]);
  });

  test('USAGE_DAYS bounds what is kept, and the watch starts anew after it was off', async () => {
    const since = async (app = w.app) =>
      (await call(app.as(w.admin.token), 'matrixUsage', {}, 'observedSince')).observedSince;
    const ago = (days) => new Date(w.app.clock.now - days * DAY).toISOString();
    const kept = () => w.app.query('SELECT seq FROM uses WHERE userId = ?', w.member.id);
    expect(await since()).toBe(ago(100));
    await readCase();
    w.app.advance(400 * DAY);
    await w.app.runJobs();
    expect([await since(), (await kept()).length > 0]).toEqual([ago(400), true]);
    w.app.advance(DAY);
    await w.app.runJobs();
    expect(await kept()).toEqual([]);

    await runs.using(runs.startTwin(w.app, { env: { USAGE_DAYS: '0' } }), async (off) => {
      await readCase(off);
      expect(await since(off)).toBeNull();
    });
    expect(await kept()).toEqual([]);
    w.app.advance(DAY);
    await runs.using(runs.startTwin(w.app), () => w.app.advance(3 * DAY));
    expect(await since()).toBe(ago(3));
  });
});
