import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { loadDump, readTables } from '../compat/dumps';
import { ACCEPT, account, INVITE, LOGIN, outcomeOf } from '../credentials/support';
import { CREATE_CASE, until } from '../faults/support';
import { FINISH, scimClient } from '../identity/support';
import { PASSWORD, startApp } from '../support/app';
import { clientOf } from '../support/client';
import { createDatabase } from '../support/database';
import { takeMail } from '../support/mail';
import { permatrix, serve } from '../support/processes';
import {
  createCase,
  createGatekeeper,
  createPipeline,
  createPlan,
  createWorkspace,
} from '../support/world';
import { buildRelease, OLD_VERSIONS } from './old-builds';

const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-'));
const roots = {};
const ADMIN = account({ slug: 'sample' }, { email: 'admin@example.com' });

beforeAll(async () => {
  const building = OLD_VERSIONS.map(
    async (each) => (roots[each] = await buildRelease(folder, each)),
  );
  await Promise.all(building);
}, 600_000);
afterAll(() => rmSync(folder, { recursive: true }));

let database, old, present;
beforeEach(async () => (database = await createDatabase()));
afterEach(async () => {
  await Promise.all([old?.stop(), present?.close()]);
  old = present = undefined;
  await database.drop();
});

async function command(version, ...args) {
  const env = { ...database.env, ADMIN_PASSWORD: PASSWORD };
  const { code, stdout, stderr } = await permatrix(args, { env, root: roots[version] });
  if (code !== 0) throw new Error(stderr);
  return stdout;
}

async function startOld(version) {
  const naming = ['--slug', ADMIN.tenant, '--name', 'Sample', '--admin-email', ADMIN.email];
  await command(version, 'tenant', 'create', ...naming);
  old = await serve({ env: database.env, root: roots[version] });
  return clientOf(old.url, (await clientOf(old.url).get(LOGIN, ADMIN)).token);
}

test.each(OLD_VERSIONS)('a %s server that runs on does nothing any more', async (version) => {
  const admin = await startOld(version);
  const { id: workspaceId } = await createWorkspace(admin, { key: 'Y2K' });
  const caseIds = [(await createCase(admin, {})).id];
  const pipelineIds = [(await createPipeline(admin, { workspaceId, caseIds })).id];
  await createPlan(admin, { workspaceId, pipelineIds, schedule: '0 3 1 1 *' });
  const gatekeeper = await createGatekeeper(admin, { workspaceId, pipelineIds });
  const url = await admin.get(`mutation { issueGatekeeperUrl(id: "${gatekeeper.id}") }`);
  const { statusUrl } = await (await fetch(url, { method: 'POST' })).json();
  await admin.get(INVITE, { email: 'new@example.com' });
  let invitation;
  await until(async () => ([invitation] = await takeMail(database.env.MAIL_DIR)).length);
  await until(async () => (await readTables(database.url)).deliveries[0].status === 'SENT');
  const scimToken =
    version !== '0.1.0' && (await command(version, 'scim', 'token', '--tenant', ADMIN.tenant));
  const directory = scimToken && scimClient(old.url, scimToken.trim());
  if (directory) expect((await directory.send('GET', '/Users')).status).toBe(200);

  present = await startApp({ database });
  await present.as(admin.token).get(INVITE, { email: 'later@example.com' });
  await loadDump(
    database.url,
    'UPDATE plans SET nextRunAt = 1; UPDATE executions SET createdAt = 1',
  );
  const before = await readTables(database.url);

  const stranger = clientOf(old.url);
  const outcomes = [
    await outcomeOf(admin, '{ me { id } }'),
    await outcomeOf(admin, CREATE_CASE, { name: 'Sample' }),
    await outcomeOf(stranger, LOGIN, ADMIN),
    await outcomeOf(stranger, ACCEPT, { token: invitation.token }),
  ];
  expect(outcomes).toEqual(outcomes.map(() => 'INTERNAL_SERVER_ERROR'));
  expect((await fetch(url, { method: 'POST' })).status).toBe(500);
  expect((await fetch(statusUrl)).status).toBe(500);
  if (directory) {
    expect((await directory.send('GET', '/Users')).status).toBe(500);
    expect(await outcomeOf(stranger, FINISH, { code: 'sample' })).toBe('INTERNAL_SERVER_ERROR');
  }
  expect((await fetch(`${old.url}/readyz`)).status).toBe(503);

  // Its jobs find their work within five seconds, and each fails at it about once a second.
  const faults = () => old.output.stderr.split('"fault":').length;
  const faultsSoFar = faults();
  await until(() => faults() > faultsSoFar + 14);
  expect(await readTables(database.url)).toEqual(before);
  expect(await takeMail(database.env.MAIL_DIR)).toEqual([]);

  expect(await present.mail()).toHaveLength(1);
  expect(await outcomeOf(present.anonymous, ACCEPT, { token: invitation.token })).toBe('OK');
});

test('what 0.1.0 wrote after 0.2.0 had migrated is found, sorted and labelled', async () => {
  const admin = await startOld('0.1.0');
  const renamed = await createCase(admin, { name: 'A', labels: ['former'] });
  await command('0.2.0', 'migrate');
  for (const name of ['Ébauche', 'C', 'B']) await createCase(admin, { name, labels: ['new'] });
  await admin.get(
    `mutation { updateCase(id: "${renamed.id}", input: {name: "D", labels: ["new"]}) { id } }`,
  );

  present = await startApp({ database });
  const { get } = present.as(admin.token);
  const names = [];
  for (let after = null; names.length === 0 || after !== null;) {
    const { nodes, pageInfo } = await get(
      `query ($after: String) { cases(first: 1, after: $after, orderBy: {field: NAME}) {
        nodes { name } pageInfo { hasNextPage endCursor } } }`,
      { after },
    );
    names.push(nodes[0].name);
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  }
  expect(names).toEqual(['B', 'C', 'D', 'Ébauche']);
  expect(await get('{ cases(search: "ebauche") { totalCount } }')).toEqual({ totalCount: 1 });
  expect(await get('{ caseLabels { label count } }')).toEqual([{ label: 'new', count: 4 }]);
});
