import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../../src/platform';
import { shippedText } from '../matrix/support';
import { disable, mutate, refusal, revoke } from '../runs/support';
import { startApp } from '../support/app';
import { build } from '../support/build';
import { clientOf } from '../support/client';
import { permatrix, serve } from '../support/processes';
import { buildWorld } from '../support/world';

const NOTE_ROWS = `Note,list,allow,deny,allow,deny,deny
Note,create,deny,deny,allow,allow,deny
Note,read,allow,deny,allow,deny,deny
Note,delete,deny,deny,allow,deny,deny
`;

const DIGEST = '{ permissionMatrix { digest } }';

let app, options, servers, world, digestBefore;

/** A copy of the product, with the files under `notes/` and one more line in the list. */
function buildWithNotes(root) {
  const sources = ['src', 'migrations', 'ormconfig.ts', 'schema', 'package.json', 'tsconfig.json'];
  for (const part of [...sources, 'dist/src', 'dist/migrations'])
    cpSync(packageFile(part), path.join(root, part), { recursive: true });
  symlinkSync(packageFile('node_modules'), path.join(root, 'node_modules'));
  cpSync(path.join(__dirname, 'notes'), root, { recursive: true });
  const list = path.join(root, 'src/features/index.ts');
  const listed = readFileSync(list, 'utf8').replace(']);', '  noteFeature,\n]);');
  writeFileSync(list, `import { noteFeature } from './notes';\n${listed}`);
  build(root);
}

beforeAll(async () => {
  app = await startApp();
  world = await buildWorld(app);
  digestBefore = await world.lead.get(DIGEST);
  const root = path.join(app.database.folder, 'product');
  buildWithNotes(root);
  const MATRIX_FILE = path.join(root, 'with-notes.csv');
  writeFileSync(MATRIX_FILE, shippedText + NOTE_ROWS);
  options = { root, env: { ...app.database.env, MATRIX_FILE } };
  servers = [await serve(options), await serve({ root, env: app.database.env })];
});
afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  await app.close();
});

const on = (server, { token }) => clientOf(server.url, token);
const createNote = (name) =>
  `createNote(workspaceId: "${world.workspace.id}", name: "${name}") { id }`;

test('under a file that lacks its rows it is denied to all, and the digest stays', async () => {
  const lead = on(servers[1], world.lead);
  expect(await refusal(lead, createNote('A'))).toMatchObject({
    code: 'FORBIDDEN',
    permission: 'NOTE_CREATE',
  });
  expect(await lead.get(DIGEST)).toEqual(digestBefore);
  const { code, stdout } = await permatrix(
    ['matrix', 'check', packageFile('schema/matrix.csv')],
    options,
  );
  expect([code, stdout]).toEqual([0, expect.stringContaining('lacks the newer row Note.delete')]);
});

test('it is guarded, listed, counted, handed on, and deleted with its tenant', async () => {
  const [admin, lead, owner, member, outsider] = [
    'admin',
    'lead',
    'owner',
    'member',
    'outsider',
  ].map((name) => on(servers[0], world[name]));
  const { id } = await mutate(owner, createNote('Of the owner'));
  await mutate(member, createNote('Of the member'));
  expect((await refusal(outsider, createNote('A'))).code).toBe('FORBIDDEN');
  expect((await refusal(owner, `deleteNote(id: "${id}")`)).permission).toBe('NOTE_DELETE');
  expect((await member.error(`{ node(id: "${id}") { id } }`)).permission).toBe('NOTE_READ');
  expect(await owner.get(`{ node(id: "${id}") { ... on Note { permissions } } }`)).toEqual({
    permissions: ['NOTE_LIST', 'NOTE_READ'],
  });

  const ownersSeenBy = async (person) =>
    (await person.get('{ notes { nodes { owner { name } } } }')).nodes.map(
      (note) => note.owner.name,
    );
  expect(await Promise.all([lead, member, admin].map(ownersSeenBy))).toEqual([
    ['owner', 'member'],
    ['member'],
    [],
  ]);
  const { nodes } = await admin.get('{ accessReview { nodes { owns { notes } } } }');
  expect(nodes.map(({ owns }) => owns.notes)).toEqual([0, 0, 1, 1, 0]);

  await revoke({ ...world, lead }, world.owner);
  expect(await ownersSeenBy(lead)).toEqual(['lead', 'member']);
  await disable(admin, world.member);
  expect(await ownersSeenBy(lead)).toEqual(['lead', 'lead']);

  const deleted = await permatrix(
    ['tenant', 'delete', '--slug', world.tenant.slug, '--yes'],
    options,
  );
  expect([deleted.code, await app.query('SELECT id FROM notes')]).toEqual([0, []]);
});
