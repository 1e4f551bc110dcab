import { backDoor } from '../support/app';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { plans } from '../../src/features/plans/table';
import { TRUE } from '../../src/platform/db';
import { buildWorld, createPipeline, createPlan, createWorkspace } from '../support/world';
import {
  activate,
  cancel,
  DAY,
  disable,
  HOUR,
  mutate,
  read,
  refusal,
  resume,
  revoke,
  runsOf,
  startServer,
  startTwin,
  suspend,
  update,
  using,
  withCells,
} from './support';

let app, world;
beforeAll(async () => (app = await startServer()));
afterAll(() => app.close());
beforeEach(async () => {
  app.clock.now = Date.parse('2027-03-12T12:00Z');
  world = await buildWorld(app);
  await reschedule({ schedule: '0 * * * *' });
});
afterEach(() => app.transact(world.tenant.id, (tx) => backDoor(tx).delete(plans, TRUE)));

const reschedule = (input) => update(world.owner, 'Plan', world.plan, input);
const planNow = (person = world.lead) =>
  read(person, 'plan', world.plan, 'nextRunAt blockedReason');

async function runCountAt(time) {
  app.clock.now = Date.parse(time);
  await app.runJobs();
  return (await runsOf(world.lead)).length;
}

test('a plan starts its pipelines in order at its time in its zone, as its owner', async () => {
  const { owner, lead, workspace, pipeline, testCase, plan } = world;
  const other = await createPipeline(lead, { workspaceId: workspace.id, caseIds: [testCase.id] });
  await reschedule({
    schedule: '30 2 * * *',
    timezone: 'Asia/Shanghai',
    pipelineIds: [other.id, pipeline.id],
  });
  expect(await planNow()).toEqual({ nextRunAt: '2027-03-12T18:30:00.000Z', blockedReason: null });
  expect(await runCountAt('2027-03-12T18:29:59.999Z')).toBe(0);
  expect(await runCountAt('2027-03-12T18:30Z')).toBe(2);
  expect(await runCountAt('2027-03-12T18:30Z')).toBe(2);

  const cause = {
    origin: 'PLAN',
    plan: { id: plan.id },
    gatekeeper: null,
    startedBy: { id: owner.id },
  };
  const fields = 'origin plan { id } gatekeeper { id } startedBy { id } pipeline { id key }';
  expect(await runsOf(lead, fields)).toEqual([
    { ...cause, pipeline },
    { ...cause, pipeline: other },
  ]);
  expect((await planNow()).nextRunAt).toBe('2027-03-13T18:30:00.000Z');
});

test.each([
  ['skips', '30 2 * * *', '2027-03-14'],
  ['repeats', '30 1 * * *', '2027-11-07'],
])('a time that daylight saving %s fires once', async (_what, schedule, day) => {
  app.clock.now = Date.parse(`${day}T00:00Z`);
  await reschedule({ schedule, timezone: 'America/New_York' });
  for (const time of ['05:30', '06:00', '06:30', '07:00', '07:30'])
    await runCountAt(`${day}T${time}Z`);
  expect(await runCountAt(`${day}T12:00Z`)).toBe(1);
});

test('after downtime, a new server catches up once', async () => {
  app.advance(3 * DAY + HOUR / 2);
  await using(startTwin(app), async (restarted) => {
    await restarted.runJobs();
    await restarted.runJobs();
  });
  expect(await runsOf(world.lead)).toHaveLength(1);
  expect((await planNow()).nextRunAt).toBe('2027-03-15T13:00:00.000Z');
});

test('with two servers, each time fires once', () =>
  using(startTwin(app), async (twin) => {
    for (let hours = 1; hours <= 5; hours++) {
      app.advance(HOUR);
      await Promise.all([app, twin, app, twin].map((server) => server.runJobs()));
      expect(await runsOf(world.lead)).toHaveLength(hours);
    }
    expect([...app.logs, ...twin.logs].filter((line) => line.includes('"fault"'))).toEqual([]);
  }));

test('an edit does not lose a run that is due, and a firing is no edit', async () => {
  app.advance(HOUR);
  await reschedule({ name: 'Renamed', schedule: '0 * * * *' });
  const before = await read(world.owner, 'plan', world.plan, 'version');
  expect(await runCountAt('2027-03-12T13:00:01Z')).toBe(1);
  expect(await read(world.owner, 'plan', world.plan, 'version')).toEqual(before);
});

