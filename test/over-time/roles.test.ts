import { DAY } from '../../src/platform';
import { isAuditInsert, beforeEachStatement } from '../faults/support';
import { PASSWORD, startApp } from '../support/app';
import { CHANGE_MATRIX, changeOf, giveMatrix } from '../support/matrices';
import { createPipeline, createPlan } from '../support/world';
import {
  allMail,
  codeFor,
  inDays,
  makeAdmin,
  makeGlobalAdmin,
  makeMember,
  rolesOf,
  seat,
  useWorld,
} from './support';

const w = useWorld();
const days = (count) => inDays(w.app, count);
const ends = () =>
  w.admin.get(
    '{ auditEvents(action: "expireRole") { nodes { actorId targetId before { roles { role expiresAt } } after { roles { role } } } } }',
  );

test('a role ends at its instant, with no job, and takes what its holder owns there with it', async () => {
  const { app, lead, outsider, workspace } = w;
  const expiresAt = days(1);
  await makeMember(lead, workspace, outsider, expiresAt);
  const { id } = await createPipeline(outsider, { workspaceId: workspace.id, caseIds: [] });
  const read = `{ pipeline(id: "${id}") { owner { id } } }`;

  app.advance(DAY - 1);
  expect(await outsider.get(read)).toEqual({ owner: { id: outsider.id } });
  app.advance(1);
  expect(await outsider.error(read)).toMatchObject({ code: 'FORBIDDEN' });
  expect(await lead.get(read)).toEqual({ owner: { id: lead.id } });
  expect((await ends()).nodes).toEqual([
    {
      ...{ actorId: null, targetId: outsider.id },
      ...{ before: { roles: [{ role: 'MEMBER', expiresAt }] }, after: { roles: [] } },
    },
  ]);
});

test.each([
  ['members', () => `{ workspace(id: "${w.workspace.id}") { members { nodes { user { id } } } } }`],
  [
    'whoCan',
    () => `{ whoCan(permission: PIPELINE_READ, id: "${w.pipeline.id}") { nodes { id } } }`,
  ],
])("someone else's first look at %s finds it ended", async (_name, query) => {
  await makeMember(w.lead, w.workspace, w.outsider, days(1));
  expect(JSON.stringify(await w.admin.get(query()))).toContain(w.outsider.id);
  w.app.advance(DAY);
  expect(JSON.stringify(await w.admin.get(query()))).not.toContain(w.outsider.id);
});

test('a gatekeeper URL stops with the role of whoever issued it, though nobody has signed in', async () => {
  await makeAdmin(w.lead, w.workspace, w.member, days(1));
  const url = await w.member.get(`mutation { issueGatekeeperUrl(id: "${w.gatekeeper.id}") }`);
  expect((await fetch(url, { method: 'POST' })).ok).toBe(true);
  w.app.advance(DAY);
  expect((await fetch(url, { method: 'POST' })).ok).toBe(false);
});

test('a role that ends between two mutations of one request does not serve the second', async () => {
  await makeMember(w.lead, w.workspace, w.outsider, days(1));
  const stop = beforeEachStatement(w.app, (statement) => {
    if (!isAuditInsert(statement)) return;
    stop();
    w.app.advance(DAY);
  });
  const trigger = `triggerPipeline(id: "${w.pipeline.id}") { __typename }`;
  const { data, errors } = await w.outsider.send(`mutation { a: ${trigger} b: ${trigger} }`);
  expect(data).toEqual({ a: { __typename: 'Execution' }, b: null });
  expect(errors[0].extensions.code).toBe('FORBIDDEN');
});

test('two servers that find many roles due end each once', async () => {
  const { app, tenant } = w;
  const twin = await startApp({ database: app.database, clock: app.clock });
  try {
    for (let count = 0; count < 60; count++)
      await makeMember(w.lead, w.workspace, await tenant.addUser(), days(1));
    app.advance(DAY);
    const count = `{ workspace(id: "${w.workspace.id}") { members { totalCount } } }`;
    const answers = await Promise.all(
      [app, twin, app, twin].map((server) => server.as(w.lead.token).get(count)),
    );
    expect(answers.map(({ members }) => members.totalCount)).toEqual([3, 3, 3, 3]);
    const events = await w.admin.get('{ auditEvents(action: "expireRole") { totalCount } }');
    expect(events.totalCount).toBe(60);
  } finally {
    await twin.close();
  }
});

