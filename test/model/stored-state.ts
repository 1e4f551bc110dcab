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

/** In the form of the model's fields. */
export function stateOf({ tenant, users, workspaces, memberships, cases, pipelines, plans }) {
  const rolesIn = (id) =>
    memberships.filter((row) => row.workspaceId === id).map((row) => [row.userId, row.role]);
  return {
    ownerId: tenant.ownerId,
    users: byId(users, (row) => [row.status, row.globalAdminSince !== null]),
    workspaces: byId(workspaces, ({ id, ownerId }) => ({
      ownerId,
      roles: Object.fromEntries(rolesIn(id)),
    })),
    plans: byId(plans, ({ ownerId, workspaceId }) => ({ ownerId, workspaceId })),
    things: byId([...cases, ...pipelines], ({ ownerId, workspaceId = null }) => ({
      ownerId,
      workspaceId,
    })),
  };
}

/** These read the rows alone, so they hold even where the model and the product agree on a fault. */
export function expectInvariants(rows) {
  const { tenant, users, ...others } = rows;
  const state = stateOf(rows);
  expect(Object.values(state.users)).toContainEqual(['ACTIVE', true]);
  for (const { ownerId, roles } of Object.values(state.workspaces)) {
    if (ownerId) expect(roles[ownerId]).toBe('ADMIN');
  }
  for (const { ownerId, workspaceId } of [...rows.pipelines, ...rows.plans]) {
    if (ownerId) expect(state.workspaces[workspaceId].roles).toHaveProperty(ownerId);
  }
  const holders = [tenant, ...Object.values(others).flat()]
    .flatMap((row) => [row.ownerId, row.userId, row.issuerId])
    .filter(Boolean);
  const mayHold = users.filter(({ status }) => status !== 'DISABLED').map(({ id }) => id);
  expect(holders.filter((id) => !mayHold.includes(id))).toEqual([]);
  expect(Object.values(state.users)).not.toContainEqual(['DISABLED', true]);
}
