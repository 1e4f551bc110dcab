import { parse } from 'csv-parse/sync';
import { DAY } from '../../src/platform';
import { call, CONFLICT, forbidden, refusal } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';
import { allMail } from '../over-time/support';
import { createCase } from '../support/world';

const app = useApp({ env: { SESSION_HOURS: '100000' } });

async function namesWith(kind, admin) {
  const { nodes } = await call(
    admin,
    'accessReview',
    {},
    'nodes { user { name } findings { kind } }',
  );
  return nodes
    .filter(({ findings }) => findings.some((finding) => finding.kind === kind))
    .map(({ user }) => user.name);
}

const tenantFindings = async (admin) =>
  (await call(admin, 'accessReview', { first: 0 }, 'findings { kind message }')).findings;

test("an entry has a person's state, roles, counts and last activity", async () => {
  const { admin, owner } = await app.world();
  const lastActiveAt = new Date(app.advance(DAY)).toISOString();
  await createCase(owner, {});
  app.advance(DAY);
  await call(admin, 'suspendUser', { id: owner.id });

  const owns = 'owns { cases workspaces pipelines plans gatekeepers notificationReceivers }';
  const fields = `status isGlobalAdmin lastActiveAt roles { workspaceKey role } ${owns}`;
  const { nodes } = await call(admin, 'accessReview', { search: 'owner' }, `nodes { ${fields} }`);

  const oneOfEach = { pipelines: 1, plans: 1, gatekeepers: 1, notificationReceivers: 1 };
  expect(nodes).toEqual([
    {
      ...{ status: 'SUSPENDED', isGlobalAdmin: false, lastActiveAt },
      roles: [{ workspaceKey: 'Y2K', role: 'MEMBER' }],
      owns: { cases: 2, workspaces: 0, ...oneOfEach },
    },
  ]);
});

test("the download takes the list's filters, and has the ends of roles", async () => {
  const { admin, member, workspace } = await app.world();
  const expiresAt = new Date(app.clock.now + DAY).toISOString();
  await call(admin, 'assignGlobalAdmin', { userId: member.id, expiresAt });
  await call(admin, 'assignWorkspaceAdmin', {
    workspaceId: workspace.id,
    userId: member.id,
    expiresAt,
  });
  const download = (query) =>
    fetch(`${app.url}/exports/review.csv?${query}`, {
      headers: { authorization: `Bearer ${admin.token}` },
    });
  const rowsOf = async (query) =>
    parse(await (await download(query)).text(), { bom: true, columns: true });
  expect(await rowsOf('search=member')).toMatchObject([
    {
      roles: 'Y2K:ADMIN',
      roleEnds: `GLOBAL_ADMIN until ${expiresAt}; Y2K:ADMIN until ${expiresAt}`,
    },
  ]);
  expect(await rowsOf('finding=ADMIN_WITHOUT_SECOND_FACTOR')).toHaveLength(3);
  expect((await download('finding=DORMANT')).status).toBe(400);
});

test('an active account is dormant after 90 days without a request', async () => {
  const { admin, lead, member, outsider } = await app.world();
  await call(admin, 'suspendUser', { id: outsider.id });
  app.advance(89 * DAY);
  expect(await namesWith('DORMANT_ACCOUNT', admin)).toEqual([]);
  for (const person of [lead, member]) await call(person, 'me');
  app.advance(DAY);
  expect(await namesWith('DORMANT_ACCOUNT', admin)).toEqual(['owner']);
});

test('a token is dormant if it works and has gone unused for 90 days', async () => {
  const { admin, lead, owner, member, outsider } = await app.world();
  const tokenOf = (person, expiresAt = undefined) =>
    call(person, 'createApiToken', { name: 'CI', expiresAt }, 'token apiToken { id }');
  await tokenOf(lead);
  const used = await tokenOf(owner);
  await call(member, 'revokeApiToken', (await tokenOf(member)).apiToken);
  await tokenOf(outsider, new Date(app.clock.now + DAY).toISOString());
  app.advance(89 * DAY);
  await call(app.as(used.token), 'me');
  expect(await namesWith('DORMANT_TOKEN', admin)).toEqual([]);
  app.advance(DAY);
  expect(await namesWith('DORMANT_TOKEN', admin)).toEqual(['lead']);
  await call(admin, 'suspendUser', { id: lead.id });
  expect(await namesWith('DORMANT_TOKEN', admin)).toEqual([]);
});

