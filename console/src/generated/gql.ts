/* eslint-disable */
import * as types from './graphql';
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';

/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n  query Viewer {\n    me {\n      id\n      name\n    }\n    tenant {\n      slug\n      name\n      permissions\n    }\n  }\n": typeof types.ViewerDocument,
    "\n  query ApiTokens($first: Int, $after: String, $search: String) {\n    apiTokens(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        name\n        createdAt\n        expiresAt\n        lastUsedAt\n      }\n    }\n  }\n": typeof types.ApiTokensDocument,
    "\n  mutation CreateApiToken($name: String!, $expiresAt: DateTime) {\n    createApiToken(name: $name, expiresAt: $expiresAt) {\n      token\n    }\n  }\n": typeof types.CreateApiTokenDocument,
    "\n  mutation RevokeApiToken($id: ID!) {\n    revokeApiToken(id: $id) {\n      id\n    }\n  }\n": typeof types.RevokeApiTokenDocument,
    "\n  query Explain($permission: Permission!, $id: ID, $workspaceId: ID, $userId: ID) {\n    explain(permission: $permission, id: $id, workspaceId: $workspaceId, userId: $userId) {\n      allowed\n      held\n      reason\n    }\n  }\n": typeof types.ExplainDocument,
    "\n  query MyProfile {\n    me {\n      ...Profile\n    }\n  }\n": typeof types.MyProfileDocument,
    "\n  mutation ChangePassword($currentPassword: String!, $newPassword: String!) {\n    changePassword(currentPassword: $currentPassword, newPassword: $newPassword)\n  }\n": typeof types.ChangePasswordDocument,
    "\n  mutation AcceptInvitation($token: String!, $name: String!, $password: String!) {\n    acceptInvitation(token: $token, name: $name, password: $password) {\n      token\n    }\n  }\n": typeof types.AcceptInvitationDocument,
    "\n  mutation RequestPasswordReset($tenant: String!, $email: String!) {\n    requestPasswordReset(tenant: $tenant, email: $email)\n  }\n": typeof types.RequestPasswordResetDocument,
    "\n  mutation ResetPassword($token: String!, $password: String!) {\n    resetPassword(token: $token, password: $password)\n  }\n": typeof types.ResetPasswordDocument,
    "\n  mutation SignIn($tenant: String!, $email: String!, $password: String!) {\n    login(tenant: $tenant, email: $email, password: $password) {\n      token\n    }\n  }\n": typeof types.SignInDocument,
    "\n  query Matrix {\n    permissionMatrix {\n      digest\n      rows {\n        permission\n        resource\n        action\n        allowed\n        fields\n      }\n    }\n  }\n": typeof types.MatrixDocument,
    "\n  query AccessReview($first: Int, $after: String, $search: String) {\n    accessReview(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      findings {\n        message\n      }\n      nodes {\n        ...Holdings\n        status\n        lastActiveAt\n        user {\n          ...Person\n        }\n        findings {\n          message\n        }\n      }\n    }\n  }\n": typeof types.AccessReviewDocument,
    "\n  fragment AuditState on AuditState {\n    status\n    isGlobalAdmin\n    ownerId\n    successorId\n    roles {\n      workspaceKey\n      role\n    }\n  }\n\n  fragment Event on AuditEvent {\n    actorId\n    targetType\n    targetId\n    targetKey\n    reason\n    permission\n    changedFields\n    before {\n      ...AuditState\n    }\n    after {\n      ...AuditState\n    }\n  }\n": typeof types.AuditStateFragmentDoc,
    "\n  query PersonById($id: ID!) {\n    user(id: $id) {\n      ...Person\n    }\n  }\n": typeof types.PersonByIdDocument,
    "\n  query AuditLog(\n    $actorId: ID\n    $targetId: ID\n    $since: DateTime\n    $until: DateTime\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    auditEvents(\n      actorId: $actorId\n      targetId: $targetId\n      since: $since\n      until: $until\n      first: $first\n      after: $after\n      search: $search\n    ) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        createdAt\n        action\n        outcome\n        actor {\n          ...Person\n        }\n        ...Event\n      }\n    }\n  }\n": typeof types.AuditLogDocument,
    "\n  fragment Holdings on AccessReviewEntry {\n    isGlobalAdmin\n    roles {\n      workspaceKey\n      role\n    }\n    owns {\n      cases\n      workspaces\n      pipelines\n      plans\n      gatekeepers\n      notificationReceivers\n    }\n  }\n": typeof types.HoldingsFragmentDoc,
    "\n  query Receivers(\n    $status: NotificationReceiverStatus\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    notificationReceivers(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Receiver\n      }\n    }\n  }\n\n  fragment Receiver on NotificationReceiver {\n    id\n    name\n    kind\n    status\n    address\n    version\n    permissions\n    owner {\n      ...Person\n    }\n  }\n": typeof types.ReceiversDocument,
    "\n  mutation ActivateReceiver($id: ID!, $expectedVersion: Int) {\n    activateNotificationReceiver(id: $id, expectedVersion: $expectedVersion) {\n      __typename\n    }\n  }\n": typeof types.ActivateReceiverDocument,
    "\n  mutation DeactivateReceiver($id: ID!) {\n    deactivateNotificationReceiver(id: $id) {\n      __typename\n    }\n  }\n": typeof types.DeactivateReceiverDocument,
    "\n  mutation InviteUser($email: String!, $name: String) {\n    inviteUser(email: $email, name: $name) {\n      __typename\n    }\n  }\n": typeof types.InviteUserDocument,
    "\n  query PersonHoldings($search: String) {\n    tenant {\n      owner {\n        id\n      }\n    }\n    accessReview(first: 100, search: $search) {\n      nodes {\n        user {\n          id\n        }\n        ...Holdings\n      }\n    }\n  }\n": typeof types.PersonHoldingsDocument,
    "\n  query People(\n    $status: [UserStatus!]!\n    $seesStates: Boolean!\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    users(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Person\n        email\n        isGlobalAdmin\n        status @include(if: $seesStates)\n      }\n    }\n  }\n": typeof types.PeopleDocument,
    "\n  mutation RenameUser($id: ID!, $input: UpdateUserInput!) {\n    updateUser(id: $id, input: $input) {\n      __typename\n    }\n  }\n": typeof types.RenameUserDocument,
    "\n  mutation AssignGlobalAdmin($userId: ID!) {\n    assignGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n": typeof types.AssignGlobalAdminDocument,
    "\n  mutation RemoveGlobalAdmin($userId: ID!) {\n    removeGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n": typeof types.RemoveGlobalAdminDocument,
    "\n  query PersonProfile($id: ID!) {\n    user(id: $id) {\n      ...Profile\n    }\n  }\n": typeof types.PersonProfileDocument,
    "\n  fragment Profile on User {\n    ...Person\n    email\n    status\n    isGlobalAdmin\n    createdAt\n    version\n  }\n": typeof types.ProfileFragmentDoc,
    "\n  query Roles($id: ID!, $own: Boolean!, $first: Int, $after: String, $search: String) {\n    me @include(if: $own) {\n      ...RolesPage\n    }\n    user(id: $id) @skip(if: $own) {\n      ...RolesPage\n    }\n  }\n\n  fragment RolesPage on User {\n    memberships(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        role\n        permissions\n        workspace {\n          ...WorkspaceSummary\n        }\n      }\n    }\n  }\n": typeof types.RolesDocument,
    "\n  mutation SuspendUser($id: ID!, $reason: String) {\n    suspendUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n": typeof types.SuspendUserDocument,
    "\n  mutation ResumeUser($id: ID!) {\n    resumeUser(id: $id) {\n      __typename\n    }\n  }\n": typeof types.ResumeUserDocument,
    "\n  mutation DisableUser($id: ID!, $reason: String, $successorId: ID) {\n    disableUser(id: $id, reason: $reason, successorId: $successorId) {\n      __typename\n    }\n  }\n": typeof types.DisableUserDocument,
    "\n  mutation RestoreUser($id: ID!, $reason: String!) {\n    restoreUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n": typeof types.RestoreUserDocument,
    "\n  mutation GrantWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    grantWorkspaceAccess(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": typeof types.GrantWorkspaceAccessDocument,
    "\n  mutation AssignWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": typeof types.AssignWorkspaceAdminDocument,
    "\n  mutation AssignWorkspaceOwner($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceOwner(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": typeof types.AssignWorkspaceOwnerDocument,
    "\n  mutation RemoveWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    removeWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": typeof types.RemoveWorkspaceAdminDocument,
    "\n  mutation RevokeWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    revokeWorkspaceAccess(workspaceId: $workspaceId, userId: $userId)\n  }\n": typeof types.RevokeWorkspaceAccessDocument,
    "\n  mutation LeaveWorkspace($workspaceId: ID!) {\n    leaveWorkspace(workspaceId: $workspaceId)\n  }\n": typeof types.LeaveWorkspaceDocument,
    "\n  query Members($id: ID!, $seesStates: Boolean!, $first: Int, $after: String, $search: String) {\n    workspace(id: $id) {\n      members(first: $first, after: $after, search: $search) {\n        totalCount\n        pageInfo {\n          ...Place\n        }\n        nodes {\n          role\n          permissions\n          user {\n            ...Person\n            email\n            status @include(if: $seesStates)\n          }\n        }\n      }\n    }\n  }\n": typeof types.MembersDocument,
    "\n  fragment WorkspaceSummary on Workspace {\n    id\n    key\n    name\n    permissions\n  }\n": typeof types.WorkspaceSummaryFragmentDoc,
    "\n  query WorkspaceDetails($id: ID!) {\n    workspace(id: $id) {\n      ...WorkspaceSummary\n      description\n      createdAt\n      version\n      owner {\n        ...Person\n      }\n    }\n  }\n": typeof types.WorkspaceDetailsDocument,
    "\n  mutation UpdateWorkspace($id: ID!, $input: UpdateWorkspaceInput!) {\n    updateWorkspace(id: $id, input: $input) {\n      __typename\n    }\n  }\n": typeof types.UpdateWorkspaceDocument,
    "\n  query Workspaces($first: Int, $after: String, $search: String) {\n    workspaces(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...WorkspaceSummary\n        owner {\n          ...Person\n        }\n      }\n    }\n  }\n": typeof types.WorkspacesDocument,
    "\n  mutation CreateWorkspace($input: CreateWorkspaceInput!) {\n    createWorkspace(input: $input) {\n      __typename\n    }\n  }\n": typeof types.CreateWorkspaceDocument,
    "\n  mutation SignOut {\n    logout\n  }\n": typeof types.SignOutDocument,
    "\n  fragment Place on PageInfo {\n    hasNextPage\n    endCursor\n  }\n": typeof types.PlaceFragmentDoc,
    "\n  query Choices(\n    $search: String\n    $status: [UserStatus!]!\n    $User: Boolean = false\n    $Workspace: Boolean = false\n    $Case: Boolean = false\n    $Pipeline: Boolean = false\n    $Plan: Boolean = false\n    $Gatekeeper: Boolean = false\n    $NotificationReceiver: Boolean = false\n  ) {\n    User: users(first: 50, search: $search, status: $status) @include(if: $User) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: email\n      }\n    }\n    Workspace: workspaces(first: 50, search: $search) @include(if: $Workspace) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Case: cases(first: 50, search: $search) @include(if: $Case) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Pipeline: pipelines(first: 50, search: $search) @include(if: $Pipeline) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Plan: plans(first: 50, search: $search) @include(if: $Plan) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Gatekeeper: gatekeepers(first: 50, search: $search) @include(if: $Gatekeeper) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    NotificationReceiver: notificationReceivers(first: 50, search: $search)\n      @include(if: $NotificationReceiver) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: kind\n      }\n    }\n  }\n": typeof types.ChoicesDocument,
    "\n  fragment Person on User {\n    id\n    name\n    permissions\n  }\n": typeof types.PersonFragmentDoc,
};
const documents: Documents = {
    "\n  query Viewer {\n    me {\n      id\n      name\n    }\n    tenant {\n      slug\n      name\n      permissions\n    }\n  }\n": types.ViewerDocument,
    "\n  query ApiTokens($first: Int, $after: String, $search: String) {\n    apiTokens(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        name\n        createdAt\n        expiresAt\n        lastUsedAt\n      }\n    }\n  }\n": types.ApiTokensDocument,
    "\n  mutation CreateApiToken($name: String!, $expiresAt: DateTime) {\n    createApiToken(name: $name, expiresAt: $expiresAt) {\n      token\n    }\n  }\n": types.CreateApiTokenDocument,
    "\n  mutation RevokeApiToken($id: ID!) {\n    revokeApiToken(id: $id) {\n      id\n    }\n  }\n": types.RevokeApiTokenDocument,
    "\n  query Explain($permission: Permission!, $id: ID, $workspaceId: ID, $userId: ID) {\n    explain(permission: $permission, id: $id, workspaceId: $workspaceId, userId: $userId) {\n      allowed\n      held\n      reason\n    }\n  }\n": types.ExplainDocument,
    "\n  query MyProfile {\n    me {\n      ...Profile\n    }\n  }\n": types.MyProfileDocument,
    "\n  mutation ChangePassword($currentPassword: String!, $newPassword: String!) {\n    changePassword(currentPassword: $currentPassword, newPassword: $newPassword)\n  }\n": types.ChangePasswordDocument,
    "\n  mutation AcceptInvitation($token: String!, $name: String!, $password: String!) {\n    acceptInvitation(token: $token, name: $name, password: $password) {\n      token\n    }\n  }\n": types.AcceptInvitationDocument,
    "\n  mutation RequestPasswordReset($tenant: String!, $email: String!) {\n    requestPasswordReset(tenant: $tenant, email: $email)\n  }\n": types.RequestPasswordResetDocument,
    "\n  mutation ResetPassword($token: String!, $password: String!) {\n    resetPassword(token: $token, password: $password)\n  }\n": types.ResetPasswordDocument,
    "\n  mutation SignIn($tenant: String!, $email: String!, $password: String!) {\n    login(tenant: $tenant, email: $email, password: $password) {\n      token\n    }\n  }\n": types.SignInDocument,
    "\n  query Matrix {\n    permissionMatrix {\n      digest\n      rows {\n        permission\n        resource\n        action\n        allowed\n        fields\n      }\n    }\n  }\n": types.MatrixDocument,
    "\n  query AccessReview($first: Int, $after: String, $search: String) {\n    accessReview(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      findings {\n        message\n      }\n      nodes {\n        ...Holdings\n        status\n        lastActiveAt\n        user {\n          ...Person\n        }\n        findings {\n          message\n        }\n      }\n    }\n  }\n": types.AccessReviewDocument,
    "\n  fragment AuditState on AuditState {\n    status\n    isGlobalAdmin\n    ownerId\n    successorId\n    roles {\n      workspaceKey\n      role\n    }\n  }\n\n  fragment Event on AuditEvent {\n    actorId\n    targetType\n    targetId\n    targetKey\n    reason\n    permission\n    changedFields\n    before {\n      ...AuditState\n    }\n    after {\n      ...AuditState\n    }\n  }\n": types.AuditStateFragmentDoc,
    "\n  query PersonById($id: ID!) {\n    user(id: $id) {\n      ...Person\n    }\n  }\n": types.PersonByIdDocument,
    "\n  query AuditLog(\n    $actorId: ID\n    $targetId: ID\n    $since: DateTime\n    $until: DateTime\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    auditEvents(\n      actorId: $actorId\n      targetId: $targetId\n      since: $since\n      until: $until\n      first: $first\n      after: $after\n      search: $search\n    ) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        createdAt\n        action\n        outcome\n        actor {\n          ...Person\n        }\n        ...Event\n      }\n    }\n  }\n": types.AuditLogDocument,
    "\n  fragment Holdings on AccessReviewEntry {\n    isGlobalAdmin\n    roles {\n      workspaceKey\n      role\n    }\n    owns {\n      cases\n      workspaces\n      pipelines\n      plans\n      gatekeepers\n      notificationReceivers\n    }\n  }\n": types.HoldingsFragmentDoc,
    "\n  query Receivers(\n    $status: NotificationReceiverStatus\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    notificationReceivers(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Receiver\n      }\n    }\n  }\n\n  fragment Receiver on NotificationReceiver {\n    id\n    name\n    kind\n    status\n    address\n    version\n    permissions\n    owner {\n      ...Person\n    }\n  }\n": types.ReceiversDocument,
    "\n  mutation ActivateReceiver($id: ID!, $expectedVersion: Int) {\n    activateNotificationReceiver(id: $id, expectedVersion: $expectedVersion) {\n      __typename\n    }\n  }\n": types.ActivateReceiverDocument,
    "\n  mutation DeactivateReceiver($id: ID!) {\n    deactivateNotificationReceiver(id: $id) {\n      __typename\n    }\n  }\n": types.DeactivateReceiverDocument,
    "\n  mutation InviteUser($email: String!, $name: String) {\n    inviteUser(email: $email, name: $name) {\n      __typename\n    }\n  }\n": types.InviteUserDocument,
    "\n  query PersonHoldings($search: String) {\n    tenant {\n      owner {\n        id\n      }\n    }\n    accessReview(first: 100, search: $search) {\n      nodes {\n        user {\n          id\n        }\n        ...Holdings\n      }\n    }\n  }\n": types.PersonHoldingsDocument,
    "\n  query People(\n    $status: [UserStatus!]!\n    $seesStates: Boolean!\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    users(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Person\n        email\n        isGlobalAdmin\n        status @include(if: $seesStates)\n      }\n    }\n  }\n": types.PeopleDocument,
    "\n  mutation RenameUser($id: ID!, $input: UpdateUserInput!) {\n    updateUser(id: $id, input: $input) {\n      __typename\n    }\n  }\n": types.RenameUserDocument,
    "\n  mutation AssignGlobalAdmin($userId: ID!) {\n    assignGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n": types.AssignGlobalAdminDocument,
    "\n  mutation RemoveGlobalAdmin($userId: ID!) {\n    removeGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n": types.RemoveGlobalAdminDocument,
    "\n  query PersonProfile($id: ID!) {\n    user(id: $id) {\n      ...Profile\n    }\n  }\n": types.PersonProfileDocument,
    "\n  fragment Profile on User {\n    ...Person\n    email\n    status\n    isGlobalAdmin\n    createdAt\n    version\n  }\n": types.ProfileFragmentDoc,
    "\n  query Roles($id: ID!, $own: Boolean!, $first: Int, $after: String, $search: String) {\n    me @include(if: $own) {\n      ...RolesPage\n    }\n    user(id: $id) @skip(if: $own) {\n      ...RolesPage\n    }\n  }\n\n  fragment RolesPage on User {\n    memberships(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        role\n        permissions\n        workspace {\n          ...WorkspaceSummary\n        }\n      }\n    }\n  }\n": types.RolesDocument,
    "\n  mutation SuspendUser($id: ID!, $reason: String) {\n    suspendUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n": types.SuspendUserDocument,
    "\n  mutation ResumeUser($id: ID!) {\n    resumeUser(id: $id) {\n      __typename\n    }\n  }\n": types.ResumeUserDocument,
    "\n  mutation DisableUser($id: ID!, $reason: String, $successorId: ID) {\n    disableUser(id: $id, reason: $reason, successorId: $successorId) {\n      __typename\n    }\n  }\n": types.DisableUserDocument,
    "\n  mutation RestoreUser($id: ID!, $reason: String!) {\n    restoreUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n": types.RestoreUserDocument,
    "\n  mutation GrantWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    grantWorkspaceAccess(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": types.GrantWorkspaceAccessDocument,
    "\n  mutation AssignWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": types.AssignWorkspaceAdminDocument,
    "\n  mutation AssignWorkspaceOwner($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceOwner(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": types.AssignWorkspaceOwnerDocument,
    "\n  mutation RemoveWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    removeWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n": types.RemoveWorkspaceAdminDocument,
    "\n  mutation RevokeWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    revokeWorkspaceAccess(workspaceId: $workspaceId, userId: $userId)\n  }\n": types.RevokeWorkspaceAccessDocument,
    "\n  mutation LeaveWorkspace($workspaceId: ID!) {\n    leaveWorkspace(workspaceId: $workspaceId)\n  }\n": types.LeaveWorkspaceDocument,
    "\n  query Members($id: ID!, $seesStates: Boolean!, $first: Int, $after: String, $search: String) {\n    workspace(id: $id) {\n      members(first: $first, after: $after, search: $search) {\n        totalCount\n        pageInfo {\n          ...Place\n        }\n        nodes {\n          role\n          permissions\n          user {\n            ...Person\n            email\n            status @include(if: $seesStates)\n          }\n        }\n      }\n    }\n  }\n": types.MembersDocument,
    "\n  fragment WorkspaceSummary on Workspace {\n    id\n    key\n    name\n    permissions\n  }\n": types.WorkspaceSummaryFragmentDoc,
    "\n  query WorkspaceDetails($id: ID!) {\n    workspace(id: $id) {\n      ...WorkspaceSummary\n      description\n      createdAt\n      version\n      owner {\n        ...Person\n      }\n    }\n  }\n": types.WorkspaceDetailsDocument,
    "\n  mutation UpdateWorkspace($id: ID!, $input: UpdateWorkspaceInput!) {\n    updateWorkspace(id: $id, input: $input) {\n      __typename\n    }\n  }\n": types.UpdateWorkspaceDocument,
    "\n  query Workspaces($first: Int, $after: String, $search: String) {\n    workspaces(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...WorkspaceSummary\n        owner {\n          ...Person\n        }\n      }\n    }\n  }\n": types.WorkspacesDocument,
    "\n  mutation CreateWorkspace($input: CreateWorkspaceInput!) {\n    createWorkspace(input: $input) {\n      __typename\n    }\n  }\n": types.CreateWorkspaceDocument,
    "\n  mutation SignOut {\n    logout\n  }\n": types.SignOutDocument,
    "\n  fragment Place on PageInfo {\n    hasNextPage\n    endCursor\n  }\n": types.PlaceFragmentDoc,
    "\n  query Choices(\n    $search: String\n    $status: [UserStatus!]!\n    $User: Boolean = false\n    $Workspace: Boolean = false\n    $Case: Boolean = false\n    $Pipeline: Boolean = false\n    $Plan: Boolean = false\n    $Gatekeeper: Boolean = false\n    $NotificationReceiver: Boolean = false\n  ) {\n    User: users(first: 50, search: $search, status: $status) @include(if: $User) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: email\n      }\n    }\n    Workspace: workspaces(first: 50, search: $search) @include(if: $Workspace) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Case: cases(first: 50, search: $search) @include(if: $Case) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Pipeline: pipelines(first: 50, search: $search) @include(if: $Pipeline) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Plan: plans(first: 50, search: $search) @include(if: $Plan) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Gatekeeper: gatekeepers(first: 50, search: $search) @include(if: $Gatekeeper) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    NotificationReceiver: notificationReceivers(first: 50, search: $search)\n      @include(if: $NotificationReceiver) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: kind\n      }\n    }\n  }\n": types.ChoicesDocument,
    "\n  fragment Person on User {\n    id\n    name\n    permissions\n  }\n": types.PersonFragmentDoc,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 *
 *
 * @example
 * ```ts
 * const query = graphql(`query GetUser($id: ID!) { user(id: $id) { name } }`);
 * ```
 *
 * The query argument is unknown!
 * Please regenerate the types.
 */
export function graphql(source: string): unknown;

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Viewer {\n    me {\n      id\n      name\n    }\n    tenant {\n      slug\n      name\n      permissions\n    }\n  }\n"): (typeof documents)["\n  query Viewer {\n    me {\n      id\n      name\n    }\n    tenant {\n      slug\n      name\n      permissions\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query ApiTokens($first: Int, $after: String, $search: String) {\n    apiTokens(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        name\n        createdAt\n        expiresAt\n        lastUsedAt\n      }\n    }\n  }\n"): (typeof documents)["\n  query ApiTokens($first: Int, $after: String, $search: String) {\n    apiTokens(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        name\n        createdAt\n        expiresAt\n        lastUsedAt\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation CreateApiToken($name: String!, $expiresAt: DateTime) {\n    createApiToken(name: $name, expiresAt: $expiresAt) {\n      token\n    }\n  }\n"): (typeof documents)["\n  mutation CreateApiToken($name: String!, $expiresAt: DateTime) {\n    createApiToken(name: $name, expiresAt: $expiresAt) {\n      token\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RevokeApiToken($id: ID!) {\n    revokeApiToken(id: $id) {\n      id\n    }\n  }\n"): (typeof documents)["\n  mutation RevokeApiToken($id: ID!) {\n    revokeApiToken(id: $id) {\n      id\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Explain($permission: Permission!, $id: ID, $workspaceId: ID, $userId: ID) {\n    explain(permission: $permission, id: $id, workspaceId: $workspaceId, userId: $userId) {\n      allowed\n      held\n      reason\n    }\n  }\n"): (typeof documents)["\n  query Explain($permission: Permission!, $id: ID, $workspaceId: ID, $userId: ID) {\n    explain(permission: $permission, id: $id, workspaceId: $workspaceId, userId: $userId) {\n      allowed\n      held\n      reason\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query MyProfile {\n    me {\n      ...Profile\n    }\n  }\n"): (typeof documents)["\n  query MyProfile {\n    me {\n      ...Profile\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ChangePassword($currentPassword: String!, $newPassword: String!) {\n    changePassword(currentPassword: $currentPassword, newPassword: $newPassword)\n  }\n"): (typeof documents)["\n  mutation ChangePassword($currentPassword: String!, $newPassword: String!) {\n    changePassword(currentPassword: $currentPassword, newPassword: $newPassword)\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AcceptInvitation($token: String!, $name: String!, $password: String!) {\n    acceptInvitation(token: $token, name: $name, password: $password) {\n      token\n    }\n  }\n"): (typeof documents)["\n  mutation AcceptInvitation($token: String!, $name: String!, $password: String!) {\n    acceptInvitation(token: $token, name: $name, password: $password) {\n      token\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RequestPasswordReset($tenant: String!, $email: String!) {\n    requestPasswordReset(tenant: $tenant, email: $email)\n  }\n"): (typeof documents)["\n  mutation RequestPasswordReset($tenant: String!, $email: String!) {\n    requestPasswordReset(tenant: $tenant, email: $email)\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ResetPassword($token: String!, $password: String!) {\n    resetPassword(token: $token, password: $password)\n  }\n"): (typeof documents)["\n  mutation ResetPassword($token: String!, $password: String!) {\n    resetPassword(token: $token, password: $password)\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SignIn($tenant: String!, $email: String!, $password: String!) {\n    login(tenant: $tenant, email: $email, password: $password) {\n      token\n    }\n  }\n"): (typeof documents)["\n  mutation SignIn($tenant: String!, $email: String!, $password: String!) {\n    login(tenant: $tenant, email: $email, password: $password) {\n      token\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Matrix {\n    permissionMatrix {\n      digest\n      rows {\n        permission\n        resource\n        action\n        allowed\n        fields\n      }\n    }\n  }\n"): (typeof documents)["\n  query Matrix {\n    permissionMatrix {\n      digest\n      rows {\n        permission\n        resource\n        action\n        allowed\n        fields\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query AccessReview($first: Int, $after: String, $search: String) {\n    accessReview(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      findings {\n        message\n      }\n      nodes {\n        ...Holdings\n        status\n        lastActiveAt\n        user {\n          ...Person\n        }\n        findings {\n          message\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query AccessReview($first: Int, $after: String, $search: String) {\n    accessReview(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      findings {\n        message\n      }\n      nodes {\n        ...Holdings\n        status\n        lastActiveAt\n        user {\n          ...Person\n        }\n        findings {\n          message\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment AuditState on AuditState {\n    status\n    isGlobalAdmin\n    ownerId\n    successorId\n    roles {\n      workspaceKey\n      role\n    }\n  }\n\n  fragment Event on AuditEvent {\n    actorId\n    targetType\n    targetId\n    targetKey\n    reason\n    permission\n    changedFields\n    before {\n      ...AuditState\n    }\n    after {\n      ...AuditState\n    }\n  }\n"): (typeof documents)["\n  fragment AuditState on AuditState {\n    status\n    isGlobalAdmin\n    ownerId\n    successorId\n    roles {\n      workspaceKey\n      role\n    }\n  }\n\n  fragment Event on AuditEvent {\n    actorId\n    targetType\n    targetId\n    targetKey\n    reason\n    permission\n    changedFields\n    before {\n      ...AuditState\n    }\n    after {\n      ...AuditState\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query PersonById($id: ID!) {\n    user(id: $id) {\n      ...Person\n    }\n  }\n"): (typeof documents)["\n  query PersonById($id: ID!) {\n    user(id: $id) {\n      ...Person\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query AuditLog(\n    $actorId: ID\n    $targetId: ID\n    $since: DateTime\n    $until: DateTime\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    auditEvents(\n      actorId: $actorId\n      targetId: $targetId\n      since: $since\n      until: $until\n      first: $first\n      after: $after\n      search: $search\n    ) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        createdAt\n        action\n        outcome\n        actor {\n          ...Person\n        }\n        ...Event\n      }\n    }\n  }\n"): (typeof documents)["\n  query AuditLog(\n    $actorId: ID\n    $targetId: ID\n    $since: DateTime\n    $until: DateTime\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    auditEvents(\n      actorId: $actorId\n      targetId: $targetId\n      since: $since\n      until: $until\n      first: $first\n      after: $after\n      search: $search\n    ) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        id\n        createdAt\n        action\n        outcome\n        actor {\n          ...Person\n        }\n        ...Event\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Holdings on AccessReviewEntry {\n    isGlobalAdmin\n    roles {\n      workspaceKey\n      role\n    }\n    owns {\n      cases\n      workspaces\n      pipelines\n      plans\n      gatekeepers\n      notificationReceivers\n    }\n  }\n"): (typeof documents)["\n  fragment Holdings on AccessReviewEntry {\n    isGlobalAdmin\n    roles {\n      workspaceKey\n      role\n    }\n    owns {\n      cases\n      workspaces\n      pipelines\n      plans\n      gatekeepers\n      notificationReceivers\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Receivers(\n    $status: NotificationReceiverStatus\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    notificationReceivers(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Receiver\n      }\n    }\n  }\n\n  fragment Receiver on NotificationReceiver {\n    id\n    name\n    kind\n    status\n    address\n    version\n    permissions\n    owner {\n      ...Person\n    }\n  }\n"): (typeof documents)["\n  query Receivers(\n    $status: NotificationReceiverStatus\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    notificationReceivers(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Receiver\n      }\n    }\n  }\n\n  fragment Receiver on NotificationReceiver {\n    id\n    name\n    kind\n    status\n    address\n    version\n    permissions\n    owner {\n      ...Person\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ActivateReceiver($id: ID!, $expectedVersion: Int) {\n    activateNotificationReceiver(id: $id, expectedVersion: $expectedVersion) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation ActivateReceiver($id: ID!, $expectedVersion: Int) {\n    activateNotificationReceiver(id: $id, expectedVersion: $expectedVersion) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation DeactivateReceiver($id: ID!) {\n    deactivateNotificationReceiver(id: $id) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation DeactivateReceiver($id: ID!) {\n    deactivateNotificationReceiver(id: $id) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation InviteUser($email: String!, $name: String) {\n    inviteUser(email: $email, name: $name) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation InviteUser($email: String!, $name: String) {\n    inviteUser(email: $email, name: $name) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query PersonHoldings($search: String) {\n    tenant {\n      owner {\n        id\n      }\n    }\n    accessReview(first: 100, search: $search) {\n      nodes {\n        user {\n          id\n        }\n        ...Holdings\n      }\n    }\n  }\n"): (typeof documents)["\n  query PersonHoldings($search: String) {\n    tenant {\n      owner {\n        id\n      }\n    }\n    accessReview(first: 100, search: $search) {\n      nodes {\n        user {\n          id\n        }\n        ...Holdings\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query People(\n    $status: [UserStatus!]!\n    $seesStates: Boolean!\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    users(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Person\n        email\n        isGlobalAdmin\n        status @include(if: $seesStates)\n      }\n    }\n  }\n"): (typeof documents)["\n  query People(\n    $status: [UserStatus!]!\n    $seesStates: Boolean!\n    $first: Int\n    $after: String\n    $search: String\n  ) {\n    users(status: $status, first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...Person\n        email\n        isGlobalAdmin\n        status @include(if: $seesStates)\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RenameUser($id: ID!, $input: UpdateUserInput!) {\n    updateUser(id: $id, input: $input) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation RenameUser($id: ID!, $input: UpdateUserInput!) {\n    updateUser(id: $id, input: $input) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AssignGlobalAdmin($userId: ID!) {\n    assignGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation AssignGlobalAdmin($userId: ID!) {\n    assignGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RemoveGlobalAdmin($userId: ID!) {\n    removeGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation RemoveGlobalAdmin($userId: ID!) {\n    removeGlobalAdmin(userId: $userId) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query PersonProfile($id: ID!) {\n    user(id: $id) {\n      ...Profile\n    }\n  }\n"): (typeof documents)["\n  query PersonProfile($id: ID!) {\n    user(id: $id) {\n      ...Profile\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Profile on User {\n    ...Person\n    email\n    status\n    isGlobalAdmin\n    createdAt\n    version\n  }\n"): (typeof documents)["\n  fragment Profile on User {\n    ...Person\n    email\n    status\n    isGlobalAdmin\n    createdAt\n    version\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Roles($id: ID!, $own: Boolean!, $first: Int, $after: String, $search: String) {\n    me @include(if: $own) {\n      ...RolesPage\n    }\n    user(id: $id) @skip(if: $own) {\n      ...RolesPage\n    }\n  }\n\n  fragment RolesPage on User {\n    memberships(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        role\n        permissions\n        workspace {\n          ...WorkspaceSummary\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query Roles($id: ID!, $own: Boolean!, $first: Int, $after: String, $search: String) {\n    me @include(if: $own) {\n      ...RolesPage\n    }\n    user(id: $id) @skip(if: $own) {\n      ...RolesPage\n    }\n  }\n\n  fragment RolesPage on User {\n    memberships(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        role\n        permissions\n        workspace {\n          ...WorkspaceSummary\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SuspendUser($id: ID!, $reason: String) {\n    suspendUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation SuspendUser($id: ID!, $reason: String) {\n    suspendUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation ResumeUser($id: ID!) {\n    resumeUser(id: $id) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation ResumeUser($id: ID!) {\n    resumeUser(id: $id) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation DisableUser($id: ID!, $reason: String, $successorId: ID) {\n    disableUser(id: $id, reason: $reason, successorId: $successorId) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation DisableUser($id: ID!, $reason: String, $successorId: ID) {\n    disableUser(id: $id, reason: $reason, successorId: $successorId) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RestoreUser($id: ID!, $reason: String!) {\n    restoreUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation RestoreUser($id: ID!, $reason: String!) {\n    restoreUser(id: $id, reason: $reason) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation GrantWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    grantWorkspaceAccess(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation GrantWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    grantWorkspaceAccess(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AssignWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation AssignWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation AssignWorkspaceOwner($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceOwner(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation AssignWorkspaceOwner($workspaceId: ID!, $userId: ID!) {\n    assignWorkspaceOwner(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RemoveWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    removeWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation RemoveWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {\n    removeWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation RevokeWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    revokeWorkspaceAccess(workspaceId: $workspaceId, userId: $userId)\n  }\n"): (typeof documents)["\n  mutation RevokeWorkspaceAccess($workspaceId: ID!, $userId: ID!) {\n    revokeWorkspaceAccess(workspaceId: $workspaceId, userId: $userId)\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation LeaveWorkspace($workspaceId: ID!) {\n    leaveWorkspace(workspaceId: $workspaceId)\n  }\n"): (typeof documents)["\n  mutation LeaveWorkspace($workspaceId: ID!) {\n    leaveWorkspace(workspaceId: $workspaceId)\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Members($id: ID!, $seesStates: Boolean!, $first: Int, $after: String, $search: String) {\n    workspace(id: $id) {\n      members(first: $first, after: $after, search: $search) {\n        totalCount\n        pageInfo {\n          ...Place\n        }\n        nodes {\n          role\n          permissions\n          user {\n            ...Person\n            email\n            status @include(if: $seesStates)\n          }\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query Members($id: ID!, $seesStates: Boolean!, $first: Int, $after: String, $search: String) {\n    workspace(id: $id) {\n      members(first: $first, after: $after, search: $search) {\n        totalCount\n        pageInfo {\n          ...Place\n        }\n        nodes {\n          role\n          permissions\n          user {\n            ...Person\n            email\n            status @include(if: $seesStates)\n          }\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment WorkspaceSummary on Workspace {\n    id\n    key\n    name\n    permissions\n  }\n"): (typeof documents)["\n  fragment WorkspaceSummary on Workspace {\n    id\n    key\n    name\n    permissions\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query WorkspaceDetails($id: ID!) {\n    workspace(id: $id) {\n      ...WorkspaceSummary\n      description\n      createdAt\n      version\n      owner {\n        ...Person\n      }\n    }\n  }\n"): (typeof documents)["\n  query WorkspaceDetails($id: ID!) {\n    workspace(id: $id) {\n      ...WorkspaceSummary\n      description\n      createdAt\n      version\n      owner {\n        ...Person\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation UpdateWorkspace($id: ID!, $input: UpdateWorkspaceInput!) {\n    updateWorkspace(id: $id, input: $input) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation UpdateWorkspace($id: ID!, $input: UpdateWorkspaceInput!) {\n    updateWorkspace(id: $id, input: $input) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Workspaces($first: Int, $after: String, $search: String) {\n    workspaces(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...WorkspaceSummary\n        owner {\n          ...Person\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query Workspaces($first: Int, $after: String, $search: String) {\n    workspaces(first: $first, after: $after, search: $search) {\n      totalCount\n      pageInfo {\n        ...Place\n      }\n      nodes {\n        ...WorkspaceSummary\n        owner {\n          ...Person\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation CreateWorkspace($input: CreateWorkspaceInput!) {\n    createWorkspace(input: $input) {\n      __typename\n    }\n  }\n"): (typeof documents)["\n  mutation CreateWorkspace($input: CreateWorkspaceInput!) {\n    createWorkspace(input: $input) {\n      __typename\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SignOut {\n    logout\n  }\n"): (typeof documents)["\n  mutation SignOut {\n    logout\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Place on PageInfo {\n    hasNextPage\n    endCursor\n  }\n"): (typeof documents)["\n  fragment Place on PageInfo {\n    hasNextPage\n    endCursor\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Choices(\n    $search: String\n    $status: [UserStatus!]!\n    $User: Boolean = false\n    $Workspace: Boolean = false\n    $Case: Boolean = false\n    $Pipeline: Boolean = false\n    $Plan: Boolean = false\n    $Gatekeeper: Boolean = false\n    $NotificationReceiver: Boolean = false\n  ) {\n    User: users(first: 50, search: $search, status: $status) @include(if: $User) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: email\n      }\n    }\n    Workspace: workspaces(first: 50, search: $search) @include(if: $Workspace) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Case: cases(first: 50, search: $search) @include(if: $Case) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Pipeline: pipelines(first: 50, search: $search) @include(if: $Pipeline) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Plan: plans(first: 50, search: $search) @include(if: $Plan) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Gatekeeper: gatekeepers(first: 50, search: $search) @include(if: $Gatekeeper) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    NotificationReceiver: notificationReceivers(first: 50, search: $search)\n      @include(if: $NotificationReceiver) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: kind\n      }\n    }\n  }\n"): (typeof documents)["\n  query Choices(\n    $search: String\n    $status: [UserStatus!]!\n    $User: Boolean = false\n    $Workspace: Boolean = false\n    $Case: Boolean = false\n    $Pipeline: Boolean = false\n    $Plan: Boolean = false\n    $Gatekeeper: Boolean = false\n    $NotificationReceiver: Boolean = false\n  ) {\n    User: users(first: 50, search: $search, status: $status) @include(if: $User) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: email\n      }\n    }\n    Workspace: workspaces(first: 50, search: $search) @include(if: $Workspace) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Case: cases(first: 50, search: $search) @include(if: $Case) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Pipeline: pipelines(first: 50, search: $search) @include(if: $Pipeline) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Plan: plans(first: 50, search: $search) @include(if: $Plan) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    Gatekeeper: gatekeepers(first: 50, search: $search) @include(if: $Gatekeeper) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: key\n      }\n    }\n    NotificationReceiver: notificationReceivers(first: 50, search: $search)\n      @include(if: $NotificationReceiver) {\n      totalCount\n      nodes {\n        id\n        name\n        detail: kind\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  fragment Person on User {\n    id\n    name\n    permissions\n  }\n"): (typeof documents)["\n  fragment Person on User {\n    id\n    name\n    permissions\n  }\n"];

export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}

export type DocumentType<TDocumentNode extends DocumentNode<any, any>> = TDocumentNode extends DocumentNode<  infer TType,  any>  ? TType  : never;