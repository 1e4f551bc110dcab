import type { GraphQLField, GraphQLResolveInfo } from 'graphql';
import type { Resolver } from './fields';

/** Answers for one field of a viewed object. `resolve` gives what the object itself would. */
type Answer = (resolve: () => unknown, info: GraphQLResolveInfo) => unknown;

const views = new WeakMap<object, { original: unknown; answer: Answer }>();

/**
 * Stands in for an object in one place of one answer, so that its fields can be filtered there and
 * nowhere else. Resolvers are given the original.
 */
export function viewOf(original: unknown, answer: Answer): object {
  const view = new Proxy(Object(original) as object, {
    get: (target, key): unknown => Reflect.get(target, key),
  });
  views.set(view, { original, answer });
  return view;
}

export function answerViews<Context>(field: GraphQLField<unknown, Context>): void {
  const inner = field.resolve as Resolver<Context>;
  const resolve: Resolver<Context> = (parent, args, context, info) => {
    const view = views.get(parent as object);
    if (!view) return inner(parent, args, context, info);
    return view.answer(() => resolve(view.original, args, context, info), info);
  };
  field.resolve = resolve;
}
