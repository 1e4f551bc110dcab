import { assertObjectType, type GraphQLFieldResolver, type GraphQLSchema } from 'graphql';
import type { Context } from '../context';
import type { FieldGuard } from './directives';
import { applies, parentSubject, permits, readsArguments, type Arguments } from './permits';

type Resolver = GraphQLFieldResolver<Record<string, unknown>, Context, Arguments>;

/**
 * A shield rule costs several promises for each field of each row. Where the row itself holds the
 * facts, this asks the policy at once, and on a yes calls the resolver. It never says no: root
 * fields, and all that it does not pass, go to the rule.
 */
export function addFastPass(shielded: GraphQLSchema, guards: FieldGuard[]): void {
  for (const guard of guards) {
    const { cans, type } = guard;
    const { name } = guard.field;
    const field = assertObjectType(shielded.getType(type.name)).getFields()[name];
    const needsRule =
      cans.length === 0 || cans.some((can) => readsArguments(can) || can.when === 'ID_IS_OF_TYPE');
    if (guard.isRoot || needsRule || !field?.resolve) continue;

    const throughRule = field.resolve as Resolver;
    const direct = (guard.field.resolve as Resolver | undefined) ?? ((parent) => parent[name]);
    const resolve: Resolver = (parent, args, context, info) => {
      const principal = context.caller?.principal;
      if (!principal?.admitted) return throughRule(parent, args, context, info);
      for (const can of cans) {
        if (
          applies(can, principal, args) &&
          !permits(can, principal, parentSubject(guard, can, parent))
        ) {
          return throughRule(parent, args, context, info);
        }
      }
      return direct(parent, args, context, info);
    };
    field.resolve = resolve;
  }
}
