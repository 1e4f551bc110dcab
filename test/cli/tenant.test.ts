import { existsSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../../src/platform';
import {
  ACCEPT,
  account,
  apiTokenOf,
  isSignedIn,
  LOGIN,
  move,
  NEW_PASSWORD,
  outcomeOf,
  RESET,
} from '../credentials/support';
import { PATIENT } from '../faults/support';
import { startApp } from '../support/app';
import { takeMail } from '../support/mail';
import { permatrix } from '../support/processes';
import { buildWorld } from '../support/world';
import { expectOneLine } from './support';

let app;
beforeAll(async () => (app = await startApp({ env: PATIENT })));
beforeEach(() => (app.clock.now = Date.now()));
afterAll(() => app.close());

// The server has the database open throughout.
const tenantCommand = (args, env = {}) =>
  permatrix(['tenant', ...args], { env: { ...app.database.env, ...env } });
const create = (slug, email, env = {}) =>
  tenantCommand(['create', '--slug', slug, '--name', '示例 Team', '--admin-email', email], env);
const recover = ({ slug }, { email }, env = {}) =>
  tenantCommand(['recover', '--slug', slug, '--admin-email', email], env);
const actionsIn = async ({ id }) =>
  (await app.query('SELECT action FROM audit_events WHERE tenantId = ?', id)).map(
    (row) => row.action,
  );

test('create mails the first admin a link, and list shows the tenant', async () => {
  const created = await create(' Mailed ', 'First@Example.com');
  const [{ to, token }] = await takeMail(app.database.env.MAIL_DIR);
  expect([created.code, to]).toEqual([0, 'first@example.com']);
  expect(created.stdout).toContain('Their link is in a mail in');
  expect(created.stdout + created.stderr).not.toContain(token);

  const admin = app.as((await app.anonymous.get(ACCEPT, { token })).token);
  const tenant = await admin.get('{ tenant { id owner { email isGlobalAdmin } } }');
  expect(tenant.owner).toEqual({ email: to, isGlobalAdmin: true });
  expect(await actionsIn(tenant)).toContain('createTenant');
  expect((await tenantCommand(['list'])).stdout).toMatch(
    new RegExp(`^mailed\t${tenant.id}\t.+\t示例 Team$`, 'm'),
  );
});

test('create refuses a taken slug, a bad address and a short password by their names', async () => {
  const { slug } = await app.addTenant();
  const before = await app.dump();
  expectOneLine(await create(slug.toUpperCase(), 'a@example.com'), /taken/);
  expectOneLine(await create('fresh', 'no address'), /--admin-email/);
  expectOneLine(
    await create('fresh', 'a@example.com', { ADMIN_PASSWORD: 'short' }),
    /ADMIN_PASSWORD/,
  );
  expect(await app.dump()).toEqual(before);
});

test('delete needs --yes, and leaves nothing of the tenant but its audit log', async () => {
  const bystander = await buildWorld(app);
  const before = await app.dump();
  const { tenant, owner, pipeline } = await buildWorld(app);
  await owner.get(`mutation { triggerPipeline(id: "${pipeline.id}") { id } }`);
  expectOneLine(await tenantCommand(['delete', '--slug', tenant.slug]), /--yes/);
  expect(await isSignedIn(owner)).toBe(true);

  expect((await tenantCommand(['delete', '--slug', tenant.slug, '--yes'])).code).toBe(0);
  const after = await app.dump();
  // One change, which names no tenant, tells the servers to look at their streams again.
  expect(after.changes.pop()).toMatchObject({ tenantId: '', subjectId: '' });
  expect({ ...after, audit_events: [] }).toEqual({ ...before, audit_events: [] });
  expect([await isSignedIn(owner), await isSignedIn(bystander.owner)]).toEqual([false, true]);
  expect(await actionsIn(tenant)).toContain('deleteTenant');
});

test('recover with a password makes a suspended user an admin, without their old tokens', async () => {
  const tenant = await app.addTenant();
  const user = await tenant.addUser();
  const script = await apiTokenOf(app, user);
  await move(tenant.admin, 'suspendUser', user);
  expect((await recover(tenant, user, { ADMIN_PASSWORD: NEW_PASSWORD })).code).toBe(0);

  const { token } = await app.anonymous.get(LOGIN, account(tenant, user, NEW_PASSWORD));
  expect(await app.as(token).get('{ me { isGlobalAdmin } }')).toEqual({ isGlobalAdmin: true });
  expect(await isSignedIn(script)).toBe(false);
  expect(await actionsIn(tenant)).toContain('recoverTenant');
});

test('recover without one mails a link, and no old credential gains the new rights', async () => {
  const tenant = await app.addTenant();
  const user = await tenant.addUser();
  const script = await apiTokenOf(app, user);
  await move(tenant.admin, 'suspendUser', user);
  expect((await recover(tenant, user)).code).toBe(0);
  expect(await isSignedIn(script)).toBe(false);
  expect(await outcomeOf(app.anonymous, LOGIN, account(tenant, user))).toBe('UNAUTHENTICATED');

  const [{ token }] = await takeMail(app.database.env.MAIL_DIR);
  await app.anonymous.get(RESET, { token });
  expect(await outcomeOf(app.anonymous, LOGIN, account(tenant, user, NEW_PASSWORD))).toBe('OK');
});

test('recover names a tenant that is not there', async () => {
  expectOneLine(await recover({ slug: 'missing' }, { email: 'a@example.com' }), /"missing"/);
});

test('recover says when the address had no account', async () => {
  const tenant = await app.addTenant();
  const env = { ADMIN_PASSWORD: NEW_PASSWORD };
  expect((await recover(tenant, { email: 'amdin@example.com' }, env)).stdout).toContain(
    'new account',
  );
  expect((await recover(tenant, tenant.admin, env)).stdout).not.toContain('new account');
});

test('create says that a link was not sent, and a server sends it later', async () => {
  const { stdout } = await create('unsent', 'late@example.com', {
    MAIL_DIR: packageFile('README.md'),
  });
  expect(stdout).toContain('Their link has not been sent: check MAIL_DIR.');
  app.clock.now = Date.now() + 60_000;
  expect(await app.mail()).toMatchObject([{ to: 'late@example.com' }]);
});

test('list makes no database of a mistyped address', async () => {
  const file = path.join(app.database.folder, 'typo.sqlite');
  expectOneLine(await tenantCommand(['list'], { DATABASE_URL: `sqlite:${file}` }), /DATABASE_URL/);
  expect(existsSync(file)).toBe(false);
});