test.each([
  ['schedule', 'schedule: "every day"', '30 2 * * 1-5'],
  ['timezone', 'schedule: "0 0 * * *", timezone: "Beijing"', 'Asia/Shanghai'],
])('a bad %s is refused with an example', async (field, input, example) => {
  const { owner, plan, workspace } = world;
  for (const attempt of [
    `createPlan(input: { workspaceId: "${workspace.id}", name: "N", pipelineIds: [], ${input} }) { id }`,
    `updatePlan(id: "${plan.id}", input: { ${input} }) { id }`,
  ]) {
    expect(await refusal(owner, attempt)).toEqual({
      code: 'BAD_USER_INPUT',
      field,
      message: expect.stringContaining(example),
    });
  }
});

test('a plan takes no pipeline of another workspace', async () => {
  const { admin, owner, pipeline } = world;
  const { id: workspaceId } = await createWorkspace(admin, { key: 'ELS', ownerId: owner.id });
  await expect(
    createPlan(owner, { workspaceId, pipelineIds: [pipeline.id], schedule: '* * * * *' }),
  ).rejects.toThrow('BAD_USER_INPUT');
});

test('while its owner is suspended a plan says so, and the times that it missed stay missed', async () => {
  await suspend(world.admin, world.owner);
  expect((await planNow()).blockedReason).toMatch(/owner is not active/);
  expect(await runCountAt('2027-03-12T13:00Z')).toBe(0);
  await resume(world.admin, world.owner);
  expect((await planNow()).blockedReason).toBeNull();
  expect(await runCountAt('2027-03-12T13:59Z')).toBe(0);
  expect(await runCountAt('2027-03-12T14:00Z')).toBe(1);
});

test('a plan without an owner starts nothing, and says so', async () => {
  const { admin, lead, owner, member } = world;
  await disable(admin, lead);
  await disable(admin, owner);
  app.advance(HOUR);
  await app.runJobs();
  expect((await planNow(member)).blockedReason).toMatch(/no owner/);
  expect(await runsOf(member)).toEqual([]);
});

test("when its owner is removed, a plan runs as the workspace's owner", async () => {
  await revoke(world, world.owner);
  await runCountAt('2027-03-12T13:00Z');
  expect(await runsOf(world.lead, 'startedBy { id }')).toEqual([
    { startedBy: { id: world.lead.id } },
  ]);
});

test('the matrix is asked at the moment of firing, of every pipeline', async () => {
  const { lead, workspace, pipeline, testCase, plan } = world;
  const ofLead = await createPipeline(lead, { workspaceId: workspace.id, caseIds: [testCase.id] });
  await reschedule({ pipelineIds: [pipeline.id, ofLead.id] });
  const matrix = withCells(app, 'Pipeline,manual_trigger_execution', 'allow,deny,allow,deny,deny');
  await using(startTwin(app, matrix), async (strict) => {
    app.advance(HOUR);
    await strict.runJobs();
    expect(await read(strict.as(lead.token), 'plan', plan, 'blockedReason')).toEqual({
      blockedReason: expect.stringContaining(`may not trigger the pipeline ${ofLead.key}`),
    });
  });
  expect(await runsOf(lead)).toEqual([]);
});

test.each([
  [/no pipelines/, () => reschedule({ pipelineIds: [] })],
  [/no cases/, () => update(world.owner, 'Pipeline', world.pipeline, { caseIds: [] })],
])('a plan with %s starts nothing, and says so', async (reason, empty) => {
  await empty();
  expect(await runCountAt('2027-03-12T13:00Z')).toBe(0);
  expect((await planNow()).blockedReason).toMatch(reason);
});

test("a plan's receivers are told of its run, and the run outlives the plan", async () => {
  const { admin, owner, receiver, plan } = world;
  await activate(admin, receiver);
  await runCountAt('2027-03-12T13:00Z');
  await cancel(owner, (await runsOf(owner))[0]);
  const results = (await app.mail()).filter(({ subject }) => !subject.includes('stopped working'));
  expect(results).toMatchObject([
    { to: 'results@example.com', text: expect.stringContaining(`plan ${plan.key}`) },
  ]);

  await mutate(owner, `deletePlan(id: "${plan.id}")`);
  await runCountAt('2027-03-12T14:00Z');
  expect(await runsOf(owner, 'origin plan { id }')).toEqual([{ origin: 'PLAN', plan: null }]);
});

test('the server does other work between the plans that are due', async () => {
  const { owner, workspace, pipeline } = world;
  const input = { workspaceId: workspace.id, pipelineIds: [pipeline.id], schedule: '0 * * * *' };
  for (let made = 0; made < 4; made++) await createPlan(owner, input);
  app.advance(HOUR);
  const firing = app.runJobs();
  await nextTurn();
  const started = await app.query('SELECT id FROM executions WHERE tenantId = ?', world.tenant.id);
  await firing;
  expect(started.length).toBeLessThan(5);
  expect(await runsOf(owner)).toHaveLength(5);
});
