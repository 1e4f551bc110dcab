const { setTimeout: sleep } = require('node:timers/promises');
const { createConnection } = require('mysql2/promise');
const access = require('../dist/src/access');
const { createTenant } = require('../dist/src/features/tenants/service');
const { mailLink } = require('../dist/src/identity/credentials/links');
const { readSettings } = require('../dist/src/platform');
const { newId, Store } = require('../dist/src/platform/db');
const { deliveries } = require('../dist/src/resources');
const { openServices } = require('../dist/src/server/services');
const { backDoor } = require('./data');

/** Runs `work` with the product in this process, to set scenes in the database of a running server. */
async function withTenants(database, work) {
  const settings = readSettings({ DATABASE_URL: database.url, DATABASE_TIMEOUT_MS: '600000' });
  const { services } = await openServices(settings, { now: Date.now, logFault: console.error });
  const transact = (tenantId, steps) =>
    access.inTenant(
      { services, request: access.internalRequest() },
      tenantId,
      { action: 'createTenant', lock: 'exclusive' },
      steps,
    );

  async function addTenant(slug) {
    const input = { slug, name: 'Sample', adminEmail: 'admin@example.com', passwordHash: '-' };
    const { tenant, admin } = await transact('', (tx) => createTenant(tx, input));
    const { id } = tenant;
    return {
      ...{ id, slug, adminId: admin.id },
      token: (await transact(id, (tx) => access.startSession(tx, admin))).token,
      scimToken: await transact(id, (tx) => access.issueScimToken(tx, tenant)),
      transact: (steps) => transact(id, steps),
      /** Past the laws and the audit log. */
      write: (steps) => services.database.transaction((on) => steps(backDoor(on, id))),
    };
  }

  /** Adds events by the tenant's admin, all alike. */
  async function fillLog(tenant, count) {
    const { auditEvents } = access;
    const event = () => ({
      ...{ id: newId(auditEvents), createdAt: Date.now(), actorId: tenant.adminId },
      ...{ action: 'updatePipeline', outcome: 'DONE', adminColumns: 0 },
      ...{ changedFieldsJson: '[]', requestId: 'sample' },
    });
    for (let left = count; left > 0; left -= 5000) {
      const rows = Array.from({ length: Math.min(left, 5000) }, event);
      await tenant.write((store) => store.insertAll(auditEvents, rows));
    }
  }

  const mysql = database.url.startsWith('mysql') ? await createConnection(database.url) : undefined;
  try {
    return await work({ services, addTenant, fillLog, mysql });
  } finally {
    await mysql?.end();
    await services.database.close();
  }
}

async function post({ port }, path, token, body) {
  const response = await fetch(`http://127.0.0.1:${port}${path}`, {
    method: body ? 'POST' : 'GET',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: body && JSON.stringify(body),
  });
  return { status: response.status, ...(await response.json()) };
}

/** Gives `OK`, or the code of the first error. */
const outcomeOf = async (server, token, query) =>
  (await post(server, '/graphql', token, { query })).errors?.[0].extensions.code ?? 'OK';

/** As a directory's first sync does it: looks each user up, then creates them. Each is mailed. */
async function syncUsers(server, { scimToken }, count) {
  for (let number = 0; number < count; number++) {
    const userName = `user${number}@example.com`;
    const filter = encodeURIComponent(`userName eq "${userName}"`);
    await post(server, `/scim/v2/Users?filter=${filter}`, scimToken);
    const { status } = await post(server, '/scim/v2/Users', scimToken, { userName });
    if (status !== 201) throw new Error(`Creating a user gave ${status}.`);
  }
}

/** Makes a group that gives the role of member, with `size` members. Gives a way to add others. */
async function mappedGroup(server, tenant, key, size) {
  const { token, scimToken } = tenant;
  const made = async (field) =>
    (await post(server, '/graphql', token, { query: `mutation { made: ${field} { id } }` })).data
      .made.id;
  const { id } = await post(server, '/scim/v2/Groups', scimToken, { displayName: key });
  const workspaceId = await made(`createWorkspace(input: {key: "${key}", name: "Sample"})`);
  await made(
    `mapDirectoryGroup(groupId: "${id}", to: {workspaceId: "${workspaceId}", workspaceRole: MEMBER})`,
  );
  async function add(people) {
    const value = people.map((user) => ({ value: user.id }));
    const { status } = await fetch(`http://127.0.0.1:${server.port}/scim/v2/Groups/${id}`, {
      method: 'PATCH',
      headers: { authorization: `Bearer ${scimToken}` },
      body: JSON.stringify({ Operations: [{ op: 'add', path: 'members', value }] }),
    });
    if (status !== 204) throw new Error(`Adding members gave ${status}.`);
  }
  await add(await addPeople(tenant, size));
  return { workspaceId, add };
}

/** Active users without a role. */
async function addPeople(tenant, count) {
  const now = Date.now();
  const people = Array.from({ length: count }, () => newId(access.users)).map((id) => ({
    ...{ id, name: 'Sample', email: `${id}@example.com`, status: 'ACTIVE' },
    ...{ version: 1, createdAt: now, updatedAt: now },
  }));
  await tenant.write((store) => store.insertAll(access.users, people));
  return people;
}

/** Queues invitations in one transaction. A server finds them within a second. */
function queueInvitations(tenant, count) {
  return tenant.transact(async (tx) => {
    for (let number = 0; number < count; number++) {
      const invited = { name: 'Sample', email: `invited${number}@example.com` };
      await mailLink(tx, 'INVITATION', await access.addUser(tx, invited));
    }
  });
}

async function untilMailed(services, tenant) {
  const unsent = () =>
    new Store(services.database.reader, tenant.id).first(deliveries, { queue: 'LINK' });
  while (await unsent()) await sleep(50);
}

module.exports = {
  addPeople,
  mappedGroup,
  outcomeOf,
  queueInvitations,
  syncUsers,
  untilMailed,
  withTenants,
};
