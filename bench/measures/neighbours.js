const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const { getIntrospectionQuery } = require('graphql');
const { internalRequest, inTenant } = require('../../dist/src/access');
const { readSettings } = require('../../dist/src/platform');
const { startSession } = require('../../dist/src/access');
const { createTenant } = require('../../dist/src/features/tenants/service');
const { openServices } = require('../../dist/src/server/services');
const { withDatabase } = require('../data');
const { withServers } = require('../processes');
const { rounded } = require('../statistics');

const SIZE = { users: 56, workspaces: 5, pipelines: 500, ownedByOne: 500 };
const times = (count, textOf) => Array.from({ length: count }, (_, n) => textOf(n)).join(' ');
const TWO_LISTS = (inner) =>
  `cases(first: 100) { nodes { owner { ownedCases(first: 100) { nodes { ${inner} } } } } }`;
const DETAILS = 'description version createdAt updatedAt owner { id }';
const ALL_FIELDS = 'id key name executor labels version createdAt updatedAt permissions';

/** Requests that are costly, or that would be without a limit. */
function requestsOf({ writer, member }) {
  const doubling = `{ me { ...F0 } } ${times(40, (n) => `fragment F${n} on User { a: tenant { owner { ...F${n + 1} } } b: tenant { owner { ...F${n + 1} } } }`)} fragment F40 on User { id }`;
  return {
    brokenEscape: { search: `?query=${encodeURIComponent(doubling)}%23%` },
    longAlias: { query: `{__schema{types{fields{${'A'.repeat(1_000_000)}:name}}}}` },
    introspection: { query: getIntrospectionQuery() },
    hiddenFirst: {
      token: writer,
      query:
        '{me{...on Node{...on Case{x:pipelines{__typename}} ...on User{x:ownedCases(first:1000){nodes{id}}}}}}',
    },
    hugeAnswer: { token: writer, query: '{pipelines(first:99){nodes{cases{description}}}}' },
    largestAnswer: { token: writer, query: '{pipelines(first:6){nodes{cases{description}}}}' },
    longSearch: {
      token: writer,
      query: `query ($s: String) { ${TWO_LISTS('pipelines(first: 0, search: $s) { totalCount }')} }`,
      variables: { s: `${' '.repeat(450_000)}a` },
    },
    equalCounts: {
      token: writer,
      query: `{ ${TWO_LISTS('owner { ownedCases(first: 0) { totalCount } }')} }`,
    },
    namesOfRuns: { token: writer, query: '{executions(first:99){nodes{cases{name}}}}' },
    mostFields: {
      token: writer,
      query: `{ pipelines(first: 99) { nodes { cases { ${ALL_FIELDS} } } } }`,
    },
    denials: {
      token: member,
      query: `{ pipelines(first: 100) { nodes { owner { ownedPipelines(first: 100) { nodes { workspace { ${DETAILS} } } } } } } }`,
    },
  };
}

async function send({ port }, { token, search, ...body }) {
  const response = await fetch(`http://127.0.0.1:${port}/graphql${search ?? ''}`, {
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    ...(!search && { method: 'POST', body: JSON.stringify(body) }),
  });
  return Buffer.from(await response.arrayBuffer());
}

/** A tenant with 100 pipelines over the same long cases, each of which a gatekeeper has started. */
async function addNoisyTenant(database, server, caseCount) {
  const { services } = await openServices(readSettings({ DATABASE_URL: database.url }), {
    now: Date.now,
    logFault: console.error,
  });
  const purpose = { action: 'createTenant', lock: 'exclusive' };
  const writer = await inTenant(
    { services, request: internalRequest() },
    '',
    purpose,
    async (tx) => {
      const input = {
        slug: 'noisy',
        name: 'Sample',
        adminEmail: 'admin@example.com',
        passwordHash: '-',
      };
      const { tenant, admin } = await createTenant(tx, input);
      return (await startSession(tx.forTenant(tenant.id), admin)).token;
    },
  ).finally(() => services.database.close());

  async function create(type, input) {
    const query = `mutation ($input: Create${type}Input!) { made: create${type}(input: $input) { id } }`;
    const variables = { input: { name: `Sample ${type}`, ...input } };
    return JSON.parse(await send(server, { token: writer, query, variables })).data.made.id;
  }
  const workspaceId = await create('Workspace', { key: 'BIG' });
  const [caseIds, pipelineIds] = [[], []];
  while (caseIds.length < caseCount)
    caseIds.push(await create('Case', { description: 'x'.repeat(10_000) }));
  while (pipelineIds.length < 100)
    pipelineIds.push(await create('Pipeline', { workspaceId, caseIds }));
  const id = await create('Gatekeeper', { workspaceId, pipelineIds });
  const query = `mutation { url: issueGatekeeperUrl(id: "${id}") }`;
  return {
    writer,
    gatekeeperUrl: JSON.parse(await send(server, { token: writer, query })).data.url,
  };
}

/** Times `work`, and the slowest of the small requests that another tenant makes meanwhile. */
async function beside(server, neighbour, work) {
  let [isOver, neighbourMs] = [false, 0];
  const asking = (async () => {
    for (; !isOver; await sleep(5)) {
      const start = performance.now();
      assert.match(String(await send(server, neighbour)), /^{"data":{"me"/);
      neighbourMs = Math.max(neighbourMs, performance.now() - start);
    }
  })();
  const start = performance.now();
  const answer = await work().finally(() => (isOver = true));
  const ms = performance.now() - start;
  await asking;
  const { extensions } = (answer.length < 1e6 && JSON.parse(answer).errors?.[0]) || {};
  assert(!extensions || /LIMIT_EXCEEDED|BAD_USER_INPUT/.test(extensions.code), String(answer));
  const outcome = extensions?.limit ?? extensions?.code ?? `${rounded(answer.length / 1e6)} MB`;
  return { outcome, ms: rounded(ms), neighbourMs: rounded(neighbourMs) };
}

function measureNeighbours(serverUrl, { longCases }) {
  return withDatabase(serverUrl, SIZE, (database) =>
    withServers([['smallHeap', database]], async ([server]) => {
      const { writer, gatekeeperUrl } = await addNoisyTenant(database, server, longCases);
      const member = database.tokens.memberOfFive;
      const asks = (token) => ({ token, query: '{me{id}}' });
      const fire = async () =>
        Buffer.from(await (await fetch(gatekeeperUrl, { method: 'POST' })).arrayBuffer());
      const requests = { firing: await beside(server, asks(member), fire) };
      for (const [name, request] of Object.entries(requestsOf({ writer, member }))) {
        const neighbour = asks(request.token === member ? writer : member);
        requests[name] = await beside(server, neighbour, () => send(server, request));
      }
      return { requests, peakMb: server.peakMb() };
    }),
  );
}

module.exports = { measureNeighbours };
