import { personOf, type Matrix, type OurNames } from '../access';
import { factsOf, Principal } from '../engine';
import { CATALOG } from '../features';
import type { Permission, WorkspaceRole } from '../generated/resolvers';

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

export const MODEL = CATALOG.model;

const TENANT = 'tenant';
const HERE = 'here';

export function sceneOf(roles: Partial<Roles>, owners: Partial<Scene> = {}): Scene {
  const first = { ...NO_ROLES, ...roles };
  return { first, second: null, tenantOwner: 'stranger', workspaceOwner: 'stranger', ...owners };
}

/** One account in a scene. Its answers come from the policy core, as the server's do. */
export class Actor {
  private readonly principal: Principal<OurNames>;

  constructor(
    matrix: Matrix,
    readonly scene: Scene,
    readonly account: Account,
    readonly roles: Roles,
  ) {
    const person = personOf({
      id: account,
      tenantId: TENANT,
      isGlobalAdmin: roles.isGlobalAdmin,
      ownsTenant: scene.tenantOwner === account,
      roles: [
        [HERE, roles.here],
        ['elsewhere', roles.elsewhere],
      ],
    });
    this.principal = new Principal(MODEL, matrix, person);
  }

  /** `party` is the user acted on, or the object's owner. The scene owns tenant and workspace. */
  may(permission: Permission, party: Party = 'stranger'): boolean {
    const { toward, namesGroup } = MODEL.row(permission);
    if (toward === null) return this.principal.allows(permission, this.principal.tenant);
    const object = {
      id: toward === 'User' ? party : HERE,
      tenantId: TENANT,
      ownerId: toward === 'Workspace' ? this.scene.workspaceOwner : party,
      workspaceId: concernsWorkspace(permission) ? HERE : null,
    };
    return this.principal.allows(
      permission,
      factsOf(MODEL, toward, object, namesGroup ? HERE : null),
    );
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

/** Whether the permission is asked of one workspace, or of something in it. */
export function concernsWorkspace(permission: Permission): boolean {
  const { toward, namesGroup } = MODEL.row(permission);
  return namesGroup || toward === 'Workspace' || MODEL.liesInGroup(toward);
}
