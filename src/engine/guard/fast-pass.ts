import { defaultFieldResolver, type GraphQLSchema } from 'graphql';
import type { Principal } from '../policy/principal';
import type { Arguments } from './arguments';
import { readsArguments, type FieldGuard } from './directives';
import { fieldOf, type Resolver } from './fields';
import type { Engine } from './options';
import { parentSubject, permits } from './permits';

/** The latest yes to one question. A principal is made for one request, so no other can match. */
interface LatestYes {
  principal?: Principal;
  parent?: unknown;
}

/**
 * A shield rule costs several promises for each field of each object. Where the object itself holds
 * the facts, this asks the policy at once, and on a yes calls the resolver. It never says no: root
 * fields, and all that it does not pass, go to the rule.
 */
export function addFastPass<Context>(
  shielded: GraphQLSchema,
  guards: FieldGuard[],
  engine: Engine<Context>,
): void {
  const byQuestion = new Map<string, LatestYes>();
  for (const guard of guards) {
    const { cans, type } = guard;
    const needsRule = cans.length === 0 || cans.some((can) => readsArguments(can) || can.when);
    if (guard.isRoot || needsRule) continue;

    // Fields of one type with the same guards are asked one after the other, of the same object.
    const question = JSON.stringify([type.name, cans]);
    const latest = byQuestion.get(question) ?? {};
    byQuestion.set(question, latest);
    const field = fieldOf<Context>(shielded, guard);
    field.resolve = passing(engine, guard, field.resolve as Resolver<Context>, latest);
  }
}

function passing<Context>(
  engine: Engine<Context>,
  guard: FieldGuard,
  throughRule: Resolver<Context>,
  latest: LatestYes,
): Resolver<Context> {
  const { name } = guard.field;
  const direct = guard.field.resolve;
  return (parent, args, context, info) => {
    const principal = engine.principalOf(context);
    if (!principal) return throughRule(parent, args, context, info);
    if (latest.principal !== principal || latest.parent !== parent) {
      const uses = engine.usesOf?.(context, principal);
      for (const can of guard.cans) {
        if (!permits(can, principal, parentSubject(engine.model, guard, can, parent), uses)) {
          return throughRule(parent, args, context, info);
        }
      }
      latest.principal = principal;
      latest.parent = parent;
    }
    if (direct) return direct(parent, args, context, info);
    const value = typeof parent === 'object' ? (parent as Arguments)[name] : undefined;
    return typeof value === 'function' ? defaultFieldResolver(parent, args, context, info) : value;
  };
}
