import {
  GraphQLError,
  Kind,
  OperationTypeNode,
  parse,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Settings } from '../platform';
import { asRequestError } from './errors';
import { checkShape, hasMoreLines, parseWithinLimits } from './limits/shape';
import { collect, fragmentsOf, isIncluded } from './selections';

/** A document that is within the limits. Only this is ever run, never the text. */
export interface MeasuredDocument {
  source: string;
  document: DocumentNode;
  usesIntrospection: boolean;
  /** What makes it invalid. Found on the first call. */
  errors(): readonly GraphQLError[];
}

/** In characters of source. A parsed document takes up to a hundred times as much memory. */
const CACHE_SIZE = 200_000;
const LONG_SOURCE = 20_000;
const MANY_LINES = 500;
const ONE_ROOT =
  'A subscription must select one root field. There, @skip and @include take only true or false.';

/** Gives the function that parses and measures. It throws a limit's refusal, or a syntax error. */
export function createDocumentReader(schema: GraphQLSchema, settings: Settings) {
  const known = new LRUCache<string, MeasuredDocument>({
    maxSize: CACHE_SIZE,
    maxEntrySize: CACHE_SIZE / 4,
    sizeCalculation: ({ source }) => source.length + 100,
  });

  function measure(source: string): MeasuredDocument {
    const parsed = parseWithinLimits(source, settings);
    const { usesIntrospection } = checkShape(parsed, settings);
    // graphql-js scans the source for the line of each error, and a list can have thousands of them.
    const isLong = source.length > LONG_SOURCE || hasMoreLines(source, MANY_LINES);
    const document = isLong ? parse(source, { noLocation: true }) : parsed;
    let errors: GraphQLError[] | undefined;
    return {
      ...{ source, document, usesIntrospection },
      errors: () => (errors ??= validationErrors(schema, parsed)),
    };
  }

  return (source: string): MeasuredDocument => {
    const measured = known.get(source) ?? measure(source);
    known.set(source, measured);
    return measured;
  };
}

function validationErrors(schema: GraphQLSchema, document: DocumentNode): GraphQLError[] {
  const rootless = rootlessSubscription(document);
  const errors = rootless
    ? [new GraphQLError(ONE_ROOT, { nodes: rootless })]
    : validate(schema, document);
  return errors.map((error) => asRequestError(error, 'GRAPHQL_VALIDATION_FAILED'));
}

/** graphql-js throws where a variable decides a subscription's root, or a directive leaves none. */
function rootlessSubscription(document: DocumentNode) {
  const fragments = fragmentsOf(document);
  return document.definitions.find((node) => {
    if (node.kind !== Kind.OPERATION_DEFINITION) return false;
    if (node.operation !== OperationTypeNode.SUBSCRIPTION) return false;
    try {
      return collect([node], fragments, (each) => isIncluded(each, {})).groups.size === 0;
    } catch {
      return true;
    }
  });
}
