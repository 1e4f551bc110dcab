import { ByHand, users } from '../../src/access';
import { recoverTenant } from '../../src/features/tenants/service';
import { HOUR } from '../../src/platform';
import { newId, Store } from '../../src/platform/db';
import { ACCEPT, outcomeOf, promote } from '../credentials/support';
import { backDoor, startApp } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { buildWorld, createPipeline, createWorkspace, grant } from '../support/world';
import { asOperator, directoryOf, eventsAbout, mailTo } from './support';

let app, world, admin, lead, member, outsider, workspace, scim, group;
beforeAll(async () => (app = await startApp({ env: { SESSION_HOURS: '1000' } })));
beforeEach(async () => {
  world = await buildWorld(app);
  ({ admin, lead, member, outsider, workspace } = world);
  scim = await directoryOf(app, world.tenant);
  group = await scim.createGroup('Testers', outsider);
});
afterAll(() => app.close());

const MAP = `mutation ($groupId: ID!, $to: GroupMappingInput!) {
  mapDirectoryGroup(groupId: $groupId, to: $to) { id } }`;
const GLOBAL = { globalAdmin: true };
const here = (workspaceRole) => ({ workspaceId: workspace.id, workspaceRole });
const map = (person, to, { id } = group) => person.get(MAP, { groupId: id, to });
const tryMap = (person, to) => outcomeOf(person, MAP, { groupId: group.id, to });
const run = (person, field) => person.get(`mutation { ${field} }`);
const refusal = (person, field) => person.error(`mutation { ${field} }`);
const unmap = ({ id }) => `unmapDirectoryGroup(id: "${id}")`;
const seat = ({ id }) => `workspaceId: "${workspace.id}", userId: "${id}"`;
const inHours = (hours) => new Date(app.clock.now + hours * HOUR).toISOString();
const NAMES_GROUP = { code: 'CONFLICT', message: expect.stringContaining('"Testers"') };

/** All that a person holds, each role with its end if it has one. */
async function rolesOf({ id }) {
  const { nodes } = await admin.get(`{ accessReview { nodes { user { id } isGlobalAdmin
    globalAdminExpiresAt roles { role expiresAt } ownRoles { role: roleKey expiresAt } } } }`);
  const entry = nodes.find(({ user }) => user.id === id);
  return [
    ...(entry.isGlobalAdmin ? [{ role: 'GLOBAL', expiresAt: entry.globalAdminExpiresAt }] : []),
    ...entry.roles,
    ...entry.ownRoles,
  ].map(({ role, expiresAt }) => (expiresAt ? `${role} ${expiresAt}` : role));
}

