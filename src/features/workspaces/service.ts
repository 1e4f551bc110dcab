import {
  activeUser,
  foundWorkspace,
  workspaces,
  type Context,
  type WorkspaceRow,
} from '../../access';
import type { CreateWorkspaceInput } from '../../generated/resolvers';
import { badInput, conflict, normalizeShort, trimMarks } from '../../platform';
import { describedBy } from '../../resources';

export async function createWorkspace(
  tx: Context,
  input: CreateWorkspaceInput,
): Promise<WorkspaceRow> {
  const key = normalizeShort(trimMarks(input.key), 'NFKC');
  if (!/^[A-Za-z0-9]{3}$/.test(key))
    throw badInput('key', 'must be three letters or digits, such as Y2K.');
  const fields = { ...describedBy(tx, input), key: key.toUpperCase() };
  const admin = await activeUser(tx, input.ownerId ?? tx.userId, 'ownerId');
  if (await tx.store.first(workspaces, { key: fields.key }))
    throw conflict(`The key ${fields.key} is taken. Choose another.`);
  return foundWorkspace(tx, fields, admin);
}
