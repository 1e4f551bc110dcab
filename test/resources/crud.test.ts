import { badInput, call, callEach, CONFLICT, lowerFirst, refusal } from '../access/support/calls';
import { newObjectInput } from '../access/support/operations';
import { rowsOfTenant } from '../access/support/seed';
import { useApp } from '../access/support/shared-app';

const app = useApp();

const KEYS = {
  Case: /^[0-9A-F]{8}$/,
  Workspace: /^NEW$/,
  Pipeline: /^Y2K-[0-9A-Z]{5}$/,
  Plan: /^P-Y2K-[0-9A-Z]{5}$/,
  Gatekeeper: /^G-Y2K-[0-9A-Z]{5}$/,
};
const DESCRIBED = Object.keys(KEYS);
const CREATED = [...DESCRIBED, 'NotificationReceiver'];
const BAD_NAMES = ['', ' \u3000 ', 'x'.repeat(201), 'a\u0000b'];

/** One object of the type, and ways to act on it as someone who may do everything to it. */
async function oneOf(type, input = {}) {
  const { tenant, admin, lead, workspace } = await app.world();
  await call(admin, 'assignGlobalAdmin', { userId: lead.id });
  const creation = (more) => ({ input: { ...newObjectInput(type, workspace), ...more } });
  const { id } = CREATED.includes(type)
    ? await call(lead, `create${type}`, creation(input), 'id')
    : { User: lead, Tenant: tenant }[type];
  const change = (changes) => ({ id: type === 'Tenant' ? undefined : id, input: changes });
  return {
    ...{ id, tenant, actor: lead, creation, change },
    read: (fields) => call(lead, 'node', { id }, `... on ${type} { ${fields} }`),
    update: (changes, fields = 'id') => call(lead, `update${type}`, change(changes), fields),
  };
}

const now = () => new Date(app.clock.now).toISOString();

test.each(CREATED)('a new %s is stored whole, and found by id and by search', async (type) => {
  const name = '登录 🚀 100%_';
  const { id, tenant, actor, read } = await oneOf(type, { name: ` ${name} ` });
  expect(await read('name version createdAt updatedAt owner { id } tenant { id }')).toEqual({
    ...{ name, version: 1, createdAt: now(), updatedAt: now() },
    owner: { id: actor.id },
    tenant: { id: tenant.id },
  });
  expect(await call(actor, lowerFirst(type), { id }, 'name')).toEqual({ name });

  const searches = ['登录', '%', '_', '1%0'].map((search) => ({ search }));
  const found = await callEach(actor, `${lowerFirst(type)}s`, searches, 'totalCount');
  expect(found.map(({ value }) => value.totalCount)).toEqual([1, 1, 1, 0]);
});

test.each(DESCRIBED)('a %s keeps its key and what is left out; null clears', async (type) => {
  const { read, update } = await oneOf(type, { description: 'Two\nlines' });
  const { key } = await read('key');
  expect(key).toMatch(KEYS[type]);

  await update({ name: 'Renamed' });
  const fields = 'key name description';
  expect(await read(fields)).toEqual({ key, name: 'Renamed', description: 'Two\nlines' });
  await update({ description: null });
  expect(await read(fields)).toEqual({ key, name: 'Renamed', description: null });
});

describe.each([...CREATED, 'User', 'Tenant'])('updating a %s', (type) => {
  test('raises its version, and a stale one is a conflict', async () => {
    const { tenant, actor, change, read, update } = await oneOf(type);
    const { version, createdAt } = await read('version createdAt');
    app.advance(1000);

    const fields = 'name version createdAt updatedAt';
    const expected = { name: 'First', version: version + 1, createdAt, updatedAt: now() };
    expect(await update({ name: 'First', expectedVersion: version }, fields)).toEqual(expected);
    expect(await read(fields)).toEqual(expected);

    const before = await rowsOfTenant(app, tenant);
    const stale = change({ name: 'Second', expectedVersion: version });
    expect(await refusal(actor, `update${type}`, stale)).toMatchObject(CONFLICT);
    expect(await rowsOfTenant(app, tenant)).toBe(before);
  });

  test('with a bad name says so, and changes nothing', async () => {
    const { tenant, actor, change, update } = await oneOf(type);
    await update({ name: '🚀'.repeat(200) });
    const before = await rowsOfTenant(app, tenant);
    const attempts = [...BAD_NAMES, null].map((name) => change({ name }));
    for (const { error } of await callEach(actor, `update${type}`, attempts))
      expect(error).toMatchObject(badInput('name'));
    expect(await rowsOfTenant(app, tenant)).toBe(before);
  });
});

