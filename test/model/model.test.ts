import fc from 'fast-check';
import { hashToken } from '../../src/platform';
import { cellsOf, V26 } from '../access/support/model';
import { codeAt, CONFIRM } from '../credentials/factors';
import { codeOf } from '../credentials/support';
import { directoryOf, setSso } from '../identity/support';
import { startApp } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { buildWorld } from '../support/world';
import { askAsDirectory, BY_DIRECTORY, GUEST_ADDRESS, signOn } from './identity';
import { sendAfterDryRun } from './dry-run';
import { Model } from './model';
import { MUTATIONS, OPERATIONS, selectionOf, TABLE_OF_NEW } from './operations';
import { expectSamePast, notePresent } from './past';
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

const REFUSAL =
  /^(UNAUTHENTICATED|FORBIDDEN|NOT_FOUND|BAD_USER_INPUT|CONFLICT|SECOND_FACTOR_REQUIRED)$/;
const WITHOUT_DRY_RUN = ['acceptInvitation', 'login', 'addFactor', 'removeSecondFactor'];
const viewWith = (args) => `{
  ${['workspaces', 'cases', 'pipelines'].map((list) => `${list}(${args}) { nodes { id } }`)}
  accessRequests(status: PENDING, first: 100) { nodes { id } }
}`;
const VIEW = viewWith('first: 100');
const SORTED_VIEW = viewWith('last: 100, orderBy: { field: KEY, direction: DESC }');

const IS_DEEP = process.env.TEST_DEPTH === 'deep';
/** After the whole runs that were asked for, parts of these show whatever is still wanted. */
const SPARE_RUNS = 12;

const NO_LIMIT = '100000';
const env = {
  ...{ MAX_FAILED_SIGN_INS: NO_LIMIT, MAX_FAILED_SIGN_INS_TOTAL: NO_LIMIT },
  ...{ MAX_FAILED_SIGN_INS_CLIENT: NO_LIMIT, MAX_WRONG_CODES: NO_LIMIT },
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
  await giveMatrix(app, foreign.tenant, FIRST_ROWS);
  foreign.role = await foreign.admin.get(
    'mutation { createRole(input: {key: "other", name: "A", scope: TENANT}, reason: "Sample") { id } }',
  );
  foreign.group = await (await directoryOf(app, foreign.tenant)).createGroup('A', foreign.member);
  foreign.mapping = await foreign.admin.get(
    `mutation { mapDirectoryGroup(groupId: "${foreign.group.id}", to: {globalAdmin: true}) { id } }`,
  );
  foreign.certification = await foreign.admin.get('mutation { startCertification { id } }');
  foreign.itemId = await newest('id', 'certification_items', foreign.tenant);
});
afterAll(async () => {
  await servers[1].close();
  await app.close();
});

function firstModel(userIds, groupIds = ['first', 'second']) {
  const model = Object.assign(new Model(), { ownerId: userIds[0], now: start, matrix: { ...V26 } });
  for (const [row, columns] of Object.entries(FIRST_ROWS)) model.matrix[row] = cellsOf(columns);
  for (const id of groupIds) model.groups[id] = [];
  for (const id of userIds) {
    const adminUntil = id === model.ownerId ? NEVER : 0;
    model.users[id] = { status: 'ACTIVE', adminUntil, isSignedIn: true, hasPassword: true };
  }
  return model;
}

/** A new tenant and its model, with the sign-in, limited token and last mailed link of each person. */
async function startRun() {
  app.clock.now = start;
  const tenant = await app.addTenant();
  const sessions = { [tenant.admin.id]: tenant.admin.token };
  const emails = { [tenant.admin.id]: tenant.admin.email };
  for (let count = 0; count < 4; count++) {
    const { id, token, email } = await tenant.addUser();
    [sessions[id], emails[id]] = [token, email];
  }
  await setSso(app, tenant);
  const { token: scimToken, createGroup } = await directoryOf(app, tenant);
  const groupIds = [(await createGroup('A')).id, (await createGroup('B')).id];
  await giveMatrix(app, tenant, FIRST_ROWS);
  const model = firstModel(Object.keys(sessions), groupIds);
  return { tenant, model, sessions, emails, scimToken, tokens: {}, links: {}, codes: {}, count: 0 };
}

const newest = async (column, table, { id }) =>
  (
    await app.query(
      `SELECT ${column} FROM ${table} WHERE tenantId = ? ORDER BY seq DESC LIMIT 1`,
      id,
    )
  )[0]?.[column];

