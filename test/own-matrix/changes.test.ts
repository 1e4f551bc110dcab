import { sql } from '../../src/platform/db';
import { badInput, call, CONFLICT, forbidden, refusal } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';
import { outcomeOf, tally } from '../credentials/support';
import { beforeEachStatement, countOf, PATIENT } from '../faults/support';
import {
  CHANGE_MATRIX,
  changeCells,
  changeOf,
  changesOf,
  digestFor,
  giveMatrix,
} from '../support/matrices';
import { editableWorld, MEMBERS_EDIT } from './support';

const app = useApp({ env: PATIENT });

const refused = async (person, cells, more = {}) =>
  person.error(CHANGE_MATRIX, { ...(await changeOf(person, cells)), ...more });
const versionsOf = async (person, fields = 'number', args = {}) =>
  (await call(person, 'matrixVersions', args, `nodes { ${fields} }`)).nodes;

test('under the shipped matrix nobody may change, preview or read the history', async () => {
  const { admin } = await app.world();
  const denial = forbidden('TENANT_EDIT_MATRIX');
  expect(await refused(admin, MEMBERS_EDIT)).toMatchObject(denial);
  expect(await refusal(admin, 'previewMatrix', { changes: [] })).toMatchObject(denial);
  expect(await refusal(admin, 'matrixVersions')).toMatchObject(denial);
});

test('a change is a version and an audit event, and the history is newest first', async () => {
  const { admin, tenant } = await editableWorld(app);
  const change = await changeOf(admin, { ...MEMBERS_EDIT, CASE_READ: { OWNER: true } });
  const reason = `为了发布 ${'and more '.repeat(100)}.`;
  const { digest } = await admin.get(CHANGE_MATRIX, { ...change, reason });

  expect(await digestFor(admin)).toBe(digest);
  const cell = '{ permission column allowed }';
  const fields = `number actor { id } reason digest cells ${cell} changesToRestore ${cell}`;
  expect(await versionsOf(admin, fields)).toMatchObject([
    {
      number: 2,
      actor: { id: admin.id },
      reason,
      digest,
      cells: changesOf(MEMBERS_EDIT),
      changesToRestore: [],
    },
    {
      ...{ number: 1, actor: null, digest: change.digest },
      changesToRestore: changesOf({ PIPELINE_EDIT: { WORKSPACE_MEMBER: false } }),
    },
  ]);
  const state = '{ matrixDigest matrixVersion }';
  const event = `nodes { actorId targetId reason changedFields before ${state} after ${state} }`;
  expect((await call(admin, 'auditEvents', { action: 'changeMatrix' }, event)).nodes).toEqual([
    {
      ...{ actorId: admin.id, targetId: tenant.id, reason, changedFields: ['Pipeline.edit'] },
      before: { matrixDigest: change.digest, matrixVersion: null },
      after: { matrixDigest: digest, matrixVersion: 2 },
    },
  ]);
});

test('versions made in one instant page in their order', async () => {
  const { admin } = await editableWorld(app);
  for (const OWNER of [false, true, false]) await changeCells(admin, { CASE_EDIT: { OWNER } });
  const { pageInfo } = await call(admin, 'matrixVersions', { first: 1 }, 'pageInfo { endCursor }');
  const rest = await versionsOf(admin, 'number', { after: pageInfo.endCursor });
  expect(rest.map(({ number }) => number)).toEqual([3, 2, 1]);
});

test('a version is found by its id only by an editor of its tenant', async () => {
  const [home, abroad] = [await editableWorld(app), await editableWorld(app)];
  const [version] = await versionsOf(home.admin, 'id');
  expect(await call(home.admin, 'node', version, '... on MatrixVersion { number }')).toEqual({
    number: 1,
  });
  expect(await refusal(home.lead, 'node', version)).toMatchObject(forbidden('TENANT_EDIT_MATRIX'));
  expect(await refusal(abroad.admin, 'node', version)).toMatchObject({ code: 'NOT_FOUND' });
});

test('a stale digest is a conflict, so of several changes at once one is stored', async () => {
  const { admin } = await editableWorld(app);
  const rows = ['CASE_EDIT', 'PLAN_EDIT', 'PLAN_DELETE', 'USER_EDIT'];
  const changes = await Promise.all(
    rows.map((row) => changeOf(admin, { [row]: { OWNER: false } })),
  );
  const outcomes = await Promise.all(changes.map((one) => outcomeOf(admin, CHANGE_MATRIX, one)));
  expect(tally(outcomes)).toEqual({ OK: 1, CONFLICT: 3 });
  expect(await versionsOf(admin)).toHaveLength(2);
});

test('a change that alters no cell stores nothing', async () => {
  const { admin } = await editableWorld(app);
  const same = { CASE_READ: { OWNER: true }, TENANT_DELETE: { OWNER: false } };
  expect(await changeCells(admin, same)).toEqual({ digest: await digestFor(admin) });
  expect(await versionsOf(admin)).toHaveLength(1);
});

