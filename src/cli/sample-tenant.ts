import {
  addUser,
  disableUser,
  giveRole,
  inTenant,
  personOf,
  storePassword,
  storeVersion,
  type Context,
  type Services,
  type UserRow,
} from '../access';
import { buildMatrix, Principal } from '../engine';
import { createCase } from '../features/cases/service';
import { withChanges } from '../features/matrix-changes/cells';
import { requestAccess } from '../features/requests/service';
import { createTenant } from '../features/tenants/service';
import { createWorkspace } from '../features/workspaces/service';
import { UNNAMED } from '../identity/accounts';
import { DAY } from '../platform';
import { operatorContext } from '../resources';
import { addCases, addWorkspaceContent } from './sample-content';

export const SAMPLE_SLUG = 'demo';

export const SAMPLE_PEOPLE = {
  owner: {
    email: 'owner@example.com',
    name: 'Sample Owner',
    holds: 'owner: a member of Y2K who owns what is in it',
  },
  globalAdmin: {
    email: 'global-admin@example.com',
    name: 'Sample Global Admin',
    holds: 'global_admin',
  },
  workspaceAdmin: {
    email: 'workspace-admin@example.com',
    name: 'Sample Workspace Admin',
    holds: 'workspace_admin of Y2K and OPS',
  },
  member: { email: 'member@example.com', name: 'Sample Member', holds: 'workspace_member of Y2K' },
  noRole: { email: 'no-role@example.com', name: 'Sample Newcomer', holds: 'no_workspace_role' },
};

/** All of it or none. Gives the tenant's id. */
export function addSampleTenant(services: Services, passwordHash: string): Promise<string> {
  return inTenant(
    operatorContext(services),
    '',
    { action: 'createTenant', lock: 'exclusive' },
    async (tx) => {
      const { email: adminEmail, name: adminName } = SAMPLE_PEOPLE.globalAdmin;
      const { tenant, admin } = await createTenant(tx, {
        slug: SAMPLE_SLUG,
        name: 'Sample Tenant',
        isSample: true,
        adminEmail,
        adminName,
        passwordHash,
      });
      const add = async ({ email, name }: { email: string; name: string }) => {
        const inside = tx.forTenant(tenant.id);
        const user = await addUser(inside, { email, name }, { isStep: true }, 'ACTIVE');
        await storePassword(inside, user, passwordHash);
        return user;
      };
      const workspaceAdmin = await add(SAMPLE_PEOPLE.workspaceAdmin);
      const owner = await add(SAMPLE_PEOPLE.owner);
      const member = await add(SAMPLE_PEOPLE.member);
      const newcomer = await add(SAMPLE_PEOPLE.noRole);

      const { id: workspaceId } = await createWorkspace(doing(tx, admin, 'createWorkspace'), {
        key: 'Y2K',
        name: 'Sample Workspace',
        description: 'Sample data.',
        ownerId: workspaceAdmin.id,
      });
      for (const { id: userId } of [owner, member])
        await giveRole(doing(tx, workspaceAdmin, 'grantWorkspaceAccess'), 'MEMBER', {
          workspaceId,
          userId,
        });
      const asOwner = (action: string) => doing(tx, owner, action);
      await addWorkspaceContent(asOwner, workspaceId, await addCases(asOwner));
      const operations = await createWorkspace(doing(tx, admin, 'createWorkspace'), {
        key: 'OPS',
        name: 'Sample Operations',
        description: 'Sample data. Only its admin has a lasting role here.',
        ownerId: workspaceAdmin.id,
      });
      const invitee = await addLooseEnds(tx, admin);
      const expiresAt = tx.services.now() + 30 * DAY;
      await giveRole(doing(tx, workspaceAdmin, 'grantWorkspaceAccess'), 'MEMBER', {
        workspaceId: operations.id,
        userId: invitee.id,
        expiresAt,
      });
      await requestAccess(doing(tx, newcomer, 'requestWorkspaceAccess'), {
        workspaceKey: 'Y2K',
        role: 'MEMBER',
        reason: 'Sample reason: to help with the payment checks',
        expiresAt,
      });
      if (tx.services.settings.MATRIX_FILE === undefined)
        await letAdminsEditMatrix(tx.forTenant(tenant.id));
      return tenant.id;
    },
  );
}

export const SAMPLE_MATRIX_REASON = 'Sample data: global admins may edit the matrix.';

function letAdminsEditMatrix(tx: Context): Promise<unknown> {
  const { catalog, matrix } = tx.services;
  const cell = { permission: 'TENANT_EDIT_MATRIX', column: 'GLOBAL_ADMIN', allowed: true } as const;
  tx.transaction.action = 'applyMatrix';
  return storeVersion(tx, withChanges(catalog.model, matrix, [cell]), {
    reason: SAMPLE_MATRIX_REASON,
  });
}

/**
 * Something for the access review to find: an invitation without a link, and a case without an owner.
 * Gives the invited user.
 */
async function addLooseEnds(tx: Context, admin: UserRow): Promise<UserRow> {
  const add = (email: string, name: string, status: 'INVITED' | 'ACTIVE') =>
    addUser(tx.forTenant(admin.tenantId), { email, name }, { isStep: true }, status);
  const invitee = await add('sample-invitee@example.com', UNNAMED, 'INVITED');
  const former = await add('sample-former@example.com', 'Sample Former Colleague', 'ACTIVE');
  await createCase(doing(tx, former, 'createCase'), {
    name: 'Sample case: print a receipt',
    labels: ['sample'],
  });
  await disableUser(doing(tx, admin, 'disableUser'), former, null, {
    reason: 'Sample reason: left the company',
  });
  return invitee;
}

/** Under a matrix that allows everything, so that the sample is the same whatever MATRIX_FILE says. */
function doing(tx: Context, { id, tenantId, status }: UserRow, action: string): Context {
  const { model } = tx.services.catalog;
  tx.transaction.action = action;
  const principal = new Principal(
    model,
    buildMatrix(model, () => true),
    personOf({ id, tenantId, status }),
  );
  return tx.forTenant(tenantId).actAs({
    principal,
    credentialId: '',
    kind: 'SESSION',
    lastUsedAt: null,
    expiresAt: null,
    cursorKey: '',
    limitsJson: null,
    nextRoleEndAt: null,
    ...{ tokenHash: '', readAt: 0, rightsVersion: null, requiredMigrations: 0 },
    mustSetUpFactor: false,
  });
}
