import type { Context, Need, Principal } from '../../context';
import {
  allOf,
  anyOf,
  FALSE,
  matching,
  sql,
  TRUE,
  workspaces,
  type Sql,
  type WorkspaceRow,
} from '../../db';
import type { CertifiedRole, Permission } from '../../generated/resolvers';
import { inWorkspacesAllowing, meets } from '../workspaces/places';
import type { ItemRow } from './table';

/** The mutations that take a role away, each with the rows that guard it. */
const ROWS_OF = {
  revokeWorkspaceAccess: ['WORKSPACE_REVOKE_ACCESS', 'USER_REVOKE_WORKSPACE_ACCESS'],
  removeWorkspaceAdmin: ['USER_ASSIGN_WORKSPACE_ADMIN'],
  removeGlobalAdmin: ['USER_ASSIGN_GLOBAL_ADMIN'],
} satisfies Record<string, Permission[]>;

export type Removal = keyof typeof ROWS_OF;

/** The one that takes most comes first. */
export const REMOVALS: Record<CertifiedRole, [Removal, ...Removal[]]> = {
  GLOBAL_ADMIN: ['removeGlobalAdmin'],
  ADMIN: ['revokeWorkspaceAccess', 'removeWorkspaceAdmin'],
  MEMBER: ['revokeWorkspaceAccess'],
};

/** Toward someone other than the one who asks. */
export const needsOf = (removal: Removal, group: WorkspaceRow | null): Need[] =>
  ROWS_OF[removal].map((permission) => [permission, { object: null, group }]);

/** Undefined if they may not take that role from anyone else. */
export const removalFor = (person: Principal, role: CertifiedRole, place: WorkspaceRow | null) =>
  REMOVALS[role].find((removal) => meets(person, needsOf(removal, place)));

export async function mayTakeAway(context: Context, item: ItemRow): Promise<boolean> {
  const place = await context.load(workspaces, item.workspaceId);
  return item.userId !== context.userId && !!removalFor(context.principal, item.role, place);
}

/** The same, as a condition on items. */
export function forCallerToTakeAway(context: Context): Sql {
  const where = (removal: Removal) => {
    if (removal !== 'removeGlobalAdmin') return inWorkspacesAllowing(context, ROWS_OF[removal]);
    return meets(context.principal, needsOf(removal, null)) ? TRUE : FALSE;
  };
  const byRole = Object.entries(REMOVALS).map(([role, removals]) =>
    allOf([matching({ role }), anyOf(removals.map(where))]),
  );
  return allOf([sql`userId <> ${context.userId}`, anyOf(byRole)]);
}
