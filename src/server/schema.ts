import { addResolversToSchema } from '@graphql-tools/schema';
import {
  assertScalarType,
  assertValidSchema,
  buildASTSchema,
  Kind,
  parse,
  print,
  visit,
  type ScalarTypeDefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { Matrix, OurNames } from '../access';
import { bindingsOf, describeGuards, type Bindings } from '../engine';
import { CATALOG } from '../features';
import { answerRetries } from '../features/retries';
import { schemaFiles } from '../platform';
import { applyAccessDirectives } from './access-directives';
import { sharePages } from './limits/running';

/** The SDL with its resolvers, not yet guarded. */
export interface Contract {
  schema: GraphQLSchema;
  bindings: Bindings<OurNames>;
}

export const readSdl = (): DocumentNode => withNodeGuards(schemaFiles());

/** Lets `Query.node` fetch each resource that is a Node, for those who may read it. */
function withNodeGuards(sdl: DocumentNode): DocumentNode {
  const { model } = CATALOG;
  const isNode = (type: string) =>
    sdl.definitions.some(
      (node) =>
        node.kind === Kind.OBJECT_TYPE_DEFINITION &&
        node.name.value === type &&
        node.interfaces?.some(({ name }) => name.value === 'Node'),
    );
  const written = model.rows
    .filter(({ resource, action }) => action === 'read' && isNode(resource))
    .map(({ permission }) => `@can(permission: ${permission}, id: "id", when: ID_IS_OF_TYPE)`);
  const [holder] = parse(`scalar Holder ${written.join(' ')}`).definitions;
  const { directives = [] } = holder as ScalarTypeDefinitionNode;
  return visit(sdl, {
    FieldDefinition: (field) =>
      field.name.value === 'node' && print(field.type) === 'Node'
        ? { ...field, directives: [...directives, ...(field.directives ?? [])] }
        : undefined,
  });
}

export function buildContract(matrix: Matrix, sdl = readSdl()): Contract {
  const schema = buildASTSchema(sdl);
  assertValidSchema(schema);
  // A scalar's resolver overwrites what the SDL says of it.
  const { description, specifiedByURL } = assertScalarType(schema.getType('DateTime'));
  for (const { resolvers = {} } of CATALOG.features) {
    addResolversToSchema({ schema, resolvers, updateResolversInPlace: true });
  }
  Object.assign(assertScalarType(schema.getType('DateTime')), { description, specifiedByURL });
  sharePages(schema);
  answerRetries(schema);
  const bindings = bindingsOf(schema, CATALOG.model);
  applyAccessDirectives(schema, bindings);
  describeGuards(
    schema,
    CATALOG.model,
    matrix,
    "What follows is from the server's matrix. A tenant's own may differ.",
  );
  return { schema, bindings };
}
