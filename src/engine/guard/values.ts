import {
  assertObjectType,
  defaultTypeResolver,
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  locatedError,
  type GraphQLResolveInfo,
  type GraphQLType,
} from 'graphql';

type Items = Iterable<unknown> | AsyncIterable<unknown>;

// A generator can be read only once, and a connection's edges are read for its pageInfo too.
const readItems = new WeakMap<object, Promise<unknown[]>>();

/**
 * Puts each object in a field's value through `choose`, and leaves out those for which it gives
 * undefined. The type says what is a list: a connection may be an array, and an object iterable.
 */
export async function keep(
  pending: unknown,
  type: GraphQLType,
  choose: (object: unknown) => unknown,
): Promise<unknown> {
  const value = await pending;
  if (value == null || value instanceof Error) return value ?? null;
  const nullable = getNullableType(type);
  if (!isListType(nullable)) return choose(value);
  const items = Array.isArray(value) ? (value as unknown[]) : await itemsOf(value as Items);
  const kept = await Promise.all(
    items.map((item) =>
      keep(item, nullable.ofType, choose).catch((error: unknown) =>
        error instanceof Error ? error : locatedError(error, undefined),
      ),
    ),
  );
  return kept.filter((item) => item !== undefined);
}

/** Throws where the schema cannot tell, so that no object passes as an unknown type. */
export async function typeNameOf(
  object: unknown,
  type: GraphQLType,
  context: unknown,
  info: GraphQLResolveInfo,
): Promise<string> {
  const named = getNamedType(type);
  if (!isAbstractType(named)) return named.name;
  const name = await (named.resolveType ?? defaultTypeResolver)(object, context, info, named);
  if (typeof name !== 'string') throw new Error(`${named.name} did not resolve to a type.`);
  return assertObjectType(info.schema.getType(name)).name;
}

async function itemsOf(source: Items): Promise<unknown[]> {
  if (typeof source !== 'object') throw new Error('A list was expected.');
  const read = async () => {
    if (Symbol.iterator in source) return [...source];
    const items = [];
    for await (const item of source) items.push(item);
    return items;
  };
  const items = readItems.get(source) ?? read();
  if ('next' in source) readItems.set(source, items);
  return items;
}
