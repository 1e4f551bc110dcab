import { Writable } from 'node:stream';
import { parse } from 'csv-parse/sync';
import { audit } from '../../src/access';
import { writeRecords } from '../../src/platform';
import { call, refusal } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';
import { permatrix } from '../support/processes';

const app = useApp();

const FORMULA = '=HYPERLINK("https://example.com","张三")';
const REASON = '休假, "长假"\n第二行';
// More than two batches of the export.
const FILLER_EVENTS = 1100;

let world;
beforeAll(async () => {
  world = await app.world();
  const { tenant, admin, owner, member } = world;
  await app.addTenant();
  await call(admin, 'updateUser', { id: admin.id, input: { name: FORMULA } });
  await call(admin, 'updateUser', { id: member.id, input: { name: '李四' } });
  await app.transact(tenant.id, async (tx) => {
    for (let count = 0; count < FILLER_EVENTS; count++) audit(tx, null);
  });
  await refusal(member, 'deletePipeline', { id: world.pipeline.id });
  app.advance(1000);
  await call(admin, 'suspendUser', { id: owner.id, reason: REASON });
});

const run = (...args) => permatrix(args, { env: app.database.env });
async function exported(...args) {
  const { code, stdout, stderr } = await run(...args, '--tenant', world.tenant.slug);
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  return stdout;
}
function asExcelReads(text) {
  expect(text[0]).toBe('\uFEFF');
  return parse(text, { bom: true, columns: true, record_delimiter: '\r\n' });
}
const asJsonLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test("review exports each person, then the tenant's findings", async () => {
  expect(asExcelReads(await exported('review'))).toMatchObject([
    { name: `'${FORMULA}`, isGlobalAdmin: 'true' },
    { name: 'lead', roles: 'Y2K:ADMIN', workspaces: '1' },
    { status: 'SUSPENDED', plans: '1', findings: expect.stringMatching(/^STOPPED_PLANS/) },
    { name: '李四', email: 'member@example.com' },
    { name: 'outsider', roles: '', findings: '' },
    { id: world.tenant.id, findings: expect.stringMatching(/^SOLE_GLOBAL_ADMIN/) },
  ]);
});

test('review as JSON Lines keeps names and types as they are', async () => {
  const [admin, lead] = asJsonLines(await exported('review', '--format', 'jsonl'));
  expect(admin).toMatchObject({ name: FORMULA, isGlobalAdmin: true });
  expect(lead).toMatchObject({
    roles: ['Y2K:ADMIN'],
    workspaces: 1,
    findings: [expect.stringMatching(/^ADMIN_WITHOUT_SECOND_FACTOR: /)],
  });
});

test("audit exports all of one tenant's events, oldest first", async () => {
  const stored = await app.query(
    'SELECT id FROM audit_events WHERE tenantId = ? ORDER BY seq',
    world.tenant.id,
  );
  const rows = asExcelReads(await exported('audit'));
  expect(rows.map(({ id }) => ({ id }))).toEqual(stored);
  expect(rows.at(-1)).toMatchObject({ actorName: `'${FORMULA}`, reason: REASON });
});

test('audit filters, and gives JSON Lines', async () => {
  const since = new Date(app.clock.now).toISOString();
  const text = await exported(
    'audit',
    '-f',
    'jsonl',
    '--since',
    since,
    '--actor-id',
    world.admin.id,
  );
  expect(asJsonLines(text)).toMatchObject([
    { action: 'suspendUser', createdAt: since, reason: REASON, after: { status: 'SUSPENDED' } },
  ]);
});

test('audit takes an outcome in any letter case', async () => {
  const events = async (...flags) => asJsonLines(await exported('audit', '-f', 'jsonl', ...flags));
  const denied = (await events()).filter(({ outcome }) => outcome === 'DENIED');
  expect(denied.length).toBeGreaterThan(0);
  expect(await events('--outcome', 'denied')).toEqual(denied);
});

test('audit names the actions in the log when the one asked for is not among them', async () => {
  const ask = (action) =>
    run('audit', '--tenant', world.tenant.slug, '-f', 'jsonl', '--action', action);
  expect(await ask('suspendUsr')).toEqual({
    code: 0,
    stdout: '',
    stderr: expect.stringMatching(/"suspendUsr".*suspendUser/),
  });
  expect((await ask('suspendUser')).stderr).toBe('');
});

test.each([
  ['no tenant among several', () => [], '--tenant'],
  [
    'an empty period',
    ({ slug }) => ['--tenant', slug, '--since', '2030-01-01', '--until', '2030-01-01'],
    '--until',
  ],
  ['an unknown outcome', () => ['--outcome', 'failed'], 'DENIED'],
  ['a day that does not exist', () => ['--since', '2030-02-30'], '2030-01-31'],
  [
    'a name in place of an id',
    ({ slug }) => ['--tenant', slug, '--actor-id', 'lead'],
    '--actor-id',
  ],
])('audit refuses %s, and prints no export', async (_what, flagsFor, hint) => {
  expect(await run('audit', ...flagsFor(world.tenant))).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining(hint),
  });
});

describe('the writer', () => {
  async function cellFor(value) {
    let text = '';
    const output = new Writable({ write: (chunk, _encoding, done) => done(void (text += chunk)) });
    await writeRecords(output, 'csv', { columns: ['value'], batches: [[{ value }]] });
    return asExcelReads(text)[0].value;
  }

  test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1', '＝1', '00123456', '12E45678'])(
    'keeps %j as text, where Excel would compute it or change it',
    async (value) => expect(await cellFor(value)).toBe(`'${value}`),
  );

  test.each(['a=1', 'AC2F5A50', '12345678', '0', 'a;b', 'a\r\nb'])(
    'leaves %j alone',
    async (value) => expect(await cellFor(value)).toBe(value),
  );

  test('reads no batch while the reader is behind', async () => {
    const steps = [];
    const write = (_chunk, _encoding, done) => setImmediate(() => done(void steps.push('written')));
    async function* batches() {
      for (const value of [1, 2]) {
        steps.push('read');
        yield [{ value }];
      }
    }
    await writeRecords(new Writable({ highWaterMark: 1, write }), 'jsonl', {
      columns: ['value'],
      batches: batches(),
    });
    expect(steps).toEqual(['read', 'written', 'read', 'written']);
  });
});
