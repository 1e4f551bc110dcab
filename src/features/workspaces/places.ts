import { shows, type Context, type Need, type Principal } from '../../context';
import { allOf, FALSE, isIn, scopeCondition, workspaces, type Sql } from '../../db';
import { NO_GROUP, scopeOf, type Scope } from '../../engine';
import type { Permission } from '../../generated/resolvers';

export const meets = (principal: Principal, needs: readonly Need[]) =>
  needs.every(([permission, subject]) =>
    principal.allows(permission, principal.factsToward(permission, subject)),
  );

/** A condition on `workspaceId`: there the caller has these rows, toward the workspace or toward someone else in it. */
export function inWorkspacesAllowing(context: Context, permissions: readonly Permission[]): Sql {
  const { store, principal } = context;
  const allowed = allOf(
    permissions.map((permission) => {
      const scope = principal.model.row(permission).namesGroup
        ? scopeTowardOthers(principal, permission)
        : scopeOf(principal, 'Workspace', [permission]);
      return scopeCondition(store, workspaces, scope);
    }),
  );
  return allowed === FALSE ? FALSE : isIn('workspaceId', store.valuesOf(workspaces, 'id', allowed));
}

function scopeTowardOthers(principal: Principal, permission: Permission): Scope {
  const reachIn = (id: string) =>
    principal.allows(permission, principal.sampleFacts(false, id, true)) ? 'all' : 'none';
  const groups = new Map([...principal.distinctGroupIds()].map((id) => [id, reachIn(id)] as const));
  return { personId: principal.id, groups, elsewhere: reachIn(NO_GROUP) };
}

/** A resolver that gives null in place of a denial, which would tell that the workspace exists. */
export async function workspaceIfShown(
  { workspaceId }: { workspaceId: string | null },
  _args: unknown,
  context: Context,
) {
  const workspace = await context.load(workspaces, workspaceId);
  return workspace && shows(context.principal, 'Workspace', workspace) ? workspace : null;
}
