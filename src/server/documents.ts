import {
  GraphQLError,
  validate,
  visit,
  type DocumentNode,
  type GraphQLSchema,
  type Location,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Settings } from '../platform';
import { asRequestError } from './errors';
import { checkShape, hasMoreLines, parseWithinLimits } from './limits/shape';

/** A document that is within the limits. Only this is ever run, never the text. */
export interface MeasuredDocument {
  source: string;
  document: DocumentNode;
  usesIntrospection: boolean;
  isLong: boolean;
  /** What makes it invalid. Found on the first call. */
  errors(): readonly GraphQLError[];
}

/** In characters of source. A parsed document takes up to a hundred times as much memory. */
const CACHE_SIZE = 200_000;
const LONG_SOURCE = 20_000;
const MANY_LINES = 500;

/** Gives the function that parses and measures. It throws a limit's refusal, or a syntax error. */
export function createDocumentReader(schema: GraphQLSchema, settings: Settings) {
  const known = new LRUCache<string, MeasuredDocument>({
    maxSize: CACHE_SIZE,
    maxEntrySize: CACHE_SIZE / 4,
    sizeCalculation: ({ source }) => source.length + 100,
  });

  function measure(source: string): MeasuredDocument {
    const document = parseWithinLimits(source, settings);
    const isLong = source.length > LONG_SOURCE || hasMoreLines(source, MANY_LINES);
    let errors: GraphQLError[] | undefined;
    const findErrors = () => {
      const found = validate(schema, document).map((error) =>
        asRequestError(error, 'GRAPHQL_VALIDATION_FAILED'),
      );
      if (isLong) dropLocations(document);
      return found;
    };
    return {
      ...{ source, document, isLong, ...checkShape(document, settings) },
      errors: () => (errors ??= findErrors()),
    };
  }

  return (source: string): MeasuredDocument => {
    const measured = known.get(source) ?? measure(source);
    known.set(source, measured);
    return measured;
  };
}

/** graphql-js scans the source for the line of each error, and a list can have thousands of them. */
function dropLocations(document: DocumentNode): void {
  visit(document, {
    enter(node: { loc?: Location }) {
      delete node.loc;
    },
  });
}
