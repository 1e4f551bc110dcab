import {
  ApolloServer,
  HeaderMap,
  type ApolloServerOptions,
  type ApolloServerPlugin,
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
import { createExecutor, type Admitted, type Streaming } from './executor';
import { noteCaller, noteErrors, noteOperation, type Outcome } from './outcome';
import type { Streams } from './streams/streams';

/** Null for a request that names no document, which Apollo refuses in its own words. */
export interface Call {
  streaming: Streaming;
  admitted: Admitted | null;
  outcome: Outcome;
}

type Options = ApolloServerOptions<Call>;

/** Every option whose default follows NODE_ENV, or calls an outside host, is set here. */
export async function startApollo(
  schema: GraphQLSchema,
  streams: Streams,
  logger: FastifyBaseLogger,
): Promise<ApolloServer<Call>> {
  const apollo = new ApolloServer<Call>({
    gateway: gatewayTo(schema, streams),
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
      MEASURED_DOCUMENTS,
      OUTCOMES,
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
function gatewayTo(schema: GraphQLSchema, streams: Streams): NonNullable<Options['gateway']> {
  const execute = createExecutor(schema, streams);
  return {
    onSchemaLoadOrUpdate(announce) {
      announce({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        executor: ({ context }) =>
          execute(admittedIn(context as Call), (context as Call).streaming),
      }),
    stop: () => Promise.resolve(),
  };
}

/** Gives Apollo the document that was measured, so that it parses and validates nothing itself. */
const MEASURED_DOCUMENTS: ApolloServerPlugin<Call> = {
  requestDidStart({ request: sent, contextValue: { admitted } }) {
    // A persisted query has been looked up already.
    Object.assign(sent, { query: admitted?.measured.source, extensions: undefined });
    return Promise.resolve({
      didResolveSource(request) {
        const { measured } = admittedIn(request.contextValue);
        Object.assign(request, { document: measured.document });
        return Promise.resolve();
      },
      responseForOperation({ contextValue }) {
        const errors = admittedIn(contextValue)
          .measured.errors()
          .map((error) => error.toJSON());
        if (errors.length === 0) return Promise.resolve(null);
        const http = { status: 400, headers: new HeaderMap() };
        return Promise.resolve({ http, body: { kind: 'single', singleResult: { errors } } });
      },
    });
  },
};

const OUTCOMES: ApolloServerPlugin<Call> = {
  requestDidStart: () =>
    Promise.resolve({
      willSendResponse({ contextValue: { admitted, outcome }, operationName = null, response }) {
        noteOperation(outcome, operationName);
        if (admitted) noteCaller(outcome, admitted.context);
        if (response.body.kind === 'single') noteErrors(outcome, response.body.singleResult.errors);
        return Promise.resolve();
      },
    }),
};

function admittedIn({ admitted }: Call): Admitted {
  if (!admitted) throw new Error('Apollo found a document in a request that had none.');
  return admitted;
}
