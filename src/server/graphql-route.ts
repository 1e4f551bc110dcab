import { HeaderMap } from '@apollo/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError, type GraphQLSchema } from 'graphql';
import { Context, type Services } from '../context';
import { createAdmission, type Sent } from './admission';
import { startApollo, type Call } from './apollo';
import { internalError, withStatus } from './errors';
import { meterLists } from './limits/running';
import { noteCaller, noteErrors, outcomeOf, type Coded, type Outcome } from './outcome';

export const contextOf = (services: Services, request: FastifyRequest) =>
  new Context(services, { id: request.id, clientAddress: request.ip, bearer: null, budget: null });

export async function registerGraphql(
  app: FastifyInstance,
  services: Services,
  schema: GraphQLSchema,
): Promise<void> {
  meterLists(schema);
  const apollo = await startApollo(schema, app.log);
  app.addHook('onClose', () => apollo.stop());
  const admit = createAdmission(schema, services.settings);

  async function callOf(request: FastifyRequest, reply: FastifyReply): Promise<Call> {
    const outcome = outcomeOf(request);
    try {
      const context = contextOf(services, request);
      const admitted = await admit(context, sentIn(request), request.headers.authorization);
      noteCaller(outcome, context);
      return { admitted, outcome };
    } catch (error) {
      if (!(error instanceof GraphQLError)) {
        services.logFault(error, request.id);
        throw withStatus(internalError(request.id), 500);
      }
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
      const answer = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: { method, headers, body, search: searchOf(request) },
        context: () => callOf(request, reply),
      });
      if (answer.body.kind !== 'complete') throw new Error('Apollo gave an answer in parts.');
      const {
        status = 200,
        body: { string: text },
      } = answer;
      const outcome = outcomeOf(request);
      // What Apollo refuses ahead of its pipeline reaches no plugin.
      if (status !== 200 && !outcome.errors)
        noteErrors(outcome, (JSON.parse(text) as { errors?: Coded[] }).errors);
      reply.headers({ ...Object.fromEntries(answer.headers), 'cache-control': 'no-store' });
      reply.code(isWellFormedUnderPlainJson(status, reply, outcome) ? 200 : status);
      return text;
    },
    onRequest(_request, reply, done) {
      reply.header('cache-control', 'no-store');
      done();
    },
  });
}

const searchOf = ({ url }: FastifyRequest) => /\?[^#]*/.exec(url)?.[0] ?? '';

/** What is malformed here is passed on as it is. Apollo refuses it before anything runs. */
function sentIn(request: FastifyRequest): Sent {
  if (request.method === 'POST') return request.body ?? {};
  const search = new URLSearchParams(searchOf(request));
  const sent = { query: search.get('query'), operationName: search.get('operationName') };
  try {
    return { ...sent, variables: JSON.parse(search.get('variables') ?? 'null') };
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
