import {
  factsOf,
  liesInWorkspace,
  Principal,
  ROW,
  type Matrix,
  type Permission,
  type WorkspaceRole,
} from '../../policy';

/** The person's own account, and one that they invite at another address of theirs. */
export type Account = 'first' | 'second';
export type Party = Account | 'stranger';

export interface Roles {
  isGlobalAdmin: boolean;
  /** In the workspace that the scene is about. */
  here: WorkspaceRole | null;
  elsewhere: WorkspaceRole | null;
}

/** One tenant and one of its workspaces, as far as one person's rights depend on them. */
export interface Scene {
  first: Roles;
  second: Roles | null;
  tenantOwner: Party;
  workspaceOwner: Party;
}

export const NO_ROLES: Roles = { isGlobalAdmin: false, here: null, elsewhere: null };

const TENANT = 'tenant';
const HERE = 'here';

export function sceneOf(roles: Partial<Roles>, owners: Partial<Scene> = {}): Scene {
  const first = { ...NO_ROLES, ...roles };
  return { first, second: null, tenantOwner: 'stranger', workspaceOwner: 'stranger', ...owners };
}

/** One account in a scene. Its answers come from the policy core, as the server's do. */
export class Actor {
  private readonly principal: Principal;

  constructor(
    matrix: Matrix,
    readonly scene: Scene,
    readonly account: Account,
    readonly roles: Roles,
  ) {
    const workspaceRoles = new Map<string, WorkspaceRole>();
    if (roles.here) workspaceRoles.set(HERE, roles.here);
    if (roles.elsewhere) workspaceRoles.set('elsewhere', roles.elsewhere);
    this.principal = new Principal(matrix, {
      id: account,
      tenantId: TENANT,
      status: 'ACTIVE',
      isGlobalAdmin: roles.isGlobalAdmin,
      ownsTenant: scene.tenantOwner === account,
      roles: workspaceRoles,
    });
  }

  /** `party` is the user acted on, or the object's owner. The scene owns tenant and workspace. */
  may(permission: Permission, party: Party = 'stranger'): boolean {
    const { toward, namesWorkspace } = ROW[permission];
    if (toward === 'Tenant') return this.principal.allows(permission, this.principal.tenant);
    const object = {
      id: toward === 'User' ? party : HERE,
      tenantId: TENANT,
      ownerId: toward === 'Workspace' ? this.scene.workspaceOwner : party,
      workspaceId: concernsWorkspace(permission) ? HERE : null,
    };
    return this.principal.allows(permission, factsOf(toward, object, namesWorkspace ? HERE : null));
  }

  mayAll(permissions: readonly Permission[], party?: Party): boolean {
    return permissions.every((permission) => this.may(permission, party));
  }
}

export function firstActor(matrix: Matrix, scene: Scene): Actor {
  return new Actor(matrix, scene, 'first', scene.first);
}

export function actorsIn(matrix: Matrix, scene: Scene): Actor[] {
  const second = scene.second ? [new Actor(matrix, scene, 'second', scene.second)] : [];
  return [firstActor(matrix, scene), ...second];
}

/** Whether the row is asked of one workspace, or of something in it. */
export function concernsWorkspace(permission: Permission): boolean {
  const { toward, namesWorkspace } = ROW[permission];
  return namesWorkspace || toward === 'Workspace' || liesInWorkspace(toward);
}
