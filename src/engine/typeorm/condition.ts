import type { Filter } from '../policy/filter';

/** The two arguments of a query builder's `andWhere`. */
export type WhereArguments = [condition: string, parameters: Record<string, string[]>];

// A builder has one set of parameters, so no two conditions may use the same name.
let parametersNamed = 0;

export function toWhereArguments(filter: Filter, alias: string): WhereArguments {
  if (typeof alias !== 'string' || !/^\w+$/.test(alias))
    throw new Error("The alias must be that of the builder's entity, such as 'page'.");
  const parameters: WhereArguments[1] = {};

  function write(part: Filter): string {
    if ('and' in part) return `(${part.and.map(write).join(' AND ') || '1 = 1'})`;
    if ('or' in part) return `(${part.or.map(write).join(' OR ') || '1 = 0'})`;
    const column = `${alias}.${part.property}`;
    const name = `permatrix_${(parametersNamed += 1)}`;
    // As text: compared with the number 7, MySQL would also find the id "7abc".
    parameters[name] = ('in' in part ? part.in : part.notIn).map(String);
    return 'in' in part
      ? `(${column} IN (:...${name}))`
      : `(${column} IS NULL OR ${column} NOT IN (:...${name}))`;
  }
  return [write(filter), parameters];
}