test('admin rights are unused until a change needs them', async () => {
  const { admin, lead, member, outsider, workspace, pipeline, testCase } = await app.world();
  app.advance(90 * DAY);
  await createCase(admin, {});
  await call(lead, 'triggerPipeline', { id: pipeline.id });
  await lead.error(`mutation { deleteCase(id: "${testCase.id}") }`);
  expect(await namesWith('UNUSED_ADMIN_RIGHTS', admin)).toEqual([admin.name, 'lead']);

  await call(lead, 'updatePipeline', { id: pipeline.id, input: { name: 'Renamed' } });
  expect(await namesWith('UNUSED_ADMIN_RIGHTS', admin)).toEqual([admin.name]);

  await call(admin, 'assignGlobalAdmin', { userId: outsider.id });
  await call(admin, 'assignWorkspaceAdmin', { workspaceId: workspace.id, userId: member.id });
  expect(await namesWith('UNUSED_ADMIN_RIGHTS', admin)).toEqual([]);
});

test('an invitation has expired after seven days, or while its sender is not active', async () => {
  const { admin, member } = await app.world();
  await call(admin, 'inviteUser', { email: 'a@example.com', name: 'first' });
  await call(member, 'inviteUser', { email: 'b@example.com', name: 'second' });
  expect(await namesWith('EXPIRED_INVITATION', admin)).toEqual([]);
  await call(admin, 'suspendUser', { id: member.id });
  expect(await namesWith('EXPIRED_INVITATION', admin)).toEqual(['second']);

  app.advance(7 * DAY);
  await call(admin, 'inviteUser', { email: 'b@example.com' });
  expect(await namesWith('EXPIRED_INVITATION', admin)).toEqual(['first']);
});

test('plans are stopped while their owner is suspended', async () => {
  const { admin, owner, member } = await app.world();
  for (const { id } of [owner, member]) await call(admin, 'suspendUser', { id });
  expect(await namesWith('STOPPED_PLANS', admin)).toEqual(['owner']);
  await call(admin, 'resumeUser', { id: owner.id });
  expect(await namesWith('STOPPED_PLANS', admin)).toEqual([]);
});

test('those who can hand on stopped or ownerless objects are named, and told once', async () => {
  const { admin, lead, owner, member, workspace } = await app.world();
  const ownerId = owner.id;
  const needing = (args) =>
    call(admin, 'objectsNeedingOwner', args, 'type workspaceKey count mayAct whoCanAct { name }');
  const inY2K = (types, mayAct, ...names) =>
    types.map((type) => ({
      type,
      workspaceKey: 'Y2K',
      count: 1,
      mayAct,
      whoCanAct: names.map((name) => ({ name })),
    }));
  expect(await needing({ ownerId })).toEqual([]);
  await call(admin, 'suspendUser', { id: ownerId });
  expect(await needing({ ownerId })).toEqual(inY2K(['Plan', 'Gatekeeper'], false, 'lead'));

  const asked = async () =>
    (await allMail(app)).filter(({ subject }) => subject.includes('choose a new owner'));
  expect(await refusal(lead, 'askForNewOwners', { ownerId })).toMatchObject(
    forbidden('USER_LIST_ALL_STATUS'),
  );
  expect(await call(admin, 'askForNewOwners', { ownerId })).toBe(1);
  expect(await refusal(admin, 'askForNewOwners', { ownerId })).toMatchObject(CONFLICT);
  expect(await asked()).toMatchObject([
    {
      to: lead.email,
      text: expect.stringMatching(`1 plan, 1 gatekeeper[^]*/plans.owner=${ownerId}`),
    },
  ]);

  for (const { id } of [lead, owner]) await call(admin, 'disableUser', { id });
  const types = ['Pipeline', 'Plan', 'Gatekeeper'];
  expect(await needing({})).toEqual(inY2K(types, false));
  expect(await refusal(admin, 'askForNewOwners')).toMatchObject(CONFLICT);
  await call(admin, 'assignWorkspaceAdmin', { workspaceId: workspace.id, userId: member.id });
  expect(await call(admin, 'askForNewOwners')).toBe(1);
  expect(await asked()).toContainEqual(
    expect.objectContaining({
      to: member.email,
      text: expect.stringContaining('/pipelines?owner=none'),
    }),
  );
});

test('ownerless objects are counted by kind', async () => {
  const { admin, lead, owner, member } = await app.world();
  await call(admin, 'assignGlobalAdmin', { userId: member.id });
  expect(await tenantFindings(admin)).toEqual([]);
  for (const { id } of [lead, owner]) await call(admin, 'disableUser', { id });
  expect(await tenantFindings(admin)).toEqual([
    {
      kind: 'OWNERLESS_OBJECTS',
      message:
        'Without an owner: 1 case, 1 workspace, 1 pipeline, 1 plan, 1 gatekeeper, 1 receiver.',
    },
  ]);
});

test('a global admin is the sole one while no other is active', async () => {
  const { admin, member } = await app.world();
  await call(admin, 'assignGlobalAdmin', { userId: member.id });
  await call(admin, 'suspendUser', { id: member.id });
  expect(await tenantFindings(admin)).toMatchObject([{ kind: 'SOLE_GLOBAL_ADMIN' }]);
});
