import {
  ApolloServer,
  HeaderMap,
  type ApolloServerPlugin,
  type GraphQLRequestListener,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import type { FastifyBaseLogger } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { noteCaller, noteErrors, noteOperation, type Outcome } from '../resources';
import { createExecutor, type Admitted, type Streaming } from './executor';
import type { Streams } from './streams/streams';

/** Null for a request that names no document, which Apollo refuses in its own words. */
export interface Call {
  streaming: Streaming;
  admitted: Admitted | null;
  outcome: Outcome;
}

/** Every option whose default follows NODE_ENV, or calls an outside host, is set here. */
export async function startApollo(
  schema: GraphQLSchema,
  streams: Streams,
  logger: FastifyBaseLogger,
): Promise<ApolloServer<Call>> {
  const apollo = new ApolloServer<Call>({
    schema,
    documentStore: null,
    logger,
    nodeEnv: 'production',
    introspection: true,
    csrfPrevention: true,
    allowBatchedHttpRequests: false,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      executingWith(createExecutor(schema, streams)),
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

/**
 * Gives Apollo the document that was measured, so that it parses and validates nothing itself, and
 * then the result. A gateway could do the same, but keeps each request alive until a full collection.
 */
function executingWith(execute: ReturnType<typeof createExecutor>): ApolloServerPlugin<Call> {
  const listener: GraphQLRequestListener<Call> = {
    didResolveSource(request) {
      Object.assign(request, { document: admittedIn(request.contextValue).measured.document });
      return Promise.resolve();
    },
    async responseForOperation({ contextValue: call }) {
      const admitted = admittedIn(call);
      const invalid = admitted.measured.errors();
      const { data, errors } =
        invalid.length > 0
          ? { data: undefined, errors: invalid }
          : await execute(admitted, call.streaming);
      const singleResult = { data, errors: errors?.map((error) => error.toJSON()) };
      const http = { status: data === undefined ? 400 : undefined, headers: new HeaderMap() };
      return { http, body: { kind: 'single', singleResult } };
    },
    willSendResponse({ contextValue: { admitted, outcome }, operationName = null, response }) {
      noteOperation(outcome, operationName);
      if (admitted) noteCaller(outcome, admitted.context);
      if (response.body.kind === 'single') noteErrors(outcome, response.body.singleResult.errors);
      return Promise.resolve();
    },
  };
  return {
    requestDidStart({ request, contextValue: { admitted } }) {
      // A persisted query has been looked up already.
      request.query = admitted?.measured.source;
      request.extensions = undefined;
      return Promise.resolve(listener);
    },
  };
}

function admittedIn({ admitted }: Call): Admitted {
  if (!admitted) throw new Error('Apollo found a document in a request that had none.');
  return admitted;
}
