import { Readable } from 'node:stream';
import type { FastifyInstance } from 'fastify';
import { denial, renew, type Context, type Services } from '../access';
import { showMatrix } from '../engine';
import { askedRange, parseOutcome } from '../features/audit/events';
import { auditRecords } from '../features/audit/export';
import { certificationRecords } from '../features/certifications/export';
import { reviewRecords } from '../features/review/export';
import type { Permission } from '../generated/resolvers';
import { ApiError, badInput, MINUTE, parseInstant, piecesOf } from '../platform';
import { callerAsReader, type NextReader } from '../resources';
import { authenticate } from './admission';
import { contextOf } from './graphql-route';
import { noteCaller, outcomeOf } from './outcome';

type Query = Partial<Record<string, string>>;

interface Download {
  /** What the query that gives the same data needs. */
  needs: Permission;
  takes?: string[];
  pieces(context: Context, next: NextReader, query: Query): Pieces | Promise<Pieces>;
}
type Pieces = Iterable<string> | AsyncIterable<string>;

const DOWNLOADS: Record<string, Download> = {
  'audit.csv': {
    needs: 'USER_LIST_ALL_STATUS',
    takes: ['actorId', 'targetId', 'action', 'outcome', 'since', 'until', 'search'],
    pieces: async (context, next, query) =>
      piecesOf('csv', auditRecords(next, await askedRange(context, eventFilterOf(query)))),
  },
  'review.csv': {
    needs: 'USER_LIST_ALL_STATUS',
    pieces: ({ services }, next) => piecesOf('csv', reviewRecords(next, services.catalog)),
  },
  'certification.csv': {
    needs: 'USER_LIST_ALL_STATUS',
    takes: ['id'],
    pieces: async (context, next, { id = '' }) =>
      piecesOf('csv', await certificationRecords(context, next, id)),
  },
  'matrix.csv': {
    needs: 'TENANT_ACCESS',
    pieces: ({ principal }) => [showMatrix(principal.model, principal.matrix, 'csv')],
  },
};

/** The command line's exports, under the caller's rights. A file that is cut off ends in a broken connection. */
export function registerDownloads(app: FastifyInstance, services: Services): void {
  for (const [name, download] of Object.entries(DOWNLOADS)) {
    app.get(`/exports/${name}`, { exposeHeadRoute: false }, async (request, reply) => {
      reply.header('cache-control', 'no-store');
      const context = await authenticate(
        contextOf(services, request),
        request.headers.authorization,
      );
      noteCaller(outcomeOf(request), context);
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
}

async function assertAllowed(context: Context, { needs }: Download): Promise<void> {
  const { principal } = context;
  if (!principal.allows(needs, principal.tenant))
    throw await denial(context, needs, { object: null, group: null });
}

/** A mistyped filter would give the whole log as if it were the part that was asked for. */
function queryOf(query: unknown, { takes = [] }: Download): Query {
  for (const [name, value] of Object.entries(query as object)) {
    if (!takes.includes(name))
      throw badInput('filter', `is not known. This file takes: ${takes.join(', ') || 'none'}.`);
    if (typeof value !== 'string') throw badInput(name, 'must be given once.');
  }
  return query as Query;
}

function eventFilterOf(query: Query) {
  const parsed = <Value>(name: string, parse: (text: string) => Value | null, such: string) => {
    const text = query[name];
    const value = text === undefined ? undefined : parse(text);
    if (value === null) throw badInput(name, `must be ${such}.`);
    return value;
  };
  const time = 'a time such as 2030-01-31 or 2030-01-31T09:00:00Z';
  return {
    ...query,
    outcome: parsed('outcome', parseOutcome, 'DONE or DENIED'),
    since: parsed('since', parseInstant, time),
    until: parsed('until', parseInstant, time),
  };
}
