import { t } from '.';
import type { MatrixColumn } from '../generated/graphql';

// What people call the API's own names.

export const COLUMN_TITLES: Record<MatrixColumn, string> = {
  OWNER: t('Owner'),
  GLOBAL_ADMIN: t('Global admin'),
  WORKSPACE_ADMIN: t('Workspace admin'),
  WORKSPACE_MEMBER: t('Workspace member'),
  NO_WORKSPACE_ROLE: t('No workspace role'),
};

const TITLES: Partial<Record<string, string>> = {
  ...COLUMN_TITLES,
  // Types
  Case: t('Case'),
  Workspace: t('Workspace'),
  Pipeline: t('Pipeline'),
  Plan: t('Plan'),
  Gatekeeper: t('Gatekeeper'),
  User: t('User'),
  NotificationReceiver: t('Notification receiver'),
  Tenant: t('Tenant'),
  AccessRequest: t('Request'),
  Certification: t('Certification'),
  Role: t('Role'),
  DirectoryGroup: t('Group'),
  // The matrix's actions
  list: t('List'),
  create: t('Create'),
  read: t('Read'),
  edit: t('Edit'),
  delete: t('Delete'),
  grant_access: t('Grant access'),
  revoke_access: t('Revoke access'),
  assign_owner: t('Assign owner'),
  manual_trigger_execution: t('Manual trigger execution'),
  run: t('Run'),
  list_all_status: t('List all status'),
  add: t('Add'),
  certify: t('Certify'),
  suspend: t('Suspend'),
  disable: t('Disable'),
  assign_global_admin: t('Assign global admin'),
  assign_workspace_admin: t('Assign workspace admin'),
  grant_workspace_access: t('Grant workspace access'),
  revoke_workspace_access: t('Revoke workspace access'),
  activate: t('Activate'),
  access: t('Access'),
  edit_matrix: t('Edit matrix'),
  // Roles, states and kinds
  ADMIN: t('Admin'),
  MEMBER: t('Member'),
  INVITED: t('Invited'),
  ACTIVE: t('Active'),
  INACTIVE: t('Inactive'),
  SUSPENDED: t('Suspended'),
  DISABLED: t('Disabled'),
  DONE: t('Done'),
  DENIED: t('Denied'),
  QUEUED: t('Queued'),
  RUNNING: t('Running'),
  SUCCESS: t('Success'),
  FAILURE: t('Failure'),
  CANCELLED: t('Cancelled'),
  ERROR: t('Error'),
  EMAIL: t('Email'),
  WEBHOOK: t('Webhook'),
  PENDING: t('Pending'),
  SENT: t('Sent'),
  WITHHELD: t('Withheld'),
  PASSED: t('Passed'),
  SKIPPED: t('Skipped'),
  FAILED: t('Failed'),
  WAITING: t('Waiting'),
  APPROVED: t('Approved'),
  DECLINED: t('Declined'),
  WITHDRAWN: t('Withdrawn'),
  LAPSED: t('Lapsed'),
  OPEN: t('Open'),
  OVERDUE: t('Overdue'),
  CLOSED: t('Closed'),
  UNDECIDED: t('Undecided'),
  KEPT: t('Kept'),
  REVOKED: t('Revoked'),
  UNDECIDABLE: t('Nobody could decide'),
  DORMANT_ACCOUNT: t('Dormant account'),
  DORMANT_TOKEN: t('Dormant token'),
  UNUSED_ADMIN_RIGHTS: t('Unused admin rights'),
  EXPIRED_INVITATION: t('Expired invitation'),
  STOPPED_PLANS: t('Stopped plans'),
  SECRET_KNOWN_TO_LEAVER: t('Secret known to a leaver'),
  ADMIN_WITHOUT_SECOND_FACTOR: t('Admin without a second factor'),
  API_TOKEN: t('API token'),
  CURRENT: t('This browser'),
  OPTIONAL: t('Up to each person'),
  ADMINS: t('Required of admins'),
  EVERYONE: t('Required of everyone'),
  // Fields that the audit log names
  name: t('Name'),
  description: t('Description'),
  executor: t('Executor'),
  labels: t('Labels'),
  cases: t('Cases'),
  pipelines: t('Pipelines'),
  receivers: t('Receivers'),
  caseIds: t('Cases'),
  pipelineIds: t('Pipelines'),
  receiverIds: t('Receivers'),
  inputs: t('Inputs'),
  inputNames: t('Inputs'),
  results: t('Tests'),
  schedule: t('Schedule'),
  timezone: t('Time zone'),
  language: t('Language'),
  address: t('Address'),
  email: t('Email'),
  userName: t('User name'),
  externalId: t('External id'),
  givenName: t('Given name'),
  familyName: t('Family name'),
  formattedName: t('Full name'),
  issuer: t('Issuer'),
  clientId: t('Client id'),
  clientSecret: t('Client secret'),
  isRequired: t('Whether it is required'),
  trustsEmail: t('Trust in addresses'),
  trustsUsername: t('Trust in user names'),
  appId: t('Application id'),
  hostedDomains: t('Hosted domains'),
};

/** A name that is newer than this table, such as an added resource's, shows in English. */
export function titleOf(name: string): string {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replaceAll('_', ' ')
    .toLowerCase();
  return TITLES[name] ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** The same, inside a sentence. */
export const nounOf = (name: string) => titleOf(name).toLowerCase();

export const lifeInWords = (days: number | null) =>
  days === null ? t('No limit') : t('{days, plural, one {# day} other {# days}}', { days });

export const rowTitleOf = (resource: string, action: string) =>
  t('{resource}: {action}', { resource: titleOf(resource), action: titleOf(action) });
