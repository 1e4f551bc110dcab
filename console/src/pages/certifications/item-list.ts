import { graphql } from '../../generated';
import type {
  CertificationItemsQuery,
  CertifiedItemFragment,
  CertifiedOwnItemFragment,
} from '../../generated/graphql';
import type { Connection } from '../../ui/paged-table';

/** The API lists the items about built-in roles apart from those about the tenant's own. */
export const CertificationItems = graphql(`
  query CertificationItems(
    $id: ID!
    $isOwn: Boolean!
    $state: CertificationItemState
    $decidable: Boolean
    $search: String
    $workspaceId: ID
    $role: CertifiedRole
    $hasFindings: Boolean
    $first: Int
    $after: String
    $before: String
    $last: Int
  ) {
    builtIn: certificationItems(
      role: $role
      certificationId: $id
      state: $state
      decidable: $decidable
      search: $search
      workspaceId: $workspaceId
      hasFindings: $hasFindings
      first: $first
      after: $after
      before: $before
      last: $last
    ) @skip(if: $isOwn) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...CertifiedItem
      }
    }
    own: certificationRoleItems(
      certificationId: $id
      state: $state
      decidable: $decidable
      search: $search
      workspaceId: $workspaceId
      hasFindings: $hasFindings
      first: $first
      after: $after
      before: $before
      last: $last
    ) @include(if: $isOwn) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...CertifiedOwnItem
      }
    }
  }

  fragment CertifiedItem on CertificationItem {
    id
    workspaceKey
    groupName
    user {
      ...Person
    }
    expiresAt
    lastUsedOn
    findings {
      message
      sentence
    }
    state
    mayDecide
    decidedBy {
      ...Person
    }
    decidedAt
    reason
    role
    presentRole
    roleAfter
  }

  fragment CertifiedOwnItem on CertificationRoleItem {
    id
    workspaceKey
    groupName
    user {
      ...Person
    }
    expiresAt
    lastUsedOn
    findings {
      message
      sentence
    }
    state
    mayDecide
    decidedBy {
      ...Person
    }
    decidedAt
    reason
    role {
      key
      name
    }
    roleKey
  }
`);

export type Item = CertifiedItemFragment | CertifiedOwnItemFragment;

export const itemsIn = (
  data: CertificationItemsQuery | undefined,
): Connection<Item> | null | undefined => data?.builtIn ?? data?.own;

export const isOwnRole = (item: Item): item is CertifiedOwnItemFragment => 'roleKey' in item;

export const hasOtherRole = (item: Item) =>
  !isOwnRole(item) && item.presentRole !== null && item.presentRole !== item.role;
