import fastify, { type FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from '../access';
import { SECOND } from '../platform';
import { backlogOf, outcomeOf } from '../resources';

/**
 * Counts the requests of `app`, and gives the server that shows the figures. Every label's value is
 * one of our own: a route's pattern, an error code or a permission.
 */
export function createMetrics(app: FastifyInstance, services: Services): FastifyInstance {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const requests = new Histogram({
    name: 'permatrix_request_seconds',
    help: 'Requests and their times. The outcome is OK, or the code of the first error.',
    labelNames: ['route', 'outcome'],
    registers,
  });
  const denials = new Counter({
    name: 'permatrix_denials_total',
    help: 'Requests in which a row of the matrix denied something.',
    labelNames: ['permission'],
    registers,
  });
  new Gauge({
    name: 'permatrix_database_pool',
    help: 'Connections that are busy or idle, and the work that is waiting for one.',
    labelNames: ['state'],
    registers,
    collect() {
      const { busy, idle, waiting } = services.database.load();
      for (const [state, count] of Object.entries({ busy, idle, waiting }))
        this.set({ state }, count);
    },
  });
  new Gauge({
    name: 'permatrix_outbox_backlog',
    help: 'Deliveries of all servers that are due, or that wait for a later attempt.',
    labelNames: ['state'],
    registers,
    async collect() {
      // The other figures matter most while the database is away.
      const backlog = await backlogOf(services).catch(() => ({}));
      this.reset();
      for (const [state, count] of Object.entries<number>(backlog)) this.set({ state }, count);
    },
  });

  app.addHook('onResponse', (request, reply, done) => {
    const { errors, denied = [] } = outcomeOf(request);
    const outcome = errors?.[0] ?? (reply.statusCode < 400 ? 'OK' : `HTTP_${reply.statusCode}`);
    requests.observe(
      { route: request.routeOptions.url ?? 'unknown', outcome },
      reply.elapsedTime / SECOND,
    );
    for (const permission of denied) denials.inc({ permission });
    done();
  });
  return fastify().get('/metrics', (_request, reply) => {
    reply.type(registry.contentType);
    return registry.metrics();
  });
}
