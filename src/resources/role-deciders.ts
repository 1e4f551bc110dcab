import {
  allowsUse,
  authorize,
  Forbidden,
  groupMembers,
  isOfTenant,
  meets,
  mutationFor,
  needsOf,
  permissionsOf,
  ROLE_MUTATIONS,
  workspaces,
  type Context,
  type Principal,
  type RoleKind,
  type RoleMutation,
  type WorkspaceRow,
} from '../access';
import { NO_GROUP, scopeOf, type Scope } from '../engine';
import type { Permission, RoleChange } from '../generated/resolvers';
import { directiveOf, notFound } from '../platform';
import {
  allOf,
  anyOf,
  FALSE,
  identifier,
  isIn,
  isNotIn,
  matching,
  sql,
  TRUE,
  type NodeRow,
  type Sql,
  type Table,
} from '../platform/db';
import { scopeCondition } from './scope';

import type { GraphQLResolveInfo } from 'graphql';

// What `@decidesRole` means: for one object, and as a condition on a list of them.

/** A row that is about one person's role, such as a request for it. */
export interface AboutRole extends NodeRow {
  role: RoleKind;
  workspaceId: string | null;
  /** Its holder or asker, unless that is `ownerId`. */
  userId?: string;
  /** Set if it is about a mapping. Then `userId` is the group's id, and each member is a holder. */
  mappingId?: string | null;
}

async function isHolder(context: Context, { id }: Principal, about: AboutRole): Promise<boolean> {
  if (!about.mappingId) return (about.userId ?? about.ownerId) === id;
  const joined = await context.once(`groups of ${id}`, () =>
    context.store.select(groupMembers, { userId: id }),
  );
  return joined.some(({ groupId }) => groupId === about.userId);
}

/** A key that no workspace has is refused like one of a workspace in which nobody has a role. */
async function workspaceOf(context: Context, { role, workspaceId, tenantId }: AboutRole) {
  if (isOfTenant(role)) return null;
  return (
    (await context.load(workspaces, workspaceId)) ??
    ({ id: NO_GROUP, tenantId, ownerId: null } as WorkspaceRow)
  );
}

/** The mutation by which a person may decide it. Undefined if there is none, or the role is their own. */
export async function decidingMutation(
  context: Context,
  person: Principal,
  to: RoleChange,
  about: AboutRole,
) {
  if (await isHolder(context, person, about)) return undefined;
  return mutationFor(person, to, about.role, await workspaceOf(context, about));
}

const ON_OWN = {
  GIVE: 'OWN_REQUEST',
  TAKE: 'OWN_ROLE',
} as const;

export async function authorizeDecision(
  tx: Context,
  to: RoleChange,
  about: AboutRole,
): Promise<void> {
  const workspace = await workspaceOf(tx, about);
  const mutation =
    mutationFor(tx.principal, to, about.role, workspace) ?? ROLE_MUTATIONS[to][about.role][0];
  for (const [permission, subject] of needsOf(mutation, null, workspace)) {
    if (await isHolder(tx, tx.principal, about))
      throw new Forbidden(ON_OWN[to], permission, {
        actor: tx.principal,
        target: about,
        workspaceId: about.workspaceId,
      });
    await authorize(tx, permission, subject);
  }
}

/** The rows that the `@decidesRole` of a list lets the caller see, or with `onlyDecidable` decide. */
export function listedToDecider(
  context: Context,
  info: GraphQLResolveInfo,
  table: Table,
  onlyDecidable = false,
): Sql {
  const field = info.parentType.getFields()[info.fieldName];
  const rule = directiveOf(info.schema, 'decidesRole', field) as DecidesRole | undefined;
  if (!rule) throw new Error(`${info.fieldName} filters a list, but has no @decidesRole.`);
  const { principal } = context;
  if (rule.orAllWith && !onlyDecidable && allowsUse(context, rule.orAllWith, principal.tenant))
    return TRUE;
  const allowedBy = (mutation: RoleMutation, role: string) => {
    if (!isOfTenant(role as RoleKind))
      return inWorkspacesAllowing(context, permissionsOf(mutation));
    return meets(principal, needsOf(mutation, null, null)) ? TRUE : FALSE;
  };
  const byRole = Object.entries<readonly RoleMutation[]>(ROLE_MUTATIONS[rule.to]).map(
    ([role, mutations]) =>
      allOf([matching({ role }), anyOf(mutations.map((mutation) => allowedBy(mutation, role)))]),
  );
  const holder = identifier('userId' in table.columns ? 'userId' : 'ownerId');
  const ownGroups = context.store.valuesOf(groupMembers, 'groupId', { userId: principal.id });
  const notTheirGroup = 'mappingId' in table.columns ? isNotIn('userId', ownGroups) : TRUE;
  return allOf([sql`${holder} <> ${principal.id}`, notTheirGroup, anyOf(byRole)]);
}

/** Released lists and mutations know only the built-in roles. Own roles have their twins. */
export const ofKind = (isOwn: boolean): Sql =>
  isOwn ? sql`roleId IS NOT NULL` : sql`roleId IS NULL`;

/** For an audit event about such a row. */
export const ownRoleIn = ({
  roleId,
  roleKey,
}: {
  roleId: string | null;
  roleKey: string | null;
}) => (roleId !== null && roleKey !== null ? { ownRoles: [{ roleId, roleKey }] } : {});

/** The resolver of a mutation on a row of one kind. One of the other kind is not found. */
export const onKind =
  <Row extends NodeRow & { roleId: string | null }, Args extends object, Result>(
    table: Table<Row>,
    isOwn: boolean,
    change: (tx: Context, row: Row, args: Args) => Promise<Result>,
  ): ((parent: unknown, args: NoInfer<Args> & { id: string }, tx: Context) => Promise<Result>) =>
  async (_parent, args, tx) => {
    const row = await tx.get(table, args.id);
    if ((row.roleId !== null) !== isOwn) throw notFound('id');
    return change(tx, row, args);
  };

export interface DecidesRole {
  to: RoleChange;
  id?: string;
  role?: string;
  orAllWith?: Permission;
}

/** A condition on `workspaceId`: there the caller has these permissions, toward the workspace or toward someone else in it. */
function inWorkspacesAllowing(context: Context, permissions: readonly Permission[]): Sql {
  const { store, principal } = context;
  const allowed = allOf(
    permissions.map((permission) => {
      const scope = principal.model.row(permission).namesGroup
        ? scopeTowardOthers(principal, permission)
        : scopeOf(principal, 'Workspace', [permission]);
      return scopeCondition(store, workspaces, scope);
    }),
  );
  return allowed === FALSE ? FALSE : isIn('workspaceId', store.valuesOf(workspaces, 'id', allowed));
}

function scopeTowardOthers(principal: Principal, permission: Permission): Scope {
  const reachIn = (id: string) =>
    principal.allows(permission, principal.sampleFacts(false, id, true)) ? 'all' : 'none';
  const groups = new Map([...principal.distinctGroupIds()].map((id) => [id, reachIn(id)] as const));
  return { personId: principal.id, groups, elsewhere: reachIn(NO_GROUP) };
}
