const { cpus } = require('node:os');
const { inspect } = require('node:util');
const { Option, program } = require('commander');
const { measureCosts } = require('./measures/costs');
const { measureDecisions } = require('./measures/decisions');
const { measureFairness } = require('./measures/fairness');
const { measureGrowth } = require('./measures/growth');
const { measureOwnMatrices, measurePreview } = require('./measures/matrices');
const { measureNeighbours } = require('./measures/neighbours');
const { measureOwnRoles } = require('./measures/own-roles');
const { measureReport } = require('./measures/report');
const { measureSoak } = require('./measures/soak');
const { measureStreams } = require('./measures/streams');
const { measureExecutor, measureThroughput, measureUsage } = require('./measures/throughput');
const { rounded } = require('./statistics');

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
    tenants: 1000,
    events: 30_000,
    backlog: 600,
    endingRoles: 2000,
    joining: 5000,
    floodMs: 5000,
    reportedTests: 50_000,
    requestMs: 1000,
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
    tenants: 100,
    events: 5000,
    backlog: 150,
    endingRoles: 2000,
    joining: 5000,
    floodMs: 2000,
    reportedTests: 50_000,
    requestMs: 1000,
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
    tenants: 3,
    events: 10,
    backlog: 2,
    endingRoles: 5,
    joining: 5,
    floodMs: 50,
    reportedTests: 50,
    requestMs: 30_000,
    size: { users: 56, workspaces: 10, pipelines: 400, ownedByOne: 20 },
  },
};

// `atMost` marks the figures that should be low.
const TARGETS = {
  listVsTextbook: { toReach: 3, aim: 5 },
  oneVsTextbook: { toReach: 2, aim: 3 },
  writeVsTextbook: { toReach: 1, aim: 1.5 },
  listVsMercurius: { toReach: 1, aim: 1.3 },
  clientListVsMercurius: { toReach: 1, aim: 1.3 },
  oneVsMercurius: { toReach: 1.5, aim: 2 },
  writeVsMercurius: { toReach: 0.7, aim: 1 },
  listVsGraphqlJs: { toReach: 2, aim: 2 },
  memoryVsMercurius: { toReach: 1.2, aim: 1, atMost: true },
  guardOverhead: { toReach: 1.08, aim: 1.03, atMost: true },
  decisionVsCasl: { toReach: 3, aim: 10 },
  pageGrowth: { toReach: 1.5, aim: 1.1, atMost: true },
  sortedPageGrowth: { toReach: 1.3, aim: 1.3, atMost: true },
  searchGrowth: { toReach: 10, aim: 2, atMost: true },
  manyWorkspaces: { toReach: 2.5, aim: 1.5, atMost: true },
  streamsMb: { toReach: 400, aim: 400, atMost: true },
  costliestMs: { toReach: 5000, aim: 5000, atMost: true },
  neighbourMs: { toReach: 500, aim: 500, atMost: true },
  neighbourP99Ms: { toReach: 250, aim: 250, atMost: true },
  auditPageGrowth: { toReach: 1.5, aim: 1.1, atMost: true },
  backlogGrowth: { toReach: 1.3, aim: 1.1, atMost: true },
  endingRolesMs: { toReach: 1000, aim: 1000, atMost: true },
  groupJoinMs: { toReach: 5000, aim: 5000, atMost: true },
  groupGrowth: { toReach: 1.3, aim: 1.1, atMost: true },
  reportMs: { toReach: 5000, aim: 5000, atMost: true },
  reportMb: { toReach: 100, aim: 100, atMost: true },
  ownMatricesVsOne: { toReach: 0.95, aim: 0.95 },
  listWithUsage: { toReach: 0.95, aim: 0.95 },
  writeWithUsage: { toReach: 0.9, aim: 0.9 },
  ownRolesVsNone: { toReach: 0.9, aim: 0.95 },
  previewMs: { toReach: 2000, aim: 2000, atMost: true },
};

const MEASURES = {
  decisions: (_serverUrl, plan) => measureDecisions(plan),
  throughput: measureThroughput,
  executor: measureExecutor,
  growth: measureGrowth,
  neighbours: measureNeighbours,
  fairness: measureFairness,
  costs: measureCosts,
  report: measureReport,
  streams: measureStreams,
  matrices: measureOwnMatrices,
  roles: measureOwnRoles,
  preview: measurePreview,
  usage: measureUsage,
  memory: measureSoak,
};

