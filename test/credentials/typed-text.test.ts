import { startApp } from '../support/app';
import { createCase, createWorkspace } from '../support/world';
import {
  ACCEPT,
  account,
  CHANGE_PASSWORD,
  INVITE,
  invite,
  LOGIN,
  outcomeOf,
  REQUEST_RESET,
} from './support';

let app, tenant, admin;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => {
  await app.mail();
  tenant = await app.addTenant();
  admin = tenant.admin;
});
afterEach(() => jest.restoreAllMocks());
afterAll(() => app.close());

test.each([
  [' Ada@Example.COM ', 'ada@example.com'],
  ['\u00a0ada@example.com\u200b\n', 'ada@example.com'],
  ['JOSE\u0301@example.com', 'jos\u00e9@example.com'],
  ['用户＠例子.example', '用户@xn--fsqu00a.example'],
  ['ａｎｎ＠ｅｘａｍｐｌｅ．ｃｏｍ', 'ann@example.com'],
  ['ann。lee@example。com', 'ann.lee@example.com'],
  ['\u202Aann@example.com\u202C', 'ann@example.com'],
  ['Dee Example <dee@example.com>', 'dee@example.com'],
  ['"Example, Dee" <mailto:dee@example.com>', 'dee@example.com'],
  ['O’Sample@example.com', "o'sample@example.com"],
  ['ΟΔΟΣ@example.com', 'οδος@example.com'],
  ["O'Sample+tag@example.com", "o'sample+tag@example.com"],
])('%j and %j are one user', async (typed, plain) => {
  const { id } = await admin.get(INVITE, { email: plain });
  expect((await admin.get(INVITE, { email: typed })).id).toBe(id);
  const [{ token }] = await app.mail();
  await app.anonymous.get(ACCEPT, { token });
  const asTyped = account({ slug: ` ${tenant.slug.toUpperCase()} ` }, { email: typed });
  expect((await app.anonymous.get(LOGIN, asTyped)).user.id).toBe(id);
  await app.anonymous.get(REQUEST_RESET, asTyped);
  expect(await app.mail()).toHaveLength(1);
});

test.each([
  '',
  'ada',
  'ada@',
  'a@example.com, b@example.com',
  'Ada <ada@example.com>, Bo <bo@example.com>',
  'ada@example.com <bo@example.com>, c',
  '“ada@example.com',
  "'ada@example.com",
  'ada@example.com;',
  'ada@example.com\r\nBcc: b@example.com',
  'a\u0000da@example.com',
  `${'a'.repeat(65)}@example.com`,
])('%j is no address', async (email) => {
  expect(await admin.error(INVITE, { email })).toMatchObject({
    code: 'BAD_USER_INPUT',
    field: 'email',
  });
});

test.each([
  ['composed, then decomposed', 'cr\u00e8me br\u00fbl\u00e9e 12', 'NFD'],
  ['decomposed, then composed', '한글 비밀번호 예시입니다'.normalize('NFD'), 'NFC'],
  ['of the greatest length, then decomposed', '\u1f82'.repeat(256), 'NFD'],
])('a password works when typed %s', async (_name, next, form) => {
  await admin.get(CHANGE_PASSWORD, { next });
  const typed = account(tenant, admin, next.normalize(form));
  expect(await outcomeOf(app.anonymous, LOGIN, typed)).toBe('OK');
});

test.each(['测试 用例', 'مثال', '👩‍👩‍👧 😀', "Sample'); -- \\ ? $1 :name", '😀'.repeat(200)])(
  'name %# comes back whole, without the spaces around it',
  async (name) => {
    const { id } = await createCase(admin, { name: `\u3000 ${name}\t` });
    expect(await admin.get(`{ case(id: "${id}") { name } }`)).toEqual({ name });
  },
);

test.each(['\u200e', '\u3164', '\u2800\u0301', ' \u200b ', 'a\u0000b', 'a\u001b[31mb', 'a\ud800b'])(
  '%j is no name',
  async (name) => {
    await expect(createCase(admin, { name })).rejects.toThrow('"field":"name"');
  },
);

test('a workspace key is one key in any letter case', async () => {
  expect((await createWorkspace(admin, { key: ' y2k ' })).key).toBe('Y2K');
  await expect(createWorkspace(admin, { key: 'Y2k' })).rejects.toThrow('CONFLICT');
});

