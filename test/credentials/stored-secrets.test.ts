import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { Webhook } from 'standardwebhooks';
import { receivers } from '../../src/access';
import { clientSecretOf, ssoProviders } from '../../src/identity/providers';
import { Database, TRUE } from '../../src/platform/db';
import { CLIENT_SECRET } from '../identity/provider';
import { setSso } from '../identity/support';
import { startWebhookServer } from '../runs/listeners';
import { buildNotifyingWorld, mutate, read, startServer, startTwin, using } from '../runs/support';
import { backDoor } from '../support/app';
import { startHere } from '../support/commands';
import { createReceiver } from '../support/world';
import { addFactor, START } from './factors';
import { account, outcomeOf } from './support';

const [OLD, NEW] = [randomBytes(32).toString('base64'), randomBytes(32).toString('base64')];
const LOGIN = `mutation ($tenant: String!, $email: String!, $password: String!, $code: String) {
  login(tenant: $tenant, email: $email, password: $password, code: $code) { token } }`;
const ENV = { WEBHOOK_ALLOW_PRIVATE: 'true', LOG_LEVEL: 'debug' };

let hook;
beforeAll(async () => (hook = await startWebhookServer()));
afterAll(() => hook.close());

const secretOf = async (person, receiver) =>
  (await read(person, 'notificationReceiver', receiver, 'signingSecret')).signingSecret;
const rotate = (app, env) =>
  startHere(['secrets', 'rotate'], { env: { ...app.database.env, ...env } }).ended;
const warningsOf = ({ logs }) => logs.filter((line) => line.includes('SECRET_KEY'));

/** One of each kind of secret. `expectWorking` uses them all on a server. */
async function fill(app) {
  const world = await buildNotifyingWorld(app, hook.url);
  const { tenant, owner, member, outsider, receiver } = world;
  const former = await secretOf(owner, receiver);
  await mutate(owner, `rotateNotificationReceiverSecret(id: "${receiver.id}") { id }`);
  const signing = [former, await secretOf(owner, receiver)];
  const factor = await addFactor(app, member);
  const pending = await outsider.get(START);
  await setSso(app, tenant);

  async function expectWorking(server) {
    const login = { ...account(tenant, member), code: factor.next() };
    expect(await outcomeOf(server.anonymous, LOGIN, login)).toBe('OK');
    expect(await secretOf(server.as(owner.token), receiver)).toBe(signing[1]);
    const provider = await server.transact(tenant.id, (tx) => tx.store.first(ssoProviders, TRUE));
    expect(clientSecretOf(server.services, provider)).toBe(CLIENT_SECRET);
    await world.endRun();
    await server.runJobs();
    const { headers, body } = hook.requests.pop();
    const sentAt = new Date(headers['webhook-timestamp'] * 1000);
    expect(headers['webhook-signature'].split(' ').reverse()).toEqual(
      signing.map((secret) => new Webhook(secret).sign(headers['webhook-id'], sentAt, body)),
    );
  }
  const secrets = [
    ...signing.map((secret) => secret.replace('whsec_', '')),
    ...[factor.secret, pending.secret, CLIENT_SECRET],
  ];
  const recovery = factor.recovery.flatMap((code) => [
    code,
    code.replaceAll('-', '').toUpperCase(),
  ]);
  return { ...world, secrets, recovery, expectWorking };
}

async function leaked(app, secrets) {
  const kept = app.logs.join('') + JSON.stringify(await app.dump());
  return secrets.filter((secret) => kept.includes(secret));
}

test('with a key, no secret reaches the database or the log, and none works in another row', () =>
  using(startServer({ env: { ...ENV, SECRET_KEY: OLD } }), async (app) => {
    const { tenant, owner, receiver, secrets, recovery, expectWorking } = await fill(app);
    await expectWorking(app);
    expect(await leaked(app, [...secrets, ...recovery, OLD])).toEqual([]);
    expect(warningsOf(app)).toEqual([]);

    const copy = await createReceiver(owner, { kind: 'WEBHOOK', address: hook.url });
    await app.transact(tenant.id, async (tx) => {
      const { signingSecret } = await tx.get(receivers, receiver.id);
      await backDoor(tx).update(receivers, { id: copy.id }, { signingSecret });
    });
    await expect(secretOf(owner, copy)).rejects.toThrow('INTERNAL_SERVER_ERROR');
    expect(await rotate(app, { SECRET_KEY: NEW, SECRET_KEY_FALLBACKS: OLD })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('4 rows'),
      stderr: expect.stringContaining(`${copy.id} in the table receivers was altered`),
    });
  }));

test('`secrets rotate` encrypts what is plain, and moves to a new key, while a server runs', () =>
  using(startServer({ env: ENV }), async (plain) => {
    const { secrets, recovery, expectWorking } = await fill(plain);
    expect(warningsOf(plain)).toEqual([expect.stringContaining('SECRET_KEY is not set')]);
    expect(await leaked(plain, [...secrets, ...recovery])).toEqual(secrets);
    expect((await rotate(plain, {})).stderr).toContain('Set SECRET_KEY');

    const both = { SECRET_KEY: NEW, SECRET_KEY_FALLBACKS: OLD };
    await using(startTwin(plain, { env: { ...ENV, ...both } }), async (server) => {
      expect(warningsOf(server)).toEqual([expect.stringContaining('secrets rotate')]);
      const SECRET_KEY_FILE = path.join(plain.database.folder, 'key');
      writeFileSync(SECRET_KEY_FILE, `${OLD}\n`);
      expect(await rotate(plain, { SECRET_KEY_FILE })).toMatchObject({ code: 0, stderr: '' });
      expect(await leaked(server, secrets)).toEqual([]);
      await expectWorking(server);

      await expect(startTwin(plain)).rejects.toThrow('SECRET_KEY is not set');
      await expect(startTwin(plain, { env: { SECRET_KEY: NEW } })).rejects.toThrow('another key');
      expect((await rotate(plain, { SECRET_KEY: NEW })).stderr).toContain('another key');

      // Cut off after the first table.
      const { transaction } = Database.prototype;
      const cut = jest.spyOn(Database.prototype, 'transaction');
      cut.mockImplementationOnce(transaction).mockRejectedValueOnce(new Error('Cut off'));
      expect((await rotate(plain, both)).code).toBe(1);
      cut.mockRestore();
      await expectWorking(server);
      expect((await rotate(plain, both)).stdout).toMatch(/ [123] rows? /);
      expect((await rotate(plain, { SECRET_KEY: NEW })).stdout).toContain(' 0 rows ');
      await expectWorking(server);
    });
  }));
