import { NEVER } from './rights';

const byId = (rows, valueOf) => Object.fromEntries(rows.map((row) => [row.id, valueOf(row)]));

const TABLES = [
  'users',
  'workspaces',
  'memberships',
  'cases',
  'pipelines',
  'plans',
  'credentials',
  'passwords',
  'second_factors',
  'recovery_codes',
  'executions',
  'matrix_versions',
  'certification_items',
  'roles',
  'role_assignments',
  'group_members',
  'group_roles',
];

/** A tenant's rows, by table. */
export async function rowsOf(app, tenantId) {
  const [tenant] = await app.query('SELECT * FROM tenants WHERE id = ?', tenantId);
  const rows = { tenant };
  for (const table of TABLES)
    rows[table] = await app.query(
      `SELECT * FROM ${table} WHERE tenantId = ? ORDER BY seq`,
      tenantId,
    );
  return rows;
}

/** A role and its end, and what follows it. */
const seatOf = ({ role, expiresAt, nextRole, nextExpiresAt }) => [
  ...[role, expiresAt ?? NEVER],
  ...(nextRole ? [nextRole, nextExpiresAt ?? NEVER] : []),
];

export function stateOf({ tenant, users, workspaces, memberships, ...others }) {
  const { cases, pipelines, plans, executions, certification_items: items } = others;
  const rolesIn = (id) =>
    memberships.filter((row) => row.workspaceId === id).map((row) => [row.userId, seatOf(row)]);
  return {
    ownerId: tenant.ownerId,
    factorRule: tenant.secondFactor ?? 'OPTIONAL',
    codes: byId(users, ({ id, secondFactorSince }) =>
      secondFactorSince === null
        ? null
        : others.recovery_codes.filter(({ userId }) => userId === id).length,
    ),
    users: byId(users, (row) => [
      row.status,
      row.globalAdminSince === null ? 0 : (row.globalAdminExpiresAt ?? NEVER),
    ]),
    workspaces: byId(workspaces, ({ id, ownerId }) => ({
      ownerId,
      roles: Object.fromEntries(rolesIn(id)),
    })),
    objects: byId([...cases, ...pipelines, ...plans], (row) => [
      row.ownerId,
      row.workspaceId ?? null,
    ]),
    ownRoles: byId(others.roles, ({ key, scope }) => {
      const cells = JSON.parse(others.matrix_versions.at(-1).cellsJson);
      return [
        key,
        scope,
        Object.keys(cells)
          .filter((row) => cells[row].includes(key))
          .sort(),
      ];
    }),
    assignments: others.role_assignments
      .map((row) => [row.roleId, row.userId, row.workspaceId, row.expiresAt ?? NEVER].join())
      .sort(),
    queue: executions.filter(({ status }) => status === 'QUEUED').map(({ id }) => id),
    items: items
      .map((row) => [row.certificationId, row.userId, row.workspaceId, row.role, row.state].join())
      .sort(),
  };
}

const mapped = (object, valueOf) =>
  Object.fromEntries(Object.entries(object).map(([id, value]) => [id, valueOf(value, id)]));

/** The model's state, in the form of `stateOf`. */
export function expectedState(model) {
  const { now, ownerId, factorRule, users, workspaces, things, plans, queue, items } = model;
  const seat = ({ ADMIN, MEMBER }) => [
    ...(ADMIN > now ? ['ADMIN', ADMIN] : []),
    ...(MEMBER > ADMIN ? ['MEMBER', MEMBER] : []),
  ];
  const endOf = (user, role, workspace) =>
    model.groupGives(user, role, workspace) ? NEVER : model.termsOf(user, workspace)[role];
  const seatsIn = (workspace) =>
    Object.fromEntries(
      Object.keys(users)
        .filter((id) => model.roleOf(id, workspace))
        .map((id) => [
          id,
          seat({ ADMIN: endOf(id, 'ADMIN', workspace), MEMBER: endOf(id, 'MEMBER', workspace) }),
        ]),
    );
  // What a group gives comes last, and so takes the place of the same role by hand.
  const assignments = new Map(
    Object.keys(users)
      .flatMap((id) => model.ownRolesOf(id))
      .map(({ role, user, workspace, end }) => [[role, user, workspace].join(), end]),
  );
  return {
    ownerId,
    factorRule,
    codes: mapped(users, ({ codes = null }) => codes),
    users: mapped(users, ({ status, adminUntil }, id) => {
      const end = model.groupGives(id, 'GLOBAL_ADMIN') ? NEVER : adminUntil;
      return [status, end > now ? end : 0];
    }),
    workspaces: mapped(workspaces, (each, id) => ({ ...each, roles: seatsIn(id) })),
    objects: mapped({ ...things, ...plans }, (each) => [each.ownerId, each.workspaceId]),
    ownRoles: mapped(model.ownRoles, ({ key, scope, allows }) => [key, scope, allows.toSorted()]),
    assignments: [...assignments].map((entry) => entry.join()).sort(),
    queue: queue.map(({ id }) => id),
    items: items
      .map((each) => [each.certification, each.user, each.workspace, each.role, each.state].join())
      .sort(),
  };
}

/** These read the rows alone, so they hold even where the model and the product agree on a fault. */
export function expectInvariants(rows, now) {
  const { tenant, users, matrix_versions: versions, ...others } = rows;
  const state = stateOf(rows);
  expect(Object.values(state.users)).toContainEqual(['ACTIVE', NEVER]);
  for (const { ownerId, roles } of Object.values(state.workspaces)) {
    if (ownerId) expect(roles[ownerId]).toEqual(['ADMIN', NEVER]);
  }
  // Only a matrix that lets people without a role create things there can give them any.
  if (versions.length === 1) {
    for (const { ownerId, workspaceId } of [...rows.pipelines, ...rows.plans]) {
      if (ownerId) expect(state.workspaces[workspaceId].roles).toHaveProperty(ownerId);
    }
  }
  expect(rows.memberships.filter(({ expiresAt }) => (expiresAt ?? NEVER) <= now)).toEqual([]);
  // A certification's items are a record, and outlast their users.
  const holders = [tenant, ...Object.values({ ...others, certification_items: [] }).flat()]
    .flatMap((row) => [row.ownerId, row.userId, row.kind === 'API_TOKEN' ? null : row.issuedById])
    .filter(Boolean);
  for (const { id, serviceWorkspaceId: home } of users.filter((row) => row.serviceWorkspaceId)) {
    expect([tenant, ...rows.workspaces].map(({ ownerId }) => ownerId)).not.toContain(id);
    expect(rows.memberships.filter((row) => row.userId === id && row.workspaceId !== home)).toEqual(
      [],
    );
  }
  const mayHold = users.filter(({ status }) => status !== 'DISABLED').map(({ id }) => id);
  expect(holders.filter((id) => !mayHold.includes(id))).toEqual([]);
  expect(users.filter((row) => row.status === 'DISABLED' && row.globalAdminSince)).toEqual([]);
}
