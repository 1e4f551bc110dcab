import type { Id } from '../policy/facts';
import { translateFilter, type AnyFilter, type Test } from '../policy/filter';
import { conditionFor, type Lists } from './sql';

type Where = Record<string, unknown>;

export interface PrismaOptions {
  /** The optional fields. Prisma does not tell which they are, and refuses to ask others for null. */
  nullable: readonly string[];
  lists?: Lists<object, string[]>;
}

/** The `where` of a Prisma query on `delegate`, such as `prisma.ticket`. */
export function prismaWhere(
  filter: AnyFilter,
  delegate: { fields: object },
  { nullable, lists = {} }: PrismaOptions,
): Where {
  const fields = delegate.fields as Partial<Record<string, { typeName: string }>>;
  const typed = (property: string, ids: Id[]) => {
    const type = fields[property]?.typeName;
    if (type !== 'Int' && type !== 'BigInt') return ids.map(String);
    const numerals = ids.map(String).filter((id) => /^(0|-?[1-9]\d*)$/.test(id));
    return type === 'Int' ? numerals.map(Number) : numerals.map(BigInt);
  };
  const orNull = (property: string, where: Where) =>
    nullable.includes(property) ? { OR: [{ [property]: null }, where] } : where;
  const passes = (test: Test): Where => {
    const { property } = test;
    if (test.is === 'anyOf') return { ...conditionFor(lists, property, test.ids.map(String)) };
    if (test.is === 'oneOf') return { OR: test.values.map((value) => ({ [property]: value })) };
    return { [property]: { [test.is]: test.value } };
  };
  return translateFilter<Where>(filter, {
    all: () => ({}),
    // Not `{ OR: [] }`, which Prisma leaves out when it stands inside another condition.
    none: () => ({ [Object.keys(fields)[0] ?? 'id']: { in: [] } }),
    and: (parts) => ({ AND: parts }),
    or: (parts) => ({ OR: parts }),
    isIn: (property, ids) => ({ [property]: { in: typed(property, ids) } }),
    isNotIn: (property, ids) => orNull(property, { [property]: { notIn: typed(property, ids) } }),
    passes,
    fails: (test) => orNull(test.property, { NOT: passes(test) }),
  });
}
