import { memberships, startSession, tenants, users } from '../../../src/access';
import { addLabels } from '../../../src/features/cases/labels';
import { executionCases, executions } from '../../../src/features/executions/table';
import { firstVersion } from '../../../src/platform';
import { newId, TRUE } from '../../../src/platform/db';
import { randomKey } from '../../../src/resources';
import { backDoor, uniqueWord } from '../../support/app';

const EXTRA_COLUMNS = {
  Case: { executor: null, labelsJson: '[]' },
  Plan: { schedule: '0 3 1 1 *', timezone: 'UTC', nextRunAt: null },
  Gatekeeper: { urlHash: null, urlIssuedAt: null, urlIssuerId: null },
  NotificationReceiver: {
    kind: 'EMAIL',
    status: 'INACTIVE',
    address: 'results@example.com',
    ...{ signingSecret: null, formerSecret: null, formerSecretUntil: null, pausedUntil: null },
  },
};

/** Writes a tenant past the API, which is quick and can place a person in one column alone. */
export function seedTenant(app, fill) {
  return app.transact('', async (outer) => {
    const base = firstVersion(outer, tenants);
    const tx = outer.forTenant(base.id);
    const tenant = await backDoor(tx).insert(tenants, {
      ...base,
      ...{
        slug: uniqueWord(),
        name: 'Sample tenant',
        ownerId: null,
        isSample: 0,
        matrixVersionId: null,
      },
      cursorKey: randomKey(32),
    });
    return { tenant, ...(await fill(makersIn(app, tx, tenant))) };
  });
}

function makersIn(app, tx, tenant) {
  const store = backDoor(tx);
  const now = app.clock.now;
  let workspaceCount = 0;
  const object = (type, owner, workspace = undefined, columns = {}) =>
    store.insert(app.services.catalog.tableOfType(type), {
      ...firstVersion(tx, app.services.catalog.tableOfType(type)),
      ...{ name: `Sample ${type}`, key: randomKey(8), description: null },
      ...{ ownerId: owner?.id ?? null, workspaceId: workspace?.id },
      ...EXTRA_COLUMNS[type],
      ...columns,
    });
  return {
    object,
    async labelledCase(owner, label) {
      const columns = { executor: label, labelsJson: JSON.stringify([label]) };
      const row = await object('Case', owner, undefined, columns);
      await addLabels(tx, row.id, [label]);
      return row;
    },
    workspace: (owner) =>
      object('Workspace', owner, undefined, {
        key: (1296 + workspaceCount++).toString(36).toUpperCase(),
      }),
    /** With a sign-in whatever their state, so that the state alone has to stop them. */
    async person({ name = `user-${uniqueWord()}`, status = 'ACTIVE', isGlobalAdmin = false } = {}) {
      const user = await store.insert(users, {
        ...firstVersion(tx, users),
        ...{ name, status, email: `${uniqueWord()}@example.com`, lastActiveAt: null },
        globalAdminSince: isGlobalAdmin ? now : null,
      });
      const { token } = await startSession(tx, user);
      return { ...app.as(token), ...user, isGlobalAdmin, roles: {} };
    },
    async role(person, workspace, role) {
      person.roles[workspace.id] = role;
      const seat = { userId: person.id, workspaceId: workspace.id };
      await store.insert(memberships, { ...seat, role, roleSince: now });
    },
    async ownTenant(person) {
      tenant.ownerId = person.id;
      await store.update(tenants, TRUE, { ownerId: person.id });
    },
    link: (link, parent, children) =>
      store.insertAll(
        link.table,
        children.map(({ id }, position) => ({ parentId: parent.id, childId: id, position })),
      ),
    async execution(pipeline, person) {
      const run = await store.insert(executions, {
        ...{ id: newId(executions), status: 'QUEUED', origin: 'PERSON', createdAt: now },
        ...{ pipelineId: pipeline.id, workspaceId: pipeline.workspaceId, startedById: person.id },
        ...{ starterId: null, claimedById: null, claimedAt: null, finishedAt: null, summary: null },
      });
      await store.insert(executionCases, { executionId: run.id, versionsJson: '[]' });
      return run;
    },
  };
}

/** Every row of a tenant, its audit log aside. */
export async function rowsOfTenant(app, { id }) {
  const rows = await Promise.all(
    app.services.catalog.tenantTables.map(({ name }) =>
      app.query(
        `SELECT * FROM ${name} WHERE ${name === 'tenants' ? 'id' : 'tenantId'} = ? ORDER BY seq`,
        id,
      ),
    ),
  );
  return JSON.stringify(rows);
}
