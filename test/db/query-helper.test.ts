import { cases } from '../../src/features/cases/table';
import { allOf, anyOf, identifier, isIn, sql, Store, TRUE } from '../../src/platform/db';
import { backDoor, startApp } from '../support/app';
import { createCase } from '../support/world';

let app, mine, theirs, myCase, theirCase, store;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => {
  [mine, theirs] = [await app.addTenant(), await app.addTenant()];
  [myCase, theirCase] = [await createCase(mine.admin, {}), await createCase(theirs.admin, {})];
  store = new Store(app.services.database.reader, mine.id);
});
afterAll(() => app.close());

const idsWhere = async (where) => (await store.select(cases, where)).map(({ id }) => id);
const write = (work) => app.transact(mine.id, (tx) => work(backDoor(tx)));

test('an OR cannot escape the tenant, in a read or a write', async () => {
  const either = sql`id = ${myCase.id} OR id = ${theirCase.id}`;
  expect(await idsWhere(either)).toEqual([myCase.id]);
  expect(await idsWhere(anyOf([TRUE, either]))).toEqual([myCase.id]);
  expect(await store.count(cases, either)).toBe(1);
  expect(await write((tx) => tx.update(cases, either, { version: 7 }))).toBe(1);
  expect(await write((tx) => tx.delete(cases, either))).toBe(1);
  expect(await theirs.admin.get(`{ case(id: "${theirCase.id}") { version } }`)).toEqual({
    version: 1,
  });
});

test('an OR cannot escape a neighbouring condition', async () => {
  expect(await idsWhere(allOf([sql`1 = 1 OR 1 = 1`, sql`version = 0`]))).toEqual([]);
});

test('neither a parenthesis nor a name can break out', () => {
  expect(() => sql`1 = 1) OR (1 = 1`).toThrow('Unbalanced');
  expect(() => identifier('id` OR `id')).toThrow('not an SQL name');
});

test.each([
  [{ id: undefined }],
  [{ id: [undefined] }],
  [{}],
  [{ id: { id: 1 } }],
  [{ version: NaN }],
  [{ version: true }],
])('the condition %p is refused, not dropped', async (where) => {
  await expect(idsWhere(where)).rejects.toThrow(/SQL parameter|empty condition/);
  await expect(write((tx) => tx.delete(cases, where))).rejects.toThrow(
    /SQL parameter|empty condition/,
  );
});

test('an empty list matches nothing, and null matches only null', async () => {
  expect(await idsWhere(isIn('id', []))).toEqual([]);
  expect(await idsWhere({ ownerId: null })).toEqual([]);
  expect(await idsWhere({ description: null })).toEqual([myCase.id]);
});

test('naming another tenant neither reads from it nor writes into it', async () => {
  expect(await idsWhere({ tenantId: theirs.id })).toEqual([]);
  const [row] = await store.select(cases, TRUE);
  await write((tx) => tx.insert(cases, { ...row, tenantId: theirs.id, id: 'copy', key: 'COPY' }));
  expect(await idsWhere({ key: 'COPY' })).toEqual(['copy']);
});

test('no row can point into another tenant', async () => {
  const handOver = write((tx) => tx.update(cases, TRUE, { ownerId: theirs.admin.id }));
  await expect(handOver).rejects.toThrow(/foreign key/i);
});

test('a write needs a transaction that is still open', async () => {
  await expect(store.delete(cases, TRUE)).rejects.toThrow('needs a transaction');
  const ended = await write(async (tx) => tx);
  await expect(ended.delete(cases, TRUE)).rejects.toThrow('has ended');
  expect(await idsWhere(TRUE)).toEqual([myCase.id]);
});
