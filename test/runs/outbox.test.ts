import { startWebhookServer } from './listeners';
import {
  buildNotifyingWorld,
  DAY,
  deliveriesOf,
  HOUR,
  resume,
  SECOND,
  startServer,
  startTwin,
  suspend,
  until,
  using,
} from './support';

const env = {
  WEBHOOK_ALLOW_PRIVATE: 'true',
  DELIVERY_ATTEMPTS: '4',
  DELIVERY_TIMEOUT_MS: '600000',
};
let app, twin, hook, world, answer;
beforeAll(async () => {
  app = await startServer({ env });
  twin = await startTwin(app, { env });
});
beforeEach(async () => {
  hook = await startWebhookServer((response) => answer(response));
  world = await buildNotifyingWorld(app, hook.url);
  await world.endRun();
});
afterEach(() => hook.close());
afterAll(async () => {
  await twin.close();
  await app.close();
});

const withStatus = (status) => (response) => response.writeHead(status).end();
const never = () => undefined;
const idsSent = () => hook.requests.map(({ headers }) => headers['webhook-id']);
const delivery = async () =>
  (await deliveriesOf(world.admin, world.receiver, 'id status attempts reason nextAttemptAt'))[0];

test('a failing delivery waits ever longer, keeps its id, and has a last attempt', async () => {
  answer = withStatus(503);
  await app.runJobs();
  for (const [index, longest] of [10 * SECOND, 40 * SECOND, 160 * SECOND].entries()) {
    const { nextAttemptAt, ...state } = await delivery();
    const wait = Date.parse(nextAttemptAt) - app.clock.now;
    expect(state).toMatchObject({ status: 'PENDING', attempts: index + 1 });
    expect(wait).toBeGreaterThanOrEqual(0.75 * longest);
    expect(wait).toBeLessThanOrEqual(longest);
    app.advance(wait - 1);
    await app.runJobs();
    expect(hook.requests).toHaveLength(index + 1);
    app.advance(1);
    await app.runJobs();
  }
  app.advance(DAY);
  await app.runJobs();
  const { id, ...last } = await delivery();
  expect(last).toEqual({
    status: 'FAILED',
    attempts: 4,
    reason: expect.stringContaining('503'),
    nextAttemptAt: null,
  });
  expect(idsSent()).toEqual([id, id, id, id]);
});

test('a delivery outlives the server that first tried it', async () => {
  answer = withStatus(500);
  await using(startTwin(app, { env }), (first) => first.runJobs());
  answer = withStatus(204);
  app.advance(HOUR);
  await using(startTwin(app, { env }), (second) => second.runJobs());
  expect(await delivery()).toMatchObject({ status: 'SENT', attempts: 2, reason: null });
  expect(hook.requests[1].body).toBe(hook.requests[0].body);
});

test('each retry is decided anew', async () => {
  answer = withStatus(500);
  await app.runJobs();
  await suspend(world.admin, world.owner);
  app.advance(HOUR);
  await app.runJobs();
  expect([(await delivery()).status, hook.requests.length]).toEqual(['WITHHELD', 1]);
});

test('two servers send each delivery once', async () => {
  answer = withStatus(200);
  for (let more = 0; more < 5; more++) await world.endRun();
  await Promise.all([app.runJobs(), twin.runJobs()]);
  await app.runJobs();
  const deliveries = await deliveriesOf(world.admin, world.receiver);
  expect(deliveries).toHaveLength(6);
  expect(idsSent().sort()).toEqual(deliveries.map(({ id }) => id).sort());
});

test('a receiver that never answers holds up no other', () =>
  using(startWebhookServer(), async (live) => {
    answer = never;
    const both = await buildNotifyingWorld(app, hook.url, live.url);
    await both.endRun();
    await both.endRun();
    const sending = app.runJobs();
    await until(() => live.requests.length === 2 && hook.requests.length === 2);
    expect(await deliveriesOf(both.admin, both.receiver, 'status')).toEqual([
      { status: 'PENDING' },
      { status: 'PENDING' },
    ]);

    answer = withStatus(200);
    for (const { response } of hook.requests) response.end();
    await sending;
  }));

describe('when a server stalls in the middle of an attempt', () => {
  let stalled;
  beforeEach(async () => {
    answer = never;
    stalled = app.runJobs();
    await until(() => hook.requests.length === 1);
    answer = withStatus(200);
  });

  async function failStalledAttempt() {
    withStatus(500)(hook.requests[0].response);
    await stalled;
  }

  test('another sends it in time, and the late failure changes nothing', async () => {
    await twin.runJobs();
    expect(hook.requests).toHaveLength(1);
    app.advance(HOUR);
    await twin.runJobs();
    await failStalledAttempt();
    const { id, status } = await delivery();
    expect([status, idsSent()]).toEqual(['SENT', [id, id]]);
  });

  test('what another has withheld is not revived by the late failure', async () => {
    await suspend(world.admin, world.owner);
    app.advance(HOUR);
    await twin.runJobs();
    await resume(world.admin, world.owner);
    await failStalledAttempt();
    app.advance(DAY);
    await app.runJobs();
    expect([(await delivery()).status, hook.requests.length]).toEqual(['WITHHELD', 1]);
  });
});

test('a delivery shows to those who may read its receiver, and to nobody else', async () => {
  answer = withStatus(200);
  await app.runJobs();
  const query = `{ node(id: "${(await delivery()).id}") { ... on Delivery { status } } }`;
  for (const reader of [world.owner, world.admin])
    expect(await reader.get(query)).toEqual({ status: 'SENT' });
  expect(await world.lead.error(query)).toMatchObject({ permission: 'NOTIFICATION_RECEIVER_READ' });
});
