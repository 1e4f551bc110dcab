import { rowOf } from '../access/support/model';
import { PASSWORD } from '../support/app';
import { NEVER } from './rights';

const seat = ({ workspace, user }) => `workspaceId: "${workspace}", userId: "${user}"`;
const handOn = (id, user) => `id: "${id}", input: {ownerId: "${user}"}`;
const until = ({ end }) => (end === NEVER ? '' : `, expiresAt: "${new Date(end).toISOString()}"`);

const ownSeat = ({ ownRole, user, place }) =>
  `roleId: "${ownRole}", userId: "${user}", workspaceId: ${JSON.stringify(place)}`;

/** By operation: its mutation's arguments. */
export const OPERATIONS = {
  suspendUser: ({ user }) => `id: "${user}"`,
  resumeUser: ({ user }) => `id: "${user}"`,
  disableUser: ({ user, heir }) => `id: "${user}", successorId: ${JSON.stringify(heir)}`,
  restoreUser: ({ user }) => `id: "${user}", reason: "Sample"`,
  acceptInvitation: ({ link }) => `token: "${link}", name: "A", password: "${PASSWORD}"`,
  assignGlobalAdmin: (step) => `userId: "${step.user}"${until(step)}`,
  removeGlobalAdmin: ({ user }) => `userId: "${user}"`,
  updateTenant: ({ user }) => `input: {ownerId: "${user}"}`,
  createWorkspace: ({ user, newKey }) => `input: {key: "${newKey}", name: "A", ownerId: "${user}"}`,
  assignWorkspaceOwner: seat,
  assignWorkspaceAdmin: (step) => seat(step) + until(step),
  removeWorkspaceAdmin: seat,
  grantWorkspaceAccess: (step) => seat(step) + until(step),
  revokeWorkspaceAccess: seat,
  leaveWorkspace: ({ workspace }) => `workspaceId: "${workspace}"`,
  createCase: () => 'input: {name: "A"}',
  createPipeline: ({ workspace }) => `input: {workspaceId: "${workspace}", name: "A", caseIds: []}`,
  updateCase: ({ testCase, user }) => handOn(testCase, user),
  updatePipeline: ({ pipeline, user }) => handOn(pipeline, user),
  deleteCase: ({ testCase }) => `id: "${testCase}"`,
  deletePipeline: ({ pipeline }) => `id: "${pipeline}"`,
  fillPipeline: ({ pipeline, testCase }) => `id: "${pipeline}", input: {caseIds: ["${testCase}"]}`,
  triggerPipeline: ({ pipeline }) => `id: "${pipeline}"`,
  claimExecution: ({ workspace }) => `workspaceId: "${workspace}"`,
  reportResults: ({ execution, count }) =>
    `id: "${execution}", results: {name: "${count}", status: PASSED}`,
  createServiceAccount: ({ workspace, role }) =>
    `workspaceId: "${workspace}", name: "A", role: ${role}`,
  createServiceToken: (step) =>
    `userId: "${step.account}", name: "A", permissions: [${step.labels.map((label) => rowOf(label).permission)}]${until(step)}`,
  deleteServiceAccount: ({ account }) => `id: "${account}"`,
  createPlan: ({ workspace, pipeline }) =>
    `input: {workspaceId: "${workspace}", name: "A", pipelineIds: ["${pipeline}"], schedule: "0 0 1 1 *"}`,
  renamePlan: ({ plan }) => `id: "${plan}", input: {name: "B"}`,
  retimePlan: ({ plan, count }) =>
    `id: "${plan}", input: {schedule: "${count % 60} ${Math.floor(count / 60)} 2 1 *"}`,
  handOnPlan: ({ plan, user }) => handOn(plan, user),
  changeMatrix: ({ cell: { permission, column, allowed }, digest }) =>
    `changes: {permission: ${permission}, column: ${column}, allowed: ${allowed}}, expectedDigest: "${digest}", reason: "Sample"`,
  createApiToken: ({ limits: { permissions, workspaceIds } }) =>
    `name: "A", permissions: ${permissions && `[${permissions}]`}, workspaceIds: ${JSON.stringify(workspaceIds)}`,
  requestWorkspaceAccess: (step) =>
    `workspaceKey: "${step.key}", role: ${step.role}, reason: "Sample"${until(step)}`,
  approveAccessRequest: (step) => `id: "${step.request}"${until(step)}`,
  declineAccessRequest: ({ request }) => `id: "${request}"`,
  withdrawAccessRequest: ({ request }) => `id: "${request}"`,
  createRole: ({ newRole: { key, scope, permissions } }) =>
    `input: {key: "${key}", name: "A", scope: ${scope}, permissions: ${permissions && `[${permissions}]`}}, reason: "Sample"`,
  changeRoleCell: ({ roleCell: { permission, key, allowed }, digest }) =>
    `changes: {permission: ${permission}, role: "${key}", allowed: ${allowed}}, expectedDigest: "${digest}", reason: "Sample"`,
  deleteRole: ({ ownRole }) => `id: "${ownRole}", reason: "Sample"`,
  assignRole: (step) => ownSeat(step) + until(step),
  unassignRole: ownSeat,
  requestRole: (step) =>
    `roleId: "${step.ownRole}", workspaceKey: ${step.place && `"${step.key}"`}, reason: "Sample"${until(step)}`,
  approveRoleRequest: ({ roleRequest }) => `id: "${roleRequest}"`,
  decideCertificationRoleItem: ({ itemId, decision }) => `id: "${itemId}", decision: ${decision}`,
  mapDirectoryGroup({ group, mapped: { role, workspace, ownRole } }) {
    const builtIn = role === 'GLOBAL_ADMIN' ? 'globalAdmin: true' : `workspaceRole: ${role}`;
    const named = ownRole ? `roleId: "${ownRole}"` : builtIn;
    return `groupId: "${group}", to: {${named}, workspaceId: ${JSON.stringify(workspace)}}`;
  },
  unmapDirectoryGroup: ({ mapping }) => `id: "${mapping}"`,
  startCertification: () => 'dueAt: null',
  decideCertificationItem: ({ itemId, decision }) => `id: "${itemId}", decision: ${decision}`,
  keepCertificationItems: ({ itemId }) => `ids: ["${itemId}"]`,
  closeCertification: ({ certification }) => `id: "${certification}"`,
  addFactor: () => `password: "${PASSWORD}"`,
  removeSecondFactor: ({ code }) => `password: "${PASSWORD}", code: "${code}"`,
  resetSecondFactor: ({ user }) => `userId: "${user}", reason: "Sample"`,
  login: ({ slug, email, code, givesCode }) =>
    `tenant: "${slug}", email: "${email}", password: "${PASSWORD}", code: "${givesCode ? code : ''}"`,
  requireFactor: ({ rule }) => `input: {secondFactor: ${rule}}`,
  revokeCredential: ({ tokenId }) => `id: "${tokenId}"`,
  revokeCredentials: ({ user }) => `userId: "${user}"`,
};

