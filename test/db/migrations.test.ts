import { startApp } from '../support/app';
import { buildWorld } from '../support/world';

let app;
beforeAll(async () => (app = await startApp()));
afterAll(() => app.close());

test('after migrating, the entities and the tables do not differ', async () => {
  const { dataSource } = app.services.database;
  const { upQueries } = await dataSource.driver.createSchemaBuilder().log();
  expect(upQueries.map(({ query }) => query)).toEqual([]);
  expect(dataSource.options.synchronize).toBe(false);
});

test('migrating again changes nothing', async () => {
  await buildWorld(app);
  const before = await app.dump();
  expect(await app.services.database.migrate()).toEqual([]);
  expect(await app.dump()).toEqual(before);
});
