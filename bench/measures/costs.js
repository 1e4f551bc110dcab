const assert = require('node:assert/strict');
const { memberships, tenants } = require('../../dist/src/access');
const { TRUE } = require('../../dist/src/platform/db');
const { ask, load } = require('../client');
const { withSeeded } = require('../data');
const { withServers } = require('../processes');
const {
  addPeople,
  mappedGroup,
  queueInvitations,
  syncUsers,
  untilMailed,
  withTenants,
} = require('../scenes');
const { interleaved, ratioOf, rounded, spreadOf } = require('../statistics');

// None of these matches an event, which is the worst case.
const AUDIT_FILTERS = {
  action: () => 'action: "suspendUser"',
  outcome: () => 'outcome: DENIED',
  actionAndOutcome: () => 'action: "updatePipeline", outcome: DENIED',
  actorAndAction: ({ adminId }) => `actorId: "${adminId}", action: "suspendUser"`,
  actorAndOutcome: ({ adminId }) => `actorId: "${adminId}", outcome: DENIED`,
};

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function auditPages(server, { addTenant, fillLog }, { events, rounds, growthRoundMs }) {
  const sides = [await addTenant('short-log'), await addTenant('long-log')];
  await fillLog(sides[0], events);
  await fillLog(sides[1], 10 * events);
  const pages = {};
  for (const [name, filterOf] of Object.entries(AUDIT_FILTERS)) {
    const [short, long] = await interleaved(sides, rounds, async (tenant) => {
      const query = `{ auditEvents(${filterOf(tenant)}) { nodes { id } } }`;
      const { perSecond } = await load(server, {
        connections: 1,
        requestFor: () => ({ token: tenant.token, query }),
        isDone: (sent, elapsed) => sent > 0 && elapsed > growthRoundMs,
      });
      return 1000 / perSecond;
    });
    pages[name] = { ms: [spreadOf(short), spreadOf(long)], growth: ratioOf(long, short) };
  }
  return pages;
}

/** The time for each item, at four times the items. 1 is linear, and 4 is quadratic. */
async function perItem(name, { addTenant }, { backlog }, timeOf) {
  await timeOf(await addTenant(`${name}-warm-up`), backlog);
  const few = (await timeOf(await addTenant(`${name}-few`), backlog)) / backlog;
  const many = (await timeOf(await addTenant(`${name}-many`), 4 * backlog)) / (4 * backlog);
  return { msEach: [rounded(few), rounded(many)], growth: rounded(many / few) };
}

/** How long the tenant's first request waits. Half of them leave, and half stay members. */
async function endingRolesMs(server, { addTenant }, { endingRoles }) {
  const tenant = await addTenant('ending');
  const { token } = tenant;
  const query = 'mutation { made: createWorkspace(input: {key: "END", name: "Sample"}) { id } }';
  const workspaceId = (await ask(server, { token, query })).made.id;
  const people = await addPeople(tenant, endingRoles);
  const now = Date.now();
  const roles = people.map(({ id: userId }, n) => ({
    ...{ userId, workspaceId, roleSince: now - 1, expiresAt: now },
    ...(n % 2 === 0 ? { role: 'MEMBER' } : { role: 'ADMIN', nextRole: 'MEMBER' }),
  }));
  await tenant.write(async (store) => {
    await store.insertAll(memberships, roles);
    await store.update(tenants, TRUE, { nextRoleEndAt: now });
  });
  const ms = await timed(() => ask(server, { token, query: '{ me { id } }' }));
  const left = await tenant.write((store) => store.count(memberships, { expiresAt: now }));
  assert.equal(left, 0);
  return rounded(ms);
}

/** Adding many people to a mapped group, and adding one to a group of twice as many and to one of 10. */
async function groups(server, { addTenant }, { joining, rounds }) {
  const tenant = await addTenant('groups');
  const small = await mappedGroup(server, tenant, 'FEW', 10);
  const large = await mappedGroup(server, tenant, 'ALL', joining);
  const people = await addPeople(tenant, joining);
  const manyMs = await timed(() => large.add(people));
  const { workspaceId } = large;
  assert.equal(
    await tenant.write((store) => store.count(memberships, { workspaceId })),
    2 * joining + 1,
  );
  const [few, many] = await interleaved([small, large], rounds, async (group) => {
    const newcomers = await addPeople(tenant, 10);
    const addEach = async () => {
      for (const person of newcomers) await group.add([person]);
    };
    return (await timed(addEach)) / newcomers.length;
  });
  return {
    manyMs: rounded(manyMs),
    oneMs: [spreadOf(few), spreadOf(many)],
    growth: ratioOf(many, few),
  };
}

function measureCosts(serverUrl, plan) {
  const measure = async (server, scene) => ({
    auditPages: await auditPages(server, scene, plan),
    scimSync: await perItem('sync', scene, plan, async (tenant, count) => {
      const ms = await timed(() => syncUsers(server, tenant, count));
      await untilMailed(scene.services, tenant);
      return ms;
    }),
    mail: await perItem('mail', scene, plan, async (tenant, count) => {
      await queueInvitations(tenant, count);
      // One more through the server, so that it starts at once.
      await syncUsers(server, tenant, 1);
      return timed(() => untilMailed(scene.services, tenant));
    }),
    groups: await groups(server, scene, plan),
    endingRolesMs: await endingRolesMs(server, scene, plan),
  });
  return withSeeded(
    serverUrl,
    () => ({}),
    (database) =>
      withServers([['permatrix', database]], ([server]) =>
        withTenants(database, (scene) => measure(server, scene)),
      ),
  );
}

module.exports = { measureCosts };
