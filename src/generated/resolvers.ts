import type { Sentence } from '../words';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { NodeRow } from '../platform/db';
import type { TenantRow, UserRow, CredentialRow, WorkspaceRow, MembershipRow, ReceiverRow, AuditEventRow, MatrixVersionRow, RoleRow, AssignmentRow, GroupRow, MappingRow, Context } from '../access';
import type { Connection } from '../resources/connection';
import type { CaseRow } from '../features/cases/table';
import type { PipelineRow } from '../features/pipelines/table';
import type { ExecutionRow, CaseSnapshotRow } from '../features/executions/table';
import type { ResultRow } from '../features/results/table';
import type { PlanRow } from '../features/plans/table';
import type { GatekeeperRow } from '../features/gatekeepers/table';
import type { DeliveryRow } from '../resources/outbox-table';
import type { People } from '../features/matrix-changes/impact';
import type { Proposal, ShownRow } from '../features/matrix-changes';
import type { AccessRequestRow } from '../features/requests/table';
import type { CertificationRow, ItemRow } from '../features/certifications/table';
import type { Explained } from '../features/explain';
import type { NeedingOwner } from '../features/review/new-owners';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  DateTime: { input: number; output: number; }
  Sentence: { input: Sentence; output: Sentence; }
};

export type AccessRequest = {
  createdAt: Scalars['DateTime']['output'];
  decidedAt?: Maybe<Scalars['DateTime']['output']>;
  decidedBy?: Maybe<User>;
  decisionReason?: Maybe<Scalars['String']['output']>;
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  lapsesAt: Scalars['DateTime']['output'];
  mayDecide: Scalars['Boolean']['output'];
  reason: Scalars['String']['output'];
  role: WorkspaceRole;
  status: AccessRequestStatus;
  user?: Maybe<User>;
  workspace?: Maybe<Workspace>;
  workspaceKey: Scalars['String']['output'];
};

export type AccessRequestConnection = {
  edges: Array<AccessRequestEdge>;
  nodes: Array<AccessRequest>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AccessRequestEdge = {
  cursor: Scalars['String']['output'];
  node: AccessRequest;
};

export type AccessRequestStatus =
  | 'APPROVED'
  | 'DECLINED'
  | 'LAPSED'
  | 'PENDING'
  | 'WITHDRAWN';

export type AccessReviewEntry = {
  findings: Array<Finding>;
  globalAdminExpiresAt?: Maybe<Scalars['DateTime']['output']>;
  groupMappings: Array<GroupMapping>;
  isGlobalAdmin: Scalars['Boolean']['output'];
  lastActiveAt?: Maybe<Scalars['DateTime']['output']>;
  ownRoles: Array<HeldOwnRole>;
  owns: OwnedCounts;
  roles: Array<HeldRole>;
  status: UserStatus;
  user?: Maybe<User>;
};

export type AccessReviewEntryConnection = {
  edges: Array<AccessReviewEntryEdge>;
  findings?: Maybe<Array<Finding>>;
  nodes: Array<AccessReviewEntry>;
  ownerless?: Maybe<OwnedCounts>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AccessReviewEntryEdge = {
  cursor: Scalars['String']['output'];
  node: AccessReviewEntry;
};

export type AffectedPeople = {
  count: Scalars['Int']['output'];
  people?: Maybe<UserConnection>;
  users: Array<User>;
};


export type AffectedPeoplePeopleArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};

export type ApiToken = Node & {
  createdAt: Scalars['DateTime']['output'];
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
  name: Scalars['String']['output'];
  permissions?: Maybe<Array<Permission>>;
  revokedAt?: Maybe<Scalars['DateTime']['output']>;
  usedPermissions?: Maybe<Array<Permission>>;
  workspaceIds?: Maybe<Array<Scalars['ID']['output']>>;
  workspaces?: Maybe<Array<Workspace>>;
};

export type ApiTokenConnection = {
  edges: Array<ApiTokenEdge>;
  nodes: Array<ApiToken>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ApiTokenEdge = {
  cursor: Scalars['String']['output'];
  node: ApiToken;
};

export type AuditEvent = Node & {
  action: Scalars['String']['output'];
  actor?: Maybe<User>;
  actorId?: Maybe<Scalars['ID']['output']>;
  after?: Maybe<AuditState>;
  before?: Maybe<AuditState>;
  changedFields: Array<Scalars['String']['output']>;
  clientAddress?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  credentialId?: Maybe<Scalars['ID']['output']>;
  hash?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  outcome: AuditOutcome;
  permission?: Maybe<Permission>;
  reason?: Maybe<Scalars['String']['output']>;
  reasonSentence?: Maybe<Scalars['Sentence']['output']>;
  requestId: Scalars['String']['output'];
  sequence?: Maybe<Scalars['Int']['output']>;
  targetId?: Maybe<Scalars['ID']['output']>;
  targetKey?: Maybe<Scalars['String']['output']>;
  targetName?: Maybe<Scalars['String']['output']>;
  targetType?: Maybe<Scalars['String']['output']>;
  targetUser?: Maybe<User>;
  workspaceId?: Maybe<Scalars['ID']['output']>;
};

export type AuditEventConnection = {
  edges: Array<AuditEventEdge>;
  nodes: Array<AuditEvent>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type AuditEventEdge = {
  cursor: Scalars['String']['output'];
  node: AuditEvent;
};

export type AuditOutcome =
  | 'DENIED'
  | 'DONE';

export type AuditState = {
  globalAdminExpiresAt?: Maybe<Scalars['DateTime']['output']>;
  isGlobalAdmin?: Maybe<Scalars['Boolean']['output']>;
  matrixDigest?: Maybe<Scalars['String']['output']>;
  matrixVersion?: Maybe<Scalars['Int']['output']>;
  maxTokenDays?: Maybe<Scalars['Int']['output']>;
  ownRoles?: Maybe<Array<HeldOwnRole>>;
  owner?: Maybe<User>;
  ownerId?: Maybe<Scalars['ID']['output']>;
  roles?: Maybe<Array<HeldRole>>;
  secondFactor?: Maybe<SecondFactorRule>;
  status?: Maybe<Scalars['String']['output']>;
  successor?: Maybe<User>;
  successorId?: Maybe<Scalars['ID']['output']>;
  tokenPermissions?: Maybe<Array<Permission>>;
  tokenWorkspaceIds?: Maybe<Array<Scalars['ID']['output']>>;
};

export type Case = Node & {
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  description?: Maybe<Scalars['String']['output']>;
  executor?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  key: Scalars['String']['output'];
  labels?: Maybe<Array<Scalars['String']['output']>>;
  name: Scalars['String']['output'];
  owner?: Maybe<User>;
  permissions: Array<Permission>;
  pipelines?: Maybe<PipelineConnection>;
  tenant?: Maybe<Tenant>;
  updatedAt?: Maybe<Scalars['DateTime']['output']>;
  version?: Maybe<Scalars['Int']['output']>;
};


export type CasePipelinesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type CaseConnection = {
  edges: Array<CaseEdge>;
  nodes: Array<Case>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type CaseEdge = {
  cursor: Scalars['String']['output'];
  node: Case;
};

export type CaseLabel = {
  count: Scalars['Int']['output'];
  label: Scalars['String']['output'];
};

export type CaseSnapshot = {
  caseId: Scalars['ID']['output'];
  description?: Maybe<Scalars['String']['output']>;
  executor?: Maybe<Scalars['String']['output']>;
  key: Scalars['String']['output'];
  labels?: Maybe<Array<Scalars['String']['output']>>;
  name: Scalars['String']['output'];
};

export type CellChange = {
  allowed: Scalars['Boolean']['input'];
  column?: InputMaybe<MatrixColumn>;
  permission: Permission;
  role?: InputMaybe<Scalars['String']['input']>;
};

export type CellUsage = {
  column?: Maybe<MatrixColumn>;
  lastUsedOn?: Maybe<Scalars['String']['output']>;
  people: Scalars['Int']['output'];
  permission: Permission;
  role?: Maybe<Role>;
};

export type Certification = {
  auditHead?: Maybe<Scalars['String']['output']>;
  closedAt?: Maybe<Scalars['DateTime']['output']>;
  closedBy?: Maybe<User>;
  createdAt: Scalars['DateTime']['output'];
  dueAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  progress?: Maybe<CertificationProgress>;
  startedBy?: Maybe<User>;
  undecided?: Maybe<CertificationItemConnection>;
  undecidedRoleItems?: Maybe<CertificationRoleItemConnection>;
};


export type CertificationUndecidedArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};


export type CertificationUndecidedRoleItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};

export type CertificationConnection = {
  edges: Array<CertificationEdge>;
  nodes: Array<Certification>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type CertificationDecision =
  | 'KEEP'
  | 'REVOKE';

export type CertificationEdge = {
  cursor: Scalars['String']['output'];
  node: Certification;
};

export type CertificationItem = {
  decidedAt?: Maybe<Scalars['DateTime']['output']>;
  decidedBy?: Maybe<User>;
  decision?: Maybe<CertificationDecision>;
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  findings: Array<Finding>;
  group?: Maybe<DirectoryGroup>;
  groupName?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  lastUsedOn?: Maybe<Scalars['String']['output']>;
  mayDecide: Scalars['Boolean']['output'];
  presentRole?: Maybe<CertifiedRole>;
  reason?: Maybe<Scalars['String']['output']>;
  role: CertifiedRole;
  roleAfter?: Maybe<CertifiedRole>;
  state: CertificationItemState;
  user?: Maybe<User>;
  workspace?: Maybe<Workspace>;
  workspaceKey?: Maybe<Scalars['String']['output']>;
};

export type CertificationItemConnection = {
  edges: Array<CertificationItemEdge>;
  nodes: Array<CertificationItem>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type CertificationItemEdge = {
  cursor: Scalars['String']['output'];
  node: CertificationItem;
};

export type CertificationItemState =
  | 'KEPT'
  | 'REVOKED'
  | 'UNDECIDABLE'
  | 'UNDECIDED';

export type CertificationProgress = {
  kept: Scalars['Int']['output'];
  revoked: Scalars['Int']['output'];
  total: Scalars['Int']['output'];
  undecidable: Scalars['Int']['output'];
  undecided: Scalars['Int']['output'];
};

export type CertificationRoleItem = {
  decidedAt?: Maybe<Scalars['DateTime']['output']>;
  decidedBy?: Maybe<User>;
  decision?: Maybe<CertificationDecision>;
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  findings: Array<Finding>;
  group?: Maybe<DirectoryGroup>;
  groupName?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  lastUsedOn?: Maybe<Scalars['String']['output']>;
  mayDecide: Scalars['Boolean']['output'];
  reason?: Maybe<Scalars['String']['output']>;
  role?: Maybe<Role>;
  roleKey: Scalars['String']['output'];
  state: CertificationItemState;
  user?: Maybe<User>;
  workspace?: Maybe<Workspace>;
  workspaceKey?: Maybe<Scalars['String']['output']>;
};

export type CertificationRoleItemConnection = {
  edges: Array<CertificationRoleItemEdge>;
  nodes: Array<CertificationRoleItem>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type CertificationRoleItemEdge = {
  cursor: Scalars['String']['output'];
  node: CertificationRoleItem;
};

export type CertifiedRole =
  | 'ADMIN'
  | 'GLOBAL_ADMIN'
  | 'MEMBER';

export type ChangedCell = {
  allowed: Scalars['Boolean']['output'];
  column: MatrixColumn;
  permission: Permission;
};

export type ChangedRoleCell = {
  allowed: Scalars['Boolean']['output'];
  permission: Permission;
  role: Scalars['String']['output'];
};

export type CreateCaseInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  executor?: InputMaybe<Scalars['String']['input']>;
  labels?: InputMaybe<Array<Scalars['String']['input']>>;
  name: Scalars['String']['input'];
};

export type CreateGatekeeperInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  inputNames?: InputMaybe<Array<Scalars['String']['input']>>;
  name: Scalars['String']['input'];
  pipelineIds: Array<Scalars['ID']['input']>;
  receiverIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  workspaceId: Scalars['ID']['input'];
};

export type CreateNotificationReceiverInput = {
  address: Scalars['String']['input'];
  kind: NotificationReceiverKind;
  name: Scalars['String']['input'];
};

export type CreatePipelineInput = {
  caseIds: Array<Scalars['ID']['input']>;
  description?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  workspaceId: Scalars['ID']['input'];
};

export type CreatePlanInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  inputs?: InputMaybe<Array<RunInputValue>>;
  name: Scalars['String']['input'];
  pipelineIds: Array<Scalars['ID']['input']>;
  receiverIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  schedule: Scalars['String']['input'];
  timezone?: InputMaybe<Scalars['String']['input']>;
  workspaceId: Scalars['ID']['input'];
};

export type CreateRoleInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  key: Scalars['String']['input'];
  name: Scalars['String']['input'];
  permissions?: InputMaybe<Array<Permission>>;
  scope: RoleScope;
};

export type CreateTenantInput = {
  adminEmail: Scalars['String']['input'];
  name: Scalars['String']['input'];
  slug: Scalars['String']['input'];
};

export type CreateWorkspaceInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  key: Scalars['String']['input'];
  name: Scalars['String']['input'];
  ownerId?: InputMaybe<Scalars['ID']['input']>;
};

export type CreatedApiToken = {
  apiToken: ApiToken;
  token: Scalars['String']['output'];
};

export type Credential = {
  clientAddress?: Maybe<Scalars['String']['output']>;
  createdAt: Scalars['DateTime']['output'];
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  isCurrent: Scalars['Boolean']['output'];
  kind: CredentialKind;
  lastUsedAt?: Maybe<Scalars['DateTime']['output']>;
  name: Scalars['String']['output'];
};