async function ownRole(scope, rows = {}) {
  await giveMatrix(app, world.tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'], ...rows });
  const input = `{ key: "own", name: "Own", scope: ${scope} }`;
  const { id } = await run(admin, `createRole(input: ${input}, reason: "Sample") { id }`);
  return { roleId: id, ...(scope === 'WORKSPACE' && { workspaceId: workspace.id }) };
}

/** For each kind of role: who maps it, to what, and the mutations that give and take it by hand. */
const KINDS = {
  MEMBER: async () => [lead, here('MEMBER'), 'grantWorkspaceAccess', 'revokeWorkspaceAccess'],
  ADMIN: async () => [lead, here('ADMIN'), 'assignWorkspaceAdmin', 'removeWorkspaceAdmin'],
  GLOBAL: async () => [admin, GLOBAL, 'assignGlobalAdmin', 'removeGlobalAdmin'],
  'own in the tenant': async () => [admin, await ownRole('TENANT'), 'assignRole', 'unassignRole'],
  'own in a workspace': async () => [
    lead,
    await ownRole('WORKSPACE'),
    'assignRole',
    'unassignRole',
  ],
};

describe.each(Object.keys(KINDS))('the role %s', (kind) => {
  const [role] = kind.split(' ');
  let maker, to, give, take;
  beforeEach(async () => {
    const [person, mapped, giving, taking] = await KINDS[kind]();
    const ids = Object.entries(mapped).flatMap(([name, id]) =>
      /Id$/.test(name) ? `${name}: "${id}"` : [],
    );
    [maker, to] = [person, mapped];
    give = (user, end = null, by = maker) =>
      run(
        by,
        `${giving}(${ids} userId: "${user.id}", expiresAt: ${JSON.stringify(end)}) { __typename }`,
      );
    take = (user) =>
      `${taking}(${ids} userId: "${user.id}") ${taking.startsWith('remove') ? '{ __typename }' : ''}`;
  });

  test('comes and goes with the group, the mapping and the membership, and not by hand', async () => {
    const other = await scim.createGroup('Others', outsider);
    expect(await rolesOf(outsider)).toEqual([]);
    const mapping = await map(maker, to);
    expect(await tryMap(maker, to)).toBe('CONFLICT');
    expect(await rolesOf(outsider)).toEqual([role]);
    expect(await refusal(maker, take(outsider))).toMatchObject(NAMES_GROUP);
    await scim.leave(group, outsider);
    expect(await rolesOf(outsider)).toEqual([]);
    await scim.join(group, outsider);
    const named = { outcome: 'DONE', reason: expect.stringContaining(`"Testers" (${group.id})`) };
    expect(
      (await eventsAbout(app, outsider)).filter((e) => e.outcome === 'DONE').slice(-3),
    ).toEqual([
      { ...named, action: 'mapDirectoryGroup', actorId: maker.id },
      { ...named, action: 'leaveDirectoryGroup', actorId: null },
      { ...named, action: 'joinDirectoryGroup', actorId: null },
    ]);

    await map(maker, to, other);
    await run(maker, unmap(mapping));
    await scim.patch(other, { op: 'replace', path: 'displayName', value: 'Renamed' });
    expect(await rolesOf(outsider)).toEqual([role]);
    await scim.send('DELETE', `/Groups/${other.id}`);
    await scim.createGroup('Renamed', outsider);
    expect(await rolesOf(outsider)).toEqual([]);
  });

  test('by hand keeps its own end beneath the group, whichever came first', async () => {
    const [early, late] = [inHours(1), inHours(3)];
    await give(outsider, early);
    await map(maker, to);
    expect(await rolesOf(outsider)).toEqual([role]);
    await scim.leave(group, outsider);
    expect(await rolesOf(outsider)).toEqual([`${role} ${early}`]);
    await scim.join(group, outsider);
    await give(outsider, late);
    app.advance(2 * HOUR);
    await scim.leave(group, outsider);
    expect(await rolesOf(outsider)).toEqual([`${role} ${late}`]);
    await scim.join(group, outsider);
    app.advance(2 * HOUR);
    expect(await rolesOf(outsider)).toEqual([role]);
    await scim.leave(group, outsider);
    expect(await rolesOf(outsider)).toEqual([]);
  });

  test('goes if its end by hand passes while the person is leaving the group', async () => {
    await give(outsider, inHours(1));
    await map(maker, to);
    const read = ByHand.of.bind(ByHand);
    const slow = jest.spyOn(ByHand, 'of').mockImplementationOnce(async (...args) => {
      const byHand = await read(...args);
      app.advance(2 * HOUR);
      return byHand;
    });
    await scim.leave(group, outsider);
    slow.mockRestore();
    expect(await rolesOf(outsider)).toEqual([]);
  });

  test('stays with an invitee whose giver is gone, but only as long as the group gives it', async () => {
    await app.mail();
    const invited = await scim.create('guest@example.com');
    const giver = world.owner;
    await promote(admin, giver);
    await run(lead, `assignWorkspaceAdmin(${seat(giver)}) { role }`);
    await map(maker, to);
    await scim.join(group, invited);
    await give(invited, null, giver);
    await scim.remove(giver);
    await app.anonymous.get(ACCEPT, (await mailTo(app, invited))[0]);
    expect(await rolesOf(invited)).toEqual([role]);
    await scim.leave(group, invited);
    expect(await rolesOf(invited)).toEqual([]);
  });
});

test('a mapping needs lasting rights to give and to take, and a sign-in or a full token', async () => {
  const limited = `createApiToken(name: "A", workspaceIds: ["${workspace.id}"]) { token }`;
  const token = app.as((await run(lead, limited)).token);
  for (const person of [member, outsider, token])
    expect(await tryMap(person, here('MEMBER'))).toBe('FORBIDDEN');
  expect(await tryMap(lead, GLOBAL)).toBe('FORBIDDEN');
  await run(lead, `assignWorkspaceAdmin(${seat(member)}, expiresAt: "${inHours(1)}") { role }`);
  expect(await tryMap(member, here('MEMBER'))).toBe('CONFLICT');
  for (const to of [
    {},
    { globalAdmin: false },
    { workspaceRole: 'ADMIN' },
    { ...GLOBAL, ...here('ADMIN') },
    { ...GLOBAL, workspaceId: workspace.id },
  ])
    expect(await tryMap(admin, to)).toBe('BAD_USER_INPUT');

  const mapping = await map(lead, here('MEMBER'));
  for (const person of [world.owner, token])
    expect(await refusal(person, unmap(mapping))).toMatchObject({ code: 'FORBIDDEN' });
  expect(await run(member, unmap(mapping))).toBe(mapping.id);
});

test('a mapping gives its maker nothing, now or later, and is a finding once they could not make it', async () => {
  await promote(admin, member);
  await scim.join(group, member);
  await map(member, here('ADMIN'));
  await map(member, GLOBAL);
  await scim.leave(group, member);
  await scim.join(group, member);
  const findings = async () =>
    (await admin.get('{ accessReview { findings { kind message } } }')).findings.filter(
      ({ kind }) => kind === 'UNBACKED_MAPPING',
    );
  expect(await findings()).toEqual([]);
  await run(admin, `removeGlobalAdmin(userId: "${member.id}") { id }`);
  expect([await rolesOf(member), await rolesOf(outsider)]).toEqual([
    ['MEMBER'],
    ['GLOBAL', 'ADMIN'],
  ]);
  expect((await findings()).map(({ message }) => message)).toEqual([
    'Whoever mapped the group "Testers" to the role of admin in Y2K could no longer do so.',
    'Whoever mapped the group "Testers" to the role of global admin could no longer do so.',
  ]);
});

test('under no matrix does the holder turn a role from a group into one by hand', async () => {
  const all = ['OWNER', 'GLOBAL_ADMIN', 'WORKSPACE_ADMIN'];
  await giveMatrix(app, world.tenant, {
    ...{ USER_ASSIGN_GLOBAL_ADMIN: all, USER_ASSIGN_WORKSPACE_ADMIN: all, TENANT_EDIT: all },
    ...{ USER_GRANT_WORKSPACE_ACCESS: all, WORKSPACE_ASSIGN_OWNER: all },
  });
  await map(admin, GLOBAL);
  await map(lead, here('ADMIN'));
  for (const field of [
    `assignGlobalAdmin(userId: "${outsider.id}")`,
    ...[
      'assignWorkspaceAdmin',
      'grantWorkspaceAccess',
      'assignWorkspaceOwner',
      'removeWorkspaceAdmin',
    ].map((name) => `${name}(${seat(outsider)})`),
    `updateTenant(input: { ownerId: "${outsider.id}" })`,
  ])
    expect([field, await outcomeOf(outsider, `mutation { ${field} { __typename } }`)]).toEqual([
      field,
      'CONFLICT',
    ]);
  expect(await refusal(outsider, `leaveWorkspace(workspaceId: "${workspace.id}")`)).toMatchObject(
    NAMES_GROUP,
  );
  await createWorkspace(outsider, { key: 'OWN' });
  await createWorkspace(outsider, { key: 'FOR', ownerId: member.id });
  await scim.leave(group, outsider);
  expect([await rolesOf(outsider), await rolesOf(member)]).toEqual([[], ['MEMBER', 'ADMIN']]);
});

test('only someone who may make an admin hands a workspace to one from a group, who then stays', async () => {
  await map(lead, here('ADMIN'));
  const handing = `assignWorkspaceOwner(${seat(outsider)}) { id }`;
  await giveMatrix(app, world.tenant, { USER_ASSIGN_WORKSPACE_ADMIN: ['GLOBAL_ADMIN'] });
  expect(await lead.get(`{ users(couldOwn: "${workspace.id}") { nodes { id } } }`)).toEqual({
    nodes: [{ id: lead.id }],
  });
  expect(await refusal(lead, handing)).toMatchObject({ permission: 'USER_ASSIGN_WORKSPACE_ADMIN' });
  await giveMatrix(app, world.tenant, { USER_ASSIGN_WORKSPACE_ADMIN: ['WORKSPACE_ADMIN'] });
  await run(lead, handing);
  expect((await scim.leave(group, outsider)).status).toBe(204);
  expect(await rolesOf(outsider)).toEqual(['ADMIN']);
});

test('a global admin from a group is never the last one, until the operator appoints them', async () => {
  await map(admin, GLOBAL);
  expect(await refusal(outsider, `removeGlobalAdmin(userId: "${admin.id}") { id }`)).toMatchObject({
    message: expect.stringContaining('last active global admin'),
  });
  for (const active of [false, true])
    expect((await scim.setActive(outsider, active)).status).toBe(200);
  await asOperator(app, world.tenant, 'recoverTenant', (tx) =>
    recoverTenant(tx, world.tenant.id, { adminEmail: outsider.email }),
  );
  await scim.leave(group, outsider);
  expect(await rolesOf(outsider)).toEqual(['GLOBAL']);
});

test('what a leaver owns passes on with their last role, and disabling ends all that groups gave', async () => {
  const to = await ownRole('WORKSPACE');
  const other = await scim.createGroup('Others', outsider);
  await map(lead, here('MEMBER'));
  await map(lead, to, other);
  const { id } = await createPipeline(outsider, { workspaceId: workspace.id, caseIds: [] });
  const ownerId = async () =>
    (await lead.get(`{ pipeline(id: "${id}") { owner { id } } }`)).owner.id;
  await scim.leave(group, outsider);
  expect(await ownerId()).toBe(outsider.id);
  const OFFERED = `{ users(memberOf: "${workspace.id}") { nodes { id } } }`;
  expect((await lead.get(OFFERED)).nodes).toContainEqual({ id: outsider.id });
  expect((await refusal(lead, `revokeWorkspaceAccess(${seat(outsider)})`)).message).toContain(
    '"Others"',
  );
  await scim.leave(other, outsider);
  expect(await ownerId()).toBe(lead.id);
  expect((await refusal(admin, `deleteRole(id: "${to.roleId}", reason: "A")`)).message).toContain(
    '"Others"',
  );

  await scim.join(group, outsider);
  await scim.remove(outsider);
  await scim.create(outsider.email);
  expect([await scim.membersOf(group), await rolesOf(outsider)]).toEqual([[], []]);
  await grant(lead, workspace, outsider);
  expect(await run(lead, `revokeWorkspaceAccess(${seat(outsider)})`)).toBe(true);
});

test('the list, the review and explain name the group, to those who may know', async () => {
  await map(lead, here('MEMBER'));
  const LIST = `{ directoryGroups(search: "test") { nodes { id name mappings { workspaceRole mayUnmap } } } }`;
  const listed = (mappings) => ({ nodes: [{ id: group.id, name: 'Testers', mappings }] });
  expect(await lead.get(LIST)).toEqual(listed([{ workspaceRole: 'MEMBER', mayUnmap: true }]));
  expect(await (await world.tenant.addUser()).get(LIST)).toEqual(listed([]));
  const MEMBERS = `{ directoryGroup(id: "${group.id}") { members { nodes { id } } } }`;
  expect(await admin.get(MEMBERS)).toEqual({ members: { nodes: [{ id: outsider.id }] } });
  expect(await lead.error(MEMBERS)).toMatchObject({ permission: 'USER_LIST_ALL_STATUS' });

  const groups = [{ name: 'Testers' }];
  const SEATS = `{ workspace(id: "${workspace.id}") { members(search: "outsider") { nodes { groups { name } } } } }`;
  expect((await lead.get(SEATS)).members.nodes).toEqual([{ groups }]);
  await giveMatrix(app, world.tenant, { WORKSPACE_READ: ['WORKSPACE_MEMBER'] });
  expect((await member.get(SEATS)).members.nodes).toEqual([{ groups: [] }]);
  const asking = `explain(permission: WORKSPACE_READ, id: "${workspace.id}")`;
  expect(await outsider.get(`{ ${asking} { reason groups { name } } }`)).toEqual({
    reason: expect.stringContaining('comes from the group "Testers".'),
    groups,
  });
  expect(
    await admin.get(
      '{ accessReview(search: "outsider") { nodes { groupMappings { group { name } } } } }',
    ),
  ).toEqual({ nodes: [{ groupMappings: [{ group: groups[0] }] }] });
  const headers = { authorization: `Bearer ${admin.token}` };
  expect(await (await fetch(`${app.url}/exports/review.csv`, { headers })).text()).toContain(
    'member in Y2K from the group ""Testers""',
  );
  await giveMatrix(app, world.tenant, { USER_LIST: ['OWNER', 'GLOBAL_ADMIN'] });
  expect(await lead.error(LIST)).toMatchObject({ code: 'FORBIDDEN', permission: 'USER_LIST' });
});

test('a certification has one item for a mapping, which no member of the group decides', async () => {
  await run(lead, `assignWorkspaceAdmin(${seat(member)}) { role }`);
  await scim.join(group, member);
  await map(lead, here('MEMBER'));
  await map(admin, GLOBAL, await scim.createGroup('Admins', admin));
  const { id } = await run(admin, 'startCertification { id }');
  const itemsFor = async (person) =>
    (
      await person.get(`{ certificationItems(certificationId: "${id}") {
      nodes { id role state groupName user { id } } } }`)
    ).nodes;
  const all = await itemsFor(admin);
  expect(all.map(({ user, groupName }) => groupName ?? user.id)).toEqual([
    ...[admin, lead, world.owner, member].map((person) => person.id),
    ...['Testers', 'Admins'],
  ]);
  const revoke = (item) =>
    `decideCertificationItem(id: "${item.id}", decision: REVOKE) { roleAfter }`;
  expect(await itemsFor(member)).not.toContainEqual(all[4]);
  expect(await refusal(member, revoke(all[4]))).toMatchObject({ code: 'FORBIDDEN' });
  expect(await run(lead, revoke(all[3]))).toEqual({ roleAfter: 'MEMBER' });
  await run(lead, revoke(all[4]));
  expect(await rolesOf(outsider)).toEqual([]);
  await run(admin, `closeCertification(id: "${id}") { id }`);
  expect((await itemsFor(admin))[5].state).toBe('UNDECIDABLE');
});

test('a dry run foretells what a mapping gives, and names only to those who may list the members', async () => {
  const fields = '{ id } effects { kind count ids }';
  const dry = MAP.replace(') {', ') @dryRun {').replace('{ id }', fields);
  const effectsFor = async (person) =>
    (await person.send(dry, { groupId: group.id, to: here('ADMIN') })).data.effects;
  expect(await effectsFor(admin)).toEqual([{ kind: 'ROLE_GIVEN', count: 1, ids: [outsider.id] }]);
  expect(await effectsFor(lead)).toEqual([{ kind: 'ROLE_GIVEN', count: 1, ids: [] }]);
  expect(await rolesOf(outsider)).toEqual([]);
});

test('what a change of members reads and writes follows the change, and not the group', async () => {
  await map(lead, here('MEMBER'));
  await map(admin, GLOBAL);
  async function costOfAdding(count) {
    const { now } = app.clock;
    const people = Array.from({ length: count }, () => newId(users)).map((id) => ({
      ...{ id, name: 'Sample', email: `${id}@example.com`, status: 'ACTIVE' },
      ...{ version: 1, createdAt: now, updatedAt: now },
    }));
    await app.transact(world.tenant.id, (tx) => backDoor(tx).insertAll(users, people));
    const [reads, writes] = ['read', 'write'].map((name) => jest.spyOn(Store.prototype, name));
    expect((await scim.join(group, ...people)).status).toBe(204);
    const rows = (await Promise.all(reads.mock.results.map(({ value }) => value))).flat().length;
    const statements = reads.mock.calls.length + writes.mock.calls.length;
    for (const spy of [reads, writes]) spy.mockRestore();
    return { rows, statements };
  }
  const one = await costOfAdding(1);
  expect((await costOfAdding(200)).statements).toBeLessThan(2 * one.statements);
  expect(await costOfAdding(1)).toEqual(one);
});
