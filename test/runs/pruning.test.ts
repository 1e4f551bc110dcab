import { executions } from '../../src/features/executions/table';
import { newId } from '../../src/platform/db';
import { prune } from '../../src/resources';
import {
  buildNotifyingWorld,
  call,
  DAY,
  deliveriesOf,
  mutate,
  runsOf,
  startServer,
  trigger,
} from './support';

let app, world;
beforeEach(async () => {
  app = await startServer({ env: { RETENTION_DAYS: '10' } });
  world = await buildNotifyingWorld(app, 'results@example.com');
});
afterEach(() => app.close());

const countsOf = async (...names) => {
  const tables = await app.dump();
  return names.map((name) => tables[name].length);
};

test('what has ended goes after RETENTION_DAYS, and the audit log stays', async () => {
  const kept = ['executions', 'execution_cases', 'case_versions', 'gatekeeper_calls', 'deliveries'];
  await world.endRun();
  await app.runJobs();
  const events = await countsOf('audit_events');
  app.advance(10 * DAY);
  await app.runJobs();
  expect(await countsOf(...kept)).toEqual([1, 1, 1, 1, 1]);
  app.advance(1);
  await app.runJobs();
  expect(await countsOf(...kept, 'rate_limits')).toEqual([0, 0, 0, 0, 0, 0]);
  expect(await countsOf('audit_events')).toEqual(events);
  expect((await call(world.url)).status).toBe(202);
});

test('a run or delivery that has not ended stays, however old', async () => {
  await world.endRun();
  const queued = await trigger(world.owner, world.pipeline);
  app.advance(11 * DAY);
  await prune(app.services);
  expect(await runsOf(world.owner, 'id')).toEqual([queued]);
  expect(await deliveriesOf(world.owner, world.receiver, 'status')).toEqual([
    { status: 'PENDING' },
  ]);
});

test('expired and revoked tokens go, and working ones stay', async () => {
  const { owner } = world;
  const create = (args) => mutate(owner, `createApiToken(${args}) { token apiToken { id } }`);
  const inDays = (days) => new Date(app.clock.now + days * DAY).toISOString();
  const working = [
    await create('name: "a"'),
    await create(`name: "b", expiresAt: "${inDays(30)}"`),
  ];
  await create(`name: "expired", expiresAt: "${inDays(1)}"`);
  const revoked = await create('name: "revoked"');
  await mutate(owner, `revokeApiToken(id: "${revoked.apiToken.id}") { __typename }`);
  app.advance(12 * DAY);
  await app.runJobs();

  const left = await app.query("SELECT id FROM credentials WHERE kind = 'API_TOKEN' ORDER BY seq");
  expect(left.map(({ id }) => id)).toEqual(working.map(({ apiToken }) => apiToken.id));
  expect(await app.as(working[0].token).get('{ me { id } }')).toEqual({ id: owner.id });
});

test('one pass prunes more than one batch', async () => {
  const { id } = await world.endRun();
  await app.transact(world.tenant.id, async (tx) => {
    const run = await tx.get(executions, id);
    const copies = Array.from({ length: 450 }, () => ({ ...run, id: newId(executions) }));
    await tx.store.insertAll(executions, copies);
  });
  app.advance(11 * DAY);
  await prune(app.services);
  expect(await countsOf('executions')).toEqual([0]);
});
