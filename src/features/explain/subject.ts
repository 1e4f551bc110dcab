import { permissionInWords, workspaces, type Context, type Subject } from '../../access';
import type { Permission } from '../../generated/resolvers';
import { badInput, notFound } from '../../platform';
import { say } from '../../words';
import type { Past } from './past';

export interface Question {
  permission: Permission;
  id?: string | null;
  workspaceId?: string | null;
}

/** What `explain` and `whoCan` are asked about. */
export async function subjectOf(
  context: Context,
  { permission, id, workspaceId }: Question,
  past: Past | null = null,
): Promise<Subject> {
  const { catalog } = context.services;
  const { toward, action, namesGroup } = catalog.model.row(permission);
  const needed = say('NEEDED_FOR_PERMISSION', {
    permission: permissionInWords(catalog.model.row(permission)),
  });
  const table = catalog.tableOfType(toward ?? 'Tenant');
  if (!table) throw notFound('id');
  const objects = past ?? context;
  const object = id == null ? null : await objects.get(table, id);
  const named =
    workspaceId == null ? null : await objects.get(workspaces, workspaceId, 'workspaceId');

  if (toward === null) return { object: null, group: null };
  if (toward === 'Workspace') {
    if (object && named && object.id !== named.id) throw badInput('workspaceId', 'NOT_THE_OBJECT');
    if (!object && !named) throw badInput('workspaceId', needed);
    return { object: null, group: object ?? named };
  }
  if (!object && action !== 'list') throw badInput('id', needed);
  const needsWorkspace = namesGroup || (!object && catalog.model.liesInGroup(toward));
  if (needsWorkspace && !named) throw badInput('workspaceId', needed);
  return { object, group: needsWorkspace ? named : null };
}

/** The least with which `subjectOf` is content. */
export function neededFor({ principal: { model } }: Context, permission: Permission) {
  const { toward, action, namesGroup } = model.row(permission);
  if (toward === null || toward === 'Workspace')
    return { objectType: null, needsWorkspace: toward !== null };
  if (action === 'list') return { objectType: null, needsWorkspace: model.liesInGroup(toward) };
  return { objectType: toward, needsWorkspace: namesGroup };
}
