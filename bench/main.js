const { cpus } = require('node:os');
const { inspect } = require('node:util');
const { program } = require('commander');
const { measureDecisions } = require('./measures/decisions');
const { measureGrowth } = require('./measures/growth');
const { measureNeighbours } = require('./measures/neighbours');
const { measureSoak } = require('./measures/soak');
const { measureStreams } = require('./measures/streams');
const { measureThroughput } = require('./measures/throughput');

const PLANS = {
  full: {
    rounds: 9,
    roundMs: 2000,
    warmUpMs: 5000,
    growthRoundMs: 300,
    decisionRoundMs: 300,
    soakDocuments: 50_000,
    listeners: 2000,
    idleMs: 10_000,
    longCases: 500,
    size: { users: 10_000, workspaces: 1000, pipelines: 100_000, ownedByOne: 10_000 },
  },
  quick: {
    rounds: 5,
    roundMs: 800,
    warmUpMs: 3000,
    growthRoundMs: 150,
    decisionRoundMs: 100,
    soakDocuments: 2500,
    listeners: 2000,
    idleMs: 2000,
    longCases: 500,
    size: { users: 1000, workspaces: 250, pipelines: 10_000, ownedByOne: 1000 },
  },
  smoke: {
    rounds: 1,
    roundMs: 50,
    warmUpMs: 50,
    growthRoundMs: 5,
    decisionRoundMs: 5,
    soakDocuments: 50,
    listeners: 5,
    idleMs: 50,
    longCases: 5,
    size: { users: 56, workspaces: 10, pipelines: 400, ownedByOne: 20 },
  },
};

// `atMost` marks the figures that should be low.
const TARGETS = {
  listVsTextbook: { toReach: 3, aim: 5 },
  oneVsTextbook: { toReach: 2, aim: 3 },
  writeVsTextbook: { toReach: 1, aim: 1.5 },
  guardOverhead: { toReach: 1.2, aim: 1.05, atMost: true },
  decisionVsCasl: { toReach: 3, aim: 10 },
  pageGrowth: { toReach: 1.5, aim: 1.1, atMost: true },
  sortedPageGrowth: { toReach: 1.3, aim: 1.3, atMost: true },
  streamsMb: { toReach: 400, aim: 400, atMost: true },
  costliestMs: { toReach: 5000, aim: 5000, atMost: true },
  neighbourMs: { toReach: 500, aim: 500, atMost: true },
};

async function measure(serverUrl, plan) {
  const step = (name, work) => {
    console.error(`Measuring ${name}`);
    return work();
  };
  const details = {
    machine: {
      cores: cpus().length,
      cpu: cpus()[0].model,
      node: process.version,
      database: serverUrl ? 'mysql' : 'sqlite',
    },
    decisions: await step('decisions', () => measureDecisions(plan)),
    ...(await step('throughput', () => measureThroughput(serverUrl, plan))),
    growth: await step('growth', () => measureGrowth(serverUrl, plan)),
    neighbours: await step('neighbours', () => measureNeighbours(serverUrl, plan)),
    streams: await step('streams', () => measureStreams(serverUrl, plan)),
    soak: await step('memory', () => measureSoak(serverUrl, plan)),
  };
  const worstGrowth = (pages) =>
    Math.max(...Object.values(pages).map(({ growth }) => growth.median));
  const worst = (key) =>
    Math.max(...Object.values(details.neighbours.requests).map((each) => each[key]));
  return {
    listVsTextbook: details.list.vsTextbook.median,
    oneVsTextbook: details.one.vsTextbook.median,
    writeVsTextbook: details.write?.vsTextbook.median ?? null,
    guardOverhead: details.list.guardOverhead.median,
    decisionVsCasl: details.decisions.vsCasl.median,
    pageGrowth: worstGrowth(details.growth.pages),
    sortedPageGrowth: worstGrowth(details.growth.sortedPages),
    streamsMb: details.streams.at(-1).peakMb,
    costliestMs: worst('ms'),
    neighbourMs: worst('neighbourMs'),
    details,
  };
}

function verdictOf(value, { toReach, aim, atMost }) {
  const meets = (target) => (atMost ? value <= target : value >= target);
  if (value === null) return 'does not apply';
  if (meets(aim)) return 'aim met';
  return meets(toReach) ? 'reached, aim missed' : 'missed';
}

program
  .name('npm run bench --')
  .description('Compare Permatrix with the textbook stack. See docs/performance.md.')
  .option('--quick', 'a tenth of the rows and shorter rounds')
  .option('--smoke', 'only see that it runs: the figures mean nothing')
  .option('--sqlite', 'in place of the server at BENCH_DATABASE_URL')
  .option('--json', 'print one object')
  .action(async ({ quick, smoke, sqlite, json }) => {
    const serverUrl = sqlite
      ? undefined
      : process.env.BENCH_DATABASE_URL || 'mysql://root@127.0.0.1:3306/test';
    const result = await measure(
      serverUrl,
      (smoke && PLANS.smoke) || (quick && PLANS.quick) || PLANS.full,
    );
    if (json) return console.log(JSON.stringify(result));
    console.log(inspect(result.details, { depth: null, breakLength: 160 }));
    console.table(
      Object.fromEntries(
        Object.entries(TARGETS).map(([key, target]) => [
          key,
          {
            measured: result[key],
            toReach: target.toReach,
            aim: target.aim,
            verdict: verdictOf(result[key], target),
          },
        ]),
      ),
    );
  })
  .parseAsync();
