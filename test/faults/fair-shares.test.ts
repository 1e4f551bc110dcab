import { createConnection } from 'mysql2/promise';
import { memberships, users } from '../../src/access';
import { DAY } from '../../src/platform';
import { newId } from '../../src/platform/db';
import { account, codeOf, INVITE, outcomeOf, REQUEST_RESET, tally } from '../credentials/support';
import { directoryOf } from '../identity/support';
import { startSmtpServer } from '../runs/listeners';
import { backDoor, startApp } from '../support/app';
import { dialect } from '../support/database';
import { buildWorld } from '../support/world';
import {
  beforeEachStatement,
  countOf,
  CREATE_CASE,
  holdNextWrite,
  isAuditInsert,
  PATIENT,
  until,
} from './support';

const MAX_WAITING_WRITES = 20;

let app, world, other;
beforeAll(async () => {
  app = await startApp({
    env: { ...PATIENT, MAX_WAITING_WRITES: String(MAX_WAITING_WRITES), SESSION_HOURS: '1000' },
  });
});
beforeEach(async () => {
  [world, other] = [await buildWorld(app), await app.addTenant()];
  // A token's first use writes.
  for (const person of [world.admin, other.admin]) await person.get('{ me { id } }');
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.close());

const times = (length, make) => Array.from({ length }, (_, n) => make(n));
const write = (person) => person.send(CREATE_CASE, { name: 'Sample' });
const waiting = ({ id }) => app.services.database.waitingTransactions(id);

async function withTwin(env, work) {
  const twin = await startApp({ database: app.database, clock: app.clock, env });
  await work(twin).finally(twin.close);
}

describe('while a tenant is held by one of its writes', () => {
  let held, holder;
  beforeEach(async () => {
    held = holdNextWrite(app);
    holder = world.admin.get(`mutation { suspendUser(id: "${world.outsider.id}") { id } }`);
    await held.reached;
  });
  afterEach(async () => {
    held.release();
    await holder;
  });

  test('its runners are told that there is nothing to do, and strangers are refused', async () => {
    const claim = `mutation { claimExecution(workspaceId: "${world.workspace.id}") { id } }`;
    expect(await Promise.all(times(15, () => world.owner.get(claim)))).toEqual(
      times(15, () => null),
    );
    expect(await outcomeOf(other.admin, claim)).toBe('NOT_FOUND');
  });

  test('its writes past the limit are turned away, and those that wait keep nobody else waiting long', async () => {
    const share = dialect === 'mysql' ? 5 : 1;
    const admitted = MAX_WAITING_WRITES + share - 1;
    const writes = times(admitted, () => write(world.owner));
    await until(() => waiting(world.tenant) === MAX_WAITING_WRITES);
    const refused = await write(world.owner);
    expect(refused.errors[0].extensions).toMatchObject({
      code: 'RATE_LIMITED',
      limit: 'MAX_WAITING_WRITES',
    });
    expect(refused.headers.get('retry-after')).toBe('1');
    for (const person of [world.owner, other.admin]) await person.get('{ cases { totalCount } }');

    // SQLite has one writer, so there the other tenant's write comes after one more of this one's.
    const others = write(other.admin);
    await (dialect === 'mysql' ? others : until(() => waiting(other) === 1));
    held.release();
    expect(tally((await Promise.all([...writes, others])).map(codeOf))).toEqual({
      OK: admitted + 1,
    });
    const order = await app.query(
      "SELECT tenantId FROM audit_events WHERE action = 'createCase' ORDER BY seq DESC LIMIT ?",
      admitted + 1,
    );
    expect(order.reverse().findIndex(({ tenantId }) => tenantId === other.id)).toBeLessThan(2);
  });
});

test("a directory past the tenant's limit gets 429", async () => {
  const directory = await directoryOf(app, world.tenant);
  jest.spyOn(app.services.database, 'waitingTransactions').mockReturnValue(MAX_WAITING_WRITES);
  const { status, headers } = await directory.send('POST', '/Users', { userName: 'a@example.com' });
  expect([status, headers.get('retry-after')]).toEqual([429, '1']);
});

test('a write reads its caller again only if a right may have changed, or it has had to wait', async () => {
  const sent = [];
  let before = () => undefined;
  const { database } = app.services;
  beforeEachStatement(app, ({ text }) => void sent.push(text));
  const noting = database.transaction.getMockImplementation();
  database.transaction.mockImplementation(async (...given) => {
    const first = before;
    before = () => undefined;
    await first();
    sent.length = 0;
    return noting(...given);
  });
  const rename = `mutation { updatePipeline(id: "${world.pipeline.id}", input: {name: "New"}) { id } }`;
  const outcomeAfter = async (first) => {
    before = first;
    const outcome = await outcomeOf(world.owner, rename);
    return [outcome, sent.some((text) => text.includes('FROM credentials'))];
  };

  expect(await outcomeAfter(() => undefined)).toEqual(['OK', false]);
  expect(sent).toHaveLength(4);
  expect(await outcomeAfter(() => app.advance(100))).toEqual(['OK', true]);
  const suspend = `mutation { suspendUser(id: "${world.owner.id}") { id } }`;
  expect(await outcomeAfter(() => world.admin.get(suspend))).toEqual(['UNAUTHENTICATED', true]);
});

if (dialect === 'mysql') {
  test.each([
    ['MAX_REQUEST_MS', { ...PATIENT, MAX_REQUEST_MS: '2000' }],
    ['DATABASE_TIMEOUT_MS', { DATABASE_TIMEOUT_MS: '3000' }],
  ])('the database stops a statement that outlasts %s', (limit, env) =>
    withTwin(env, async (twin) => {
      const rival = await createConnection(app.database.url);
      try {
        await rival.query('LOCK TABLES audit_events WRITE');
        const search = '{ auditEvents(search: "sample") { nodes { id } } }';
        expect(await twin.as(world.admin.token).error(search)).toMatchObject({
          ...{ code: 'LIMIT_EXCEEDED', limit },
          message: expect.stringContaining('"since"'),
        });
        const running = await app.query(
          'SELECT info AS statement FROM information_schema.processlist WHERE db = DATABASE()',
        );
        expect(running.filter(({ statement }) => /audit_events/.test(statement))).toEqual([]);
      } finally {
        await rival.end();
      }
    }),
  );
}

// `npm run test:plans` does the same for MariaDB.
if (dialect === 'sqlite') {
  test("a directory finds and creates a user, and mail is claimed, without a walk through the tenant's rows", async () => {
    const directory = await directoryOf(app, world.tenant);
    const sent = [];
    beforeEachStatement(app, (statement) => void sent.push(statement));
    const reads = jest.spyOn(app.services.database.reader, 'execute');
    await directory.find('userName eq "new"');
    await directory.create('new', { emails: [{ value: 'new@example.com' }] });
    await directory.find('externalId eq "new"');
    await app.mail();
    const selects = [...sent, ...reads.mock.calls.map(([statement]) => statement)].filter(
      ({ text }) => /FROM `?(users|directory_entries|deliveries)/.test(text) && !/1 = 0/.test(text),
    );
    const walks = [];
    for (const { text, values } of selects) {
      const steps = await app.query(`EXPLAIN QUERY PLAN ${text}`, ...values);
      walks.push(
        ...steps.filter(({ detail }) =>
          /^SCAN users|^SEARCH (?!receivers).*\(tenantId=\?\)$/.test(detail),
        ),
      );
    }
    expect(selects.length).toBeGreaterThan(10);
    expect(walks).toEqual([]);
  });
}

test("a reset goes ahead of the tenant's invitations", async () => {
  await app.mail();
  for (let n = 0; n < 12; n++) await world.admin.get(INVITE, { email: `new${n}@example.com` });
  await app.anonymous.get(REQUEST_RESET, account(world.tenant, world.owner));
  const smtp = await startSmtpServer();
  await withTwin({ SMTP_URL: smtp.url, SMTP_POOL_SIZE: '1' }, (twin) => twin.runJobs()).finally(
    smtp.close,
  );
  const recipients = smtp.mails.flatMap((mail) => mail.recipients);
  expect(recipients).toHaveLength(13);
  expect(recipients.slice(0, 2)).toContain(world.owner.email);
});

test('one client can ask for only so many resets, whatever the addresses', () =>
  withTwin({ MAX_RESETS_CLIENT: '2', TRUST_PROXY: '1' }, async ({ anonymous }) => {
    const ask = (client, email) =>
      anonymous.send(REQUEST_RESET, account(world.tenant, { email }), {
        'x-forwarded-for': client,
      });
    for (const email of ['a@example.com', world.owner.email])
      expect(codeOf(await ask('192.0.2.1', email))).toBe('OK');
    const { errors, headers } = await ask('192.0.2.1', 'b@example.com');
    expect(errors[0].extensions).toMatchObject({ limit: 'MAX_RESETS_CLIENT' });
    expect(headers.get('retry-after')).toBe('3600');
    expect(codeOf(await ask('192.0.2.2', 'b@example.com'))).toBe('OK');
  }));

test('hundreds of roles end at one instant in a few statements, each with its event', async () => {
  const [now, { id: tenantId }] = [app.clock.now, world.tenant];
  const end = now + DAY;
  // A third leave, a third stay members, and a third cease to be global admins.
  const people = times(600, (n) => ({
    ...{ id: newId(users), name: 'Sample', email: `many${n}@example.com`, status: 'ACTIVE' },
    ...{ version: 1, createdAt: now, updatedAt: now },
    ...(n % 3 === 2 && { globalAdminSince: now, globalAdminExpiresAt: end }),
  }));
  const roles = people.flatMap(({ id: userId }, n) => {
    const held = { userId, workspaceId: world.workspace.id, roleSince: now, expiresAt: end };
    const after = { role: 'ADMIN', nextRole: 'MEMBER', nextExpiresAt: end + DAY + n };
    return [{ ...held, role: 'MEMBER' }, { ...held, ...after }, []][n % 3];
  });
  await app.transact(tenantId, async (tx) => {
    await backDoor(tx).insertAll(users, people);
    await backDoor(tx).insertAll(memberships, roles);
  });
  await world.lead.get(`mutation { grantWorkspaceAccess(workspaceId: "${world.workspace.id}",
    userId: "${world.outsider.id}", expiresAt: "${new Date(end).toISOString()}") { role } }`);

  const sent = [];
  beforeEachStatement(app, (statement) => void (isAuditInsert(statement) || sent.push(statement)));
  app.advance(DAY);
  expect(await world.outsider.get('{ pipelines { totalCount } }')).toEqual({ totalCount: 0 });
  expect(sent.length).toBeLessThan(60);
  const count = (table, condition) =>
    countOf(app, table, `tenantId = ? AND ${condition}`, tenantId);
  expect(await count('audit_events', "action = 'expireRole'")).toBe(601);
  expect(await count('users', 'globalAdminSince IS NOT NULL')).toBe(1);
  expect(await count('memberships', 'expiresAt IS NOT NULL')).toBe(200);
  const stayed = `role = 'MEMBER' AND nextRole IS NULL AND roleSince = ${end} AND expiresAt > ${end + DAY}`;
  expect(await count('memberships', stayed)).toBe(200);
});