export type CredentialConnection = {
  edges: Array<CredentialEdge>;
  nodes: Array<Credential>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type CredentialEdge = {
  cursor: Scalars['String']['output'];
  node: Credential;
};

export type CredentialKind =
  | 'API_TOKEN'
  | 'SIGN_IN';

export type Delivery = Node & {
  attempts: Scalars['Int']['output'];
  createdAt: Scalars['DateTime']['output'];
  finishedAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  nextAttemptAt?: Maybe<Scalars['DateTime']['output']>;
  reason?: Maybe<Scalars['String']['output']>;
  reasonSentence?: Maybe<Scalars['Sentence']['output']>;
  status: DeliveryStatus;
};

export type DeliveryConnection = {
  edges: Array<DeliveryEdge>;
  nodes: Array<Delivery>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type DeliveryEdge = {
  cursor: Scalars['String']['output'];
  node: Delivery;
};

export type DeliveryStatus =
  | 'FAILED'
  | 'PENDING'
  | 'SENT'
  | 'WITHHELD';

export type DirectoryGroup = {
  id: Scalars['ID']['output'];
  mappings: Array<GroupMapping>;
  members?: Maybe<UserConnection>;
  name: Scalars['String']['output'];
};


export type DirectoryGroupMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type DirectoryGroupConnection = {
  edges: Array<DirectoryGroupEdge>;
  nodes: Array<DirectoryGroup>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type DirectoryGroupEdge = {
  cursor: Scalars['String']['output'];
  node: DirectoryGroup;
};

export type Effect = {
  count: Scalars['Int']['output'];
  ids: Array<Scalars['ID']['output']>;
  kind: EffectKind;
  message: Scalars['String']['output'];
  names: Array<Scalars['String']['output']>;
  sentence: Scalars['Sentence']['output'];
};

export type EffectKind =
  | 'CREDENTIAL_ENDED'
  | 'GATEKEEPER_STOPPED'
  | 'INVITATION_ENDED'
  | 'OWNER_CHANGED'
  | 'OWNER_LOST'
  | 'PLAN_STOPPED'
  | 'RECEIVER_STOPPED'
  | 'RECEIVER_UNLINKED'
  | 'ROLE_GIVEN'
  | 'ROLE_TAKEN'
  | 'RUN_ABANDONED'
  | 'URL_REPLACED';

export type ErrorCode =
  | 'BAD_REQUEST'
  | 'BAD_USER_INPUT'
  | 'CONFLICT'
  | 'FORBIDDEN'
  | 'GRAPHQL_PARSE_FAILED'
  | 'GRAPHQL_VALIDATION_FAILED'
  | 'INTERNAL_SERVER_ERROR'
  | 'LIMIT_EXCEEDED'
  | 'NOT_FOUND'
  | 'OPERATION_RESOLUTION_FAILURE'
  | 'PERSISTED_QUERY_NOT_FOUND'
  | 'PROVIDER_FAILED'
  | 'RATE_LIMITED'
  | 'SECOND_FACTOR_REQUIRED'
  | 'STREAM_INTERRUPTED'
  | 'UNAUTHENTICATED';

export type Execution = Node & {
  cases?: Maybe<Array<CaseSnapshot>>;
  claimedAt?: Maybe<Scalars['DateTime']['output']>;
  claimedBy?: Maybe<User>;
  counts: ResultCounts;
  createdAt: Scalars['DateTime']['output'];
  finishedAt?: Maybe<Scalars['DateTime']['output']>;
  gatekeeper?: Maybe<Gatekeeper>;
  id: Scalars['ID']['output'];
  inputs: Array<RunInput>;
  origin: ExecutionOrigin;
  pipeline?: Maybe<Pipeline>;
  plan?: Maybe<Plan>;
  results?: Maybe<TestResultConnection>;
  startedBy?: Maybe<User>;
  status: ExecutionStatus;
  summary?: Maybe<Scalars['String']['output']>;
  summarySentence?: Maybe<Scalars['Sentence']['output']>;
};


export type ExecutionResultsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<ResultStatus>;
};

export type ExecutionConnection = {
  edges: Array<ExecutionEdge>;
  nodes: Array<Execution>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type ExecutionEdge = {
  cursor: Scalars['String']['output'];
  node: Execution;
};

export type ExecutionOrigin =
  | 'GATEKEEPER'
  | 'PERSON'
  | 'PLAN';

export type ExecutionStatus =
  | 'CANCELLED'
  | 'ERROR'
  | 'FAILURE'
  | 'QUEUED'
  | 'RUNNING'
  | 'SUCCESS';

export type Explanation = {
  allowed: Scalars['Boolean']['output'];
  grantedBy: Array<MatrixColumn>;
  grantedByRoles: Array<Role>;
  groups: Array<DirectoryGroup>;
  held: Array<MatrixColumn>;
  heldRoles: Array<Role>;
  reason: Scalars['String']['output'];
  sentence: Scalars['Sentence']['output'];
};

export type Finding = {
  kind: FindingKind;
  message: Scalars['String']['output'];
  sentence: Scalars['Sentence']['output'];
};

export type FindingKind =
  | 'ADMIN_WITHOUT_SECOND_FACTOR'
  | 'CERTIFICATION_OVERDUE'
  | 'DORMANT_ACCOUNT'
  | 'DORMANT_TOKEN'
  | 'EXPIRED_INVITATION'
  | 'OWNERLESS_OBJECTS'
  | 'SECRET_KNOWN_TO_LEAVER'
  | 'SOLE_GLOBAL_ADMIN'
  | 'STOPPED_PLANS'
  | 'UNBACKED_MAPPING'
  | 'UNUSED_ADMIN_RIGHTS';

export type Gatekeeper = Node & {
  blockedReason?: Maybe<Scalars['String']['output']>;
  blockedSentence?: Maybe<Scalars['Sentence']['output']>;
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  description?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  inputNames?: Maybe<Array<Scalars['String']['output']>>;
  key: Scalars['String']['output'];
  name: Scalars['String']['output'];
  owner?: Maybe<User>;
  permissions: Array<Permission>;
  pipelines?: Maybe<Array<Pipeline>>;
  receivers?: Maybe<Array<NotificationReceiver>>;
  tenant?: Maybe<Tenant>;
  updatedAt?: Maybe<Scalars['DateTime']['output']>;
  urlIssuedAt?: Maybe<Scalars['DateTime']['output']>;
  urlIssuer?: Maybe<User>;
  version?: Maybe<Scalars['Int']['output']>;
  workspace?: Maybe<Workspace>;
};

export type GatekeeperConnection = {
  edges: Array<GatekeeperEdge>;
  nodes: Array<Gatekeeper>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type GatekeeperEdge = {
  cursor: Scalars['String']['output'];
  node: Gatekeeper;
};

export type GroupMapping = {
  createdAt: Scalars['DateTime']['output'];
  createdBy?: Maybe<User>;
  globalAdmin: Scalars['Boolean']['output'];
  group?: Maybe<DirectoryGroup>;
  id: Scalars['ID']['output'];
  mayUnmap: Scalars['Boolean']['output'];
  role?: Maybe<Role>;
  workspace?: Maybe<Workspace>;
  workspaceRole?: Maybe<WorkspaceRole>;
};

export type GroupMappingInput = {
  globalAdmin?: InputMaybe<Scalars['Boolean']['input']>;
  roleId?: InputMaybe<Scalars['ID']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
  workspaceRole?: InputMaybe<WorkspaceRole>;
};

export type GuardCondition =
  | 'ANOTHER_USER_ASKED'
  | 'ID_IS_OF_TYPE'
  | 'INACTIVE_USERS_ASKED'
  | 'PAST_ASKED';

export type HeldOwnRole = {
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  roleId: Scalars['ID']['output'];
  roleKey: Scalars['String']['output'];
  workspaceId?: Maybe<Scalars['ID']['output']>;
  workspaceKey?: Maybe<Scalars['String']['output']>;
};

export type HeldRole = {
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  role: WorkspaceRole;
  workspaceId: Scalars['ID']['output'];
  workspaceKey: Scalars['String']['output'];
};

export type KeylessOrderBy = {
  direction?: OrderDirection;
  field: KeylessOrderField;
};

export type KeylessOrderField =
  | 'CREATED_AT'
  | 'NAME'
  | 'UPDATED_AT';

export type Language =
  | 'EN'
  | 'ZH_CN';

export type LiftingRole = {
  inAnyWorkspace: Scalars['Boolean']['output'];
  role: WorkspaceRole;
  workspaceKey?: Maybe<Scalars['String']['output']>;
};

export type MailedLink = {
  inviterName?: Maybe<Scalars['String']['output']>;
  tenantName: Scalars['String']['output'];
  tenantSlug: Scalars['String']['output'];
};

export type MatrixColumn =
  | 'GLOBAL_ADMIN'
  | 'NO_WORKSPACE_ROLE'
  | 'OWNER'
  | 'WORKSPACE_ADMIN'
  | 'WORKSPACE_MEMBER';

export type MatrixFinding = {
  isNew: Scalars['Boolean']['output'];
  kind: MatrixFindingKind;
  message: Scalars['String']['output'];
  permissions: Array<Permission>;
  sentence: Scalars['Sentence']['output'];
  waySentences: Array<Scalars['Sentence']['output']>;
  ways: Array<Scalars['String']['output']>;
};

export type MatrixFindingKind =
  | 'ESCALATION'
  | 'LOCK_OUT'
  | 'SIDE_EFFECT';

export type MatrixPreview = {
  cells: Array<ChangedCell>;
  conflict?: Maybe<Scalars['String']['output']>;
  conflictSentence?: Maybe<Scalars['Sentence']['output']>;
  digest: Scalars['String']['output'];
  findings: Array<MatrixFinding>;
  impact: Array<RowImpact>;
  mayUndo: Scalars['Boolean']['output'];
  roleCells: Array<ChangedRoleCell>;
};

export type MatrixRow = {
  action: Scalars['String']['output'];
  allowed: Array<MatrixColumn>;
  allowedRoles: Array<Role>;
  fields: Array<Scalars['String']['output']>;
  implied: Array<MatrixColumn>;
  impliedBy?: Maybe<Permission>;
  impliedRoles: Array<Role>;
  isOperatorOnly: Scalars['Boolean']['output'];
  needsWorkspace: Scalars['Boolean']['output'];
  objectType?: Maybe<Scalars['String']['output']>;
  onlyReads: Scalars['Boolean']['output'];
  permission: Permission;
  resource: Scalars['String']['output'];
};

export type MatrixUsage = {
  cells: Array<CellUsage>;
  observedSince?: Maybe<Scalars['DateTime']['output']>;
};

export type MatrixVersion = Node & {
  actor?: Maybe<User>;
  actorId?: Maybe<Scalars['ID']['output']>;
  cells: Array<ChangedCell>;
  changesToRestore: Array<ChangedCell>;
  createdAt: Scalars['DateTime']['output'];
  digest: Scalars['String']['output'];
  followsServer: Scalars['Boolean']['output'];
  id: Scalars['ID']['output'];
  number: Scalars['Int']['output'];
  reason?: Maybe<Scalars['String']['output']>;
  reasonSentence?: Maybe<Scalars['Sentence']['output']>;
  roleCells: Array<ChangedRoleCell>;
  roleChangesToRestore: Array<ChangedRoleCell>;
  roleKeys: Array<Scalars['String']['output']>;
};

export type MatrixVersionConnection = {
  edges: Array<MatrixVersionEdge>;
  nodes: Array<MatrixVersion>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type MatrixVersionEdge = {
  cursor: Scalars['String']['output'];
  node: MatrixVersion;
};

export type Membership = {
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  groups: Array<DirectoryGroup>;
  mayLengthen: Scalars['Boolean']['output'];
  permissions: Array<Permission>;
  role: WorkspaceRole;
  staysMember: Scalars['Boolean']['output'];
  user?: Maybe<User>;
  workspace?: Maybe<Workspace>;
};

export type MembershipConnection = {
  edges: Array<MembershipEdge>;
  nodes: Array<Membership>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type MembershipEdge = {
  cursor: Scalars['String']['output'];
  node: Membership;
};

export type Mutation = {
  acceptInvitation?: Maybe<Session>;
  activateNotificationReceiver?: Maybe<NotificationReceiver>;
  approveAccessRequest?: Maybe<AccessRequest>;
  approveRoleRequest?: Maybe<RoleRequest>;
  askForNewOwners?: Maybe<Scalars['Int']['output']>;
  assignGlobalAdmin?: Maybe<User>;
  assignRole?: Maybe<RoleAssignment>;
  assignWorkspaceAdmin?: Maybe<Membership>;
  assignWorkspaceOwner?: Maybe<Workspace>;
  cancelExecution?: Maybe<Execution>;
  changeMatrix?: Maybe<PermissionMatrix>;
  changePassword?: Maybe<Scalars['Boolean']['output']>;
  claimExecution?: Maybe<Execution>;
  closeCertification?: Maybe<Certification>;
  confirmSecondFactor?: Maybe<Array<Scalars['String']['output']>>;
  createApiToken?: Maybe<CreatedApiToken>;
  createCase?: Maybe<Case>;
  createGatekeeper?: Maybe<Gatekeeper>;
  createNotificationReceiver?: Maybe<NotificationReceiver>;
  createPipeline?: Maybe<Pipeline>;
  createPlan?: Maybe<Plan>;
  createRole?: Maybe<Role>;
  createServiceAccount?: Maybe<User>;
  createServiceToken?: Maybe<CreatedApiToken>;
  createTenant?: Maybe<Scalars['ID']['output']>;
  createWorkspace?: Maybe<Workspace>;
  deactivateNotificationReceiver?: Maybe<NotificationReceiver>;
  decideCertificationItem?: Maybe<CertificationItem>;
  decideCertificationRoleItem?: Maybe<CertificationRoleItem>;
  declineAccessRequest?: Maybe<AccessRequest>;
  declineRoleRequest?: Maybe<RoleRequest>;
  deleteCase?: Maybe<Scalars['ID']['output']>;
  deleteGatekeeper?: Maybe<Scalars['ID']['output']>;
  deleteNotificationReceiver?: Maybe<Scalars['ID']['output']>;
  deletePipeline?: Maybe<Scalars['ID']['output']>;
  deletePlan?: Maybe<Scalars['ID']['output']>;
  deleteRole?: Maybe<Scalars['ID']['output']>;
  deleteServiceAccount?: Maybe<Scalars['ID']['output']>;
  deleteTenant?: Maybe<Scalars['ID']['output']>;
  disableUser?: Maybe<User>;
  effects?: Maybe<Array<Effect>>;
  finishExecution?: Maybe<Execution>;
  finishSingleSignOn?: Maybe<Session>;
  grantWorkspaceAccess?: Maybe<Membership>;
  inviteUser?: Maybe<User>;
  issueGatekeeperUrl?: Maybe<Scalars['String']['output']>;
  keepCertificationItems?: Maybe<Scalars['Int']['output']>;
  leaveWorkspace?: Maybe<Scalars['Boolean']['output']>;
  login?: Maybe<Session>;
  logout?: Maybe<Scalars['Boolean']['output']>;
  mapDirectoryGroup?: Maybe<GroupMapping>;
  removeGlobalAdmin?: Maybe<User>;
  removeSecondFactor?: Maybe<Scalars['Boolean']['output']>;
  removeWorkspaceAdmin?: Maybe<Membership>;
  reportResults?: Maybe<Execution>;
  requestPasswordReset?: Maybe<Scalars['Boolean']['output']>;
  requestRole?: Maybe<RoleRequest>;
  requestWorkspaceAccess?: Maybe<AccessRequest>;
  resetPassword?: Maybe<Scalars['Boolean']['output']>;
  resetSecondFactor?: Maybe<User>;
  restoreUser?: Maybe<User>;
  resumeUser?: Maybe<User>;
  revokeApiToken?: Maybe<ApiToken>;
  revokeCredential?: Maybe<Scalars['ID']['output']>;
  revokeCredentials?: Maybe<Scalars['Int']['output']>;
  revokeWorkspaceAccess?: Maybe<Scalars['Boolean']['output']>;
  rotateNotificationReceiverSecret?: Maybe<NotificationReceiver>;
  setLanguage?: Maybe<Language>;
  startCertification?: Maybe<Certification>;
  startSecondFactor?: Maybe<SecondFactorSetup>;
  suspendUser?: Maybe<User>;
  triggerPipeline?: Maybe<Execution>;
  unassignRole?: Maybe<Scalars['Boolean']['output']>;
  unmapDirectoryGroup?: Maybe<Scalars['ID']['output']>;
  updateCase?: Maybe<Case>;
  updateGatekeeper?: Maybe<Gatekeeper>;
  updateNotificationReceiver?: Maybe<NotificationReceiver>;
  updatePipeline?: Maybe<Pipeline>;
  updatePlan?: Maybe<Plan>;
  updateRole?: Maybe<Role>;
  updateTenant?: Maybe<Tenant>;
  updateUser?: Maybe<User>;
  updateWorkspace?: Maybe<Workspace>;
  withdrawAccessRequest?: Maybe<AccessRequest>;
  withdrawRoleRequest?: Maybe<RoleRequest>;
};


export type MutationAcceptInvitationArgs = {
  name: Scalars['String']['input'];
  password: Scalars['String']['input'];
  token: Scalars['String']['input'];
};


export type MutationActivateNotificationReceiverArgs = {
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationApproveAccessRequestArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationApproveRoleRequestArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  id: Scalars['ID']['input'];
};


export type MutationAskForNewOwnersArgs = {
  ownerId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationAssignGlobalAdminArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  userId: Scalars['ID']['input'];
};


export type MutationAssignRoleArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  roleId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationAssignWorkspaceAdminArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  userId: Scalars['ID']['input'];
  workspaceId: Scalars['ID']['input'];
};


export type MutationAssignWorkspaceOwnerArgs = {
  userId: Scalars['ID']['input'];
  workspaceId: Scalars['ID']['input'];
};


export type MutationCancelExecutionArgs = {
  id: Scalars['ID']['input'];
};


export type MutationChangeMatrixArgs = {
  changes: Array<CellChange>;
  expectedDigest: Scalars['String']['input'];
  reason: Scalars['String']['input'];
};


export type MutationChangePasswordArgs = {
  currentPassword: Scalars['String']['input'];
  newPassword: Scalars['String']['input'];
};


export type MutationClaimExecutionArgs = {
  takesInputs?: InputMaybe<Scalars['Boolean']['input']>;
  workspaceId: Scalars['ID']['input'];
};


export type MutationCloseCertificationArgs = {
  id: Scalars['ID']['input'];
};


export type MutationConfirmSecondFactorArgs = {
  code: Scalars['String']['input'];
};


export type MutationCreateApiTokenArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  name: Scalars['String']['input'];
  permissions?: InputMaybe<Array<Permission>>;
  workspaceIds?: InputMaybe<Array<Scalars['ID']['input']>>;
};


export type MutationCreateCaseArgs = {
  input: CreateCaseInput;
};


export type MutationCreateGatekeeperArgs = {
  input: CreateGatekeeperInput;
};


export type MutationCreateNotificationReceiverArgs = {
  input: CreateNotificationReceiverInput;
};


export type MutationCreatePipelineArgs = {
  input: CreatePipelineInput;
};


export type MutationCreatePlanArgs = {
  input: CreatePlanInput;
};


export type MutationCreateRoleArgs = {
  input: CreateRoleInput;
  reason: Scalars['String']['input'];
};


export type MutationCreateServiceAccountArgs = {
  name: Scalars['String']['input'];
  role: WorkspaceRole;
  workspaceId: Scalars['ID']['input'];
};


export type MutationCreateServiceTokenArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  name: Scalars['String']['input'];
  permissions: Array<Permission>;
  userId: Scalars['ID']['input'];
};


export type MutationCreateTenantArgs = {
  input: CreateTenantInput;
};


export type MutationCreateWorkspaceArgs = {
  input: CreateWorkspaceInput;
};


export type MutationDeactivateNotificationReceiverArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDecideCertificationItemArgs = {
  decision: CertificationDecision;
  id: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
  seenRole?: InputMaybe<CertifiedRole>;
};


export type MutationDecideCertificationRoleItemArgs = {
  decision: CertificationDecision;
  id: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
};


export type MutationDeclineAccessRequestArgs = {
  id: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
};


export type MutationDeclineRoleRequestArgs = {
  id: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
};


export type MutationDeleteCaseArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDeleteGatekeeperArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDeleteNotificationReceiverArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDeletePipelineArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDeletePlanArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDeleteRoleArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationDeleteServiceAccountArgs = {
  id: Scalars['ID']['input'];
};


export type MutationDeleteTenantArgs = {
  slug: Scalars['String']['input'];
};


export type MutationDisableUserArgs = {
  id: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
  successorId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationFinishExecutionArgs = {
  id: Scalars['ID']['input'];
  status: ExecutionStatus;
  summary?: InputMaybe<Scalars['String']['input']>;
};


export type MutationFinishSingleSignOnArgs = {
  code: Scalars['String']['input'];
};


export type MutationGrantWorkspaceAccessArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  userId: Scalars['ID']['input'];
  workspaceId: Scalars['ID']['input'];
};


export type MutationInviteUserArgs = {
  email: Scalars['String']['input'];
  name?: InputMaybe<Scalars['String']['input']>;
};


export type MutationIssueGatekeeperUrlArgs = {
  id: Scalars['ID']['input'];
};


export type MutationKeepCertificationItemsArgs = {
  ids: Array<Scalars['ID']['input']>;
  reason?: InputMaybe<Scalars['String']['input']>;
};


export type MutationLeaveWorkspaceArgs = {
  workspaceId: Scalars['ID']['input'];
};


export type MutationLoginArgs = {
  code?: InputMaybe<Scalars['String']['input']>;
  email: Scalars['String']['input'];
  password: Scalars['String']['input'];
  tenant: Scalars['String']['input'];
};


export type MutationMapDirectoryGroupArgs = {
  groupId: Scalars['ID']['input'];
  to: GroupMappingInput;
};


export type MutationRemoveGlobalAdminArgs = {
  userId: Scalars['ID']['input'];
};


export type MutationRemoveSecondFactorArgs = {
  code: Scalars['String']['input'];
  password: Scalars['String']['input'];
};


export type MutationRemoveWorkspaceAdminArgs = {
  userId: Scalars['ID']['input'];
  workspaceId: Scalars['ID']['input'];
};


export type MutationReportResultsArgs = {
  id: Scalars['ID']['input'];
  results: Array<TestResultInput>;
};


export type MutationRequestPasswordResetArgs = {
  email: Scalars['String']['input'];
  tenant: Scalars['String']['input'];
};


export type MutationRequestRoleArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  reason: Scalars['String']['input'];
  roleId: Scalars['ID']['input'];
  workspaceKey?: InputMaybe<Scalars['String']['input']>;
};


export type MutationRequestWorkspaceAccessArgs = {
  expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  reason: Scalars['String']['input'];
  role: WorkspaceRole;
  workspaceKey: Scalars['String']['input'];
};


export type MutationResetPasswordArgs = {
  password: Scalars['String']['input'];
  token: Scalars['String']['input'];
};


export type MutationResetSecondFactorArgs = {
  reason: Scalars['String']['input'];
  userId: Scalars['ID']['input'];
};


export type MutationRestoreUserArgs = {
  id: Scalars['ID']['input'];
  reason: Scalars['String']['input'];
};


export type MutationResumeUserArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRevokeApiTokenArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRevokeCredentialArgs = {
  id: Scalars['ID']['input'];
};


export type MutationRevokeCredentialsArgs = {
  userId: Scalars['ID']['input'];
};


export type MutationRevokeWorkspaceAccessArgs = {
  userId: Scalars['ID']['input'];
  workspaceId: Scalars['ID']['input'];
};


export type MutationRotateNotificationReceiverSecretArgs = {
  id: Scalars['ID']['input'];
  overlapHours?: Scalars['Int']['input'];
};


export type MutationSetLanguageArgs = {
  language: Language;
};


export type MutationStartCertificationArgs = {
  dueAt?: InputMaybe<Scalars['DateTime']['input']>;
};


export type MutationStartSecondFactorArgs = {
  password: Scalars['String']['input'];
};


export type MutationSuspendUserArgs = {
  id: Scalars['ID']['input'];
  reason?: InputMaybe<Scalars['String']['input']>;
};


export type MutationTriggerPipelineArgs = {
  id: Scalars['ID']['input'];
  inputs?: InputMaybe<Array<RunInputValue>>;
};


export type MutationUnassignRoleArgs = {
  roleId: Scalars['ID']['input'];
  userId: Scalars['ID']['input'];
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type MutationUnmapDirectoryGroupArgs = {
  id: Scalars['ID']['input'];
};


export type MutationUpdateCaseArgs = {
  id: Scalars['ID']['input'];
  input: UpdateCaseInput;
};


export type MutationUpdateGatekeeperArgs = {
  id: Scalars['ID']['input'];
  input: UpdateGatekeeperInput;
};


export type MutationUpdateNotificationReceiverArgs = {
  id: Scalars['ID']['input'];
  input: UpdateNotificationReceiverInput;
};


export type MutationUpdatePipelineArgs = {
  id: Scalars['ID']['input'];
  input: UpdatePipelineInput;
};


export type MutationUpdatePlanArgs = {
  id: Scalars['ID']['input'];
  input: UpdatePlanInput;
};


export type MutationUpdateRoleArgs = {
  id: Scalars['ID']['input'];
  input: UpdateRoleInput;
};


export type MutationUpdateTenantArgs = {
  input: UpdateTenantInput;
};


export type MutationUpdateUserArgs = {
  id: Scalars['ID']['input'];
  input: UpdateUserInput;
};


export type MutationUpdateWorkspaceArgs = {
  id: Scalars['ID']['input'];
  input: UpdateWorkspaceInput;
};


export type MutationWithdrawAccessRequestArgs = {
  id: Scalars['ID']['input'];
};


export type MutationWithdrawRoleRequestArgs = {
  id: Scalars['ID']['input'];
};

export type Node = {
  id: Scalars['ID']['output'];
};

export type NotificationReceiver = Node & {
  address?: Maybe<Scalars['String']['output']>;
  blockedReason?: Maybe<Scalars['String']['output']>;
  blockedSentence?: Maybe<Scalars['Sentence']['output']>;
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  deliveries?: Maybe<DeliveryConnection>;
  formerSecretUntil?: Maybe<Scalars['DateTime']['output']>;
  gatekeepers?: Maybe<GatekeeperConnection>;
  id: Scalars['ID']['output'];
  kind: NotificationReceiverKind;
  name: Scalars['String']['output'];
  owner?: Maybe<User>;
  permissions: Array<Permission>;
  plans?: Maybe<PlanConnection>;
  signingSecret?: Maybe<Scalars['String']['output']>;
  status: NotificationReceiverStatus;
  tenant?: Maybe<Tenant>;
  updatedAt?: Maybe<Scalars['DateTime']['output']>;
  version?: Maybe<Scalars['Int']['output']>;
};


export type NotificationReceiverDeliveriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type NotificationReceiverGatekeepersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type NotificationReceiverPlansArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type NotificationReceiverConnection = {
  edges: Array<NotificationReceiverEdge>;
  nodes: Array<NotificationReceiver>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type NotificationReceiverEdge = {
  cursor: Scalars['String']['output'];
  node: NotificationReceiver;
};

export type NotificationReceiverKind =
  | 'EMAIL'
  | 'WEBHOOK';

export type NotificationReceiverStatus =
  | 'ACTIVE'
  | 'INACTIVE';

export type ObjectsNeedingOwner = {
  count: Scalars['Int']['output'];
  mayAct: Scalars['Boolean']['output'];
  type: Scalars['String']['output'];
  whoCanAct?: Maybe<Array<User>>;
  workspaceId: Scalars['ID']['output'];
  workspaceKey: Scalars['String']['output'];
};

export type OrderBy = {
  direction?: OrderDirection;
  field: OrderField;
};

export type OrderDirection =
  | 'ASC'
  | 'DESC';

export type OrderField =
  | 'CREATED_AT'
  | 'KEY'
  | 'NAME'
  | 'UPDATED_AT';

export type OwnedCounts = {
  cases: Scalars['Int']['output'];
  gatekeepers: Scalars['Int']['output'];
  notificationReceivers: Scalars['Int']['output'];
  pipelines: Scalars['Int']['output'];
  plans: Scalars['Int']['output'];
  workspaces: Scalars['Int']['output'];
};

export type PageInfo = {
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
  hasPreviousPage: Scalars['Boolean']['output'];
  startCursor?: Maybe<Scalars['String']['output']>;
};

export type Permission =
  | 'CASE_CREATE'
  | 'CASE_DELETE'
  | 'CASE_EDIT'
  | 'CASE_LIST'
  | 'CASE_READ'
  | 'GATEKEEPER_CREATE'
  | 'GATEKEEPER_DELETE'
  | 'GATEKEEPER_EDIT'
  | 'GATEKEEPER_LIST'
  | 'GATEKEEPER_READ'
  | 'NOTIFICATION_RECEIVER_ACTIVATE'
  | 'NOTIFICATION_RECEIVER_CREATE'
  | 'NOTIFICATION_RECEIVER_DELETE'
  | 'NOTIFICATION_RECEIVER_EDIT'
  | 'NOTIFICATION_RECEIVER_LIST'
  | 'NOTIFICATION_RECEIVER_READ'
  | 'PIPELINE_CREATE'
  | 'PIPELINE_DELETE'
  | 'PIPELINE_EDIT'
  | 'PIPELINE_LIST'
  | 'PIPELINE_MANUAL_TRIGGER_EXECUTION'
  | 'PIPELINE_READ'
  | 'PIPELINE_RUN'
  | 'PLAN_CREATE'
  | 'PLAN_DELETE'
  | 'PLAN_EDIT'
  | 'PLAN_LIST'
  | 'PLAN_READ'
  | 'TENANT_ACCESS'
  | 'TENANT_CREATE'
  | 'TENANT_DELETE'
  | 'TENANT_EDIT'
  | 'TENANT_EDIT_MATRIX'
  | 'TENANT_READ'
  | 'USER_ADD'
  | 'USER_ASSIGN_GLOBAL_ADMIN'
  | 'USER_ASSIGN_WORKSPACE_ADMIN'
  | 'USER_CERTIFY'
  | 'USER_DISABLE'
  | 'USER_EDIT'
  | 'USER_GRANT_WORKSPACE_ACCESS'
  | 'USER_LIST'
  | 'USER_LIST_ALL_STATUS'
  | 'USER_READ'
  | 'USER_REVOKE_WORKSPACE_ACCESS'
  | 'USER_SUSPEND'
  | 'WORKSPACE_ASSIGN_OWNER'
  | 'WORKSPACE_CREATE'
  | 'WORKSPACE_EDIT'
  | 'WORKSPACE_GRANT_ACCESS'
  | 'WORKSPACE_LIST'
  | 'WORKSPACE_READ'
  | 'WORKSPACE_REVOKE_ACCESS';

export type PermissionMatrix = {
  digest: Scalars['String']['output'];
  rows: Array<MatrixRow>;
};

export type Pipeline = Node & {
  cases?: Maybe<Array<Case>>;
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  description?: Maybe<Scalars['String']['output']>;
  executions?: Maybe<ExecutionConnection>;
  gatekeepers?: Maybe<GatekeeperConnection>;
  id: Scalars['ID']['output'];
  key: Scalars['String']['output'];
  lastExecution?: Maybe<Execution>;
  name: Scalars['String']['output'];
  owner?: Maybe<User>;
  permissions: Array<Permission>;
  plans?: Maybe<PlanConnection>;
  tenant?: Maybe<Tenant>;
  updatedAt?: Maybe<Scalars['DateTime']['output']>;
  version?: Maybe<Scalars['Int']['output']>;
  workspace?: Maybe<Workspace>;
};


export type PipelineExecutionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<ExecutionStatus>;
};


export type PipelineGatekeepersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type PipelinePlansArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type PipelineConnection = {
  edges: Array<PipelineEdge>;
  nodes: Array<Pipeline>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type PipelineEdge = {
  cursor: Scalars['String']['output'];
  node: Pipeline;
};

export type Plan = Node & {
  blockedReason?: Maybe<Scalars['String']['output']>;
  blockedSentence?: Maybe<Scalars['Sentence']['output']>;
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  description?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  inputs?: Maybe<Array<RunInput>>;
  key: Scalars['String']['output'];
  name: Scalars['String']['output'];
  nextRunAt?: Maybe<Scalars['DateTime']['output']>;
  owner?: Maybe<User>;
  permissions: Array<Permission>;
  pipelines?: Maybe<Array<Pipeline>>;
  receivers?: Maybe<Array<NotificationReceiver>>;
  schedule?: Maybe<Scalars['String']['output']>;
  tenant?: Maybe<Tenant>;
  timezone?: Maybe<Scalars['String']['output']>;
  updatedAt?: Maybe<Scalars['DateTime']['output']>;
  version?: Maybe<Scalars['Int']['output']>;
  workspace?: Maybe<Workspace>;
};

export type PlanConnection = {
  edges: Array<PlanEdge>;
  nodes: Array<Plan>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type PlanEdge = {
  cursor: Scalars['String']['output'];
  node: Plan;
};

export type Query = {
  accessRequests?: Maybe<AccessRequestConnection>;
  accessReview?: Maybe<AccessReviewEntryConnection>;
  apiTokens?: Maybe<ApiTokenConnection>;
  auditEvents?: Maybe<AuditEventConnection>;
  case?: Maybe<Case>;
  caseByKey?: Maybe<Case>;
  caseLabels?: Maybe<Array<CaseLabel>>;
  cases?: Maybe<CaseConnection>;
  certification?: Maybe<Certification>;
  certificationItems?: Maybe<CertificationItemConnection>;
  certificationRoleItems?: Maybe<CertificationRoleItemConnection>;
  certifications?: Maybe<CertificationConnection>;
  credentials?: Maybe<CredentialConnection>;
  directoryGroup?: Maybe<DirectoryGroup>;
  directoryGroups?: Maybe<DirectoryGroupConnection>;
  execution?: Maybe<Execution>;
  executions?: Maybe<ExecutionConnection>;
  explain?: Maybe<Explanation>;
  gatekeeper?: Maybe<Gatekeeper>;
  gatekeeperByKey?: Maybe<Gatekeeper>;
  gatekeepers?: Maybe<GatekeeperConnection>;
  liftingRole?: Maybe<LiftingRole>;
  mailedLink?: Maybe<MailedLink>;
  matrixUsage?: Maybe<MatrixUsage>;
  matrixVersions?: Maybe<MatrixVersionConnection>;
  me?: Maybe<User>;
  node?: Maybe<Node>;
  notificationReceiver?: Maybe<NotificationReceiver>;
  notificationReceivers?: Maybe<NotificationReceiverConnection>;
  objectsNeedingOwner?: Maybe<Array<ObjectsNeedingOwner>>;
  permissionMatrix?: Maybe<PermissionMatrix>;
  pipeline?: Maybe<Pipeline>;
  pipelineByKey?: Maybe<Pipeline>;
  pipelines?: Maybe<PipelineConnection>;
  plan?: Maybe<Plan>;
  planByKey?: Maybe<Plan>;
  plans?: Maybe<PlanConnection>;
  previewMatrix?: Maybe<MatrixPreview>;
  roleRequests?: Maybe<RoleRequestConnection>;
  roles?: Maybe<RoleConnection>;
  sendsMail?: Maybe<Scalars['Boolean']['output']>;
  tenant?: Maybe<Tenant>;
  unsentInvitations?: Maybe<Array<UnsentInvitation>>;
  user?: Maybe<User>;
  users?: Maybe<UserConnection>;
  whoCan?: Maybe<UserConnection>;
  workspace?: Maybe<Workspace>;
  workspaceByKey?: Maybe<Workspace>;
  workspaces?: Maybe<WorkspaceConnection>;
};


export type QueryAccessRequestsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  own?: InputMaybe<Scalars['Boolean']['input']>;
  status?: InputMaybe<AccessRequestStatus>;
};


export type QueryAccessReviewArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  finding?: InputMaybe<FindingKind>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryApiTokensArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryAuditEventsArgs = {
  action?: InputMaybe<Scalars['String']['input']>;
  actorId?: InputMaybe<Scalars['ID']['input']>;
  after?: InputMaybe<Scalars['String']['input']>;
  afterSequence?: InputMaybe<Scalars['Int']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  outcome?: InputMaybe<AuditOutcome>;
  search?: InputMaybe<Scalars['String']['input']>;
  since?: InputMaybe<Scalars['DateTime']['input']>;
  targetId?: InputMaybe<Scalars['ID']['input']>;
  until?: InputMaybe<Scalars['DateTime']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryCaseArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCaseByKeyArgs = {
  key: Scalars['String']['input'];
};


export type QueryCasesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  executor?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  labels?: InputMaybe<Array<Scalars['String']['input']>>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  words?: InputMaybe<Scalars['String']['input']>;
};


export type QueryCertificationArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCertificationItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  certificationId: Scalars['ID']['input'];
  decidable?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  hasFindings?: InputMaybe<Scalars['Boolean']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  role?: InputMaybe<CertifiedRole>;
  search?: InputMaybe<Scalars['String']['input']>;
  state?: InputMaybe<CertificationItemState>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryCertificationRoleItemsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  certificationId: Scalars['ID']['input'];
  decidable?: InputMaybe<Scalars['Boolean']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  hasFindings?: InputMaybe<Scalars['Boolean']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  state?: InputMaybe<CertificationItemState>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryCertificationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryCredentialsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  kind?: InputMaybe<CredentialKind>;
  last?: InputMaybe<Scalars['Int']['input']>;
  onlyDormant?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  userId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryDirectoryGroupArgs = {
  id: Scalars['ID']['input'];
};


export type QueryDirectoryGroupsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type QueryExecutionArgs = {
  id: Scalars['ID']['input'];
};


export type QueryExecutionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  gatekeeperId?: InputMaybe<Scalars['ID']['input']>;
  input?: InputMaybe<RunInputValue>;
  last?: InputMaybe<Scalars['Int']['input']>;
  pipelineId?: InputMaybe<Scalars['ID']['input']>;
  planId?: InputMaybe<Scalars['ID']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<ExecutionStatus>;
};


export type QueryExplainArgs = {
  at?: InputMaybe<Scalars['DateTime']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  permission: Permission;
  userId?: InputMaybe<Scalars['ID']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryGatekeeperArgs = {
  id: Scalars['ID']['input'];
};


export type QueryGatekeeperByKeyArgs = {
  key: Scalars['String']['input'];
};


export type QueryGatekeepersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryLiftingRoleArgs = {
  permissions: Array<Permission>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
  workspaceKey?: InputMaybe<Scalars['String']['input']>;
};


export type QueryMailedLinkArgs = {
  token: Scalars['String']['input'];
};


export type QueryMatrixUsageArgs = {
  days?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryMatrixVersionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryNodeArgs = {
  id: Scalars['ID']['input'];
};


export type QueryNotificationReceiverArgs = {
  id: Scalars['ID']['input'];
};


export type QueryNotificationReceiversArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<KeylessOrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<NotificationReceiverStatus>;
};


export type QueryObjectsNeedingOwnerArgs = {
  ownerId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryPipelineArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPipelineByKeyArgs = {
  key: Scalars['String']['input'];
};


export type QueryPipelinesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryPlanArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPlanByKeyArgs = {
  key: Scalars['String']['input'];
};


export type QueryPlansArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryPreviewMatrixArgs = {
  changes: Array<CellChange>;
};


export type QueryRoleRequestsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  own?: InputMaybe<Scalars['Boolean']['input']>;
  status?: InputMaybe<AccessRequestStatus>;
};


export type QueryRolesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryUserArgs = {
  id: Scalars['ID']['input'];
};


export type QueryUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  couldOwn?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  memberOf?: InputMaybe<Scalars['ID']['input']>;
  orderBy?: InputMaybe<KeylessOrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Array<UserStatus>>;
};


export type QueryWhoCanArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  at?: InputMaybe<Scalars['DateTime']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  id?: InputMaybe<Scalars['ID']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<KeylessOrderBy>;
  permission: Permission;
  search?: InputMaybe<Scalars['String']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};


export type QueryWorkspaceArgs = {
  id: Scalars['ID']['input'];
};


export type QueryWorkspaceByKeyArgs = {
  key: Scalars['String']['input'];
};


export type QueryWorkspacesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type ResultCounts = {
  failed: Scalars['Int']['output'];
  passed: Scalars['Int']['output'];
  skipped: Scalars['Int']['output'];
};

export type ResultStatus =
  | 'FAILED'
  | 'PASSED'
  | 'SKIPPED';

export type Role = Node & {
  assignments?: Maybe<RoleAssignmentConnection>;
  description?: Maybe<Scalars['String']['output']>;
  id: Scalars['ID']['output'];
  key: Scalars['String']['output'];
  mayAssign?: Maybe<Scalars['Boolean']['output']>;
  name: Scalars['String']['output'];
  permissions: Array<Permission>;
  possiblePermissions: Array<Permission>;
  scope: RoleScope;
};


export type RoleAssignmentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type RoleMayAssignArgs = {
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};

export type RoleAssignment = {
  createdAt: Scalars['DateTime']['output'];
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  mayUnassign: Scalars['Boolean']['output'];
  role: Role;
  user?: Maybe<User>;
  workspace?: Maybe<Workspace>;
};

export type RoleAssignmentConnection = {
  edges: Array<RoleAssignmentEdge>;
  nodes: Array<RoleAssignment>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type RoleAssignmentEdge = {
  cursor: Scalars['String']['output'];
  node: RoleAssignment;
};

export type RoleChange =
  | 'GIVE'
  | 'TAKE';

export type RoleConnection = {
  edges: Array<RoleEdge>;
  nodes: Array<Role>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type RoleEdge = {
  cursor: Scalars['String']['output'];
  node: Role;
};

export type RoleRequest = {
  createdAt: Scalars['DateTime']['output'];
  decidedAt?: Maybe<Scalars['DateTime']['output']>;
  decidedBy?: Maybe<User>;
  decisionReason?: Maybe<Scalars['String']['output']>;
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  lapsesAt: Scalars['DateTime']['output'];
  mayDecide: Scalars['Boolean']['output'];
  reason: Scalars['String']['output'];
  role?: Maybe<Role>;
  roleKey: Scalars['String']['output'];
  status: AccessRequestStatus;
  user?: Maybe<User>;
  workspace?: Maybe<Workspace>;
  workspaceKey?: Maybe<Scalars['String']['output']>;
};

export type RoleRequestConnection = {
  edges: Array<RoleRequestEdge>;
  nodes: Array<RoleRequest>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type RoleRequestEdge = {
  cursor: Scalars['String']['output'];
  node: RoleRequest;
};

export type RoleScope =
  | 'TENANT'
  | 'WORKSPACE';

export type RowImpact = {
  gain: AffectedPeople;
  lose: AffectedPeople;
  permission: Permission;
  usedBy: AffectedPeople;
};

export type RunInput = {
  name: Scalars['String']['output'];
  value: Scalars['String']['output'];
};

export type RunInputValue = {
  name: Scalars['String']['input'];
  value: Scalars['String']['input'];
};

export type SecondFactorRule =
  | 'ADMINS'
  | 'EVERYONE'
  | 'OPTIONAL';

export type SecondFactorSetup = {
  secret: Scalars['String']['output'];
  uri: Scalars['String']['output'];
};

export type SelfRule =
  | 'ALSO'
  | 'ONLY'
  | 'TARGET';

export type Session = {
  expiresAt: Scalars['DateTime']['output'];
  mustSetUpSecondFactor: Scalars['Boolean']['output'];
  token: Scalars['String']['output'];
  user?: Maybe<User>;
};

export type Subscription = {
  accessChanged?: Maybe<User>;
  executionChanged?: Maybe<Execution>;
};


export type SubscriptionExecutionChangedArgs = {
  pipelineId?: InputMaybe<Scalars['ID']['input']>;
  workspaceId?: InputMaybe<Scalars['ID']['input']>;
};

export type Tenant = Node & {
  cases?: Maybe<CaseConnection>;
  createdAt: Scalars['DateTime']['output'];
  id: Scalars['ID']['output'];
  maxTokenDays?: Maybe<Scalars['Int']['output']>;
  name: Scalars['String']['output'];
  notificationReceivers?: Maybe<NotificationReceiverConnection>;
  owner?: Maybe<User>;
  permissions: Array<Permission>;
  secondFactor: SecondFactorRule;
  slug: Scalars['String']['output'];
  updatedAt: Scalars['DateTime']['output'];
  users?: Maybe<UserConnection>;
  version: Scalars['Int']['output'];
  workspaces?: Maybe<WorkspaceConnection>;
};


export type TenantCasesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  executor?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  labels?: InputMaybe<Array<Scalars['String']['input']>>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type TenantNotificationReceiversArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<KeylessOrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type TenantUsersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<KeylessOrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<Array<UserStatus>>;
};


export type TenantWorkspacesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type TestResult = {
  case?: Maybe<CaseSnapshot>;
  caseId?: Maybe<Scalars['ID']['output']>;
  durationMs?: Maybe<Scalars['Int']['output']>;
  message?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  status: ResultStatus;
};

export type TestResultConnection = {
  edges: Array<TestResultEdge>;
  nodes: Array<TestResult>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type TestResultEdge = {
  cursor: Scalars['String']['output'];
  node: TestResult;
};

export type TestResultInput = {
  caseId?: InputMaybe<Scalars['ID']['input']>;
  durationMs?: InputMaybe<Scalars['Int']['input']>;
  message?: InputMaybe<Scalars['String']['input']>;
  name: Scalars['String']['input'];
  status: ResultStatus;
};

export type TokenRule =
  | 'ALL'
  | 'NONE'
  | 'UNLIMITED';

export type UnsentInvitation = {
  reason?: Maybe<Scalars['String']['output']>;
  reasonSentence?: Maybe<Scalars['Sentence']['output']>;
  status: DeliveryStatus;
  user?: Maybe<User>;
};

export type UpdateCaseInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  executor?: InputMaybe<Scalars['String']['input']>;
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  labels?: InputMaybe<Array<Scalars['String']['input']>>;
  name?: InputMaybe<Scalars['String']['input']>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
};

export type UpdateGatekeeperInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  inputNames?: InputMaybe<Array<Scalars['String']['input']>>;
  name?: InputMaybe<Scalars['String']['input']>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  pipelineIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  receiverIds?: InputMaybe<Array<Scalars['ID']['input']>>;
};

export type UpdateNotificationReceiverInput = {
  address?: InputMaybe<Scalars['String']['input']>;
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
};

export type UpdatePipelineInput = {
  caseIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  description?: InputMaybe<Scalars['String']['input']>;
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
};

export type UpdatePlanInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  inputs?: InputMaybe<Array<RunInputValue>>;
  name?: InputMaybe<Scalars['String']['input']>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  pipelineIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  receiverIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  schedule?: InputMaybe<Scalars['String']['input']>;
  timezone?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateRoleInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateTenantInput = {
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  maxTokenDays?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  secondFactor?: InputMaybe<SecondFactorRule>;
};

export type UpdateUserInput = {
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type UpdateWorkspaceInput = {
  description?: InputMaybe<Scalars['String']['input']>;
  expectedVersion?: InputMaybe<Scalars['Int']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
};

export type User = Node & {
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  email?: Maybe<Scalars['String']['output']>;
  globalAdminExpiresAt?: Maybe<Scalars['DateTime']['output']>;
  groupMappings?: Maybe<Array<GroupMapping>>;
  hasSecondFactor?: Maybe<Scalars['Boolean']['output']>;
  id: Scalars['ID']['output'];
  isGlobalAdmin?: Maybe<Scalars['Boolean']['output']>;
  isServiceAccount: Scalars['Boolean']['output'];
  language?: Maybe<Language>;
  memberships?: Maybe<MembershipConnection>;
  name: Scalars['String']['output'];
  ownedCases?: Maybe<CaseConnection>;
  ownedGatekeepers?: Maybe<GatekeeperConnection>;
  ownedNotificationReceivers?: Maybe<NotificationReceiverConnection>;
  ownedPipelines?: Maybe<PipelineConnection>;
  ownedPlans?: Maybe<PlanConnection>;
  ownedWorkspaces?: Maybe<WorkspaceConnection>;
  permissions: Array<Permission>;
  roleAssignments?: Maybe<RoleAssignmentConnection>;
  serviceTokens?: Maybe<ApiTokenConnection>;
  status?: Maybe<UserStatus>;
  tenant?: Maybe<Tenant>;
  updatedAt?: Maybe<Scalars['DateTime']['output']>;
  version?: Maybe<Scalars['Int']['output']>;
};


export type UserMembershipsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type UserOwnedCasesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  executor?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  labels?: InputMaybe<Array<Scalars['String']['input']>>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type UserOwnedGatekeepersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type UserOwnedNotificationReceiversArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<KeylessOrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type UserOwnedPipelinesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type UserOwnedPlansArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type UserOwnedWorkspacesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type UserRoleAssignmentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
};


export type UserServiceTokensArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type UserConnection = {
  edges: Array<UserEdge>;
  nodes: Array<User>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type UserEdge = {
  cursor: Scalars['String']['output'];
  node: User;
};

export type UserStatus =
  | 'ACTIVE'
  | 'DISABLED'
  | 'INVITED'
  | 'SUSPENDED';

export type Workspace = Node & {
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  description?: Maybe<Scalars['String']['output']>;
  gatekeepers?: Maybe<GatekeeperConnection>;
  id: Scalars['ID']['output'];
  key: Scalars['String']['output'];
  members?: Maybe<MembershipConnection>;
  name: Scalars['String']['output'];
  owner?: Maybe<User>;
  permissions: Array<Permission>;
  pipelines?: Maybe<PipelineConnection>;
  plans?: Maybe<PlanConnection>;
  roleAssignments?: Maybe<RoleAssignmentConnection>;
  serviceAccounts?: Maybe<UserConnection>;
  tenant?: Maybe<Tenant>;
  updatedAt?: Maybe<Scalars['DateTime']['output']>;
  version?: Maybe<Scalars['Int']['output']>;
};


export type WorkspaceGatekeepersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type WorkspaceMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type WorkspacePipelinesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type WorkspacePlansArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  orderBy?: InputMaybe<OrderBy>;
  ownerId?: InputMaybe<Scalars['ID']['input']>;
  ownerless?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type WorkspaceRoleAssignmentsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};


export type WorkspaceServiceAccountsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  before?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  last?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type WorkspaceConnection = {
  edges: Array<WorkspaceEdge>;
  nodes: Array<Workspace>;
  pageInfo: PageInfo;
  totalCount: Scalars['Int']['output'];
};

export type WorkspaceEdge = {
  cursor: Scalars['String']['output'];
  node: Workspace;
};

export type WorkspaceRole =
  | 'ADMIN'
  | 'MEMBER';



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AccessRequest: ResolverTypeWrapper<AccessRequestRow>;
  AccessRequestConnection: ResolverTypeWrapper<Connection<AccessRequestRow>>;
  AccessRequestEdge: ResolverTypeWrapper<Omit<AccessRequestEdge, 'node'> & { node: ResolversTypes['AccessRequest'] }>;
  AccessRequestStatus: AccessRequestStatus;
  AccessReviewEntry: ResolverTypeWrapper<UserRow>;
  AccessReviewEntryConnection: ResolverTypeWrapper<Connection<UserRow>>;
  AccessReviewEntryEdge: ResolverTypeWrapper<Omit<AccessReviewEntryEdge, 'node'> & { node: ResolversTypes['AccessReviewEntry'] }>;
  AffectedPeople: ResolverTypeWrapper<People>;
  ApiToken: ResolverTypeWrapper<CredentialRow>;
  ApiTokenConnection: ResolverTypeWrapper<Connection<CredentialRow>>;
  ApiTokenEdge: ResolverTypeWrapper<Omit<ApiTokenEdge, 'node'> & { node: ResolversTypes['ApiToken'] }>;
  AuditEvent: ResolverTypeWrapper<AuditEventRow>;
  AuditEventConnection: ResolverTypeWrapper<Connection<AuditEventRow>>;
  AuditEventEdge: ResolverTypeWrapper<Omit<AuditEventEdge, 'node'> & { node: ResolversTypes['AuditEvent'] }>;
  AuditOutcome: AuditOutcome;
  AuditState: ResolverTypeWrapper<Omit<AuditState, 'owner' | 'successor'> & { owner?: Maybe<ResolversTypes['User']>, successor?: Maybe<ResolversTypes['User']> }>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Case: ResolverTypeWrapper<CaseRow>;
  CaseConnection: ResolverTypeWrapper<Connection<CaseRow>>;
  CaseEdge: ResolverTypeWrapper<Omit<CaseEdge, 'node'> & { node: ResolversTypes['Case'] }>;
  CaseLabel: ResolverTypeWrapper<CaseLabel>;
  CaseSnapshot: ResolverTypeWrapper<CaseSnapshotRow>;
  CellChange: CellChange;
  CellUsage: ResolverTypeWrapper<Omit<CellUsage, 'role'> & { role?: Maybe<ResolversTypes['Role']> }>;
  Certification: ResolverTypeWrapper<CertificationRow>;
  CertificationConnection: ResolverTypeWrapper<Connection<CertificationRow>>;
  CertificationDecision: CertificationDecision;
  CertificationEdge: ResolverTypeWrapper<Omit<CertificationEdge, 'node'> & { node: ResolversTypes['Certification'] }>;
  CertificationItem: ResolverTypeWrapper<ItemRow>;
  CertificationItemConnection: ResolverTypeWrapper<Connection<ItemRow>>;
  CertificationItemEdge: ResolverTypeWrapper<Omit<CertificationItemEdge, 'node'> & { node: ResolversTypes['CertificationItem'] }>;
  CertificationItemState: CertificationItemState;
  CertificationProgress: ResolverTypeWrapper<CertificationProgress>;
  CertificationRoleItem: ResolverTypeWrapper<ItemRow>;
  CertificationRoleItemConnection: ResolverTypeWrapper<Connection<ItemRow>>;
  CertificationRoleItemEdge: ResolverTypeWrapper<Omit<CertificationRoleItemEdge, 'node'> & { node: ResolversTypes['CertificationRoleItem'] }>;
  CertifiedRole: CertifiedRole;
  ChangedCell: ResolverTypeWrapper<ChangedCell>;
  ChangedRoleCell: ResolverTypeWrapper<ChangedRoleCell>;
  CreateCaseInput: CreateCaseInput;
  CreateGatekeeperInput: CreateGatekeeperInput;
  CreateNotificationReceiverInput: CreateNotificationReceiverInput;
  CreatePipelineInput: CreatePipelineInput;
  CreatePlanInput: CreatePlanInput;
  CreateRoleInput: CreateRoleInput;
  CreateTenantInput: CreateTenantInput;
  CreateWorkspaceInput: CreateWorkspaceInput;
  CreatedApiToken: ResolverTypeWrapper<Omit<CreatedApiToken, 'apiToken'> & { apiToken: ResolversTypes['ApiToken'] }>;
  Credential: ResolverTypeWrapper<CredentialRow>;
  CredentialConnection: ResolverTypeWrapper<Connection<CredentialRow>>;
  CredentialEdge: ResolverTypeWrapper<Omit<CredentialEdge, 'node'> & { node: ResolversTypes['Credential'] }>;
  CredentialKind: CredentialKind;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Delivery: ResolverTypeWrapper<DeliveryRow>;
  DeliveryConnection: ResolverTypeWrapper<Connection<DeliveryRow>>;
  DeliveryEdge: ResolverTypeWrapper<Omit<DeliveryEdge, 'node'> & { node: ResolversTypes['Delivery'] }>;
  DeliveryStatus: DeliveryStatus;
  DirectoryGroup: ResolverTypeWrapper<GroupRow>;
  DirectoryGroupConnection: ResolverTypeWrapper<Connection<GroupRow>>;
  DirectoryGroupEdge: ResolverTypeWrapper<Omit<DirectoryGroupEdge, 'node'> & { node: ResolversTypes['DirectoryGroup'] }>;
  Effect: ResolverTypeWrapper<Effect>;
  EffectKind: EffectKind;
  ErrorCode: ErrorCode;
  Execution: ResolverTypeWrapper<ExecutionRow>;
  ExecutionConnection: ResolverTypeWrapper<Connection<ExecutionRow>>;
  ExecutionEdge: ResolverTypeWrapper<Omit<ExecutionEdge, 'node'> & { node: ResolversTypes['Execution'] }>;
  ExecutionOrigin: ExecutionOrigin;
  ExecutionStatus: ExecutionStatus;
  Explanation: ResolverTypeWrapper<Explained>;
  Finding: ResolverTypeWrapper<Finding>;
  FindingKind: FindingKind;
  Gatekeeper: ResolverTypeWrapper<GatekeeperRow>;
  GatekeeperConnection: ResolverTypeWrapper<Connection<GatekeeperRow>>;
  GatekeeperEdge: ResolverTypeWrapper<Omit<GatekeeperEdge, 'node'> & { node: ResolversTypes['Gatekeeper'] }>;
  GroupMapping: ResolverTypeWrapper<MappingRow>;
  GroupMappingInput: GroupMappingInput;
  GuardCondition: GuardCondition;
  HeldOwnRole: ResolverTypeWrapper<HeldOwnRole>;
  HeldRole: ResolverTypeWrapper<HeldRole>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  KeylessOrderBy: KeylessOrderBy;
  KeylessOrderField: KeylessOrderField;
  Language: Language;
  LiftingRole: ResolverTypeWrapper<LiftingRole>;
  MailedLink: ResolverTypeWrapper<MailedLink>;
  MatrixColumn: MatrixColumn;
  MatrixFinding: ResolverTypeWrapper<MatrixFinding>;
  MatrixFindingKind: MatrixFindingKind;
  MatrixPreview: ResolverTypeWrapper<Proposal>;
  MatrixRow: ResolverTypeWrapper<ShownRow>;
  MatrixUsage: ResolverTypeWrapper<Omit<MatrixUsage, 'cells'> & { cells: Array<ResolversTypes['CellUsage']> }>;
  MatrixVersion: ResolverTypeWrapper<MatrixVersionRow>;
  MatrixVersionConnection: ResolverTypeWrapper<Connection<MatrixVersionRow>>;
  MatrixVersionEdge: ResolverTypeWrapper<Omit<MatrixVersionEdge, 'node'> & { node: ResolversTypes['MatrixVersion'] }>;
  Membership: ResolverTypeWrapper<MembershipRow>;
  MembershipConnection: ResolverTypeWrapper<Connection<MembershipRow>>;
  MembershipEdge: ResolverTypeWrapper<Omit<MembershipEdge, 'node'> & { node: ResolversTypes['Membership'] }>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Node: ResolverTypeWrapper<NodeRow>;
  NotificationReceiver: ResolverTypeWrapper<ReceiverRow>;
  NotificationReceiverConnection: ResolverTypeWrapper<Connection<ReceiverRow>>;
  NotificationReceiverEdge: ResolverTypeWrapper<Omit<NotificationReceiverEdge, 'node'> & { node: ResolversTypes['NotificationReceiver'] }>;
  NotificationReceiverKind: NotificationReceiverKind;
  NotificationReceiverStatus: NotificationReceiverStatus;
  ObjectsNeedingOwner: ResolverTypeWrapper<NeedingOwner>;
  OrderBy: OrderBy;
  OrderDirection: OrderDirection;
  OrderField: OrderField;
  OwnedCounts: ResolverTypeWrapper<OwnedCounts>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Permission: Permission;
  PermissionMatrix: ResolverTypeWrapper<Omit<PermissionMatrix, 'rows'> & { rows: Array<ResolversTypes['MatrixRow']> }>;
  Pipeline: ResolverTypeWrapper<PipelineRow>;
  PipelineConnection: ResolverTypeWrapper<Connection<PipelineRow>>;
  PipelineEdge: ResolverTypeWrapper<Omit<PipelineEdge, 'node'> & { node: ResolversTypes['Pipeline'] }>;
  Plan: ResolverTypeWrapper<PlanRow>;
  PlanConnection: ResolverTypeWrapper<Connection<PlanRow>>;
  PlanEdge: ResolverTypeWrapper<Omit<PlanEdge, 'node'> & { node: ResolversTypes['Plan'] }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  ResultCounts: ResolverTypeWrapper<ResultCounts>;
  ResultStatus: ResultStatus;
  Role: ResolverTypeWrapper<RoleRow>;
  RoleAssignment: ResolverTypeWrapper<AssignmentRow>;
  RoleAssignmentConnection: ResolverTypeWrapper<Connection<AssignmentRow>>;
  RoleAssignmentEdge: ResolverTypeWrapper<Omit<RoleAssignmentEdge, 'node'> & { node: ResolversTypes['RoleAssignment'] }>;
  RoleChange: RoleChange;
  RoleConnection: ResolverTypeWrapper<Connection<RoleRow>>;
  RoleEdge: ResolverTypeWrapper<Omit<RoleEdge, 'node'> & { node: ResolversTypes['Role'] }>;
  RoleRequest: ResolverTypeWrapper<AccessRequestRow>;
  RoleRequestConnection: ResolverTypeWrapper<Connection<AccessRequestRow>>;
  RoleRequestEdge: ResolverTypeWrapper<Omit<RoleRequestEdge, 'node'> & { node: ResolversTypes['RoleRequest'] }>;
  RoleScope: RoleScope;
  RowImpact: ResolverTypeWrapper<Omit<RowImpact, 'gain' | 'lose' | 'usedBy'> & { gain: ResolversTypes['AffectedPeople'], lose: ResolversTypes['AffectedPeople'], usedBy: ResolversTypes['AffectedPeople'] }>;
  RunInput: ResolverTypeWrapper<RunInput>;
  RunInputValue: RunInputValue;
  SecondFactorRule: SecondFactorRule;
  SecondFactorSetup: ResolverTypeWrapper<SecondFactorSetup>;
  SelfRule: SelfRule;
  Sentence: ResolverTypeWrapper<Scalars['Sentence']['output']>;
  Session: ResolverTypeWrapper<Omit<Session, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Tenant: ResolverTypeWrapper<TenantRow>;
  TestResult: ResolverTypeWrapper<ResultRow>;
  TestResultConnection: ResolverTypeWrapper<Connection<ResultRow>>;
  TestResultEdge: ResolverTypeWrapper<Omit<TestResultEdge, 'node'> & { node: ResolversTypes['TestResult'] }>;
  TestResultInput: TestResultInput;
  TokenRule: TokenRule;
  UnsentInvitation: ResolverTypeWrapper<Omit<UnsentInvitation, 'user'> & { user?: Maybe<ResolversTypes['User']> }>;
  UpdateCaseInput: UpdateCaseInput;
  UpdateGatekeeperInput: UpdateGatekeeperInput;
  UpdateNotificationReceiverInput: UpdateNotificationReceiverInput;
  UpdatePipelineInput: UpdatePipelineInput;
  UpdatePlanInput: UpdatePlanInput;
  UpdateRoleInput: UpdateRoleInput;
  UpdateTenantInput: UpdateTenantInput;
  UpdateUserInput: UpdateUserInput;
  UpdateWorkspaceInput: UpdateWorkspaceInput;
  User: ResolverTypeWrapper<UserRow>;
  UserConnection: ResolverTypeWrapper<Connection<UserRow>>;
  UserEdge: ResolverTypeWrapper<Omit<UserEdge, 'node'> & { node: ResolversTypes['User'] }>;
  UserStatus: UserStatus;
  Workspace: ResolverTypeWrapper<WorkspaceRow>;
  WorkspaceConnection: ResolverTypeWrapper<Connection<WorkspaceRow>>;
  WorkspaceEdge: ResolverTypeWrapper<Omit<WorkspaceEdge, 'node'> & { node: ResolversTypes['Workspace'] }>;
  WorkspaceRole: WorkspaceRole;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AccessRequest: AccessRequestRow;
  AccessRequestConnection: Connection<AccessRequestRow>;
  AccessRequestEdge: Omit<AccessRequestEdge, 'node'> & { node: ResolversParentTypes['AccessRequest'] };
  AccessReviewEntry: UserRow;
  AccessReviewEntryConnection: Connection<UserRow>;
  AccessReviewEntryEdge: Omit<AccessReviewEntryEdge, 'node'> & { node: ResolversParentTypes['AccessReviewEntry'] };
  AffectedPeople: People;
  ApiToken: CredentialRow;
  ApiTokenConnection: Connection<CredentialRow>;
  ApiTokenEdge: Omit<ApiTokenEdge, 'node'> & { node: ResolversParentTypes['ApiToken'] };
  AuditEvent: AuditEventRow;
  AuditEventConnection: Connection<AuditEventRow>;
  AuditEventEdge: Omit<AuditEventEdge, 'node'> & { node: ResolversParentTypes['AuditEvent'] };
  AuditState: Omit<AuditState, 'owner' | 'successor'> & { owner?: Maybe<ResolversParentTypes['User']>, successor?: Maybe<ResolversParentTypes['User']> };
  Boolean: Scalars['Boolean']['output'];
  Case: CaseRow;
  CaseConnection: Connection<CaseRow>;
  CaseEdge: Omit<CaseEdge, 'node'> & { node: ResolversParentTypes['Case'] };
  CaseLabel: CaseLabel;
  CaseSnapshot: CaseSnapshotRow;
  CellChange: CellChange;
  CellUsage: Omit<CellUsage, 'role'> & { role?: Maybe<ResolversParentTypes['Role']> };
  Certification: CertificationRow;
  CertificationConnection: Connection<CertificationRow>;
  CertificationEdge: Omit<CertificationEdge, 'node'> & { node: ResolversParentTypes['Certification'] };
  CertificationItem: ItemRow;
  CertificationItemConnection: Connection<ItemRow>;
  CertificationItemEdge: Omit<CertificationItemEdge, 'node'> & { node: ResolversParentTypes['CertificationItem'] };
  CertificationProgress: CertificationProgress;
  CertificationRoleItem: ItemRow;
  CertificationRoleItemConnection: Connection<ItemRow>;
  CertificationRoleItemEdge: Omit<CertificationRoleItemEdge, 'node'> & { node: ResolversParentTypes['CertificationRoleItem'] };
  ChangedCell: ChangedCell;
  ChangedRoleCell: ChangedRoleCell;
  CreateCaseInput: CreateCaseInput;
  CreateGatekeeperInput: CreateGatekeeperInput;
  CreateNotificationReceiverInput: CreateNotificationReceiverInput;
  CreatePipelineInput: CreatePipelineInput;
  CreatePlanInput: CreatePlanInput;
  CreateRoleInput: CreateRoleInput;
  CreateTenantInput: CreateTenantInput;
  CreateWorkspaceInput: CreateWorkspaceInput;
  CreatedApiToken: Omit<CreatedApiToken, 'apiToken'> & { apiToken: ResolversParentTypes['ApiToken'] };
  Credential: CredentialRow;
  CredentialConnection: Connection<CredentialRow>;
  CredentialEdge: Omit<CredentialEdge, 'node'> & { node: ResolversParentTypes['Credential'] };
  DateTime: Scalars['DateTime']['output'];
  Delivery: DeliveryRow;
  DeliveryConnection: Connection<DeliveryRow>;
  DeliveryEdge: Omit<DeliveryEdge, 'node'> & { node: ResolversParentTypes['Delivery'] };
  DirectoryGroup: GroupRow;
  DirectoryGroupConnection: Connection<GroupRow>;
  DirectoryGroupEdge: Omit<DirectoryGroupEdge, 'node'> & { node: ResolversParentTypes['DirectoryGroup'] };
  Effect: Effect;
  Execution: ExecutionRow;
  ExecutionConnection: Connection<ExecutionRow>;
  ExecutionEdge: Omit<ExecutionEdge, 'node'> & { node: ResolversParentTypes['Execution'] };
  Explanation: Explained;
  Finding: Finding;
  Gatekeeper: GatekeeperRow;
  GatekeeperConnection: Connection<GatekeeperRow>;
  GatekeeperEdge: Omit<GatekeeperEdge, 'node'> & { node: ResolversParentTypes['Gatekeeper'] };
  GroupMapping: MappingRow;
  GroupMappingInput: GroupMappingInput;
  HeldOwnRole: HeldOwnRole;
  HeldRole: HeldRole;
  ID: Scalars['ID']['output'];
  Int: Scalars['Int']['output'];
  KeylessOrderBy: KeylessOrderBy;
  LiftingRole: LiftingRole;
  MailedLink: MailedLink;
  MatrixFinding: MatrixFinding;
  MatrixPreview: Proposal;
  MatrixRow: ShownRow;
  MatrixUsage: Omit<MatrixUsage, 'cells'> & { cells: Array<ResolversParentTypes['CellUsage']> };
  MatrixVersion: MatrixVersionRow;
  MatrixVersionConnection: Connection<MatrixVersionRow>;
  MatrixVersionEdge: Omit<MatrixVersionEdge, 'node'> & { node: ResolversParentTypes['MatrixVersion'] };
  Membership: MembershipRow;
  MembershipConnection: Connection<MembershipRow>;
  MembershipEdge: Omit<MembershipEdge, 'node'> & { node: ResolversParentTypes['Membership'] };
  Mutation: Record<PropertyKey, never>;
  Node: NodeRow;
  NotificationReceiver: ReceiverRow;
  NotificationReceiverConnection: Connection<ReceiverRow>;
  NotificationReceiverEdge: Omit<NotificationReceiverEdge, 'node'> & { node: ResolversParentTypes['NotificationReceiver'] };
  ObjectsNeedingOwner: NeedingOwner;
  OrderBy: OrderBy;
  OwnedCounts: OwnedCounts;
  PageInfo: PageInfo;
  PermissionMatrix: Omit<PermissionMatrix, 'rows'> & { rows: Array<ResolversParentTypes['MatrixRow']> };
  Pipeline: PipelineRow;
  PipelineConnection: Connection<PipelineRow>;
  PipelineEdge: Omit<PipelineEdge, 'node'> & { node: ResolversParentTypes['Pipeline'] };
  Plan: PlanRow;
  PlanConnection: Connection<PlanRow>;
  PlanEdge: Omit<PlanEdge, 'node'> & { node: ResolversParentTypes['Plan'] };
  Query: Record<PropertyKey, never>;
  ResultCounts: ResultCounts;
  Role: RoleRow;
  RoleAssignment: AssignmentRow;
  RoleAssignmentConnection: Connection<AssignmentRow>;
  RoleAssignmentEdge: Omit<RoleAssignmentEdge, 'node'> & { node: ResolversParentTypes['RoleAssignment'] };
  RoleConnection: Connection<RoleRow>;
  RoleEdge: Omit<RoleEdge, 'node'> & { node: ResolversParentTypes['Role'] };
  RoleRequest: AccessRequestRow;
  RoleRequestConnection: Connection<AccessRequestRow>;
  RoleRequestEdge: Omit<RoleRequestEdge, 'node'> & { node: ResolversParentTypes['RoleRequest'] };
  RowImpact: Omit<RowImpact, 'gain' | 'lose' | 'usedBy'> & { gain: ResolversParentTypes['AffectedPeople'], lose: ResolversParentTypes['AffectedPeople'], usedBy: ResolversParentTypes['AffectedPeople'] };
  RunInput: RunInput;
  RunInputValue: RunInputValue;
  SecondFactorSetup: SecondFactorSetup;
  Sentence: Scalars['Sentence']['output'];
  Session: Omit<Session, 'user'> & { user?: Maybe<ResolversParentTypes['User']> };
  String: Scalars['String']['output'];
  Subscription: Record<PropertyKey, never>;
  Tenant: TenantRow;
  TestResult: ResultRow;
  TestResultConnection: Connection<ResultRow>;
  TestResultEdge: Omit<TestResultEdge, 'node'> & { node: ResolversParentTypes['TestResult'] };
  TestResultInput: TestResultInput;
  UnsentInvitation: Omit<UnsentInvitation, 'user'> & { user?: Maybe<ResolversParentTypes['User']> };
  UpdateCaseInput: UpdateCaseInput;
  UpdateGatekeeperInput: UpdateGatekeeperInput;
  UpdateNotificationReceiverInput: UpdateNotificationReceiverInput;
  UpdatePipelineInput: UpdatePipelineInput;
  UpdatePlanInput: UpdatePlanInput;
  UpdateRoleInput: UpdateRoleInput;
  UpdateTenantInput: UpdateTenantInput;
  UpdateUserInput: UpdateUserInput;
  UpdateWorkspaceInput: UpdateWorkspaceInput;
  User: UserRow;
  UserConnection: Connection<UserRow>;
  UserEdge: Omit<UserEdge, 'node'> & { node: ResolversParentTypes['User'] };
  Workspace: WorkspaceRow;
  WorkspaceConnection: Connection<WorkspaceRow>;
  WorkspaceEdge: Omit<WorkspaceEdge, 'node'> & { node: ResolversParentTypes['Workspace'] };
};

export type CanDirectiveArgs = {
  each?: Maybe<Scalars['Boolean']['input']>;
  id?: Maybe<Scalars['String']['input']>;
  permission: Permission;
  self?: Maybe<SelfRule>;
  type?: Maybe<Scalars['String']['input']>;
  when?: Maybe<GuardCondition>;
  workspace?: Maybe<Scalars['String']['input']>;
};

export type CanDirectiveResolver<Result, Parent, ContextType = Context, Args = CanDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type DecidesRoleDirectiveArgs = {
  id?: Maybe<Scalars['String']['input']>;
  orAllWith?: Maybe<Permission>;
  role?: Maybe<Scalars['String']['input']>;
  to: RoleChange;
};

export type DecidesRoleDirectiveResolver<Result, Parent, ContextType = Context, Args = DecidesRoleDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type DryRunDirectiveArgs = { };

export type DryRunDirectiveResolver<Result, Parent, ContextType = Context, Args = DryRunDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type PublicDirectiveArgs = {
  reason: Scalars['String']['input'];
};

export type PublicDirectiveResolver<Result, Parent, ContextType = Context, Args = PublicDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type TokensDirectiveArgs = {
  action?: Maybe<Scalars['String']['input']>;
  allow: TokenRule;
  type?: Maybe<Scalars['String']['input']>;
};

export type TokensDirectiveResolver<Result, Parent, ContextType = Context, Args = TokensDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AccessRequestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessRequest'] = ResolversParentTypes['AccessRequest']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  decidedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  decidedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  decisionReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lapsesAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  mayDecide?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['WorkspaceRole'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AccessRequestStatus'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  workspaceKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AccessRequestConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessRequestConnection'] = ResolversParentTypes['AccessRequestConnection']> = {
  edges?: Resolver<Array<ResolversTypes['AccessRequestEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['AccessRequest']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AccessRequestEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessRequestEdge'] = ResolversParentTypes['AccessRequestEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AccessRequest'], ParentType, ContextType>;
};

export type AccessReviewEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessReviewEntry'] = ResolversParentTypes['AccessReviewEntry']> = {
  findings?: Resolver<Array<ResolversTypes['Finding']>, ParentType, ContextType>;
  globalAdminExpiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  groupMappings?: Resolver<Array<ResolversTypes['GroupMapping']>, ParentType, ContextType>;
  isGlobalAdmin?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  lastActiveAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  ownRoles?: Resolver<Array<ResolversTypes['HeldOwnRole']>, ParentType, ContextType>;
  owns?: Resolver<ResolversTypes['OwnedCounts'], ParentType, ContextType>;
  roles?: Resolver<Array<ResolversTypes['HeldRole']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['UserStatus'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type AccessReviewEntryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessReviewEntryConnection'] = ResolversParentTypes['AccessReviewEntryConnection']> = {
  edges?: Resolver<Array<ResolversTypes['AccessReviewEntryEdge']>, ParentType, ContextType>;
  findings?: Resolver<Maybe<Array<ResolversTypes['Finding']>>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['AccessReviewEntry']>, ParentType, ContextType>;
  ownerless?: Resolver<Maybe<ResolversTypes['OwnedCounts']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AccessReviewEntryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccessReviewEntryEdge'] = ResolversParentTypes['AccessReviewEntryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AccessReviewEntry'], ParentType, ContextType>;
};

export type AffectedPeopleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AffectedPeople'] = ResolversParentTypes['AffectedPeople']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  people?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<AffectedPeoplePeopleArgs, 'first'>>;
  users?: Resolver<Array<ResolversTypes['User']>, ParentType, ContextType>;
};

