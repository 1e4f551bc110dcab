import { parse } from 'csv-parse/sync';
import { audit, auditEvents } from '../../src/access';
import { DAY } from '../../src/platform';
import { Sql } from '../../src/platform/db';
import { badInput, call, documentOf, refusal } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';
import { beforeEachStatement } from '../faults/support';
import { startApp } from '../support/app';
import { dialect } from '../support/database';
import { permatrix } from '../support/processes';
import { createCase, createWorkspace } from '../support/world';

const app = useApp({ env: { TRUST_PROXY: '1' } });

const run = (tenant, ...args) =>
  permatrix(['audit', ...args, '--tenant', tenant.slug], { env: app.database.env });
const headOf = async (tenant) => (await run(tenant, 'head')).stdout.trim();
const write = (text, ...values) =>
  app.services.database.transaction((executor) => executor.execute(new Sql(text, values)));
const logOf = (tenant) =>
  app.query('SELECT * FROM audit_events WHERE tenantId = ? ORDER BY sequence', tenant.id);
const remove = ({ seq }) => write('DELETE FROM audit_events WHERE seq = ?', seq);
const insert = (row) =>
  write(
    `INSERT INTO audit_events (${Object.keys(row)}) VALUES (${Object.keys(row).map(() => '?')})`,
    ...Object.values(row),
  );
const addEvents = (tenant, count) =>
  app.transact(tenant.id, async (tx) => {
    for (let n = 0; n < count; n++)
      audit(tx, null, { ownAction: `sample${n}`, reason: n === 1 ? '长😀'.repeat(200) : null });
  });
const eventsOf = async (admin, filter, fields) =>
  (await call(admin, 'auditEvents', { first: 100, ...filter }, `nodes { ${fields} }`)).nodes;
const fromOne = (length) => Array.from({ length }, (_, index) => index + 1);
const fault = (text) => ({ code: 1, stdout: expect.stringContaining(text), stderr: '' });

async function downloaded(admin, query) {
  const headers = { authorization: `Bearer ${admin.token}` };
  const response = await fetch(`${app.url}/exports/audit.csv?${query}`, { headers });
  return parse(await response.text(), { bom: true, columns: true });
}

test('an event names its credential and address, unless a setting leaves the address out', async () => {
  const { tenant, admin, member, pipeline } = await app.world();
  const made = await call(member, 'createApiToken', { name: 'Sample' }, 'token apiToken { id }');
  const send = (server, ...mutation) =>
    server
      .as(made.token)
      .send(documentOf(...mutation), undefined, { 'x-forwarded-for': '192.0.2.1, 192.0.2.7:80' });
  const creating = ['createCase', { input: { name: 'Sample' } }];
  await send(app, ...creating);
  await send(app, 'deletePipeline', { id: pipeline.id });
  const env = { AUDIT_CLIENT_ADDRESS: 'false' };
  const other = await startApp({ database: app.database, clock: app.clock, env });
  await send(other, ...creating).finally(() => other.close());
  await addEvents(tenant, 1);

  const credentialId = made.apiToken.id;
  expect(await eventsOf(admin, { first: 4 }, 'outcome credentialId clientAddress')).toEqual([
    { outcome: 'DONE', credentialId: null, clientAddress: null },
    { outcome: 'DONE', credentialId, clientAddress: null },
    { outcome: 'DENIED', credentialId, clientAddress: '192.0.2.7' },
    { outcome: 'DONE', credentialId, clientAddress: '192.0.2.7' },
  ]);
});

test('two servers and the command chain at once, without a gap or a fork', async () => {
  const tenants = [await app.addTenant(), await app.addTenant()];
  const other = await startApp({ database: app.database, clock: app.clock });
  for (const tenant of tenants) await addEvents(tenant, 520);
  await Promise.all([
    app.runJobs(),
    other.runJobs(),
    headOf(tenants[0]),
    ...tenants.map(({ admin }) => createCase(admin, {})),
  ]).finally(() => other.close());
  await app.runJobs();

  expect([...app.logs, ...other.logs].filter((line) => line.includes('fault'))).toEqual([]);
  for (const tenant of tenants) {
    const log = await logOf(tenant);
    expect(log.map(({ sequence }) => sequence)).toEqual(fromOne(522));
    expect(await run(tenant, 'head')).toMatchObject({ code: 0, stdout: `${log.at(-1).hash}\n` });
    expect((await run(tenant, 'verify')).stdout).toBe('The chain is intact: 522 chained events.\n');
  }
});

