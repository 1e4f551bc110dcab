const assert = require('node:assert/strict');
const { ask, load } = require('../client');
const { ORDERS, withDatabase } = require('../data');
const { withServers } = require('../processes');
const { interleaved, median, ratioOf, rounded } = require('../statistics');
const { FIELDS } = require('./throughput');

const PAGE = `query ($after: String) { pipelines(after: $after) { nodes { ${FIELDS} } pageInfo { hasNextPage endCursor } } }`;

const PAGES = Object.fromEntries(
  ['memberOfFive', 'memberOf200', 'seesNothing'].flatMap((person) =>
    ['first', 'deep'].map((depth) => [
      `${person}, ${depth} page`,
      ({ tokens, deepCursor }) => ({
        token: tokens[person],
        query: PAGE,
        variables: { after: depth === 'deep' ? deepCursor : null },
      }),
    ]),
  ),
);

const SORTED_PAGES = Object.fromEntries(
  Object.keys(ORDERS).flatMap((orderBy) =>
    ['first', 'deep'].map((depth) => [
      `${orderBy}, ${depth} page`,
      ({ tokens, sortedCursors }) => ({
        token: tokens.memberOfFive,
        query: PAGE.replace('after: $after', `after: $after, orderBy: ${orderBy}`),
        variables: { after: depth === 'deep' ? sortedCursors[orderBy] : null },
      }),
    ]),
  ),
);

const by =
  (person, query) =>
  ({ tokens, pipelineId }) => ({
    token: tokens[person],
    query: query.replace('$id', pipelineId(0)),
  });

const SEARCH = by('memberOfFive', '{ pipelines(search: "absent") { nodes { id } } }');

const OTHER_WORK = {
  'totalCount, memberOfFive': by('memberOfFive', '{ pipelines { totalCount } }'),
  'totalCount, memberOf200': by('memberOf200', '{ pipelines { totalCount } }'),
  whoCan: by(
    'globalAdmin',
    '{ whoCan(permission: PIPELINE_READ, id: "$id") { totalCount nodes { name } } }',
  ),
  accessReview: by(
    'globalAdmin',
    '{ accessReview { findings { kind } nodes { roles { role } owns { pipelines } findings { kind } } } }',
  ),
};

/** The time of one request at a time, round by round. */
function timeEach(subjects, { rounds, growthRoundMs }) {
  const isDone = (sent, elapsed) => sent >= 3 && elapsed > growthRoundMs;
  return interleaved(subjects, rounds, async ({ server, request }) =>
    median((await load(server, { connections: 1, requestFor: () => request, isDone })).times),
  );
}

/** On a small database and on one with ten times the pipelines. */
async function compare(sides, requestOn, plan) {
  const [small, large] = await timeEach(
    sides.map(({ server, database }) => ({ server, request: requestOn(database) })),
    plan,
  );
  return {
    smallMs: rounded(median(small)),
    largeMs: rounded(median(large)),
    growth: ratioOf(large, small),
  };
}

async function compareAll(sides, work, plan) {
  const results = {};
  for (const [name, requestOn] of Object.entries(work))
    results[name] = await compare(sides, requestOn, plan);
  return results;
}

/** The first page of a member of 200 workspaces, against that of a member of 5. */
async function compareMembers({ server, database }, plan) {
  const [few, many] = await timeEach(
    ['memberOfFive', 'memberOf200'].map((person) => ({
      server,
      request: PAGES[`${person}, first page`](database),
    })),
    plan,
  );
  return ratioOf(many, few);
}

async function timeDisabling({ server, database: { tokens, bigOwnerId } }) {
  const start = performance.now();
  await ask(server, {
    token: tokens.globalAdmin,
    query: `mutation { disableUser(id: "${bigOwnerId}") { id } }`,
  });
  return rounded(performance.now() - start);
}

async function timeCertifying({ server, database: { tokens } }) {
  const timed = async (field) => {
    const start = performance.now();
    const data = await ask(server, {
      token: tokens.globalAdmin,
      query: `mutation { it: ${field} }`,
    });
    return { ...data.it, ms: rounded(performance.now() - start) };
  };
  const started = await timed('startCertification { id progress { total } }');
  const closed = await timed(`closeCertification(id: "${started.id}") { id }`);
  return { items: started.progress.total, startMs: started.ms, closeMs: closed.ms };
}

async function measureSides(sides, plan) {
  for (const [name, requestOn] of Object.entries({ ...PAGES, ...SORTED_PAGES })) {
    for (const { server, database } of sides) {
      const { pipelines } = await ask(server, requestOn(database));
      assert.equal(pipelines.nodes.length, name.startsWith('seesNothing') ? 0 : 25, name);
    }
  }
  return {
    pages: await compareAll(sides, PAGES, plan),
    manyWorkspaces: await compareMembers(sides[1], plan),
    search: await compare(sides, SEARCH, plan),
    sortedPages: await compareAll(sides, SORTED_PAGES, plan),
    other: await compareAll(sides, OTHER_WORK, { ...plan, rounds: Math.min(plan.rounds, 3) }),
    disabling: {
      owned: plan.size.ownedByOne,
      smallMs: await timeDisabling(sides[0]),
      largeMs: await timeDisabling(sides[1]),
    },
    certifying: await timeCertifying(sides[0]),
    peakMb: Math.max(...sides.map(({ server }) => server.peakMb())),
  };
}

function measureGrowth(serverUrl, plan) {
  const { size } = plan;
  return withDatabase(serverUrl, size, (small) =>
    withDatabase(serverUrl, { ...size, pipelines: size.pipelines * 10 }, (large) =>
      withServers(
        [
          ['permatrix', small],
          ['permatrix', large],
        ],
        (servers) =>
          measureSides(
            [small, large].map((database, index) => ({ database, server: servers[index] })),
            plan,
          ),
      ),
    ),
  );
}

module.exports = { measureGrowth };
