import { fastifyApolloHandler } from '@as-integrations/fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import {
  ApiError,
  Context,
  hashToken,
  NO_CALLER,
  noteActivity,
  readCaller,
  unauthenticated,
  type Services,
} from '../context';
import { DOCUMENT_CACHE_SIZE, startApollo } from './apollo';
import { internalError, withStatus } from './errors';
import { checkShape, type Shape } from './limits/shape';
import { checkVariables } from './limits/variables';

export const contextOf = (services: Services, request: FastifyRequest) =>
  new Context(services, {
    id: request.id,
    clientAddress: request.ip,
    bearer: null,
    objectsReturned: 0,
  });

export async function registerGraphql(
  app: FastifyInstance,
  services: Services,
  schema: GraphQLSchema,
): Promise<void> {
  const apollo = await startApollo(schema, app.log);
  app.addHook('onClose', () => apollo.stop());
  const shapes = new LRUCache<string, Shape>({
    maxSize: DOCUMENT_CACHE_SIZE,
    maxEntrySize: DOCUMENT_CACHE_SIZE / 4,
  });

  function shapeOf(request: FastifyRequest): Shape | undefined {
    const query = (
      (request.method === 'POST' ? request.body : request.query) as
        { query?: unknown } | null | undefined
    )?.query;
    if (typeof query !== 'string') return undefined;
    let shape = shapes.get(query);
    if (!shape)
      shapes.set(query, (shape = checkShape(query, services.settings)), {
        size: query.length + 100,
      });
    return shape;
  }

  // The limits come first: a refusal costs no statement.
  async function admit(request: FastifyRequest, reply: FastifyReply): Promise<Context> {
    try {
      const shape = shapeOf(request);
      checkVariables(
        (request.body as { variables?: unknown } | null | undefined)?.variables,
        services.settings,
      );
      const context = await authenticate(
        contextOf(services, request),
        request.headers.authorization,
      );
      if (
        shape?.usesIntrospection &&
        services.settings.INTROSPECTION_NEEDS_TOKEN &&
        !context.caller?.principal.admitted
      ) {
        throw unauthenticated(NO_CALLER);
      }
      return context;
    } catch (error) {
      if (!(error instanceof ApiError)) {
        services.logFault(error, request.id);
        throw withStatus(internalError(request.id), 500);
      }
      if (error.code !== 'UNAUTHENTICATED') throw withStatus(error, 400);
      reply.header('www-authenticate', 'Bearer');
      throw withStatus(error, 401);
    }
  }

  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    handler: fastifyApolloHandler(apollo, { context: admit }),
    onSend(_request, reply, payload, done) {
      reply.header('cache-control', 'no-store');
      if (isWellFormedUnderPlainJson(reply, payload)) reply.code(200);
      done(null, payload);
    },
  });
}

async function authenticate(context: Context, header: string | undefined): Promise<Context> {
  if (header === undefined || header === '') return context;
  const token = /^Bearer\s+(\S+)$/i.exec(header)?.[1];
  if (token === undefined) throw unauthenticated(NO_CALLER);
  const tokenHash = hashToken(token);
  const caller = await readCaller(context.services, context.executor, tokenHash);
  if (!caller)
    throw unauthenticated('The token does not work, or its user is not active. Sign in again.');
  await noteActivity(context.services, caller);
  context.request.bearer = { tokenHash, tenantId: caller.principal.tenantId };
  return context.actAs(caller);
}

/** GraphQL over HTTP wants 200 there for any well-formed request. Apollo answers 400. */
function isWellFormedUnderPlainJson(reply: FastifyReply, payload: unknown): boolean {
  if (
    reply.statusCode !== 400 ||
    !String(reply.getHeader('content-type')).startsWith('application/json')
  )
    return false;
  const { errors } = JSON.parse(String(payload)) as { errors: { extensions: { code: string } }[] };
  return errors.every(({ extensions }) => extensions.code !== 'BAD_REQUEST');
}
