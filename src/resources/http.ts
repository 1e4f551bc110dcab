import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Context, type Services } from '../access';
import { ApiError } from '../platform';
import { verbatim } from '../words';

/** Unlike `request.query`, it never gives a list in place of a text. */
export const searchParamsOf = ({ url }: FastifyRequest) =>
  new URLSearchParams(/\?(.*)/s.exec(url)?.[1]);

export const contextOf = (services: Services, request: FastifyRequest) =>
  new Context(services, { id: request.id, clientAddress: request.ip, bearer: null, budget: null });

/** For routes that take any content type, and call `bodyOf` if they want the body. */
export function leaveBodiesUnread(routes: FastifyInstance): void {
  routes.removeAllContentTypeParsers();
  routes.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
  routes.addHook('onRequest', (request, _reply, next) => {
    delete request.headers['content-type'];
    next();
  });
}

/** A reader may stop early: the rest is then discarded, so that the client still gets its answer. */
export async function* bodyOf(
  { raw, headers }: FastifyRequest,
  max: number,
): AsyncGenerator<Buffer> {
  const tooLarge = () =>
    new ApiError('LIMIT_EXCEEDED', verbatim(`The request body has more than ${max} bytes.`), {
      max,
    }).withStatus(413);
  if (Number(headers['content-length']) > max) throw tooLarge();
  let bytes = 0;
  try {
    for await (const chunk of raw.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > max) throw tooLarge();
      yield chunk;
    }
  } catch (error) {
    throw error instanceof ApiError
      ? error
      : new ApiError('BAD_USER_INPUT', verbatim('The request body was cut off.'));
  } finally {
    raw.resume();
  }
}
