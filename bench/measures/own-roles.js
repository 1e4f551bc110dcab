const assert = require('node:assert/strict');
const access = require('../../dist/src/access');
const { ask, load } = require('../client');
const { CLIENTS, idOf, withDatabase } = require('../data');
const { withServers } = require('../processes');
const { withTenants } = require('../scenes');
const { interleaved, ratioOf } = require('../statistics');
const { SIZE, workOn } = require('./throughput');

const ROLES = 20;
const HELD_BY_EACH = 4;
const FIRST_CLIENT = 5;

/** Half of the roles are of the tenant. None allows what the clients' built-in roles do not. */
const addRoles = (database) =>
  withTenants(database, ({ services }) =>
    access.inTenant(
      { services, request: access.internalRequest() },
      idOf(access.tenants, 0),
      { action: 'createRole', lock: 'exclusive' },
      async (tx) => {
        for (let number = 0; number < ROLES; number++) {
          const workspaceId = number % 2 ? idOf(access.workspaces, number % SIZE.workspaces) : null;
          const scope = workspaceId ? 'WORKSPACE' : 'TENANT';
          const fields = { key: `role_${number}`, name: 'Sample', description: null, scope };
          const { id: roleId } = await access.createRole(tx, fields, null, 'Sample');
          for (const lane of CLIENTS.keys()) {
            const userId = idOf(access.users, FIRST_CLIENT + lane);
            if ((lane + number) % ROLES < HELD_BY_EACH)
              await access.assignRole(tx, { roleId, userId, workspaceId });
          }
        }
      },
    ),
  );

/** The list's rate in a tenant with 20 roles of its own, over that in one with none. */
const measureOwnRoles = (serverUrl, { rounds, roundMs, warmUpMs }) =>
  withDatabase(serverUrl, SIZE, (withRoles) =>
    withDatabase(serverUrl, SIZE, async (without) => {
      await addRoles(withRoles);
      const databases = [withRoles, without];
      return withServers(
        databases.map((database) => ['permatrix', database]),
        async (started) => {
          const servers = started.map((server, index) => ({
            ...server,
            requestFor: workOn(databases[index]).list,
          }));
          const query = '{ me { roleAssignments { totalCount } } }';
          const { me } = await ask(servers[0], { ...servers[0].requestFor(0, 0), query });
          assert.equal(me.roleAssignments.totalCount, HELD_BY_EACH);
          const rates = await interleaved(servers, rounds, async (server, isWarmUp) => {
            const isDone = (_, elapsed) => elapsed > (isWarmUp ? warmUpMs : roundMs);
            return (
              await load(server, {
                connections: CLIENTS.length,
                requestFor: server.requestFor,
                isDone,
              })
            ).perSecond;
          });
          return { vsNone: ratioOf(...rates) };
        },
      );
    }),
  );

module.exports = { measureOwnRoles };