/** The operations that are not called as their mutation. */
export const MUTATIONS = {
  changeRoleCell: 'changeMatrix',
  fillPipeline: 'updatePipeline',
  renamePlan: 'updatePlan',
  retimePlan: 'updatePlan',
  handOnPlan: 'updatePlan',
  addFactor: 'startSecondFactor',
  requireFactor: 'updateTenant',
};

/** Under some matrices nothing more of a result may be seen, so a new id is read from its table. */
export function selectionOf(name) {
  if (['acceptInvitation', 'createApiToken', 'createServiceToken', 'login'].includes(name))
    return '{ token }';
  if (name === 'addFactor') return '{ secret }';
  return /^(delete|keep|revoke|unassign|unmap|leave|removeSecond)/.test(name)
    ? ''
    : '{ __typename }';
}

export const TABLE_OF_NEW = {
  createWorkspace: 'workspaces',
  createCase: 'cases',
  createPipeline: 'pipelines',
  createPlan: 'plans',
  triggerPipeline: 'executions',
  requestWorkspaceAccess: 'access_requests',
  createRole: 'roles',
  requestRole: 'access_requests',
  startCertification: 'certifications',
  directoryCreate: 'users',
  directoryRenew: 'directory_groups',
  mapDirectoryGroup: 'group_mappings',
  createServiceAccount: 'users',
};
