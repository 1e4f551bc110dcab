import { buildWorld, createCase, createPipeline, createWorkspace } from '../support/world';
import {
  cancel,
  claim,
  finish,
  MINUTE,
  mutate,
  read,
  refusal,
  revoke,
  runsOf,
  startServer,
  startTwin,
  trigger,
  update,
  using,
} from './support';

let app, world;
beforeAll(async () => (app = await startServer({ env: { EXECUTION_TIMEOUT_MINUTES: '30' } })));
beforeEach(async () => (world = await buildWorld(app)));
afterAll(() => app.close());

const finishing = ({ id }, status = 'SUCCESS') =>
  `finishExecution(id: "${id}", status: ${status}) { status }`;
const statusOf = async (run) => (await read(world.lead, 'execution', run, 'status')).status;

async function claimedRun() {
  await trigger(world.member, world.pipeline);
  return claim(world.owner, world.workspace);
}

test('a run records who started it, who claimed it, and when', async () => {
  const { member, owner, pipeline, workspace } = world;
  const now = () => new Date(app.clock.now).toISOString();
  const createdAt = now();
  const run = await trigger(member, pipeline);
  app.advance(MINUTE);
  const claimedAt = now();
  await claim(owner, workspace);
  app.advance(MINUTE);
  await finish(owner, run, 'FAILURE', '\u001b[31m1 failed\u001b[0m\n');

  const fields = `status summary origin startedBy { id } claimedBy { id } plan { id }
    gatekeeper { id } createdAt claimedAt finishedAt`;
  expect(await read(member, 'execution', run, fields)).toEqual({
    ...{ status: 'FAILURE', summary: '1 failed\n', origin: 'PERSON', plan: null, gatekeeper: null },
    ...{ startedBy: { id: member.id }, claimedBy: { id: owner.id } },
    ...{ createdAt, claimedAt, finishedAt: now() },
  });
});

test('a run keeps its cases as they were, through edits and deletion', async () => {
  const { owner, pipeline, testCase } = world;
  const then = { name: 'Then', description: 'Old', executor: 'playwright', labels: ['smoke'] };
  const added = await createCase(owner, then);
  await update(owner, 'Pipeline', pipeline, { caseIds: [added.id, testCase.id] });
  const run = await trigger(owner, pipeline);
  await update(owner, 'Case', testCase, { name: 'Now' });
  await update(owner, 'Pipeline', pipeline, { caseIds: [] });
  await mutate(world.admin, `deleteCase(id: "${added.id}")`);

  const fields = 'cases { caseId key name description executor labels }';
  expect((await read(owner, 'execution', run, fields)).cases).toMatchObject([
    { caseId: added.id, key: added.key, ...then },
    { caseId: testCase.id, name: 'Sample Case' },
  ]);
  expect(await refusal(owner, `triggerPipeline(id: "${pipeline.id}") { id }`)).toMatchObject({
    code: 'CONFLICT',
  });
});

test('a claim gives the oldest run of that workspace whose pipeline the caller may edit', async () => {
  const { admin, lead, owner, member, workspace, pipeline, testCase } = world;
  const caseIds = [testCase.id];
  const elsewhere = await createWorkspace(admin, { key: 'ELS', ownerId: owner.id });
  await trigger(owner, await createPipeline(owner, { workspaceId: elsewhere.id, caseIds }));
  const ofLead = await trigger(
    lead,
    await createPipeline(lead, { workspaceId: workspace.id, caseIds }),
  );
  await cancel(owner, await trigger(owner, pipeline));
  const [first, second] = [await trigger(member, pipeline), await trigger(member, pipeline)];

  expect(await claim(member, workspace)).toBeNull();
  expect(await claim(owner, workspace)).toEqual(first);
  expect(await claim(lead, workspace)).toEqual(ofLead);
  expect(await claim(lead, workspace)).toEqual(second);
  expect(await claim(lead, workspace)).toBeNull();
});

test('people outside the workspace or tenant cannot see, claim, finish or cancel a run', async () => {
  const run = await claimedRun();
  const { admin: stranger } = await app.addTenant();
  const attempts = [
    `mutation { claimExecution(workspaceId: "${world.workspace.id}") { id } }`,
    `mutation { cancelExecution(id: "${run.id}") { id } }`,
    `mutation { ${finishing(run)} }`,
    `{ execution(id: "${run.id}") { id } }`,
  ];
  for (const [person, code] of [
    [world.outsider, 'FORBIDDEN'],
    [world.admin, 'FORBIDDEN'],
    [stranger, 'NOT_FOUND'],
  ]) {
    for (const attempt of attempts) expect(await person.error(attempt)).toMatchObject({ code });
    expect(await runsOf(person)).toEqual([]);
  }
  expect(await statusOf(run)).toBe('RUNNING');
});

