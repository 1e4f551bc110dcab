import { createHash } from 'node:crypto';
import { buildWorld, createGatekeeper, createPipeline } from '../support/world';
import {
  call,
  cancel,
  claim,
  disable,
  finish,
  issueUrl,
  MINUTE,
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

const env = { MAX_GATEKEEPER_CALLS: '5', LOG_LEVEL: 'debug' };
let app, twin, world, url;
beforeAll(async () => {
  app = await startServer({ env });
  twin = await startTwin(app, { env });
});
beforeEach(async () => {
  world = await buildWorld(app);
  url = await issueUrl(world.owner, world.gatekeeper);
});
afterAll(async () => {
  await twin.close();
  await app.close();
});

const look = (statusUrl) => call(statusUrl, { method: 'GET' });
const keyed = (key) => ({ headers: { 'idempotency-key': key } });
const callBoth = (times, init = {}) =>
  Promise.all(
    Array.from({ length: times }, (_, n) =>
      call(n % 2 ? url : url.replace(app.url, twin.url), init),
    ),
  );
const edit = (input) => update(world.owner, 'Gatekeeper', world.gatekeeper, input);

async function addPipeline() {
  const { owner, workspace, testCase, pipeline } = world;
  const added = await createPipeline(owner, { workspaceId: workspace.id, caseIds: [testCase.id] });
  await edit({ pipelineIds: [pipeline.id, added.id] });
  return added;
}

test("a POST answers 202 with the runs that it started on the owner's authority", async () => {
  const { lead, owner, pipeline, gatekeeper } = world;
  const { status, headers, body } = await call(await issueUrl(lead, gatekeeper));
  expect(status).toBe(202);
  expect(headers.get('location')).toBe(body.statusUrl);
  expect(headers.get('cache-control')).toBe('no-store');
  expect(body).toMatchObject({
    status: 'PENDING',
    executions: [{ pipelineKey: pipeline.key, status: 'QUEUED' }],
  });
  expect(
    await runsOf(lead, 'id origin gatekeeper { id key } plan { id } startedBy { id }'),
  ).toEqual([
    {
      id: body.executions[0].id,
      origin: 'GATEKEEPER',
      gatekeeper,
      plan: null,
      startedBy: { id: owner.id },
    },
  ]);
});

test('any body will do, or none', async () => {
  const typed = (type, body) => ({ headers: { 'content-type': type }, body });
  const form = new FormData();
  form.set('report', new Blob(['sample']));
  const requests = {
    none: {},
    json: typed('application/json', '{"ref":"main"}'),
    emptyJson: typed('application/json', ''),
    brokenJson: typed('application/json', '{'),
    text: { body: 'deploy' },
    form: { body: new URLSearchParams({ ref: 'main' }) },
    multipart: { body: form },
    xml: typed('application/xml; charset=gbk', '<build/>'),
    untyped: { body: new Uint8Array([0, 255]) },
    badType: typed(';;', 'x'),
    compressed: { headers: { 'content-encoding': 'gzip' }, body: 'not gzip' },
    chunked: { body: new Blob(['sample']).stream(), duplex: 'half' },
    large: { body: 'x'.repeat(3_000_000) },
    otherToken: { headers: { authorization: 'Bearer of-the-ci-system' } },
  };
  for (const [name, request] of Object.entries(requests)) {
    app.advance(MINUTE);
    expect([name, (await call(url, request)).status]).toEqual([name, 202]);
  }
  expect(await runsOf(world.lead)).toHaveLength(Object.keys(requests).length);
});

test.each([
  ['SUCCESS', 'SUCCESS'],
  ['FAILURE', 'FAILURE'],
  ['ERROR', 'FAILURE'],
  ['CANCELLED', 'FAILURE'],
])('when one run passes and the other ends as %s, the gate says %s', async (result, verdict) => {
  const { owner, workspace } = world;
  await addPipeline();
  const { statusUrl } = (await call(url)).body;
  expect(statusUrl.startsWith(`${url}/`)).toBe(true);
  await finish(owner, await claim(owner, workspace));
  const last = await claim(owner, workspace);
  expect((await look(statusUrl)).body.status).toBe('PENDING');
  await (result === 'CANCELLED' ? cancel(owner, last) : finish(owner, last, result));
  expect(await look(statusUrl)).toMatchObject({
    status: 200,
    body: { status: verdict, executions: [{ status: 'SUCCESS' }, { status: result }] },
  });
});

test('deleting the pipeline of a failed run does not open the gate', async () => {
  const { owner, workspace, pipeline } = world;
  const added = await addPipeline();
  const { statusUrl } = (await call(url)).body;
  await finish(owner, await claim(owner, workspace));
  await finish(owner, await claim(owner, workspace), 'FAILURE');
  await edit({ pipelineIds: [pipeline.id] });
  await mutate(owner, `deletePipeline(id: "${added.id}")`);
  expect((await look(statusUrl)).body.status).toBe('FAILURE');
});

test('parallel calls with one Idempotency-Key start one run, and all hear of it', async () => {
  const answers = await callBoth(10, keyed('build-1'));
  const [run, ...more] = await runsOf(world.lead);
  expect(more).toEqual([]);
  for (const { status, body } of answers)
    expect([status, body.executions[0].id]).toEqual([202, run.id]);

  const { owner, workspace, pipeline } = world;
  const other = await createGatekeeper(owner, {
    workspaceId: workspace.id,
    pipelineIds: [pipeline.id],
  });
  await call(await issueUrl(owner, other), keyed('build-1'));
  await call(url, keyed('BUILD-1'));
  expect(await runsOf(world.lead)).toHaveLength(3);
});

test('the rate limit holds over two servers, spares a retry, and ends after a minute', async () => {
  await call(url, keyed('first'));
  const answers = await callBoth(8);
  expect(answers.map(({ status }) => status).sort()).toEqual([
    202, 202, 202, 202, 429, 429, 429, 429,
  ]);
  expect(await runsOf(world.lead)).toHaveLength(5);
  const { headers, body } = await call(url);
  expect([headers.get('retry-after'), body.errors[0].extensions.code]).toEqual([
    '60',
    'RATE_LIMITED',
  ]);
  expect((await call(url, keyed('first'))).status).toBe(202);
  app.advance(MINUTE);
  expect((await call(url)).status).toBe(202);
});

test('what is unknown, replaced, deleted or of another gatekeeper is 404', async () => {
  const { owner, workspace, gatekeeper } = world;
  const { id, statusUrl } = (await call(url)).body;
  const other = await createGatekeeper(owner, { workspaceId: workspace.id, pipelineIds: [] });
  const answers = [
    await call(`${url}x`),
    await call(`${url}${'x'.repeat(200)}`),
    await call(`${app.url}/gatekeepers/${gatekeeper.id}`),
    await look(url),
    await look(`${url}/calls/nothing`),
    await look(`${await issueUrl(owner, other)}/calls/${id}`),
  ];
  const newUrl = await issueUrl(owner, gatekeeper);
  answers.push(await call(url), await look(statusUrl));
  expect((await look(`${newUrl}/calls/${id}`)).status).toBe(200);
  await mutate(owner, `deleteGatekeeper(id: "${gatekeeper.id}")`);
  answers.push(await call(newUrl));
  expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 404));
  expect(await runsOf(owner)).toHaveLength(1);
});

