const assert = require('node:assert/strict');
const { ask, load } = require('../client');
const { CLIENTS, withDatabase } = require('../data');
const { installMercurius, withServers } = require('../processes');
const { interleaved, quantile, ratioOf, rounded, spreadOf } = require('../statistics');

// Small, so that the baseline's plain query is as quick as ours and only the stacks differ.
const SIZE = { users: 100, workspaces: 5, pipelines: 1000 };
const CONNECTIONS = CLIENTS.length;
const FIELDS =
  'id key name description version createdAt updatedAt owner { id name email } workspace { id key name }';

// Each is the first server's rate over the second's.
const RATIOS = {
  vsTextbook: ['permatrix', 'textbook'],
  vsMercurius: ['permatrix', 'mercurius'],
  vsMercuriusEveryField: ['permatrix', 'mercuriusEveryField'],
  vsGraphqlJs: ['permatrix', 'graphqlJs'],
  guardOverhead: ['unguarded', 'permatrix'],
};
const USAGE_RATIO = { vsWithoutUsage: ['permatrix', 'withoutUsage'] };

// As Relay and Apollo clients send it.
const CLIENT_LIST = `query Pipelines($first: Int, $withDetails: Boolean!, $isCompact: Boolean = false) {
  pipelines(first: $first) { nodes { ...PipelineRow __typename } __typename }
}
fragment PipelineRow on Pipeline {
  id key name __typename
  ...PipelineDetails @include(if: $withDetails)
  owner { ...Person __typename }
  workspace @skip(if: $isCompact) { id key name __typename }
}
fragment PipelineDetails on Pipeline { description version createdAt updatedAt __typename }
fragment Person on User { id name email @include(if: $withDetails) __typename }`;

function workOn({ tokens, pipelineId }) {
  return {
    list: (_, lane) => ({
      token: tokens[CLIENTS[lane]],
      query: `{ pipelines(first: 50) { nodes { ${FIELDS} } } }`,
    }),
    clientList: (_, lane) => ({
      token: tokens[CLIENTS[lane]],
      query: CLIENT_LIST,
      variables: { first: 50, withDetails: true },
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
  const rateOf = (kind) => rates[servers.findIndex((server) => server.kind === kind)];
  const ratios = Object.entries({ ...RATIOS, ...USAGE_RATIO })
    .filter(([, kinds]) => kinds.every(rateOf))
    .map(([name, kinds]) => [name, ratioOf(...kinds.map(rateOf))]);
  return Object.fromEntries([...ratios, ...figures]);
}

function measureThroughput(serverUrl, plan) {
  // The Mercurius server speaks to MySQL alone.
  if (serverUrl) installMercurius();
  const kinds = [...new Set(Object.values(RATIOS).flat())].filter(
    (kind) => serverUrl || !kind.startsWith('mercurius'),
  );
  return withDatabase(serverUrl, SIZE, (database) =>
    withServers(
      kinds.map((kind) => [kind, database]),
      async (servers) => {
        const work = workOn(database);
        const but = (...left) => servers.filter(({ kind }) => !left.includes(kind));
        const three = but('unguarded', 'graphqlJs', 'mercuriusEveryField');
        return {
          list: await compare(servers, work.list, plan),
          clientList: await compare(
            but('unguarded', 'graphqlJs', 'textbook'),
            work.clientList,
            plan,
          ),
          one: await compare(three, work.one, plan),
          // On SQLite the textbook stack's transactions share one connection, and collide.
          ...(serverUrl && { write: await compare(three, work.write, plan) }),
        };
      },
    ),
  );
}

/** The list's ratio alone, for a change to the executor. */
function measureExecutor(serverUrl, plan) {
  return withDatabase(serverUrl, SIZE, (database) =>
    withServers(
      RATIOS.vsGraphqlJs.map((kind) => [kind, database]),
      (servers) => compare(servers, workOn(database).list, plan),
    ),
  );
}

/** What recording the uses of cells costs. */
function measureUsage(serverUrl, plan) {
  return withDatabase(serverUrl, SIZE, (database) =>
    withServers(
      [
        ['permatrix', database],
        ['withoutUsage', database, { USAGE_DAYS: '0' }],
      ],
      async (servers) => {
        const { list, write } = workOn(database);
        return {
          list: await compare(servers, list, plan),
          write: await compare(servers, write, plan),
        };
      },
    ),
  );
}

module.exports = { measureExecutor, measureThroughput, measureUsage, workOn, FIELDS, SIZE };
