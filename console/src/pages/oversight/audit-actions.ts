import type { Text } from '../../words/chinese';

// `tried` is true for an attempt that was refused.
const SENTENCES: Partial<Record<string, Text>> = {
  login:
    '{tried, select, true {Someone failed to sign in as {target}} other {{target} signed in}}.',
  finishSingleSignOn:
    '{tried, select, true {A single sign-on as {target} was refused} other {{target} signed in with single sign-on}}.',
  linkIdentity: '{target} was linked to an identity at the provider.',
  unlinkIdentity: 'The operator unlinked {target} from their identity.',
  setSingleSignOn: 'The operator set up single sign-on.',
  removeSingleSignOn: 'The operator removed single sign-on.',
  issueScimToken: 'The operator issued a token for the directory.',
  revokeScimToken: 'The operator revoked the directory’s token.',
  liftDirectorySuspension:
    'The directory lifted its suspension of {target}. The one that a person made stays.',
  joinDirectoryGroup: 'The directory added {target} to a group.',
  leaveDirectoryGroup: 'The directory took {target} out of a group.',
  mapDirectoryGroup:
    '{actor} {tried, select, true {tried to map} other {mapped}} a group{personal, select, true { of {holder}} other {}} to a role.',
  unmapDirectoryGroup:
    '{actor} {tried, select, true {tried to remove} other {removed}} a mapping of a group{personal, select, true { of {holder}} other {}}.',
  logout: '{actor} signed out.',
  setLanguage: '{actor} chose a language.',
  acceptInvitation: '{target} accepted an invitation.',
  requestPasswordReset: '{actor} asked for a link to reset the password of {target}.',
  resetPassword: '{target} set a new password with a mailed link.',
  changePassword: '{actor} {tried, select, true {tried to change} other {changed}} their password.',
  createApiToken: '{actor} {tried, select, true {tried to create} other {created}} an API token.',
  revokeApiToken: '{actor} {tried, select, true {tried to revoke} other {revoked}} an API token.',
  createServiceAccount:
    '{actor} {tried, select, true {tried to create a service account in} other {created the service account}} {target}.',
  createServiceToken:
    '{actor} {tried, select, true {tried to create} other {created}} a token for {holder}.',
  deleteServiceAccount:
    '{actor} {tried, select, true {tried to delete} other {deleted}} the service account {target}.',
  reportResults:
    '{actor} {tried, select, true {tried to report} other {reported}} tests of a run of {target}.',
  startSecondFactor:
    '{actor} {tried, select, true {tried to start} other {started}} setting up a second factor.',
  confirmSecondFactor:
    '{actor} {tried, select, true {tried to turn on} other {turned on}} their second factor.',
  removeSecondFactor:
    '{actor} {tried, select, true {tried to remove} other {removed}} their second factor.',
  resetSecondFactor:
    '{actor} {tried, select, true {tried to reset} other {reset}} the second factor of {target}.',
  revokeCredential:
    '{actor} {tried, select, true {tried to end a sign-in or token} other {ended a sign-in or token of {holder}}}.',
  revokeCredentials:
    '{actor} {tried, select, true {tried to end} other {ended}} the sign-ins and tokens of {target}.',
  rotateSecrets: 'The operator encrypted the tenant’s stored secrets with a new key.',
  inviteUser: '{actor} {tried, select, true {tried to invite} other {invited}} {target}.',
  suspendUser: '{actor} {tried, select, true {tried to suspend} other {suspended}} {target}.',
  resumeUser: '{actor} {tried, select, true {tried to resume} other {resumed}} {target}.',
  disableUser: '{actor} {tried, select, true {tried to disable} other {disabled}} {target}.',
  restoreUser: '{actor} {tried, select, true {tried to restore} other {restored}} {target}.',
  assignGlobalAdmin:
    '{actor} {tried, select, true {tried to make} other {made}} {target} a global admin.',
  removeGlobalAdmin:
    '{actor} {tried, select, true {tried to remove} other {removed}} {target} as global admin.',
  grantWorkspaceAccess:
    '{actor} {tried, select, true {tried to give} other {gave}} {target} access to {workspace}.',
  revokeWorkspaceAccess:
    '{actor} {tried, select, true {tried to remove} other {removed}} {target} from {workspace}.',
  assignWorkspaceAdmin:
    '{actor} {tried, select, true {tried to make} other {made}} {target} an admin of {workspace}.',
  removeWorkspaceAdmin:
    '{actor} {tried, select, true {tried to make} other {made}} {target} a plain member of {workspace}.',
  leaveWorkspace: '{actor} {tried, select, true {tried to leave} other {left}} {workspace}.',
  assignWorkspaceOwner:
    '{actor} {tried, select, true {tried to change} other {changed}} the owner of {target}.',
  changeOwner: 'The owner of {target} changed.',
  dropRole: '{target} did not get a role that was given ahead of time.',
  expireRole: 'A role of {target} came to its end.',
  requestWorkspaceAccess:
    '{actor} {tried, select, true {tried to ask} other {asked}} for a role in {workspace}.',
  approveAccessRequest:
    '{actor} {tried, select, true {tried to approve a request} other {approved the request of {holder}}} for a role in {workspace}.',
  declineAccessRequest:
    '{actor} {tried, select, true {tried to decline a request} other {declined the request of {holder}}} for a role in {workspace}.',
  withdrawAccessRequest:
    '{actor} {tried, select, true {tried to withdraw a request} other {withdrew {own, select, true {their request} other {the request of {holder}}}}} for a role in {workspace}.',
  assignRole:
    '{actor} {tried, select, true {tried to give {target} a role} other {gave {target} the role {role}}}.',
  unassignRole: '{actor} {tried, select, true {tried to take} other {took}} a role from {target}.',
  requestRole:
    '{actor} {tried, select, true {tried to ask for a role} other {asked for the role {role}}}.',
  approveRoleRequest:
    '{actor} {tried, select, true {tried to approve a request} other {approved the request of {holder} for the role {role}}}.',
  declineRoleRequest:
    '{actor} {tried, select, true {tried to decline a request} other {declined the request of {holder} for the role {role}}}.',
  withdrawRoleRequest:
    '{actor} {tried, select, true {tried to withdraw a request} other {withdrew their request for the role {role}}}.',
  decideCertificationRoleItem:
    'In a certification, {actor} {tried, select, true {tried to decide on a role} other {{revoked, select, true {revoked} other {kept}} the role {role} of {holder}}}.',
  askForNewOwners:
    '{actor} {tried, select, true {tried to ask} other {asked}} by mail for objects to be given new owners.',
  startCertification:
    '{actor} {tried, select, true {tried to start} other {started}} {certification}.',
  keepCertificationItems:
    'In a certification, {actor} {tried, select, true {tried to keep several roles} other {kept several roles, among them one of {holder}}}.',
  closeCertification:
    '{actor} {tried, select, true {tried to close} other {closed}} {certification}.',
  decideCertificationItem:
    'In a certification, {actor} {tried, select, true {tried to decide on a role} other {{revoked, select, true {revoked} other {kept}} the role of {holder} {placed, select, true {in {workspace}} other {as global admin}}}}.',
  triggerPipeline:
    '{actor} {tried, select, true {tried to start} other {started}} a run of {target}.',
  claimExecution:
    '{actor} {tried, select, true {tried to claim} other {claimed}} a run of {target}.',
  finishExecution:
    '{actor} {tried, select, true {tried to report} other {reported}} the result of a run of {target}.',
  cancelExecution:
    '{actor} {tried, select, true {tried to cancel} other {cancelled}} a run of {target}.',
  expireExecution: 'A run of {target} did not finish in time.',
  firePlan: 'The time of {target} came, and it started its pipelines.',
  callGatekeeper: 'The URL of {target} was called, and it started its pipelines.',
  issueGatekeeperUrl:
    '{actor} {tried, select, true {tried to issue} other {issued}} a URL for {target}.',
  activateNotificationReceiver:
    '{actor} {tried, select, true {tried to activate} other {activated}} {target}.',
  deactivateNotificationReceiver:
    '{actor} {tried, select, true {tried to deactivate} other {deactivated}} {target}.',
  rotateNotificationReceiverSecret:
    '{actor} {tried, select, true {tried to replace} other {replaced}} the signing secret of {target}.',
  changeMatrix: '{actor} {tried, select, true {tried to change} other {changed}} the matrix.',
  applyMatrix: 'The operator gave the tenant a matrix of its own.',
  revertMatrix: 'The operator brought back an earlier version of the matrix.',
  resetMatrix: 'The operator made the tenant follow the server’s matrix again.',
  recoverTenant: 'The operator made {target} a global admin, from the command line.',
  startDemo: 'The demo started, and prepared a sign-in for {target}.',
};

