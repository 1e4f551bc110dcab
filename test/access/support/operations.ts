import { executions } from '../../../src/features/executions/table';
import { newId } from '../../../src/platform/db';
import { uniqueWord } from '../../support/app';
import { callEach, idsOf, lowerFirst } from './calls';
import { withOpen } from './model';

const NEW_OBJECT = {
  Case: () => ({}),
  Workspace: () => ({ key: 'NEW' }),
  Pipeline: ({ id }) => ({ workspaceId: id, caseIds: [] }),
  Plan: ({ id }) => ({ workspaceId: id, pipelineIds: [], schedule: '0 3 1 1 *' }),
  Gatekeeper: ({ id }) => ({ workspaceId: id, pipelineIds: [] }),
  NotificationReceiver: () => ({ kind: 'EMAIL', address: 'new@example.com' }),
  Tenant: () => ({ slug: uniqueWord(), adminEmail: 'first@example.com' }),
};

export const newObjectInput = (type, container) => ({
  name: 'Sample',
  ...NEW_OBJECT[type](container),
});

const byId = ({ object }) => ({ id: object.id });
const onWorkspace = ({ object, bystander }) => ({ workspaceId: object.id, userId: bystander.id });
const onUser = ({ object, workspace }) => ({ workspaceId: workspace.id, userId: object.id });
const none = () => ({});

/** The root field that asks a row, its arguments, and the other rows that it asks too. */
const PARTICULAR = {
  'Workspace.grant_access': ['grantWorkspaceAccess', onWorkspace, 'USER_GRANT_WORKSPACE_ACCESS'],
  'Workspace.revoke_access': ['revokeWorkspaceAccess', onWorkspace, 'USER_REVOKE_WORKSPACE_ACCESS'],
  'Workspace.assign_owner': [
    'assignWorkspaceOwner',
    onWorkspace,
    'USER_LIST',
    'USER_ASSIGN_WORKSPACE_ADMIN',
  ],
  'Pipeline.manual_trigger_execution': ['triggerPipeline', byId],
  'Pipeline.run': ['finishExecution', ({ run }) => ({ id: run.id, status: 'SUCCESS' })],
  'User.list_all_status': ['users', () => ({ status: ['SUSPENDED'] })],
  'User.certify': ['startCertification', none, 'USER_LIST_ALL_STATUS'],
  'User.add': ['inviteUser', () => ({ email: 'new@example.com' })],
  'User.suspend': ['suspendUser', byId],
  'User.disable': ['disableUser', byId],
  'User.assign_global_admin': ['assignGlobalAdmin', ({ object }) => ({ userId: object.id })],
  'User.assign_workspace_admin': ['assignWorkspaceAdmin', onUser],
  'User.grant_workspace_access': ['grantWorkspaceAccess', onUser, 'WORKSPACE_GRANT_ACCESS'],
  'User.revoke_workspace_access': ['revokeWorkspaceAccess', onUser, 'WORKSPACE_REVOKE_ACCESS'],
  'NotificationReceiver.activate': ['activateNotificationReceiver', byId],
  'Tenant.access': ['me', none],
  'Tenant.read': ['tenant', none],
  'Tenant.edit': ['updateTenant', () => ({ input: { name: 'Renamed' } })],
  'Tenant.delete': ['deleteTenant', ({ object }) => ({ slug: object.slug })],
  'Tenant.edit_matrix': ['matrixVersions', none],
};

export function operationOf({ label, resource, action }) {
  const [name, argumentsFor, ...alsoAsks] =
    PARTICULAR[label] ??
    {
      list: [`${lowerFirst(resource)}s`, none],
      read: [lowerFirst(resource), byId],
      create: [`create${resource}`, ({ object }) => ({ input: newObjectInput(resource, object) })],
      edit: [`update${resource}`, ({ object }) => ({ id: object.id, input: { name: 'Renamed' } })],
      delete: [`delete${resource}`, byId],
    }[action];
  return { name, argumentsFor, alsoAsks };
}

/** A run of the pipeline that the person has claimed. */
export const claimedRun = (app, person, { id: pipelineId, tenantId, workspaceId }) =>
  app.transact(tenantId, (tx) =>
    tx.store.insert(executions, {
      ...{ id: newId(executions), pipelineId, workspaceId, status: 'RUNNING', origin: 'PERSON' },
      ...{ startedById: person.id, claimedById: person.id, createdAt: app.clock.now },
    } as never),
  );

/**
 * Does what the row guards to each subject, under a matrix in which no other row stands in the way.
 * Gives an error, `{ code: 'NOT_LISTED' }` or undefined for each.
 */
export async function attempt(app, matrix, person, row, subjects) {
  const { name, argumentsFor, alsoAsks } = operationOf(row);
  app.services.matrix = withOpen(matrix, alsoAsks);
  if (row.action !== 'list') {
    return (await callEach(person, name, subjects.map(argumentsFor))).map(({ error }) => error);
  }
  const everyState = { status: ['INVITED', 'ACTIVE', 'SUSPENDED', 'DISABLED'] };
  app.services.matrix = withOpen(matrix, ['USER_LIST_ALL_STATUS']);
  const args = name === 'users' ? everyState : {};
  const [{ value, error }] = await callEach(person, name, [args], 'nodes { id }');
  return subjects.map(
    ({ object }) =>
      error ?? (idsOf(value.nodes).includes(object.id) ? undefined : { code: 'NOT_LISTED' }),
  );
}
