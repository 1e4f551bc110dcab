import { customType, sqliteTable, SQLiteSyncDialect } from 'drizzle-orm/sqlite-core';
import fc from 'fast-check';
import { graphql } from 'graphql';
import { parseMatrix } from '../../src';
import { drizzleWhere } from '../../src/engine/adapters/drizzle';
import { dialect } from '../support/database';
import { runs } from './random';
import { openStores } from './stores';
import { CSV, guardTickets, model } from './tickets';
import { person } from './wiki';

const { constantFrom: oneOf } = fc;
const rows = fc
  .sample(
    fc.record({
      orgId: oneOf('o1', 'o1', 'o1', 'o1', 'o2', null),
      teamId: oneOf(1, 2, 3, null),
      authorId: oneOf('7', '7abc', "o'neil", null),
      reviewerId: oneOf('7', '8', null),
      assigneeIds: oneOf([], ['7'], ['8', "o'neil"], null),
      sharedTeamIds: oneOf([], [], [1], [2, 3], null),
      isSecret: oneOf(true, false, null),
      amount: oneOf(9, 10, 999, 1000, 1001, null),
      status: oneOf('new', "won't fix", 'done', null),
    }),
    { seed: 1, numRuns: 40 },
  )
  .map((row, at) => ({ ...row, id: at + 1 }));
const access = guardTickets({ Ticket: rows });

let stores, close;
beforeAll(async () => ({ stores, close } = await openStores(rows)));
afterAll(() => close());

const STATES = {
  secret: ({ isSecret }) => isSecret === true,
  small: ({ amount }) => [9, 10, 999].includes(amount),
  usual: ({ amount }) => [10, 999, 1000].includes(amount),
  large: ({ amount }) => amount === 1001,
  open: ({ status }) => status === 'new' || status === "won't fix",
};

/** The reading of the matrix, written apart from the engine. Every resource is read from one table. */
function expected(cells, caller, resource, row) {
  const isInGroup = resource === 'Ticket' || resource === 'Memo';
  const { permissions, groups } = caller?.limits ?? {};
  if (!caller || row.orgId !== caller.tenantId || permissions) return false;
  if (groups && isInGroup && !groups.includes(row.teamId)) return false;
  const id = String(caller.id);
  const highest = ['lead', 'writer'].find((role) => Object.values(caller.groups).includes(role));
  const held = [
    isInGroup && row.authorId === id && 'owner',
    resource !== 'Memo' && row.reviewerId === id && 'reviewer',
    resource === 'Ticket' && row.assigneeIds?.includes(id) && 'assignee',
    ...caller.roles,
    isInGroup ? caller.groups[row.teamId] : highest,
    ...((resource === 'Ticket' && row.sharedTeamIds) || []).map((team) => caller.groups[team]),
  ].filter(Boolean);
  if (resource === 'User' && String(row.id) === id) held.splice(0, Infinity, 'owner');
  if (held.length === 0) held.push('no_role');
  const holds = (name) => STATES[name]?.(row) ?? held.includes(name);
  return held.some((column) => {
    const cell = cells[model.columns.indexOf(column)];
    return Array.isArray(cell) ? cell.every(([not, name]) => holds(name) !== not) : cell;
  });
}

function matrixOf(resource, cells) {
  const term = ([not, name]) => (not ? `not ${name}` : name);
  const written = cells.map((cell) =>
    Array.isArray(cell) ? `if ${cell.map(term).join(' and ')}` : cell ? 'allow' : 'deny',
  );
  const rowsOfResource = new RegExp(`^(${resource},(?:read|refund)),.*`, 'gm');
  return parseMatrix(model, CSV.replace(rowsOfResource, `$1,${written.join()}`));
}

const role = oneOf('lead', 'writer', undefined, undefined);
const anyone = fc.record({
  id: oneOf(7, '7', '8'),
  tenantId: oneOf('o1', 'o1', 'o2'),
  roles: oneOf([], [], ['staff']),
  groups: fc.record({ 1: role, 2: role, 3: role }),
  limits: oneOf(...Array(6).fill(null), { groups: [1, 3] }, { groups: [] }, { permissions: [] }),
});
const anyRow = oneOf('Ticket', 'Ticket', 'Ticket', 'Memo', 'Topic', 'User').chain((resource) => {
  const names = [...model.columns, ...(resource === 'Ticket' ? Object.keys(STATES) : [])];
  const terms = fc.array(fc.tuple(fc.boolean(), oneOf(...names)), { minLength: 1, maxLength: 2 });
  const cellsOf = (cell) => fc.array(cell, { minLength: 7, maxLength: 7 });
  const mixed = cellsOf(fc.oneof(fc.boolean(), terms, terms));
  return fc.tuple(fc.constant(resource), fc.oneof(cellsOf(fc.boolean()), mixed, mixed));
});

