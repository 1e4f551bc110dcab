import { getNamedType, type GraphQLSchema } from 'graphql';
import { governorOf, type FieldGuard } from './directives';
import { fieldOf, type Resolver } from './fields';
import type { Engine } from './options';
import { applies, asObject, type Arguments } from './permits';

/**
 * Drops what an `each` does not allow from the answer of a field that gives the row's own objects.
 * A resolver should filter in its query, or its pages come short. This is the net below it.
 */
export function addEachFilters<Context>(
  shielded: GraphQLSchema,
  guards: FieldGuard[],
  engine: Engine<Context>,
): void {
  for (const guard of guards) {
    const keepAllowed = eachFilterOf(guard, engine);
    if (!keepAllowed) continue;
    const field = fieldOf<Context>(shielded, guard);
    const resolve = field.resolve as Resolver<Context>;
    field.resolve = async (parent, args, context, info) =>
      keepAllowed(await resolve(parent, args, context, info), args, context);
  }
}

/** Undefined for a field that has nothing to filter. */
export function eachFilterOf<Context>(guard: FieldGuard, engine: Engine<Context>) {
  const given = governorOf(engine.model, getNamedType(guard.field.type).name);
  const cans = guard.cans.filter((can) => can.each && can.row.toward === given);
  if (cans.length === 0) return undefined;
  return (answer: unknown, args: Arguments, context: Context) => {
    const principal = engine.principalOf(context);
    return keep(answer, (object) =>
      cans.every(
        (can) =>
          principal &&
          (!applies(can, principal, args) || principal.may(can.permission, asObject(object))),
      ),
    );
  };
}

/** The value, or the items of a list at any depth, as far as they are allowed. Undefined if it is not. */
export async function keep(
  value: unknown,
  isAllowed: (object: unknown) => boolean | Promise<boolean>,
): Promise<unknown> {
  if (value == null || value instanceof Error) return value;
  if (typeof value !== 'object' || !(Symbol.iterator in value))
    return (await isAllowed(value)) ? value : undefined;
  const items = await Promise.all(
    Array.from(value as Iterable<unknown>, async (item) => keep(await item, isAllowed)),
  );
  return items.filter((item) => item !== undefined);
}
