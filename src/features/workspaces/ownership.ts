import {
  audit,
  authorize,
  badInput,
  conflict,
  endOfCallersRight,
  endOfRight,
  noteAccessChange,
  wordsFor,
  type Context,
  type Need,
} from '../../context';
import { LASTING, termsOf, workspaces, type UserRow, type WorkspaceRow } from '../../db';
import type { CreateWorkspaceInput } from '../../generated/resolvers';
import { normalizeShort, trimMarks } from '../../input/text';
import { describedBy } from '../../resources/changes';
import { activeUser } from '../../resources/hand-over';
import { firstVersion, saveVersion } from '../../resources/versions';
import { needsToGive } from '../users/role-terms';
import { putTerms, rolesIn, seatOf } from './roles';

const CREATING: Need[] = [['WORKSPACE_CREATE', { object: null, group: null }]];

export async function createWorkspace(
  tx: Context,
  input: CreateWorkspaceInput,
): Promise<WorkspaceRow> {
  const key = normalizeShort(trimMarks(input.key), 'NFKC');
  if (!/^[A-Za-z0-9]{3}$/.test(key))
    throw badInput('key', 'must be three letters or digits, such as Y2K.');
  const fields = { ...describedBy(tx, input), key: key.toUpperCase() };
  const owner = await activeUser(tx, input.ownerId ?? tx.userId, 'ownerId');
  if (await tx.store.first(workspaces, { key: fields.key }))
    throw conflict(`The key ${fields.key} is taken. Choose another.`);

  // An owner's role lasts, so it cannot come from a right that ends.
  let end = await endOfCallersRight(tx, CREATING);
  if (end !== LASTING) end = Math.max(end, await endOfRight(tx, owner.id, CREATING));
  const ownerId = end === LASTING ? owner.id : null;
  const workspace = await tx.store.insert(workspaces, {
    ...firstVersion(tx, workspaces),
    ...fields,
    ownerId,
  });
  const held = await putTerms(
    tx,
    { user: owner, workspace, membership: undefined },
    { ADMIN: end },
  );
  await audit(tx, workspace, { after: { ownerId, roles: rolesIn(workspace, held) } });
  return workspace;
}

/** The audit event's roles are those of the new owner. */
export async function handWorkspaceTo(
  tx: Context,
  workspace: WorkspaceRow,
  owner: UserRow,
  field: string,
): Promise<WorkspaceRow> {
  const seat = await seatOf(tx, owner, workspace);
  let held = seat.membership;
  if (termsOf(held).ADMIN !== LASTING) {
    const opening = `The ${wordsFor(field)} would have to become an admin of the workspace, and you may not make them one. `;
    await authorize(
      tx,
      'USER_ASSIGN_WORKSPACE_ADMIN',
      { object: owner, group: workspace },
      opening,
    );
    if ((await endOfCallersRight(tx, needsToGive('ADMIN', owner, workspace))) !== LASTING) {
      throw conflict(
        "A workspace's owner is an admin for good, and your right to make one ends. Choose one of its lasting admins.",
      );
    }
    held = await putTerms(tx, seat, { ADMIN: LASTING });
  }
  await audit(tx, workspace, {
    before: { ownerId: workspace.ownerId, roles: rolesIn(workspace, seat.membership) },
    after: { ownerId: owner.id, roles: rolesIn(workspace, held) },
    changedFields: workspace.ownerId === owner.id ? [] : ['ownerId'],
  });
  if (workspace.ownerId !== owner.id) noteAccessChange(tx, workspace.ownerId, owner.id);
  return saveVersion(tx, workspaces, workspace, { ownerId: owner.id });
}
