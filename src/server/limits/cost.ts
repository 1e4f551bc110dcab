import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { badInput, limitExceeded, type Settings } from '../../context';
import { DEFAULT_PAGE_SIZE } from '../../resources/connection';
import { collect, fragmentsOf } from './selections';

interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables: Record<string, unknown>;
}

/**
 * Refuses a valid operation that could return too many objects, or whose `first` is out of range.
 * A plain list counts as a default page: at its greatest length, one page of pipelines with their
 * cases would be refused. `Context.countReturned` keeps the exact count.
 */
export function checkCost(
  { schema, document, operation, variables }: Operation,
  settings: Settings,
): void {
  const fragments = fragmentsOf(document);

  function pageSizeOf(node: FieldNode): number {
    const given = node.arguments?.find(({ name }) => name.value === 'first');
    const size = ((given && valueFromASTUntyped(given.value, variables)) ??
      DEFAULT_PAGE_SIZE) as number;
    if (size < 0 || size > settings.MAX_PAGE_SIZE)
      throw badInput('first', `must be from 0 to ${settings.MAX_PAGE_SIZE} (MAX_PAGE_SIZE).`);
    return size;
  }

  function objectsIn(
    sets: (SelectionSetNode | undefined)[],
    parent: GraphQLNamedType | undefined,
    pageSize: number,
  ): number {
    let objects = 0;
    const scalars = new Set<string>();
    for (const group of collect(sets, fragments).groups.values()) {
      // Under an interface, one key can be another field in each type. Only one of them is answered.
      const typeNames = new Set(
        group.map(({ onType }) => (isObjectType(parent) ? parent.name : onType)),
      );
      objects += Math.max(
        ...[...typeNames].map((typeName) => {
          const nodes = group
            .filter(({ onType }) => isObjectType(parent) || onType === typeName)
            .map(({ node }) => node);
          const type = schema.getType(typeName ?? '');
          const field =
            nodes[0] && isObjectType(type) ? type.getFields()[nodes[0].name.value] : undefined;
          if (!field || !nodes[0]) return 0;
          // A value that is asked for again under an alias weighs as much as an object.
          if (!nodes[0].selectionSet)
            return scalars.size === scalars.add(`${typeName ?? ''}.${field.name}`).size ? 1 : 0;

          const isPaged = field.args.some(({ name }) => name === 'first');
          const inside = objectsIn(
            nodes.map((node) => node.selectionSet),
            getNamedType(field.type),
            isPaged ? pageSizeOf(nodes[0]) : DEFAULT_PAGE_SIZE,
          );
          const each = field.name === 'edges' ? Math.max(inside, 1) : inside + 1;
          return isListType(getNullableType(field.type)) ? pageSize * each : each;
        }),
      );
    }
    return objects;
  }

  const root = schema.getRootType(operation.operation) ?? undefined;
  const objects = objectsIn([operation.selectionSet], root, DEFAULT_PAGE_SIZE);
  if (objects > settings.MAX_OBJECTS)
    throw limitExceeded(settings, 'MAX_OBJECTS', `The request could return ${objects} objects`);
}
