import { PASSWORD } from '../support/app';
import { permatrix } from '../support/processes';
import { startSmtpServer, startTcpServer } from './listeners';
import {
  buildNotifyingWorld,
  deliveriesOf,
  HOUR,
  MINUTE,
  mutate,
  startServer,
  startTwin,
  suspend,
  until,
  update,
  using,
} from './support';

let app, world;
beforeAll(async () => (app = await startServer()));
beforeEach(async () => (world = await buildNotifyingWorld(app, 'results@example.com')));
afterEach(() => mutate(world.admin, `deleteNotificationReceiver(id: "${world.receiver.id}")`));
afterAll(() => app.close());

/** Gives the log of the server that sent. */
const sendBy = (SMTP_URL, env = {}) =>
  using(startTwin(app, { env: { SMTP_URL, ...env } }), async (sender) => {
    await sender.runJobs();
    return sender.logs.join('');
  });
const delivery = async () => (await deliveriesOf(world.owner, world.receiver))[0];
const invite = (person) => mutate(person, 'inviteUser(email: "new@example.com") { id }');

function accept({ text }) {
  const [, token] = /#token=(\S+)/.exec(text);
  const field = `acceptInvitation(token: "${token}", name: "New", password: "${PASSWORD}")`;
  return mutate(app.anonymous, `${field} { user { email } }`);
}

test('word of a run arrives at an SMTP server, and names stay text', () =>
  using(startSmtpServer(), async (smtp) => {
    const { owner, pipeline } = world;
    const name = '<b>回归</b> & co\r\nBcc: other@example.com';
    const shown = '<b>回归</b> & co Bcc: other@example.com';
    await update(owner, 'Pipeline', pipeline, { name });
    await world.endRun('FAILURE', 'First line\n.\n<script>last</script>');
    await sendBy(smtp.url, { MAIL_FROM: 'Sample CI <ci@example.com>' });

    const { id, status } = await delivery();
    expect(status).toBe('SENT');
    expect(smtp.mails).toMatchObject([
      {
        recipients: ['results@example.com'],
        from: { value: [{ name: 'Sample CI', address: 'ci@example.com' }] },
        subject: `FAILURE: ${pipeline.key} ${shown}`,
        messageId: expect.stringContaining(id),
        html: false,
      },
    ]);
    expect(smtp.mails[0].text).toContain(shown);
    expect(smtp.mails[0].text).toContain('First line\n.\n<script>last</script>');
  }));

test('SMTP_URL can hold a user and password, and a wrong one shows in no log or reason', () => {
  const login = { username: 'ci@example.com', password: 'p@ss:w/rd %41#' };
  return using(startSmtpServer({ login }), async (smtp) => {
    const urlWith = (password) =>
      `smtp://${encodeURIComponent(login.username)}:${encodeURIComponent(password)}@127.0.0.1:${smtp.port}`;
    await world.endRun();
    expect(await sendBy(urlWith('mistyped'))).not.toContain('mistyped');
    expect(await delivery()).toMatchObject({
      status: 'PENDING',
      reason: 'The mail was not taken (535).',
    });
    app.advance(HOUR);
    await sendBy(urlWith(login.password));
    expect([(await delivery()).status, smtp.mails.length]).toEqual(['SENT', 1]);
  });
});

test('a deferred notification comes again under the same Message-ID', () =>
  using(startSmtpServer({ deferrals: 1 }), async (smtp) => {
    await world.endRun();
    await sendBy(smtp.url);
    app.advance(HOUR);
    await sendBy(smtp.url);
    expect(await delivery()).toMatchObject({ status: 'SENT', attempts: 2 });
    expect(smtp.mails[1].messageId).toBe(smtp.mails[0].messageId);
  }));

test('an invitation arrives by SMTP, and its link works', () =>
  using(startSmtpServer(), async (smtp) => {
    await invite(world.member);
    await sendBy(smtp.url);
    expect(smtp.mails).toMatchObject([{ recipients: ['new@example.com'] }]);
    expect(await accept(smtp.mails[0])).toEqual({ user: { email: 'new@example.com' } });
  }));

