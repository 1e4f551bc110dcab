import { createConnection } from 'mysql2/promise';
import { outcomeOf, tally } from '../credentials/support';
import { startApp } from '../support/app';
import { dialect } from '../support/database';
import { createCase } from '../support/world';
import {
  beforeEachStatement,
  countOf,
  CREATE_CASE,
  holdNextWrite,
  isAuditInsert,
  PATIENT,
  until,
} from './support';

let app, tenant, admin;
beforeAll(async () => (app = await startApp({ env: PATIENT })));
beforeEach(async () => {
  tenant = await app.addTenant();
  admin = tenant.admin;
});
afterAll(() => app.close());

const eventsOf = (action) =>
  countOf(app, 'audit_events', 'tenantId = ? AND action = ?', tenant.id, action);

test('of 20 mutations at once one fails, 19 are stored, and nobody reads the failed row', async () => {
  const names = async () => (await admin.get('{ cases { nodes { name } } }')).nodes;
  const { reached, release } = holdNextWrite(app);
  const doomed = outcomeOf(admin, CREATE_CASE, { name: 'Doomed' });
  await reached;
  const others = Array.from({ length: 19 }, () => outcomeOf(admin, CREATE_CASE, { name: 'Kept' }));
  const meanwhile = await names();
  release(new Error('A sample fault'));

  expect(tally(await Promise.all([doomed, ...others]))).toEqual({
    OK: 19,
    INTERNAL_SERVER_ERROR: 1,
  });
  expect(meanwhile).not.toContainEqual({ name: 'Doomed' });
  expect(await names()).toEqual(Array(19).fill({ name: 'Kept' }));
  expect(await eventsOf('createCase')).toBe(19);
});

test('a fault at any statement of a disabling leaves everything as it was', async () => {
  const user = await tenant.addUser();
  await createCase(user, {});
  const before = await app.dump();
  const disabling = `mutation { disableUser(id: "${user.id}", successorId: "${admin.id}") { id } }`;
  let failAt = 0;
  for (; ; failAt++) {
    let count = 0;
    const stop = beforeEachStatement(app, () => {
      if (count++ === failAt) throw new Error('A sample fault');
    });
    const outcome = await outcomeOf(admin, disabling);
    stop();
    if (count <= failAt) break;
    expect(outcome).toBe('INTERNAL_SERVER_ERROR');
    expect(await app.dump()).toEqual(before);
  }
  expect(failAt).toBeGreaterThan(10);
  expect(await eventsOf('disableUser')).toBe(1);
});

if (dialect === 'mysql') {
  test('a deadlock retries the whole transaction, and leaves one audit event', async () => {
    const { id } = await createCase(admin, {});
    const rival = await createConnection(app.database.url);
    let attempts = 0;
    let closing;
    // The rival holds the end of the audit log and wants the case. It has written more, so it wins.
    const stop = beforeEachStatement(app, (statement) => {
      if (!isAuditInsert(statement) || ++attempts > 1) return;
      closing = rival.query('SELECT seq FROM cases WHERE tenantId = ? AND id = ? FOR UPDATE', [
        tenant.id,
        id,
      ]);
    });
    try {
      await rival.query('SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ');
      await rival.query('START TRANSACTION');
      const ballast = Array.from({ length: 200 }, (_, n) => [`ballast-${n}`, 0, 0]);
      await rival.query('INSERT INTO rate_limits (bucket, hits, resetAt) VALUES ?', [ballast]);
      await rival.query('SELECT * FROM audit_events FORCE INDEX (PRIMARY) FOR UPDATE');
      const update = admin.get(
        `mutation { updateCase(id: "${id}", input: {name: "B"}) { version } }`,
      );
      await until(() => closing !== undefined);
      await closing;
      await rival.query('ROLLBACK');
      expect(await update).toEqual({ version: 2 });
    } finally {
      stop();
      await rival.end();
    }
    expect([attempts, await eventsOf('updateCase')]).toEqual([2, 1]);
  });
}
