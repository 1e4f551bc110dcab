import { Readable } from 'node:stream';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { allowsUse, denial, renew, type Context, type Services } from '../access';
import { ApiError, badInputInEnglish, MINUTE } from '../platform';
import {
  callerAsReader,
  contextOf,
  noteCaller,
  outcomeOf,
  type Download,
  type DownloadQuery,
} from '../resources';
import { authenticate } from './admission';

/** For a route that takes the tokens that GraphQL takes. */
export async function callerOf(services: Services, request: FastifyRequest): Promise<Context> {
  const context = await authenticate(contextOf(services, request), request.headers.authorization);
  noteCaller(outcomeOf(request), context);
  return context;
}

/** The command line's exports, under the caller's rights. A file that is cut off ends in a broken connection. */
export function registerDownload(app: FastifyInstance, services: Services, download: Download) {
  const { name } = download;
  app.get(`/exports/${name}`, { exposeHeadRoute: false }, async (request, reply) => {
    const context = await callerOf(services, request);
    await assertAllowed(context, download);
    const next = async () => {
      await renew(context);
      await assertAllowed(context, download);
      return callerAsReader(context);
    };
    const pieces = await download.pieces(context, next, queryOf(request.query, download));
    const file = Readable.from(pieces, { objectMode: false }).once('error', (error) => {
      if (!(error instanceof ApiError) && !reply.raw.destroyed)
        services.logFault(error, request.id);
    });
    reply.raw.setTimeout(MINUTE);
    return reply
      .type('text/csv; charset=utf-8')
      .header('content-disposition', `attachment; filename="${name}"`)
      .send(file);
  });
}

async function assertAllowed(context: Context, { needs }: Download): Promise<void> {
  if (!allowsUse(context, needs, context.principal.tenant))
    throw await denial(context, needs, { object: null, group: null });
}

/** A mistyped filter would give the whole log as if it were the part that was asked for. */
function queryOf(query: unknown, { takes = [] }: Download): DownloadQuery {
  for (const [name, value] of Object.entries(query as object)) {
    if (!takes.includes(name))
      throw badInputInEnglish(
        'filter',
        `is not known. This file takes: ${takes.join(', ') || 'none'}.`,
      );
    if (typeof value !== 'string') throw badInputInEnglish(name, 'must be given once.');
  }
  return query as DownloadQuery;
}