export type ApiTokenResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiToken'] = ResolversParentTypes['ApiToken']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastUsedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  permissions?: Resolver<Maybe<Array<ResolversTypes['Permission']>>, ParentType, ContextType>;
  revokedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  usedPermissions?: Resolver<Maybe<Array<ResolversTypes['Permission']>>, ParentType, ContextType>;
  workspaceIds?: Resolver<Maybe<Array<ResolversTypes['ID']>>, ParentType, ContextType>;
  workspaces?: Resolver<Maybe<Array<ResolversTypes['Workspace']>>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ApiTokenConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiTokenConnection'] = ResolversParentTypes['ApiTokenConnection']> = {
  edges?: Resolver<Array<ResolversTypes['ApiTokenEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['ApiToken']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ApiTokenEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiTokenEdge'] = ResolversParentTypes['ApiTokenEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['ApiToken'], ParentType, ContextType>;
};

export type AuditEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEvent'] = ResolversParentTypes['AuditEvent']> = {
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  actor?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  actorId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  after?: Resolver<Maybe<ResolversTypes['AuditState']>, ParentType, ContextType>;
  before?: Resolver<Maybe<ResolversTypes['AuditState']>, ParentType, ContextType>;
  changedFields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  clientAddress?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  credentialId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  hash?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  outcome?: Resolver<ResolversTypes['AuditOutcome'], ParentType, ContextType>;
  permission?: Resolver<Maybe<ResolversTypes['Permission']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reasonSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  requestId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sequence?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  targetId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  targetKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  targetName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  targetType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  targetUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  workspaceId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AuditEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEventConnection'] = ResolversParentTypes['AuditEventConnection']> = {
  edges?: Resolver<Array<ResolversTypes['AuditEventEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['AuditEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AuditEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEventEdge'] = ResolversParentTypes['AuditEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AuditEvent'], ParentType, ContextType>;
};

