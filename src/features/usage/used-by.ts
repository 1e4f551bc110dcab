import { lastingNameOf, uses, type Context, type Matrix, type UseRow } from '../../access';
import { withImplied } from '../../engine';
import type { Permission } from '../../generated/resolvers';
import { QUIET_DAYS } from '../../identity/credentials/oversight';
import { allOf, matching, sql } from '../../platform/db';
import { inLastDays } from './period';

type Way = Pick<UseRow, 'pattern' | 'permission' | 'asked' | 'orElse' | 'held'>;

/** By the row that allowed it: who lately did something that is allowed now, and that `after` denies. */
export async function usersWhoNeeded(
  context: Context,
  after: Matrix,
): Promise<Map<Permission, Set<string>>> {
  const { store } = context;
  const { model, matrix: before } = context.principal;
  const lately = (where: object) =>
    store.where(uses, allOf([matching(where), inLastDays(context, QUIET_DAYS)]));
  const allows = (matrix: Matrix, { asked, orElse, held }: Way) => {
    const cells = withImplied(model, matrix);
    const allowing = model.columnsIn(cells[asked] | (orElse ? cells[orElse] : 0));
    return allowing.some((column) => held.split(' ').includes(lastingNameOf(before, column)));
  };
  const narrowed = model.rows
    .map(({ permission }) => permission)
    .filter((permission) => before[permission] & ~after[permission]);
  const ways = await store.query<Way>(
    sql`SELECT DISTINCT pattern, permission, asked, orElse, held FROM uses
      WHERE ${lately({ permission: narrowed })}`,
  );
  const lost = ways.filter((way) => allows(before, way) && !allows(after, way));
  const found = await store.query<Pick<UseRow, 'permission' | 'userId'>>(
    sql`SELECT DISTINCT permission, userId FROM uses
      WHERE ${lately({ permission: narrowed, pattern: lost.map(({ pattern }) => pattern) })}`,
  );
  const byRow = new Map<Permission, Set<string>>();
  for (const { permission, userId } of found)
    byRow.set(permission, (byRow.get(permission) ?? new Set<string>()).add(userId));
  return byRow;
}
