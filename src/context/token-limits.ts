import type { OurNames } from '../db';
import type { Limits } from '../engine';
import type { Permission } from '../generated/resolvers';
import type { Context } from './context';
import { Forbidden } from './errors';
import type { Model } from './policy';

/** As the token's maker gave them. */
export interface TokenLimits {
  permissions: Permission[] | null;
  workspaceIds: string[] | null;
}

/** These are asked of no workspace, and still show or change what lies in each. */
const ROWS_ACROSS_WORKSPACES: readonly Permission[] = [
  'USER_LIST_ALL_STATUS',
  'USER_DISABLE',
  'USER_ASSIGN_GLOBAL_ADMIN',
  'TENANT_EDIT',
  'TENANT_EDIT_MATRIX',
  'TENANT_DELETE',
];

export const tokenLimitsIn = (limitsJson: string | null): TokenLimits =>
  limitsJson === null
    ? { permissions: null, workspaceIds: null }
    : (JSON.parse(limitsJson) as TokenLimits);

export function engineLimitsOf(model: Model, limitsJson: string): Limits<OurNames> {
  const { permissions, workspaceIds } = tokenLimitsIn(limitsJson);
  if (workspaceIds === null) return { permissions };
  const wanted = permissions ?? model.rows.map(({ permission }) => permission);
  return {
    permissions: wanted.filter((permission) => !ROWS_ACROSS_WORKSPACES.includes(permission)),
    groups: workspaceIds,
  };
}

export const isLimited = ({ principal }: Context) => principal.bounds !== null;

/** For what `Tenant.access` alone guards, since every token has that. */
export function refuseLimitedToken(context: Context, what: string): void {
  if (!isLimited(context)) return;
  const about = { actor: context.principal, target: null, workspaceId: null };
  throw new Forbidden(`A limited token cannot ${what}.`, 'TENANT_ACCESS', about);
}
