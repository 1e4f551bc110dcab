import type { FastifyInstance } from 'fastify';
import type { Services } from '../access';
import { callGatekeeper, readGatekeeperCall } from '../features/gatekeepers/calls';
import { contextOf } from './graphql-route';

export function registerGatekeeperRoutes(app: FastifyInstance, services: Services): void {
  app.register((routes, _options, done) => {
    // CI systems post whatever they like, and none of it is read.
    routes.removeAllContentTypeParsers();
    routes.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    routes.addHook('onRequest', (request, reply, next) => {
      delete request.headers['content-type'];
      reply.header('cache-control', 'no-store');
      next();
    });

    routes.post<{ Params: { secret: string }; Headers: { 'idempotency-key'?: string } }>(
      '/gatekeepers/:secret',
      async (request, reply) => {
        const call = await callGatekeeper(
          contextOf(services, request),
          request.params.secret,
          request.headers['idempotency-key'],
        );
        return reply.code(202).header('location', call.statusUrl).send(call);
      },
    );
    routes.get<{ Params: { secret: string; callId: string } }>(
      '/gatekeepers/:secret/calls/:callId',
      (request) =>
        readGatekeeperCall(
          contextOf(services, request),
          request.params.secret,
          request.params.callId,
        ),
    );
    done();
  });
}
