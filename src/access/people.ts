import type { SecondFactorRule, UserStatus, WorkspaceRole } from '../generated/resolvers';
import {
  isIn,
  joinSql,
  padded,
  prepared,
  REQUIRED_MIGRATIONS,
  sql,
  Store,
  type Executor,
  type Sql,
} from '../platform/db';
import { readJointly } from '../platform/db/joint-reads';
import { needsFactor } from './factor-rule';
import { personOf, type Person } from './person';
import { BY_PROVIDER, type CredentialKind } from './tables/credentials';
import { users } from './tables/people';

export interface StoredPerson extends Person {
  /** Their tenant's matrix, unless that is simply the server's. */
  matrixVersionId: string | null;
}

interface PersonRow {
  id: string;
  tenantId: string;
  status: UserStatus;
  globalAdminSince: number | null;
  serviceWorkspaceId: string | null;
  tenantOwnerId: string | null;
  matrixVersionId: string | null;
  adminOf: string | null;
  memberOf: string | null;
  ownRoles: string | null;
}

const workspacesAs = (role: Sql) => sql`(SELECT GROUP_CONCAT(workspaceId) FROM memberships
  WHERE memberships.tenantId = users.tenantId AND userId = users.id AND role = ${role})`;

const OWN_ROLES = sql`(SELECT GROUP_CONCAT(CONCAT(roleKey, ' ', COALESCE(workspaceId, '')))
  FROM role_assignments WHERE role_assignments.tenantId = users.tenantId AND userId = users.id)`;

// One statement, so that a state, the roles and the matrix that go with it are read at one instant.
const PERSON = sql`users.id, users.tenantId, users.status, users.globalAdminSince,
  users.serviceWorkspaceId, tenants.ownerId AS tenantOwnerId, tenants.matrixVersionId,
  ${workspacesAs(sql`'ADMIN'`)} AS adminOf, ${workspacesAs(sql`'MEMBER'`)} AS memberOf,
  ${OWN_ROLES} AS ownRoles`;
const WITH_TENANT = sql`JOIN tenants ON tenants.id = users.tenantId`;

export async function readPeople(store: Store, ids: readonly string[]): Promise<StoredPerson[]> {
  if (ids.length === 0) return [];
  const rows = await store.query<PersonRow>(
    sql`SELECT ${PERSON} FROM users ${WITH_TENANT}
      WHERE ${store.where(users, sql`users.id IN (${joinSql(ids)})`)}`,
  );
  return rows.map(personIn);
}

/** A working sign-in or API token, and its user in whatever state. */
export interface Bearer {
  person: StoredPerson;
  credentialId: string;
  kind: CredentialKind;
  lastUsedAt: number | null;
  expiresAt: number | null;
  cursorKey: string;
  limitsJson: string | null;
  nextRoleEndAt: number | null;
  rightsVersion: string | null;
  requiredMigrations: number;
  /** A password sign-in of someone who lacks the second factor that their tenant requires. */
  mustSetUpFactor: boolean;
}

interface BearerRow extends PersonRow, Omit<Bearer, 'person' | 'mustSetUpFactor'> {
  hash: string;
  name: string;
  secondFactorSince: number | null;
  secondFactor: SecondFactorRule | null;
}

export async function readBearer(
  executor: Executor,
  hash: string,
  now: number,
): Promise<Bearer | undefined> {
  const found = await readJointly(executor, 'bearers', [hash], async (hashes) => {
    const rows = await Store.acrossTenants(executor).query<BearerRow>(
      prepared(sql`SELECT ${PERSON},
        credentials.id AS credentialId, hash, kind, lastUsedAt, credentials.expiresAt, limitsJson,
        tenants.nextRoleEndAt, tenants.rightsVersion, tenants.cursorSecret AS cursorKey,
        credentials.name, users.secondFactorSince, tenants.secondFactor, ${REQUIRED_MIGRATIONS}
      FROM credentials
      JOIN users ON users.tenantId = credentials.tenantId AND users.id = credentials.ownerId
      ${WITH_TENANT}
      WHERE ${isIn('hash', padded(hashes))} AND kind IN ('SESSION', 'API_TOKEN') AND revokedAt IS NULL`),
    );
    return new Map(rows.map((row) => [row.hash, row]));
  });
  const row = found.get(hash);
  if (!row || (row.expiresAt !== null && row.expiresAt <= now)) return undefined;
  const { credentialId, kind, lastUsedAt, expiresAt, cursorKey, limitsJson, nextRoleEndAt } = row;
  const person = personIn(row);
  return {
    person,
    credentialId,
    kind,
    lastUsedAt,
    expiresAt,
    cursorKey,
    limitsJson,
    nextRoleEndAt,
    rightsVersion: row.rightsVersion,
    requiredMigrations: row.requiredMigrations,
    mustSetUpFactor:
      kind === 'SESSION' &&
      row.name !== BY_PROVIDER &&
      row.secondFactorSince === null &&
      needsFactor(row.secondFactor, person),
  };
}

function personIn(row: PersonRow): StoredPerson {
  const held = (ids: string | null, role: WorkspaceRole) =>
    ids?.split(',').map((id) => [id, role] as const) ?? [];
  const person = personOf({
    id: row.id,
    tenantId: row.tenantId,
    status: row.status,
    isGlobalAdmin: row.globalAdminSince !== null,
    serviceWorkspaceId: row.serviceWorkspaceId,
    ownsTenant: row.tenantOwnerId === row.id,
    roles: [...held(row.adminOf, 'ADMIN'), ...held(row.memberOf, 'MEMBER')],
    ownRoles: row.ownRoles?.split(',').map((text) => {
      const [roleKey = '', workspaceId = ''] = text.split(' ');
      return { roleKey, workspaceId: workspaceId || null };
    }),
  });
  return Object.assign(person, { matrixVersionId: row.matrixVersionId });
}
