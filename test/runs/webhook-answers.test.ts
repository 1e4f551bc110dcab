import dns from 'node:dns';
import net from 'node:net';
import { Webhook } from 'standardwebhooks';
import { connectToAny } from '../../src/platform/sending/connect';
import { createAuthority } from '../support/certificates';
import { serve } from '../support/processes';
import { startNameServer, startTcpServer, startWebhookServer } from './listeners';
import {
  buildNotifyingWorld,
  DAY,
  deliveriesOf,
  HOUR,
  mutate,
  read,
  refusal,
  startServer,
  until,
  using,
} from './support';

let app;
beforeEach(
  async () =>
    (app = await startServer({
      env: { WEBHOOK_ALLOW_PRIVATE: 'true', DELIVERY_TIMEOUT_MS: '600000' },
    })),
);
afterEach(async () => {
  jest.restoreAllMocks();
  await app.close();
});

const answering = (status, headers = {}) =>
  startWebhookServer((response) => response.writeHead(status, headers).end());

test('410 fails the delivery and deactivates the receiver, with an audit event', () =>
  using(answering(410), async (hook) => {
    const { admin, receiver, endRun } = await buildNotifyingWorld(app, hook.url);
    await endRun();
    await endRun();
    await app.runJobs();
    expect(await deliveriesOf(admin, receiver, 'status')).toEqual([
      { status: 'WITHHELD' },
      { status: 'FAILED' },
    ]);
    expect(await read(admin, 'notificationReceiver', receiver, 'status')).toEqual({
      status: 'INACTIVE',
    });
    const { nodes } = await admin.get(
      '{ auditEvents(action: "deactivateNotificationReceiver") { nodes { targetId actorId } } }',
    );
    expect(nodes).toEqual([{ targetId: receiver.id, actorId: null }]);
  }));

test.each([
  ['seconds', () => '7200', 2 * HOUR],
  ['a date', (now) => new Date(now + 2 * HOUR).toUTCString(), 2 * HOUR],
  ['more than a day', () => '9'.repeat(30), DAY],
])('Retry-After in %s holds back all that is for the receiver', (_form, headerAt, wait) => {
  app.clock.now -= app.clock.now % 1000;
  return using(answering(429, { 'retry-after': headerAt(app.clock.now) }), async (hook) => {
    const { endRun } = await buildNotifyingWorld(app, hook.url);
    await endRun();
    await app.runJobs();
    await endRun();
    app.advance(wait - 1);
    await app.runJobs();
    expect(hook.requests).toHaveLength(1);
    app.advance(1);
    await app.runJobs();
    expect(hook.requests.length).toBeGreaterThan(1);
  });
});

test('after a rotation both secrets verify, until the overlap ends', () =>
  using(startWebhookServer(), async (hook) => {
    const { owner, member, receiver, endRun } = await buildNotifyingWorld(app, hook.url);
    const rotation = `rotateNotificationReceiverSecret(id: "${receiver.id}", overlapHours: 1) { signingSecret }`;
    const secrets = [
      await read(owner, 'notificationReceiver', receiver, 'signingSecret'),
      await mutate(owner, rotation),
    ];
    async function whichVerify() {
      await endRun();
      await app.runJobs();
      const { headers, body } = hook.requests.at(-1);
      const at = new Date(headers['webhook-timestamp'] * 1000);
      const signatures = headers['webhook-signature'].split(' ');
      return secrets.map(({ signingSecret }) =>
        signatures.includes(new Webhook(signingSecret).sign(headers['webhook-id'], at, body)),
      );
    }
    expect(await whichVerify()).toEqual([true, true]);
    app.advance(HOUR);
    expect(await whichVerify()).toEqual([false, true]);
    expect((await refusal(member, rotation)).permission).toBe('NOTIFICATION_RECEIVER_EDIT');
  }));

