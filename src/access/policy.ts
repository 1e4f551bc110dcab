import type * as engine from '../engine';
import type { OurNames } from './person';

// The engine's types with our names in them, so that a mistyped permission does not compile.
export type Model = engine.Model<OurNames>;
export type Matrix = engine.Matrix<OurNames>;
export type Principal = engine.Principal<OurNames>;

/**
 * Of the held columns that allow: the admin columns, if a member with the same own roles would be
 * denied, and the own roles, if a member without them would be.
 */
export function columnsNeeded(
  { model, fallback }: Principal,
  held: engine.ColumnSet,
  allowing: engine.ColumnSet,
): engine.ColumnSet {
  const workspaceAdmin = model.bitOf('workspace_admin');
  const admins = model.bitOf('global_admin') | workspaceAdmin;
  const asMember = (held & ~admins) | (held & workspaceAdmin ? model.bitOf('workspace_member') : 0);
  const isDenied = (columns: engine.ColumnSet) => ((columns || fallback) & allowing) === 0;
  const needed =
    (isDenied(asMember) ? admins : 0) |
    (isDenied(asMember & ~model.extraBits) ? model.extraBits : 0);
  return held & allowing & needed;
}

export const onlyReads = ({ action }: { action: string }) =>
  ['access', 'list', 'list_all_status', 'read'].includes(action);
