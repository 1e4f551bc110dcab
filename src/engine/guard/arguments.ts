import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLType,
} from 'graphql';

export type Arguments = Record<string, unknown>;

/** What the schema says of a path such as `input.pageIds`. Undefined if the field has no such argument. */
export function argumentAt(field: GraphQLField<unknown, unknown>, path: string) {
  let choices: readonly (GraphQLArgument | GraphQLInputField)[] = field.args;
  let [isNonNull, isInList, listDepth] = [true, false, 0];
  for (const name of path.split('.')) {
    const found = choices.find((choice) => choice.name === name);
    if (!found) return undefined;
    isNonNull &&= isNonNullType(found.type);
    isInList ||= listDepth > 0;
    listDepth = listDepthOf(found.type);
    const type = getNamedType(found.type);
    choices = isInputObjectType(type) ? Object.values(type.getFields()) : [];
  }
  const isList = isInList || listDepth > 0;
  // An empty list names nothing to check.
  const isRequired = isNonNull && !isList;
  return { isRequired, isList, isInList, listDepth, isLeaf: choices.length === 0 };
}

/** One value for each input on the path, as `edits.force` has one for each of `edits: [Edit!]`. */
export function valuesAt(args: Arguments, path: string): unknown[] {
  let values: unknown[] = [args];
  for (const name of path.split('.'))
    values = values.flat(Infinity).map((input) => (input as Arguments | null)?.[name]);
  return values;
}

function listDepthOf(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listDepthOf(nullable.ofType) : 0;
}
