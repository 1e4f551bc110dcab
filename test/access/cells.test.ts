import { pipelineCases } from '../../src/features/pipelines/table';
import { startApp } from '../support/app';
import { forbidden, isMutation } from './support/calls';
import { cellsOf, COLUMNS, EVERYONE, IN_WORKSPACE, ROWS } from './support/model';
import { attempt, claimedRun, operationOf } from './support/operations';
import { rowsOfTenant, seedTenant } from './support/seed';

let app;
let shipped;
beforeAll(async () => {
  app = await startApp();
  shipped = app.services.matrix;
});
afterAll(() => app.close());

/** A person who holds this column, and no other, toward the row's object. */
function stage(row, column) {
  return seedTenant(app, async (make) => {
    const actor = await make.person({ isGlobalAdmin: column === 'GLOBAL_ADMIN' });
    const bystander = await make.person();
    const owner = column === 'OWNER' ? actor : await make.person();
    const workspace = await make.workspace(row.toward === 'Workspace' ? owner : undefined);
    await make.role(bystander, workspace, 'MEMBER');
    if (column.startsWith('WORKSPACE_')) await make.role(actor, workspace, column.slice(10));
    if (row.toward === 'Tenant') await make.ownTenant(owner);

    const liesInWorkspace = IN_WORKSPACE.includes(row.toward);
    if (liesInWorkspace || row.toward === 'Workspace' || row.namesWorkspace) {
      // A role in another workspace must count for nothing in this one.
      await make.role(actor, await make.workspace(actor), 'ADMIN');
    }
    const object =
      { Tenant: {}, Workspace: workspace, User: owner }[row.toward] ??
      (await make.object(row.toward, owner, liesInWorkspace ? workspace : undefined));
    if (row.toward === 'Pipeline') {
      await make.link(pipelineCases, object, [await make.object('Case', bystander)]);
    }
    return { actor, bystander, workspace, object };
  });
}

async function expectVerdict({ tenant, actor, ...subject }, row, matrix, isAllowed) {
  const writes = isMutation(operationOf(row).name);
  const eventsOf = () =>
    app.query('SELECT outcome FROM audit_events WHERE tenantId = ? ORDER BY seq', tenant.id);
  const before = writes && !isAllowed && (await rowsOfTenant(app, tenant));
  const object = row.toward === 'Tenant' ? tenant : subject.object;

  const [error] = await attempt(app, matrix, actor, row, [{ ...subject, object }]);

  if (isAllowed) expect(error).toBeUndefined();
  else if (row.action === 'list') expect(error).toEqual({ code: 'NOT_LISTED' });
  else expect(error).toMatchObject(forbidden(row.permission));
  if (writes) expect((await eventsOf()).at(-1)).toEqual({ outcome: isAllowed ? 'DONE' : 'DENIED' });
  if (before) expect(await rowsOfTenant(app, tenant)).toBe(before);
}

test('the table has 265 cells, of which 137 allow', () => {
  expect(ROWS.length * COLUMNS.length).toBe(265);
  expect(ROWS.flatMap(({ allowed }) => allowed)).toHaveLength(137);
});

// Each cell is also tried with its opposite value, alone in its row. That shows that the verdict
// comes from this cell, and not from a neighbour that happens to agree with it.
describe.each(ROWS)('$label', (row) => {
  const cells = COLUMNS.map((column) => [column, row.allowed.includes(column) ? 'allow' : 'deny']);

  test.each(cells)('%s: %s', async (column, verdict) => {
    const alone = cellsOf([column]);
    // Pipeline.edit would allow the run in place of its own cell.
    const given = row.action === 'run' ? { ...shipped, PIPELINE_EDIT: 0 } : shipped;
    const opposite = {
      ...given,
      [row.permission]: verdict === 'allow' ? EVERYONE - alone : alone,
    };
    const [denying, allowing] = verdict === 'allow' ? [opposite, given] : [given, opposite];
    const scene = await stage(row, column);
    if (row.action === 'run') scene.run = await claimedRun(app, scene.actor, scene.object);

    await expectVerdict(scene, row, denying, false);
    await expectVerdict(scene, row, allowing, true);
  });
});
