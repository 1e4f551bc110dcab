import { firstVersion, saveVersion } from '../../platform';
import { say } from '../../words';
import { authorizeActor, type Need } from '../checks';
import type { Context } from '../context';
import { openDoor } from '../door';
import { rolesIn } from '../held-roles';
import {
  assertLastingRight,
  assertNotOutlasting,
  endOfActorsRight,
  endOfRight,
} from '../laws/ends';
import { assertPerson } from '../laws/service-accounts';
import { needsToGive } from '../role-permissions';
import { workspaces, type UserRow, type WorkspaceRow } from '../tables/people';
import { LASTING, termsAt } from '../terms';
import { storeTerms, userInWorkspace, withGroups } from './memberships';

const CREATING: Need[] = [['WORKSPACE_CREATE', { object: null, group: null }]];

/** Its first admin also owns it, unless their role ends. Through a group, the actor gets no role at all. */
export async function foundWorkspace(
  tx: Context,
  fields: Pick<WorkspaceRow, 'key' | 'name' | 'description'>,
  admin: UserRow,
): Promise<WorkspaceRow> {
  // An owner's role lasts, so it cannot come from a right that ends.
  let end = await endOfActorsRight(tx, CREATING, admin.id);
  if (end !== LASTING)
    end = Math.max(end, await endOfRight(tx, admin.id, CREATING, { withoutGroups: true }));
  const ownerId = end === LASTING ? admin.id : null;
  const row = { ...firstVersion(tx, workspaces), ...fields, ownerId };
  const roles = rolesIn(row, termsAt({ ADMIN: end }, tx.services.now()));
  const door = openDoor(tx, {
    target: row,
    event: { after: { ownerId, roles } },
    concerns: [admin.id],
  });
  const workspace = await door.store.insert(workspaces, row);
  await storeTerms(tx, door, [
    { user: admin, workspace, membership: undefined, terms: { ADMIN: end } },
  ]);
  return workspace;
}

/** `by` is the right under which it passes. The audit event's roles are those of the new owner. */
export async function transferWorkspace(
  tx: Context,
  workspace: WorkspaceRow,
  heir: UserRow,
  field: string,
  by: Need = ['WORKSPACE_ASSIGN_OWNER', { object: workspace, group: null }],
): Promise<WorkspaceRow> {
  assertPerson(heir);
  const member = await userInWorkspace(tx, heir, workspace);
  const passes = workspace.ownerId !== heir.id;
  if (member.byHand.ADMIN !== LASTING) {
    const needs = needsToGive('ADMIN', heir, workspace);
    await authorizeActor(tx, needs, say('OWNER_BECOMES_ADMIN', { field }));
    await assertLastingRight(tx, needs, 'WORKSPACE_OWNER_OUTLASTS');
  }
  const event = {
    before: { ownerId: workspace.ownerId, roles: rolesIn(workspace, member.membership) },
    after: { ownerId: heir.id, roles: rolesIn(workspace, { role: 'ADMIN', expiresAt: null }) },
    changedFields: passes ? ['ownerId'] : [],
  };
  const door = openDoor(tx, {
    target: workspace,
    event,
    concerns: passes ? [workspace.ownerId, heir.id] : [],
  });
  const terms = await withGroups(tx, member, { ADMIN: LASTING });
  await storeTerms(tx, door, [{ ...member, terms }]);
  await assertNotOutlasting(tx, workspace, heir.id, by);
  return saveVersion(door, workspaces, workspace, { ownerId: heir.id });
}
