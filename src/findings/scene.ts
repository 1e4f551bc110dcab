import { personOf, type Matrix, type OurNames } from '../access';
import { factsOf, modelOf, Principal } from '../engine';
import { CATALOG } from '../features';
import type { Permission, WorkspaceRole } from '../generated/resolvers';

/** The person's own account, and one that they invite at another address of theirs. */
export type Account = 'first' | 'second';
export type Party = Account | 'stranger';

export interface OwnRole {
  key: string;
  /** Whether it is given in the scene's workspace, and counts only there. */
  isHere: boolean;
}

export interface Roles {
  isGlobalAdmin: boolean;
  /** In the workspace that the scene is about. */
  here: WorkspaceRole | null;
  elsewhere: WorkspaceRole | null;
  /** One of the tenant's own roles. The search does not try several at once. */
  own: OwnRole | null;
}

/** One tenant and one of its workspaces, as far as one person's rights depend on them. */
export interface Scene {
  first: Roles;
  second: Roles | null;
  tenantOwner: Party;
  workspaceOwner: Party;
}

export const NO_ROLES: Roles = { isGlobalAdmin: false, here: null, elsewhere: null, own: null };

export const MODEL = CATALOG.model;

export const ownRolesIn = (matrix: Matrix): OwnRole[] =>
  Object.entries(modelOf(MODEL, matrix).definition.extraRoles ?? {}).map(([key, scope]) => ({
    key,
    isHere: scope === 'group',
  }));

const TENANT = 'tenant';
const HERE = 'here';

export function sceneOf(roles: Partial<Roles>, owners: Partial<Scene> = {}): Scene {
  const first = { ...NO_ROLES, ...roles };
  return { first, second: null, tenantOwner: 'stranger', workspaceOwner: 'stranger', ...owners };
}

/** One account in a scene. Its answers come from the policy core, as the server's do. */
export class Actor {
  private readonly principal: Principal<OurNames>;
  private readonly holders = new Map<string, Actor>();

  constructor(
    private readonly matrix: Matrix,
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
      ownRoles: roles.own
        ? [{ roleKey: roles.own.key, workspaceId: roles.own.isHere ? HERE : null }]
        : [],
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

  /** The same account, given that role. */
  holding(own: OwnRole): Actor {
    const actor =
      this.holders.get(own.key) ??
      new Actor(this.matrix, this.scene, this.account, { ...this.roles, own });
    this.holders.set(own.key, actor);
    return actor;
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
export const concernsWorkspace = (permission: Permission) =>
  MODEL.concernsGroup(MODEL.row(permission));
