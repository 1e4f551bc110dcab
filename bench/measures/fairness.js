const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { ask } = require('../client');
const { withSeeded } = require('../data');
const { withServers } = require('../processes');
const { outcomeOf, queueInvitations, untilMailed, withTenants } = require('../scenes');
const { quantile, rounded } = require('../statistics');

const WRITE = 'mutation { createCase(input: {name: "Sample"}) { id } }';
const SMALL = ['{ me { id } }', '{ cases(first: 5) { nodes { name } } }', WRITE];

/** Times the small reads and writes of a quiet tenant while `work` runs. */
async function beside(server, { token }, work) {
  let isOver = false;
  const times = [];
  const asking = SMALL.map(async (query) => {
    do {
      const start = performance.now();
      assert.equal(await outcomeOf(server, token, query), 'OK');
      times.push(performance.now() - start);
      await sleep(10);
    } while (!isOver);
  });
  const [outcomes] = await Promise.all([work().finally(() => (isOver = true)), ...asking]);
  return { p99Ms: rounded(quantile(times, 0.99)), requests: times.length, outcomes };
}

function measureFairness(serverUrl, { floodMs, requestMs, events, backlog }) {
  /** Each client asks again once it has its answer, or a second after it was turned away. */
  async function flood(server, token, clients, queryOf) {
    const outcomes = {};
    const end = performance.now() + floodMs;
    let sent = 0;
    const client = async () => {
      while (performance.now() < end) {
        const outcome = await outcomeOf(server, token, queryOf(sent++));
        outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
        if (outcome === 'RATE_LIMITED') await sleep(Math.min(1000, floodMs));
      }
    };
    await Promise.all(Array.from({ length: clients }, client));
    return outcomes;
  }

  async function measure(server, { services, addTenant, fillLog, mysql }) {
    const [quiet, noisy] = [await addTenant('quiet'), await addTenant('noisy')];
    const { token } = noisy;
    const { made } = await ask(server, {
      token,
      query: 'mutation { made: createWorkspace(input: {key: "BIG", name: "Sample"}) { id } }',
    });
    await fillLog(noisy, 10 * events);
    const claim = `mutation { claimExecution(workspaceId: "${made.id}") { id } }`;
    const scenes = {
      alone: () => sleep(floodMs),
      ...(mysql && {
        async lockedTenant() {
          await mysql.query('START TRANSACTION');
          await mysql.query('SELECT 1 FROM tenants WHERE id = ? FOR UPDATE', [noisy.id]);
          const [runners, writers] = await Promise.all([
            flood(server, token, 15, () => claim),
            flood(server, token, 15, () => WRITE),
            sleep(floodMs).then(() => mysql.query('COMMIT')),
          ]);
          return { runners, writers };
        },
        // SQLite cannot stop a statement.
        slowStatements: () =>
          flood(server, token, 15, () => '{ auditEvents(search: "nowhere") { nodes { id } } }'),
      }),
      manyWrites: () => flood(server, token, 300, () => WRITE),
      async invitations() {
        await queueInvitations(noisy, backlog);
        await untilMailed(services, noisy);
      },
      manyResets: () =>
        flood(
          ...[server, undefined, 50],
          (n) => `mutation { requestPasswordReset(tenant: "noisy", email: "${n}@example.com") }`,
        ),
    };
    await beside(server, quiet, scenes.alone);
    const results = {};
    for (const [name, work] of Object.entries(scenes))
      results[name] = await beside(server, quiet, work);
    return results;
  }

  return withSeeded(
    serverUrl,
    () => ({}),
    (database) =>
      withServers([['permatrix', database, { MAX_REQUEST_MS: String(requestMs) }]], ([server]) =>
        withTenants(database, (scene) => measure(server, scene)),
      ),
  );
}

module.exports = { beside, measureFairness };
