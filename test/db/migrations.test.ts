import { startApp } from '../support/app';
import { createDatabase } from '../support/database';
import { buildWorld } from '../support/world';

let app, database;
beforeAll(async () => {
  database = await createDatabase();
  app = await startApp({ database });
});
afterAll(async () => {
  await app.close();
  await database.drop();
});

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