export type AuditStateResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditState'] = ResolversParentTypes['AuditState']> = {
  globalAdminExpiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  isGlobalAdmin?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  matrixDigest?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  matrixVersion?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  maxTokenDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  ownRoles?: Resolver<Maybe<Array<ResolversTypes['HeldOwnRole']>>, ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  ownerId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  roles?: Resolver<Maybe<Array<ResolversTypes['HeldRole']>>, ParentType, ContextType>;
  secondFactor?: Resolver<Maybe<ResolversTypes['SecondFactorRule']>, ParentType, ContextType>;
  status?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  successor?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  successorId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  tokenPermissions?: Resolver<Maybe<Array<ResolversTypes['Permission']>>, ParentType, ContextType>;
  tokenWorkspaceIds?: Resolver<Maybe<Array<ResolversTypes['ID']>>, ParentType, ContextType>;
};

export type CaseResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Case'] = ResolversParentTypes['Case']> = {
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  executor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  labels?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  pipelines?: Resolver<Maybe<ResolversTypes['PipelineConnection']>, ParentType, ContextType, RequireFields<CasePipelinesArgs, 'first'>>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CaseConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseConnection'] = ResolversParentTypes['CaseConnection']> = {
  edges?: Resolver<Array<ResolversTypes['CaseEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Case']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CaseEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseEdge'] = ResolversParentTypes['CaseEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Case'], ParentType, ContextType>;
};

