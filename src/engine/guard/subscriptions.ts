import { addResolversToSchema } from '@graphql-tools/schema';
import {
  defaultFieldResolver,
  defaultTypeResolver,
  getNamedType,
  isAbstractType,
  isObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import { readsArguments, type Can, type FieldGuard } from './directives';
import { eachFilterOf, keep } from './each';
import { fieldOf, type Resolver } from './fields';
import type { Engine } from './options';
import { parentSubject, permits } from './permits';
import { decide } from './rule';

// graphql-middleware guards a field's `resolve`, and then leaves its `subscribe` open. So the
// shield gets a `resolve` for each subscription, and the start of the stream is guarded here.

/** An event that has been resolved, and found to be one that the caller may see. */
class Seen {
  constructor(readonly value: unknown) {}
}

/** A copy of the schema in which each subscription has a `resolve`, and resolves an event once. */
export function withEventResolvers(schema: GraphQLSchema): GraphQLSchema {
  const type = schema.getSubscriptionType();
  if (!type) return schema;
  const fields = Object.values(type.getFields()).map(({ name, resolve = defaultFieldResolver }) => {
    const unwrapping: Resolver<unknown> = (event, ...rest) =>
      event instanceof Seen ? event.value : resolve(event, ...rest);
    return [name, { resolve: unwrapping }];
  });
  return addResolversToSchema({
    schema,
    resolvers: { [type.name]: Object.fromEntries(fields) as never },
  });
}

/** Checks each subscription when it starts, and keeps back each event that its caller may not see. */
export function guardStreams<Context>(
  shielded: GraphQLSchema,
  guards: FieldGuard[],
  engine: Engine<Context>,
): void {
  for (const guard of guards.filter(
    ({ type }) => type.name === shielded.getSubscriptionType()?.name,
  )) {
    const { subscribe = defaultFieldResolver, resolve = defaultFieldResolver } = guard.field;
    const keepAllowed = eachFilterOf(guard, engine);

    fieldOf<Context>(shielded, guard).subscribe = async (root, args, context, info) => {
      const check = async () => {
        if (guard.cans.length === 0) return;
        const verdict = await decide(engine, {
          guard,
          parent: root,
          args,
          context,
          isMutation: false,
        });
        if (verdict !== true) throw verdict;
      };
      await check();
      const events = (await subscribe(root, args, context, info)) as AsyncIterable<unknown> | Error;
      if (events instanceof Error) throw events;
      return keeping(events, async (event) => {
        await engine.beforeEvent?.(context);
        await check();
        const resolved: unknown = await resolve(event, args, context, info);
        const allowed = keepAllowed ? await keepAllowed(resolved, args, context) : resolved;
        const shown = await keep(allowed, (object) =>
          passesItsType(object, { engine, guards, context, info }),
        );
        const isEmptied =
          Array.isArray(shown) && shown.length === 0 && (resolved as unknown[]).length > 0;
        return shown == null || isEmptied ? undefined : new Seen(shown);
      });
    };
  }
}

interface Viewing<Context> {
  engine: Engine<Context>;
  guards: FieldGuard[];
  context: Context;
  info: GraphQLResolveInfo;
}

/** Whether the caller may see any field of the object. Else the event would tell only that it exists. */
async function passesItsType<Context>(
  object: unknown,
  { engine, guards, context, info }: Viewing<Context>,
): Promise<boolean> {
  const named = getNamedType(info.returnType);
  if (!isObjectType(named) && !isAbstractType(named)) return true;
  const name = isObjectType(named)
    ? named.name
    : await (named.resolveType ?? defaultTypeResolver)(object, context, info, named);
  const principal = engine.principalOf(context);
  const passes = (guard: FieldGuard, can: Can) =>
    principal !== null &&
    (readsArguments(can) ||
      can.when !== undefined ||
      permits(can, principal, parentSubject(engine.model, guard, can, object)));
  return guards.some(
    (guard) => guard.type.name === name && guard.cans.every((can) => passes(guard, can)),
  );
}

/** Not a generator, whose `return` would wait for the next event before it let go of the source. */
function keeping(
  events: AsyncIterable<unknown>,
  see: (event: unknown) => Promise<Seen | undefined>,
): AsyncIterableIterator<Seen> {
  const source = events[Symbol.asyncIterator]();
  const done = { done: true, value: undefined } as const;
  const stop = async () => {
    await source.return?.();
    return done;
  };
  return {
    async next() {
      try {
        for (let step = await source.next(); !step.done; step = await source.next()) {
          const seen = await see(step.value);
          if (seen) return { done: false, value: seen };
        }
        return done;
      } catch (error) {
        await stop();
        throw error;
      }
    },
    return: stop,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
