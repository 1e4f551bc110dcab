import { useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import type {
  AccessRequestsQueryVariables,
  RequestFragment,
  RoleRequestFragment,
} from '../../generated/graphql';
import type { ListAddress } from '../../ui/list-address';

const AccessRequests = graphql(`
  query AccessRequests(
    $own: Boolean!
    $status: AccessRequestStatus
    $after: String
    $before: String
    $last: Int
  ) {
    accessRequests(own: $own, status: $status, after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Request
      }
    }
  }

  fragment Request on AccessRequest {
    id
    user {
      ...Person
    }
    workspaceKey
    workspace {
      ...WorkspaceSummary
    }
    role
    reason
    expiresAt
    status
    mayDecide
    lapsesAt
    decidedAt
    decidedBy {
      ...Person
    }
    decisionReason
  }
`);

const RoleRequests = graphql(`
  query RoleRequests(
    $own: Boolean!
    $status: AccessRequestStatus
    $after: String
    $before: String
    $last: Int
  ) {
    list: roleRequests(own: $own, status: $status, after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...RoleRequest
      }
    }
  }

  fragment RoleRequest on RoleRequest {
    id
    user {
      ...Person
    }
    workspaceKey
    workspace {
      ...WorkspaceSummary
    }
    role {
      key
      name
    }
    roleKey
    reason
    expiresAt
    status
    mayDecide
    lapsesAt
    decidedAt
    decidedBy {
      ...Person
    }
    decisionReason
  }
`);

export type AnyRequest = RequestFragment | RoleRequestFragment;

export function useRequests(
  [address, twinAddress]: [ListAddress, ListAddress],
  filter: AccessRequestsQueryVariables,
) {
  const query = useQuery(AccessRequests, { variables: { ...address.page, ...filter } });
  const twinQuery = useQuery(RoleRequests, { variables: { ...twinAddress.page, ...filter } });
  return { query, address, twin: { query: twinQuery, address: twinAddress } };
}
