import type { Matrix } from '../access';
import type { Permission } from '../generated/resolvers';
import { say, type Sayable } from '../words';
import { concernsWorkspace, MODEL, ownRolesIn, sceneOf, type Scene } from './scene';

/** Where a person starts. */
export interface Standing {
  who: Sayable;
  scene: Scene;
  /** A plainer standing. What that one can already get is not reported again. */
  beyond?: Standing;
  /** The permissions worth asking about, where that is not all of them. */
  about?: (permission: Permission) => boolean;
  /** Whether the object in question is their own. */
  ownsObject?: boolean;
}

const GLOBAL_ADMIN: Standing = { who: 'A_GLOBAL_ADMIN', scene: sceneOf({ isGlobalAdmin: true }) };
const WORKSPACE_ADMIN: Standing = { who: 'A_WORKSPACE_ADMIN', scene: sceneOf({ here: 'ADMIN' }) };
const WORKSPACE_MEMBER: Standing = {
  who: 'A_WORKSPACE_MEMBER',
  scene: sceneOf({ here: 'MEMBER' }),
};
const NO_ROLE: Standing = { who: 'SOMEONE_WITH_NO_ROLE', scene: sceneOf({}) };

export const TENANT_OWNER: Standing = {
  who: 'THE_TENANTS_OWNER',
  scene: sceneOf({}, { tenantOwner: 'first' }),
  beyond: NO_ROLE,
};

/** One for each column but `owner`, holding that column alone. */
export const ROLE_STANDINGS: Standing[] = [
  GLOBAL_ADMIN,
  WORKSPACE_ADMIN,
  WORKSPACE_MEMBER,
  NO_ROLE,
];

/** One for each of the tenant's own roles, holding that role alone. */
export const ownStandings = (matrix: Matrix): Standing[] =>
  ownRolesIn(matrix).map((own) => ({
    who: say('A_HOLDER', { role: own.key }),
    scene: sceneOf({ own }),
    about: own.isHere ? concernsWorkspace : undefined,
  }));

export const STANDINGS: Standing[] = [
  ...ROLE_STANDINGS,
  TENANT_OWNER,
  {
    who: 'A_WORKSPACES_OWNER',
    scene: sceneOf({ here: 'ADMIN' }, { workspaceOwner: 'first' }),
    beyond: WORKSPACE_ADMIN,
  },
  {
    who: 'AN_OBJECTS_OWNER',
    scene: NO_ROLE.scene,
    beyond: NO_ROLE,
    about: (permission) =>
      ['Case', 'NotificationReceiver'].includes(MODEL.row(permission).toward ?? ''),
    ownsObject: true,
  },
  // These have no role in the workspace, but their role elsewhere counts toward users and tenant.
  {
    who: 'AN_ADMIN_ELSEWHERE',
    scene: sceneOf({ elsewhere: 'ADMIN' }),
    beyond: NO_ROLE,
    about: concernsWorkspace,
  },
  {
    who: 'A_MEMBER_ELSEWHERE',
    scene: sceneOf({ elsewhere: 'MEMBER' }),
    beyond: NO_ROLE,
    about: concernsWorkspace,
  },
];
