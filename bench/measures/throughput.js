const assert = require('node:assert/strict');
const { ask, load } = require('../client');
const { CLIENTS, withDatabase } = require('../data');
const { withServers } = require('../processes');
const { interleaved, quantile, ratioOf, rounded, spreadOf } = require('../statistics');

// Small, so that the baseline's plain query is as quick as ours and only the stacks differ.
const SIZE = { users: 100, workspaces: 5, pipelines: 1000 };
const CONNECTIONS = CLIENTS.length;
const FIELDS =
  'id key name description version createdAt updatedAt owner { id name email } workspace { id key name }';

function workOn({ tokens, pipelineId }) {
  return {
    list: (_, lane) => ({
      token: tokens[CLIENTS[lane]],
      query: `{ pipelines(first: 50) { nodes { ${FIELDS} } } }`,
    }),
    one: (count, lane) => ({
      token: tokens[CLIENTS[lane]],
      query: `query ($id: ID!) { pipeline(id: $id) { ${FIELDS} } }`,
      variables: { id: pipelineId(count % 500) },
    }),
    write: (count, lane) => ({
      token: tokens[CLIENTS[lane]],
      query:
        'mutation ($id: ID!, $input: UpdatePipelineInput!) { updatePipeline(id: $id, input: $input) { id key name } }',
      variables: {
        id: pipelineId(500 + (count % 30) * CONNECTIONS + lane),
        input: { name: `Renamed ${count}` },
      },
    }),
  };
}

async function compare(servers, requestFor, { rounds, roundMs, warmUpMs }) {
  const [expected, ...others] = servers;
  // More than once, since the product runs a query that comes back in another way.
  for (let count = 0; count < 5; count++) {
    const answer = await ask(expected, requestFor(count, 0));
    for (const server of others) assert.deepEqual(await ask(server, requestFor(count, 0)), answer);
  }
  const results = await interleaved(servers, rounds, (server, isWarmUp) =>
    load(server, {
      connections: CONNECTIONS,
      requestFor,
      isDone: (_, elapsed) => elapsed > (isWarmUp ? warmUpMs : roundMs),
    }),
  );
  const rates = results.map((runs) => runs.map(({ perSecond }) => perSecond));
  const figures = servers.map(({ kind, peakMb }, index) => [
    kind,
    {
      perSecond: spreadOf(rates[index]),
      p99Ms: rounded(
        quantile(
          results[index].flatMap(({ times }) => times),
          0.99,
        ),
      ),
      peakMb: peakMb(),
    },
  ]);
  return {
    vsTextbook: ratioOf(rates[0], rates[1]),
    ...(rates[2] && { guardOverhead: ratioOf(rates[2], rates[0]) }),
    ...Object.fromEntries(figures),
  };
}

function measureThroughput(serverUrl, plan) {
  return withDatabase(serverUrl, SIZE, (database) =>
    withServers(
      ['permatrix', 'textbook', 'unguarded'].map((kind) => [kind, database]),
      async (servers) => {
        const work = workOn(database);
        const pair = servers.slice(0, 2);
        return {
          list: await compare(servers, work.list, plan),
          one: await compare(pair, work.one, plan),
          // On SQLite the baseline's transactions share one connection, and collide.
          ...(serverUrl && { write: await compare(pair, work.write, plan) }),
        };
      },
    ),
  );
}

module.exports = { measureThroughput, FIELDS, SIZE };
