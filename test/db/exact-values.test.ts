import { INVITE, outcomeOf } from '../credentials/support';
import { startApp } from '../support/app';
import { createCase } from '../support/world';

let app, admin;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => (admin = (await app.addTenant()).admin));
afterAll(() => app.close());

test('%, _, a backslash and a quote in a search are plain text', async () => {
  const names = ['100%', 'a_b', 'a\\b', "a'b", 'a?b', 'axb'];
  for (const name of names) await createCase(admin, { name });
  for (const [index, search] of ['%', '_', '\\', "'", '?'].entries()) {
    const query = 'query ($search: String) { cases(search: $search) { nodes { name } } }';
    expect((await admin.get(query, { search })).nodes).toEqual([{ name: names[index] }]);
  }
});

test('addresses that a collation would take for one are different users', async () => {
  const locals = ['jose', 'josé', 'strasse', 'straße', '😀', '😁'];
  const ids = new Set();
  for (const local of locals)
    ids.add((await admin.get(INVITE, { email: `${local}@example.com` })).id);
  expect(ids.size).toBe(locals.length);
});

test('an id compares exactly', async () => {
  const { id } = await createCase(admin, {});
  for (const near of [id.toUpperCase(), `${id} `, `${id}\n`, `${id}\u0000`, id.replace('a', 'á')]) {
    const query = 'query ($id: ID!) { case(id: $id) { id } }';
    expect(await outcomeOf(admin, query, { id: near })).toBe('NOT_FOUND');
  }
});

test('Chinese text and emoji come back whole where the default is latin1', async () => {
  const fields = { name: '测试 😀', description: '说明\r\n𠮷 👩‍👩‍👧 \\0 \\n', labels: ['标签', '🏷️'] };
  await createCase(admin, fields);
  const { nodes } = await admin.get(
    '{ cases(search: "😀") { nodes { name description labels } } }',
  );
  expect(nodes).toEqual([fields]);
});

test('50 rows made in one millisecond page without gaps, and keep that millisecond', async () => {
  const made = [];
  for (let count = 0; count < 50; count++) made.push((await createCase(admin, {})).id);
  const query = `query ($after: String) { cases(first: 7, after: $after) {
    nodes { id createdAt } pageInfo { hasNextPage endCursor } } }`;
  const seen = [];
  for (let pageInfo = { hasNextPage: true, endCursor: null }; pageInfo.hasNextPage;) {
    const page = await admin.get(query, { after: pageInfo.endCursor });
    seen.push(...page.nodes);
    pageInfo = page.pageInfo;
  }
  const createdAt = new Date(app.clock.now).toISOString();
  expect(seen).toEqual(made.map((id) => ({ id, createdAt })));
});
