import { startWebhookServer } from './listeners';
import { grant } from '../support/world';
import {
  activate,
  buildNotifyingWorld,
  call,
  cancel,
  DAY,
  deliveriesOf,
  disable,
  mutate,
  resume,
  revoke,
  startServer,
  startTwin,
  suspend,
  trigger,
  update,
  using,
  withCells,
} from './support';

let app, hook, world;
beforeAll(async () => (app = await startServer({ env: { WEBHOOK_ALLOW_PRIVATE: 'true' } })));
afterAll(() => app.close());
beforeEach(async () => {
  hook = await startWebhookServer();
  world = await buildNotifyingWorld(app, 'Outsider@Example.com', hook.url);
});
afterEach(() => hook.close());

const eachReceiver = (act) => Promise.all(world.receivers.map(act));
const outcomes = async () =>
  (await eachReceiver((receiver) => deliveriesOf(world.admin, receiver, 'status reason'))).flat();
const withheld = (reason) => ({ status: 'WITHHELD', reason: expect.stringMatching(reason) });
const SENT = { status: 'SENT', reason: null };
const link = (receivers) =>
  update(world.lead, 'Gatekeeper', world.gatekeeper, {
    receiverIds: receivers.map(({ id }) => id),
  });
const isResult = ({ subject }) => !subject.includes('stopped working');
const sentCounts = async () => [(await app.mail()).filter(isResult).length, hook.requests.length];

test.each([
  ['SUCCESS', () => world.endRun('SUCCESS')],
  ['FAILURE', () => world.endRun('FAILURE')],
  ['CANCELLED', async () => cancel(world.member, (await call(world.url)).body.executions[0])],
  ['ERROR', () => call(world.url).then(() => app.advance(DAY))],
])('every receiver is told once of a run that ends as %s', async (status, endRun) => {
  await endRun();
  expect(await app.mail()).toMatchObject([{ subject: expect.stringContaining(status) }]);
  expect(await sentCounts()).toEqual([0, 1]);
  expect(await outcomes()).toEqual([SENT, SENT]);
});

test("nobody is told of a person's run", async () => {
  await cancel(world.owner, await trigger(world.owner, world.pipeline));
  expect(await sentCounts()).toEqual([0, 0]);
  expect(await outcomes()).toEqual([]);
});

test.each([
  {
    what: 'the receiver is deactivated',
    reason: /receiver is not active/,
    cause: () =>
      eachReceiver(({ id }) =>
        mutate(world.admin, `deactivateNotificationReceiver(id: "${id}") { id }`),
      ),
    mend: () => eachReceiver((receiver) => activate(world.admin, receiver)),
  },
  {
    what: 'its owner is suspended',
    reason: /owner is not active/,
    cause: () => suspend(world.admin, world.owner),
    mend: () => resume(world.admin, world.owner),
  },
  {
    what: 'its owner is removed from the workspace',
    reason: /may not read the pipeline/,
    cause: () => revoke(world, world.owner),
    mend: () => grant(world.lead, world.workspace, world.owner),
  },
  {
    what: 'it is taken out of the gatekeeper',
    reason: /has left/,
    cause: () => link([]),
    mend: () => link(world.receivers),
  },
])(
  'when $what after the run has ended, word of that run is never sent',
  async ({ reason, cause, mend }) => {
    await world.endRun();
    await cause();
    expect(await sentCounts()).toEqual([0, 0]);
    await mend();
    app.advance(DAY);
    expect(await sentCounts()).toEqual([0, 0]);
    expect(await outcomes()).toEqual([withheld(reason), withheld(reason)]);

    await world.endRun();
    expect(await sentCounts()).toEqual([1, 1]);
  },
);

test('nothing goes to the receivers of a disabled owner', async () => {
  await world.endRun();
  await disable(world.admin, world.owner);
  expect(await sentCounts()).toEqual([0, 0]);
  expect(await outcomes()).toEqual([withheld(/not active/), withheld(/not active/)]);
});

test.each([
  ['suspended', suspend],
  ['disabled', disable],
])(
  "no mail goes to the address of a %s user, though another's receiver names it",
  async (_state, shutOut) => {
    await world.endRun();
    await shutOut(world.admin, world.outsider);
    expect(await sentCounts()).toEqual([0, 1]);
    expect(await outcomes()).toEqual([withheld(/suspended or disabled/), SENT]);
  },
);

test('a suspension in another tenant withholds nothing', async () => {
  const other = await app.addTenant();
  await suspend(other.admin, await other.addUser('outsider'));
  await world.endRun();
  expect(await sentCounts()).toEqual([1, 1]);
});

test('a global admin who redirects and reactivates a receiver gets nothing that waited', async () => {
  const { admin, receiver } = world;
  await world.endRun();
  await update(admin, 'NotificationReceiver', receiver, { address: admin.email });
  await activate(admin, receiver);
  expect(await app.mail()).toEqual([]);
  expect((await outcomes())[0]).toEqual(withheld(/has left/));
});

test('the matrix decides whether the owner may read the pipeline', async () => {
  await world.endRun();
  const matrix = withCells(app, 'Pipeline,read', 'deny,deny,allow,deny,deny');
  await using(startTwin(app, matrix), (strict) => strict.runJobs());
  expect(await outcomes()).toEqual([withheld(/may not read/), withheld(/may not read/)]);
});

test('word of a run whose pipeline was deleted is withheld', async () => {
  const { lead, plan, gatekeeper, pipeline } = world;
  await world.endRun();
  await update(lead, 'Plan', plan, { pipelineIds: [] });
  await update(lead, 'Gatekeeper', gatekeeper, { pipelineIds: [] });
  await mutate(lead, `deletePipeline(id: "${pipeline.id}")`);
  expect(await sentCounts()).toEqual([0, 0]);
  expect(await outcomes()).toEqual([withheld(/no longer exists/), withheld(/no longer exists/)]);
});
