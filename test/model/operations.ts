import { PASSWORD } from '../support/app';

const seat = ({ workspace, user }) => `(workspaceId: "${workspace}", userId: "${user}")`;
const handOn = (id, user) => `(id: "${id}", input: {ownerId: "${user}"}) { id }`;

/** By operation: what follows its mutation's name in a request. */
export const OPERATIONS = {
  suspendUser: ({ user }) => `(id: "${user}") { id }`,
  resumeUser: ({ user }) => `(id: "${user}") { id }`,
  disableUser: ({ user, heir }) => `(id: "${user}", successorId: ${JSON.stringify(heir)}) { id }`,
  restoreUser: ({ user }) => `(id: "${user}", reason: "Sample") { id }`,
  acceptInvitation: ({ link }) =>
    `(token: "${link}", name: "A", password: "${PASSWORD}") { token }`,
  assignGlobalAdmin: ({ user }) => `(userId: "${user}") { id }`,
  removeGlobalAdmin: ({ user }) => `(userId: "${user}") { id }`,
  updateTenant: ({ user }) => `(input: {ownerId: "${user}"}) { id }`,
  createWorkspace: ({ user, key }) =>
    `(input: {key: "${key}", name: "A", ownerId: "${user}"}) { id }`,
  assignWorkspaceOwner: (step) => `${seat(step)} { id }`,
  assignWorkspaceAdmin: (step) => `${seat(step)} { role }`,
  removeWorkspaceAdmin: (step) => `${seat(step)} { role }`,
  grantWorkspaceAccess: (step) => `${seat(step)} { role }`,
  revokeWorkspaceAccess: seat,
  leaveWorkspace: ({ workspace }) => `(workspaceId: "${workspace}")`,
  createCase: () => '(input: {name: "A"}) { id }',
  createPipeline: ({ workspace }) =>
    `(input: {workspaceId: "${workspace}", name: "A", caseIds: []}) { id }`,
  updateCase: ({ testCase, user }) => handOn(testCase, user),
  updatePipeline: ({ pipeline, user }) => handOn(pipeline, user),
  deleteCase: ({ testCase }) => `(id: "${testCase}")`,
  deletePipeline: ({ pipeline }) => `(id: "${pipeline}")`,
  fillPipeline: ({ pipeline, testCase }) =>
    `(id: "${pipeline}", input: {caseIds: ["${testCase}"]}) { id }`,
  triggerPipeline: ({ pipeline }) => `(id: "${pipeline}") { id }`,
  claimExecution: ({ workspace }) => `(workspaceId: "${workspace}") { id }`,
  createPlan: ({ workspace, pipeline }) =>
    `(input: {workspaceId: "${workspace}", name: "A", pipelineIds: ["${pipeline}"], schedule: "0 0 1 1 *"}) { id }`,
  renamePlan: ({ plan }) => `(id: "${plan}", input: {name: "B"}) { id }`,
  retimePlan: ({ plan, count }) =>
    `(id: "${plan}", input: {schedule: "${count % 60} ${Math.floor(count / 60)} 2 1 *"}) { id }`,
  handOnPlan: ({ plan, user }) => handOn(plan, user),
};

/** The operations that are not called as their mutation. */
export const MUTATIONS = {
  fillPipeline: 'updatePipeline',
  renamePlan: 'updatePlan',
  retimePlan: 'updatePlan',
  handOnPlan: 'updatePlan',
};
