import {
  ACCEPT,
  apiTokenOf,
  codeOf,
  INVITE,
  isSignedIn,
  move,
  outcomeOf,
  promote,
  RESET,
  tally,
} from '../credentials/support';
import { startApp } from '../support/app';
import { clientOf } from '../support/client';
import { takeMail } from '../support/mail';
import { serve } from '../support/processes';
import { buildWorld, createCase, createWorkspace, grant } from '../support/world';
import { countOf, PATIENT, until } from './support';

const ROUNDS = 4;

let app, servers, tenant;
beforeAll(async () => {
  app = await startApp({ env: PATIENT });
  const env = { ...app.database.env, ...PATIENT, LOG_LEVEL: 'error' };
  servers = await Promise.all([serve({ env }), serve({ env })]);
});
beforeEach(async () => (tenant = await app.addTenant()));
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await app.close();
});

const at = (index, person) => clientOf(servers[index % 2].url, person.token);

/** Sends each `[person, field]` at once, to the two processes in turn. */
const race = (...entries) =>
  Promise.all(
    entries.map(([person, field], n) => outcomeOf(at(n, person), `mutation { ${field} }`)),
  );

const removals = {
  demotion: ({ id }) => `removeGlobalAdmin(userId: "${id}") { id }`,
  suspension: ({ id }) => `suspendUser(id: "${id}") { id }`,
  disabling: ({ id }) => `disableUser(id: "${id}") { id }`,
};

test.each([
  ['demotion', 'demotion', 'each other'],
  ['suspension', 'disabling', 'each other'],
  ['disabling', 'demotion', 'each other'],
  ['suspension', 'suspension', 'themselves'],
])('of a %s and a %s by the last two admins of %s, one succeeds', async (first, second, whom) => {
  for (let round = 0; round < ROUNDS; round++) {
    const { id, admin, addUser } = await app.addTenant();
    const other = await addUser();
    await promote(admin, other);
    const targets = whom === 'themselves' ? [admin, other] : [other, admin];
    const outcomes = await race(
      [admin, removals[first](targets[0])],
      [other, removals[second](targets[1])],
    );
    expect(tally(outcomes).OK).toBe(1);
    expect(outcomes).not.toContain('INTERNAL_SERVER_ERROR');
    const activeAdmins = "tenantId = ? AND status = 'ACTIVE' AND globalAdminSince IS NOT NULL";
    expect(await countOf(app, 'users', activeAdmins, id)).toBe(1);
  }
});

test('a workspace handed to someone who is leaving keeps an owner who is its admin', async () => {
  const heir = await tenant.addUser();
  for (let round = 0; round < ROUNDS; round++) {
    const workspace = await createWorkspace(tenant.admin, { key: `AA${round}` });
    await grant(tenant.admin, workspace, heir);
    const outcomes = await race(
      [
        tenant.admin,
        `assignWorkspaceOwner(workspaceId: "${workspace.id}", userId: "${heir.id}") { id }`,
      ],
      [heir, `leaveWorkspace(workspaceId: "${workspace.id}")`],
    );
    expect(outcomes).toEqual(['OK', expect.stringMatching(/^(OK|CONFLICT)$/)]);
    const seat = "workspaceId = ? AND userId = ? AND role = 'ADMIN'";
    expect(await countOf(app, 'memberships', seat, workspace.id, heir.id)).toBe(1);
  }
});

test('someone who is disabled while they create or are handed things owns nothing', async () => {
  for (let round = 0; round < ROUNDS; round++) {
    const user = await tenant.addUser();
    const { id } = await createCase(tenant.admin, {});
    const outcomes = await race(
      [user, 'createCase(input: {name: "Late"}) { id }'],
      [tenant.admin, removals.disabling(user)],
      [tenant.admin, `updateCase(id: "${id}", input: {ownerId: "${user.id}"}) { id }`],
    );
    expect(outcomes.join()).toMatch(/^(OK|UNAUTHENTICATED),OK,(OK|CONFLICT)$/);
    expect(await countOf(app, 'cases', 'ownerId = ?', user.id)).toBe(0);
  }
});