async function itemIdOf(item) {
  if (!item) return foreign.itemId;
  const rows = await app.query(
    'SELECT * FROM certification_items WHERE certificationId = ? AND userId = ?',
    ...[item.certification, item.user],
  );
  return rows.find(
    ({ workspaceId, roleId, mappingId }) =>
      mappingId === (item.mapping ?? null) &&
      workspaceId === item.workspace &&
      roleId === (item.ownRole ?? null),
  ).id;
}

async function tokenIdOf({ model, tokens }, user) {
  const hash = user in model.tokens ? hashToken(tokens[user]) : '';
  return (await app.query('SELECT id FROM credentials WHERE hash = ?', hash))[0]?.id;
}

/** The choice that the model carries out, and of those the one that leads toward a rare rule. */
function bestOf(model, name, choices) {
  const options = choices.map((each) => argumentsOf(model, foreign, name, each));
  if (name === 'wait' || options.length === 1) return options[0];
  const worths = options.map((each) => {
    const { isDone, model: next } = model.after(name, { ...each, newId: 'new' });
    const isTellingRefusal = next.applied.length > model.applied.length && each.hours === 2;
    return isDone || isTellingRefusal ? 1 + next.rarity : 0;
  });
  return options[worths.indexOf(Math.max(...worths))];
}

/** A step that shows one of the `missing` outcomes, if there is one at hand. Else the one that was drawn. */
function chosen(model, { name: drawn, spares, choices }, missing) {
  const unseen = [...missing].flatMap(
    (outcome) => /^(\w+) (?:true|false)$/.exec(outcome)?.[1] ?? [],
  );
  for (const name of new Set(missing.size > 0 ? [drawn, ...spares, ...unseen] : [])) {
    for (const choice of choices.slice(0, 8)) {
      const args = argumentsOf(model, foreign, name, choice);
      const { isDone, model: next } = model.after(name, { ...args, newId: 'new' });
      const outcomes = [`${name} ${isDone}`, ...next.applied.slice(model.applied.length)];
      if (outcomes.some((outcome) => missing.has(outcome))) return { name, args };
    }
  }
  return { name: drawn, args: bestOf(model, drawn, choices) };
}

/** The steps up to the last that shows something missing. The model alone finds that out quickly. */
function usefulPart(steps, wanted, keepsRefusals) {
  const missing = new Set(wanted);
  const kept = [];
  let model = firstModel(['admin', 'a', 'b', 'c', 'd']);
  let length = 0;
  for (const [index, step] of steps.entries()) {
    if (missing.size === 0) break;
    const { name, args } = chosen(model, step, missing);
    const { isDone, model: next } = model.after(name, { ...args, newId: `new-${index}` });
    const shown = [`${name} ${isDone}`, ...next.applied].filter((each) => missing.delete(each));
    if (isDone || keepsRefusals || shown.length > 0) kept.push(step);
    if (shown.length > 0) length = kept.length;
    model = next;
  }
  return kept.slice(0, length);
}

/** Gives what was asked, the code of the answer, and the token in it, if any. */
async function ask(run, name, args, server) {
  const { tenant, sessions, tokens, links } = run;
  const asked = `${name} ${args.user}`;
  if (BY_DIRECTORY.includes(name))
    return { asked, code: await askAsDirectory(server, run, name, args) };
  if (name === 'signOn') {
    const token = await signOn(server, run, args.user);
    return { asked, code: token ? 'OK' : 'UNAUTHENTICATED', token };
  }
  const mutation = MUTATIONS[name] ?? name;
  const token = (args.usesToken ? tokens : sessions)[args.actor];
  const digest = mutation === 'changeMatrix' && (await newest('digest', 'matrix_versions', tenant));
  const itemId = /Certification.*Item/.test(name) && (await itemIdOf(run.model.items[args.item]));
  const codes = run.codes[name === 'login' ? args.user : args.actor] ?? [];
  const given = OPERATIONS[name]({
    ...args,
    ...{ slug: tenant.slug, email: run.emails[args.user], code: codes.at(-1) },
    tokenId: name === 'revokeCredential' && (await tokenIdOf(run, args.user)),
    link: links[args.user],
    count: run.count++,
    digest,
    itemId,
  });
  const field = `${mutation}(${given}) ${selectionOf(name)}`;
  const sender = ['acceptInvitation', 'login'].includes(name) ? server.anonymous : server.as(token);
  const answer = await (WITHOUT_DRY_RUN.includes(name)
    ? sender.send(`mutation { ${field} }`)
    : sendAfterDryRun(server, tenant, sender, field));
  const { secret } = answer.data?.[mutation] ?? {};
  if (secret)
    run.codes[args.actor] = await sender.get(CONFIRM, { code: codeAt(secret, app.clock.now) });
  if (name === 'login' && !answer.errors) codes.pop();
  return { asked: field, code: codeOf(answer), token: answer.data?.[mutation]?.token };
}

