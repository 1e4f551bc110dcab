import type { GraphQLResolveInfo, GraphQLSchema, GraphQLType } from 'graphql';
import { asObject } from '../policy/facts';
import type { Arguments } from './arguments';
import { runsCode, type FieldGuard } from './directives';
import { fieldOf, type Resolver } from './fields';
import { restsOnEach } from './gaps';
import { GuardError } from './guard-error';
import type { Engine } from './options';
import { applies } from './permits';
import { canHold, governorOf, isWrapper, typesWithin } from './shapes';
import { Sieve } from './sieve';
import { answerViews } from './views';

/** Gives what is allowed of a field's answer, or undefined if none of it is. */
export type EachFilter<Context> = (
  answer: unknown,
  args: Arguments,
  context: Context,
  info: GraphQLResolveInfo,
) => Promise<unknown>;

/**
 * Drops what an `each` does not allow from a field's answer, and gives each field's filter.
 * A resolver should filter in its query, or its pages come short. This is the net below it.
 */
export function addEachFilters<Context>(
  shielded: GraphQLSchema,
  guards: FieldGuard[],
  engine: Engine<Context>,
): Map<FieldGuard, EachFilter<Context>> {
  const byCoordinate = new Map(guards.map((guard) => [guard.coordinate, guard]));
  const filters = new Map<FieldGuard, EachFilter<Context>>();
  const wrappers = new Set<string>();
  for (const guard of guards.filter(({ cans }) => cans.some((can) => can.each))) {
    const field = fieldOf<Context>(shielded, guard);
    const wraps = isWrapper.bind(null, shielded, engine.model);
    const inside = typesWithin(shielded, field.type, wraps).filter(wraps);
    if (engine.filtersWrappers && inside.length > 0) continue;
    for (const { name } of inside) wrappers.add(name);

    const filter = filterOf(shielded, byCoordinate, guard, engine);
    const resolve = field.resolve as Resolver<Context>;
    const mustNotRun = guard.isUnderMutation && restsOnEach(guard);
    filters.set(guard, filter);
    field.resolve = (parent, args, context, info) => {
      // A method of the parent is a resolver that the start-up checks could not see.
      if (mustNotRun && runsCode(guard, parent))
        throw new GuardError(`${guard.coordinate} has only \`each\`, which lets anyone run it.`);
      return filter(resolve(parent, args, context, info), args, context, info);
    };
  }
  for (const guard of guards)
    if (wrappers.has(guard.type.name)) answerViews(fieldOf(shielded, guard));
  return filters;
}

function filterOf<Context>(
  schema: GraphQLSchema,
  guards: ReadonlyMap<string, FieldGuard>,
  guard: FieldGuard,
  engine: Engine<Context>,
): EachFilter<Context> {
  const { model } = engine;
  const { type } = fieldOf(schema, guard);
  const cans = guard.cans.filter((can) => can.each);
  const known = new WeakMap<GraphQLType, boolean>();
  const concerns = (inner: GraphQLType) => {
    const holds =
      known.get(inner) ?? cans.some(({ row }) => canHold(schema, model, inner, row.resource));
    known.set(inner, holds);
    return holds;
  };
  return (answer, args, context, info) => {
    const allows = (name: string, object: unknown) => {
      const principal = engine.principalOf(context);
      const resource = governorOf(model, name);
      const asked = cans.filter(({ row }) => row.resource === resource);
      if (!principal) return false;
      const subject = { object: asObject(object), group: null };
      const uses = engine.usesOf?.(context, principal);
      return asked.every(
        (can) =>
          !applies(can, principal, args) ||
          principal.use(can.permission, principal.factsToward(can.permission, subject), uses),
      );
    };
    return new Sieve({ schema, model, guards, context, concerns, allows }).sift(answer, type, info);
  };
}