const idsOf = (found) => found.map(({ id }) => id).sort((a, b) => a - b);

async function foundByEach(context, permission) {
  const found = {};
  for (const [name, store] of Object.entries(stores))
    found[name] = idsOf(await store(access, context, permission));
  return found;
}

async function foundByGuards(contextValue) {
  const rootValue = { tickets: rows, unfiltered: rows, refund: true };
  const ask = async (source) =>
    (await graphql({ schema: access.schema, source, rootValue, contextValue })).data;
  const { tickets, unfiltered } = await ask('{ tickets { id } unfiltered { id } }');
  const some = rows.slice(0, 4);
  const refunds = await ask(`mutation { ${some.map(({ id }) => `r${id}: refund(id: ${id})`)} }`);
  const passed = idsOf(unfiltered.filter(({ id }) => id !== null));
  const byId = [
    ...idsOf(some.filter(({ id }) => refunds[`r${id}`])),
    ...passed.filter((id) => id > 4),
  ];
  return { each: idsOf(tickets ?? []), type: passed, byId };
}

test('for random cells and people, every adapter, guard and question agrees with the table', async () => {
  let partial = 0;
  const caller = fc.option(anyone, { freq: 30 });
  const agrees = fc.asyncProperty(anyRow, caller, async ([resource, cells], person) => {
    const context = { person, matrix: matrixOf(resource, cells) };
    const permission = `${resource.toUpperCase()}_READ`;
    const wanted = idsOf(rows.filter((row) => expected(cells, person, resource, row)));
    const found = {
      allows: idsOf(rows.filter((row) => access.allows(context, permission, row))),
      explain: idsOf(rows.filter((row) => access.explain(context, permission, row).allowed)),
      ...(await foundByEach(context, permission)),
      ...(resource === 'Ticket' && (await foundByGuards(context))),
    };
    expect(found).toEqual(Object.fromEntries(Object.keys(found).map((name) => [name, wanted])));

    const selection = access.selection(context, permission);
    if (selection.kind === 'none') expect(wanted).toEqual([]);
    expect(JSON.stringify(selection)).not.toContain('[]');
    if (wanted.length > 0 && wanted.length < 20) partial += 1;
  });
  const examples = Object.keys(STATES).map((state) => [
    ['Ticket', Array(7).fill([[true, state]])],
    person('7', { roles: [], groups: {} }),
  ]);
  await fc.assert(agrees, { ...runs(60), examples });
  expect(partial).toBeGreaterThan(15);
});

test.each(['TICKET_READ', 'MEMO_READ'])(
  '%s lists for a person in 5,000 groups',
  async (permission) => {
    const ids = Array.from({ length: 5000 }, (_, at) => at + 2);
    const groups = Object.fromEntries([...ids, "x') OR ('1"].map((id) => [id, 'writer']));
    const context = { person: person('7', { groups }) };
    const wanted = idsOf(rows.filter((row) => access.allows(context, permission, row)));
    for (const [name, store] of Object.entries(stores)) {
      const found = Promise.resolve(store(access, context, permission)).then(idsOf);
      // Prisma takes each id as a parameter, and allows 999 on SQLite.
      if (name === 'Prisma' && dialect === 'sqlite') await expect(found).rejects.toThrow('limit');
      else expect(await found).toEqual(wanted);
    }
    const lists = { assigneeIds: String, sharedTeamIds: String };
    const [, parameters] = access.where(context, permission, 'item', lists);
    expect(Object.values(parameters).flat().length).toBeLessThan(10);
  },
);

test('each adapter throws without the condition for a list', async () => {
  const filter = { fails: { property: 'watcherIds', is: 'anyOf', ids: ['7'] } };
  for (const name of ['Drizzle', 'Kysely', 'Prisma'])
    expect(() => stores[name]({ scope: () => filter })).toThrow('watcherIds may hold a list');
});

test('each adapter gives all rows for "all", and none for "none"', async () => {
  for (const name of ['Drizzle', 'Kysely', 'Prisma']) {
    const countOf = async (filter) => (await stores[name]({ scope: () => filter })).length;
    const filters = [{ and: [] }, { or: [] }, { and: [{ or: [] }] }];
    expect(await Promise.all(filters.map(countOf))).toEqual([rows.length, 0, 0]);
  }
});

test("Drizzle converts a custom column's values, and names a column that is missing", () => {
  const flag = customType({ dataType: () => 'text', toDriver: (isSet) => (isSet ? 'Y' : 'N') });
  const table = sqliteTable('item', { isSecret: flag() });
  const queryFor = (property) =>
    new SQLiteSyncDialect().sqlToQuery(
      drizzleWhere({ fails: { property, is: 'oneOf', values: [true] } }, table),
    );
  expect(queryFor('isSecret').params).toEqual(['Y']);
  expect(() => queryFor('secret')).toThrow('no column secret');
});