test('a case is either deleted or put in a pipeline', async () => {
  const { admin } = tenant;
  const workspace = await createWorkspace(admin, { key: 'AAA' });
  for (let round = 0; round < ROUNDS; round++) {
    const { id } = await createCase(admin, {});
    const input = `{workspaceId: "${workspace.id}", name: "A", caseIds: ["${id}"]}`;
    const outcomes = await race(
      [admin, `deleteCase(id: "${id}")`],
      [admin, `createPipeline(input: ${input}) { id }`],
    );
    expect(['OK,NOT_FOUND', 'CONFLICT,OK']).toContain(outcomes.join());
  }
});

test('a key is taken once, and an address makes one user', async () => {
  const { admin } = tenant;
  const create = (key) => [admin, `createWorkspace(input: {key: "${key}", name: "A"}) { id }`];
  expect(tally(await race(...['abc', 'ABC', 'Abc', 'aBC'].map(create)))).toEqual({
    OK: 1,
    CONFLICT: 3,
  });
  const spellings = ['ada@example.com', 'ADA@example.com', ' ada@EXAMPLE.com'];
  const users = await Promise.all(spellings.map((email, n) => at(n, admin).get(INVITE, { email })));
  expect(new Set(users.map(({ id }) => id)).size).toBe(1);
});

test('no update is lost, and of those that expect one version one succeeds', async () => {
  const { id } = await createCase(tenant.admin, {});
  const sixTimes = (input) =>
    race(...Array(6).fill([tenant.admin, `updateCase(id: "${id}", input: ${input}) { id }`]));
  expect(tally(await sixTimes('{name: "A", expectedVersion: 1}'))).toEqual({ OK: 1, CONFLICT: 5 });
  expect(tally(await sixTimes('{name: "B"}'))).toEqual({ OK: 6 });
  expect(await tenant.admin.get(`{ case(id: "${id}") { version } }`)).toEqual({ version: 8 });
});

test('of several uses of one link, one succeeds', async () => {
  const email = 'once@example.com';
  async function useMailedLink(mutation) {
    let mail;
    await until(
      async () =>
        (mail = (await takeMail(app.database.env.MAIL_DIR)).find(({ to }) => to === email)),
    );
    const uses = [0, 1, 2, 3].map((n) => at(n, {}).send(mutation, { token: mail.token }));
    return tally((await Promise.all(uses)).map(codeOf));
  }
  await at(0, tenant.admin).get(INVITE, { email });
  expect(await useMailedLink(ACCEPT)).toEqual({ OK: 1, BAD_USER_INPUT: 3 });
  await race([{}, `requestPasswordReset(tenant: "${tenant.slug}", email: "${email}")`]);
  expect(await useMailedLink(RESET)).toEqual({ OK: 1, BAD_USER_INPUT: 3 });
});

test.each(['suspendUser', 'disableUser'])(
  'after %s on one server, every credential fails on both',
  async (mutation) => {
    const { admin, owner, gatekeeper } = await buildWorld(app);
    const script = await apiTokenOf(app, owner);
    const url = await owner.get(`mutation { issueGatekeeperUrl(id: "${gatekeeper.id}") }`);
    const works = () =>
      Promise.all(
        servers.flatMap((server, n) => [
          isSignedIn(at(n, owner)),
          isSignedIn(at(n, script)),
          fetch(url.replace(app.url, server.url), { method: 'POST' }).then(({ ok }) => ok),
        ]),
      );
    expect(tally(await works())).toEqual({ true: 6 });
    await move(at(0, admin), mutation, owner);
    expect(tally(await works())).toEqual({ false: 6 });
  },
);

test('a query that a server has often allowed is denied there right after a revoke', async () => {
  const { lead, owner, workspace, pipeline } = await buildWorld(app);
  const read = () => outcomeOf(at(1, owner), `{ pipeline(id: "${pipeline.id}") { name } }`);
  for (let round = 0; round < 6; round++) expect(await read()).toBe('OK');
  await race([
    lead,
    `revokeWorkspaceAccess(workspaceId: "${workspace.id}", userId: "${owner.id}")`,
  ]);
  expect(await read()).toBe('FORBIDDEN');
});