async function takeStep(run, name, args, server) {
  const { tenant, sessions, emails, tokens, links, model: before } = run;
  if (name === 'wait') {
    run.model = before.after(name, args).model;
    app.clock.now = run.model.now;
    return true;
  }
  const { asked, code, token } = await ask(run, name, args, server);
  const newId = TABLE_OF_NEW[name] && (await newest('id', TABLE_OF_NEW[name], tenant));
  const { isDone, model } = before.after(name, { ...args, newId: code === 'OK' ? newId : 'new' });
  expect([asked, code]).toEqual([asked, isDone ? 'OK' : expect.stringMatching(REFUSAL)]);
  run.model = model;

  if (isDone && name.startsWith('revokeCredential')) {
    const endsSignIn = name === 'revokeCredentials' && args.user !== args.actor;
    for (const ended of [tokens[args.user], endsSignIn && sessions[args.user]].filter(Boolean))
      expect(await viewOf(server.as(ended))).toBeNull();
    if (endsSignIn && model.isActivePerson(args.user))
      sessions[args.user] = await signOn(server, run, args.user);
  }
  if (model.guest) emails[model.guest] = GUEST_ADDRESS;
  if (token && name === 'createApiToken') tokens[args.actor] = token;
  else if (token && name === 'createServiceToken') tokens[args.account] = token;
  else if (token) sessions[args.user] = token;
  for (const [id, { status }] of Object.entries(model.users)) {
    const former = before.users[id]?.status;
    if (status === 'INVITED' && former !== 'INVITED')
      links[id] = (await app.mail()).find((mail) => mail.token && mail.to === emails[id]).token;
    if (status === 'ACTIVE' && former === 'SUSPENDED' && !model.isService(id))
      sessions[id] = await signOn(server, run, id);
  }
  return isDone;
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
const CERTIFYING =
  words(`createWorkspace assignGlobalAdmin assignWorkspaceAdmin grantWorkspaceAccess
  grantWorkspaceAccess startCertification startCertification decideCertificationItem
  decideCertificationItem decideCertificationItem decideCertificationItem keepCertificationItems
  closeCertification`);
const PROVISIONING = words(`directoryCreate directoryCreate directorySuspend directorySuspend
  directoryResume directoryResume directoryResume directoryDelete signOn signOn acceptInvitation
  suspendUser resumeUser restoreUser assignGlobalAdmin wait wait`);
const SERVING = words(`createWorkspace createServiceAccount createServiceAccount createServiceToken
  createServiceToken createServiceToken deleteServiceAccount assignWorkspaceAdmin createCase
  createPipeline fillPipeline updatePipeline triggerPipeline claimExecution reportResults`);
const SIGNING_IN =
  words(`addFactor addFactor addFactor removeSecondFactor resetSecondFactor login login
  requireFactor requireFactor requireFactor revokeCredential revokeCredentials createApiToken
  assignGlobalAdmin createWorkspace signOn disableUser restoreUser directorySuspend directoryResume wait`);
const OWN_ROLES = words(`createRole createRole changeRoleCell changeRoleCell deleteRole assignRole
  assignRole assignRole assignRole unassignRole requestRole approveRoleRequest createWorkspace
  assignGlobalAdmin grantWorkspaceAccess revokeWorkspaceAccess createPipeline createPipeline createCase
  updatePipeline createApiToken wait wait`);
const OWN_ROLES_REVIEWED =
  words(`createRole assignRole assignRole assignRole disableUser restoreUser
  restoreUser acceptInvitation startCertification decideCertificationRoleItem
  decideCertificationRoleItem closeCertification`);
const GROUPING = words(`directoryJoin directoryJoin directoryJoin directoryLeave directoryLeave
  mapDirectoryGroup mapDirectoryGroup mapDirectoryGroup unmapDirectoryGroup createWorkspace createRole
  assignRole unassignRole assignGlobalAdmin removeGlobalAdmin assignWorkspaceAdmin removeWorkspaceAdmin
  grantWorkspaceAccess revokeWorkspaceAccess assignWorkspaceOwner updateTenant createPipeline wait`);
const GROUPS_REVIEWED = words(`directoryJoin directoryJoin mapDirectoryGroup mapDirectoryGroup
  directoryRenew createWorkspace assignGlobalAdmin assignWorkspaceAdmin disableUser restoreUser
  acceptInvitation changeMatrix startCertification decideCertificationItem decideCertificationItem
  closeCertification`);
const ALL = [...Object.keys(OPERATIONS), ...BY_DIRECTORY, 'signOn'];
const THEMED = [
  ...INVITING,
  ...RUNNING,
  ...ENDING,
  ...CERTIFYING,
  ...PROVISIONING,
  ...SIGNING_IN,
  ...SERVING,
  ...OWN_ROLES,
  ...OWN_ROLES_REVIEWED,
  ...GROUPING,
  ...GROUPS_REVIEWED,
];
const OTHERS = ALL.filter((name) => !THEMED.includes(name));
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
  [
    'certifying',
    CERTIFYING,
    [
      ...['revokeWorkspaceAccess', 'removeWorkspaceAdmin', 'removeGlobalAdmin'].map(
        (name) => `reviewer's ${name}`,
      ),
      'item undecidable',
      ...doneOf(CERTIFYING),
    ],
  ],
  [
    'own roles',
    OWN_ROLES,
    ['own role ended', 'own role capped', 'own role taken', 'held role kept', ...doneOf(OWN_ROLES)],
  ],
  [
    'own roles, checked again',
    OWN_ROLES_REVIEWED,
    ['own role settled', "reviewer's unassignRole", ...doneOf(OWN_ROLES_REVIEWED)],
  ],
  [
    'groups',
    GROUPING,
    [
      ...['kept by a group', 'left with the group', 'maker got nothing', 'founded without a role'],
      ...doneOf(['directoryLeave', 'unmapDirectoryGroup']),
    ],
  ],
  ['groups, checked again', GROUPS_REVIEWED, ["reviewer's unmapping", 'directoryRenew true']],
  [
    'serving',
    SERVING,
    [
      'service token refused',
      'service kept at home',
      'service hands nothing on',
      ...doneOf(SERVING),
    ],
  ],
  [
    'provisioning',
    PROVISIONING,
    [
      ...['joined by sign-on', 'joined late', 'restored by the directory', 'suspended twice'],
      ...['active again', 'invited again', 'suspended again', ...doneOf(PROVISIONING)],
    ],
  ],
  [
    'signing in',
    SIGNING_IN,
    [
      ...['code asked for', 'code used', 'held to setting up', 'set up as required'],
      ...['lowering refused', ...doneOf(SIGNING_IN)],
    ],
  ],
])(
  'random steps (%s) by random people on two servers do what the model says, and stay in their tenant',
  async (label, names, wanted) => {
    const foreignRows = await rowsOf(app, foreign.tenant.id);
    const missing = new Set(wanted);
    const deepRuns = label === 'all' ? 7 : 3;
    const wholeRuns = Number(process.env.MODEL_RUNS ?? (IS_DEEP ? deepRuns : 0));
    let runs = 0;
    let askedAgain = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.array(stepOf(names), { minLength: 160, maxLength: 160 }),
        async (drawn) => {
          const steps = runs++ < wholeRuns ? drawn : usefulPart(drawn, missing, runs === 1);
          if (steps.length === 0) return;
          const run = await startRun();
          const past = [];
          for (const { server, ...step } of steps) {
            const { name, args } = chosen(run.model, step, missing);
            missing.delete(`${name} ${await takeStep(run, name, args, servers[server])}`);
            await expectAgreement(run, args, servers[1 - server]);
            for (const rule of run.model.applied) missing.delete(rule);
            past.push(...(await notePresent(servers[server], run, step.choices[0])));
          }
          askedAgain += await expectSamePast(app, run, past);
          for (const [id, token] of Object.entries(run.sessions))
            expect(unordered(await viewOf(app.as(token), SORTED_VIEW))).toEqual(
              unordered(run.model.viewOf(id)),
            );
          expect(await rowsOf(app, foreign.tenant.id)).toEqual(foreignRows);
        },
      ),
      {
        seed: Number(process.env.MODEL_SEED ?? 250),
        numRuns: wholeRuns + SPARE_RUNS,
        endOnFailure: true,
      },
    );
    expect([...missing]).toEqual([]);
    expect(askedAgain).toBeGreaterThan(0);
  },
  600_000,
);