// On SQLite, all writes take turns.
if (dialect === 'mysql') {
  test('a write does not wait for the chaining', async () => {
    const tenant = await app.addTenant();
    await app.runJobs();
    await createCase(tenant.admin, {});
    const stop = beforeEachStatement(app, async ({ text }) => {
      if (!text.startsWith('UPDATE `audit_events`')) return;
      stop();
      await createWorkspace(tenant.admin, { key: 'NEW' });
    });
    await app.runJobs();
    expect((await logOf(tenant)).map(({ sequence }) => sequence)).toEqual([null, 1, 2]);
  });
}

test('a collector gets each event once, also one that commits after a later one', async () => {
  const tenant = await app.addTenant();
  const after = (afterSequence) => eventsOf(tenant.admin, { afterSequence }, 'sequence action');
  await addEvents(tenant, 2);
  const late = (await logOf(tenant)).find(({ action }) => action === 'sample0');
  await remove(late);
  expect(await after(0)).toEqual([]);
  await app.runJobs();
  expect(await after(0)).toEqual([
    { sequence: 1, action: 'createTenant' },
    { sequence: 2, action: 'sample1' },
  ]);

  await insert(late);
  await app.runJobs();
  expect(await after(2)).toEqual([{ sequence: 3, action: 'sample0' }]);
  const exported = parse((await run(tenant, '--after-sequence', '1')).stdout, {
    bom: true,
    columns: true,
  });
  expect(exported.map(({ action }) => action)).toEqual(['sample1', 'sample0']);
  expect(await downloaded(tenant.admin, 'afterSequence=1')).toEqual(exported);
  expect(await refusal(tenant.admin, 'auditEvents', { afterSequence: -1 })).toMatchObject(
    badInput('afterSequence'),
  );
});

test('verify names an event of which any column was changed', async () => {
  const tenant = await app.addTenant();
  await addEvents(tenant, 3);
  await headOf(tenant);
  const event = (await logOf(tenant))[2];
  for (const name of Object.keys(auditEvents.columns)) {
    // A change of either takes the event out of its place, as the next test does.
    if (name === 'tenantId' || name === 'sequence') continue;
    const was = event[name];
    const set = (value) =>
      write(`UPDATE audit_events SET ${name} = ? WHERE seq = ?`, value, event.seq);
    await set(typeof was === 'number' ? was + 1 : was === null ? '' : was.slice(0, -2));
    expect([name, await run(tenant, 'verify')]).toEqual([name, fault('Event 3 (aud_')]);
    await set(was);
  }
  expect((await run(tenant, 'verify')).code).toBe(0);
});

test('verify names an event that was removed or put in', async () => {
  const tenant = await app.addTenant();
  await addEvents(tenant, 3);
  await headOf(tenant);
  const [first, , third, last] = await logOf(tenant);
  for (const event of [first, third]) {
    await remove(event);
    expect(await run(tenant, 'verify')).toEqual(fault(`Event ${event.sequence} was removed`));
    await insert(event);
  }
  for (const sequence of [5, 0]) {
    const id = `aud_${String(sequence).repeat(28)}`;
    await insert({ ...last, seq: null, id, sequence });
    expect(await run(tenant, 'verify')).toEqual(fault(`Event ${sequence} (${id})`));
  }
});

test('with a head, verify notices a log that was cut short or rewritten whole', async () => {
  const tenant = await app.addTenant();
  await addEvents(tenant, 2);
  const head = await headOf(tenant);
  const verify = () => run(tenant, 'verify', '--head', ` ${head.toUpperCase()} `);
  await createCase(tenant.admin, {});
  expect(await verify()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/that of event 3\. Not yet chained.*: 1 event/),
  });
  await app.runJobs();
  expect((await verify()).code).toBe(0);

  const log = await logOf(tenant);
  for (const event of log.slice(2)) await remove(event);
  expect(await verify()).toEqual(fault('cut short or rewritten'));
  for (const event of log.slice(2)) await insert(event);
  await write(
    "UPDATE audit_events SET reason = 'Other', sequence = NULL, hash = NULL WHERE tenantId = ?",
    tenant.id,
  );
  await app.runJobs();
  expect((await run(tenant, 'verify')).code).toBe(0);
  expect(await verify()).toEqual(fault('cut short or rewritten'));
  expect((await run(tenant, 'verify', '--head', 'abc')).stderr).toContain('64 characters');
});