test.each([
  [/no pipelines/, () => edit({ pipelineIds: [] })],
  [/no cases/, async () => update(world.owner, 'Pipeline', await addPipeline(), { caseIds: [] })],
  [/owner is not active/, () => suspend(world.admin, world.owner)],
])(
  'a gatekeeper that cannot fire answers 409, and shows the same reason: %s',
  async (reason, block) => {
    const { lead, gatekeeper } = world;
    const ofLead = await issueUrl(lead, gatekeeper);
    await block();
    const { status, body } = await call(ofLead);
    const { blockedReason } = await read(lead, 'gatekeeper', gatekeeper, 'blockedReason');
    expect([status, body.errors[0].message]).toEqual([409, blockedReason]);
    expect(blockedReason).toMatch(reason);
    expect(await runsOf(lead)).toEqual([]);
  },
);

test('a gatekeeper whose owner the matrix does not let trigger answers 409', async () => {
  const matrix = withCells(app, 'Pipeline,manual_trigger_execution', 'deny,deny,allow,deny,deny');
  await using(startTwin(app, matrix), async (strict) => {
    const { status, body } = await call(url.replace(app.url, strict.url));
    expect([status, body.errors[0].message]).toEqual([
      409,
      expect.stringMatching(/may not trigger/),
    ]);
  });
});

test.each([
  ['has handed it on', 409, () => edit({ ownerId: world.member.id })],
  ['was removed from the workspace', 409, () => revoke(world, world.owner)],
  ['is suspended', 409, () => suspend(world.admin, world.owner)],
  ['is disabled', 404, () => disable(world.admin, world.owner)],
])('when its issuer %s, the URL answers %i to all', async (_what, status, loseRight) => {
  const { statusUrl } = (await call(url, keyed('earlier'))).body;
  await loseRight();
  const answers = [await call(url), await call(url, keyed('earlier')), await look(statusUrl)];
  expect(answers.map((answer) => answer.status)).toEqual([status, status, status]);
  expect(await runsOf(world.lead)).toHaveLength(1);
});

test('the URL of a suspended admin says why it rests, and works when they are resumed', async () => {
  const { admin, lead, owner, gatekeeper } = world;
  const ofLead = await issueUrl(lead, gatekeeper);
  await suspend(admin, lead);
  expect((await call(ofLead)).status).toBe(409);
  expect((await read(owner, 'gatekeeper', gatekeeper, 'blockedReason')).blockedReason).toMatch(
    /issued/,
  );
  await resume(admin, lead);
  expect((await call(ofLead)).status).toBe(202);
});

test('only someone who may edit the gatekeeper gets a URL', async () => {
  for (const person of [world.member, world.admin, world.outsider]) {
    expect(await refusal(person, `issueGatekeeperUrl(id: "${world.gatekeeper.id}")`)).toMatchObject(
      {
        permission: 'GATEKEEPER_EDIT',
      },
    );
  }
  expect((await call(url)).status).toBe(202);
});

test('the secret is in no log and no table, the audit log included, but its hash is stored', async () => {
  const secret = url.split('/').at(-1);
  await look((await call(url)).body.statusUrl);
  for (const wrong of [`${url}/nothing`, `${url}%zz`, `${url}${'x'.repeat(200)}`])
    await call(wrong);
  await call(url, { method: 'PUT' });
  await edit({ pipelineIds: [] });
  await call(url);

  const tables = await app.dump();
  const actions = tables.audit_events
    .filter(({ targetId }) => targetId === world.gatekeeper.id)
    .map(({ action }) => action);
  expect(actions).toEqual(expect.arrayContaining(['issueGatekeeperUrl', 'callGatekeeper']));
  expect(JSON.stringify(tables)).toContain(createHash('sha256').update(secret).digest('hex'));
  expect(JSON.stringify(tables)).not.toContain(secret);
  expect(app.logs.join('')).toContain('/gatekeepers/:secret');
  expect(app.logs.join('')).not.toContain(secret);
});
