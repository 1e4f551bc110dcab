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
import { say } from '../../words';

export async function createWorkspace(
  tx: Context,
  input: CreateWorkspaceInput,
): Promise<WorkspaceRow> {
  const key = normalizeShort(trimMarks(input.key), 'NFKC');
  if (!/^[A-Za-z0-9]{3}$/.test(key)) throw badInput('key', 'BAD_KEY');
  const fields = { ...describedBy(tx, input), key: key.toUpperCase() };
  const admin = await activeUser(tx, input.ownerId ?? tx.userId, 'ownerId');
  if (await tx.store.first(workspaces, { key: fields.key }))
    throw conflict(say('KEY_TAKEN', { key: fields.key }));
  return foundWorkspace(tx, fields, admin);
}
