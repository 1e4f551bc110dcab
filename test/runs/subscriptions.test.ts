import { once } from 'node:events';
import { connect } from 'node:net';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { changes, deleteTenant } from '../../src/access';
import { apiTokenOf } from '../credentials/support';
import { eventsOf, follow } from '../support/streams';
import { buildWorld, createCase, createPipeline, createWorkspace, grant } from '../support/world';
import {
  cancel,
  claim,
  finish,
  HOUR,
  mutate,
  revoke,
  startServer,
  startTwin,
  suspend,
  trigger,
  until,
  update,
  using,
} from './support';

const RUNS = 'subscription { executionChanged { id status } }';
const ACCESS = 'subscription { accessChanged { memberships { totalCount } } }';

// Changes are made on `app`, and heard on `twin`.
let app, twin, world;
beforeEach(async () => {
  app = await startServer();
  twin = await startTwin(app, { env: { MAX_STREAMS: '3' } });
  world = await buildWorld(app);
});
afterEach(async () => {
  jest.restoreAllMocks();
  await twin.close();
  await app.close();
});

const listen = ({ token }, query = RUNS) => follow(twin.url, token, query);
const untilHeard = (stream, count) => until(() => stream.results.length >= count);
const codesOf = ({ results }) =>
  results.flatMap(({ errors = [] }) =>
    errors.map(({ extensions }) => extensions.limit ?? extensions.code),
  );

test('a run is heard on another server as it was at each step, however quickly they follow', async () => {
  const { owner, member, pipeline, workspace } = world;
  const stream = await listen(
    member,
    'subscription { executionChanged { status summary claimedBy { id } } }',
  );
  await trigger(owner, pipeline);
  await finish(owner, await claim(owner, workspace), 'FAILURE', 'Sample');
  await untilHeard(stream, 3);
  expect(eventsOf(stream)).toEqual([
    { status: 'QUEUED', summary: null, claimedBy: null },
    { status: 'RUNNING', summary: null, claimedBy: { id: owner.id } },
    { status: 'FAILURE', summary: 'Sample', claimedBy: { id: owner.id } },
  ]);
});

test("Apollo Client's HttpLink gets the same events, and the reason for the end", async () => {
  const link = new HttpLink({
    uri: `${twin.url}/graphql`,
    headers: { authorization: `Bearer ${world.member.token}` },
  });
  const results = [];
  const opened = jest.spyOn(twin.services.database.reader, 'execute');
  new ApolloClient({ link, cache: new InMemoryCache() })
    .subscribe({ query: gql(RUNS) })
    .subscribe((result) => results.push(result));
  await until(() => opened.mock.calls.some(([{ text }]) => text.includes('COUNT(*)')));
  const { id } = await trigger(world.owner, world.pipeline);
  await until(() => results.length === 1);
  expect(results[0].data.executionChanged).toMatchObject({ id, status: 'QUEUED' });
  await suspend(world.admin, world.member);
  await until(() => results.length === 2);
  expect(results[1].error.errors[0].extensions.code).toBe('UNAUTHENTICATED');
});

test('each event is decided afresh, and one that may not be seen is not sent at all', async () => {
  const { admin, lead, owner, member, outsider, pipeline, workspace, testCase } = world;
  const abroad = await buildWorld(app);
  const own = await createWorkspace(admin, { key: 'OWN', ownerId: member.id });
  const marker = await createPipeline(member, { workspaceId: own.id, caseIds: [testCase.id] });
  await grant(member, own, outsider);
  const narrowed = [`pipelineId: "${marker.id}"`, `workspaceId: "${own.id}"`].map((args) =>
    listen(member, `subscription { executionChanged(${args}) { id } }`),
  );
  const [ofMember, ofOutsider, ...ofMarker] = await Promise.all([
    listen(member),
    listen(outsider),
    ...narrowed,
  ]);

  const first = await trigger(owner, pipeline);
  await trigger(abroad.owner, abroad.pipeline);
  const marks = [await trigger(member, marker)];
  await Promise.all([untilHeard(ofMember, 2), untilHeard(ofOutsider, 1)]);
  await revoke(world, member);
  await grant(lead, workspace, outsider);
  const second = await trigger(owner, pipeline);
  marks.push(await trigger(member, marker));
  await Promise.all([
    untilHeard(ofMember, 3),
    untilHeard(ofOutsider, 3),
    ...ofMarker.map((each) => untilHeard(each, 2)),
  ]);

  const idsOf = (stream) => eventsOf(stream).map(({ id }) => ({ id }));
  expect(idsOf(ofMember)).toEqual([first, ...marks]);
  expect(idsOf(ofOutsider)).toEqual([marks[0], second, marks[1]]);
  expect(ofMarker.map(idsOf)).toEqual([marks, marks]);
});

