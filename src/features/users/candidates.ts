import {
  endOfActorsRight,
  groupRoles,
  LASTING,
  meets,
  memberships,
  needsToGive,
  roleAssignments,
  users,
  workspaces,
  type Context,
  type UserRow,
} from '../../access';
import { allOf, anyOf, FALSE, isIn, isInEither, matching, sql, type Sql } from '../../platform/db';

// Conditions on users, for a client that should offer nobody who would be refused.

export const membersOf = ({ store }: Context, workspaceId: string): Sql =>
  isInEither(
    store.valuesOf(memberships, 'userId', { workspaceId }),
    store.valuesOf(roleAssignments, 'userId', { workspaceId }),
  );

export async function possibleOwnersOf(context: Context, workspaceId: string): Promise<Sql> {
  const { store, principal, userId } = context;
  const workspace = await context.get(workspaces, workspaceId, 'couldOwn');
  const mayMakeAdmin = async (user: UserRow | null) => {
    const needs = needsToGive('ADMIN', user, workspace);
    return meets(principal, needs) && (await endOfActorsRight(context, needs)) === LASTING;
  };
  const lastingAdmins = { workspaceId, role: 'ADMIN', expiresAt: null } as const;
  const onlyThroughGroup = allOf([
    matching({ workspaceId, role: 'ADMIN' }),
    sql`userId = users.id AND byHandUntil IS NOT NULL`,
  ]);
  return anyOf([
    allOf([
      isIn('id', store.valuesOf(memberships, 'userId', lastingAdmins)),
      sql`NOT EXISTS (${store.valuesOf(groupRoles, 'userId', onlyThroughGroup)})`,
    ]),
    (await mayMakeAdmin(null)) ? sql`id <> ${userId}` : FALSE,
    (await mayMakeAdmin(await context.get(users, userId))) ? sql`id = ${userId}` : FALSE,
  ]);
}
