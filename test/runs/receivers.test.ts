import { buildWorld, createReceiver } from '../support/world';
import { activate, disable, mutate, read, refusal, startServer, update } from './support';

let app, world;
beforeAll(async () => (app = await startServer()));
afterAll(() => app.close());
beforeEach(async () => {
  world = await buildWorld(app);
  await activate(world.admin, world.receiver);
});

const edit = (person, input) => update(person, 'NotificationReceiver', world.receiver, input);
const statusOf = async (receiver) =>
  (await read(world.admin, 'notificationReceiver', receiver, 'status')).status;
const starters = (fields) =>
  Promise.all(['plan', 'gatekeeper'].map((kind) => read(world.lead, kind, world[kind], fields)));
const linkCounts = async () =>
  (await starters('receivers { id }')).map(({ receivers }) => receivers.length);

test('a receiver is inactive until someone other than its mere owner activates it', async () => {
  const { admin, owner } = world;
  const receiver = await createReceiver(owner, { kind: 'EMAIL', address: 'new@example.com' });
  expect(
    await refusal(owner, `activateNotificationReceiver(id: "${receiver.id}") { id }`),
  ).toMatchObject({
    permission: 'NOTIFICATION_RECEIVER_ACTIVATE',
  });
  expect(await statusOf(receiver)).toBe('INACTIVE');
  expect(await activate(admin, receiver)).toEqual({ status: 'ACTIVE' });
});

test.each([
  ['owner', 'name', () => ({ name: 'Renamed' }), 'ACTIVE', 1],
  ['admin', 'address to the same', () => ({ address: ' Results@Example.com' }), 'ACTIVE', 1],
  ['owner', 'address', () => ({ address: 'other@example.com' }), 'INACTIVE', 1],
  ['owner', 'owner', () => ({ ownerId: world.member.id }), 'INACTIVE', 1],
  ['admin', 'owner', () => ({ ownerId: world.member.id }), 'INACTIVE', 1],
  ['admin', 'address', () => ({ address: 'other@example.com' }), 'INACTIVE', 0],
  ['admin', 'owner to themself', () => ({ ownerId: world.admin.id }), 'INACTIVE', 0],
])('when the %s changes its %s', async (who, _what, input, status, links) => {
  await edit(world[who], input());
  expect([await statusOf(world.receiver), await linkCounts()]).toEqual([status, [links, links]]);
});

test('an owner who may not read the pipelines cannot borrow the right by handing the receiver on', async () => {
  const { admin, lead, member } = world;
  const receiver = await createReceiver(admin, { kind: 'EMAIL', address: 'mine@example.com' });
  await update(lead, 'Plan', world.plan, { receiverIds: [receiver.id] });
  await update(lead, 'Gatekeeper', world.gatekeeper, { receiverIds: [receiver.id] });
  expect(await linkCounts()).toEqual([1, 1]);
  await update(admin, 'NotificationReceiver', receiver, { ownerId: member.id });
  expect(await linkCounts()).toEqual([0, 0]);
});

test('a deleted receiver leaves every plan and gatekeeper', async () => {
  await mutate(world.owner, `deleteNotificationReceiver(id: "${world.receiver.id}")`);
  expect(await linkCounts()).toEqual([0, 0]);
});

test('a client that read a plan or gatekeeper before a receiver left it cannot put it back unawares', async () => {
  const [plan, gatekeeper] = await starters('id version');
  await edit(world.admin, { address: 'other@example.com' });
  for (const [type, seen] of Object.entries({ Plan: plan, Gatekeeper: gatekeeper })) {
    const input = { receiverIds: [world.receiver.id], expectedVersion: seen.version };
    await expect(update(world.owner, type, seen, input)).rejects.toThrow('CONFLICT');
  }
});

test('a refused change leaves the receiver active and in its places', async () => {
  await expect(edit(world.admin, { address: 'other@example.com', name: '' })).rejects.toThrow(
    'BAD_USER_INPUT',
  );
  expect([await statusOf(world.receiver), await linkCounts()]).toEqual(['ACTIVE', [1, 1]]);
});

test('an activation can be tied to the address that was approved', async () => {
  const { admin, owner, receiver } = world;
  const { version } = await read(admin, 'notificationReceiver', receiver, 'version');
  await edit(owner, { address: 'other@example.com' });
  const late = `activateNotificationReceiver(id: "${receiver.id}", expectedVersion: ${version}) { id }`;
  expect(await refusal(admin, late)).toMatchObject({ code: 'CONFLICT' });
});

test("a disabled user's receiver is inactive and ownerless, and needs an owner to be activated", async () => {
  const { admin, owner, receiver } = world;
  await disable(admin, owner);
  expect(await read(admin, 'notificationReceiver', receiver, 'status owner { id }')).toEqual({
    status: 'INACTIVE',
    owner: null,
  });
  await expect(activate(admin, receiver)).rejects.toThrow('CONFLICT');
});

test('whoever may only list a receiver sees no address, secret or delivery', async () => {
  const { data, errors } = await world.lead.send(
    '{ notificationReceivers { nodes { status address signingSecret deliveries { totalCount } } } }',
  );
  expect(data.notificationReceivers.nodes).toEqual([
    { status: 'ACTIVE', address: null, signingSecret: null, deliveries: null },
  ]);
  expect(errors.map(({ extensions }) => extensions.code)).toEqual(Array(3).fill('FORBIDDEN'));
});

test('an address must be one of its kind', async () => {
  for (const [kind, address] of [
    ['EMAIL', 'one@example.com, two@example.com'],
    ['EMAIL', 'one@example.com\r\nBcc: two@example.com'],
    ['EMAIL', 'https://example.com/hook'],
    ['WEBHOOK', 'one@example.com'],
    ['WEBHOOK', 'ftp://example.com/hook'],
    ['WEBHOOK', 'https://'],
    ['WEBHOOK', `https://example.com/${'x'.repeat(2000)}`],
  ]) {
    await expect(createReceiver(world.owner, { kind, address })).rejects.toThrow(
      '"field":"address"',
    );
  }
});