test('a temporary admin who was a member is a member again, for as long as before', async () => {
  const [short, long] = [days(1), days(5)];
  await makeMember(w.lead, w.workspace, w.outsider, long);
  expect(await makeAdmin(w.lead, w.workspace, w.outsider, short)).toEqual({
    ...{ role: 'ADMIN', expiresAt: short, staysMember: true },
  });
  w.app.advance(DAY);
  expect(await rolesOf(w.outsider)).toEqual([{ role: 'MEMBER', expiresAt: long }]);
  w.app.advance(4 * DAY);
  expect(await rolesOf(w.outsider)).toEqual([]);
});

test('granting again lengthens a role, and never shortens it', async () => {
  const give = async (end) => (await makeMember(w.lead, w.workspace, w.outsider, end)).expiresAt;
  const giveGlobal = (end) => makeGlobalAdmin(w.admin, w.outsider, end);
  for (const each of [give, giveGlobal]) {
    const got = [];
    for (const end of [days(2), days(1), days(3), null, days(1)]) got.push(await each(end));
    expect(got).toEqual([days(2), days(2), days(3), null, null]);
  }
});

test('an end that is not in the future is refused', async () => {
  const field = `grantWorkspaceAccess(${seat(w.workspace, w.outsider)}, expiresAt: "${days(0)}")`;
  expect(await w.lead.error(`mutation { ${field} { role } }`)).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'expiresAt',
  });
});

