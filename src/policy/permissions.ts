/** The rows of the matrix. They are fixed; only the cells are data. */
const ACTIONS = {
  Case: ['list', 'create', 'read', 'edit', 'delete'],
  Workspace: ['list', 'create', 'read', 'edit', 'grant_access', 'revoke_access', 'assign_owner'],
  Pipeline: ['list', 'create', 'read', 'edit', 'manual_trigger_execution', 'delete'],
  Plan: ['list', 'create', 'read', 'edit', 'delete'],
  Gatekeeper: ['list', 'create', 'read', 'edit', 'delete'],
  User: [
    'list',
    'list_all_status',
    'add',
    'read',
    'edit',
    'suspend',
    'disable',
    'assign_global_admin',
    'assign_workspace_admin',
    'grant_workspace_access',
    'revoke_workspace_access',
  ],
  NotificationReceiver: ['list', 'create', 'read', 'edit', 'delete', 'activate'],
  Tenant: ['access', 'create', 'read', 'edit', 'delete'],
} as const;

export type Resource = keyof typeof ACTIONS;
export type Action<R extends Resource = Resource> = (typeof ACTIONS)[R][number];
type Prefix<R extends Resource> = R extends 'NotificationReceiver'
  ? 'NOTIFICATION_RECEIVER'
  : Uppercase<R>;
export type Permission = { [R in Resource]: `${Prefix<R>}_${Uppercase<Action<R>>}` }[Resource];

export interface Row {
  permission: Permission;
  resource: Resource;
  action: Action;
  /** As people write it: `Pipeline.edit`. */
  label: string;
  /** The kind of object toward which the columns are taken: a container, where none exists yet. */
  toward: Resource;
  /** True for the User rows that are asked of a user within one workspace. */
  namesWorkspace: boolean;
}

export const RESOURCES = Object.keys(ACTIONS) as Resource[];
export const WORKSPACE_RESOURCES = ['Pipeline', 'Plan', 'Gatekeeper'] as const;

const CONTAINER_ACTIONS: readonly Action[] = ['create', 'add', 'list_all_status'];

export function liesInWorkspace(resource: Resource): boolean {
  return (WORKSPACE_RESOURCES as readonly Resource[]).includes(resource);
}

export function permissionOf<R extends Resource>(resource: R, action: Action<R>): Permission {
  return `${resource.replace(/\B[A-Z]/g, '_$&')}_${action}`.toUpperCase() as Permission;
}

function describeRow(resource: Resource, action: Action): Row {
  const container = liesInWorkspace(resource) ? 'Workspace' : 'Tenant';
  return {
    permission: permissionOf(resource, action),
    resource,
    action,
    label: `${resource}.${action}`,
    toward: CONTAINER_ACTIONS.includes(action) ? container : resource,
    namesWorkspace: resource === 'User' && action.includes('workspace'),
  };
}

export const ROWS: readonly Row[] = RESOURCES.flatMap((resource) =>
  ACTIONS[resource].map((action) => describeRow(resource, action)),
);

export const ROW = Object.fromEntries(ROWS.map((row) => [row.permission, row])) as Readonly<
  Record<Permission, Row>
>;