test('only the claimant finishes a run, once, and with a result', async () => {
  const { lead, owner, member, pipeline, workspace } = world;
  const run = await trigger(member, pipeline);
  expect(await refusal(owner, finishing(run))).toMatchObject({ code: 'CONFLICT' });
  await claim(owner, workspace);
  expect(await refusal(lead, finishing(run))).toMatchObject({ code: 'CONFLICT' });
  expect(await refusal(member, finishing(run))).toMatchObject({ permission: 'PIPELINE_RUN' });
  for (const status of ['QUEUED', 'RUNNING', 'CANCELLED'])
    expect(await refusal(owner, finishing(run, status))).toMatchObject({ field: 'status' });

  await finish(owner, run, 'FAILURE');
  expect(await refusal(owner, finishing(run))).toMatchObject({ code: 'CONFLICT' });
  expect(await statusOf(run)).toBe('FAILURE');
});

test.each([
  [
    'handed the pipeline on',
    () => update(world.owner, 'Pipeline', world.pipeline, { ownerId: world.member.id }),
  ],
  ['been removed from the workspace', () => revoke(world, world.owner)],
])('a claimant who has %s cannot finish', async (_what, loseRight) => {
  const run = await claimedRun();
  await loseRight();
  expect(await refusal(world.owner, finishing(run))).toMatchObject({ code: 'FORBIDDEN' });
});

test('cancelling ends a queued or running run, and no other', async () => {
  const { member, owner, pipeline } = world;
  const [running, queued] = [await claimedRun(), await trigger(owner, pipeline)];
  for (const run of [running, queued]) {
    expect(await cancel(member, run)).toEqual({ status: 'CANCELLED' });
    for (const again of [`cancelExecution(id: "${run.id}") { id }`, finishing(run)])
      expect(await refusal(owner, again)).toMatchObject({ code: 'CONFLICT' });
  }
});

test('a run that is not finished in time becomes ERROR, and stays so', async () => {
  const { owner, pipeline } = world;
  await finish(owner, await claimedRun());
  const running = await claimedRun();
  await trigger(owner, pipeline);
  const statuses = async () => (await runsOf(owner)).map(({ status }) => status);

  app.advance(30 * MINUTE - 1);
  await app.runJobs();
  expect(await statuses()).toEqual(['QUEUED', 'RUNNING', 'SUCCESS']);
  app.advance(1);
  await app.runJobs();
  expect(await statuses()).toEqual(['ERROR', 'ERROR', 'SUCCESS']);
  expect((await read(owner, 'execution', running, 'summary')).summary).toContain('30 minutes');
  expect(await refusal(owner, finishing(running))).toMatchObject({ code: 'CONFLICT' });
});

test('over two servers, each run goes to one claim and no claim misses a waiting run', () =>
  using(startTwin(app), async (twin) => {
    const { lead, owner, pipeline, workspace } = world;
    const runners = [lead, owner, twin.as(lead.token), twin.as(owner.token)];
    const queued = [];
    while (queued.length < 16) queued.push((await trigger(owner, pipeline)).id);

    const claims = await Promise.all(queued.map((_id, n) => claim(runners[n % 4], workspace)));
    expect(claims.map((run) => run?.id).sort()).toEqual(queued.sort());

    const last = await trigger(owner, pipeline);
    const rivals = await Promise.all(runners.map((runner) => claim(runner, workspace)));
    expect(rivals.filter(Boolean)).toEqual([last]);
  }));

test('of a finish and a cancellation at once, one wins and its result is kept', () =>
  using(startTwin(app), async (twin) => {
    for (let round = 0; round < 5; round++) {
      const run = await claimedRun();
      const outcomes = await Promise.allSettled([
        finish(world.owner, run),
        cancel(twin.as(world.member.token), run),
      ]);
      const won = outcomes.flatMap(({ value }) => value?.status ?? []);
      expect(won).toEqual([await statusOf(run)]);
    }
  }));
