import {
  addUser,
  appointAdmin,
  audit,
  foundTenant,
  hasSecondFactor,
  isGlobalAdmin,
  tenants,
  type Context,
  type TenantRow,
} from '../../access';
import { userByEmail } from '../../identity/accounts';
import { mailLink } from '../../identity/credentials/links';
import { requiresSingleSignOn } from '../../identity/providers';
import { resetFactor } from '../../identity/credentials/second-factors';
import { badInput, cleanEmail, cleanName, conflict, normalizeSlug } from '../../platform';
import { Store } from '../../platform/db';
import { say, verbatim } from '../../words';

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
    throw badInput('slug', 'BAD_SLUG');
  }
  const name = cleanName(tx.services.settings, input.name);
  if (await Store.acrossTenants(tx.executor).first(tenants, { slug }))
    throw conflict(say('SLUG_TAKEN', { slug }));

  const founded = await foundTenant(tx, { slug, name, isSample: input.isSample ? 1 : 0 });
  const { inside } = founded;
  const { tenant, admin } = await makeAdmin(inside, founded.tenant, input);
  audit(inside, tenant, {
    after: { ownerId: admin.id, status: admin.status, isGlobalAdmin: true },
  });
  if (tx.caller) audit(tx, tenant);
  return { tenant, admin };
}

/** Makes the address that of a global admin who can get in, whatever it was before. */
export async function recoverTenant(tx: Context, tenantId: string, input: Admin) {
  const tenant = await tx.get(tenants, tenantId);
  if (input.passwordHash !== undefined && (await requiresSingleSignOn(tx))) {
    throw conflict(
      verbatim(
        'This tenant requires single sign-on, so a password would not work. Unset ADMIN_PASSWORD, or first run "permatrix sso set" without --require.',
      ),
    );
  }
  const { known, admin } = await makeAdmin(tx, tenant, input);
  audit(tx, admin, {
    before: known && { status: known.status, isGlobalAdmin: isGlobalAdmin(known) },
    after: { status: admin.status, isGlobalAdmin: true },
  });
  return { admin, isNew: !known, hadFactor: known !== undefined && hasSecondFactor(known) };
}

async function makeAdmin(
  tx: Context,
  tenant: TenantRow,
  { adminEmail, adminName = 'Admin', passwordHash }: Admin,
) {
  const name = cleanName(tx.services.settings, adminName, 'adminName');
  const known = await userByEmail(tx.store, adminEmail);
  let user =
    known ??
    (await addUser(tx, { email: cleanEmail(adminEmail, 'adminEmail'), name }, { isStep: true }));
  if (hasSecondFactor(user)) user = await resetFactor(tx, user);
  const appointed = await appointAdmin(tx, tenant, user, { passwordHash, isNew: !known });
  const { admin } = appointed;
  if (passwordHash === undefined)
    await mailLink(tx, admin.status === 'ACTIVE' ? 'RESET' : 'INVITATION', admin);
  return { ...appointed, known };
}