test("a deleted tenant's log is chained to its end", async () => {
  const tenant = await app.addTenant();
  app.allowOnly({ TENANT_DELETE: ['GLOBAL_ADMIN'] });
  await call(tenant.admin, 'deleteTenant', { slug: tenant.slug });
  await app.runJobs();
  expect((await logOf(tenant)).at(-1)).toMatchObject({ action: 'deleteTenant', sequence: 2 });
  expect((await run({ slug: tenant.id }, 'verify')).code).toBe(0);
});

test('a closed certification and its mail carry the head, and a dry run chains nothing', async () => {
  const tenant = await app.addTenant();
  const { admin } = tenant;
  const { id } = await call(admin, 'startCertification', {}, 'id');
  await admin.send(`mutation @dryRun { closeCertification(id: "${id}") { id } }`);
  expect((await logOf(tenant)).map(({ sequence }) => sequence)).toEqual([null, null]);

  const { auditHead } = await call(admin, 'closeCertification', { id }, 'auditHead');
  const mail = (await app.mail()).filter(({ text }) => text.includes(auditHead));
  expect(mail).toMatchObject([{ to: admin.email }]);
  expect((await run(tenant, 'verify', '--head', auditHead)).stdout).toContain('that of event 2.');
});

test("a workspace's events include its grants and removals", async () => {
  const { tenant, admin, lead, owner, member, outsider, workspace } = await app.world();
  const workspaceId = workspace.id;
  await createWorkspace(admin, { key: 'OPS', ownerId: outsider.id });
  const expiresAt = new Date(app.clock.now + DAY).toISOString();
  await call(lead, 'assignWorkspaceAdmin', { workspaceId, userId: member.id, expiresAt });
  await call(lead, 'revokeWorkspaceAccess', { workspaceId, userId: member.id });
  for (const { id } of [owner, outsider]) await call(admin, 'disableUser', { id });
  await app.runJobs();

  const actions = [
    ...['createWorkspace', 'grantWorkspaceAccess', 'grantWorkspaceAccess', 'createPipeline'],
    ...['createPlan', 'createGatekeeper', 'assignWorkspaceAdmin', 'revokeWorkspaceAccess'],
    ...['disableUser', 'changeOwner', 'changeOwner', 'changeOwner'],
  ].map((action) => ({ action }));
  expect(await eventsOf(admin, { workspaceId }, 'action')).toEqual(actions.toReversed());
  expect(await eventsOf(admin, { workspaceId, afterSequence: 0 }, 'action')).toEqual(actions);
  expect(
    await call(admin, 'auditEvents', { workspaceId, targetId: owner.id }, 'totalCount'),
  ).toEqual({ totalCount: 2 });
  const rows = await downloaded(admin, `workspaceId=${workspaceId}`);
  expect(rows).toMatchObject(actions);
  expect(rows[6].after).toContain(`"expiresAt":${Date.parse(expiresAt)}`);
  expect(rows[6].readableAfter).toContain(`"expiresAt":"${expiresAt}"`);
  const { stdout } = await run(tenant, '--workspace-id', workspaceId);
  expect(parse(stdout, { bom: true, columns: true })).toMatchObject(actions);
});

test("a person's events include their declined requests and the decisions on them", async () => {
  const { admin, lead, member } = await app.world();
  const asking = { workspaceKey: 'Y2K', role: 'ADMIN', reason: 'Sample' };
  await call(
    lead,
    'declineAccessRequest',
    await call(member, 'requestWorkspaceAccess', asking, 'id'),
  );
  const certificationId = (await call(admin, 'startCertification', {}, 'id')).id;
  for (const { id } of (await call(lead, 'certificationItems', { certificationId }, 'nodes { id }'))
    .nodes)
    await call(lead, 'decideCertificationItem', { id, decision: 'KEEP' });
  const events = await eventsOf(admin, { targetId: member.id, actorId: lead.id }, 'action');
  expect(events.map(({ action }) => action)).toEqual([
    'decideCertificationItem',
    'declineAccessRequest',
    'grantWorkspaceAccess',
  ]);
});
