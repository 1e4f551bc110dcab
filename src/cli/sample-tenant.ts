import { inTenant, principalFor, type Context, type Services } from '../context';
import { personOf, type UserRow } from '../db';
import { createCase } from '../features/cases/service';
import { storePassword } from '../features/credentials/passwords';
import { triggerPipeline } from '../features/executions/service';
import { createGatekeeper } from '../features/gatekeepers/service';
import { createPipeline } from '../features/pipelines/service';
import { createPlan } from '../features/plans/service';
import { createReceiver } from '../features/receivers/service';
import { createTenant } from '../features/tenants/service';
import { insertUser } from '../features/users/invitations';
import { grantAccess } from '../features/workspaces/membership';
import { createWorkspace } from '../features/workspaces/ownership';
import { operatorContext } from './services';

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
    holds: 'workspace_admin of Y2K',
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
        const user = await insertUser(inside, { email, name, status: 'ACTIVE' });
        await storePassword(inside, user.id, passwordHash);
        return user;
      };
      const workspaceAdmin = await add(SAMPLE_PEOPLE.workspaceAdmin);
      const owner = await add(SAMPLE_PEOPLE.owner);
      const member = await add(SAMPLE_PEOPLE.member);
      await add(SAMPLE_PEOPLE.noRole);

      const { id: workspaceId } = await createWorkspace(doing(tx, admin, 'createWorkspace'), {
        key: 'Y2K',
        name: 'Sample Workspace',
        description: 'Sample data.',
        ownerId: workspaceAdmin.id,
      });
      for (const { id: userId } of [owner, member])
        await grantAccess(doing(tx, workspaceAdmin, 'grantWorkspaceAccess'), {
          workspaceId,
          userId,
        });
      await addContent((action) => doing(tx, owner, action), workspaceId);
      return tenant.id;
    },
  );
}

async function addContent(
  asOwner: (action: string) => Context,
  workspaceId: string,
): Promise<void> {
  const caseIds = [];
  for (const name of ['Sample case: sign in', 'Sample case: check out']) {
    caseIds.push(
      (
        await createCase(asOwner('createCase'), {
          name,
          executor: 'playwright',
          labels: ['sample'],
        })
      ).id,
    );
  }
  const pipeline = await createPipeline(asOwner('createPipeline'), {
    workspaceId,
    name: 'Sample pipeline',
    caseIds,
  });
  const receiver = await createReceiver(asOwner('createNotificationReceiver'), {
    name: 'Sample mailbox',
    kind: 'EMAIL',
    address: 'results@example.com',
  });
  const links = { workspaceId, pipelineIds: [pipeline.id], receiverIds: [receiver.id] };
  await createPlan(asOwner('createPlan'), {
    ...links,
    name: 'Sample nightly plan',
    schedule: '30 2 * * *',
  });
  await createGatekeeper(asOwner('createGatekeeper'), { ...links, name: 'Sample release gate' });
  await triggerPipeline(asOwner('triggerPipeline'), pipeline);
}

/** The services stand behind the guard, so all that they take from this caller is who acts. */
function doing(tx: Context, { id, tenantId, status }: UserRow, action: string): Context {
  tx.transaction.action = action;
  const principal = principalFor(tx.services, personOf({ id, tenantId, status }));
  return tx.forTenant(tenantId).actAs({
    principal,
    credentialId: '',
    kind: 'SESSION',
    lastUsedAt: null,
    expiresAt: null,
    cursorKey: '',
  });
}
