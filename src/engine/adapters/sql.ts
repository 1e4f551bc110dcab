import { translateFilter, type AnyFilter, type Test } from '../policy/filter';
import type { Value } from '../policy/states';

/** For each property that holds a list: the condition that it has any of these ids. */
export type Lists<Condition, Ids = Condition> = Readonly<Record<string, (ids: Ids) => Condition>>;

/** How one query builder puts pieces of SQL together. */
export interface SqlWriter<Sql> {
  raw: (text: string) => Sql;
  join: (pieces: Sql[]) => Sql;
  column: (property: string) => Sql;
  parameter: (value: Value, property: string) => Sql;
  /** Whether the builder converts the column's values, so that each must be a parameter. */
  converts?: (property: string) => boolean;
}

const OPERATORS = { lt: '<', lte: '<=', gt: '>', gte: '>=' };
// A database limits a statement's parameters, to as few as 999. So a longer list is written out,
// as far as its ids have no character that SQL or a query builder gives a meaning.
const MAX_PARAMETERS = 100;
const INERT = /^[\w=+/-]+$/;

export function conditionFor<C, Ids>(lists: Lists<C, Ids>, property: string, ids: Ids): C {
  const condition = Object.hasOwn(lists, property) ? lists[property]?.(ids) : undefined;
  // Some builders leave out a condition that is undefined.
  if (!condition)
    throw new Error(
      `${property} may hold a list. Give its condition: { ${property}: (ids) => … }.`,
    );
  return condition;
}

export function toSql<Sql>(filter: AnyFilter, writer: SqlWriter<Sql>, lists: Lists<Sql>): Sql {
  const { raw, join, column, parameter, converts } = writer;
  const inBrackets = (...pieces: Sql[]) => join([raw('('), ...pieces, raw(')')]);
  const joinedBy = (separator: string, pieces: Sql[]) =>
    join([raw('('), join(pieces.flatMap((it) => [raw(separator), it]).slice(1)), raw(')')]);
  const valueOf = (value: Value, property: string, isAmongMany = false) => {
    if (converts?.(property)) return parameter(value, property);
    // Not every driver can bind a boolean.
    if (typeof value !== 'string') return raw(String(value));
    return isAmongMany && INERT.test(value) ? raw(`'${value}'`) : parameter(value, property);
  };
  const listOf = (property: string, values: Value[]) =>
    joinedBy(
      ', ',
      values.map((it) => valueOf(it, property, values.length > MAX_PARAMETERS)),
    );
  const among = (property: string, values: Value[], operator = ' IN ') =>
    inBrackets(column(property), raw(operator), listOf(property, values));
  // Ids go as text: compared with the number 7, MySQL would also find the id "7abc".
  const passes = (test: Test) => {
    const { property } = test;
    if (test.is === 'oneOf') return among(property, test.values);
    if (test.is === 'anyOf')
      return inBrackets(conditionFor(lists, property, listOf('', test.ids.map(String))));
    return inBrackets(
      column(property),
      raw(` ${OPERATORS[test.is]} `),
      valueOf(test.value, property),
    );
  };
  return translateFilter(filter, {
    all: () => raw('(1 = 1)'),
    none: () => raw('(1 = 0)'),
    and: (parts) => joinedBy(' AND ', parts),
    or: (parts) => joinedBy(' OR ', parts),
    isIn: (property, ids) => among(property, ids.map(String)),
    isNotIn: (property, ids) =>
      inBrackets(
        column(property),
        raw(' IS NULL OR '),
        among(property, ids.map(String), ' NOT IN '),
      ),
    passes,
    fails: (test) => inBrackets(passes(test), raw(' IS NOT TRUE')),
  });
}
