import { badInput, notFound, type Context, type Subject } from '../../context';
import { tableOfType, workspaces } from '../../db';
import { liesInWorkspace, ROW, type Permission } from '../../policy';

export interface Question {
  permission: Permission;
  id?: string | null;
  workspaceId?: string | null;
}

/** What `explain` and `whoCan` are asked about. */
export async function subjectOf(
  context: Context,
  { permission, id, workspaceId }: Question,
): Promise<Subject> {
  const { toward, action, label, namesWorkspace } = ROW[permission];
  const table = tableOfType(toward);
  if (!table) throw notFound('id');
  const object = id == null ? null : await context.get(table, id);
  const named =
    workspaceId == null ? null : await context.get(workspaces, workspaceId, 'workspaceId');

  if (toward === 'Tenant') return { object: null, workspace: null };
  if (toward === 'Workspace') {
    if (object && named && object.id !== named.id)
      throw badInput('workspaceId', 'must be left out, or be the same as id.');
    if (!object && !named) throw badInput('workspaceId', `is needed for ${label}.`);
    return { object: null, workspace: object ?? named };
  }
  if (!object && action !== 'list') throw badInput('id', `is needed for ${label}.`);
  const needsWorkspace = namesWorkspace || (!object && liesInWorkspace(toward));
  if (needsWorkspace && !named) throw badInput('workspaceId', `is needed for ${label}.`);
  return { object, workspace: needsWorkspace ? named : null };
}
