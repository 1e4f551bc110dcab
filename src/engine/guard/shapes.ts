import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
  type GraphQLObjectType,
  type GraphQLSchema,
  type GraphQLType,
} from 'graphql';
import type { Model } from '../policy/model';

export const rootTypesOf = (schema: GraphQLSchema) =>
  [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].filter(
    (type) => type != null,
  );

export const isList = (type: GraphQLType) => isListType(getNullableType(type));

/** The field with a connection's items. Undefined for any other type. */
export function itemsFieldOf(type: GraphQLType) {
  const nullable = getNullableType(type);
  const { edges, nodes } = isObjectType(nullable) ? nullable.getFields() : {};
  return edges ?? nodes;
}

/** A type that the model does not know, such as a connection, an edge or a payload. */
export const isWrapper = (schema: GraphQLSchema, model: Model, type: GraphQLObjectType) =>
  !model.knows(type.name) && !rootTypesOf(schema).includes(type);

/** The object types that a value of this type can be or hold. `enters` says which to look into. */
export function typesWithin(
  schema: GraphQLSchema,
  start: GraphQLType,
  enters: (type: GraphQLObjectType) => boolean = () => true,
): GraphQLObjectType[] {
  const possible = (type: GraphQLType) => {
    const named = getNamedType(type);
    return isAbstractType(named) ? schema.getPossibleTypes(named) : [named].filter(isObjectType);
  };
  const found = new Set(possible(start));
  for (const type of found) {
    const fields = enters(type) ? Object.values(type.getFields()) : [];
    for (const inner of fields.flatMap((field) => possible(field.type))) found.add(inner);
  }
  return [...found];
}

/** The resource whose rows guard a type. */
export const governorOf = (model: Model, type: string): string =>
  model.definition.governed?.[type] ?? type;

/** Whether a value of this type can be an object of the resource, or a wrapper around one. */
export const canHold = (schema: GraphQLSchema, model: Model, type: GraphQLType, resource: string) =>
  typesWithin(schema, type, (inner) => isWrapper(schema, model, inner)).some(
    ({ name }) => governorOf(model, name) === resource,
  );
