import { graphql } from '../../generated';
import type { HoldingsFragment, WorkspaceRole } from '../../generated/graphql';
import { counted } from '../../words';

graphql(`
  fragment Holdings on AccessReviewEntry {
    isGlobalAdmin
    roles {
      workspaceKey
      role
    }
    owns {
      cases
      workspaces
      pipelines
      plans
      gatekeepers
      notificationReceivers
    }
  }
`);

const NOUNS = {
  cases: 'case',
  workspaces: 'workspace',
  pipelines: 'pipeline',
  plans: 'plan',
  gatekeepers: 'gatekeeper',
  notificationReceivers: 'receiver',
};

type Kind = keyof typeof NOUNS;

export function ownedInWords(
  owns: HoldingsFragment['owns'],
  kinds = Object.keys(NOUNS) as Kind[],
): string[] {
  return kinds.filter((kind) => owns[kind] > 0).map((kind) => counted(owns[kind], NOUNS[kind]));
}

export function roleInWords(held: { role: WorkspaceRole; workspaceKey: string }): string {
  return `${held.role.toLowerCase()} of ${held.workspaceKey}`;
}

export function rolesInWords({ isGlobalAdmin, roles }: HoldingsFragment): string[] {
  return [...(isGlobalAdmin ? ['global admin'] : []), ...roles.map(roleInWords)];
}
