import fc from 'fast-check';
import { account, codeOf, LOGIN } from '../credentials/support';
import { shippedWith } from '../matrix/support';
import { startApp } from '../support/app';
import { buildWorld } from '../support/world';
import { CHANGED_ROWS, Model } from './model';
import { MUTATIONS, OPERATIONS } from './operations';
import { expectInvariants, rowsOf, stateOf } from './stored-state';

const REFUSAL = /^(UNAUTHENTICATED|FORBIDDEN|NOT_FOUND|BAD_USER_INPUT|CONFLICT)$/;
const LISTS = ['workspaces', 'cases', 'pipelines'];
const viewWith = (args) =>
  `{ ${LISTS.map((list) => `${list}(${args}) { nodes { id } }`).join(' ')} }`;
const VIEW = viewWith('first: 100');
const SORTED_VIEW = viewWith('last: 100, orderBy: { field: KEY, direction: DESC }');

const index = fc.noBias(fc.nat(10_000));
const choice = fc.record({ actor: index, user: index, heir: index, object: index });
// Most choices are refused, so half of the steps take the best of several.
const stepOf = (names) =>
  fc.record({
    name: fc.noBias(fc.constantFrom(...names)),
    choices: fc.oneof(fc.tuple(choice), fc.array(choice, { minLength: 30, maxLength: 30 })),
  });

let app, foreign;
beforeAll(async () => {
  app = await startApp({ matrix: shippedWith(CHANGED_ROWS), env: { MAX_BAD_LINKS: '100000' } });
  foreign = await buildWorld(app);
});
afterAll(() => app.close());

/** A new tenant and its model, with the client and the last mailed link of each person. */
async function startRun() {
  const tenant = await app.addTenant();
  const people = { [tenant.admin.id]: tenant.admin };
  for (let count = 0; count < 4; count++) {
    const person = await tenant.addUser();
    people[person.id] = person;
  }
  const model = new Model();
  model.ownerId = tenant.admin.id;
  for (const id of Object.keys(people))
    model.users[id] = { status: 'ACTIVE', isGlobalAdmin: id === model.ownerId, isSignedIn: true };
  return { tenant, people, model, links: {}, count: 0 };
}

/** Each id is one of the tenant's, or now and then one of another tenant. */
function argumentsOf(model, { actor, user, heir, object }) {
  const pick = (ids, stranger, n) =>
    n % 11 === 0 ? stranger.id : (ids[n % ids.length] ?? stranger.id);
  const users = Object.keys(model.users);
  const things = (inWorkspace) =>
    Object.keys(model.things).filter(
      (id) => (model.things[id].workspaceId !== null) === inWorkspace,
    );
  return {
    actor: users[actor % users.length],
    user: pick(users, foreign.member, user),
    heir: heir % 3 === 0 ? null : pick(users, foreign.admin, heir),
    workspace: pick(Object.keys(model.workspaces), foreign.workspace, object),
    testCase: pick(things(false), foreign.testCase, heir),
    pipeline: pick(things(true), foreign.pipeline, object),
    plan: pick(Object.keys(model.plans), foreign.plan, object),
    key: String(Object.keys(model.workspaces).length).padStart(3, 'W'),
  };
}

const apply = (model, name, args) =>
  (name === 'acceptInvitation' || model.canAct(args.actor)) && model[name](args);

/** 0 for a step that the model refuses, and most for one that leads toward a rare rule. */
function worthOf(model, name, args) {
  const copy = Object.assign(new Model(), JSON.parse(JSON.stringify(model)));
  return apply(copy, name, args) ? 1 + copy.rarity : 0;
}

