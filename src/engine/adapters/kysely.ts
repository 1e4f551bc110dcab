import { sql, type Expression, type SqlBool } from 'kysely';
import type { AnyFilter } from '../policy/filter';
import { toSql, type Lists, type SqlWriter } from './sql';

/** The argument of a Kysely query's `where`. `table` is the name or alias in `selectFrom`. */
export function kyselyWhere(
  filter: AnyFilter,
  table: string,
  lists: Lists<Expression<unknown>> = {},
): Expression<SqlBool> {
  const writer: SqlWriter<Expression<unknown>> = {
    raw: (text) => sql.raw(text),
    join: (pieces) => sql.join(pieces, sql``),
    column: (property) => sql.ref(`${table}.${property}`),
    parameter: (value) => sql.val(value),
  };
  return toSql(filter, writer, lists) as Expression<SqlBool>;
}
