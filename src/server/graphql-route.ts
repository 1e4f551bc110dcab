import { HeaderMap } from '@apollo/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError, type GraphQLSchema } from 'graphql';
import type { Services } from '../access';
import { internalError } from '../platform';
import {
  contextOf,
  noteCaller,
  noteErrors,
  outcomeOf,
  type Coded,
  type Outcome,
} from '../resources';
import { createAdmission, type Sent } from './admission';
import { startApollo, type Call } from './apollo';
import { withStatus } from './errors';
import type { Streaming } from './operation';
import { framingFor, SSE, type Framing } from './streams/framing';
import type { Stream } from './streams/stream';
import { Streams } from './streams/streams';

export async function registerGraphql(
  app: FastifyInstance,
  services: Services,
  schema: GraphQLSchema,
): Promise<void> {
  const streams = new Streams(services);
  const apollo = await startApollo(schema, streams, app.log);
  app.addHook('preClose', (done) => {
    streams.close();
    done();
  });
  app.addHook('onClose', () => apollo.stop());
  const admit = createAdmission(schema, services.settings);

  async function callOf(
    request: FastifyRequest,
    reply: FastifyReply,
    streaming: Streaming,
  ): Promise<Call> {
    const outcome = outcomeOf(request);
    try {
      const context = contextOf(services, request);
      context.request.idempotencyKey = request.headers['idempotency-key']?.toString();
      const admitted = await admit(context, sentIn(request), request.headers.authorization);
      noteCaller(outcome, context);
      return { admitted, outcome, streaming };
    } catch (error) {
      if (!(error instanceof GraphQLError)) {
        services.logFault(error, request.id);
        throw withStatus(internalError(request.id), 500);
      }
      // Apollo Client sends the text only after this answer, which it wants with 200.
      if (error.extensions.code === 'PERSISTED_QUERY_NOT_FOUND') throw withStatus(error, 200);
      if (error.extensions.code !== 'UNAUTHENTICATED') throw withStatus(error, 400);
      reply.header('www-authenticate', 'Bearer');
      throw withStatus(error, 401);
    }
  }

  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    async handler(request, reply) {
      const { method, body } = request;
      const headers = new HeaderMap();
      for (const [name, value] of Object.entries(request.headers)) {
        if (value) headers.set(name, String(value));
      }
      const streaming: Streaming = { framing: framingFor(request.headers.accept) };
      // Apollo knows neither framing. It answers in JSON, which is framed below.
      if (streaming.framing) headers.set('accept', 'application/json');
      const answer = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: { method, headers, body, search: queryStringOf(request) },
        context: () => callOf(request, reply, streaming),
      });
      if (streaming.stream) return sendStream(reply, streaming.stream, streaming.framing);
      if (answer.body.kind !== 'complete') throw new Error('Apollo gave an answer in parts.');
      const status = answer.status ?? 200;
      const text = answer.body.string;
      const outcome = outcomeOf(request);
      // What Apollo refuses ahead of its pipeline reaches no plugin.
      if (status !== 200 && !outcome.errors)
        noteErrors(outcome, (JSON.parse(text) as { errors?: Coded[] }).errors);
      reply.headers({ ...Object.fromEntries(answer.headers), 'cache-control': 'no-store' });
      if (outcome.retryAfter) reply.header('retry-after', outcome.retryAfter);
      reply.code(isWellFormedUnderPlainJson(status, reply, outcome) ? 200 : status);
      if (streaming.framing !== SSE || reply.statusCode !== 200 || takesJson(request)) return text;
      // A client of this protocol reads a refusal or a single result as events too.
      return reply.type(SSE.contentType).send(SSE.result(text.trimEnd()) + SSE.end());
    },
    onRequest(_request, reply, done) {
      reply.header('cache-control', 'no-store');
      done();
    },
  });
}

const takesJson = ({ headers }: FastifyRequest) => headers.accept?.includes('json') === true;

function sendStream(reply: FastifyReply, { body }: Stream, framing: Framing | undefined) {
  // The client may have left while the stream was being opened.
  if (reply.raw.destroyed) body.destroy();
  reply.raw.once('close', () => body.destroy());
  // The second header keeps nginx from holding events back.
  return reply
    .headers({ 'content-type': framing?.contentType, 'x-accel-buffering': 'no' })
    .send(body);
}

const queryStringOf = ({ url }: FastifyRequest) => /\?[^#]*/.exec(url)?.[0] ?? '';

/** What is malformed here is passed on as it is. Apollo refuses it before anything runs. */
function sentIn(request: FastifyRequest): Sent {
  if (request.method === 'POST') return request.body ?? {};
  const search = new URLSearchParams(queryStringOf(request));
  const sent = { query: search.get('query'), operationName: search.get('operationName') };
  try {
    const json = (name: string): unknown => JSON.parse(search.get(name) ?? 'null');
    return { ...sent, variables: json('variables'), extensions: json('extensions') };
  } catch {
    return sent;
  }
}

/** GraphQL over HTTP wants 200 there for any well-formed request. Apollo answers 400. */
function isWellFormedUnderPlainJson(
  status: number,
  reply: FastifyReply,
  { errors = [] }: Outcome,
): boolean {
  const isPlainJson = String(reply.getHeader('content-type')).startsWith('application/json');
  return status === 400 && isPlainJson && !errors.includes('BAD_REQUEST');
}
