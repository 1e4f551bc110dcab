const { randomBytes } = require('node:crypto');
const { mkdtempSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { createConnection } = require('mysql2/promise');
const { hashToken, newToken, readSettings } = require('../dist/src/platform');
const { openDoor } = require('../dist/src/access/door');
const tables = require('../dist/src/access/tables');
const db = require('../dist/src/platform/db');
const { CATALOG } = require('../dist/src/features');
const { pipelines: pipelineTable } = require('../dist/src/features/pipelines/table');
const { encodeCursor } = require('../dist/src/resources/cursor');

const idOf = (table, number) => `${table.node.idPrefix}_${number.toString(16).padStart(28, '0')}`;
const TENANT_ID = idOf(tables.tenants, 0);
const DEEP = 0.8;
// By the `orderBy` that asks for each.
const ORDERS = {
  '{field: NAME}': { column: 'sortName', isDescending: false },
  '{field: KEY}': { column: 'key', isDescending: false },
  '{field: CREATED_AT, direction: DESC}': { column: 'createdAt', isDescending: true },
  '{field: UPDATED_AT}': { column: 'updatedAt', isDescending: false },
};

const CLIENTS = Array.from({ length: 16 }, (_, lane) => `client${lane}`);

// By their numbers among the users. All others are members of one workspace, and own its pipelines.
const PEOPLE = Object.fromEntries(
  ['globalAdmin', 'memberOfFive', 'memberOf200', 'seesNothing', 'bigOwner', ...CLIENTS].map(
    (person, number) => [person, number],
  ),
);
const FIRST_OTHER = Object.keys(PEOPLE).length;

/** Runs `work` on a new database of sample data: on the server at `serverUrl`, or else in a file. */
const withDatabase = (serverUrl, size, work) =>
  withSeeded(serverUrl, (database) => seedOneTenant(database, size), work);

/** The same, filled by `seeding`. What that gives is passed on to `work`. */
async function withSeeded(serverUrl, seeding, work) {
  const folder = mkdtempSync(path.join(tmpdir(), 'permatrix-bench-'));
  const name = `permatrix_bench_${randomBytes(6).toString('hex')}`;
  const url = serverUrl
    ? new URL(`/${name}`, serverUrl).href
    : `sqlite:${path.join(folder, 'bench.sqlite')}`;
  const server = serverUrl && (await createConnection(serverUrl));
  try {
    await server?.query(`CREATE DATABASE ${name}`);
    return await work({ url, folder, ...(await seed(url, seeding)) });
  } finally {
    await server?.query(`DROP DATABASE IF EXISTS ${name}`);
    await server?.end();
    rmSync(folder, { recursive: true });
  }
}

/** Writes rights past the laws and the audit log, to fill a database quickly. */
function backDoor(executor, tenantId) {
  const tx = { store: new db.Store(executor, tenantId), forgetLoaded: () => undefined };
  return openDoor(tx, { target: null, event: null, mayShareTenant: true }).store;
}

async function seed(url, seeding) {
  const database = await db.Database.open(readSettings({ DATABASE_URL: url }).DATABASE_URL, {
    layout: CATALOG,
    poolSize: 1,
    timeoutMs: 600_000,
  });
  try {
    await database.migrate();
    return await seeding(database);
  } finally {
    await database.close();
  }
}

async function seedOneTenant(database, size) {
  const insert = async (table, count, rowOf) => {
    for (let start = 0; start < count; start += 10_000) {
      const rows = Array.from({ length: Math.min(10_000, count - start) }, (_, index) =>
        rowOf(start + index),
      );
      await database.transaction((executor) =>
        backDoor(executor, TENANT_ID).insertAll(table, rows),
      );
    }
  };
  const seeded = await fill(insert, size);
  const store = new db.Store(database.reader, TENANT_ID);
  const deep = await store.first(pipelineTable, {
    id: idOf(pipelineTable, Math.floor(size.pipelines * DEEP)),
  });
  const cursorIn = (order) =>
    encodeCursor({ caller: seeded }, { table: pipelineTable, order }, db.positionOf(order, deep));
  const sortedCursors = Object.fromEntries(
    Object.entries(ORDERS).map(([name, order]) => [name, cursorIn(order)]),
  );
  if (database.dialect === 'mysql')
    await database.reader.execute(db.sql`ANALYZE TABLE pipelines, users, memberships, workspaces`);
  return { ...seeded, size, deepCursor: cursorIn(db.OLDEST_FIRST), sortedCursors };
}

async function fill(insert, { users, workspaces, pipelines, ownedByOne = 0, listeners = 0 }) {
  const now = Date.now();
  const resource = (table, number) => ({
    id: idOf(table, number),
    name: `Sample ${table.node.type} ${number}`,
    version: 1,
    createdAt: now,
    updatedAt: now,
  });
  const userId = (number) => idOf(tables.users, number);
  const keyOf = (workspace) => workspace.toString(36).toUpperCase().padStart(3, '0');
  const cursorKey = randomBytes(16).toString('hex');
  const roles = [
    ...[
      ...CLIENTS.map((client) => [client, 5, 'ADMIN']),
      ['memberOfFive', 5, 'MEMBER'],
      ['memberOf200', 200, 'MEMBER'],
      ['bigOwner', workspaces, 'MEMBER'],
    ].flatMap(([person, count, role]) => {
      const held = Math.min(count, workspaces);
      return Array.from({ length: held }, (_, index) => [
        PEOPLE[person],
        Math.floor((index * workspaces) / held),
        role,
      ]);
    }),
    ...Array.from({ length: users - FIRST_OTHER }, (_, other) => [
      FIRST_OTHER + other,
      other % workspaces,
      other < workspaces ? 'ADMIN' : 'MEMBER',
    ]),
  ];
  const othersInEach = Math.floor((users - FIRST_OTHER) / workspaces);
  const ownerOf = (number) =>
    number >= pipelines - ownedByOne
      ? PEOPLE.bigOwner
      : FIRST_OTHER +
        (number % workspaces) +
        (Math.floor(number / workspaces) % othersInEach) * workspaces;
  const tokens = Object.fromEntries(Object.keys(PEOPLE).map((person) => [person, newToken()]));
  const listenerTokens = Array.from({ length: listeners }, () => newToken());
  const allTokens = [...Object.values(tokens), ...listenerTokens];

  await insert(tables.tenants, 1, () => ({
    ...resource(tables.tenants, 0),
    slug: 'bench',
    ownerId: userId(0),
    cursorKey,
    isSample: 1,
    matrixVersionId: null,
  }));
  await insert(tables.users, users, (number) => ({
    ...resource(tables.users, number),
    email: `user${number}@example.com`,
    status: 'ACTIVE',
    globalAdminSince: number === 0 ? now : null,
    lastActiveAt: now,
  }));
  await insert(tables.credentials, allTokens.length, (number) => ({
    ...resource(tables.credentials, number),
    ...{
      kind: 'API_TOKEN',
      ownerId: userId(number),
      hash: hashToken(allTokens[number]),
    },
    ...{ issuerId: null, expiresAt: null, lastUsedAt: null, revokedAt: null },
  }));
  await insert(tables.workspaces, workspaces, (number) => ({
    ...resource(tables.workspaces, number),
    key: keyOf(number),
    description: null,
    ownerId: userId(FIRST_OTHER + number),
  }));
  await insert(tables.memberships, roles.length, (number) => {
    const [user, workspace, role] = roles[number];
    return {
      userId: userId(user),
      workspaceId: idOf(tables.workspaces, workspace),
      role,
      roleSince: now,
    };
  });
  await insert(pipelineTable, pipelines, (number) => ({
    ...resource(pipelineTable, number),
    createdAt: now - pipelines + number,
    updatedAt: now - pipelines + number,
    key: `${keyOf(number % workspaces)}-${number.toString(16).toUpperCase().padStart(5, '0')}`,
    description: 'Sample data, made for the benchmark.',
    workspaceId: idOf(tables.workspaces, number % workspaces),
    ownerId: userId(ownerOf(number)),
  }));
  return {
    tokens,
    listenerTokens,
    cursorKey,
    pipelineId: (number) => idOf(pipelineTable, number),
    bigOwnerId: userId(PEOPLE.bigOwner),
  };
}

module.exports = { backDoor, CLIENTS, idOf, ORDERS, withDatabase, withSeeded };