export type CaseLabelResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseLabel'] = ResolversParentTypes['CaseLabel']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CaseSnapshotResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CaseSnapshot'] = ResolversParentTypes['CaseSnapshot']> = {
  caseId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  executor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  labels?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CellUsageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CellUsage'] = ResolversParentTypes['CellUsage']> = {
  column?: Resolver<Maybe<ResolversTypes['MatrixColumn']>, ParentType, ContextType>;
  lastUsedOn?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  people?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  permission?: Resolver<ResolversTypes['Permission'], ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
};

export type CertificationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Certification'] = ResolversParentTypes['Certification']> = {
  auditHead?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  closedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  closedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  dueAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  progress?: Resolver<Maybe<ResolversTypes['CertificationProgress']>, ParentType, ContextType>;
  startedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  undecided?: Resolver<Maybe<ResolversTypes['CertificationItemConnection']>, ParentType, ContextType, RequireFields<CertificationUndecidedArgs, 'first'>>;
  undecidedRoleItems?: Resolver<Maybe<ResolversTypes['CertificationRoleItemConnection']>, ParentType, ContextType, RequireFields<CertificationUndecidedRoleItemsArgs, 'first'>>;
};

export type CertificationConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationConnection'] = ResolversParentTypes['CertificationConnection']> = {
  edges?: Resolver<Array<ResolversTypes['CertificationEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Certification']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CertificationEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationEdge'] = ResolversParentTypes['CertificationEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Certification'], ParentType, ContextType>;
};

