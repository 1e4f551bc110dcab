import { call, documentOf, idsOf, refusal } from '../access/support/calls';
import { account, LOGIN, outcomeOf } from '../credentials/support';
import * as runs from '../runs/support';
import { PASSWORD } from '../support/app';
import { changeCells, digestFor } from '../support/matrices';
import { eventsOf, follow } from '../support/streams';
import { editableWorld, madeEditable, MEMBERS_EDIT } from './support';

// Changes are made on `app`, and felt on `twin`. `own` gets its own matrix; `other` keeps the server's.
let app, twin, own, other;
beforeAll(async () => {
  app = await runs.startServer();
  twin = await runs.startTwin(app);
});
beforeEach(async () => {
  own = await madeEditable(app, await runs.buildNotifyingWorld(app, 'results@example.com'));
  other = await runs.buildNotifyingWorld(app, 'results@example.com');
});
afterAll(async () => {
  await twin.close();
  await app.close();
});

const there = ({ token }) => twin.as(token);
const inBoth = async (read) => [await read(own), await read(other)];
const NO_TRIGGER = {
  PIPELINE_MANUAL_TRIGGER_EXECUTION: {
    OWNER: false,
    WORKSPACE_ADMIN: false,
    WORKSPACE_MEMBER: false,
  },
};

test('guards, permissions, explain and whoCan', async () => {
  const asked = { PIPELINE_LIST: { GLOBAL_ADMIN: true } };
  await changeCells(own.admin, { ...MEMBERS_EDIT, ...asked, CASE_EDIT: { WORKSPACE_ADMIN: true } });
  const answers = await inBoth(async ({ admin, lead, member, pipeline: { id }, testCase }) => {
    const ofCase = { permission: 'CASE_EDIT', id: testCase.id };
    const { permissions } = await call(there(member), 'pipeline', { id }, 'permissions');
    return [
      await outcomeOf(there(member), documentOf('updatePipeline', { id, input: { name: 'B' } })),
      permissions.includes('PIPELINE_EDIT'),
      (await call(there(admin), 'pipelines', {}, 'totalCount')).totalCount,
      (await call(there(admin), 'explain', { ...ofCase, userId: lead.id }, 'allowed')).allowed,
      idsOf((await call(there(admin), 'whoCan', ofCase, 'nodes { id }')).nodes).includes(lead.id),
    ];
  });
  expect(answers).toEqual([
    ['OK', true, 1, true, true],
    ['FORBIDDEN', false, 0, false, false],
  ]);
});

test('a query that was planned under one matrix answers by the next', async () => {
  const count = async ({ member }) =>
    (await call(there(member), 'pipelines', {}, 'nodes { name }')).nodes.length;
  expect(await inBoth(count)).toEqual([1, 1]);
  await changeCells(own.admin, { PIPELINE_LIST: { WORKSPACE_MEMBER: false } });
  expect(await inBoth(count)).toEqual([0, 1]);
});

test("a denial gives the tenant's rule; introspection gives the server's, and says so", async () => {
  await changeCells(own.admin, { CASE_DELETE: { WORKSPACE_ADMIN: true } });
  const [ours, theirs] = await inBoth(({ member, testCase }) =>
    refusal(there(member), 'deleteCase', { id: testCase.id }),
  );
  expect(ours.message).toMatch(/workspace admin/);
  expect(theirs.message).not.toMatch(/workspace admin/);
  const { fields } = await own.admin.get(
    '{ __type(name: "Mutation") { fields { name description } } }',
  );
  const { description } = fields.find(({ name }) => name === 'deleteCase');
  expect(description).toContain("the server's matrix");
  expect(description).not.toMatch(/workspace admin/);
});

test('signing in, the review and the downloads', async () => {
  await changeCells(own.admin, {
    TENANT_ACCESS: { NO_WORKSPACE_ROLE: false },
    USER_LIST_ALL_STATUS: { WORKSPACE_ADMIN: true },
  });
  const answers = await inBoth(async ({ tenant, lead, outsider }) => {
    const headers = { authorization: `Bearer ${lead.token}` };
    const download = (file) => fetch(`${twin.url}/exports/${file}`, { headers });
    return [
      await outcomeOf(twin.anonymous, LOGIN, account(tenant, outsider, PASSWORD)),
      await outcomeOf(there(lead), '{ accessReview { nodes { status } } }'),
      (await download('review.csv')).status,
      /^Tenant,access,.*,(\w+)$/m.exec(await (await download('matrix.csv')).text())[1],
    ];
  });
  expect(answers).toEqual([
    ['FORBIDDEN', 'OK', 200, 'deny'],
    ['OK', 'FORBIDDEN', 403, 'allow'],
  ]);
});

