import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isIntrospectionType,
  isLeafType,
  isListType,
  isObjectType,
  type GraphQLField,
  type GraphQLResolveInfo,
  type GraphQLSchema,
} from 'graphql';
import type { Context } from '../../access';
import { costOf, withItself, type Cost } from './cost';

type Field = GraphQLField<unknown, Context, object>;

/** Counts the rows of each list against the request's budget, and lets them through at its pace. */
export function meterLists(schema: GraphQLSchema): void {
  for (const [, field] of fieldsOf(schema)) {
    if (!isListType(getNullableType(field.type)) || isLeafType(getNamedType(field.type))) continue;
    const { resolve = defaultFieldResolver } = field;
    field.resolve = async (parent, args, context, info) => {
      const rows = await resolve(parent, args, context, info);
      return Array.isArray(rows) ? admit(rows, context, info) : rows;
    };
  }
}

/** Gives the same page wherever a request asks for the same list of the same object. */
export function sharePages(schema: GraphQLSchema): void {
  for (const [type, field] of fieldsOf(schema)) {
    const { resolve } = field;
    if (!resolve || !field.args.some(({ name }) => name === 'first')) continue;
    field.resolve = (parent, args, context, info) => {
      const id = (parent as { id?: string } | undefined)?.id;
      return context.once(`${type}.${field.name} ${JSON.stringify([id, args])}`, () =>
        resolve(parent, args, context, info),
      );
    };
  }
}

function admit(rows: unknown[], context: Context, info: GraphQLResolveInfo) {
  const { budget } = context.request;
  if (!budget || rows.length === 0) return rows;
  const costs = context.once('costs', () => new Map<object, Cost>());
  const { schema, operation, fragments, variableValues: variables, fieldNodes } = info;
  const cost =
    costs.get(fieldNodes) ??
    costOf({ schema, operation, fragments, variables }, getNamedType(info.returnType), fieldNodes);
  costs.set(fieldNodes, cost);
  return (
    budget.spend('MAX_OBJECTS', rows.length * withItself(info.fieldName, cost.ownObjects)) ??
    rows.map((row) => budget.pace(cost.ownFields + 1)?.then(() => row) ?? row)
  );
}

function fieldsOf(schema: GraphQLSchema): [string, Field][] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type) =>
      Object.values(type.getFields()).map((field): [string, Field] => [type.name, field as Field]),
    );
}