test('a limited token hears only of its workspaces', async () => {
  const { admin, owner, pipeline, testCase, workspace } = world;
  const far = await createWorkspace(admin, { key: 'FAR', ownerId: owner.id });
  const hidden = await createPipeline(owner, { workspaceId: far.id, caseIds: [testCase.id] });
  const limits = `workspaceIds: ["${workspace.id}"]`;
  const stream = await listen(
    await mutate(owner, `createApiToken(name: "A", ${limits}) { token }`),
  );
  await trigger(owner, hidden);
  const { id } = await trigger(owner, pipeline);
  await untilHeard(stream, 1);
  expect(eventsOf(stream)).toEqual([{ id, status: 'QUEUED' }]);
});

test('the holder of a role hears that it has ended', async () => {
  const { lead, outsider, workspace } = world;
  const end = `expiresAt: "${new Date(app.clock.now + HOUR).toISOString()}"`;
  const seat = `workspaceId: "${workspace.id}", userId: "${outsider.id}"`;
  await mutate(lead, `grantWorkspaceAccess(${seat}, ${end}) { role }`);
  const stream = await listen(outsider, ACCESS);
  app.advance(HOUR);
  await app.runJobs();
  await untilHeard(stream, 1);
  expect(eventsOf(stream)).toEqual([{ memberships: { totalCount: 0 } }]);
});

test('a subscription meets the usual checks and limits when it starts', async () => {
  const { outsider, member, workspace, pipeline } = world;
  const refusalOf = async (person, query) => {
    const stream = await listen(person, query);
    await until(() => stream.ended);
    return codesOf(stream).join();
  };
  expect(await refusalOf({}, RUNS)).toBe('UNAUTHENTICATED');
  expect(
    await refusalOf(
      outsider,
      `subscription { executionChanged(workspaceId: "${workspace.id}") { id } }`,
    ),
  ).toBe('FORBIDDEN');
  expect(
    await refusalOf(
      outsider,
      `subscription { executionChanged(pipelineId: "${pipeline.id}") { id } }`,
    ),
  ).toBe('FORBIDDEN');
  expect(await refusalOf(member, 'subscription { executionChanged { nothing } }')).toBe(
    'GRAPHQL_VALIDATION_FAILED',
  );
  expect(
    await refusalOf(
      member,
      'subscription { accessChanged { ownedCases(first: 101) { totalCount } } }',
    ),
  ).toBe('BAD_USER_INPUT');
  expect((await member.error(RUNS)).message).toContain('text/event-stream');

  const open = [await listen(member), await listen(member), await listen(member)];
  expect(await refusalOf(member, RUNS)).toBe('MAX_STREAMS');
  open[0].close();
  await until(async () => {
    const stream = await listen(member);
    await world.owner.get('{ me { id } }');
    return !stream.ended;
  });
});

test("a directive on a subscription's root works if it is constant and leaves a field, and else is refused", async () => {
  const root = (directive) => `executionChanged ${directive} { id }`;
  for (const query of [
    `subscription { ${root('@skip(if: true)')} }`,
    `subscription { ... @include(if: false) { ${root('')} } }`,
    `subscription { ${root('@skip')} }`,
    `subscription ($on: Boolean = true) { ${root('@include(if: $on)')} }`,
    `subscription ($on: Boolean = false) { ...F } fragment F on Subscription { ${root('@skip(if: $on)')} }`,
  ]) {
    const refused = await listen(world.member, query);
    await untilHeard(refused, 1);
    expect([query, codesOf(refused)]).toEqual([query, ['GRAPHQL_VALIDATION_FAILED']]);
  }
  const stream = await listen(world.member, `subscription { ${root('@include(if: true)')} }`);
  const { id } = await trigger(world.owner, world.pipeline);
  await untilHeard(stream, 1);
  expect(eventsOf(stream)).toEqual([{ id }]);
});

test('a query over the same protocol gives one result', async () => {
  const stream = await listen(world.member, '{ me { id } }');
  await until(() => stream.ended);
  expect([eventsOf(stream), stream.ended]).toEqual([[{ id: world.member.id }], 'complete']);
});

test("accessChanged tells a user of their own roles and of what is handed to them, and of nobody else's", async () => {
  const { admin, lead, owner, member, outsider, workspace, testCase } = world;
  const stream = await listen(outsider, ACCESS);
  const steps = [
    () => grant(lead, workspace, outsider),
    () => mutate(admin, `assignGlobalAdmin(userId: "${outsider.id}") { id }`),
    () => update(owner, 'Case', testCase, { ownerId: outsider.id }),
    () => revoke(world, outsider),
  ];
  for (const [index, step] of steps.entries()) {
    await Promise.all([
      createCase(outsider, {}),
      index % 2 ? grant(lead, workspace, member) : revoke(world, member),
    ]);
    await step();
    await untilHeard(stream, index + 1);
  }
  expect(eventsOf(stream).map(({ memberships }) => memberships.totalCount)).toEqual([1, 1, 1, 0]);
});

