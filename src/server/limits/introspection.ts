import {
  getArgumentValues,
  getNamedType,
  isObjectType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  type FieldNode,
  type GraphQLField,
  type GraphQLResolveInfo,
} from 'graphql';
import { limitExceeded, type Settings } from '../../platform';
import { verbatim } from '../../words';
import { fieldsOn, type Operation } from '../selections';

// The standard introspection query fits in this, however low the setting is.
const ALWAYS_ALLOWED = 50_000;

/**
 * Refuses introspection with too many values. It is answered in one go, past all that paces
 * a request, so this counts ahead with the same resolvers.
 */
export function checkIntrospection(operation: Operation, settings: Settings): void {
  const { schema, variables } = operation;
  const root = schema.getQueryType();
  const inner = new Map<FieldNode[], [GraphQLField<unknown, unknown> | undefined, FieldNode[]][]>();
  let left = Math.max(settings.MAX_OBJECTS, ALWAYS_ALLOWED);

  function count(
    field: GraphQLField<unknown, unknown> | undefined,
    nodes: FieldNode[],
    source: unknown,
  ): void {
    if ((left -= 1) < 0)
      throw limitExceeded(
        settings,
        'MAX_OBJECTS',
        verbatim('The introspection has too many values'),
      );
    const [node] = nodes;
    const type = getNamedType(field?.type);
    if (!node || !field || !isObjectType(type)) return;
    const selected =
      inner.get(nodes) ??
      [...fieldsOn(operation, type, nodes).values()].map((group) => [
        type.getFields()[group[0].name.value],
        group,
      ]);
    inner.set(nodes, selected);
    const args = getArgumentValues(field, node, variables);
    const found = field.resolve?.(source, args, undefined, { schema } as GraphQLResolveInfo);
    for (const object of [found ?? []].flat()) {
      for (const [each, group] of selected) count(each, group, object);
    }
  }

  for (const nodes of root ? fieldsOn(operation, root, [operation.operation]).values() : []) {
    const meta = [SchemaMetaFieldDef, TypeMetaFieldDef].find(
      ({ name }) => name === nodes[0].name.value,
    );
    if (meta) count(meta, nodes, undefined);
  }
}
