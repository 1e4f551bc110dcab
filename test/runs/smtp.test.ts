import { PASSWORD } from '../support/app';
import { startSmtpServer, startTcpServer } from './listeners';
import {
  buildNotifyingWorld,
  deliveriesOf,
  HOUR,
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
