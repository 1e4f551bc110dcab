import { readdirSync, readFileSync } from 'node:fs';
import {
  concatAST,
  getDirectiveValues,
  parse,
  Source,
  type DocumentNode,
  type FieldDefinitionNode,
  type GraphQLSchema,
} from 'graphql';
import { packageFile } from './package-files';

let sdl: DocumentNode | undefined;

/** All of `schema/`, as one document. */
export function schemaFiles(): DocumentNode {
  return (sdl ??= concatAST(
    readdirSync(packageFile('schema'))
      .filter((name) => name.endsWith('.graphql'))
      .sort()
      .map((name) => parse(new Source(readFileSync(packageFile('schema', name), 'utf8'), name))),
  ));
}

/** The arguments of a field's directive. Undefined if it has none of this name. */
export function directiveOf(
  schema: GraphQLSchema,
  name: string,
  field: { astNode?: FieldDefinitionNode | null } | undefined,
): unknown {
  const definition = schema.getDirective(name);
  return definition && field?.astNode ? getDirectiveValues(definition, field.astNode) : undefined;
}