const FOR_ANY_TYPE: Partial<Record<string, Text>> = {
  create: '{actor} {tried, select, true {tried to create} other {created}} {target}.',
  update: '{actor} {tried, select, true {tried to change} other {changed}} {target}.',
  delete: '{actor} {tried, select, true {tried to delete} other {deleted}} {target}.',
};

const TYPES = [
  'Case',
  'Workspace',
  'Pipeline',
  'Plan',
  'Gatekeeper',
  'NotificationReceiver',
  'Role',
  'Tenant',
];

export const ACTIONS = [
  ...Object.keys(SENTENCES),
  'updateUser',
  ...TYPES.flatMap((type) => Object.keys(FOR_ANY_TYPE).map((verb) => verb + type)),
].filter((action) => action !== 'deleteWorkspace');

/** For an action that is newer than this table. */
export const UNKNOWN_ACTION: Text =
  '{actor} {tried, select, true {tried to call} other {called}} {action} on {target}.';

/** The sentence for an action of the audit log, and the type that its name speaks of, if it does. */
export function sentenceOf(action: string): { text: Text; type?: string } {
  const own = SENTENCES[action];
  if (own) return { text: own, type: action === 'inviteUser' ? 'User' : undefined };
  const [, verb = '', type] = /^([a-z]+)(.*)/.exec(action) ?? [];
  const text = FOR_ANY_TYPE[verb];
  return text ? { text, type } : { text: UNKNOWN_ACTION };
}
