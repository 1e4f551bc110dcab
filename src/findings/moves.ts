import { permissionsOf } from '../access';
import type { Permission } from '../generated/resolvers';
import { say, type Sayable } from '../words';
import { NO_ROLES, type Actor, type OwnRole, type Roles, type Scene } from './scene';

/** A mutation that `actor` makes for the good of `target`, which may be the same account. */
export interface Move {
  /** Its blank `target` is still open. */
  text: Sayable;
  /** The permissions that an operator would change to close this way. */
  permissions: Permission[];
  isOpen: (actor: Actor, target: Actor) => boolean;
}

export interface RoleMove extends Move {
  result: (target: Actor) => Scene;
}

export const GRANT_ACCESS = permissionsOf('grantWorkspaceAccess');
export const REVOKE_ACCESS = permissionsOf('revokeWorkspaceAccess');
const ASSIGN_ADMIN = permissionsOf('assignWorkspaceAdmin');
const ASSIGN_GLOBAL_ADMIN = permissionsOf('assignGlobalAdmin');

/** An `ownerId` in an input must be of a user whom the caller may list. */
export function mayName(actor: Actor, target: Actor): boolean {
  return actor.may('USER_LIST', target.account);
}

const mayMakeAdmin = (actor: Actor, target: Actor) => actor.mayAll(ASSIGN_ADMIN, target.account);
const mayHandWorkspace = (actor: Actor, target: Actor) =>
  target.roles.here === 'ADMIN' || mayMakeAdmin(actor, target);
const ownsWorkspace = ({ scene, account }: Actor) => scene.workspaceOwner === account;

const withRoles =
  (change: Partial<Roles>) =>
  ({ scene, account, roles }: Actor): Scene => ({ ...scene, [account]: { ...roles, ...change } });
const withWorkspace = (target: Actor): Scene => ({
  ...withRoles({ here: 'ADMIN' })(target),
  workspaceOwner: target.account,
});
const withTenant = ({ scene, account }: Actor): Scene => ({ ...scene, tenantOwner: account });

/** Giving one of the tenant's own roles, which nobody gives to their own account. */
export function givingOf({ key, isHere }: OwnRole): Move {
  const permissions = isHere ? ASSIGN_ADMIN : ASSIGN_GLOBAL_ADMIN;
  return {
    text: say('GIVE_ROLE', { role: key }),
    permissions,
    isOpen: (actor, target) => actor !== target && actor.mayAll(permissions, target.account),
  };
}

/** The mutations that change which columns an account holds. */
export const ROLE_MOVES: RoleMove[] = [
  {
    text: 'INVITE_SECOND_ACCOUNT',
    permissions: ['USER_ADD'],
    isOpen: (actor) => actor.scene.second === null && actor.may('USER_ADD'),
    result: ({ scene }) => ({ ...scene, second: NO_ROLES }),
  },
  {
    text: 'MAKE_ADMIN',
    permissions: ASSIGN_ADMIN,
    isOpen: mayMakeAdmin,
    result: withRoles({ here: 'ADMIN' }),
  },
  {
    text: 'MAKE_GLOBAL_ADMIN',
    permissions: ASSIGN_GLOBAL_ADMIN,
    isOpen: (actor, target) => actor.mayAll(ASSIGN_GLOBAL_ADMIN, target.account),
    result: withRoles({ isGlobalAdmin: true }),
  },
  {
    text: 'ADMIT',
    permissions: GRANT_ACCESS,
    isOpen: (actor, target) => !target.roles.here && actor.mayAll(GRANT_ACCESS, target.account),
    result: withRoles({ here: 'MEMBER' }),
  },
  {
    text: say('HAND_OVER', { type: 'Workspace' }),
    permissions: ['WORKSPACE_ASSIGN_OWNER'],
    isOpen: (actor, target) =>
      actor.may('WORKSPACE_ASSIGN_OWNER') && mayHandWorkspace(actor, target),
    result: withWorkspace,
  },
  {
    text: say('SUCCEED_OWNER', { type: 'Workspace' }),
    permissions: ['USER_DISABLE'],
    isOpen: (actor, target) =>
      actor.scene.workspaceOwner === 'stranger' &&
      actor.may('USER_DISABLE') &&
      mayHandWorkspace(actor, target),
    result: withWorkspace,
  },
  {
    text: 'FOUND_WORKSPACE',
    permissions: ['WORKSPACE_CREATE'],
    isOpen: (actor, target) =>
      actor.may('WORKSPACE_CREATE') && (actor === target || mayName(actor, target)),
    result: withRoles({ elsewhere: 'ADMIN' }),
  },
  {
    text: say('HAND_OVER', { type: 'Tenant' }),
    permissions: ['TENANT_EDIT'],
    isOpen: (actor, target) => actor.may('TENANT_EDIT') && mayName(actor, target),
    result: withTenant,
  },
  {
    text: say('SUCCEED_OWNER', { type: 'Tenant' }),
    permissions: ['USER_DISABLE'],
    isOpen: (actor) => actor.scene.tenantOwner === 'stranger' && actor.may('USER_DISABLE'),
    result: withTenant,
  },
  // Stepping down pays wherever a lesser column has a right that a greater one lacks.
  {
    text: 'DEMOTE',
    permissions: ASSIGN_ADMIN,
    isOpen: (actor, target) =>
      target.roles.here === 'ADMIN' && !ownsWorkspace(target) && mayMakeAdmin(actor, target),
    result: withRoles({ here: 'MEMBER' }),
  },
  {
    text: 'LEAVE',
    permissions: ['USER_REVOKE_WORKSPACE_ACCESS'],
    isOpen: (actor, target) =>
      actor === target &&
      !ownsWorkspace(actor) &&
      actor.may('USER_REVOKE_WORKSPACE_ACCESS', actor.account),
    result: (actor) =>
      withRoles({ here: null, own: actor.roles.own?.isHere ? null : actor.roles.own })(actor),
  },
  {
    text: 'REMOVE_GLOBAL_ADMIN',
    permissions: ASSIGN_GLOBAL_ADMIN,
    isOpen: (actor, target) => actor.mayAll(ASSIGN_GLOBAL_ADMIN, target.account),
    result: withRoles({ isGlobalAdmin: false }),
  },
];
