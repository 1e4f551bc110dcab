import { ApolloServer, type ApolloServerOptions } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { FastifyBaseLogger } from 'fastify';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Context } from '../context';
import { createExecutor } from './executor';

type Options = ApolloServerOptions<Context>;

/** In characters of source. A parsed document takes up to a hundred times as much memory. */
export const DOCUMENT_CACHE_SIZE = 200_000;

/** Every option whose default follows NODE_ENV, or calls an outside host, is set here. */
export async function startApollo(
  schema: GraphQLSchema,
  logger: FastifyBaseLogger,
): Promise<ApolloServer<Context>> {
  const apollo = new ApolloServer<Context>({
    gateway: gatewayTo(schema),
    documentStore: createDocumentStore(),
    logger,
    nodeEnv: 'production',
    introspection: true,
    csrfPrevention: true,
    allowBatchedHttpRequests: false,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}

/** A gateway is Apollo's way to take another executor. This one is local. */
function gatewayTo(schema: GraphQLSchema): NonNullable<Options['gateway']> {
  const execute = createExecutor(schema);
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        executor: ({ document, request: { operationName, variables }, context }) =>
          execute({ document, operationName, variables, context: context as Context }),
      }),
    stop: () => Promise.resolve(),
  };
}

function createDocumentStore(): Options['documentStore'] {
  const documents = new LRUCache<string, DocumentNode>({
    maxSize: DOCUMENT_CACHE_SIZE,
    maxEntrySize: DOCUMENT_CACHE_SIZE / 4,
  });
  return {
    get: (key) => Promise.resolve(documents.get(key)),
    set(key, document) {
      documents.set(key, document, { size: key.length + (document.loc?.source.body.length ?? 0) });
      return Promise.resolve();
    },
    delete(key) {
      documents.delete(key);
      return Promise.resolve();
    },
  };
}
