const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { packageFile } = require('../../dist/src/platform');
const { ask, load } = require('../client');
const { CLIENTS, withDatabase, withSeeded } = require('../data');
const { seedTenants } = require('../many-tenants');
const { withServers } = require('../processes');
const { interleaved, ratioOf, spreadOf } = require('../statistics');
const { FIELDS } = require('./throughput');

const LIST = `{ pipelines(first: 50) { nodes { ${FIELDS} } } }`;

/** The list, asked by each tenant in turn: with a matrix for each, and with one for all. */
function measureOwnMatrices(serverUrl, plan) {
  const now = Date.now();
  const withTenants = (hasOwnMatrices, work) =>
    withSeeded(serverUrl, seedTenants({ tenants: plan.tenants, hasOwnMatrices, now }), work);
  return withTenants(true, (own) =>
    withTenants(false, (shared) =>
      withServers(
        [own, shared].map((database) => ['permatrix', database]),
        ([first, second]) =>
          compare(
            [
              { ...first, tokens: own.tokens },
              { ...second, tokens: shared.tokens },
            ],
            plan,
          ),
      ),
    ),
  );
}

async function compare(servers, { tenants, rounds, roundMs, warmUpMs }) {
  const askAs = (server, tenant, query) => ask(server, { token: server.tokens[tenant], query });
  const digests = servers.map(() => new Set());
  for (let tenant = 0; tenant < tenants; tenant++) {
    const [own, shared] = await Promise.all(servers.map((server) => askAs(server, tenant, LIST)));
    assert.equal(own.pipelines.nodes.length, 50);
    assert.deepEqual(own, shared);
    for (const [index, server] of servers.entries()) {
      const { permissionMatrix } = await askAs(server, tenant, '{ permissionMatrix { digest } }');
      digests[index].add(permissionMatrix.digest);
    }
  }
  assert.deepEqual(
    digests.map(({ size }) => size),
    [tenants, 1],
  );

  const [own, shared] = await interleaved(servers, rounds, async (server, isWarmUp) => {
    const { perSecond } = await load(server, {
      connections: CLIENTS.length,
      requestFor: (count) => ({ token: server.tokens[count % tenants], query: LIST }),
      isDone: (_, elapsed) => elapsed > (isWarmUp ? warmUpMs : roundMs),
    });
    return perSecond;
  });
  const [ownMb, sharedMb] = servers.map(({ peakMb }) => peakMb());
  return {
    tenants,
    vsOneMatrix: ratioOf(own, shared),
    ownMatrices: { perSecond: spreadOf(own), peakMb: ownMb },
    oneMatrix: { perSecond: spreadOf(shared), peakMb: sharedMb },
  };
}

const PREVIEW = `query ($changes: [CellChange!]!) {
  previewMatrix(changes: $changes) {
    conflict
    findings { message ways isNew }
    impact { permission gain { count users { name } } lose { count users { name } } }
  }
}`;
const PREVIEWS = {
  oneCell: { permission: 'PIPELINE_EDIT', column: 'WORKSPACE_MEMBER', allowed: true },
  // The costliest: whoever loses this row loses all others, so each is worked out for each user.
  tenantAccess: { permission: 'TENANT_ACCESS', column: 'WORKSPACE_MEMBER', allowed: false },
};
const COLUMNS = ['OWNER', 'GLOBAL_ADMIN', 'WORKSPACE_ADMIN', 'WORKSPACE_MEMBER'];

/** The milliseconds that a preview takes in the large tenant. */
function measurePreview(serverUrl, { size, rounds }) {
  return withDatabase(serverUrl, size, (database) => {
    letAdminsEdit(database);
    return withServers([['permatrix', database]], async ([server]) => {
      const times = await interleaved(Object.values(PREVIEWS), rounds, timer(server, database));
      const figures = Object.keys(PREVIEWS).map((name, index) => [name, spreadOf(times[index])]);
      return { users: size.users, ms: Object.fromEntries(figures) };
    });
  });
}

function timer(server, { tokens }) {
  let count = 0;
  return async (cell) => {
    // The server remembers the findings of a matrix, so no two previews are of the same one.
    const round = count++ >> 1;
    const others = COLUMNS.map((column, bit) => ({
      ...{ permission: 'PLAN_DELETE', column },
      allowed: ((round >> bit) & 1) === 1,
    }));
    const variables = { changes: [cell, ...others] };
    const start = performance.now();
    const answer = await ask(server, { token: tokens.globalAdmin, query: PREVIEW, variables });
    const ms = performance.now() - start;
    assert.ok(answer.previewMatrix.impact.some(({ permission }) => permission === cell.permission));
    return ms;
  };
}

function letAdminsEdit({ url, folder }) {
  const file = path.join(folder, 'matrix.csv');
  const shipped = readFileSync(packageFile('schema/matrix.csv'), 'utf8');
  writeFileSync(file, `${shipped}Tenant,edit_matrix,deny,allow,deny,deny,deny\n`);
  const command = ['matrix', 'apply', file, '--tenant', 'bench', '--reason', 'Sample', '--yes'];
  execFileSync(process.execPath, [packageFile('dist/src/cli/main.js'), ...command], {
    cwd: folder,
    env: { DATABASE_URL: url },
  });
}

module.exports = { measureOwnMatrices, measurePreview };
