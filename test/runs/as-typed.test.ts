import { backDoor } from '../support/app';
import { plans } from '../../src/features/plans/table';
import { buildWorld } from '../support/world';
import { claim, DAY, finish, HOUR, read, runsOf, startServer, trigger, update } from './support';

let app, world;
beforeAll(async () => (app = await startServer()));
beforeEach(async () => (world = await buildWorld(app)));
afterAll(() => app.close());

test.each([
  ['a hidden cursor', '\x1b[?25lDone\x1b[?25h', 'Done'],
  [
    'a link and a title',
    '\x1b]0;Title\x07\x1b]8;;https://example.com\x1b\\Log\x1b]8;;\x1b\\',
    'Log',
  ],
  ['a code that is cut off', 'Done\x1b(B\x00\x1b[3', 'Done'],
  ['half a character', 'Done \ud83d', 'Done '],
  ['too much', '😀'.repeat(20_000), `${'😀'.repeat(5000)}…${'😀'.repeat(4999)}`],
])('a result whose summary has %s is stored clean', async (_what, printed, summary) => {
  const { owner, pipeline, workspace } = world;
  await trigger(owner, pipeline);
  const run = await claim(owner, workspace);
  expect(await finish(owner, run, 'FAILURE', printed)).toEqual({ status: 'FAILURE', summary });
  expect(await read(owner, 'execution', run, 'summary')).toEqual({ summary });
});

const storePlan = (changes) =>
  app.transact(world.tenant.id, (tx) => backDoor(tx).update(plans, { id: world.plan.id }, changes));

test('a stored schedule that would now be refused goes on, and may be sent back unchanged', async () => {
  const schedule = '*/90 * * * *';
  await storePlan({ schedule, nextRunAt: app.clock.now });
  await update(world.owner, 'Plan', world.plan, { name: 'Renamed', schedule });
  await app.runJobs();
  app.advance(HOUR);
  await app.runJobs();
  expect(await runsOf(world.owner)).toHaveLength(2);
});

test('a next time that an earlier release worked out wrongly is corrected before it comes', async () => {
  await storePlan({ schedule: '0 0 1 * */1', nextRunAt: app.clock.now + DAY });
  await app.runJobs();
  expect(await read(world.owner, 'plan', world.plan, 'nextRunAt')).toEqual({
    nextRunAt: '2026-07-01T00:00:00.000Z',
  });
});
