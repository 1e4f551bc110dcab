import type { Limits } from '../../engine';
import type { Permission, TokenRule } from '../../generated/resolvers';
import type { NodeRow } from '../../platform/db';
import { say, type Term } from '../../words';
import { Forbidden } from '../checks';
import type { Context } from '../context';
import type { OurNames } from '../person';
import type { Model } from '../policy';
import { credentials } from '../tables/credentials';
import { LASTING } from '../terms';
import { authorizeResults } from './lending';

// Law 1: a limited token reaches no further than its limits, and nothing that it issues outlives it.

/** As the token's maker gave them. */
export interface TokenLimits {
  permissions: Permission[] | null;
  workspaceIds: string[] | null;
}

/** These are asked of no workspace, and still show or change what lies in each. */
const ACROSS_WORKSPACES: readonly Permission[] = [
  'USER_LIST_ALL_STATUS',
  'USER_CERTIFY',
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
    permissions: wanted.filter((permission) => !ACROSS_WORKSPACES.includes(permission)),
    groups: workspaceIds,
  };
}

export const isLimited = ({ caller }: Context) => caller?.principal.bounds != null;

/** Enforces `@tokens`. `action` completes "A limited token cannot …". */
export function assertTokenMay(context: Context, allow: TokenRule, action: Term): void {
  const { principal, caller } = context;
  const about = { actor: principal, target: null, workspaceId: null };
  if (allow === 'NONE' && caller?.kind !== 'SESSION')
    throw new Forbidden(say('NOT_WITH_API_TOKEN', { action }), 'TENANT_ACCESS', about);
  if (allow === 'UNLIMITED' && isLimited(context))
    throw new Forbidden(say('NOT_WITH_LIMITED_TOKEN', { action }), 'TENANT_ACCESS', about);
}

/** The token with which whatever the actor issues must end, if there is one. */
export const limitedTokenOf = (tx: Context): string | null =>
  tx.actor?.bounds ? (tx.caller?.credentialId ?? '') : null;

export async function hasTokenEnded(context: Context, id: string): Promise<boolean> {
  const token = await context.load(credentials, id);
  return token?.revokedAt !== null || (token.expiresAt ?? LASTING) <= context.services.now();
}

/** For an object that lies in no workspace, and whose change is felt by `usedBy`, which do. */
export async function assertWithinTokensWorkspaces(
  tx: Context,
  usedBy: readonly NodeRow[],
): Promise<void> {
  const within = tx.actor?.bounds?.groups;
  const outside = within && usedBy.find(({ workspaceId }) => !within.has(workspaceId ?? ''));
  if (outside) await authorizeResults(tx, outside);
}
