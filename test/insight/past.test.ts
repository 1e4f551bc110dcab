import { ledger, memberships, tenants, users } from '../../src/access';
import { DAY, firstVersion, HOUR } from '../../src/platform';
import { sql, TRUE } from '../../src/platform/db';
import { badInput, call, forbidden, refusal } from '../access/support/calls';
import { inDays, makeAdmin, makeGlobalAdmin, useWorld } from '../over-time/support';
import { startTwin, using, withCells } from '../runs/support';
import { backDoor } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { createCase } from '../support/world';
import { addRole } from './support';

const w = useWorld();

const instant = (time) => new Date(time).toISOString();
/** Gives the present, and moves the clock past it. */
const mark = () => instant(w.app.advance(1000) - 1000);
const who = async (permission, { id }, at) =>
  (await call(w.admin, 'whoCan', { permission, id, at }, 'nodes { name }')).nodes.map(
    ({ name }) => name,
  );

test('the answer comes from the roles, states, owner and matrix of the time, also for a deleted object', async () => {
  const { admin, lead, owner, member, workspace, pipeline, plan, gatekeeper, tenant } = w;
  const steps = [
    () => undefined,
    () => call(lead, 'updatePipeline', { id: pipeline.id, input: { ownerId: member.id } }),
    () => makeAdmin(lead, workspace, owner),
    () => call(admin, 'suspendUser', { id: member.id }),
    () => giveMatrix(w.app, tenant, { PIPELINE_EDIT: ['GLOBAL_ADMIN'] }),
  ];
  const times = [];
  mark();
  for (const step of steps) {
    await step();
    times.push(mark());
  }
  await call(lead, 'deletePlan', { id: plan.id });
  await call(lead, 'deleteGatekeeper', { id: gatekeeper.id });
  await call(lead, 'deletePipeline', { id: pipeline.id });

  expect(await Promise.all(times.map((at) => who('PIPELINE_EDIT', pipeline, at)))).toEqual([
    ['lead', 'owner'],
    ['lead', 'member'],
    ['lead', 'owner', 'member'],
    ['lead', 'owner'],
    [admin.name],
  ]);
  const asked = { permission: 'PIPELINE_EDIT', id: pipeline.id, userId: member.id };
  expect(await call(admin, 'explain', { ...asked, at: times[1] }, 'allowed held reason')).toEqual({
    allowed: true,
    held: ['OWNER', 'WORKSPACE_MEMBER'],
    reason: expect.stringContaining(
      'allowed for the owner and workspace admins; they are the owner',
    ),
  });
  expect(await refusal(admin, 'explain', { ...asked, at: mark() })).toMatchObject({
    code: 'NOT_FOUND',
  });
});

test('a role ends at its instant, however late that is seen, and so does the ownership that goes with it', async () => {
  const { admin, lead, outsider, workspace, pipeline } = w;
  const end = w.app.clock.now + DAY;
  await makeAdmin(lead, workspace, outsider, instant(end));
  await makeGlobalAdmin(admin, outsider, instant(end + HOUR));
  await call(lead, 'updatePipeline', { id: pipeline.id, input: { ownerId: outsider.id } });
  w.app.advance(30 * DAY);

  const held = async (time) => {
    const asked = { permission: 'PIPELINE_EDIT', id: pipeline.id, userId: outsider.id };
    return (await call(admin, 'explain', { ...asked, at: instant(time) }, 'held')).held;
  };
  expect(await Promise.all([end - 1, end, end + HOUR - 1, end + HOUR].map(held))).toEqual([
    ['OWNER', 'GLOBAL_ADMIN', 'WORKSPACE_ADMIN'],
    ['GLOBAL_ADMIN'],
    ['GLOBAL_ADMIN'],
    ['NO_WORKSPACE_ROLE'],
  ]);
});

