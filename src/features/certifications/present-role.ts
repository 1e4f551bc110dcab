import { ByHand, groupMappings, memberships, termsAt, users, type Context } from '../../access';
import type { CertifiedRole } from '../../generated/resolvers';
import type { ItemRow } from './table';

/**
 * The built-in role that an item's holder has in its place now, by hand, or that its mapping still
 * gives. Null for an item about an own role.
 */
export async function presentRole(context: Context, item: ItemRow): Promise<CertifiedRole | null> {
  if (item.roleId !== null) return null;
  if (item.mappingId !== null)
    return (await context.load(groupMappings, item.mappingId)) && (item.role as CertifiedRole);
  const loader = context.batch('present roles', async (all: readonly ItemRow[]) => {
    const userId = all.map((each) => each.userId);
    const byHand = await ByHand.of(context, userId);
    const held = await context.store.select(memberships, {
      userId,
      workspaceId: all.map(({ workspaceId }) => workspaceId ?? ''),
    });
    const keyOf = (row: Pick<ItemRow, 'userId' | 'workspaceId'>) =>
      `${row.userId} ${row.workspaceId ?? ''}`;
    const roles = new Map(held.map((each) => [keyOf(each), termsAt(byHand.terms(each), 0)?.role]));
    return Promise.all(
      all.map(async (each): Promise<CertifiedRole | null> => {
        if (each.workspaceId !== null) return roles.get(keyOf(each)) ?? null;
        const user = await context.load(users, each.userId);
        return user && byHand.globalAdminEnd(user) > 0 ? 'GLOBAL_ADMIN' : null;
      }),
    );
  });
  return loader.load(item);
}
