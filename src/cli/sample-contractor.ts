import { DAY, type Context } from '../context';
import type { UserRow } from '../db';
import { requestAccess } from '../features/requests/service';
import { insertUser } from '../features/users/invitations';
import { giveRole } from '../features/workspaces/membership';

/** Gives the context in which a person does one action. */
type Doing = (user: UserRow, action: string) => Context;

/** Someone whose role in one workspace ends, and who asks for a role in Y2K. */
export async function addContractor(
  doing: Doing,
  workspaceAdmin: UserRow,
  workspaceId: string,
): Promise<void> {
  const tx = doing(workspaceAdmin, 'grantWorkspaceAccess');
  const contractor = await insertUser(tx, {
    email: 'sample-contractor@example.com',
    name: 'Sample Contractor',
    status: 'ACTIVE',
  });
  const expiresAt = tx.services.now() + 30 * DAY;
  await giveRole(tx, 'MEMBER', { workspaceId, userId: contractor.id, expiresAt });
  await requestAccess(doing(contractor, 'requestWorkspaceAccess'), {
    workspaceKey: 'Y2K',
    role: 'MEMBER',
    reason: 'Sample reason: to help with the payment checks',
    expiresAt,
  });
}
