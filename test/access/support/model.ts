// The permission model written a second time, from its description and without src/policy.

export const COLUMNS = [
  'OWNER',
  'GLOBAL_ADMIN',
  'WORKSPACE_ADMIN',
  'WORKSPACE_MEMBER',
  'NO_WORKSPACE_ROLE',
];
export const EVERYONE = 31;
export const IN_WORKSPACE = ['Pipeline', 'Plan', 'Gatekeeper'];
export const LISTED_TYPES = ['Case', 'Workspace', ...IN_WORKSPACE, 'User', 'NotificationReceiver'];

/** V2.6, and the rows that it lacks. A row's marks are in the order of COLUMNS. */
const TABLE = `
  Case.list                          + + + + +
  Case.create                        + + + + +
  Case.read                          + + + + +
  Case.edit                          + + - - -
  Case.delete                        - + - - -
  Workspace.list                     + + + + -
  Workspace.create                   - + - - -
  Workspace.read                     + + + - -
  Workspace.edit                     + + + - -
  Workspace.grant_access             + - + + -
  Workspace.revoke_access            + - + - -
  Workspace.assign_owner             + + + - -
  Pipeline.list                      + - + + -
  Pipeline.create                    + - + + -
  Pipeline.read                      + - + + -
  Pipeline.edit                      + - + - -
  Pipeline.manual_trigger_execution  + - + + -
  Pipeline.delete                    + - + - -
  Pipeline.run                       - - - - -
  Plan.list                          + - + + -
  Plan.create                        + - + + -
  Plan.read                          + - + + -
  Plan.edit                          + - + - -
  Plan.delete                        + - + - -
  Gatekeeper.list                    + - + + -
  Gatekeeper.create                  + - + + -
  Gatekeeper.read                    + - + + -
  Gatekeeper.edit                    + - + - -
  Gatekeeper.delete                  + - + - -
  User.list                          + + + + +
  User.list_all_status               - + - - -
  User.add                           + + + + +
  User.read                          + + + + +
  User.edit                          + + - - -
  User.suspend                       + + - - -
  User.disable                       - + - - -
  User.assign_global_admin           - + - - -
  User.assign_workspace_admin        - + + - -
  User.grant_workspace_access        - - + + -
  User.revoke_workspace_access       + - + - -
  User.certify                       - + - - -
  NotificationReceiver.list          + + + + +
  NotificationReceiver.create        + + + + +
  NotificationReceiver.read          + + - - -
  NotificationReceiver.edit          + + - - -
  NotificationReceiver.delete        + + - - -
  NotificationReceiver.activate      - + - - -
  Tenant.access                      + + + + +
  Tenant.create                      - - - - -
  Tenant.read                        + + + + +
  Tenant.edit                        + + - - -
  Tenant.delete                      - - - - -
  Tenant.edit_matrix                 - - - - -`;

export const ROWS = TABLE.trim()
  .split('\n')
  .map((line) => {
    const [label, ...marks] = line.trim().split(/\s+/);
    const [resource, action] = label.split('.');
    const container = IN_WORKSPACE.includes(resource) ? 'Workspace' : 'Tenant';
    return {
      ...{ label, resource, action },
      permission: label.replace(/\.|(?=Receiver)/g, '_').toUpperCase(),
      toward: ['create', 'add', 'list_all_status', 'certify'].includes(action)
        ? container
        : resource,
      namesWorkspace: resource === 'User' && action.includes('workspace'),
      allowed: COLUMNS.filter((_column, index) => marks[index] === '+'),
    };
  });

export const rowOf = (label) => ROWS.find((row) => row.label === label);
export const cellsOf = (columns) =>
  columns.reduce((cells, column) => cells + 2 ** COLUMNS.indexOf(column), 0);
export const V26 = Object.fromEntries(ROWS.map((row) => [row.permission, cellsOf(row.allowed)]));

export const withOpen = (matrix, permissions) => ({
  ...matrix,
  ...Object.fromEntries(permissions.map((permission) => [permission, EVERYONE])),
});

/** `workspace` is the one that a User row names. An own role is held as `{ workspace, allows }`. */
export function columnsHeld(person, type, object, workspace = undefined) {
  if (type === 'User' && object.id === person.id) return ['OWNER'];
  const placeId = type === 'Workspace' ? object.id : (object.workspaceId ?? workspace?.id);
  const roles = placeId ? [person.roles[placeId]] : Object.values(person.roles);
  const held = [
    object.ownerId === person.id && 'OWNER',
    person.isGlobalAdmin && 'GLOBAL_ADMIN',
    roles.includes('ADMIN') ? 'WORKSPACE_ADMIN' : roles.includes('MEMBER') && 'WORKSPACE_MEMBER',
    ...(person.ownRoles ?? []).filter((own) => own.workspace === null || own.workspace === placeId),
  ].filter(Boolean);
  return held.length > 0 ? held : ['NO_WORKSPACE_ROLE'];
}

export function modelOf(matrix, tenant) {
  const cellsFor = (permission) =>
    matrix[permission] | (permission === 'PIPELINE_RUN' ? matrix.PIPELINE_EDIT : 0);
  const granting = (permission, held) =>
    held.filter((column) =>
      column.allows
        ? [permission, permission.replace('_RUN', '_EDIT')].some((each) =>
            column.allows.includes(each),
          )
        : cellsFor(permission) & cellsOf([column]),
    );
  const admits = (person) =>
    person.status === 'ACTIVE' &&
    granting('TENANT_ACCESS', columnsHeld(person, 'Tenant', tenant)).length > 0;
  const grantedBy = (person, row, object, workspace = undefined) =>
    admits(person)
      ? granting(row.permission, columnsHeld(person, row.toward, object, workspace))
      : [];
  const allows = (person, label, object, workspace = undefined) =>
    grantedBy(person, rowOf(label), object, workspace).length > 0;
  return { admits, grantedBy, allows };
}
