import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import type { Services } from '../access';
import { rateLimits } from '../platform';
import { Store } from '../platform/db';
import { noteErrors, outcomeOf } from '../resources';
import { inEnglish, sentenceOf } from '../words';

const PROBES = ['/healthz', '/readyz'];
const TOO_OLD = {
  message: inEnglish('SERVER_TOO_OLD'),
  extensions: { code: 'INTERNAL_SERVER_ERROR', sentence: sentenceOf('SERVER_TOO_OLD') },
};

/** The probes, and the 503 of a server that a later release has shut out. */
export function registerReadiness(app: FastifyInstance, services: Services): void {
  const { database } = services;
  app.addHook('onRequest', (request, reply, done) => {
    if (database.isTooNew && !PROBES.includes(request.routeOptions.url ?? '')) {
      noteErrors(outcomeOf(request), [TOO_OLD]);
      reply.code(503).send({ errors: [TOO_OLD] });
    } else done();
  });
  // For the request that finds it out.
  app.addHook('onSend', (_request, reply, payload, done) => {
    if (database.isTooNew && reply.statusCode === 500) reply.code(503);
    done(null, payload);
  });

  // Anyone may ask, so those who ask at once share one write.
  let checking: Promise<boolean> | undefined;
  app.get('/healthz', () => ({ status: 'ok' }));
  app.get('/readyz', async (request, reply) => {
    checking ??= isReady(services).finally(() => (checking = undefined));
    if (await checking.catch((error: unknown) => services.logFault(error, request.id)))
      return { status: 'ready' };
    return reply.code(503).send({
      status: 'unavailable',
      reason: 'The database is away, cannot be written, or is not migrated for this version.',
    });
  });
}

async function isReady({ database }: Services): Promise<boolean> {
  if ((await database.pendingMigrations()).length > 0) return false;
  await database.transaction(async (executor) => {
    const store = Store.acrossTenants(executor);
    const { seq } = await store.insert(rateLimits, { bucket: randomUUID(), hits: 0, resetAt: 0 });
    await store.delete(rateLimits, { seq });
  }, 'readiness');
  return !database.hasLackedRoom;
}
