import { valueFromASTUntyped, type ConstDirectiveNode, type GraphQLSchema } from 'graphql';
import type { Arguments } from './arguments';

type Node = { readonly directives?: readonly ConstDirectiveNode[] } | null | undefined;
type Use = { name: string; args?: Arguments };

/** A type, field, argument or anything else that can carry a directive. */
export interface Annotated {
  astNode?: Node;
  extensionASTNodes?: readonly Node[];
  extensions: object;
}

/**
 * The arguments of each use of a directive, from SDL and from the `extensions.directives` of a
 * schema built in code. They are read as written, since such a schema may define the directive
 * with fewer arguments or not at all. One that is null counts as left out.
 */
export function directivesOn(schema: GraphQLSchema, name: string, holder: Annotated): Arguments[] {
  const defaults = (schema.getDirective(name)?.args ?? []).map(
    (argument) => [argument.name, argument.defaultValue] as const,
  );
  const uses = [...usesInSdl(holder), ...usesInCode(holder)]
    .filter((use) => use.name === name)
    .map(({ args }) => Object.entries({ ...Object.fromEntries(defaults), ...args }))
    .map((given) => Object.fromEntries(given.filter(([, value]) => value != null)));
  // Pothos's directives plugin writes each use in both places.
  return [...new Map(uses.map((use) => [JSON.stringify(use), use])).values()];
}

function usesInSdl({ astNode, extensionASTNodes = [] }: Annotated): Use[] {
  return [astNode, ...extensionASTNodes]
    .flatMap((node) => node?.directives ?? [])
    .map(({ name, arguments: given = [] }) => ({
      name: name.value,
      args: Object.fromEntries(given.map((it) => [it.name.value, valueFromASTUntyped(it.value)])),
    }));
}

function usesInCode({ extensions }: Annotated): Use[] {
  const { directives } = extensions as {
    directives?: Use[] | Record<string, Arguments | Arguments[]> | null;
  };
  if (Array.isArray(directives)) return directives;
  return Object.entries(directives ?? {}).flatMap(([name, uses]) =>
    [uses].flat().map((args) => ({ name, args })),
  );
}
