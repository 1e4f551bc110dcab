import { uses, type Context, type UseRow } from '../../access';
import { allOf, isIn, sql } from '../../platform/db';
import { inLastDays } from './period';

/** A condition on uses. An admin role or an own role counts as used only where it was needed. */
export const OF_ROLES = sql`isNeeded = 1 OR columnName = 'workspace_member'`;

/** Gives the last day on which one of these users used a role, by its column's name in `uses`. */
export async function lastUsesOf(context: Context, userIds: readonly string[]) {
  const { store } = context;
  const theirs = allOf([isIn('userId', userIds), OF_ROLES, inLastDays(context)]);
  const rows = await store.query<Pick<UseRow, 'userId' | 'columnName' | 'lastDay'>>(
    sql`SELECT userId, columnName, MAX(lastDay) AS lastDay FROM uses
      WHERE ${store.where(uses, theirs)} GROUP BY userId, columnName`,
  );
  const days = new Map(rows.map((row) => [`${row.userId} ${row.columnName}`, row.lastDay]));
  return (userId: string, columnName: string) => days.get(`${userId} ${columnName}`) ?? null;
}
