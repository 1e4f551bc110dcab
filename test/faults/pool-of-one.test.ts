import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../../src/platform';
import { outcomeOf } from '../credentials/support';
import { startApp } from '../support/app';
import { createDatabase } from '../support/database';
import { buildWorld } from '../support/world';
import { runEveryMutation } from './every-mutation';
import { PATIENT } from './support';

let database, app;
beforeAll(async () => {
  database = await createDatabase();
  const MATRIX_FILE = path.join(database.folder, 'matrix.csv');
  const shipped = readFileSync(packageFile('schema/matrix.csv'), 'utf8');
  const editable = `${shipped}Tenant,edit_matrix,deny,allow,deny,deny,deny\n`;
  writeFileSync(MATRIX_FILE, editable.replace(/^(Tenant,(create|delete)),deny/gm, '$1,allow'));
  app = await startApp({ database, env: { ...PATIENT, MATRIX_FILE, DATABASE_POOL_SIZE: '1' } });
});
afterAll(async () => {
  await app.close();
  await database.drop();
});

test('every mutation completes with a pool of one, and so does a denial', async () => {
  const world = await buildWorld(app);
  const { admin, member, tenant } = world;
  const ran = await runEveryMutation(app, world);
  const deletion = `mutation { deleteTenant(slug: "${tenant.slug}") effects { kind } }`;
  expect(await outcomeOf(member, deletion)).toBe('FORBIDDEN');
  await admin.get(
    'mutation { createTenant(input: {slug: "next", name: "A", adminEmail: "a@example.com"}) }',
  );
  await admin.get(deletion);

  const { fields } = await app.anonymous.get('{ __type(name: "Mutation") { fields { name } } }');
  expect([...ran, 'createTenant', 'deleteTenant', 'effects'].sort()).toEqual(
    fields.map(({ name }) => name).sort(),
  );
});
