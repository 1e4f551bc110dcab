import { GraphQLError, Kind, OperationTypeNode, parse, type DocumentNode } from 'graphql';
import { limitExceeded, type LimitName, type Settings } from '../../platform';
import { verbatim } from '../../words';
import { collect, fragmentsOf, type Parents } from '../selections';

// The standard introspection query fits in these, however low the settings are.
const INTROSPECTION = { tokens: 500, depth: 20, repeats: 10 };
// Such an alias can repeat the whole schema.
const INTROSPECTION_ALIAS_WEIGHT = 25;
const EXPANSION_PER_TOKEN = 2;
const LINES_PER_TOKEN = 2;
const COMPARED_PER_REPEAT = 1000;

const tokensAllowed = (settings: Settings) => Math.max(settings.MAX_TOKENS, INTROSPECTION.tokens);
const tooLong = (settings: Settings) =>
  limitExceeded(settings, 'MAX_TOKENS', verbatim('The document has too many tokens'));

/** Throws graphql-js's own error for a text that is no document. */
export function parseWithinLimits(source: string, settings: Settings): DocumentNode {
  const maxTokens = tokensAllowed(settings);
  if (hasMoreLines(source, maxTokens * LINES_PER_TOKEN))
    throw limitExceeded(
      settings,
      'MAX_TOKENS',
      verbatim('The document has too many lines for its tokens'),
    );
  try {
    return parse(source, { maxLexicalTokens: maxTokens, maxComments: maxTokens });
  } catch (error) {
    if (!(error instanceof GraphQLError))
      throw limitExceeded(settings, 'MAX_DEPTH', verbatim('The document is nested too deeply'));
    throw error.message.startsWith('Syntax Error: Document contains more')
      ? tooLong(settings)
      : error;
  }
}

/**
 * Refuses a document before validation, whose cost can grow with the square of repeated fields and
 * fragments.
 */
export function checkShape(document: DocumentNode, settings: Settings) {
  const exceeded = (limit: LimitName, what: string) =>
    limitExceeded(settings, limit, verbatim(what));
  const maxTokens = tokensAllowed(settings);
  const fragments = fragmentsOf(document);
  const unreached = new Set(document.definitions);
  const seen = { selections: 0, aliases: 0, compared: 0, introspection: false, data: false };

  function walk(parents: Parents, depth: number, inIntrospection: boolean): number {
    const level = collect(parents, fragments);
    const maxRepeats = Math.max(settings.MAX_REPEATS, inIntrospection ? INTROSPECTION.repeats : 0);
    for (const fragment of level.fragments) unreached.delete(fragment);
    if (level.spreads > maxRepeats)
      throw exceeded('MAX_REPEATS', 'One selection has too many fragments');
    seen.selections += level.spreads;

    for (const nodes of level.groups.values()) {
      const isNamed = (name: string) => nodes.some((node) => node.name.value === name);
      const introspects = inIntrospection || isNamed('__schema') || isNamed('__type');
      seen[introspects ? 'introspection' : 'data'] = true;
      seen.selections += nodes.length;
      if (nodes.some(({ alias }) => alias))
        seen.aliases += inIntrospection || isNamed('__schema') ? INTROSPECTION_ALIAS_WEIGHT : 1;

      if (depth > (introspects ? INTROSPECTION.depth : settings.MAX_DEPTH))
        throw exceeded('MAX_DEPTH', 'The depth of the document is too great');
      if (nodes.length > maxRepeats) throw exceeded('MAX_REPEATS', 'A field is repeated too often');
      // Validation prints and compares the arguments of each two repeats.
      for (const { loc } of nodes.flatMap((node) => node.arguments ?? []))
        seen.compared += (nodes.length - 1) * (loc ? loc.end - loc.start : 0);
      if (seen.compared > Math.max(maxRepeats, 100) * COMPARED_PER_REPEAT)
        throw exceeded('MAX_REPEATS', 'Fields with long arguments are repeated too often');
      if (seen.aliases > settings.MAX_ALIASES)
        throw exceeded('MAX_ALIASES', 'The document has too many aliases');
      if (seen.selections > maxTokens * EXPANSION_PER_TOKEN)
        throw exceeded(
          'MAX_TOKENS',
          'With its fragments written out, the document has too many tokens',
        );
      if (nodes.some((node) => node.selectionSet)) walk(nodes, depth + 1, introspects);
    }
    return level.groups.size;
  }

  for (const definition of document.definitions) {
    if (definition.kind !== Kind.OPERATION_DEFINITION) continue;
    seen.aliases = 0;
    const fields = walk([definition], 1, false);
    if (definition.operation === OperationTypeNode.MUTATION && fields > settings.MAX_MUTATIONS) {
      throw exceeded('MAX_MUTATIONS', 'The request has too many mutations');
    }
  }
  // Validation also works through the fragments that nothing uses.
  for (const definition of unreached) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION) walk([definition], 1, false);
  }
  if (seen.data && (document.tokenCount ?? 0) > settings.MAX_TOKENS) throw tooLong(settings);
  return { usesIntrospection: seen.introspection };
}

/** graphql-js counts the lines anew for each error that it reports. */
export function hasMoreLines(query: string, max: number): boolean {
  return query.length > max && query.split(/\r\n?|\n/, max + 1).length > max;
}
