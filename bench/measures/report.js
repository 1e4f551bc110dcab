const assert = require('node:assert/strict');
const { ask } = require('../client');
const { withSeeded } = require('../data');
const { withServers } = require('../processes');
const { withTenants } = require('../scenes');
const { beside } = require('./fairness');

/** One test in fifty fails, with a stack trace, and each has printed a few lines. */
function junitOf(tests) {
  const failure = `<failure message="Expected 200">${'  at Checkout.pay (checkout.js:12:3)\n'.repeat(40)}</failure>`;
  const output = `<system-out>${'A line that the test printed.\n'.repeat(5)}</system-out>`;
  const cases = Array.from(
    { length: tests },
    (_, n) =>
      `<testcase classname="shop.CheckoutTest" name="pays with card ${n}" time="0.012">${n % 50 ? '' : failure}${output}</testcase>`,
  );
  return Buffer.from(`<testsuite>${cases.join('\n')}</testsuite>`);
}

/** The time and memory that one large JUnit file takes, and how long another tenant waits meanwhile. */
function measureReport(serverUrl, { reportedTests }) {
  async function measure(server, { addTenant }) {
    const [quiet, { token }] = [await addTenant('quiet'), await addTenant('testing')];
    const idOf = async (field) =>
      (await ask(server, { token, query: `mutation { made: ${field} { id } }` })).made.id;
    const workspaceId = await idOf('createWorkspace(input: {key: "BIG", name: "Sample"})');
    const caseId = await idOf('createCase(input: {name: "Sample"})');
    const pipelineId = await idOf(
      `createPipeline(input: {workspaceId: "${workspaceId}", name: "Sample", caseIds: ["${caseId}"]})`,
    );
    await idOf(`triggerPipeline(id: "${pipelineId}")`);
    const runId = await idOf(`claimExecution(workspaceId: "${workspaceId}")`);

    const [body, before] = [junitOf(reportedTests), server.residentMb()];
    const { outcomes: ms, p99Ms } = await beside(server, quiet, async () => {
      const start = performance.now();
      const response = await fetch(`http://127.0.0.1:${server.port}/executions/${runId}/junit`, {
        method: 'POST',
        headers: { authorization: `Bearer ${token}` },
        body,
      });
      const { counts } = await response.json();
      assert.equal(counts.passed + counts.failed, reportedTests);
      return Math.round(performance.now() - start);
    });
    const fileMb = Math.round(body.length / 2 ** 20);
    return { fileMb, ms, extraMb: server.peakMb() - before, neighbourP99Ms: p99Ms };
  }

  return withSeeded(
    serverUrl,
    () => ({}),
    (database) =>
      withServers([['permatrix', database]], ([server]) =>
        withTenants(database, (scene) => measure(server, scene)),
      ),
  );
}

module.exports = { measureReport };
