const { cellsAsJson } = require('../dist/src/access');
const { hashToken, newToken } = require('../dist/src/platform');
const tables = require('../dist/src/access/tables');
const db = require('../dist/src/platform/db');
const { digestOf } = require('../dist/src/engine');
const { CATALOG } = require('../dist/src/features');
const { pipelines } = require('../dist/src/features/pipelines/table');
const { shippedMatrix } = require('../dist/src/platform');
const { backDoor, idOf } = require('./data');

const { model } = CATALOG;
const USERS = 5;
const PIPELINES = 50;
const TENANTS_AT_ONCE = 100;

/** Each number gives another matrix. The rows that differ do not bear on a list of pipelines. */
function matrixNumber(shipped, number) {
  const cells = 2 ** model.columns.length;
  return {
    ...shipped,
    PLAN_DELETE: number % cells,
    GATEKEEPER_DELETE: Math.floor(number / cells) % cells,
    CASE_DELETE: Math.floor(number / cells ** 2) % cells,
  };
}

/** A seeding for `withDatabase`: small tenants that are alike, with or without a matrix each. */
function seedTenants({ tenants, hasOwnMatrices, now }) {
  const shipped = shippedMatrix(CATALOG.model);
  return async (database) => {
    const tokens = Array.from({ length: tenants }, () => newToken());
    for (let start = 0; start < tenants; start += TENANTS_AT_ONCE) {
      await database.transaction(async (executor) => {
        for (let number = start; number < Math.min(tenants, start + TENANTS_AT_ONCE); number++) {
          const matrix = hasOwnMatrices ? matrixNumber(shipped, number) : null;
          const store = backDoor(executor, idOf(tables.tenants, number));
          for (const [table, rows] of rowsOf(number, { token: tokens[number], matrix, now }))
            await store.insertAll(table, rows);
        }
      });
    }
    if (database.dialect === 'mysql')
      await database.reader.execute(
        db.sql`ANALYZE TABLE pipelines, users, memberships, workspaces, tenants`,
      );
    return { tokens };
  };
}

function rowsOf(tenant, { token, matrix, now }) {
  const some = (table, count, rowOf) => [
    table,
    Array.from({ length: count }, (_, index) => ({
      id: idOf(table, tenant * count + index),
      name: `Sample ${table.node.type} ${index}`,
      ...{ version: 1, createdAt: now, updatedAt: now },
      ...rowOf(index),
    })),
  ];
  const userId = (index) => idOf(tables.users, tenant * USERS + (index % USERS));
  const workspaceId = idOf(tables.workspaces, tenant);
  const version = matrix && {
    id: idOf(tables.matrixVersions, tenant),
    ...{ number: 1, createdAt: now, actorId: null, operator: null, followsServer: 0 },
    reason: 'Sample data, made for the benchmark.',
    digest: digestOf(model, matrix),
    cellsJson: cellsAsJson(model, matrix),
    changesJson: '[]',
  };
  return [
    some(tables.tenants, 1, () => ({
      ...{ slug: `bench-${tenant}`, ownerId: userId(0), cursorKey: 'sample', isSample: 1 },
      matrixVersionId: version?.id ?? null,
    })),
    some(tables.users, USERS, (index) => ({
      ...{ email: `user${index}@example.com`, status: 'ACTIVE', lastActiveAt: now },
      globalAdminSince: index === 0 ? now : null,
    })),
    some(tables.credentials, 1, () => ({
      ...{ kind: 'API_TOKEN', ownerId: userId(1), hash: hashToken(token) },
      ...{ issuerId: null, expiresAt: null, lastUsedAt: now, revokedAt: null },
    })),
    some(tables.workspaces, 1, () => ({ key: 'ONE', description: null, ownerId: userId(1) })),
    [
      tables.memberships,
      Array.from({ length: USERS }, (_, index) => ({
        ...{ userId: userId(index), workspaceId, roleSince: now },
        role: index === 1 ? 'ADMIN' : 'MEMBER',
      })),
    ],
    some(pipelines, PIPELINES, (index) => ({
      key: `ONE-${String(index).padStart(5, '0')}`,
      description: 'Sample data, made for the benchmark.',
      ...{ workspaceId, ownerId: userId(index) },
    })),
    ...(version ? [[tables.matrixVersions, [version]]] : []),
  ];
}

module.exports = { seedTenants };