export type CertificationItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationItem'] = ResolversParentTypes['CertificationItem']> = {
  decidedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  decidedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  decision?: Resolver<Maybe<ResolversTypes['CertificationDecision']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  findings?: Resolver<Array<ResolversTypes['Finding']>, ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['DirectoryGroup']>, ParentType, ContextType>;
  groupName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastUsedOn?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  mayDecide?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  presentRole?: Resolver<Maybe<ResolversTypes['CertifiedRole']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['CertifiedRole'], ParentType, ContextType>;
  roleAfter?: Resolver<Maybe<ResolversTypes['CertifiedRole']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['CertificationItemState'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  workspaceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CertificationItemConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationItemConnection'] = ResolversParentTypes['CertificationItemConnection']> = {
  edges?: Resolver<Array<ResolversTypes['CertificationItemEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['CertificationItem']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CertificationItemEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationItemEdge'] = ResolversParentTypes['CertificationItemEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['CertificationItem'], ParentType, ContextType>;
};

export type CertificationProgressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationProgress'] = ResolversParentTypes['CertificationProgress']> = {
  kept?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  revoked?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  undecidable?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  undecided?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CertificationRoleItemResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationRoleItem'] = ResolversParentTypes['CertificationRoleItem']> = {
  decidedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  decidedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  decision?: Resolver<Maybe<ResolversTypes['CertificationDecision']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  findings?: Resolver<Array<ResolversTypes['Finding']>, ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['DirectoryGroup']>, ParentType, ContextType>;
  groupName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastUsedOn?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  mayDecide?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
  roleKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  state?: Resolver<ResolversTypes['CertificationItemState'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  workspaceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CertificationRoleItemConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationRoleItemConnection'] = ResolversParentTypes['CertificationRoleItemConnection']> = {
  edges?: Resolver<Array<ResolversTypes['CertificationRoleItemEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['CertificationRoleItem']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CertificationRoleItemEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CertificationRoleItemEdge'] = ResolversParentTypes['CertificationRoleItemEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['CertificationRoleItem'], ParentType, ContextType>;
};

export type ChangedCellResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangedCell'] = ResolversParentTypes['ChangedCell']> = {
  allowed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  column?: Resolver<ResolversTypes['MatrixColumn'], ParentType, ContextType>;
  permission?: Resolver<ResolversTypes['Permission'], ParentType, ContextType>;
};

export type ChangedRoleCellResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ChangedRoleCell'] = ResolversParentTypes['ChangedRoleCell']> = {
  allowed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  permission?: Resolver<ResolversTypes['Permission'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreatedApiTokenResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreatedApiToken'] = ResolversParentTypes['CreatedApiToken']> = {
  apiToken?: Resolver<ResolversTypes['ApiToken'], ParentType, ContextType>;
  token?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CredentialResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Credential'] = ResolversParentTypes['Credential']> = {
  clientAddress?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isCurrent?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['CredentialKind'], ParentType, ContextType>;
  lastUsedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CredentialConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CredentialConnection'] = ResolversParentTypes['CredentialConnection']> = {
  edges?: Resolver<Array<ResolversTypes['CredentialEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Credential']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CredentialEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CredentialEdge'] = ResolversParentTypes['CredentialEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Credential'], ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeliveryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Delivery'] = ResolversParentTypes['Delivery']> = {
  attempts?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  nextAttemptAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reasonSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeliveryStatus'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type DeliveryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeliveryConnection'] = ResolversParentTypes['DeliveryConnection']> = {
  edges?: Resolver<Array<ResolversTypes['DeliveryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Delivery']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DeliveryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeliveryEdge'] = ResolversParentTypes['DeliveryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Delivery'], ParentType, ContextType>;
};

export type DirectoryGroupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DirectoryGroup'] = ResolversParentTypes['DirectoryGroup']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  mappings?: Resolver<Array<ResolversTypes['GroupMapping']>, ParentType, ContextType>;
  members?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<DirectoryGroupMembersArgs, 'first'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type DirectoryGroupConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DirectoryGroupConnection'] = ResolversParentTypes['DirectoryGroupConnection']> = {
  edges?: Resolver<Array<ResolversTypes['DirectoryGroupEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['DirectoryGroup']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DirectoryGroupEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DirectoryGroupEdge'] = ResolversParentTypes['DirectoryGroupEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['DirectoryGroup'], ParentType, ContextType>;
};

export type EffectResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Effect'] = ResolversParentTypes['Effect']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  ids?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['EffectKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  names?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  sentence?: Resolver<ResolversTypes['Sentence'], ParentType, ContextType>;
};

export type ExecutionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Execution'] = ResolversParentTypes['Execution']> = {
  cases?: Resolver<Maybe<Array<ResolversTypes['CaseSnapshot']>>, ParentType, ContextType>;
  claimedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  claimedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  counts?: Resolver<ResolversTypes['ResultCounts'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  gatekeeper?: Resolver<Maybe<ResolversTypes['Gatekeeper']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inputs?: Resolver<Array<ResolversTypes['RunInput']>, ParentType, ContextType>;
  origin?: Resolver<ResolversTypes['ExecutionOrigin'], ParentType, ContextType>;
  pipeline?: Resolver<Maybe<ResolversTypes['Pipeline']>, ParentType, ContextType>;
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
  results?: Resolver<Maybe<ResolversTypes['TestResultConnection']>, ParentType, ContextType, RequireFields<ExecutionResultsArgs, 'first'>>;
  startedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ExecutionStatus'], ParentType, ContextType>;
  summary?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  summarySentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ExecutionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ExecutionConnection'] = ResolversParentTypes['ExecutionConnection']> = {
  edges?: Resolver<Array<ResolversTypes['ExecutionEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Execution']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ExecutionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ExecutionEdge'] = ResolversParentTypes['ExecutionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Execution'], ParentType, ContextType>;
};

export type ExplanationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Explanation'] = ResolversParentTypes['Explanation']> = {
  allowed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  grantedBy?: Resolver<Array<ResolversTypes['MatrixColumn']>, ParentType, ContextType>;
  grantedByRoles?: Resolver<Array<ResolversTypes['Role']>, ParentType, ContextType>;
  groups?: Resolver<Array<ResolversTypes['DirectoryGroup']>, ParentType, ContextType>;
  held?: Resolver<Array<ResolversTypes['MatrixColumn']>, ParentType, ContextType>;
  heldRoles?: Resolver<Array<ResolversTypes['Role']>, ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sentence?: Resolver<ResolversTypes['Sentence'], ParentType, ContextType>;
};

export type FindingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Finding'] = ResolversParentTypes['Finding']> = {
  kind?: Resolver<ResolversTypes['FindingKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sentence?: Resolver<ResolversTypes['Sentence'], ParentType, ContextType>;
};

export type GatekeeperResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Gatekeeper'] = ResolversParentTypes['Gatekeeper']> = {
  blockedReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  blockedSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inputNames?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  pipelines?: Resolver<Maybe<Array<ResolversTypes['Pipeline']>>, ParentType, ContextType>;
  receivers?: Resolver<Maybe<Array<ResolversTypes['NotificationReceiver']>>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  urlIssuedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  urlIssuer?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type GatekeeperConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GatekeeperConnection'] = ResolversParentTypes['GatekeeperConnection']> = {
  edges?: Resolver<Array<ResolversTypes['GatekeeperEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Gatekeeper']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type GatekeeperEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GatekeeperEdge'] = ResolversParentTypes['GatekeeperEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Gatekeeper'], ParentType, ContextType>;
};

export type GroupMappingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['GroupMapping'] = ResolversParentTypes['GroupMapping']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  createdBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  globalAdmin?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  group?: Resolver<Maybe<ResolversTypes['DirectoryGroup']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  mayUnmap?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  workspaceRole?: Resolver<Maybe<ResolversTypes['WorkspaceRole']>, ParentType, ContextType>;
};

