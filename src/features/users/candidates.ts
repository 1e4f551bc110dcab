import {
  endOfActorsRight,
  LASTING,
  meets,
  memberships,
  needsToGive,
  users,
  workspaces,
  type Context,
  type UserRow,
} from '../../access';
import { anyOf, FALSE, isIn, sql, type Sql } from '../../platform/db';

// Conditions on users, for a client that should offer nobody who would be refused.

export const membersOf = ({ store }: Context, workspaceId: string): Sql =>
  isIn('id', store.valuesOf(memberships, 'userId', { workspaceId }));

export async function possibleOwnersOf(context: Context, workspaceId: string): Promise<Sql> {
  const { store, principal, userId } = context;
  const workspace = await context.get(workspaces, workspaceId, 'couldOwn');
  const mayMakeAdmin = async (user: UserRow | null) => {
    const needs = needsToGive('ADMIN', user, workspace);
    return meets(principal, needs) && (await endOfActorsRight(context, needs)) === LASTING;
  };
  const lastingAdmins = { workspaceId, role: 'ADMIN', expiresAt: null } as const;
  return anyOf([
    isIn('id', store.valuesOf(memberships, 'userId', lastingAdmins)),
    (await mayMakeAdmin(null)) ? sql`id <> ${userId}` : FALSE,
    (await mayMakeAdmin(await context.get(users, userId))) ? sql`id = ${userId}` : FALSE,
  ]);
}
