import {
  isObjectType,
  Kind,
  print,
  type DefinitionNode,
  type FieldDefinitionNode,
  type GraphQLField,
} from 'graphql';
import type { Matrix } from '../access';
import { buildContract, readSdl } from './schema';

/** One SDL with its directives, and with the descriptions that introspection gives. */
export function printSchema(matrix: Matrix): string {
  const sdl = readSdl();
  const { schema } = buildContract(matrix, sdl);
  const definitions = sdl.definitions.flatMap((node): DefinitionNode[] => {
    if (node.kind === Kind.OBJECT_TYPE_EXTENSION) return [];
    if (node.kind !== Kind.OBJECT_TYPE_DEFINITION) return [node];
    const type = schema.getType(node.name.value);
    const fields = isObjectType(type) ? Object.values(type.getFields()).flatMap(described) : [];
    return [{ ...node, fields }];
  });
  return `${print({ kind: Kind.DOCUMENT, definitions })}\n`;
}

function described(field: GraphQLField<unknown, unknown>): FieldDefinitionNode[] {
  const description = { kind: Kind.STRING, value: field.description ?? '', block: true } as const;
  return field.astNode ? [{ ...field.astNode, description }] : [];
}