test.each(CREATED.filter((type) => type !== 'Workspace'))('a deleted %s is gone', async (type) => {
  const { id, actor } = await oneOf(type);
  expect(await call(actor, `delete${type}`, { id })).toBe(id);
  for (const name of [lowerFirst(type), `delete${type}`])
    expect(await refusal(actor, name, { id })).toMatchObject({ code: 'NOT_FOUND' });
});

test.each([
  ['Case', { executor: ['x'.repeat(201)], labels: [[''], [...Array(51).keys()].map(String)] }],
  ['Workspace', { key: ['AB', 'ABCD', 'A-B', '工作区', ''] }],
  ['Pipeline', {}],
  ['Plan', { schedule: ['', 'daily', '* * * * * *', '61 * * * *'], timezone: ['Mars/Olympus'] }],
  ['Gatekeeper', {}],
  ['NotificationReceiver', { address: ['', 'nobody', 'a@example.com, b@example.com'] }],
])('bad input for a new %s names the field, and stores nothing', async (type, particular) => {
  const { tenant, actor, creation } = await oneOf(type, type === 'Workspace' ? { key: 'OLD' } : {});
  const bad = Object.entries({
    name: BAD_NAMES,
    description: DESCRIBED.includes(type) ? ['x'.repeat(10_001)] : [],
    ...particular,
  }).flatMap(([name, values]) => values.map((value) => [name, value]));
  const before = await rowsOfTenant(app, tenant);

  const attempts = bad.map(([name, value]) => creation({ [name]: value }));
  const answers = await callEach(actor, `create${type}`, attempts);

  expect(answers).toMatchObject(bad.map(([name]) => ({ error: badInput(name) })));
  expect(await rowsOfTenant(app, tenant)).toBe(before);
});

test("a case's executor and labels are kept when left out, and cleared by null", async () => {
  const details = { executor: 'playwright', labels: ['smoke', '冒烟'] };
  const { read, update } = await oneOf('Case', details);
  await update({ name: 'Renamed' });
  expect(await read('executor labels')).toEqual(details);
  await update({ executor: null, labels: null });
  expect(await read('executor labels')).toEqual({ executor: null, labels: [] });
});

test("a workspace's key is stored in capitals, and is unique within its tenant", async () => {
  const { actor, creation, read } = await oneOf('Workspace', { key: 'ab1' });
  expect(await read('key')).toEqual({ key: 'AB1' });
  expect(await refusal(actor, 'createWorkspace', creation({ key: 'Ab1' }))).toMatchObject(CONFLICT);
});

test('where the matrix allows it, a tenant is made, and deleted without touching another', async () => {
  const [{ tenant, admin }, neighbour] = [await app.world(), await app.world()];
  app.allowOnly({ TENANT_CREATE: ['OWNER'], TENANT_DELETE: ['OWNER'] });
  const input = { slug: neighbour.tenant.slug, name: 'Sample', adminEmail: 'first@example.com' };
  const before = await rowsOfTenant(app, neighbour.tenant);
  expect(await refusal(admin, 'createTenant', { input })).toMatchObject(CONFLICT);
  expect(await refusal(admin, 'deleteTenant', { slug: input.slug })).toMatchObject(
    badInput('slug'),
  );

  const id = await call(admin, 'createTenant', { input: { ...input, slug: `${input.slug}-2` } });
  expect(await refusal(admin, 'node', { id })).toMatchObject({ code: 'NOT_FOUND' });
  expect(await call(admin, 'deleteTenant', { slug: tenant.slug })).toBe(tenant.id);

  expect(JSON.parse(await rowsOfTenant(app, tenant)).flat()).toEqual([]);
  expect(await refusal(admin, 'me')).toMatchObject({ code: 'UNAUTHENTICATED' });
  expect(await rowsOfTenant(app, neighbour.tenant)).toBe(before);
});
