import { Webhook } from 'standardwebhooks';
import { isPublicAddress } from '../../src/platform/sending/public-address';
import { startWebhookServer } from './listeners';
import { buildNotifyingWorld, deliveriesOf, read, startServer, update, using } from './support';

async function outcomeAt(app, address) {
  const { owner, receiver, endRun } = await buildNotifyingWorld(app, address);
  await endRun();
  await app.runJobs();
  return (await deliveriesOf(owner, receiver))[0];
}

describe('with WEBHOOK_ALLOW_PRIVATE', () => {
  let app;
  beforeAll(async () => (app = await startServer({ env: { WEBHOOK_ALLOW_PRIVATE: 'true' } })));
  afterAll(() => app.close());

  test("a webhook passes the standardwebhooks library's check, with its own secret alone", () =>
    using(startWebhookServer(), async (hook) => {
      const world = await buildNotifyingWorld(app, `${hook.url}?first`, `${hook.url}?second`);
      const { owner, pipeline, gatekeeper, receivers } = world;
      await update(owner, 'Pipeline', pipeline, { name: '回归 "tests" ✓' });
      app.clock.now = Date.now();
      const run = await world.endRun('FAILURE', '1 of 2 failed');
      await app.runJobs();

      const verifierOf = async (receiver) =>
        new Webhook(
          (await read(owner, 'notificationReceiver', receiver, 'signingSecret')).signingSecret,
        );
      const [own, other] = await Promise.all(receivers.map(verifierOf));
      const { method, headers, body } = hook.requests.find(({ url }) => url === '/hook?first');
      expect([method, headers['content-type']]).toEqual(['POST', 'application/json']);
      expect(own.verify(body, headers)).toEqual({
        type: 'execution.finished',
        timestamp: new Date(app.clock.now).toISOString(),
        data: {
          execution: {
            id: run.id,
            status: 'FAILURE',
            summary: '1 of 2 failed',
            inputs: {},
            counts: { passed: 0, failed: 0, skipped: 0 },
            origin: 'GATEKEEPER',
          },
          pipeline: { ...pipeline, name: '回归 "tests" ✓' },
          starter: { ...gatekeeper, name: 'Sample Gatekeeper' },
        },
      });
      expect(() => other.verify(body, headers)).toThrow('No matching signature');
    }));

  test.each([302, 307])('a redirect by %i is a failure, and is not followed', (status) =>
    using(
      startWebhookServer((response) => response.writeHead(status, { location: '/moved' }).end()),
      async (hook) => {
        expect(await outcomeAt(app, hook.url)).toMatchObject({
          status: 'PENDING',
          reason: expect.stringContaining(`HTTP ${status}`),
        });
        expect(hook.requests.map(({ url }) => url)).toEqual(['/hook']);
      },
    ),
  );

  test('an answer whose body never ends counts by its status', () =>
    using(
      startWebhookServer((response) => response.write('more')),
      async (hook) => {
        expect(await outcomeAt(app, hook.url)).toMatchObject({ status: 'SENT' });
      },
    ));

  test('a broken connection is tried again, and its reason holds no address', () =>
    using(
      startWebhookServer((response) => response.destroy()),
      async (hook) => {
        expect(await outcomeAt(app, hook.url)).toMatchObject({
          status: 'PENDING',
          reason: 'The receiver could not be reached (ECONNRESET).',
        });
      },
    ));

  test('the server can be called by name', () =>
    using(startWebhookServer(), async (hook) => {
      expect(await outcomeAt(app, `http://localhost:${hook.port}`)).toMatchObject({
        status: 'SENT',
      });
    }));
});

test('DELIVERY_TIMEOUT_MS ends the wait for a silent receiver', () =>
  using(
    startWebhookServer(() => undefined),
    (hook) =>
      using(
        startServer({ env: { WEBHOOK_ALLOW_PRIVATE: 'true', DELIVERY_TIMEOUT_MS: '100' } }),
        async (app) => {
          expect(await outcomeAt(app, hook.url)).toMatchObject({
            status: 'PENDING',
            reason: expect.stringContaining('in time'),
          });
        },
      ),
  ));

describe('by default', () => {
  let app;
  beforeAll(async () => (app = await startServer()));
  afterAll(() => app.close());

  test.each([
    'http://127.0.0.1',
    'https://127.0.0.1',
    'http://2130706433',
    'http://[::ffff:127.0.0.1]',
    'http://localhost',
    'https://localhost',
  ])("the test's own server, written as %s, is refused before any connection", (origin) =>
    using(startWebhookServer(), async (hook) => {
      expect(await outcomeAt(app, `${origin}:${hook.port}/hook`)).toMatchObject({
        status: 'FAILED',
        reason: expect.stringContaining('not public'),
      });
      expect(hook.connections).toBe(0);
    }),
  );
});

test('isPublicAddress refuses every special range', () => {
  const special = `0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.255.0.1 169.254.0.1 172.16.0.1
    172.31.255.255 192.0.0.1 192.0.2.1 192.168.0.1 198.18.0.1 198.51.100.1 203.0.113.1 224.0.0.1
    240.0.0.1 255.255.255.255 :: ::1 ::a00:1 ::ffff:10.0.0.1 64:ff9b::a00:1 64:ff9b:1::1 100::1
    2001::1 2001:db8::1 2002:a00:1::1 3fff::1 fc00::1 fd00::1 fe80::1 fe80::1%eth0 fec0::1 ff02::1`;
  expect(special.split(/\s+/).filter(isPublicAddress)).toEqual([]);
});

test('isPublicAddress allows the neighbours of those ranges', () => {
  const ordinary = ['11.0.0.1', '100.128.0.1', '172.32.0.1', '::ffff:11.0.0.1', '2a00::1'];
  expect(ordinary.filter(isPublicAddress)).toEqual(ordinary);
});
