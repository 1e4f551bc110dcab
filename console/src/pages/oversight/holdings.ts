import { graphql } from '../../generated';
import type {
  HoldingsFragment,
  OwnedFragment,
  OwnRoleFragment,
  WorkspaceRole,
} from '../../generated/graphql';
import type { OwnedType } from '../../ui/values';
import { t } from '../../words';
import { nounOf } from '../../words/names';
import type { NamesRole } from '../own-roles/role-link';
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

export const namedRoleInWords = (named: NamesRole & { workspaceKey: string | null }) =>
  ownRoleInWords(named.role?.name ?? named.roleKey, named.workspaceKey);

type Roles = Pick<
  HoldingsFragment,
  'isGlobalAdmin' | 'globalAdminExpiresAt' | 'roles' | 'ownRoles'
>;

/** When each role ends, by the role in words. An own role goes by its key, unless it is among `named`. */
export function endsByRole(
  { isGlobalAdmin, globalAdminExpiresAt, roles, ownRoles }: Roles,
  named: OwnRoleFragment[] = [],
) {
  return new Map([
    ...(isGlobalAdmin ? [[nounOf('GLOBAL_ADMIN'), globalAdminExpiresAt] as const] : []),
    ...roles.map((held) => [roleInWords(held), held.expiresAt] as const),
    ...ownRoles.map((held) => {
      const role = named.find(({ key }) => key === held.roleKey) ?? null;
      return [namedRoleInWords({ ...held, role }), held.expiresAt] as const;
    }),
  ]);
}

export function rolesInWords(roles: Roles, named: OwnRoleFragment[]): string[] {
  return [...endsByRole(roles, named)].map(([role, end]) => withEnd(role, end));
}
