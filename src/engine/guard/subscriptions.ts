import { defaultFieldResolver, getNamedType, isLeafType, type GraphQLSchema } from 'graphql';
import type { FieldGuard } from './directives';
import type { EachFilter } from './each';
import { fieldOf, type Resolver } from './fields';
import type { Engine } from './options';
import { decide } from './rule';
import { keep, typeNameOf } from './values';
import { showsAnyField } from './visible';

// graphql-middleware guards a field's `resolve`, and then leaves its `subscribe` open. So the
// shield gets a `resolve` for each subscription, and the start of the stream is guarded here.

/** An event that has been resolved, and found to be one that the caller may see. */
class Seen {
  constructor(readonly value: unknown) {}
}

/** Changes the schema: each subscription gets a `resolve`, which resolves an event only once. */
export function addEventResolvers(copy: GraphQLSchema): void {
  for (const field of Object.values(copy.getSubscriptionType()?.getFields() ?? {})) {
    const { resolve = defaultFieldResolver } = field;
    const unwrapping: Resolver<unknown> = (event, ...rest) =>
      event instanceof Seen ? event.value : resolve(event, ...rest);
    field.resolve = unwrapping;
  }
}

/** Checks each subscription when it starts, and keeps back each event that its caller may not see. */
export function guardStreams<Context>(
  shielded: GraphQLSchema,
  guards: FieldGuard[],
  engine: Engine<Context>,
  filters: ReadonlyMap<FieldGuard, EachFilter<Context>>,
): void {
  for (const guard of guards.filter(
    ({ type }) => type.name === shielded.getSubscriptionType()?.name,
  )) {
    const { subscribe = defaultFieldResolver, resolve = defaultFieldResolver } = guard.field;
    const keepAllowed = filters.get(guard);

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
        const { returnType: type } = info;
        const resolved = await keep(resolve(event, args, context, info), type, (item) => item);
        const allowed = keepAllowed ? keepAllowed(resolved, args, context, info) : resolved;
        const shown = await keep(allowed, type, async (object) => {
          if (isLeafType(getNamedType(type))) return object;
          const name = await typeNameOf(object, type, context, info);
          return showsAnyField(guards, engine.principalOf(context), name, object)
            ? object
            : undefined;
        });
        const isEmptied =
          Array.isArray(shown) && shown.length === 0 && (resolved as unknown[]).length > 0;
        return shown == null || isEmptied ? undefined : new Seen(shown);
      });
    };
  }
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
