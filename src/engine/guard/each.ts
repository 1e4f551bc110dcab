import { getNamedType, type GraphQLSchema } from 'graphql';
import { governorOf, type FieldGuard } from './directives';
import { fieldOf, type Resolver } from './fields';
import type { Engine } from './options';
import { applies, asObject } from './permits';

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
    const given = getNamedType(guard.field.type);
    const cans = guard.cans.filter(
      (can) => can.each && governorOf(engine.model, given.name) === can.row.toward,
    );
    const field = fieldOf<Context>(shielded, guard);
    if (cans.length === 0) continue;

    const resolve = field.resolve as Resolver<Context>;
    const filtering: Resolver<Context> = async (parent, args, context, info) => {
      const answer = await resolve(parent, args, context, info);
      const principal = engine.principalOf(context);
      return keep(answer, (object) =>
        cans.every(
          (can) =>
            principal && (!applies(can, principal, args) || principal.may(can.permission, object)),
        ),
      );
    };
    field.resolve = filtering;
  }
}

async function keep(value: unknown, isAllowed: (object: object) => boolean): Promise<unknown> {
  if (value == null || value instanceof Error) return value;
  if (typeof value !== 'object' || !(Symbol.iterator in value))
    return isAllowed(asObject(value)) ? value : undefined;
  const items = await Promise.all(
    Array.from(value as Iterable<unknown>, async (item) => keep(await item, isAllowed)),
  );
  return items.filter((item) => item !== undefined);
}
