import fc from 'fast-check';
import { noteExecution } from '../../src/features/executions/changes';
import { until } from '../runs/support';
import { startApp } from '../support/app';
import { eventsOf, follow } from '../support/streams';
import { forAnyCaller, listName, visible } from './support/any-caller';
import { call, callEach, forbidden, idsOf, lowerFirst } from './support/calls';
import { IN_WORKSPACE, LISTED_TYPES, modelOf } from './support/model';
import { anyMatrix, anyTenant, seeded, seedRandomTenant } from './support/random-tenant';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.close());

const KEYED = ['Case', 'Workspace', ...IN_WORKSPACE];
const OWNED = [...KEYED, 'NotificationReceiver'];
const PAGE = 'totalCount nodes { id }';

const pageOf = (rows) => ({ totalCount: rows.length, nodes: rows.map(({ id }) => ({ id })) });
const readable = (world, can, type) =>
  visible(world, can, type).filter((row) => can(`${type}.read`, row));
const sortedBy = (column, rows) =>
  rows.toSorted((a, b) => Number(a[column] > b[column]) - Number(a[column] < b[column]));

test('a list sorted by a name or key holds what is listed, and by a detail what is read', () =>
  forAnyCaller(app, 11, 4, async (person, world, can) => {
    for (const type of LISTED_TYPES) {
      const orders = {
        NAME: sortedBy('name', visible(world, can, type)),
        ...(KEYED.includes(type) && { KEY: sortedBy('key', visible(world, can, type)) }),
        CREATED_AT: readable(world, can, type),
        UPDATED_AT: readable(world, can, type),
      };
      const asked = Object.entries(orders).flatMap(([field, rows]) => [
        [{ orderBy: { field }, first: 7 }, pageOf(rows)],
        [
          { orderBy: { field, direction: 'DESC' }, last: 2 },
          { ...pageOf(rows.slice(0, 2).reverse()), totalCount: rows.length },
        ],
      ]);
      const answers = await callEach(
        person,
        listName(type),
        asked.map(([args]) => args),
        PAGE,
      );
      expect([type, answers]).toEqual([type, asked.map(([, value]) => ({ value }))]);
    }
  }));

test('a filter by owner needs the owner listed, and shows no owner that a read would hide', () =>
  forAnyCaller(app, 12, 4, async (person, world, can) => {
    const listed = idsOf(visible(world, can, 'User'));
    for (const type of OWNED) {
      const rows = (type === 'Workspace' ? readable : visible)(world, can, type);
      const ownedBy = (id) => pageOf(rows.filter(({ ownerId }) => ownerId === id));
      const people = world.User.filter(({ status }) => status === 'ACTIVE');
      const [none, some, ...ofPeople] = await callEach(
        person,
        listName(type),
        [{ ownerless: true }, { ownerless: false }, ...people.map(({ id }) => ({ ownerId: id }))],
        PAGE,
      );
      expect(none.value).toEqual(ownedBy(null));
      expect(some.value).toEqual(pageOf(rows.filter(({ ownerId }) => ownerId !== null)));
      expect(ofPeople).toMatchObject(
        people.map(({ id }) =>
          listed.includes(id)
            ? { value: ownedBy(id) }
            : { value: null, error: forbidden('USER_LIST') },
        ),
      );
    }
  }));

test('labels and executors are found, and counted, only on cases that are read', () =>
  forAnyCaller(app, 13, 4, async (person, world, can) => {
    const cases = readable(world, can, 'Case');
    const answers = await callEach(
      person,
      'cases',
      [{ labels: ['sample'] }, { executor: 'sample' }],
      PAGE,
    );
    expect(answers).toEqual([{ value: pageOf(cases) }, { value: pageOf(cases) }]);
    expect(await call(person, 'caseLabels', {}, 'label count')).toEqual(
      cases.length > 0 ? [{ label: 'sample', count: cases.length }] : [],
    );
  }));

test('a key finds exactly what is listed, and the rest is as if it were not there', () =>
  forAnyCaller(app, 14, 4, async (person, world, can) => {
    for (const type of KEYED) {
      const keys = ['NONE', ...world[type].map(({ key }) => key)].map((key) => ({ key }));
      const [missing, ...answers] = await callEach(person, `${lowerFirst(type)}ByKey`, keys, 'id');
      expect(missing.error.code).toBe('NOT_FOUND');
      expect(answers).toEqual(
        world[type].map((row) => (can(`${type}.list`, row) ? { value: { id: row.id } } : missing)),
      );
    }
  }));

test('a subscriber hears of exactly the runs that they may read', async () => {
  const counts = { heard: 0, withheld: 0 };
  await fc.assert(
    fc.asyncProperty(anyTenant, anyMatrix, async (shape, matrix) => {
      const world = await seedRandomTenant(app, shape);
      app.services.matrix = matrix;
      const { admits, allows } = modelOf(matrix, world.tenant);
      const people = world.User.filter(admits);
      const streams = await Promise.all(
        people.map(({ token }) =>
          follow(app.url, token, 'subscription { executionChanged { id } }'),
        ),
      );
      const expected = people.map((person) =>
        idsOf(world.Execution.filter(({ pipeline }) => allows(person, 'Pipeline.read', pipeline))),
      );
      // Told twice, so that all of the first telling has passed when the second is heard.
      for (let telling = 0; telling < 2; telling++)
        await app.transact(world.tenant.id, async (tx) => {
          for (const run of world.Execution) noteExecution(tx, run);
        });
      await until(() =>
        streams.every(({ results }, at) => results.length >= 2 * expected[at].length),
      );
      for (const stream of streams) stream.close();
      expect(streams.map((stream) => idsOf(eventsOf(stream)))).toEqual(
        expected.map((ids) => [...ids, ...ids]),
      );
      counts.heard += expected.flat().length;
      counts.withheld += people.length * world.Execution.length - expected.flat().length;
    }),
    seeded(15, 8),
  );
  expect(Math.min(counts.heard, counts.withheld)).toBeGreaterThan(20);
});
