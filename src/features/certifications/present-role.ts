import { isGlobalAdmin, memberships, users, type Context } from '../../access';
import type { CertifiedRole } from '../../generated/resolvers';
import type { ItemRow } from './table';

/** The built-in role that an item's holder has in its place now. Null for an item about an own role. */
export async function presentRole(context: Context, item: ItemRow): Promise<CertifiedRole | null> {
  if (item.roleId !== null) return null;
  if (item.workspaceId === null) {
    const user = await context.load(users, item.userId);
    return user && isGlobalAdmin(user) ? 'GLOBAL_ADMIN' : null;
  }
  const loader = context.batch('present roles', async (all: readonly ItemRow[]) => {
    const held = await context.store.select(memberships, {
      userId: all.map(({ userId }) => userId),
      workspaceId: all.map(({ workspaceId }) => workspaceId ?? ''),
    });
    const keyOf = (row: Pick<ItemRow, 'userId' | 'workspaceId'>) =>
      `${row.userId} ${row.workspaceId ?? ''}`;
    const roles = new Map(held.map((membership) => [keyOf(membership), membership.role]));
    return all.map((each) => roles.get(keyOf(each)) ?? null);
  });
  return loader.load(item);
}