async function measure(serverUrl, plan) {
  const step = (name) => {
    console.error(`Measuring ${name}`);
    return MEASURES[name](serverUrl, plan);
  };
  const details = {
    machine: {
      cores: cpus().length,
      cpu: cpus()[0].model,
      node: process.version,
      database: serverUrl ? 'mysql' : 'sqlite',
    },
    decisions: await step('decisions'),
    ...(await step('throughput')),
    growth: await step('growth'),
    neighbours: await step('neighbours'),
    fairness: await step('fairness'),
    costs: await step('costs'),
    report: await step('report'),
    streams: await step('streams'),
    matrices: await step('matrices'),
    roles: await step('roles'),
    preview: await step('preview'),
    usage: await step('usage'),
    soak: await step('memory'),
  };
  const worstGrowth = (pages) =>
    Math.max(...Object.values(pages).map(({ growth }) => growth.median));
  const worst = (key) =>
    Math.max(...Object.values(details.neighbours.requests).map((each) => each[key]));
  return {
    listVsTextbook: details.list.vsTextbook.median,
    oneVsTextbook: details.one.vsTextbook.median,
    writeVsTextbook: details.write?.vsTextbook.median ?? null,
    listVsMercurius: details.list.vsMercurius?.median ?? null,
    clientListVsMercurius: details.clientList.vsMercurius?.median ?? null,
    oneVsMercurius: details.one.vsMercurius?.median ?? null,
    writeVsMercurius: details.write?.vsMercurius.median ?? null,
    listVsGraphqlJs: details.list.vsGraphqlJs.median,
    // The write is the last load, so its peaks are those of all.
    memoryVsMercurius: details.write
      ? rounded(details.write.permatrix.peakMb / details.write.mercurius.peakMb)
      : null,
    guardOverhead: details.list.guardOverhead.median,
    decisionVsCasl: details.decisions.vsCasl.median,
    pageGrowth: worstGrowth(details.growth.pages),
    sortedPageGrowth: worstGrowth(details.growth.sortedPages),
    searchGrowth: details.growth.search.growth.median,
    manyWorkspaces: details.growth.manyWorkspaces.median,
    streamsMb: details.streams.at(-1).peakMb,
    costliestMs: worst('ms'),
    neighbourMs: worst('neighbourMs'),
    neighbourP99Ms: Math.max(...Object.values(details.fairness).map(({ p99Ms }) => p99Ms)),
    auditPageGrowth: worstGrowth(details.costs.auditPages),
    backlogGrowth: Math.max(details.costs.mail.growth, details.costs.scimSync.growth),
    endingRolesMs: details.costs.endingRolesMs,
    groupJoinMs: details.costs.groups.manyMs,
    groupGrowth: details.costs.groups.growth.median,
    reportMs: details.report.ms,
    reportMb: details.report.extraMb,
    ownMatricesVsOne: details.matrices.vsOneMatrix.median,
    listWithUsage: details.usage.list.vsWithoutUsage.median,
    writeWithUsage: details.usage.write.vsWithoutUsage.median,
    ownRolesVsNone: details.roles.vsNone.median,
    previewMs: Math.max(...Object.values(details.preview.ms).map(({ median }) => median)),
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
  .description('Compare Permatrix with other servers. See docs/performance.md.')
  .option('--quick', 'a tenth of the rows and shorter rounds')
  .option('--smoke', 'only see that it runs: the figures mean nothing')
  .option('--sqlite', 'in place of the server at BENCH_DATABASE_URL')
  .option('--json', 'print one object')
  .addOption(
    new Option('--only <measure>', 'print just its details').choices(Object.keys(MEASURES)),
  )
  .action(async ({ quick, smoke, sqlite, json, only }) => {
    const serverUrl = sqlite
      ? undefined
      : process.env.BENCH_DATABASE_URL || 'mysql://root@127.0.0.1:3306/test';
    const plan = (smoke && PLANS.smoke) || (quick && PLANS.quick) || PLANS.full;
    const result = await (only ? MEASURES[only] : measure)(serverUrl, plan);
    if (json) return console.log(JSON.stringify(result));
    console.log(inspect(only ? result : result.details, { depth: null, breakLength: 160 }));
    if (only) return;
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