test.each([
  ['a suspension', ({ admin, member }) => suspend(admin, member)],
  ['a revocation', ({ member }, { id }) => mutate(member, `revokeApiToken(id: "${id}") { id }`)],
  ['its expiry', () => app.advance(HOUR)],
  [
    'the deletion of the tenant',
    ({ tenant }) => app.transact(tenant.id, (tx) => deleteTenant(tx, tenant)),
  ],
])('a quiet stream ends after %s', async (_cause, cause) => {
  const token = await apiTokenOf(app, world.member, {
    expiresAt: new Date(app.clock.now + HOUR).toISOString(),
  });
  const [stream, other] = [await listen(token), await listen((await app.addTenant()).admin)];
  await cause(world, token);
  await until(() => stream.ended);
  expect([codesOf(stream), other.ended]).toEqual([['UNAUTHENTICATED'], undefined]);
});

test('a change that commits after one with a higher number is heard, and each is heard once', async () => {
  const { owner, member, pipeline, tenant } = world;
  const late = await trigger(owner, pipeline);
  const [row] = await app.query('SELECT * FROM changes WHERE subjectId = ?', late.id);
  await app.transact(tenant.id, (tx) => tx.store.delete(changes, { seq: row.seq }));
  const stream = await listen(member);
  const early = await trigger(owner, pipeline);
  await untilHeard(stream, 1);
  await app.transact(tenant.id, async (tx) => {
    const { seq } = await tx.store.insert(changes, row);
    await tx.store.update(changes, { seq }, { seq: row.seq });
  });
  await untilHeard(stream, 2);
  await cancel(owner, early);
  await untilHeard(stream, 3);
  expect(eventsOf(stream).map(({ id }) => id)).toEqual([early.id, late.id, early.id]);
});

test('nothing is heard of a change that is rolled back', async () => {
  const { owner, member, pipeline } = world;
  const stream = await listen(member);
  const { database } = app.services;
  const transaction = database.transaction.bind(database);
  jest
    .spyOn(database, 'transaction')
    .mockImplementationOnce((work) =>
      transaction((executor) => work(executor).then(() => Promise.reject(new Error('Lost')))),
    );
  await expect(trigger(owner, pipeline)).rejects.toThrow('INTERNAL_SERVER_ERROR');
  const stored = await trigger(owner, pipeline);
  await untilHeard(stream, 1);
  expect(eventsOf(stream)).toEqual([{ ...stored, status: 'QUEUED' }]);
});

test('streams end when the database is away, and when the server stops', async () => {
  const stream = await listen(world.member);
  jest.spyOn(twin.services.database.reader, 'execute').mockRejectedValueOnce(new Error('Away'));
  await until(() => stream.ended);
  const stopped = await using(startTwin(app), ({ url }) => follow(url, world.member.token, RUNS));
  await until(() => stopped.ended);
  // Without `complete`, so that a client which retries connects again.
  expect([stream.ended, stopped.ended]).toEqual([expect.any(Error), expect.any(Error)]);
});

test('a stream has heartbeats, and a reader that falls behind is dropped', async () => {
  const { owner, member, workspace } = world;
  const caseIds = [];
  while (caseIds.length < 30)
    caseIds.push((await createCase(owner, { description: '说'.repeat(10_000) })).id);
  const pipeline = await createPipeline(owner, { workspaceId: workspace.id, caseIds });
  const body = JSON.stringify({
    query: 'subscription { executionChanged { cases { description } } }',
  });
  const socket = connect(new URL(twin.url).port, '127.0.0.1').on('error', () => undefined);
  const headers = `host: a\r\naccept: text/event-stream\r\ncontent-type: application/json\r\nauthorization: Bearer ${member.token}`;
  socket.write(
    `POST /graphql HTTP/1.1\r\n${headers}\r\ncontent-length: ${body.length}\r\n\r\n${body}`,
  );
  await once(socket, 'data');
  expect(String(await once(socket, 'data'))).toMatch(/^3\r\n:\n\n/);

  socket.pause();
  const { timeout } = AbortSignal;
  jest.spyOn(AbortSignal, 'timeout').mockImplementation((ms) => timeout(ms / 20));
  const execute = jest.spyOn(twin.services.database.reader, 'execute');
  for (let count = 0; count < 30; count++) await trigger(owner, pipeline);
  // The feed is read only while a stream is open.
  await until(async () => {
    execute.mockClear();
    await new Promise((resolve) => setTimeout(resolve, 1000));
    return execute.mock.calls.length === 0;
  });
  let bytes = 0;
  await once(socket.on('data', ({ length }) => (bytes += length)).resume(), 'close').catch(
    () => undefined,
  );
  expect(bytes).toBeLessThan(30 * 900_000);
});
