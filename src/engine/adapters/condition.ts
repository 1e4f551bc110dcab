import type { AnyFilter } from '../policy/filter';
import { toSql, type Lists, type SqlWriter } from './sql';

/** The two arguments of a TypeORM query builder's `andWhere`. */
export type WhereArguments = [condition: string, parameters: Record<string, string[]>];

// A builder has one set of parameters, so no two conditions may use the same name.
let parametersNamed = 0;

export function toWhereArguments(
  filter: AnyFilter,
  alias: string,
  lists: Lists<string> = {},
): WhereArguments {
  if (typeof alias !== 'string' || !/^\w+$/.test(alias))
    throw new Error("The alias must be that of the builder's entity, such as 'page'.");
  const parameters: WhereArguments[1] = {};
  const writer: SqlWriter<string> = {
    raw: (text) => text,
    join: (pieces) => pieces.join(''),
    column: (property) => `${alias}.${property}`,
    parameter(value) {
      const name = `permatrix_${(parametersNamed += 1)}`;
      parameters[name] = [String(value)];
      return `:...${name}`;
    },
  };
  return [toSql(filter, writer, lists), parameters];
}