test('line breaks in a name never reach a mail header', async () => {
  const name = 'Sample\r\nBcc: other@example.com\u2028X-Sample: 1';
  await admin.get('mutation ($name: String) { updateTenant(input: {name: $name}) { id } }', {
    name,
  });
  await admin.get(INVITE, { email: 'invited@example.com', name });
  const [{ raw, subject }] = await app.mail();
  expect(subject).toContain('Sample Bcc: other@example.com X-Sample: 1');
  expect(raw).not.toMatch(/^(Bcc|X-Sample):/im);
});

// Normalizing a run of combining marks takes time that grows with the square of its length.
test('text that is far too long is refused without being normalized', async () => {
  const long = `a${'\u0301'.repeat(20_000)}${'\u0316'.repeat(20_000)}`;
  const { token } = await invite(app, admin, 'invited@example.com');
  const normalize = jest.spyOn(String.prototype, 'normalize');
  for (const field of ['tenant', 'email', 'password']) {
    const typed = { ...account(tenant, admin), [field]: long };
    expect(await outcomeOf(app.anonymous, LOGIN, typed)).toBe('UNAUTHENTICATED');
  }
  expect(await outcomeOf(app.anonymous, ACCEPT, { token, password: long })).toBe('BAD_USER_INPUT');
  await expect(createWorkspace(admin, { key: long })).rejects.toThrow('BAD_USER_INPUT');
  await admin.send('query ($long: String) { cases(search: $long) { totalCount } }', { long });
  const longest = Math.max(...normalize.mock.contexts.map((text) => text.length));
  expect(longest).toBeGreaterThan(0);
  expect(longest).toBeLessThan(2000);
});

test('an address that 0.1.0 stored with full-width letters still signs in, beside its plain twin', async () => {
  const [former, plain] = [await tenant.addUser('ａｎｎ'), await tenant.addUser('ann')];
  for (const user of [former, plain])
    expect((await app.anonymous.get(LOGIN, account(tenant, user))).user.id).toBe(user.id);
});

test.each([
  ["O'Brien", 'O’Brien'],
  ['"a"', '“a”'],
  ['张伟', '张　伟'],
  ['张 伟', '张伟'],
  ['cafe', 'Café'],
  ['CAFÉ', 'cafe\u0301'],
  ['strasse', 'STRAẞE'],
  ['istanbul', 'İSTANBUL'],
  ['lodz', 'Łódź'],
  ['οδος', 'ΟΔΌΣ'],
  ['a-b', 'ａ–ｂ'],
  ['\u202Aann\u202C', 'Ann'],
])('searching %j finds %j', async (search, name) => {
  await createCase(admin, { name });
  await createCase(admin, { name: 'xyz' });
  const query = 'query ($search: String) { cases(search: $search) { nodes { name } } }';
  expect((await admin.get(query, { search })).nodes).toEqual([{ name }]);
});

test('an address is found by its domain as people read it, and as it is stored', async () => {
  const { id } = await admin.get(INVITE, { email: 'fay@bücher.example.com' });
  for (const search of ['fay@bücher.example.com', 'BÜCHER', 'xn--bcher']) {
    const { nodes } = await admin.get(
      `{ users(status: INVITED, search: "${search}") { nodes { id } } }`,
    );
    expect(nodes).toEqual([{ id }]);
  }
});

test("Word's soft line break is stored as a line break", async () => {
  const { id } = await createCase(admin, { description: 'One\u000bTwo' });
  expect(await admin.get(`{ case(id: "${id}") { description } }`)).toEqual({
    description: 'One\nTwo',
  });
});

test.each([
  ['2031-01-01 00:00:00+08', '2030-12-31T16:00:00.000Z'],
  ['2031-01-01 00:00:00 -0330', '2031-01-01T03:30:00.000Z'],
  [' 2031-01-01 ', '2031-01-01T00:00:00.000Z'],
])('the time %j is %s', async (typed, expiresAt) => {
  const made = await admin.get(
    `mutation { createApiToken(name: "A", expiresAt: "${typed}") { apiToken { expiresAt } } }`,
  );
  expect(made.apiToken).toEqual({ expiresAt });
});
