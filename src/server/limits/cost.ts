import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import { limitExceeded, type Settings } from '../../platform';
import { DEFAULT_PAGE_SIZE } from '../../resources';
import { say } from '../../words';
import { argumentsOf, fieldsOn, type Operation, type Parents } from '../selections';

/** What a selection costs for one object. */
export interface Cost {
  /** The objects inside it, with each list taken as full. */
  objects: number;
  /** The same without what is in lists, whose real lengths are counted as they come. */
  ownObjects: number;
  /** The work on those, in plain fields. */
  ownFields: number;
}

// Building a page's statement, or a list of values, is this much more work than a plain field.
const FIELDS_PER_LIST = 5;
const FREE_ITEMS = 10;

/**
 * Refuses an operation that could return too many objects. A plain list counts as a default page:
 * at its greatest length, one page of pipelines with their cases would be refused.
 */
export function checkCost(operation: Operation, settings: Settings): void {
  const root = operation.schema.getRootType(operation.operation.operation);
  const objects = root ? costOf(operation, root, [operation.operation]).objects : 0;
  if (objects > settings.MAX_OBJECTS)
    throw limitExceeded(settings, 'MAX_OBJECTS', say('COULD_RETURN_TOO_MANY', { count: objects }));
}

export function costOf(
  operation: Operation,
  type: GraphQLNamedType,
  nodes: Parents,
  pageSize = DEFAULT_PAGE_SIZE,
): Cost {
  if (isObjectType(type)) return costOfObject(operation, type, nodes, pageSize);
  const possible = isAbstractType(type) ? operation.schema.getPossibleTypes(type) : [];
  const costs = possible.map((each) => costOfObject(operation, each, nodes, pageSize));
  const most = (name: keyof Cost) => Math.max(0, ...costs.map((cost) => cost[name]));
  return { objects: most('objects'), ownObjects: most('ownObjects'), ownFields: most('ownFields') };
}

/** An edge is not counted beside its node. */
export const withItself = (fieldName: string, inside: number) =>
  fieldName === 'edges' ? Math.max(inside, 1) : inside + 1;

function costOfObject(
  operation: Operation,
  type: GraphQLObjectType,
  parents: Parents,
  pageSize: number,
): Cost {
  const cost = { objects: 0, ownObjects: 0, ownFields: 0 };
  const add = (objects: number, ownObjects = objects) => {
    cost.objects += objects;
    cost.ownObjects += ownObjects;
  };
  const values = new Set<string>();
  for (const nodes of fieldsOn(operation, type, parents).values()) {
    const [node] = nodes;
    const name = node.name.value;
    const field = type.getFields()[name];
    const isList = isListType(getNullableType(field?.type));
    const isPaged = field?.args.some((argument) => argument.name === 'first') ?? false;
    cost.ownFields += isList || isPaged ? FIELDS_PER_LIST : 1;
    if (!field || !node.selectionSet) {
      // A value that is asked for again under an alias weighs as much as an object.
      if (values.has(name)) add(1);
      values.add(name);
      continue;
    }
    const given = argumentsOf(node, operation.variables);
    // A long list in an argument is gone through for each row.
    for (const value of given.values()) {
      if (Array.isArray(value)) add(Math.max(value.length - FREE_ITEMS, 0));
    }
    const size = (given.get('last') ?? given.get('first') ?? DEFAULT_PAGE_SIZE) as number;
    const inside = costOf(operation, getNamedType(field.type), nodes, size);
    if (isList) add(pageSize * withItself(name, inside.objects), 0);
    else {
      add(inside.objects + 1, inside.ownObjects + 1);
      cost.ownFields += inside.ownFields;
    }
  }
  return cost;
}
