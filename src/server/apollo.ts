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
import { Kind, OperationTypeNode, type ExecutionResult, type GraphQLSchema } from 'graphql';
import { noteCaller, noteErrors, noteOperation, type Outcome } from '../resources';
import type { Admitted } from './admission';
import { requestError } from './errors';
import { answerOperation, type Streaming } from './operation';
import type { Streams } from './streams/streams';

/** Null for a request that names no document, which Apollo refuses in its own words. */
export interface Call {
  streaming: Streaming;
  admitted: Admitted | null;
  outcome: Outcome;
}

/** Apollo parses and validates no text that its store has a document for. Ours is measured already. */
const EVERY_TEXT_IS_KNOWN = {
  get: () => Promise.resolve({ kind: Kind.DOCUMENT, definitions: [] } as const),
  set: () => Promise.resolve(),
  delete: () => Promise.resolve(),
};

/** Every option whose default follows NODE_ENV, or calls an outside host, is set here. */
export async function startApollo(
  schema: GraphQLSchema,
  streams: Streams,
  logger: FastifyBaseLogger,
): Promise<ApolloServer<Call>> {
  const apollo = new ApolloServer<Call>({
    schema,
    documentStore: EVERY_TEXT_IS_KNOWN,
    logger,
    nodeEnv: 'production',
    introspection: true,
    csrfPrevention: true,
    allowBatchedHttpRequests: false,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      answeringPlugin(streams),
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

/** A gateway could answer in Apollo's place too, but keeps each request alive until a full collection. */
function answeringPlugin(streams: Streams): ApolloServerPlugin<Call> {
  const listener: GraphQLRequestListener<Call> = {
    async responseForOperation({ request, contextValue: { admitted, streaming } }) {
      if (!admitted) throw new Error('Apollo found a document in a request that had none.');
      const kind = admitted.operation?.operation ?? OperationTypeNode.QUERY;
      if (request.http?.method === 'GET' && kind !== OperationTypeNode.QUERY) {
        const message = `GET requests only support query operations, not ${kind} operations`;
        return responseOf({ errors: [requestError('BAD_REQUEST', message)] }, 405);
      }
      const errors = admitted.measured.errors();
      if (errors.length > 0) return responseOf({ errors });
      return responseOf(await answerOperation(admitted, streams, streaming));
    },
    willSendResponse({ contextValue: { admitted, outcome }, response }) {
      noteOperation(outcome, admitted?.operation?.name?.value);
      if (admitted) noteCaller(outcome, admitted.args.contextValue);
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

function responseOf({ data, errors }: ExecutionResult, status = data === undefined ? 400 : 200) {
  const headers = new HeaderMap(status === 405 ? [['allow', 'POST']] : []);
  const singleResult = { data, errors: errors?.map((error) => error.toJSON()) };
  return { http: { status, headers }, body: { kind: 'single', singleResult } } as const;
}
