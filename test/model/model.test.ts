import fc from 'fast-check';
import { startSession, users } from '../../src/access';
import { cellsOf, V26 } from '../access/support/model';
import { codeOf } from '../credentials/support';
import { startApp } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { buildWorld } from '../support/world';
import { Model } from './model';
import { MUTATIONS, OPERATIONS, selectionOf, TABLE_OF_NEW } from './operations';
import { NEVER } from './rights';
import { argumentsOf, stepOf } from './steps';
import { expectedState, expectInvariants, rowsOf, stateOf } from './stored-state';

/** Under the shipped cells, nobody could try to borrow a right, miss a run's case or change a cell. */
const FIRST_ROWS = {
  PIPELINE_MANUAL_TRIGGER_EXECUTION: ['WORKSPACE_ADMIN'],
  PLAN_EDIT: ['OWNER', 'WORKSPACE_ADMIN', 'WORKSPACE_MEMBER'],
  CASE_READ: ['OWNER', 'GLOBAL_ADMIN'],
  TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'],
};

const REFUSAL = /^(UNAUTHENTICATED|FORBIDDEN|NOT_FOUND|BAD_USER_INPUT|CONFLICT)$/;
const viewWith = (args) => `{
  ${['workspaces', 'cases', 'pipelines'].map((list) => `${list}(${args}) { nodes { id } }`)}
  accessRequests(status: PENDING, first: 100) { nodes { id } }
}`;
const VIEW = viewWith('first: 100');
const SORTED_VIEW = viewWith('last: 100, orderBy: { field: KEY, direction: DESC }');

const NO_LIMIT = '100000';
const env = {
  ...{ MAX_BAD_LINKS: NO_LIMIT, MAX_ACCESS_REQUESTS: NO_LIMIT, SESSION_HOURS: NO_LIMIT },
  ...{ EXECUTION_TIMEOUT_MINUTES: '10000000', RETENTION_DAYS: NO_LIMIT, REVIEW_EVERY_DAYS: '0' },
};

let app, servers, foreign, start;
beforeAll(async () => {
  app = await startApp({ env });
  servers = [app, await startApp({ env, database: app.database, clock: app.clock })];
  start = app.clock.now;
  foreign = await buildWorld(app);
  foreign.request = await foreign.outsider.get(
    'mutation { requestWorkspaceAccess(workspaceKey: "Y2K", role: MEMBER, reason: "Sample") { id } }',
  );
});
afterAll(async () => {
  await servers[1].close();
  await app.close();
});

/** A new tenant and its model, with the sign-in, limited token and last mailed link of each person. */
async function startRun() {
  const tenant = await app.addTenant();
  const sessions = { [tenant.admin.id]: tenant.admin.token };
  for (let count = 0; count < 4; count++) {
    const { id, token } = await tenant.addUser();
    sessions[id] = token;
  }
  await giveMatrix(app, tenant, FIRST_ROWS);
  const model = new Model();
  Object.assign(model, { ownerId: tenant.admin.id, now: (app.clock.now = start) });
  model.matrix = { ...V26 };
  for (const [row, columns] of Object.entries(FIRST_ROWS)) model.matrix[row] = cellsOf(columns);
  for (const id of Object.keys(sessions)) {
    const adminUntil = id === model.ownerId ? NEVER : 0;
    model.users[id] = { status: 'ACTIVE', adminUntil, isSignedIn: true };
  }
  return { tenant, model, sessions, tokens: {}, links: {}, count: 0 };
}

const newest = async (column, table, { id }) =>
  (
    await app.query(
      `SELECT ${column} FROM ${table} WHERE tenantId = ? ORDER BY seq DESC LIMIT 1`,
      id,
    )
  )[0]?.[column];

/** The choice that the model carries out, and of those the one that leads toward a rare rule. */
function bestOf(model, name, choices) {
  const options = choices.map((each) => argumentsOf(model, foreign, each));
  const worths = options.map((each) => {
    const { isDone, model: next } = model.after(name, each);
    const isTellingRefusal = next.applied.length > model.applied.length && each.hours === 2;
    return isDone || isTellingRefusal ? 1 + next.rarity : 0;
  });
  return options[name === 'wait' ? 0 : worths.indexOf(Math.max(...worths))];
}

async function takeStep(run, name, args, server) {
  const { tenant, sessions, tokens, links } = run;
  if (name === 'wait') {
    run.model = run.model.after(name, args).model;
    app.clock.now = run.model.now;
    return true;
  }
  const mutation = MUTATIONS[name] ?? name;
  const token = (args.usesToken ? tokens : sessions)[args.actor];
  const digest = name === 'changeMatrix' && (await newest('digest', 'matrix_versions', tenant));
  const given = OPERATIONS[name]({ ...args, link: links[args.user], count: run.count++, digest });
  const field = `${mutation}(${given}) ${selectionOf(name)}`;
  const sender = name === 'acceptInvitation' ? server.anonymous : server.as(token);
  const answer = await sender.send(`mutation { ${field} }`);

  const newId = TABLE_OF_NEW[name] && (await newest('id', TABLE_OF_NEW[name], tenant));
  const isAnswered = codeOf(answer) === 'OK';
  const { isDone, model } = run.model.after(name, { ...args, newId: isAnswered ? newId : 'new' });
  expect([field, codeOf(answer)]).toEqual([field, isDone ? 'OK' : expect.stringMatching(REFUSAL)]);
  run.model = model;
  if (!isDone) return false;
  if (name === 'createApiToken') tokens[args.actor] = answer.data[name].token;
  if (name === 'acceptInvitation') sessions[args.user] = answer.data[name].token;
  if (name === 'restoreUser')
    links[args.user] = (await app.mail()).find((mail) => mail.token).token;
  if (name === 'resumeUser') {
    const signIn = async (tx) => startSession(tx, await tx.get(users, args.user));
    sessions[args.user] = (await app.transact(tenant.id, signIn)).token;
  }
  return true;
}

