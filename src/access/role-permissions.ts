import { Kind, valueFromASTUntyped } from 'graphql';
import type { CertifiedRole, Permission, RoleChange, RoleScope } from '../generated/resolvers';
import { schemaFiles } from '../platform';
import { say, term, type Sentence } from '../words';
import { meets, type Need } from './checks';
import type { Principal } from './policy';
import type { UserRow, WorkspaceRow } from './tables/people';

export type Role = CertifiedRole;

/** What it takes to give or take an own role depends only on its scope. */
export type RoleKind = Role | `${RoleScope}_ROLE`;

export const kindOf = ({ scope }: { scope: RoleScope }) => `${scope}_ROLE` as const;

export const isOfTenant = (kind: RoleKind) => kind === 'GLOBAL_ADMIN' || kind === 'TENANT_ROLE';

/** "admin in Y2K". An own role goes by its key, in any language. */
export function roleInWords(
  role: RoleKind,
  ownKey: string | null | undefined,
  workspace: string | Sentence | null | undefined,
): string | Sentence {
  const name = ownKey ?? term(role);
  return workspace ? say('ROLE_IN', { role: name, workspace }) : name;
}

/** The mutations that give and take each role. Where there are two, the first takes more. An own role needs what an admin's does. */
export const ROLE_MUTATIONS = {
  GIVE: {
    GLOBAL_ADMIN: ['assignGlobalAdmin'],
    ADMIN: ['assignWorkspaceAdmin'],
    MEMBER: ['grantWorkspaceAccess'],
    TENANT_ROLE: ['assignGlobalAdmin'],
    WORKSPACE_ROLE: ['assignWorkspaceAdmin'],
  },
  TAKE: {
    GLOBAL_ADMIN: ['removeGlobalAdmin'],
    ADMIN: ['revokeWorkspaceAccess', 'removeWorkspaceAdmin'],
    MEMBER: ['revokeWorkspaceAccess'],
    TENANT_ROLE: ['removeGlobalAdmin'],
    WORKSPACE_ROLE: ['removeWorkspaceAdmin'],
  },
} as const;

export type RoleMutation = (typeof ROLE_MUTATIONS)[RoleChange][Role][number] | 'leaveWorkspace';

export type GuardedMutation = RoleMutation | 'assignWorkspaceOwner';

const known = new Map<GuardedMutation, Permission[]>();

/** What a change of role needs is written once: in the `@can` directives of its mutation. */
export function permissionsOf(mutation: GuardedMutation): Permission[] {
  const permissions = known.get(mutation) ?? readPermissions(mutation);
  if (permissions.length === 0) throw new Error(`The schema gives ${mutation} no @can.`);
  known.set(mutation, permissions);
  return permissions;
}

function readPermissions(mutation: string): Permission[] {
  return schemaFiles()
    .definitions.flatMap((node) =>
      node.kind === Kind.OBJECT_TYPE_EXTENSION && node.name.value === 'Mutation'
        ? (node.fields ?? [])
        : [],
    )
    .flatMap((field) => (field.name.value === mutation ? (field.directives ?? []) : []))
    .flatMap((directive) => (directive.name.value === 'can' ? (directive.arguments ?? []) : []))
    .filter(({ name }) => name.value === 'permission')
    .map(({ value }) => valueFromASTUntyped(value) as Permission);
}

/** Without a user, it is asked of someone else. */
export const needsOf = (
  mutation: RoleMutation,
  user: UserRow | null,
  workspace: WorkspaceRow | null,
): Need[] =>
  permissionsOf(mutation).map((permission) => [permission, { object: user, group: workspace }]);

export const needsToGive = (role: RoleKind, user: UserRow | null, workspace: WorkspaceRow | null) =>
  needsOf(ROLE_MUTATIONS.GIVE[role][0], user, workspace);

/** The mutation by which a person may give someone else the role, or take it. Undefined if by none. */
export function mutationFor(
  person: Principal,
  to: RoleChange,
  role: RoleKind,
  workspace: WorkspaceRow | null,
): RoleMutation | undefined {
  const mutations: readonly RoleMutation[] = ROLE_MUTATIONS[to][role];
  return mutations.find((mutation) => meets(person, needsOf(mutation, null, workspace)));
}