test('https reaches a receiver whose certificate is trusted and names it, and no other', async () => {
  const authority = createAuthority(app.database.folder);
  const hooks = [
    await startWebhookServer(undefined, authority.issue('own', 'IP:127.0.0.1,DNS:localhost')),
    await startWebhookServer(undefined, authority.issue('other', 'DNS:localhost')),
    await startWebhookServer(
      undefined,
      createAuthority(app.database.folder, 'stranger').issue('untrusted', 'IP:127.0.0.1'),
    ),
  ];
  const urls = [hooks[0].url.replace('127.0.0.1', 'localhost'), ...hooks.map(({ url }) => url)];
  const { owner, receivers, endRun } = await buildNotifyingWorld(app, ...urls);
  await endRun();
  const server = await serve({
    env: {
      ...app.database.env,
      WEBHOOK_ALLOW_PRIVATE: 'true',
      NODE_EXTRA_CA_CERTS: authority.file,
    },
  });
  const outcomeOf = (receiver) =>
    until(async () => {
      const [{ status, reason }] = await deliveriesOf(owner, receiver);
      return reason ?? (status === 'SENT' && status);
    });
  const outcomes = await Promise.all(receivers.map(outcomeOf));
  await server.stop();
  await Promise.all(hooks.map((hook) => hook.close()));
  expect(outcomes).toEqual([
    'SENT',
    'SENT',
    expect.stringContaining('ALTNAME'),
    expect.stringContaining('VERIFY'),
  ]);
  expect(hooks.map(({ requests }) => requests.length)).toEqual([2, 0, 0]);
});

test("names that never resolve use none of Node's look-up threads, and hold up no other", () =>
  using(startNameServer('live.test'), (names) =>
    using(startWebhookServer(), async (hook) => {
      jest.spyOn(dns, 'getServers').mockReturnValue([names.address]);
      const lookups = [jest.spyOn(dns, 'lookup'), jest.spyOn(dns.promises, 'lookup')];
      const hosts = ['a', 'b', 'c', 'd', 'e', 'live'].map(
        (name) => `http://${name}.test:${hook.port}/`,
      );
      const { owner, receivers, endRun } = await buildNotifyingWorld(app, ...hosts);
      await endRun();
      app.services.settings.DELIVERY_TIMEOUT_MS = 3000;
      await app.runJobs();
      const statuses = await Promise.all(
        receivers.map(async (each) => (await deliveriesOf(owner, each))[0].status),
      );
      expect(statuses).toEqual([...Array(5).fill('PENDING'), 'SENT']);
      expect(hook.requests[0].headers.host).toBe(`live.test:${hook.port}`);
      expect(names.asked).toContain('a.test');
      expect(
        lookups.flatMap(({ mock }) => mock.calls).filter(([host]) => host.endsWith('.test')),
      ).toEqual([]);
    }),
  ));

test('a slow address is not given up for one that turns out not to work', () =>
  using(
    startTcpServer(() => undefined),
    async ({ port }) => {
      jest.spyOn(net.Socket.prototype, 'connect').mockImplementationOnce(function (...args) {
        this.connecting = true;
        setTimeout(() => net.Socket.prototype.connect.apply(this, args), 700);
        return this;
      });
      const socket = await connectToAny(['127.0.0.1', '::1'], port, new AbortController().signal);
      expect(socket.remoteAddress).toBe('127.0.0.1');
      socket.destroy();
    },
  ));

test("one tenant's dead webhooks hold up no other tenant's, and nobody's reset", () =>
  using(
    startWebhookServer(() => undefined),
    (dead) =>
      using(startWebhookServer(), async (live) => {
        const noisy = await buildNotifyingWorld(app, ...Array(120).fill(dead.url));
        const quiet = await buildNotifyingWorld(app, live.url);
        await noisy.endRun();
        const stuck = [app.runJobs()];
        await until(() => dead.requests.length === 50);

        await quiet.endRun();
        await mutate(
          app.anonymous,
          `requestPasswordReset(tenant: "${noisy.tenant.slug}", email: "${noisy.owner.email}")`,
        );
        stuck.push(app.runJobs());
        const sentLinks = () =>
          app.query("SELECT id FROM deliveries WHERE receiverId IS NULL AND status = 'SENT'");
        await until(async () => live.requests.length === 1 && (await sentLinks()).length === 1);
        expect(dead.requests).toHaveLength(50);
        for (const { response } of dead.requests) response.end();
        await Promise.all(stuck);
      }),
  ));
