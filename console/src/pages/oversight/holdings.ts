import { graphql } from '../../generated';
import type { HoldingsFragment, OwnedFragment, WorkspaceRole } from '../../generated/graphql';
import type { OwnedType } from '../../ui/values';
import { t } from '../../words';
import { nounOf } from '../../words/names';
import { withEnd } from '../roles/role-end';

graphql(`
  fragment Holdings on AccessReviewEntry {
    isGlobalAdmin
    globalAdminExpiresAt
    roles {
      workspaceKey
      role
      expiresAt
    }
    ownRoles {
      roleKey
      workspaceKey
      expiresAt
    }
    owns {
      ...Owned
    }
  }

  fragment Owned on OwnedCounts {
    Case: cases
    Workspace: workspaces
    Pipeline: pipelines
    Plan: plans
    Gatekeeper: gatekeepers
    NotificationReceiver: notificationReceivers
  }
`);

const TYPES: OwnedType[] = [
  'Case',
  'Workspace',
  'Pipeline',
  'Plan',
  'Gatekeeper',
  'NotificationReceiver',
];

export const countInWords = (type: OwnedType, count: number) =>
  t('{count, plural, one {# {noun}} other {# {noun}s}}', { count, noun: nounOf(type) });

/** Each type of which there are any, with their number in words. */
export function countsOf(owned: OwnedFragment, types = TYPES) {
  return types
    .filter((type) => owned[type] > 0)
    .map((type) => ({ type, text: countInWords(type, owned[type]) }));
}

export const ownedInWords = (owned: OwnedFragment, types?: OwnedType[]) =>
  countsOf(owned, types).map(({ text }) => text);

export function roleInWords({
  role,
  workspaceKey: key,
}: {
  role: WorkspaceRole;
  workspaceKey: string;
}): string {
  return role === 'ADMIN' ? t('admin of {key}', { key }) : t('member of {key}', { key });
}

/** `role` is its name, or its key where only that is known. */
export const ownRoleInWords = (role: string, key: string | null | undefined) =>
  key ? t('{role} in {key}', { role, key }) : role;

type Roles = Pick<HoldingsFragment, 'isGlobalAdmin' | 'globalAdminExpiresAt' | 'roles'>;

/** When each role ends, by the role in words. */
export function endsByRole({ isGlobalAdmin, globalAdminExpiresAt, roles }: Roles) {
  return new Map([
    ...(isGlobalAdmin ? [[nounOf('GLOBAL_ADMIN'), globalAdminExpiresAt] as const] : []),
    ...roles.map((held) => [roleInWords(held), held.expiresAt] as const),
  ]);
}

export function rolesInWords(roles: Roles & Pick<HoldingsFragment, 'ownRoles'>): string[] {
  const own = roles.ownRoles.map(
    ({ roleKey, workspaceKey, expiresAt }) =>
      [ownRoleInWords(roleKey, workspaceKey), expiresAt] as const,
  );
  return [...endsByRole(roles), ...own].map(([role, end]) => withEnd(role, end));
}
