import {
  audit,
  authorize,
  badInput,
  conflict,
  noteAccessChange,
  wordsFor,
  type Context,
} from '../../context';
import { workspaces, type UserRow, type WorkspaceRow } from '../../db';
import type { CreateWorkspaceInput } from '../../generated/resolvers';
import { normalizeShort, trimMarks } from '../../input/text';
import { describedBy } from '../../resources/changes';
import { activeUser } from '../../resources/hand-over';
import { firstVersion, saveVersion } from '../../resources/versions';
import { putRole, rolesIn, seatOf } from './roles';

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

  const workspace = await tx.store.insert(workspaces, {
    ...firstVersion(tx, workspaces),
    ...fields,
    ownerId: owner.id,
  });
  await putRole(tx, { user: owner, workspace, membership: undefined }, 'ADMIN');
  await audit(tx, workspace, { after: { ownerId: owner.id, roles: rolesIn(workspace, 'ADMIN') } });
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
  if (seat.membership?.role !== 'ADMIN') {
    const opening = `The ${wordsFor(field)} would have to become an admin of the workspace, and you may not make them one. `;
    await authorize(
      tx,
      'USER_ASSIGN_WORKSPACE_ADMIN',
      { object: owner, group: workspace },
      opening,
    );
    await putRole(tx, seat, 'ADMIN');
  }
  await audit(tx, workspace, {
    before: { ownerId: workspace.ownerId, roles: rolesIn(workspace, seat.membership?.role) },
    after: { ownerId: owner.id, roles: rolesIn(workspace, 'ADMIN') },
    changedFields: workspace.ownerId === owner.id ? [] : ['ownerId'],
  });
  if (workspace.ownerId !== owner.id) noteAccessChange(tx, workspace.ownerId, owner.id);
  return saveVersion(tx, workspaces, workspace, { ownerId: owner.id });
}