describe('no route makes a temporary right last:', () => {
  test('a friend', async () => {
    const { outsider, workspace } = w;
    const friend = await w.tenant.addUser();
    await makeAdmin(w.lead, workspace, outsider, days(2));
    expect((await makeAdmin(outsider, workspace, friend, days(9))).expiresAt).toBe(days(2));
    expect(await makeMember(friend, workspace, outsider)).toEqual({
      ...{ role: 'ADMIN', expiresAt: days(2), staysMember: false },
    });
    const demoted = `mutation { removeWorkspaceAdmin(${seat(workspace, outsider)}) { expiresAt } }`;
    expect(await friend.get(demoted)).toEqual({ expiresAt: days(2) });

    await makeGlobalAdmin(w.admin, w.member, days(3));
    expect(await makeGlobalAdmin(w.member, friend)).toBe(days(3));
    expect((await makeAdmin(w.member, workspace, outsider)).expiresAt).toBe(days(3));
  });

  test('but a lasting role gives what it could give anyway', async () => {
    await makeAdmin(w.lead, w.workspace, w.member, days(1));
    expect((await makeMember(w.member, w.workspace, w.outsider)).expiresAt).toBeNull();
  });

  test('ownership', async () => {
    const { member, workspace } = w;
    await makeAdmin(w.lead, workspace, member, days(1));
    await makeGlobalAdmin(w.admin, member, days(1));
    const toSelf = `input: {ownerId: "${member.id}"}) { id }`;
    const codes = [];
    for (const field of [
      `assignWorkspaceOwner(${seat(workspace, member)}) { id }`,
      `assignWorkspaceOwner(${seat(workspace, w.outsider)}) { id }`,
      `updateTenant(${toSelf}`,
      `updateCase(id: "${w.testCase.id}", ${toSelf}`,
      `updatePipeline(id: "${w.pipeline.id}", ${toSelf}`,
      `updatePlan(id: "${w.plan.id}", ${toSelf}`,
      `updateGatekeeper(id: "${w.gatekeeper.id}", ${toSelf}`,
      `updateNotificationReceiver(id: "${w.receiver.id}", ${toSelf}`,
    ])
      codes.push(await codeFor(member, field));
    expect(codes).toEqual(['FORBIDDEN', ...Array(7).fill('CONFLICT')]);
    const toLead = `updatePipeline(id: "${w.pipeline.id}", input: {ownerId: "${w.lead.id}"}) { id }`;
    expect(await codeFor(member, toLead)).toBe('OK');
  });

  test('a new workspace', async () => {
    await makeGlobalAdmin(w.admin, w.outsider, days(1));
    const create = 'mutation { createWorkspace(input: {key: "NEW", name: "A"}) { owner { id } } }';
    expect(await w.outsider.get(create)).toEqual({ owner: null });
    expect(await rolesOf(w.outsider)).toEqual([{ role: 'ADMIN', expiresAt: days(1) }]);
  });

  test('succession', async () => {
    await makeGlobalAdmin(w.admin, w.outsider, days(1));
    const disable = (user, heir) =>
      codeFor(w.outsider, `disableUser(id: "${user.id}", successorId: "${heir.id}") { id }`);
    expect(await disable(w.lead, w.member)).toBe('CONFLICT');
    expect(await disable(w.owner, w.outsider)).toBe('CONFLICT');
    expect(await disable(w.owner, w.admin)).toBe('OK');
  });

  test('an invitation', async () => {
    const { app, lead, workspace, outsider } = w;
    await makeMember(lead, workspace, outsider, days(2));
    const guest = await outsider.get('mutation { inviteUser(email: "guest@example.com") { id } }');
    await makeMember(outsider, workspace, guest);
    // The lasting one of its two givers is gone by the time that it is accepted.
    await makeMember(w.member, workspace, guest);
    await lead.get(`mutation { revokeWorkspaceAccess(${seat(workspace, w.member)}) }`);
    const { token } = await app.anonymous.get(
      `mutation { acceptInvitation(token: "${(await app.mail())[0].token}", name: "A", password: "${PASSWORD}") { token } }`,
    );
    expect(await rolesOf(app.as(token))).toEqual([{ role: 'MEMBER', expiresAt: days(2) }]);
  });

  test('the matrix', async () => {
    await giveMatrix(w.app, w.tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
    await makeGlobalAdmin(w.admin, w.member, days(1));
    const change = async (cells) =>
      (await w.member.send(CHANGE_MATRIX, await changeOf(w.member, cells))).errors?.[0].message;
    expect(await change({ CASE_EDIT: { WORKSPACE_MEMBER: true } })).toMatch(/can only deny/);
    expect(await change({ CASE_CREATE: { NO_WORKSPACE_ROLE: false } })).toBeUndefined();
  });

  test('a plan that its holder could not fire', async () => {
    const { outsider, workspace } = w;
    await giveMatrix(w.app, w.tenant, { PIPELINE_MANUAL_TRIGGER_EXECUTION: ['WORKSPACE_ADMIN'] });
    await makeMember(w.lead, workspace, outsider, days(1));
    const uses = { workspaceId: workspace.id, pipelineIds: [w.pipeline.id] };
    const { id } = await createPlan(outsider, { ...uses, schedule: '0 3 1 1 *' });
    w.app.advance(DAY);
    expect(await w.lead.get(`{ plan(id: "${id}") { owner { id } } }`)).toEqual({ owner: null });
  });
});

test("a workspace's new owner holds a lasting role", async () => {
  await makeAdmin(w.lead, w.workspace, w.outsider, days(1));
  await w.lead.get(`mutation { assignWorkspaceOwner(${seat(w.workspace, w.outsider)}) { id } }`);
  w.app.advance(DAY);
  expect(await rolesOf(w.outsider)).toEqual([{ role: 'ADMIN', expiresAt: null }]);
});

test('only a lasting global admin counts as the last one', async () => {
  await makeGlobalAdmin(w.admin, w.member, days(1));
  for (const field of ['removeGlobalAdmin(userId:', 'suspendUser(id:', 'disableUser(id:'])
    expect(await codeFor(w.member, `${field} "${w.admin.id}") { id }`)).toBe('CONFLICT');
  w.app.advance(DAY);
  expect(await w.member.get('{ me { isGlobalAdmin globalAdminExpiresAt } }')).toEqual({
    isGlobalAdmin: false,
    globalAdminExpiresAt: null,
  });
});

test('the holder of a role of six days or more hears of its end three days before, once', async () => {
  const { app, lead, workspace } = w;
  const told = async () => (await allMail(app)).map(({ to, subject }) => `${to}: ${subject}`);
  const [lengthened, revoked] = [await w.tenant.addUser('long'), await w.tenant.addUser('gone')];
  await makeAdmin(lead, workspace, w.member, days(5.9));
  for (const person of [w.outsider, lengthened, revoked])
    await makeMember(lead, workspace, person, days(7));
  await makeMember(lead, workspace, lengthened, days(9));
  await lead.get(`mutation { revokeWorkspaceAccess(${seat(workspace, revoked)}) }`);
  await makeGlobalAdmin(w.admin, w.owner, days(9));

  app.advance(4 * DAY - 1);
  expect(await told()).toEqual([]);
  app.advance(1);
  expect(await told()).toEqual(['outsider@example.com: Your role of member in Y2K ends soon']);
  app.advance(2 * DAY);
  expect((await told()).sort()).toEqual([
    'long@example.com: Your role of member in Y2K ends soon',
    'owner@example.com: Your role of global admin ends soon',
  ]);
});
