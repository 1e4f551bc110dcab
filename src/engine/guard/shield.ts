import type { GraphQLSchema } from 'graphql';
import { applyMiddleware } from 'graphql-middleware';
import { allow, deny, rule, shield, type IRule } from 'graphql-shield';
import type { Arguments } from './arguments';
import type { FieldGuard } from './directives';
import type { Engine } from './options';
import { decide } from './rule';

/** A copy whose fields can be changed without changing the application's schema. */
export const copyOf = (schema: GraphQLSchema): GraphQLSchema => applyMiddleware(schema, {});

/** A copy of the schema in which every field has a rule of its own. */
export function applyShield<Context>(
  schema: GraphQLSchema,
  guards: FieldGuard[],
  engine: Engine<Context>,
): GraphQLSchema {
  const ruleFor = (guard: FieldGuard) => {
    if (guard.cans.length === 0) return guard.publicReason === undefined ? deny : allow;
    const isMutation = guard.type.name === schema.getMutationType()?.name;
    return rule(guard.coordinate, { cache: 'no_cache' })(
      (parent: unknown, args: Arguments, context: Context) =>
        decide(engine, { guard, parent, args, context, isMutation }),
    );
  };
  const rules: Record<string, Record<string, IRule | typeof allow>> = {};
  for (const guard of guards) (rules[guard.type.name] ??= {})[guard.field.name] = ruleFor(guard);
  // Without `debug`, shield reports a fault, such as a lost database, as a denial.
  return applyMiddleware(schema, shield(rules, { fallbackRule: deny, debug: true }));
}