export type HeldOwnRoleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['HeldOwnRole'] = ResolversParentTypes['HeldOwnRole']> = {
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  roleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  roleKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  workspaceId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  workspaceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type HeldRoleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['HeldRole'] = ResolversParentTypes['HeldRole']> = {
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['WorkspaceRole'], ParentType, ContextType>;
  workspaceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  workspaceKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type LiftingRoleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['LiftingRole'] = ResolversParentTypes['LiftingRole']> = {
  inAnyWorkspace?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['WorkspaceRole'], ParentType, ContextType>;
  workspaceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type MailedLinkResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MailedLink'] = ResolversParentTypes['MailedLink']> = {
  inviterName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tenantName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  tenantSlug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MatrixFindingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatrixFinding'] = ResolversParentTypes['MatrixFinding']> = {
  isNew?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['MatrixFindingKind'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  sentence?: Resolver<ResolversTypes['Sentence'], ParentType, ContextType>;
  waySentences?: Resolver<Array<ResolversTypes['Sentence']>, ParentType, ContextType>;
  ways?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type MatrixPreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatrixPreview'] = ResolversParentTypes['MatrixPreview']> = {
  cells?: Resolver<Array<ResolversTypes['ChangedCell']>, ParentType, ContextType>;
  conflict?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  conflictSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  digest?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  findings?: Resolver<Array<ResolversTypes['MatrixFinding']>, ParentType, ContextType>;
  impact?: Resolver<Array<ResolversTypes['RowImpact']>, ParentType, ContextType>;
  mayUndo?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  roleCells?: Resolver<Array<ResolversTypes['ChangedRoleCell']>, ParentType, ContextType>;
};

export type MatrixRowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatrixRow'] = ResolversParentTypes['MatrixRow']> = {
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  allowed?: Resolver<Array<ResolversTypes['MatrixColumn']>, ParentType, ContextType>;
  allowedRoles?: Resolver<Array<ResolversTypes['Role']>, ParentType, ContextType>;
  fields?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  implied?: Resolver<Array<ResolversTypes['MatrixColumn']>, ParentType, ContextType>;
  impliedBy?: Resolver<Maybe<ResolversTypes['Permission']>, ParentType, ContextType>;
  impliedRoles?: Resolver<Array<ResolversTypes['Role']>, ParentType, ContextType>;
  isOperatorOnly?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  needsWorkspace?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  objectType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  onlyReads?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  permission?: Resolver<ResolversTypes['Permission'], ParentType, ContextType>;
  resource?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MatrixUsageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatrixUsage'] = ResolversParentTypes['MatrixUsage']> = {
  cells?: Resolver<Array<ResolversTypes['CellUsage']>, ParentType, ContextType>;
  observedSince?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type MatrixVersionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatrixVersion'] = ResolversParentTypes['MatrixVersion']> = {
  actor?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  actorId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  cells?: Resolver<Array<ResolversTypes['ChangedCell']>, ParentType, ContextType>;
  changesToRestore?: Resolver<Array<ResolversTypes['ChangedCell']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  digest?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  followsServer?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  number?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reasonSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  roleCells?: Resolver<Array<ResolversTypes['ChangedRoleCell']>, ParentType, ContextType>;
  roleChangesToRestore?: Resolver<Array<ResolversTypes['ChangedRoleCell']>, ParentType, ContextType>;
  roleKeys?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type MatrixVersionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatrixVersionConnection'] = ResolversParentTypes['MatrixVersionConnection']> = {
  edges?: Resolver<Array<ResolversTypes['MatrixVersionEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['MatrixVersion']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MatrixVersionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MatrixVersionEdge'] = ResolversParentTypes['MatrixVersionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['MatrixVersion'], ParentType, ContextType>;
};

export type MembershipResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Membership'] = ResolversParentTypes['Membership']> = {
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  groups?: Resolver<Array<ResolversTypes['DirectoryGroup']>, ParentType, ContextType>;
  mayLengthen?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['WorkspaceRole'], ParentType, ContextType>;
  staysMember?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
};

export type MembershipConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MembershipConnection'] = ResolversParentTypes['MembershipConnection']> = {
  edges?: Resolver<Array<ResolversTypes['MembershipEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Membership']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MembershipEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MembershipEdge'] = ResolversParentTypes['MembershipEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Membership'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  acceptInvitation?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType, RequireFields<MutationAcceptInvitationArgs, 'name' | 'password' | 'token'>>;
  activateNotificationReceiver?: Resolver<Maybe<ResolversTypes['NotificationReceiver']>, ParentType, ContextType, RequireFields<MutationActivateNotificationReceiverArgs, 'id'>>;
  approveAccessRequest?: Resolver<Maybe<ResolversTypes['AccessRequest']>, ParentType, ContextType, RequireFields<MutationApproveAccessRequestArgs, 'id'>>;
  approveRoleRequest?: Resolver<Maybe<ResolversTypes['RoleRequest']>, ParentType, ContextType, RequireFields<MutationApproveRoleRequestArgs, 'id'>>;
  askForNewOwners?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType, Partial<MutationAskForNewOwnersArgs>>;
  assignGlobalAdmin?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationAssignGlobalAdminArgs, 'userId'>>;
  assignRole?: Resolver<Maybe<ResolversTypes['RoleAssignment']>, ParentType, ContextType, RequireFields<MutationAssignRoleArgs, 'roleId' | 'userId'>>;
  assignWorkspaceAdmin?: Resolver<Maybe<ResolversTypes['Membership']>, ParentType, ContextType, RequireFields<MutationAssignWorkspaceAdminArgs, 'userId' | 'workspaceId'>>;
  assignWorkspaceOwner?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType, RequireFields<MutationAssignWorkspaceOwnerArgs, 'userId' | 'workspaceId'>>;
  cancelExecution?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<MutationCancelExecutionArgs, 'id'>>;
  changeMatrix?: Resolver<Maybe<ResolversTypes['PermissionMatrix']>, ParentType, ContextType, RequireFields<MutationChangeMatrixArgs, 'changes' | 'expectedDigest' | 'reason'>>;
  changePassword?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationChangePasswordArgs, 'currentPassword' | 'newPassword'>>;
  claimExecution?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<MutationClaimExecutionArgs, 'takesInputs' | 'workspaceId'>>;
  closeCertification?: Resolver<Maybe<ResolversTypes['Certification']>, ParentType, ContextType, RequireFields<MutationCloseCertificationArgs, 'id'>>;
  confirmSecondFactor?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType, RequireFields<MutationConfirmSecondFactorArgs, 'code'>>;
  createApiToken?: Resolver<Maybe<ResolversTypes['CreatedApiToken']>, ParentType, ContextType, RequireFields<MutationCreateApiTokenArgs, 'name'>>;
  createCase?: Resolver<Maybe<ResolversTypes['Case']>, ParentType, ContextType, RequireFields<MutationCreateCaseArgs, 'input'>>;
  createGatekeeper?: Resolver<Maybe<ResolversTypes['Gatekeeper']>, ParentType, ContextType, RequireFields<MutationCreateGatekeeperArgs, 'input'>>;
  createNotificationReceiver?: Resolver<Maybe<ResolversTypes['NotificationReceiver']>, ParentType, ContextType, RequireFields<MutationCreateNotificationReceiverArgs, 'input'>>;
  createPipeline?: Resolver<Maybe<ResolversTypes['Pipeline']>, ParentType, ContextType, RequireFields<MutationCreatePipelineArgs, 'input'>>;
  createPlan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType, RequireFields<MutationCreatePlanArgs, 'input'>>;
  createRole?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType, RequireFields<MutationCreateRoleArgs, 'input' | 'reason'>>;
  createServiceAccount?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationCreateServiceAccountArgs, 'name' | 'role' | 'workspaceId'>>;
  createServiceToken?: Resolver<Maybe<ResolversTypes['CreatedApiToken']>, ParentType, ContextType, RequireFields<MutationCreateServiceTokenArgs, 'name' | 'permissions' | 'userId'>>;
  createTenant?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationCreateTenantArgs, 'input'>>;
  createWorkspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType, RequireFields<MutationCreateWorkspaceArgs, 'input'>>;
  deactivateNotificationReceiver?: Resolver<Maybe<ResolversTypes['NotificationReceiver']>, ParentType, ContextType, RequireFields<MutationDeactivateNotificationReceiverArgs, 'id'>>;
  decideCertificationItem?: Resolver<Maybe<ResolversTypes['CertificationItem']>, ParentType, ContextType, RequireFields<MutationDecideCertificationItemArgs, 'decision' | 'id'>>;
  decideCertificationRoleItem?: Resolver<Maybe<ResolversTypes['CertificationRoleItem']>, ParentType, ContextType, RequireFields<MutationDecideCertificationRoleItemArgs, 'decision' | 'id'>>;
  declineAccessRequest?: Resolver<Maybe<ResolversTypes['AccessRequest']>, ParentType, ContextType, RequireFields<MutationDeclineAccessRequestArgs, 'id'>>;
  declineRoleRequest?: Resolver<Maybe<ResolversTypes['RoleRequest']>, ParentType, ContextType, RequireFields<MutationDeclineRoleRequestArgs, 'id'>>;
  deleteCase?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeleteCaseArgs, 'id'>>;
  deleteGatekeeper?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeleteGatekeeperArgs, 'id'>>;
  deleteNotificationReceiver?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeleteNotificationReceiverArgs, 'id'>>;
  deletePipeline?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeletePipelineArgs, 'id'>>;
  deletePlan?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeletePlanArgs, 'id'>>;
  deleteRole?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeleteRoleArgs, 'id' | 'reason'>>;
  deleteServiceAccount?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeleteServiceAccountArgs, 'id'>>;
  deleteTenant?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationDeleteTenantArgs, 'slug'>>;
  disableUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationDisableUserArgs, 'id'>>;
  effects?: Resolver<Maybe<Array<ResolversTypes['Effect']>>, ParentType, ContextType>;
  finishExecution?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<MutationFinishExecutionArgs, 'id' | 'status'>>;
  finishSingleSignOn?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType, RequireFields<MutationFinishSingleSignOnArgs, 'code'>>;
  grantWorkspaceAccess?: Resolver<Maybe<ResolversTypes['Membership']>, ParentType, ContextType, RequireFields<MutationGrantWorkspaceAccessArgs, 'userId' | 'workspaceId'>>;
  inviteUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationInviteUserArgs, 'email'>>;
  issueGatekeeperUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<MutationIssueGatekeeperUrlArgs, 'id'>>;
  keepCertificationItems?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType, RequireFields<MutationKeepCertificationItemsArgs, 'ids'>>;
  leaveWorkspace?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationLeaveWorkspaceArgs, 'workspaceId'>>;
  login?: Resolver<Maybe<ResolversTypes['Session']>, ParentType, ContextType, RequireFields<MutationLoginArgs, 'email' | 'password' | 'tenant'>>;
  logout?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  mapDirectoryGroup?: Resolver<Maybe<ResolversTypes['GroupMapping']>, ParentType, ContextType, RequireFields<MutationMapDirectoryGroupArgs, 'groupId' | 'to'>>;
  removeGlobalAdmin?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationRemoveGlobalAdminArgs, 'userId'>>;
  removeSecondFactor?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationRemoveSecondFactorArgs, 'code' | 'password'>>;
  removeWorkspaceAdmin?: Resolver<Maybe<ResolversTypes['Membership']>, ParentType, ContextType, RequireFields<MutationRemoveWorkspaceAdminArgs, 'userId' | 'workspaceId'>>;
  reportResults?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<MutationReportResultsArgs, 'id' | 'results'>>;
  requestPasswordReset?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationRequestPasswordResetArgs, 'email' | 'tenant'>>;
  requestRole?: Resolver<Maybe<ResolversTypes['RoleRequest']>, ParentType, ContextType, RequireFields<MutationRequestRoleArgs, 'reason' | 'roleId'>>;
  requestWorkspaceAccess?: Resolver<Maybe<ResolversTypes['AccessRequest']>, ParentType, ContextType, RequireFields<MutationRequestWorkspaceAccessArgs, 'reason' | 'role' | 'workspaceKey'>>;
  resetPassword?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationResetPasswordArgs, 'password' | 'token'>>;
  resetSecondFactor?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationResetSecondFactorArgs, 'reason' | 'userId'>>;
  restoreUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationRestoreUserArgs, 'id' | 'reason'>>;
  resumeUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationResumeUserArgs, 'id'>>;
  revokeApiToken?: Resolver<Maybe<ResolversTypes['ApiToken']>, ParentType, ContextType, RequireFields<MutationRevokeApiTokenArgs, 'id'>>;
  revokeCredential?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationRevokeCredentialArgs, 'id'>>;
  revokeCredentials?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType, RequireFields<MutationRevokeCredentialsArgs, 'userId'>>;
  revokeWorkspaceAccess?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationRevokeWorkspaceAccessArgs, 'userId' | 'workspaceId'>>;
  rotateNotificationReceiverSecret?: Resolver<Maybe<ResolversTypes['NotificationReceiver']>, ParentType, ContextType, RequireFields<MutationRotateNotificationReceiverSecretArgs, 'id' | 'overlapHours'>>;
  setLanguage?: Resolver<Maybe<ResolversTypes['Language']>, ParentType, ContextType, RequireFields<MutationSetLanguageArgs, 'language'>>;
  startCertification?: Resolver<Maybe<ResolversTypes['Certification']>, ParentType, ContextType, Partial<MutationStartCertificationArgs>>;
  startSecondFactor?: Resolver<Maybe<ResolversTypes['SecondFactorSetup']>, ParentType, ContextType, RequireFields<MutationStartSecondFactorArgs, 'password'>>;
  suspendUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationSuspendUserArgs, 'id'>>;
  triggerPipeline?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<MutationTriggerPipelineArgs, 'id'>>;
  unassignRole?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, RequireFields<MutationUnassignRoleArgs, 'roleId' | 'userId'>>;
  unmapDirectoryGroup?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType, RequireFields<MutationUnmapDirectoryGroupArgs, 'id'>>;
  updateCase?: Resolver<Maybe<ResolversTypes['Case']>, ParentType, ContextType, RequireFields<MutationUpdateCaseArgs, 'id' | 'input'>>;
  updateGatekeeper?: Resolver<Maybe<ResolversTypes['Gatekeeper']>, ParentType, ContextType, RequireFields<MutationUpdateGatekeeperArgs, 'id' | 'input'>>;
  updateNotificationReceiver?: Resolver<Maybe<ResolversTypes['NotificationReceiver']>, ParentType, ContextType, RequireFields<MutationUpdateNotificationReceiverArgs, 'id' | 'input'>>;
  updatePipeline?: Resolver<Maybe<ResolversTypes['Pipeline']>, ParentType, ContextType, RequireFields<MutationUpdatePipelineArgs, 'id' | 'input'>>;
  updatePlan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType, RequireFields<MutationUpdatePlanArgs, 'id' | 'input'>>;
  updateRole?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType, RequireFields<MutationUpdateRoleArgs, 'id' | 'input'>>;
  updateTenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType, RequireFields<MutationUpdateTenantArgs, 'input'>>;
  updateUser?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<MutationUpdateUserArgs, 'id' | 'input'>>;
  updateWorkspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType, RequireFields<MutationUpdateWorkspaceArgs, 'id' | 'input'>>;
  withdrawAccessRequest?: Resolver<Maybe<ResolversTypes['AccessRequest']>, ParentType, ContextType, RequireFields<MutationWithdrawAccessRequestArgs, 'id'>>;
  withdrawRoleRequest?: Resolver<Maybe<ResolversTypes['RoleRequest']>, ParentType, ContextType, RequireFields<MutationWithdrawRoleRequestArgs, 'id'>>;
};

export type NodeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Node'] = ResolversParentTypes['Node']> = {
  __resolveType: TypeResolveFn<'ApiToken' | 'AuditEvent' | 'Case' | 'Delivery' | 'Execution' | 'Gatekeeper' | 'MatrixVersion' | 'NotificationReceiver' | 'Pipeline' | 'Plan' | 'Role' | 'Tenant' | 'User' | 'Workspace', ParentType, ContextType>;
};

export type NotificationReceiverResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NotificationReceiver'] = ResolversParentTypes['NotificationReceiver']> = {
  address?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  blockedReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  blockedSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  deliveries?: Resolver<Maybe<ResolversTypes['DeliveryConnection']>, ParentType, ContextType, RequireFields<NotificationReceiverDeliveriesArgs, 'first'>>;
  formerSecretUntil?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  gatekeepers?: Resolver<Maybe<ResolversTypes['GatekeeperConnection']>, ParentType, ContextType, RequireFields<NotificationReceiverGatekeepersArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['NotificationReceiverKind'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  plans?: Resolver<Maybe<ResolversTypes['PlanConnection']>, ParentType, ContextType, RequireFields<NotificationReceiverPlansArgs, 'first'>>;
  signingSecret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['NotificationReceiverStatus'], ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type NotificationReceiverConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NotificationReceiverConnection'] = ResolversParentTypes['NotificationReceiverConnection']> = {
  edges?: Resolver<Array<ResolversTypes['NotificationReceiverEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['NotificationReceiver']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type NotificationReceiverEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['NotificationReceiverEdge'] = ResolversParentTypes['NotificationReceiverEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['NotificationReceiver'], ParentType, ContextType>;
};

export type ObjectsNeedingOwnerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ObjectsNeedingOwner'] = ResolversParentTypes['ObjectsNeedingOwner']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  mayAct?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  whoCanAct?: Resolver<Maybe<Array<ResolversTypes['User']>>, ParentType, ContextType>;
  workspaceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  workspaceKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type OwnedCountsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OwnedCounts'] = ResolversParentTypes['OwnedCounts']> = {
  cases?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  gatekeepers?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  notificationReceivers?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pipelines?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  plans?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  workspaces?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PermissionMatrixResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PermissionMatrix'] = ResolversParentTypes['PermissionMatrix']> = {
  digest?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  rows?: Resolver<Array<ResolversTypes['MatrixRow']>, ParentType, ContextType>;
};

export type PipelineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Pipeline'] = ResolversParentTypes['Pipeline']> = {
  cases?: Resolver<Maybe<Array<ResolversTypes['Case']>>, ParentType, ContextType>;
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  executions?: Resolver<Maybe<ResolversTypes['ExecutionConnection']>, ParentType, ContextType, RequireFields<PipelineExecutionsArgs, 'first'>>;
  gatekeepers?: Resolver<Maybe<ResolversTypes['GatekeeperConnection']>, ParentType, ContextType, RequireFields<PipelineGatekeepersArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  lastExecution?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  plans?: Resolver<Maybe<ResolversTypes['PlanConnection']>, ParentType, ContextType, RequireFields<PipelinePlansArgs, 'first'>>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PipelineConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PipelineConnection'] = ResolversParentTypes['PipelineConnection']> = {
  edges?: Resolver<Array<ResolversTypes['PipelineEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Pipeline']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PipelineEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PipelineEdge'] = ResolversParentTypes['PipelineEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Pipeline'], ParentType, ContextType>;
};

export type PlanResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Plan'] = ResolversParentTypes['Plan']> = {
  blockedReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  blockedSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inputs?: Resolver<Maybe<Array<ResolversTypes['RunInput']>>, ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nextRunAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  pipelines?: Resolver<Maybe<Array<ResolversTypes['Pipeline']>>, ParentType, ContextType>;
  receivers?: Resolver<Maybe<Array<ResolversTypes['NotificationReceiver']>>, ParentType, ContextType>;
  schedule?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  timezone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  updatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type PlanConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanConnection'] = ResolversParentTypes['PlanConnection']> = {
  edges?: Resolver<Array<ResolversTypes['PlanEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Plan']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanEdge'] = ResolversParentTypes['PlanEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Plan'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  accessRequests?: Resolver<Maybe<ResolversTypes['AccessRequestConnection']>, ParentType, ContextType, RequireFields<QueryAccessRequestsArgs, 'first'>>;
  accessReview?: Resolver<Maybe<ResolversTypes['AccessReviewEntryConnection']>, ParentType, ContextType, RequireFields<QueryAccessReviewArgs, 'first'>>;
  apiTokens?: Resolver<Maybe<ResolversTypes['ApiTokenConnection']>, ParentType, ContextType, RequireFields<QueryApiTokensArgs, 'first'>>;
  auditEvents?: Resolver<Maybe<ResolversTypes['AuditEventConnection']>, ParentType, ContextType, RequireFields<QueryAuditEventsArgs, 'first'>>;
  case?: Resolver<Maybe<ResolversTypes['Case']>, ParentType, ContextType, RequireFields<QueryCaseArgs, 'id'>>;
  caseByKey?: Resolver<Maybe<ResolversTypes['Case']>, ParentType, ContextType, RequireFields<QueryCaseByKeyArgs, 'key'>>;
  caseLabels?: Resolver<Maybe<Array<ResolversTypes['CaseLabel']>>, ParentType, ContextType>;
  cases?: Resolver<Maybe<ResolversTypes['CaseConnection']>, ParentType, ContextType, RequireFields<QueryCasesArgs, 'first'>>;
  certification?: Resolver<Maybe<ResolversTypes['Certification']>, ParentType, ContextType, RequireFields<QueryCertificationArgs, 'id'>>;
  certificationItems?: Resolver<Maybe<ResolversTypes['CertificationItemConnection']>, ParentType, ContextType, RequireFields<QueryCertificationItemsArgs, 'certificationId' | 'first'>>;
  certificationRoleItems?: Resolver<Maybe<ResolversTypes['CertificationRoleItemConnection']>, ParentType, ContextType, RequireFields<QueryCertificationRoleItemsArgs, 'certificationId' | 'first'>>;
  certifications?: Resolver<Maybe<ResolversTypes['CertificationConnection']>, ParentType, ContextType, RequireFields<QueryCertificationsArgs, 'first'>>;
  credentials?: Resolver<Maybe<ResolversTypes['CredentialConnection']>, ParentType, ContextType, RequireFields<QueryCredentialsArgs, 'first'>>;
  directoryGroup?: Resolver<Maybe<ResolversTypes['DirectoryGroup']>, ParentType, ContextType, RequireFields<QueryDirectoryGroupArgs, 'id'>>;
  directoryGroups?: Resolver<Maybe<ResolversTypes['DirectoryGroupConnection']>, ParentType, ContextType, RequireFields<QueryDirectoryGroupsArgs, 'first'>>;
  execution?: Resolver<Maybe<ResolversTypes['Execution']>, ParentType, ContextType, RequireFields<QueryExecutionArgs, 'id'>>;
  executions?: Resolver<Maybe<ResolversTypes['ExecutionConnection']>, ParentType, ContextType, RequireFields<QueryExecutionsArgs, 'first'>>;
  explain?: Resolver<Maybe<ResolversTypes['Explanation']>, ParentType, ContextType, RequireFields<QueryExplainArgs, 'permission'>>;
  gatekeeper?: Resolver<Maybe<ResolversTypes['Gatekeeper']>, ParentType, ContextType, RequireFields<QueryGatekeeperArgs, 'id'>>;
  gatekeeperByKey?: Resolver<Maybe<ResolversTypes['Gatekeeper']>, ParentType, ContextType, RequireFields<QueryGatekeeperByKeyArgs, 'key'>>;
  gatekeepers?: Resolver<Maybe<ResolversTypes['GatekeeperConnection']>, ParentType, ContextType, RequireFields<QueryGatekeepersArgs, 'first'>>;
  liftingRole?: Resolver<Maybe<ResolversTypes['LiftingRole']>, ParentType, ContextType, RequireFields<QueryLiftingRoleArgs, 'permissions'>>;
  mailedLink?: Resolver<Maybe<ResolversTypes['MailedLink']>, ParentType, ContextType, RequireFields<QueryMailedLinkArgs, 'token'>>;
  matrixUsage?: Resolver<Maybe<ResolversTypes['MatrixUsage']>, ParentType, ContextType, RequireFields<QueryMatrixUsageArgs, 'days'>>;
  matrixVersions?: Resolver<Maybe<ResolversTypes['MatrixVersionConnection']>, ParentType, ContextType, RequireFields<QueryMatrixVersionsArgs, 'first'>>;
  me?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  node?: Resolver<Maybe<ResolversTypes['Node']>, ParentType, ContextType, RequireFields<QueryNodeArgs, 'id'>>;
  notificationReceiver?: Resolver<Maybe<ResolversTypes['NotificationReceiver']>, ParentType, ContextType, RequireFields<QueryNotificationReceiverArgs, 'id'>>;
  notificationReceivers?: Resolver<Maybe<ResolversTypes['NotificationReceiverConnection']>, ParentType, ContextType, RequireFields<QueryNotificationReceiversArgs, 'first'>>;
  objectsNeedingOwner?: Resolver<Maybe<Array<ResolversTypes['ObjectsNeedingOwner']>>, ParentType, ContextType, Partial<QueryObjectsNeedingOwnerArgs>>;
  permissionMatrix?: Resolver<Maybe<ResolversTypes['PermissionMatrix']>, ParentType, ContextType>;
  pipeline?: Resolver<Maybe<ResolversTypes['Pipeline']>, ParentType, ContextType, RequireFields<QueryPipelineArgs, 'id'>>;
  pipelineByKey?: Resolver<Maybe<ResolversTypes['Pipeline']>, ParentType, ContextType, RequireFields<QueryPipelineByKeyArgs, 'key'>>;
  pipelines?: Resolver<Maybe<ResolversTypes['PipelineConnection']>, ParentType, ContextType, RequireFields<QueryPipelinesArgs, 'first'>>;
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType, RequireFields<QueryPlanArgs, 'id'>>;
  planByKey?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType, RequireFields<QueryPlanByKeyArgs, 'key'>>;
  plans?: Resolver<Maybe<ResolversTypes['PlanConnection']>, ParentType, ContextType, RequireFields<QueryPlansArgs, 'first'>>;
  previewMatrix?: Resolver<Maybe<ResolversTypes['MatrixPreview']>, ParentType, ContextType, RequireFields<QueryPreviewMatrixArgs, 'changes'>>;
  roleRequests?: Resolver<Maybe<ResolversTypes['RoleRequestConnection']>, ParentType, ContextType, RequireFields<QueryRoleRequestsArgs, 'first'>>;
  roles?: Resolver<Maybe<ResolversTypes['RoleConnection']>, ParentType, ContextType, RequireFields<QueryRolesArgs, 'first'>>;
  sendsMail?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  unsentInvitations?: Resolver<Maybe<Array<ResolversTypes['UnsentInvitation']>>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType, RequireFields<QueryUserArgs, 'id'>>;
  users?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<QueryUsersArgs, 'first' | 'status'>>;
  whoCan?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<QueryWhoCanArgs, 'first' | 'permission'>>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType, RequireFields<QueryWorkspaceArgs, 'id'>>;
  workspaceByKey?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType, RequireFields<QueryWorkspaceByKeyArgs, 'key'>>;
  workspaces?: Resolver<Maybe<ResolversTypes['WorkspaceConnection']>, ParentType, ContextType, RequireFields<QueryWorkspacesArgs, 'first'>>;
};

