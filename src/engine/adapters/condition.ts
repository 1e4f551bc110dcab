import type { Id } from '../policy/facts';
import { translateFilter, type Filter } from '../policy/filter';

/** The two arguments of a query builder's `andWhere`. */
export type WhereArguments = [condition: string, parameters: Record<string, string[]>];

// A builder has one set of parameters, so no two conditions may use the same name.
let parametersNamed = 0;

export function toWhereArguments(filter: Filter, alias: string): WhereArguments {
  if (typeof alias !== 'string' || !/^\w+$/.test(alias))
    throw new Error("The alias must be that of the builder's entity, such as 'page'.");
  const parameters: WhereArguments[1] = {};

  function list(ids: Id[]): string {
    const name = `permatrix_${(parametersNamed += 1)}`;
    // As text: compared with the number 7, MySQL would also find the id "7abc".
    parameters[name] = ids.map(String);
    return `(:...${name})`;
  }
  const condition = translateFilter(filter, {
    all: () => '(1 = 1)',
    none: () => '(1 = 0)',
    and: (parts) => `(${parts.join(' AND ')})`,
    or: (parts) => `(${parts.join(' OR ')})`,
    isIn: (property, ids) => `(${alias}.${property} IN ${list(ids)})`,
    isNotIn: (property, ids) =>
      `(${alias}.${property} IS NULL OR ${alias}.${property} NOT IN ${list(ids)})`,
  });
  return [condition, parameters];
}
