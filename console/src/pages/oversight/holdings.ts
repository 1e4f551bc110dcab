import { graphql } from '../../generated';
import type { HoldingsFragment, OwnedFragment, WorkspaceRole } from '../../generated/graphql';
import type { OwnedType } from '../../ui/values';
import { t } from '../../words';
import { nounOf } from '../../words/names';

graphql(`
  fragment Holdings on AccessReviewEntry {
    isGlobalAdmin
    roles {
      workspaceKey
      role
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

/** Each type of which there are any, with their number in words. */
export function countsOf(owned: OwnedFragment, types = TYPES) {
  return types
    .filter((type) => owned[type] > 0)
    .map((type) => ({
      type,
      text: t('{count, plural, one {# {noun}} other {# {noun}s}}', {
        count: owned[type],
        noun: nounOf(type),
      }),
    }));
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

export function rolesInWords({
  isGlobalAdmin,
  roles,
}: Pick<HoldingsFragment, 'isGlobalAdmin' | 'roles'>): string[] {
  return [...(isGlobalAdmin ? [nounOf('GLOBAL_ADMIN')] : []), ...roles.map(roleInWords)];
}
