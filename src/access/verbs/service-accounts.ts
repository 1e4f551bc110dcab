import type { WorkspaceRole } from '../../generated/resolvers';
import { firstVersion, notFound } from '../../platform';
import type { Need } from '../checks';
import type { Context } from '../context';
import { openDoor } from '../door';
import { endToGive } from '../laws/ends';
import { authorizeManaging } from '../laws/service-accounts';
import { assertTokenMay } from '../laws/token-limits';
import { needsToGive } from '../role-permissions';
import { isServiceAccount, users, type UserRow, type WorkspaceRow } from '../tables/people';
import { disableUser } from './disabling';
import { setTerms } from './memberships';

/** Its role ends with the actor's right to make it. */
export async function addServiceAccount(
  tx: Context,
  workspace: WorkspaceRow,
  name: string,
  role: WorkspaceRole,
): Promise<UserRow> {
  assertTokenMay(tx, 'NONE', 'make a service account');
  const managing: Need = ['WORKSPACE_EDIT', { object: workspace, group: null }];
  const end = await endToGive(tx, [managing, ...needsToGive(role, null, workspace)], null);
  const first = firstVersion(tx, users);
  const row = {
    ...{ ...first, name, email: first.id.toUpperCase(), serviceWorkspaceId: workspace.id },
    ...{ globalAdminSince: null, globalAdminExpiresAt: null, lastActiveAt: null, language: null },
    secondFactorSince: null,
    status: 'ACTIVE' as const,
  };
  const event = { workspaceId: workspace.id, after: { status: row.status } };
  const door = openDoor(tx, { target: row, event, forServiceToo: true });
  const user = await door.store.insert(users, row);
  await setTerms(tx, { user, workspace, membership: undefined, byHand: {} }, { [role]: end }, {});
  return user;
}

/** Neither a person nor a deleted account is found. */
export async function serviceAccountBy(tx: Context, id: string, field: string): Promise<UserRow> {
  const user = await tx.get(users, id, field);
  if (!isServiceAccount(user) || user.status === 'DISABLED') throw notFound(field);
  return user;
}

/** Its row stays, disabled for good, so that the audit log and its runs still name it. */
export async function deleteServiceAccount(tx: Context, account: UserRow): Promise<void> {
  await authorizeManaging(tx, account);
  await disableUser(tx, account, null, {});
}
