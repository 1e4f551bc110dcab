import { assertObjectType, type GraphQLFieldResolver, type GraphQLSchema } from 'graphql';
import type { Context } from '../context';
import type { Principal } from '../policy';
import type { FieldGuard } from './directives';
import { parentSubject, permits, readsArguments, type Arguments } from './permits';

type Resolver = GraphQLFieldResolver<Record<string, unknown>, Context, Arguments>;

/** The latest yes to one question. A principal is made for one request, so no other can match. */
interface LatestYes {
  principal?: Principal;
  parent?: object;
}

/**
 * A shield rule costs several promises for each field of each row. Where the row itself holds the
 * facts, this asks the policy at once, and on a yes calls the resolver. It never says no: root
 * fields, and all that it does not pass, go to the rule.
 */
export function addFastPass(shielded: GraphQLSchema, guards: FieldGuard[]): void {
  const byQuestion = new Map<string, LatestYes>();
  for (const guard of guards) {
    const { cans, type } = guard;
    const field = assertObjectType(shielded.getType(type.name)).getFields()[guard.field.name];
    const needsRule =
      cans.length === 0 || cans.some((can) => readsArguments(can) || can.when !== undefined);
    if (guard.isRoot || needsRule || !field?.resolve) continue;

    // Fields of one type with the same guards are asked one after the other, of the same row.
    const question = JSON.stringify([type.name, cans]);
    const latest = byQuestion.get(question) ?? {};
    byQuestion.set(question, latest);
    field.resolve = passing(guard, field.resolve as Resolver, latest);
  }
}

function passing(guard: FieldGuard, throughRule: Resolver, latest: LatestYes): Resolver {
  const { name } = guard.field;
  const direct = guard.field.resolve as Resolver | undefined;
  return (parent, args, context, info) => {
    const principal = context.caller?.principal;
    if (!principal) return throughRule(parent, args, context, info);
    if (latest.principal !== principal || latest.parent !== parent) {
      for (const can of guard.cans) {
        if (!permits(can, principal, parentSubject(guard, can, parent))) {
          return throughRule(parent, args, context, info);
        }
      }
      latest.principal = principal;
      latest.parent = parent;
    }
    return direct ? direct(parent, args, context, info) : parent[name];
  };
}