export type ResultCountsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ResultCounts'] = ResolversParentTypes['ResultCounts']> = {
  failed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  passed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  skipped?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Role'] = ResolversParentTypes['Role']> = {
  assignments?: Resolver<Maybe<ResolversTypes['RoleAssignmentConnection']>, ParentType, ContextType, RequireFields<RoleAssignmentsArgs, 'first'>>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  mayAssign?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType, Partial<RoleMayAssignArgs>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  possiblePermissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  scope?: Resolver<ResolversTypes['RoleScope'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type RoleAssignmentResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleAssignment'] = ResolversParentTypes['RoleAssignment']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  mayUnassign?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
};

export type RoleAssignmentConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleAssignmentConnection'] = ResolversParentTypes['RoleAssignmentConnection']> = {
  edges?: Resolver<Array<ResolversTypes['RoleAssignmentEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['RoleAssignment']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoleAssignmentEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleAssignmentEdge'] = ResolversParentTypes['RoleAssignmentEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['RoleAssignment'], ParentType, ContextType>;
};

export type RoleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleConnection'] = ResolversParentTypes['RoleConnection']> = {
  edges?: Resolver<Array<ResolversTypes['RoleEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Role']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoleEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleEdge'] = ResolversParentTypes['RoleEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
};

export type RoleRequestResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleRequest'] = ResolversParentTypes['RoleRequest']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  decidedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  decidedBy?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  decisionReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lapsesAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  mayDecide?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
  roleKey?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['AccessRequestStatus'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  workspace?: Resolver<Maybe<ResolversTypes['Workspace']>, ParentType, ContextType>;
  workspaceKey?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RoleRequestConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleRequestConnection'] = ResolversParentTypes['RoleRequestConnection']> = {
  edges?: Resolver<Array<ResolversTypes['RoleRequestEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['RoleRequest']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type RoleRequestEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RoleRequestEdge'] = ResolversParentTypes['RoleRequestEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['RoleRequest'], ParentType, ContextType>;
};

export type RowImpactResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RowImpact'] = ResolversParentTypes['RowImpact']> = {
  gain?: Resolver<ResolversTypes['AffectedPeople'], ParentType, ContextType>;
  lose?: Resolver<ResolversTypes['AffectedPeople'], ParentType, ContextType>;
  permission?: Resolver<ResolversTypes['Permission'], ParentType, ContextType>;
  usedBy?: Resolver<ResolversTypes['AffectedPeople'], ParentType, ContextType>;
};

export type RunInputResolvers<ContextType = Context, ParentType extends ResolversParentTypes['RunInput'] = ResolversParentTypes['RunInput']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type SecondFactorSetupResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SecondFactorSetup'] = ResolversParentTypes['SecondFactorSetup']> = {
  secret?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  uri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export interface SentenceScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Sentence'], any> {
  name: 'Sentence';
}

export type SessionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Session'] = ResolversParentTypes['Session']> = {
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  mustSetUpSecondFactor?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  token?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  accessChanged?: SubscriptionResolver<Maybe<ResolversTypes['User']>, "accessChanged", ParentType, ContextType>;
  executionChanged?: SubscriptionResolver<Maybe<ResolversTypes['Execution']>, "executionChanged", ParentType, ContextType, Partial<SubscriptionExecutionChangedArgs>>;
};

export type TenantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tenant'] = ResolversParentTypes['Tenant']> = {
  cases?: Resolver<Maybe<ResolversTypes['CaseConnection']>, ParentType, ContextType, RequireFields<TenantCasesArgs, 'first'>>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxTokenDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  notificationReceivers?: Resolver<Maybe<ResolversTypes['NotificationReceiverConnection']>, ParentType, ContextType, RequireFields<TenantNotificationReceiversArgs, 'first'>>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  secondFactor?: Resolver<ResolversTypes['SecondFactorRule'], ParentType, ContextType>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  updatedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  users?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<TenantUsersArgs, 'first' | 'status'>>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  workspaces?: Resolver<Maybe<ResolversTypes['WorkspaceConnection']>, ParentType, ContextType, RequireFields<TenantWorkspacesArgs, 'first'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TestResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TestResult'] = ResolversParentTypes['TestResult']> = {
  case?: Resolver<Maybe<ResolversTypes['CaseSnapshot']>, ParentType, ContextType>;
  caseId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  durationMs?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  message?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['ResultStatus'], ParentType, ContextType>;
};

export type TestResultConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TestResultConnection'] = ResolversParentTypes['TestResultConnection']> = {
  edges?: Resolver<Array<ResolversTypes['TestResultEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['TestResult']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TestResultEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TestResultEdge'] = ResolversParentTypes['TestResultEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['TestResult'], ParentType, ContextType>;
};

export type UnsentInvitationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UnsentInvitation'] = ResolversParentTypes['UnsentInvitation']> = {
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reasonSentence?: Resolver<Maybe<ResolversTypes['Sentence']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeliveryStatus'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  globalAdminExpiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  groupMappings?: Resolver<Maybe<Array<ResolversTypes['GroupMapping']>>, ParentType, ContextType>;
  hasSecondFactor?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isGlobalAdmin?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isServiceAccount?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  language?: Resolver<Maybe<ResolversTypes['Language']>, ParentType, ContextType>;
  memberships?: Resolver<Maybe<ResolversTypes['MembershipConnection']>, ParentType, ContextType, RequireFields<UserMembershipsArgs, 'first'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ownedCases?: Resolver<Maybe<ResolversTypes['CaseConnection']>, ParentType, ContextType, RequireFields<UserOwnedCasesArgs, 'first'>>;
  ownedGatekeepers?: Resolver<Maybe<ResolversTypes['GatekeeperConnection']>, ParentType, ContextType, RequireFields<UserOwnedGatekeepersArgs, 'first'>>;
  ownedNotificationReceivers?: Resolver<Maybe<ResolversTypes['NotificationReceiverConnection']>, ParentType, ContextType, RequireFields<UserOwnedNotificationReceiversArgs, 'first'>>;
  ownedPipelines?: Resolver<Maybe<ResolversTypes['PipelineConnection']>, ParentType, ContextType, RequireFields<UserOwnedPipelinesArgs, 'first'>>;
  ownedPlans?: Resolver<Maybe<ResolversTypes['PlanConnection']>, ParentType, ContextType, RequireFields<UserOwnedPlansArgs, 'first'>>;
  ownedWorkspaces?: Resolver<Maybe<ResolversTypes['WorkspaceConnection']>, ParentType, ContextType, RequireFields<UserOwnedWorkspacesArgs, 'first'>>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  roleAssignments?: Resolver<Maybe<ResolversTypes['RoleAssignmentConnection']>, ParentType, ContextType, RequireFields<UserRoleAssignmentsArgs, 'first'>>;
  serviceTokens?: Resolver<Maybe<ResolversTypes['ApiTokenConnection']>, ParentType, ContextType, RequireFields<UserServiceTokensArgs, 'first'>>;
  status?: Resolver<Maybe<ResolversTypes['UserStatus']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type UserConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserConnection'] = ResolversParentTypes['UserConnection']> = {
  edges?: Resolver<Array<ResolversTypes['UserEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['User']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type UserEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserEdge'] = ResolversParentTypes['UserEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['User'], ParentType, ContextType>;
};

export type WorkspaceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Workspace'] = ResolversParentTypes['Workspace']> = {
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  gatekeepers?: Resolver<Maybe<ResolversTypes['GatekeeperConnection']>, ParentType, ContextType, RequireFields<WorkspaceGatekeepersArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  members?: Resolver<Maybe<ResolversTypes['MembershipConnection']>, ParentType, ContextType, RequireFields<WorkspaceMembersArgs, 'first'>>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  permissions?: Resolver<Array<ResolversTypes['Permission']>, ParentType, ContextType>;
  pipelines?: Resolver<Maybe<ResolversTypes['PipelineConnection']>, ParentType, ContextType, RequireFields<WorkspacePipelinesArgs, 'first'>>;
  plans?: Resolver<Maybe<ResolversTypes['PlanConnection']>, ParentType, ContextType, RequireFields<WorkspacePlansArgs, 'first'>>;
  roleAssignments?: Resolver<Maybe<ResolversTypes['RoleAssignmentConnection']>, ParentType, ContextType, RequireFields<WorkspaceRoleAssignmentsArgs, 'first'>>;
  serviceAccounts?: Resolver<Maybe<ResolversTypes['UserConnection']>, ParentType, ContextType, RequireFields<WorkspaceServiceAccountsArgs, 'first'>>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  updatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  version?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type WorkspaceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceConnection'] = ResolversParentTypes['WorkspaceConnection']> = {
  edges?: Resolver<Array<ResolversTypes['WorkspaceEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Workspace']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkspaceEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkspaceEdge'] = ResolversParentTypes['WorkspaceEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Workspace'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  AccessRequest?: AccessRequestResolvers<ContextType>;
  AccessRequestConnection?: AccessRequestConnectionResolvers<ContextType>;
  AccessRequestEdge?: AccessRequestEdgeResolvers<ContextType>;
  AccessReviewEntry?: AccessReviewEntryResolvers<ContextType>;
  AccessReviewEntryConnection?: AccessReviewEntryConnectionResolvers<ContextType>;
  AccessReviewEntryEdge?: AccessReviewEntryEdgeResolvers<ContextType>;
  AffectedPeople?: AffectedPeopleResolvers<ContextType>;
  ApiToken?: ApiTokenResolvers<ContextType>;
  ApiTokenConnection?: ApiTokenConnectionResolvers<ContextType>;
  ApiTokenEdge?: ApiTokenEdgeResolvers<ContextType>;
  AuditEvent?: AuditEventResolvers<ContextType>;
  AuditEventConnection?: AuditEventConnectionResolvers<ContextType>;
  AuditEventEdge?: AuditEventEdgeResolvers<ContextType>;
  AuditState?: AuditStateResolvers<ContextType>;
  Case?: CaseResolvers<ContextType>;
  CaseConnection?: CaseConnectionResolvers<ContextType>;
  CaseEdge?: CaseEdgeResolvers<ContextType>;
  CaseLabel?: CaseLabelResolvers<ContextType>;
  CaseSnapshot?: CaseSnapshotResolvers<ContextType>;
  CellUsage?: CellUsageResolvers<ContextType>;
  Certification?: CertificationResolvers<ContextType>;
  CertificationConnection?: CertificationConnectionResolvers<ContextType>;
  CertificationEdge?: CertificationEdgeResolvers<ContextType>;
  CertificationItem?: CertificationItemResolvers<ContextType>;
  CertificationItemConnection?: CertificationItemConnectionResolvers<ContextType>;
  CertificationItemEdge?: CertificationItemEdgeResolvers<ContextType>;
  CertificationProgress?: CertificationProgressResolvers<ContextType>;
  CertificationRoleItem?: CertificationRoleItemResolvers<ContextType>;
  CertificationRoleItemConnection?: CertificationRoleItemConnectionResolvers<ContextType>;
  CertificationRoleItemEdge?: CertificationRoleItemEdgeResolvers<ContextType>;
  ChangedCell?: ChangedCellResolvers<ContextType>;
  ChangedRoleCell?: ChangedRoleCellResolvers<ContextType>;
  CreatedApiToken?: CreatedApiTokenResolvers<ContextType>;
  Credential?: CredentialResolvers<ContextType>;
  CredentialConnection?: CredentialConnectionResolvers<ContextType>;
  CredentialEdge?: CredentialEdgeResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Delivery?: DeliveryResolvers<ContextType>;
  DeliveryConnection?: DeliveryConnectionResolvers<ContextType>;
  DeliveryEdge?: DeliveryEdgeResolvers<ContextType>;
  DirectoryGroup?: DirectoryGroupResolvers<ContextType>;
  DirectoryGroupConnection?: DirectoryGroupConnectionResolvers<ContextType>;
  DirectoryGroupEdge?: DirectoryGroupEdgeResolvers<ContextType>;
  Effect?: EffectResolvers<ContextType>;
  Execution?: ExecutionResolvers<ContextType>;
  ExecutionConnection?: ExecutionConnectionResolvers<ContextType>;
  ExecutionEdge?: ExecutionEdgeResolvers<ContextType>;
  Explanation?: ExplanationResolvers<ContextType>;
  Finding?: FindingResolvers<ContextType>;
  Gatekeeper?: GatekeeperResolvers<ContextType>;
  GatekeeperConnection?: GatekeeperConnectionResolvers<ContextType>;
  GatekeeperEdge?: GatekeeperEdgeResolvers<ContextType>;
  GroupMapping?: GroupMappingResolvers<ContextType>;
  HeldOwnRole?: HeldOwnRoleResolvers<ContextType>;
  HeldRole?: HeldRoleResolvers<ContextType>;
  LiftingRole?: LiftingRoleResolvers<ContextType>;
  MailedLink?: MailedLinkResolvers<ContextType>;
  MatrixFinding?: MatrixFindingResolvers<ContextType>;
  MatrixPreview?: MatrixPreviewResolvers<ContextType>;
  MatrixRow?: MatrixRowResolvers<ContextType>;
  MatrixUsage?: MatrixUsageResolvers<ContextType>;
  MatrixVersion?: MatrixVersionResolvers<ContextType>;
  MatrixVersionConnection?: MatrixVersionConnectionResolvers<ContextType>;
  MatrixVersionEdge?: MatrixVersionEdgeResolvers<ContextType>;
  Membership?: MembershipResolvers<ContextType>;
  MembershipConnection?: MembershipConnectionResolvers<ContextType>;
  MembershipEdge?: MembershipEdgeResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Node?: NodeResolvers<ContextType>;
  NotificationReceiver?: NotificationReceiverResolvers<ContextType>;
  NotificationReceiverConnection?: NotificationReceiverConnectionResolvers<ContextType>;
  NotificationReceiverEdge?: NotificationReceiverEdgeResolvers<ContextType>;
  ObjectsNeedingOwner?: ObjectsNeedingOwnerResolvers<ContextType>;
  OwnedCounts?: OwnedCountsResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PermissionMatrix?: PermissionMatrixResolvers<ContextType>;
  Pipeline?: PipelineResolvers<ContextType>;
  PipelineConnection?: PipelineConnectionResolvers<ContextType>;
  PipelineEdge?: PipelineEdgeResolvers<ContextType>;
  Plan?: PlanResolvers<ContextType>;
  PlanConnection?: PlanConnectionResolvers<ContextType>;
  PlanEdge?: PlanEdgeResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  ResultCounts?: ResultCountsResolvers<ContextType>;
  Role?: RoleResolvers<ContextType>;
  RoleAssignment?: RoleAssignmentResolvers<ContextType>;
  RoleAssignmentConnection?: RoleAssignmentConnectionResolvers<ContextType>;
  RoleAssignmentEdge?: RoleAssignmentEdgeResolvers<ContextType>;
  RoleConnection?: RoleConnectionResolvers<ContextType>;
  RoleEdge?: RoleEdgeResolvers<ContextType>;
  RoleRequest?: RoleRequestResolvers<ContextType>;
  RoleRequestConnection?: RoleRequestConnectionResolvers<ContextType>;
  RoleRequestEdge?: RoleRequestEdgeResolvers<ContextType>;
  RowImpact?: RowImpactResolvers<ContextType>;
  RunInput?: RunInputResolvers<ContextType>;
  SecondFactorSetup?: SecondFactorSetupResolvers<ContextType>;
  Sentence?: GraphQLScalarType;
  Session?: SessionResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Tenant?: TenantResolvers<ContextType>;
  TestResult?: TestResultResolvers<ContextType>;
  TestResultConnection?: TestResultConnectionResolvers<ContextType>;
  TestResultEdge?: TestResultEdgeResolvers<ContextType>;
  UnsentInvitation?: UnsentInvitationResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserConnection?: UserConnectionResolvers<ContextType>;
  UserEdge?: UserEdgeResolvers<ContextType>;
  Workspace?: WorkspaceResolvers<ContextType>;
  WorkspaceConnection?: WorkspaceConnectionResolvers<ContextType>;
  WorkspaceEdge?: WorkspaceEdgeResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = Context> = {
  can?: CanDirectiveResolver<any, any, ContextType>;
  decidesRole?: DecidesRoleDirectiveResolver<any, any, ContextType>;
  dryRun?: DryRunDirectiveResolver<any, any, ContextType>;
  public?: PublicDirectiveResolver<any, any, ContextType>;
  tokens?: TokensDirectiveResolver<any, any, ContextType>;
};
