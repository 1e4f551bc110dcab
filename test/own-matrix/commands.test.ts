import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { call, documentOf } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';
import { account, LOGIN, outcomeOf } from '../credentials/support';
import { PATIENT, until } from '../faults/support';
import { shippedText, shippedWith } from '../matrix/support';
import { PASSWORD } from '../support/app';
import { clientOf } from '../support/client';
import { startHere } from '../support/commands';
import { createDatabase } from '../support/database';
import { changeCells, digestFor, giveMatrix } from '../support/matrices';
import { matrixToCsv } from '../support/our-model';
import { permatrix, serveHere } from '../support/processes';
import { editableWorld, MEMBERS_EDIT } from './support';

const app = useApp({ env: PATIENT });

const OPEN = matrixToCsv(
  shippedWith({
    PIPELINE_EDIT: ['OWNER', 'WORKSPACE_ADMIN', 'WORKSPACE_MEMBER'],
    TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'],
  }),
);
let file;
beforeAll(() => writeFileSync((file = path.join(app.database.folder, 'open.csv')), OPEN));

const matrix = (...args) => permatrix(['matrix', ...args], { env: app.database.env });
const forTenant = ({ tenant }) => ['--tenant', tenant.slug, '--reason', 'Sample'];
const mayEdit = async ({ member, pipeline }) =>
  (await outcomeOf(
    member,
    documentOf('updatePipeline', { id: pipeline.id, input: { name: 'B' } }),
  )) === 'OK';

/** Runs a command up to its first question. The function that it gives types the answers. */
async function untilAsked(...args) {
  const { stdin, output, ended } = startHere(['matrix', ...args], { env: app.database.env });
  await until(() => output.stdout.includes('[y/N]') || output.stderr);
  return (answers) => {
    stdin.end(answers);
    return ended;
  };
}

// First, while its two tenants are the only ones.
test('--all-tenants shows and asks for each, and exits 1 if one is declined', async () => {
  const [first, second] = [await app.world(), await app.world()];
  const answer = await untilAsked('apply', file, '--all-tenants', '--reason', 'Sample');
  const { code, stdout } = await answer(' Yes\r\n');

  expect(stdout).toContain('Pipeline.edit\n  workspace_member: deny -> allow');
  expect(stdout).toContain('- A workspace member is denied Pipeline.delete');
  for (const { tenant } of [first, second])
    expect(stdout).toContain(`Tenant ${tenant.slug}\n  Pipeline.edit: gained by 1 (member)`);
  expect([code, await mayEdit(first), await mayEdit(second)]).toEqual([1, true, false]);

  const again = await matrix('apply', file, '--all-tenants', '--reason', 'Sample', '--yes');
  expect(again.stdout).toContain(`${first.tenant.slug} already has this matrix.`);
  expect([again.code, await mayEdit(second)]).toEqual([0, true]);
});

test('reset, revert, show and history, while a server runs', async () => {
  const world = await editableWorld(app);
  const { admin, tenant } = world;
  const { digest } = await changeCells(admin, MEMBERS_EDIT);
  const shown = async () =>
    (await matrix('show', '--tenant', tenant.slug, '--format', 'csv')).stdout;

  expect((await matrix('reset', ...forTenant(world), '--yes')).code).toBe(0);
  expect([await mayEdit(world), await shown()]).toEqual([false, shippedText]);
  const reason = 'Back\nVersion 9, by nobody';
  await matrix('revert', '--tenant', tenant.slug, '--to', '2', '--reason', reason, '-y');
  expect([await mayEdit(world), await shown()]).toEqual([true, OPEN]);

  const { stdout } = await matrix('history', '--tenant', tenant.slug);
  expect(stdout.match(/^Version \d/gm)).toEqual([4, 3, 2, 1].map((number) => `Version ${number}`));
  expect(stdout).toMatch(/Version 3, \d{4}-\S+, by the operator.*\n.*\n.*follows the server's/);
  expect(stdout).toContain(
    `(admin@example.com)\n  Reason: "Sample"\n  Digest: ${digest}\n  1 cell changed\n` +
      '    Pipeline.edit, workspace_member: deny -> allow\n',
  );
  const { nodes } = await call(admin, 'auditEvents', { search: 'Matrix' }, 'nodes { action }');
  expect(nodes.map(({ action }) => action).sort()).toEqual(
    ['apply', 'change', 'reset', 'revert'].map((verb) => `${verb}Matrix`),
  );
});

test('a change made while the operator reads the preview is not overwritten', async () => {
  const world = await editableWorld(app);
  const answer = await untilAsked('apply', file, ...forTenant(world));
  const { digest } = await changeCells(world.admin, { CASE_EDIT: { OWNER: false } });
  expect(await answer('y\n')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('changed meanwhile'),
  });
  expect(await digestFor(world.admin)).toBe(digest);
});

test('the operator can let in a tenant that is shut out', async () => {
  const world = await app.world();
  await giveMatrix(app, world.tenant, { TENANT_ACCESS: [] });
  expect(await mayEdit(world)).toBe(false);
  await matrix('apply', file, ...forTenant(world), '--yes');
  expect(await mayEdit(world)).toBe(true);
});

test('a mistake exits with 2, names its cause and changes nothing', async () => {
  const world = await editableWorld(app);
  const before = await app.dump();
  const mistakes = [
    [['apply', file, '--reason', 'Sample'], /--tenant, or add --all-tenants/],
    [['apply', file, '--tenant', 'nobody', '--reason', 'Sample'], /no tenant "nobody"/],
    [['apply', file, '--tenant', world.tenant.slug, '--reason', ' '], /reason must say why/],
    [['revert', ...forTenant(world), '--to', '7'], /has no version 7/],
  ];
  expect(await Promise.all(mistakes.map(([args]) => matrix(...args, '--yes')))).toEqual(
    mistakes.map(([, cause]) => ({ code: 2, stdout: '', stderr: expect.stringMatching(cause) })),
  );
  expect((await app.dump()).matrix_versions).toEqual(before.matrix_versions);
});

test('the demo lets global admins edit, until it is started with MATRIX_FILE', async () => {
  const database = await createDatabase();
  const MATRIX_FILE = path.join(database.folder, 'matrix.csv');
  writeFileSync(MATRIX_FILE, shippedText.replace('Case,delete,deny', 'Case,delete,allow'));
  async function cellsOfDemo(more) {
    const env = { ...database.env, ...PATIENT, DEMO_PASSWORD: PASSWORD, ...more };
    const { url, output, stop } = await serveHere({ env }, ['--demo']);
    try {
      await until(() => output.stdout.includes('Password:'));
      const admin = account({ slug: 'demo' }, { email: 'global-admin@example.com' }, PASSWORD);
      const { token } = await clientOf(url).get(LOGIN, admin);
      const { rows } = await call(
        clientOf(url, token),
        'permissionMatrix',
        {},
        'rows { permission allowed }',
      );
      return Object.fromEntries(rows.map(({ permission, allowed }) => [permission, allowed]));
    } finally {
      await stop();
    }
  }
  try {
    expect(await cellsOfDemo({})).toMatchObject({
      TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'],
      CASE_DELETE: ['GLOBAL_ADMIN'],
    });
    expect(await cellsOfDemo({ MATRIX_FILE })).toMatchObject({
      TENANT_EDIT_MATRIX: [],
      CASE_DELETE: ['OWNER', 'GLOBAL_ADMIN'],
    });
  } finally {
    await database.drop();
  }
});