test('plans', async () => {
  await inBoth(({ owner, plan }) => runs.update(owner, 'Plan', plan, { schedule: '0 * * * *' }));
  await changeCells(own.admin, NO_TRIGGER);
  app.advance(runs.HOUR);
  await twin.runJobs();
  expect(await inBoth(async ({ lead }) => (await runs.runsOf(lead)).length)).toEqual([0, 1]);
  expect(
    await inBoth(({ lead, plan }) => runs.read(there(lead), 'plan', plan, 'blockedReason')),
  ).toEqual([
    { blockedReason: expect.stringContaining('may not trigger') },
    { blockedReason: null },
  ]);
});

test('gatekeepers', async () => {
  await changeCells(own.admin, NO_TRIGGER);
  const statusOf = async ({ url }) => (await runs.call(url.replace(app.url, twin.url))).status;
  expect(await inBoth(statusOf)).toEqual([409, 202]);
});

test('notifications, even those that were already waiting', async () => {
  await inBoth((world) => world.endRun());
  await changeCells(own.admin, { PIPELINE_READ: { OWNER: false, WORKSPACE_MEMBER: false } });
  await twin.runJobs();
  expect(
    await inBoth(({ admin, receiver }) => runs.deliveriesOf(admin, receiver, 'status')),
  ).toEqual([[{ status: 'WITHHELD' }], [{ status: 'SENT' }]]);
});

describe('open subscriptions', () => {
  const RUNS = 'subscription { executionChanged { id } }';
  // A server that already has a stream open also passes on what happened just before a new one.
  let listener;
  beforeEach(async () => (listener = await runs.startTwin(app)));
  afterEach(() => listener.close());
  const listen = ({ token }, query) => follow(listener.url, token, query);
  const heard = (stream, count) => runs.until(() => stream.results.length >= count);

  test('each event is decided by the matrix of its moment', async () => {
    const { admin, lead, member, pipeline } = own;
    const [stream, witness] = [await listen(member, RUNS), await listen(lead, RUNS)];
    const started = [];
    for (const WORKSPACE_MEMBER of [false, true]) {
      await changeCells(admin, { PIPELINE_READ: { WORKSPACE_MEMBER } });
      started.push(await runs.trigger(lead, pipeline));
      await heard(witness, started.length);
    }
    await heard(stream, 1);
    expect(eventsOf(stream)).toEqual([started[1]]);
  });

  test("the tenant's people hear of a change, and whoever it shuts out is cut off", async () => {
    const ACCESS = 'subscription { accessChanged { id } }';
    const [member, outsider] = [await listen(own.member, ACCESS), await listen(own.outsider, RUNS)];
    const stranger = await listen(other.outsider, ACCESS);
    await changeCells(own.admin, { TENANT_ACCESS: { NO_WORKSPACE_ROLE: false } });
    await heard(member, 1);
    await runs.until(() => outsider.ended);
    expect(eventsOf(member)).toEqual([{ id: own.member.id }]);
    expect(outsider.results).toMatchObject([
      { errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] },
    ]);
    expect([stranger.results, stranger.ended]).toEqual([[], undefined]);
  });
});

test("another MATRIX_FILE reaches only the tenants that follow the server's", async () => {
  const before = await inBoth(({ member }) => digestFor(member));
  const options = runs.withCells(app, 'Case,delete', 'allow,allow,allow,allow,allow');
  await runs.using(runs.startTwin(app, options), async (lax) => {
    const after = await inBoth(({ member }) => digestFor(lax.as(member.token)));
    expect(after.map((digest, index) => digest === before[index])).toEqual([true, false]);
  });
});

test('a version costs a server one statement when it first meets it, and none after that', async () => {
  const fresh = await editableWorld(app);
  async function statementsFor({ member }) {
    const execute = jest.spyOn(twin.services.database.reader, 'execute');
    await there(member).get('{ pipelines { nodes { name permissions } } }');
    // The feed of subscriptions polls in its own time.
    const count = execute.mock.calls.filter(([{ text }]) => !/FROM `?changes/.test(text)).length;
    execute.mockRestore();
    return count;
  }
  const following = await statementsFor(other);
  expect(following).toBeGreaterThan(1);
  expect([await statementsFor(fresh), await statementsFor(fresh)]).toEqual([
    following + 1,
    following,
  ]);
});
