import { text } from 'node:stream/consumers';
import type { FastifyInstance } from 'fastify';
import type { Services } from '../../access';
import { bodyOf, contextOf, leaveBodiesUnread } from '../../resources';
import { callGatekeeper, readGatekeeperCall } from './calls';

export function gatekeeperRoutes(routes: FastifyInstance, services: Services): void {
  // CI systems post whatever they like, under whatever content type.
  leaveBodiesUnread(routes);

  routes.post<{ Params: { secret: string }; Headers: { 'idempotency-key'?: string } }>(
    '/gatekeepers/:secret',
    async (request, reply) => {
      const { params, headers } = request;
      const context = contextOf(services, request);
      const call = await callGatekeeper(context, params.secret, headers['idempotency-key'], () =>
        text(bodyOf(request, services.settings.MAX_BODY_BYTES)),
      );
      return reply.code(202).header('location', call.statusUrl).send(call);
    },
  );
  routes.get<{ Params: { secret: string; callId: string } }>(
    '/gatekeepers/:secret/calls/:callId',
    (request) => {
      const { secret, callId } = request.params;
      return readGatekeeperCall(contextOf(services, request), secret, callId);
    },
  );
}