async function takeStep(run, { name, choices }) {
  const { tenant, people, model, links } = run;
  const mutation = MUTATIONS[name] ?? name;
  const options = choices.map((each) => argumentsOf(model, each));
  const worths = options.map((each) => worthOf(model, name, each));
  const args = options[worths.indexOf(Math.max(...worths))];
  const sender = name === 'acceptInvitation' ? app.anonymous : people[args.actor];
  const field =
    mutation + OPERATIONS[name]({ ...args, link: links[args.user], count: run.count++ });
  const answer = await sender.send(`mutation { ${field} }`);
  const result = answer.data?.[mutation];

  const isDone = apply(model, name, { ...args, newId: result?.id });
  expect([field, codeOf(answer)]).toEqual([field, isDone ? 'OK' : expect.stringMatching(REFUSAL)]);
  if (isDone && name === 'claimExecution') expect(result?.id).toBe(model.claimed);
  if (isDone && name === 'restoreUser') links[args.user] = (await app.mail())[0].token;
  if (isDone && ['resumeUser', 'acceptInvitation'].includes(name)) {
    const person = people[args.user];
    const token = result.token ?? (await app.anonymous.get(LOGIN, account(tenant, person))).token;
    people[args.user] = { ...person, ...app.as(token) };
  }
  return { isDone, affected: args.user in people ? args.user : args.actor };
}

const unordered = (view) => view && LISTS.map((list) => new Set(view[list]));

async function viewOf(person, query = VIEW) {
  const { status, data } = await person.send(query);
  if (status === 401) return null;
  const lists = Object.entries(data).map(([name, { nodes }]) => [name, nodes.map(({ id }) => id)]);
  return Object.fromEntries(lists);
}

async function expectAgreement({ tenant, people, model }, viewer) {
  const rows = await rowsOf(app, tenant.id);
  const { ownerId, workspaces, things, plans } = model;
  const users = Object.entries(model.users).map(([id, user]) => [
    id,
    [user.status, user.isGlobalAdmin],
  ]);
  expectInvariants(rows);
  expect(stateOf(rows)).toEqual({
    ownerId,
    workspaces,
    things,
    plans,
    users: Object.fromEntries(users),
  });
  expect(await viewOf(people[viewer])).toEqual(model.viewOf(viewer));
}

const words = (text) => text.trim().split(/\s+/);
// Among all operations, the steps that some rules need would seldom come in their order.
const INVITING = words(`createWorkspace disableUser restoreUser restoreUser acceptInvitation
  assignGlobalAdmin assignGlobalAdmin assignGlobalAdmin removeGlobalAdmin removeGlobalAdmin
  assignWorkspaceAdmin removeWorkspaceAdmin grantWorkspaceAccess grantWorkspaceAccess
  grantWorkspaceAccess revokeWorkspaceAccess leaveWorkspace leaveWorkspace`);
const RUNNING = words(`createWorkspace assignGlobalAdmin grantWorkspaceAccess grantWorkspaceAccess
  leaveWorkspace createCase createPipeline fillPipeline triggerPipeline triggerPipeline
  claimExecution claimExecution createPlan createPlan renamePlan retimePlan handOnPlan`);
const ALL = Object.keys(OPERATIONS);

// Each must see what is listed, or it would prove little.
test.each([
  ['all', ALL, ALL.flatMap((name) => [`${name} true`, `${name} false`])],
  ['inviting', INVITING, ['role kept', 'role dropped']],
  ['running', RUNNING, ['run claimed', 'run withheld', 'borrowing refused', 'plan disowned']],
])(
  'random mutations (%s) by random people do what the model says, and stay in their tenant',
  async (_, names, wanted) => {
    const foreignRows = await rowsOf(app, foreign.tenant.id);
    const seen = new Set();
    await fc.assert(
      fc.asyncProperty(
        fc.array(stepOf(names), { minLength: 160, maxLength: 160 }),
        async (steps) => {
          const run = await startRun();
          for (const each of steps) {
            const { isDone, affected } = await takeStep(run, each);
            await expectAgreement(run, affected);
            seen.add(`${each.name} ${isDone}`);
          }
          for (const [id, person] of Object.entries(run.people))
            expect(unordered(await viewOf(person, SORTED_VIEW))).toEqual(
              unordered(run.model.viewOf(id)),
            );
          for (const rule of run.model.applied) seen.add(rule);
          expect(await rowsOf(app, foreign.tenant.id)).toEqual(foreignRows);
        },
      ),
      { seed: 250, numRuns: 5, endOnFailure: true },
    );
    expect(wanted.filter((outcome) => !seen.has(outcome))).toEqual([]);
  },
);
