import { Column, is, sql, type SQL } from 'drizzle-orm';
import type { AnyFilter } from '../policy/filter';
import { toSql, type Lists, type SqlWriter } from './sql';

/**
 * The argument of a Drizzle query's `where`. Its type is taken from the table, because Drizzle's
 * types for `import` and for `require` do not match each other.
 */
export function drizzleWhere<Sql>(
  filter: AnyFilter,
  table: { getSQL(): Sql },
  lists: Lists<NoInfer<Sql>> = {},
): Sql {
  const columnOf = (property: string) => {
    const found: unknown = Reflect.get(table, property);
    return is(found, Column) ? found : undefined;
  };
  const writer: SqlWriter<SQL> = {
    raw: (text) => sql.raw(text),
    join: (pieces) => sql.join(pieces),
    column(property) {
      if (!columnOf(property)) throw new Error(`The table has no column ${property}.`);
      return sql`${columnOf(property)}`;
    },
    parameter: (value, property) => sql`${sql.param(value, columnOf(property))}`,
    converts: (property) => columnOf(property)?.dataType === 'custom',
  };
  return toSql(filter, writer, lists as unknown as Lists<SQL>) as Sql;
}
