import { graphql } from '../generated';

/** The first objects of the one type whose variable is true. */
export const Choices = graphql(`
  query Choices(
    $search: String
    $status: [UserStatus!]!
    $workspaceId: ID
    $couldOwn: ID
    $User: Boolean = false
    $Workspace: Boolean = false
    $Case: Boolean = false
    $Pipeline: Boolean = false
    $Plan: Boolean = false
    $Gatekeeper: Boolean = false
    $NotificationReceiver: Boolean = false
  ) {
    User: users(
      first: 50
      orderBy: { field: NAME }
      search: $search
      status: $status
      memberOf: $workspaceId
      couldOwn: $couldOwn
    ) @include(if: $User) {
      totalCount
      nodes {
        id
        name
        permissions
        detail: email
      }
    }
    Workspace: workspaces(first: 50, orderBy: { field: NAME }, search: $search)
      @include(if: $Workspace) {
      totalCount
      nodes {
        id
        name
        permissions
        detail: key
      }
    }
    Case: cases(first: 50, orderBy: { field: NAME }, words: $search) @include(if: $Case) {
      totalCount
      nodes {
        id
        name
        permissions
        detail: key
      }
    }
    Pipeline: pipelines(
      workspaceId: $workspaceId
      first: 50
      orderBy: { field: NAME }
      search: $search
    ) @include(if: $Pipeline) {
      totalCount
      nodes {
        id
        name
        permissions
        detail: key
      }
    }
    Plan: plans(first: 50, orderBy: { field: NAME }, search: $search) @include(if: $Plan) {
      totalCount
      nodes {
        id
        name
        permissions
        detail: key
      }
    }
    Gatekeeper: gatekeepers(first: 50, orderBy: { field: NAME }, search: $search)
      @include(if: $Gatekeeper) {
      totalCount
      nodes {
        id
        name
        permissions
        detail: key
      }
    }
    NotificationReceiver: notificationReceivers(
      first: 50
      orderBy: { field: NAME }
      search: $search
    ) @include(if: $NotificationReceiver) {
      totalCount
      nodes {
        id
        name
        permissions
        detail: kind
      }
    }
  }
`);
