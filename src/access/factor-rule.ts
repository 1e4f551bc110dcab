import type { SecondFactorRule } from '../generated/resolvers';
import { ApiError } from '../platform';
import { anyOf, isIn, sql, TRUE, type Sql, type Store } from '../platform/db';
import type { Person } from './person';
import { memberships, tenants } from './tables/people';
import { roleAssignments } from './tables/roles';

// Who must have a second factor, and what a password sign-in can do until they have one.

export function needsFactor(rule: SecondFactorRule | null, person: Person): boolean {
  if (rule !== 'ADMINS') return rule === 'EVERYONE';
  const { ownsTenant = false, roles = [], groups, extraRoles } = person;
  if (extraRoles.some(({ groupId }) => groupId === null)) return true;
  return ownsTenant || roles.length > 0 || [...groups.values()].includes('workspace_admin');
}

/** The same admins, as a condition on users. */
export const adminsOf = (store: Store): Sql =>
  anyOf([
    sql`globalAdminSince IS NOT NULL`,
    isIn('id', store.valuesOf(memberships, 'userId', { role: 'ADMIN' })),
    isIn('id', store.valuesOf(roleAssignments, 'userId', { workspaceId: null })),
    isIn('id', store.valuesOf(tenants, 'ownerId', TRUE)),
  ]);

/** The only mutations for which such a sign-in has its user's rights. None gives back an object. */
export const WHILE_SETTING_UP = ['startSecondFactor', 'confirmSecondFactor', 'logout'];

export const factorNotSetUp = () =>
  new ApiError('SECOND_FACTOR_REQUIRED', 'FACTOR_NOT_SET_UP', { reason: 'NOT_SET_UP' });
