import { randomBytes } from 'node:crypto';
import { firstVersion, saveVersion } from '../../platform';
import { TRUE } from '../../platform/db';
import type { Context } from '../context';
import { openDoor } from '../door';
import { builtIn } from '../group-roles';
import { tenants, users, type TenantRow, type UserRow } from '../tables/people';
import { LASTING } from '../terms';
import { keepBackedRoles } from './activation';
import { noteByHand } from './by-hand';
import { ALL_CREDENTIALS, endCredentials, storePassword } from './credentials';
import { forgetPromises } from './promised-roles';
import { forgetDirectorySuspension } from './states';

/** Stores a tenant without anyone in it. Gives the same transaction, inside that tenant. */
export async function foundTenant(
  tx: Context,
  fields: Pick<TenantRow, 'slug' | 'name' | 'isSample'>,
) {
  const row = {
    ...{ ...firstVersion(tx, tenants), ...fields, cursorKey: randomBytes(16).toString('hex') },
    rightsVersion: null,
    ...{ ownerId: null, matrixVersionId: null, nextRoleEndAt: null, remindedAt: null },
    ...{ secondFactor: null, maxTokenDays: null },
  };
  const inside = tx.forTenant(row.id);
  return {
    inside,
    tenant: await openDoor(inside, { target: row, event: {} }).store.insert(tenants, row),
  };
}

/**
 * For the operator, and for a new tenant: makes a user a lasting global admin, whatever they were
 * before, and the tenant's owner if it has none. Without a password they need a mailed link.
 */
export async function appointAdmin(
  tx: Context,
  tenant: TenantRow,
  user: UserRow,
  { passwordHash, isNew }: { passwordHash: string | undefined; isNew: boolean },
): Promise<{ tenant: TenantRow; admin: UserRow }> {
  if (tx.actor) throw new Error('No user appoints an admin.');
  const hasAccount =
    passwordHash !== undefined || user.status === 'ACTIVE' || user.status === 'SUSPENDED';
  // The operator's word needs no giver.
  await forgetPromises(tx, user, null);
  if (hasAccount) await keepBackedRoles(tx, user);
  await noteByHand(tx, user, builtIn('GLOBAL_ADMIN'), LASTING);
  await forgetDirectorySuspension(tx, user);
  // The account may have been suspended because someone else got hold of it.
  if (passwordHash !== undefined || user.status === 'SUSPENDED') {
    await endCredentials(tx, user, ALL_CREDENTIALS);
    await storePassword(tx, user, passwordHash ?? null);
  }
  const changes = {
    status: hasAccount ? 'ACTIVE' : 'INVITED',
    globalAdminSince: user.globalAdminSince ?? tx.services.now(),
    globalAdminExpiresAt: null,
  } as const;
  const door = openDoor(tx, {
    target: user,
    event: { isStep: true },
    concerns: isNew ? [] : [user.id],
  });
  const admin = await (isNew
    ? door.store.save(users, user, changes)
    : saveVersion(door, users, user, changes));
  if (tenant.ownerId !== null) return { tenant, admin };
  const isFirst = (await tx.store.count(users, TRUE)) === 1;
  const owned = { ownerId: admin.id };
  return {
    admin,
    tenant: await (isFirst
      ? door.store.save(tenants, tenant, owned)
      : saveVersion(door, tenants, tenant, owned)),
  };
}

/** Its audit log stays. */
export async function deleteTenant(tx: Context, tenant: TenantRow): Promise<string> {
  const { store } = openDoor(tx, {
    target: tenant,
    event: { before: { ownerId: tenant.ownerId } },
  });
  tx.transaction.hasDeletedTenant = true;
  for (const table of tx.services.catalog.tenantTables.toReversed())
    await store.delete(table, TRUE);
  return tenant.id;
}