// A mailbox that got both would drop the second as a duplicate, and keep the link that has ended.
test('an invitation that is sent again has a new link, and so a new Message-ID', () =>
  using(startSmtpServer({ deferrals: 1 }), async (smtp) => {
    await invite(world.member);
    await sendBy(smtp.url);
    app.advance(HOUR);
    await sendBy(smtp.url);
    const [first, second] = smtp.mails;
    expect(second.messageId).not.toBe(first.messageId);
    expect(await accept(second)).toEqual({ user: { email: 'new@example.com' } });
  }));

test('a reset that was asked for before a suspension is not mailed after it', () =>
  using(startSmtpServer(), async (smtp) => {
    const { tenant, admin, member, outsider } = world;
    for (const { email } of [member, outsider])
      await mutate(
        app.anonymous,
        `requestPasswordReset(tenant: "${tenant.slug}", email: "${email}")`,
      );
    await suspend(admin, member);
    await sendBy(smtp.url);
    expect(smtp.mails).toMatchObject([{ recipients: [outsider.email] }]);
  }));

test.each([
  ['smtps', { secure: true }],
  ['smtp', { disabledCommands: [] }],
])(
  '%s:// is encrypted, and sends nothing past a certificate that is not trusted',
  (scheme, options) =>
    using(startSmtpServer(options), async (smtp) => {
      const url = `${scheme}://127.0.0.1:${smtp.port}`;
      await world.endRun();
      await sendBy(url);
      expect(smtp.mails).toEqual([]);
      app.advance(HOUR);
      await sendBy(`${url}?tls.rejectUnauthorized=false`);
      expect(smtp.mails).toMatchObject([{ secure: true }]);
    }),
);

const TIMEOUT_MS = 300;

async function expectTimeoutAt({ port, sockets }) {
  await world.endRun();
  await sendBy(`smtp://127.0.0.1:${port}`, { DELIVERY_TIMEOUT_MS: String(TIMEOUT_MS) });
  expect(await delivery()).toMatchObject({
    status: 'PENDING',
    reason: expect.stringContaining('ETIMEDOUT'),
  });
  await until(() => sockets.size === 0);
}

test.each([
  ['never greets', ''],
  ['falls silent after its greeting', '220 sample\r\n'],
])('DELIVERY_TIMEOUT_MS ends an attempt at a server that %s', (_what, greeting) =>
  using(
    startTcpServer((socket) => socket.resume().write(greeting)),
    expectTimeoutAt,
  ),
);

test('DELIVERY_TIMEOUT_MS bounds the whole attempt, and not only each step', () => {
  const slowly = (...args) => setTimeout(args.at(-1), TIMEOUT_MS / 2);
  return using(
    startSmtpServer({ onConnect: slowly, onMailFrom: slowly, onRcptTo: slowly }),
    expectTimeoutAt,
  );
});

test('25 invitations go in one round, over two connections that greet with the public host', () => {
  const greetings = new Set();
  const onMailFrom = (_address, { hostNameAppearsAs }, done) =>
    done(void greetings.add(hostNameAppearsAs));
  // Or a quick first connection could take all of the mail.
  let server;
  const beforeReply = () => until(() => server.connections > 1);
  return using(startSmtpServer({ onMailFrom, beforeReply }), async (smtp) => {
    server = smtp;
    for (let n = 0; n < 25; n++)
      await mutate(world.member, `inviteUser(email: "new${n}@example.com") { id }`);
    await sendBy(smtp.url, { PUBLIC_URL: 'https://permatrix.example.com' });
    expect([smtp.mails.length, smtp.connections, [...greetings]]).toEqual([
      25,
      2,
      ['permatrix.example.com'],
    ]);
  });
});

