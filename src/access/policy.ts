import type * as engine from '../engine';
import type { OurNames } from './person';

// The engine's types with our names in them, so that a mistyped permission does not compile.
export type Model = engine.Model<OurNames>;
export type Matrix = engine.Matrix<OurNames>;
export type Principal = engine.Principal<OurNames>;

/** The admin columns that allow it, if the person would be denied as a mere member. */
export function adminColumnsNeeded(
  principal: Principal,
  permission: OurNames['permission'],
  facts: engine.Facts,
): engine.ColumnSet {
  const { model, cells, fallback } = principal;
  const workspaceAdmin = model.bitOf('workspace_admin');
  const admins = model.bitOf('global_admin') | workspaceAdmin;
  const held = principal.columnsToward(facts);
  const asMember = (held & ~admins) | (held & workspaceAdmin ? model.bitOf('workspace_member') : 0);
  const anyway = ((asMember || fallback) & cells[permission]) !== 0;
  return anyway ? 0 : principal.granting(permission, facts) & admins;
}