async function viewOf(person, query = VIEW) {
  const { status, data } = await person.send(query);
  if (status === 401) return null;
  const ids = Object.entries(data).map(([name, page]) => [
    name,
    page?.nodes.map(({ id }) => id) ?? null,
  ]);
  return Object.fromEntries(ids);
}

/** No job has run, so it is the first of these requests that must find a role ended. */
async function expectAgreement({ tenant, model, sessions, tokens }, { user, actor }, server) {
  const viewer = [user, actor, ...model.lastingAdmins()].find((id) => id in sessions);
  const usesToken = viewer in model.tokens && model.applied.length % 2 === 0;
  const view = await viewOf(server.as((usesToken ? tokens : sessions)[viewer]));
  expect(view).toEqual(model.viewOf(viewer, usesToken));
  if (!view) await server.as(sessions[model.lastingAdmins()[0]]).send('{ __typename }');

  const rows = await rowsOf(app, tenant.id);
  expectInvariants(rows, model.now);
  expect(stateOf(rows)).toEqual(expectedState(model));
}

const unordered = (view) => view && Object.values(view).map((ids) => ids && new Set(ids));
const words = (text) => text.trim().split(/\s+/);
// Among all operations, the steps that some rules need would seldom come in their order.
const INVITING = words(`createWorkspace disableUser restoreUser restoreUser acceptInvitation
  assignGlobalAdmin assignGlobalAdmin assignGlobalAdmin removeGlobalAdmin removeGlobalAdmin
  assignWorkspaceAdmin removeWorkspaceAdmin grantWorkspaceAccess grantWorkspaceAccess
  grantWorkspaceAccess revokeWorkspaceAccess leaveWorkspace leaveWorkspace wait`);
const RUNNING = words(`createWorkspace assignGlobalAdmin grantWorkspaceAccess grantWorkspaceAccess
  leaveWorkspace createCase createPipeline fillPipeline triggerPipeline triggerPipeline
  claimExecution claimExecution createPlan createPlan renamePlan retimePlan handOnPlan createApiToken`);
const ENDING = words(`createWorkspace assignGlobalAdmin assignWorkspaceAdmin assignWorkspaceAdmin
  grantWorkspaceAccess grantWorkspaceAccess removeWorkspaceAdmin assignWorkspaceOwner updateTenant
  createPipeline createPipeline createPlan updatePipeline requestWorkspaceAccess requestWorkspaceAccess
  approveAccessRequest approveAccessRequest wait wait wait changeMatrix`);
const ALL = Object.keys(OPERATIONS);
const OTHERS = ALL.filter((name) => ![...INVITING, ...RUNNING, ...ENDING].includes(name));
const doneOf = (names) => names.map((name) => `${name} true`);

// Each must see what is listed, or it would prove little.
test.each([
  [
    'all',
    [...ALL, 'wait', 'changeMatrix', 'changeMatrix', 'changeMatrix'],
    ['token stopped', ...ALL.map((name) => `${name} false`), ...doneOf(OTHERS)],
  ],
  ['inviting', INVITING, ['role kept', 'role dropped', ...doneOf(INVITING)]],
  [
    'running',
    RUNNING,
    ['run claimed', 'run withheld', 'borrowing refused', 'plan disowned', ...doneOf(RUNNING)],
  ],
  [
    'ending',
    ENDING,
    ['role ended', 'end capped', 'outlasting refused', 'request lapsed', ...doneOf(ENDING)],
  ],
])(
  'random steps (%s) by random people on two servers do what the model says, and stay in their tenant',
  async (label, names, wanted) => {
    const foreignRows = await rowsOf(app, foreign.tenant.id);
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.array(stepOf(names), { minLength: 160, maxLength: 160 }),
        async (steps) => {
          const run = await startRun();
          for (const { name, choices, server } of steps) {
            const args = bestOf(run.model, name, choices);
            seen.add(`${name} ${await takeStep(run, name, args, servers[server])}`);
            await expectAgreement(run, args, servers[1 - server]);
          }
          for (const [id, token] of Object.entries(run.sessions))
            expect(unordered(await viewOf(app.as(token), SORTED_VIEW))).toEqual(
              unordered(run.model.viewOf(id)),
            );
          for (const rule of run.model.applied) seen.add(rule);
          expect(await rowsOf(app, foreign.tenant.id)).toEqual(foreignRows);
        },
      ),
      {
        seed: Number(process.env.MODEL_SEED ?? 250),
        numRuns: Number(process.env.MODEL_RUNS ?? (label === 'all' ? 7 : 3)),
        endOnFailure: true,
      },
    );
    expect(wanted.filter((outcome) => !seen.has(outcome))).toEqual([]);
  },
  600_000,
);