test('a server that takes one mail a connection still gets all in one round', () => {
  const onMailFrom = (_address, { transaction }, done) =>
    done(transaction > 1 ? Object.assign(new Error('Enough'), { responseCode: 421 }) : null);
  return using(startSmtpServer({ onMailFrom }), async (smtp) => {
    for (let n = 0; n < 5; n++)
      await mutate(world.member, `inviteUser(email: "new${n}@example.com") { id }`);
    await sendBy(smtp.url);
    expect(smtp.mails).toHaveLength(5);
  });
});

test.each([
  [550, 'FAILED'],
  [450, 'PENDING'],
  [530, 'PENDING'],
])('after %i for the recipient, a delivery is %s', (responseCode, status) => {
  const onRcptTo = (_address, _session, done) =>
    done(Object.assign(new Error('No'), { responseCode }));
  return using(startSmtpServer({ onRcptTo }), async (smtp) => {
    await world.endRun();
    await sendBy(smtp.url);
    expect(await delivery()).toMatchObject({
      status,
      attempts: 1,
      reason: expect.stringContaining(`${responseCode}`),
    });
  });
});

test('a late last reply is waited for with the lease kept, and a link passes the mail that waits', async () => {
  let reply;
  const late = new Promise((resolve) => (reply = resolve));
  const beforeReply = ({ text }) => text.includes('#token') || late;
  await using(startSmtpServer({ beforeReply }), (smtp) =>
    using(
      startTwin(app, { env: { SMTP_URL: smtp.url, DELIVERY_TIMEOUT_MS: '1500' } }),
      async (sender) => {
        const other = await buildNotifyingWorld(app, 'other@example.com');
        await world.endRun();
        const sending = [sender.runJobs()];
        await until(() => smtp.mails.length === 1);
        app.advance(MINUTE - 1);
        const leaseEnd = async () =>
          (await deliveriesOf(world.owner, world.receiver, 'nextAttemptAt'))[0].nextAttemptAt;
        await until(async () => Date.parse(await leaseEnd()) === app.clock.now + MINUTE);
        await other.endRun();
        await invite(world.member);
        sending.push(sender.runJobs());
        await until(() => smtp.mails.length === 2);
        reply();
        await Promise.all(sending);
        expect(smtp.mails.map(({ recipients }) => recipients[0])).toEqual([
          'results@example.com',
          'new@example.com',
          'other@example.com',
        ]);
        expect(await delivery()).toMatchObject({ status: 'SENT', attempts: 1 });
      },
    ),
  );
});

test.each([
  [
    'a certificate that is not trusted',
    { secure: true },
    ({ port }) => `smtps://127.0.0.1:${port}`,
    'certificate is not trusted',
  ],
  ['the wrong TLS mode', {}, ({ port }) => `smtps://127.0.0.1:${port}`, 'use smtp://'],
  ['a closed port', {}, () => 'smtp://127.0.0.1:CLOSED', 'port is closed'],
])('the log and `mail test` name %s', async (_cause, options, urlOf, advice) => {
  const closed = await using(
    startTcpServer(() => undefined),
    ({ port }) => port,
  );
  await using(startSmtpServer(options), async (smtp) => {
    const SMTP_URL = urlOf(smtp).replace('CLOSED', closed);
    await world.endRun();
    expect(await sendBy(SMTP_URL)).toContain(advice);
    const tried = await permatrix(['mail', 'test', 'ann@example.com'], { env: { SMTP_URL } });
    expect(tried).toMatchObject({ code: 1, stderr: expect.stringContaining(advice) });
  });
});

test('`mail test` sends one mail, and needs no database', () =>
  using(startSmtpServer(), async (smtp) => {
    const env = { SMTP_URL: smtp.url, DATABASE_URL: 'sqlite:/nowhere/none.sqlite' };
    expect((await permatrix(['mail', 'test', 'Ann <ann@example.com>'], { env })).code).toBe(0);
    expect(smtp.mails).toMatchObject([{ recipients: ['ann@example.com'] }]);
  }));