test.each([
  ['TENANT_CREATE', { GLOBAL_ADMIN: true }],
  ['TENANT_DELETE', { OWNER: true }],
  ['TENANT_EDIT_MATRIX', { WORKSPACE_ADMIN: true }],
  ['TENANT_EDIT_MATRIX', { GLOBAL_ADMIN: false }],
])("%s %j is the operator's alone, and so is a change that holds it", async (row, columns) => {
  const { admin } = await editableWorld(app);
  const cells = { ...MEMBERS_EDIT, [row]: columns };
  const denial = { code: 'FORBIDDEN', message: expect.stringContaining('Only the operator') };
  expect(await refused(admin, cells)).toMatchObject(denial);
  expect(await refusal(admin, 'previewMatrix', { changes: changesOf(cells) })).toMatchObject(
    denial,
  );
  expect(await versionsOf(admin)).toHaveLength(1);
});

describe('a change after which the tenant could not recover is a conflict', () => {
  const ADMIN_OUT = { TENANT_ACCESS: { OWNER: false, GLOBAL_ADMIN: false } };
  async function expectConflict(person, cells, pattern) {
    const { message, code } = await refused(person, cells);
    expect({ code, message }).toEqual({ ...CONFLICT, message: expect.stringMatching(pattern) });
    const preview = await call(person, 'previewMatrix', { changes: changesOf(cells) }, 'conflict');
    expect(preview.conflict).toBe(message);
  }

  test('its maker would be shut out', async () => {
    const { admin } = await editableWorld(app);
    await expectConflict(admin, ADMIN_OUT, /could not change the matrix back/);
    await changeCells(admin, { TENANT_ACCESS: { GLOBAL_ADMIN: false } });
    await expectConflict(admin, ADMIN_OUT, /could not change the matrix back/);
  });

  test('no global admin who is active would get in', async () => {
    const { admin, lead, member, tenant } = await app.world();
    const editors = ['GLOBAL_ADMIN', 'WORKSPACE_ADMIN'];
    await giveMatrix(app, tenant, { TENANT_EDIT_MATRIX: editors, USER_LIST_ALL_STATUS: editors });
    await call(admin, 'assignGlobalAdmin', { userId: member.id });
    await call(admin, 'suspendUser', { id: member.id });
    await expectConflict(lead, ADMIN_OUT, /no active global admin/);

    await call(admin, 'resumeUser', { id: member.id });
    await changeCells(lead, ADMIN_OUT);
    expect(await refusal(admin, 'me')).toMatchObject(forbidden('TENANT_ACCESS'));
  });
});

test('bad input names its argument', async () => {
  const { admin } = await editableWorld(app);
  for (const reason of ['', ' \u200b', 'a\u001b[2J', 'x'.repeat(10_001)])
    expect(await refused(admin, MEMBERS_EDIT, { reason })).toMatchObject(badInput('reason'));
  const changes = [true, false].flatMap((OWNER) => changesOf({ CASE_EDIT: { OWNER } }));
  expect(await refused(admin, {}, { changes })).toMatchObject(badInput('changes'));
  expect(await refused(admin, MEMBERS_EDIT, { digest: '' })).toMatchObject(CONFLICT);
});

test('the next field of the same request is under the new matrix', async () => {
  const { admin } = await editableWorld(app);
  const cell = '{permission: WORKSPACE_CREATE, column: GLOBAL_ADMIN, allowed: false}';
  const { data, errors } = await admin.send(`mutation {
    a: changeMatrix(changes: [${cell}], expectedDigest: "${await digestFor(admin)}", reason: "Sample") { digest }
    b: createWorkspace(input: {key: "NEW", name: "Late"}) { id } }`);
  expect(data).toEqual({ a: { digest: await digestFor(admin) }, b: null });
  expect(errors).toMatchObject([{ extensions: forbidden('WORKSPACE_CREATE') }]);
});

test('a fault at any statement leaves the old matrix in force, and no trace', async () => {
  const { admin, tenant } = await editableWorld(app);
  const change = await changeOf(admin, MEMBERS_EDIT);
  const eventCount = () =>
    countOf(app, 'audit_events', "tenantId = ? AND action = 'changeMatrix'", tenant.id);
  let failAt = 0;
  for (; ; failAt++) {
    let count = 0;
    const stop = beforeEachStatement(app, () => {
      if (count++ === failAt) throw new Error('A sample fault');
    });
    const outcome = await outcomeOf(admin, CHANGE_MATRIX, change);
    stop();
    if (count <= failAt) break;
    expect([outcome, await digestFor(admin)]).toEqual(['INTERNAL_SERVER_ERROR', change.digest]);
  }
  expect(failAt).toBeGreaterThan(5);
  expect([await versionsOf(admin), await eventCount()]).toEqual([
    [{ number: 2 }, { number: 1 }],
    1,
  ]);
});

test('a tenant whose version cannot be read is allowed nothing', async () => {
  const { admin, tenant } = await app.world();
  await app.services.database.transaction((executor) =>
    executor.execute(sql`UPDATE tenants SET matrixVersionId = 'lost' WHERE id = ${tenant.id}`),
  );
  const { data, errors } = await admin.send('{ me { id } }');
  expect([data?.me, errors[0].extensions.code]).toEqual([undefined, 'INTERNAL_SERVER_ERROR']);
});

test('the versions go with their tenant', async () => {
  const { admin, tenant } = await app.world();
  await giveMatrix(app, tenant, { TENANT_DELETE: ['OWNER'] });
  await call(admin, 'deleteTenant', { slug: tenant.slug });
  expect(await countOf(app, 'matrix_versions', 'tenantId = ?', tenant.id)).toBe(0);
});
