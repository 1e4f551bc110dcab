import {
  allOf,
  matching,
  sql,
  Store,
  type Database,
  type Executor,
  type Sql,
  type Table,
} from './db';
import { letRequestsIn } from './time';

const ROWS_AT_ONCE = 200;

/** In every tenant, and in small transactions, so that no request waits long behind one. */
export async function deleteInSteps(
  database: Database,
  table: Table,
  condition: Sql,
  storeOf = (executor: Executor) => Store.acrossTenants(executor),
): Promise<void> {
  for (;;) {
    const found = await Store.acrossTenants(database.reader).query<{ seq: number }>(
      sql`SELECT seq FROM ${table.sqlName} WHERE ${condition} LIMIT ${ROWS_AT_ONCE}`,
    );
    if (found.length === 0) return;
    const these = allOf([matching({ seq: found.map(({ seq }) => seq) }), condition]);
    await database.transaction((executor) => storeOf(executor).delete(table, these));
    await letRequestsIn();
  }
}
