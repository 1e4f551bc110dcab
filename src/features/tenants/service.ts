import { randomBytes } from 'node:crypto';
import { audit, badInput, conflict, noteAccessChange, type Context } from '../../context';
import { Store, tenants, TRUE, users, type TenantRow } from '../../db';
import { cleanEmail } from '../../input/email';
import { cleanName, normalizeSlug } from '../../input/text';
import { firstVersion, saveVersion } from '../../resources/versions';
import { mailLink } from '../credentials/links';
import { storePassword } from '../credentials/passwords';
import { passwords } from '../credentials/table';
import { ALL_CREDENTIALS, endCredentials } from '../credentials/tokens';
import { forgetDirectorySuspension } from '../scim/suspensions';
import { requiresSingleSignOn } from '../sso/requirement';
import { userByEmail } from '../users/by-email';
import { isGlobalAdmin } from '../users/global-admins';
import { insertUser } from '../users/invitations';
import { forgetPromises } from '../users/promised-roles';
import { settlePromises } from '../users/settling';

export interface Admin {
  adminEmail: string;
  adminName?: string;
  /** With one the admin is active at once. Without, they get a link by mail. */
  passwordHash?: string;
}

export async function createTenant(
  tx: Context,
  input: { slug: string; name: string; isSample?: boolean } & Admin,
) {
  const slug = normalizeSlug(input.slug);
  if (!/^[a-z0-9](?:[a-z0-9-]{0,61}[a-z0-9])?$/.test(slug)) {
    throw badInput(
      'slug',
      'must be 1 to 63 letters, digits or inner hyphens, such as sample-team.',
    );
  }
  const name = cleanName(tx.services.settings, input.name);
  if (await Store.acrossTenants(tx.executor).first(tenants, { slug }))
    throw conflict(`The slug ${slug} is taken. Choose another.`);

  const fields = { ...firstVersion(tx, tenants), slug, name, ownerId: null };
  const inside = tx.forTenant(fields.id);
  const unowned = await inside.store.insert(tenants, {
    ...fields,
    cursorKey: randomBytes(16).toString('hex'),
    isSample: input.isSample ? 1 : 0,
    matrixVersionId: null,
    nextRoleEndAt: null,
    remindedAt: null,
  });
  const { admin } = await appointAdmin(inside, input);
  const tenant = await inside.store.save(tenants, unowned, { ownerId: admin.id });
  await audit(inside, tenant, {
    after: { ownerId: admin.id, status: admin.status, isGlobalAdmin: true },
  });
  if (tx.caller) await audit(tx, tenant);
  return { tenant, admin };
}

/** Its audit log stays. */
export async function deleteTenant(tx: Context, tenant: TenantRow): Promise<string> {
  for (const table of tx.services.catalog.tenantTables.toReversed())
    await tx.store.delete(table, TRUE);
  tx.transaction.hasDeletedTenant = true;
  await audit(tx, tenant, { before: { ownerId: tenant.ownerId } });
  return tenant.id;
}

/** Makes the address that of a global admin who can get in, whatever it was before. */
export async function recoverTenant(tx: Context, tenantId: string, input: Admin) {
  const tenant = await tx.get(tenants, tenantId);
  if (input.passwordHash !== undefined && (await requiresSingleSignOn(tx))) {
    throw conflict(
      'This tenant requires single sign-on, so a password would not work. Unset ADMIN_PASSWORD, or first run "permatrix sso set" without --require.',
    );
  }
  const { known, admin } = await appointAdmin(tx, input);
  await forgetDirectorySuspension(tx, admin.id);
  noteAccessChange(tx, admin.id);
  if (tenant.ownerId === null) await saveVersion(tx, tenants, tenant, { ownerId: admin.id });
  await audit(tx, admin, {
    before: known && { status: known.status, isGlobalAdmin: isGlobalAdmin(known) },
    after: { status: admin.status, isGlobalAdmin: true },
  });
  return { admin, isNew: !known };
}

async function appointAdmin(tx: Context, { adminEmail, adminName = 'Admin', passwordHash }: Admin) {
  const name = cleanName(tx.services.settings, adminName, 'adminName');
  const known = await userByEmail(tx.store, adminEmail);
  const user =
    known ??
    (await insertUser(tx, {
      email: cleanEmail(adminEmail, 'adminEmail'),
      name,
      status: 'INVITED',
    }));
  const hasAccount =
    passwordHash !== undefined || user.status === 'ACTIVE' || user.status === 'SUSPENDED';
  const changes = {
    status: hasAccount ? 'ACTIVE' : 'INVITED',
    globalAdminSince: user.globalAdminSince ?? tx.services.now(),
    globalAdminExpiresAt: null,
  } as const;
  // The operator's word needs no giver.
  await forgetPromises(tx, user.id, null);
  if (hasAccount) await settlePromises(tx, user);
  const admin = known
    ? await saveVersion(tx, users, known, changes)
    : await tx.store.save(users, user, changes);

  if (passwordHash === undefined) {
    // The account may have been suspended because someone else got hold of it.
    if (user.status === 'SUSPENDED') {
      await endCredentials(tx, admin.id, ALL_CREDENTIALS);
      await tx.store.delete(passwords, { userId: admin.id });
    }
    await mailLink(tx, hasAccount ? 'RESET' : 'INVITATION', admin.id);
  } else {
    await endCredentials(tx, admin.id, ALL_CREDENTIALS);
    await storePassword(tx, admin.id, passwordHash);
  }
  return { known, admin };
}
