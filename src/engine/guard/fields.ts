import {
  assertObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from 'graphql';
import type { FieldGuard } from './directives';
import type { Arguments } from './arguments';

export type Resolver<Context> = GraphQLFieldResolver<unknown, Context, Arguments>;

/** The guard's field in a copy of its schema. */
export function fieldOf<Context>(copy: GraphQLSchema, { type, field, coordinate }: FieldGuard) {
  const found = assertObjectType(copy.getType(type.name)).getFields()[field.name];
  if (!found?.resolve) throw new Error(`${coordinate} did not get its rule.`);
  return found as GraphQLField<unknown, Context, Arguments>;
}