test('an own role counts as it was, also after another has taken its key', async () => {
  const { admin, outsider, testCase } = w;
  await giveMatrix(w.app, w.tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
  const role = await addRole(admin, 'keeper', ['TENANT_ACCESS', 'CASE_EDIT']);
  const end = inDays(w.app, 1);
  await call(admin, 'assignRole', { roleId: role.id, userId: outsider.id, expiresAt: end });
  const at = mark();
  w.app.advance(2 * DAY);
  await call(admin, 'deleteRole', { id: role.id, reason: 'Sample' });
  await addRole(admin, 'keeper', ['CASE_DELETE']);

  const others = [admin.name, 'owner'];
  expect(await who('CASE_EDIT', testCase, at)).toEqual([...others, 'outsider']);
  expect(await who('CASE_EDIT', testCase, end)).toEqual(others);
  const asked = { permission: 'CASE_EDIT', id: testCase.id, userId: outsider.id, at };
  expect(await call(admin, 'explain', asked, 'held grantedByRoles { id key permissions }')).toEqual(
    {
      held: [],
      grantedByRoles: [{ id: role.id, key: 'keeper', permissions: [] }],
    },
  );
});

test('a change of MATRIX_FILE counts from the start of the first server that has it', async () => {
  const before = mark();
  const options = withCells(w.app, 'Case,delete', 'allow,deny,deny,deny,deny');
  await using(startTwin(w.app, options), () => undefined);
  const during = mark();
  await using(startTwin(w.app), () => undefined);
  const answers = [before, during, mark()].map((at) => who('CASE_DELETE', w.testCase, at));
  expect(await Promise.all(answers)).toEqual([[w.admin.name], ['owner'], [w.admin.name]]);
});

test('a time before the record or in the future is refused, with the earliest', async () => {
  const earliest = mark();
  for (const name of ['whoCan', 'explain'])
    for (const at of [instant(Date.parse(earliest) - 1), inDays(w.app, 1)])
      expect(await refusal(w.admin, name, { permission: 'CASE_CREATE', at })).toMatchObject({
        ...badInput('at'),
        message: expect.stringContaining(earliest),
      });
});

test('asking needs User.list_all_status now, and finds only what was in the tenant then', async () => {
  const { admin, member, testCase } = w;
  await makeGlobalAdmin(admin, member);
  const at = mark();
  await call(admin, 'removeGlobalAdmin', { userId: member.id });
  expect(await refusal(member, 'explain', { permission: 'CASE_CREATE', at })).toMatchObject(
    forbidden('USER_LIST_ALL_STATUS'),
  );

  const stranger = (await w.app.addTenant()).admin;
  const questions = [
    [admin, { id: (await createCase(admin, {})).id, at }],
    [admin, { id: testCase.id, userId: (await w.tenant.addUser()).id, at }],
    [admin, { id: w.pipeline.id, at }],
    [stranger, { id: testCase.id, at: mark() }],
  ];
  for (const [person, asked] of questions)
    expect((await refusal(person, 'explain', { permission: 'CASE_READ', ...asked })).code).toBe(
      'NOT_FOUND',
    );
});

test('each change of owner is in the audit log once, under the id of its object', async () => {
  const { admin, lead, owner, member, testCase, pipeline, receiver, workspace } = w;
  await call(lead, 'assignWorkspaceOwner', { workspaceId: workspace.id, userId: owner.id });
  await call(admin, 'disableUser', { id: owner.id, successorId: member.id });
  const changesOf = async ({ id }) => {
    const fields = 'nodes { action actorId changedFields before { ownerId } after { ownerId } }';
    const { nodes } = await call(admin, 'auditEvents', { targetId: id }, fields);
    return nodes
      .filter(({ changedFields }) => changedFields.includes('ownerId'))
      .map((each) => [each.action, each.actorId, each.before.ownerId, each.after.ownerId]);
  };
  expect(await Promise.all([testCase, pipeline, receiver, workspace].map(changesOf))).toEqual([
    [['changeOwner', admin.id, owner.id, member.id]],
    [['changeOwner', admin.id, owner.id, member.id]],
    [['changeOwner', admin.id, owner.id, null]],
    [
      ['disableUser', admin.id, owner.id, member.id],
      ['assignWorkspaceOwner', lead.id, lead.id, owner.id],
    ],
  ]);
});

test('any write through the door is recorded, in a few statements however many rows it has', async () => {
  const { app, tenant, workspace } = w;
  const statementsFor = async (work) => {
    let execute;
    await app.transact(tenant.id, (tx) => {
      execute = jest.spyOn(tx.executor, 'execute');
      return work(tx, backDoor(tx));
    });
    return execute.mock.calls.filter(([{ text }]) => text.includes('`ledger`')).length;
  };
  const count = async (at) => {
    const asked = { permission: 'WORKSPACE_LIST', id: workspace.id, at };
    return (await call(w.admin, 'whoCan', asked, 'totalCount')).totalCount;
  };
  const joining = await statementsFor(async (tx, store) => {
    const people = Array.from({ length: 600 }, (_, n) => ({
      ...firstVersion(tx, users),
      ...{ name: 'Sample', email: `${n}@example.com`, status: 'ACTIVE' },
    }));
    const seat = { workspaceId: workspace.id, role: 'MEMBER', roleSince: app.clock.now };
    await store.insertAll(users, people);
    await store.insertAll(
      memberships,
      people.map(({ id }) => ({ ...seat, userId: id })),
    );
  });
  const joined = mark();
  const leaving = await statementsFor((_tx, store) =>
    store.delete(memberships, { workspaceId: workspace.id, role: 'MEMBER' }),
  );
  const unchanged = await statementsFor((_tx, store) =>
    store.update(tenants, TRUE, { ownerId: w.admin.id }),
  );
  expect([joining, leaving, unchanged]).toEqual([2, 1, 0]);
  expect([await count(joined), await count(mark())]).toEqual([604, 2]);
  await statementsFor((_tx, store) =>
    store.update(users, { id: w.lead.id }, { status: sql`UPPER('suspended')` }),
  );
  expect(await count(mark())).toBe(1);
  await expect(app.transact(tenant.id, (tx) => tx.store.delete(ledger, TRUE))).rejects.toThrow(
    'Only src/access',
  );
});
