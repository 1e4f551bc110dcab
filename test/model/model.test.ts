import fc from 'fast-check';
import { account, codeOf, LOGIN } from '../credentials/support';
import { startApp } from '../support/app';
import { buildWorld } from '../support/world';
import { Model } from './model';
import { OPERATIONS } from './operations';
import { expectInvariants, rowsOf, stateOf } from './stored-state';

const NAMES = Object.keys(OPERATIONS);
const REFUSAL = /^(UNAUTHENTICATED|FORBIDDEN|NOT_FOUND|BAD_USER_INPUT|CONFLICT)$/;
const VIEW = `{ ${['workspaces', 'cases', 'pipelines'].map((list) => `${list}(first: 100) { nodes { id } }`).join(' ')} }`;

const index = fc.noBias(fc.nat(10_000));
const choice = fc.record({ actor: index, user: index, heir: index, object: index });
// Most choices are refused, so half of the steps take the first of several that the model allows.
const step = fc.record({
  name: fc.noBias(fc.constantFrom(...NAMES)),
  choices: fc.oneof(fc.tuple(choice), fc.array(choice, { minLength: 30, maxLength: 30 })),
});

let app, foreign;
beforeAll(async () => {
  app = await startApp({ env: { MAX_BAD_LINKS: '100000' } });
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
  return { tenant, people, model, links: {} };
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
    testCase: pick(things(false), foreign.testCase, object),
    pipeline: pick(things(true), foreign.pipeline, object),
    key: String(Object.keys(model.workspaces).length).padStart(3, 'W'),
  };
}

const apply = (model, name, args) =>
  (name === 'acceptInvitation' || model.canAct(args.actor)) && model[name](args);

function allows({ users, workspaces, things, ownerId }, name, args) {
  const copy = Object.assign(new Model(), structuredClone({ users, workspaces, things, ownerId }));
  return apply(copy, name, args);
}

async function takeStep({ tenant, people, model, links }, { name, choices }) {
  const options = choices.map((each) => argumentsOf(model, each));
  const args = options.find((each) => allows(model, name, each)) ?? options[0];
  const sender = name === 'acceptInvitation' ? app.anonymous : people[args.actor];
  const field = name + OPERATIONS[name]({ ...args, link: links[args.user] });
  const answer = await sender.send(`mutation { ${field} }`);
  const result = answer.data?.[name];

  const isDone = apply(model, name, { ...args, newId: result?.id });
  expect([field, codeOf(answer)]).toEqual([field, isDone ? 'OK' : expect.stringMatching(REFUSAL)]);
  if (isDone && name === 'restoreUser') links[args.user] = (await app.mail())[0].token;
  if (isDone && ['resumeUser', 'acceptInvitation'].includes(name)) {
    const person = people[args.user];
    const token = result.token ?? (await app.anonymous.get(LOGIN, account(tenant, person))).token;
    people[args.user] = { ...person, ...app.as(token) };
  }
  return { isDone, affected: args.user in people ? args.user : args.actor };
}

async function viewOf(person) {
  const { status, data } = await person.send(VIEW);
  if (status === 401) return null;
  const lists = Object.entries(data).map(([name, { nodes }]) => [name, nodes.map(({ id }) => id)]);
  return Object.fromEntries(lists);
}

async function expectAgreement({ tenant, people, model }, viewer) {
  const rows = await rowsOf(app, tenant.id);
  const { ownerId, workspaces, things } = model;
  const users = Object.entries(model.users).map(([id, user]) => [
    id,
    [user.status, user.isGlobalAdmin],
  ]);
  expectInvariants(rows);
  expect(stateOf(rows)).toEqual({ ownerId, workspaces, things, users: Object.fromEntries(users) });
  expect(await viewOf(people[viewer])).toEqual(model.viewOf(viewer));
}

test('random mutations by random people do what the model says, and stay in their tenant', async () => {
  const foreignRows = await rowsOf(app, foreign.tenant.id);
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 120, maxLength: 120 }), async (steps) => {
      const run = await startRun();
      for (const each of steps) {
        const { isDone, affected } = await takeStep(run, each);
        await expectAgreement(run, affected);
        seen.add(`${each.name} ${isDone}`);
      }
      expect(await rowsOf(app, foreign.tenant.id)).toEqual(foreignRows);
    }),
    { seed: 250, numRuns: 4, endOnFailure: true },
  );
  // Else the run would prove little: every mutation was both carried out and refused.
  const wanted = NAMES.flatMap((name) => [`${name} true`, `${name} false`]);
  expect(wanted.filter((outcome) => !seen.has(outcome))).toEqual([]);
});
