import { randomUUID } from 'node:crypto';
import { maxHeaderSize } from 'node:http';
import cors from '@fastify/cors';
import fastify, {
  LogController,
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
} from 'fastify';
import type { GraphQLSchema } from 'graphql';
import helmet from 'helmet';
import type { Services } from '../access';
import { ApiError, internalError, limitExceeded, SECOND, type Settings } from '../platform';
import { noteErrors, outcomeOf, type Coded } from '../resources';
import { callerOf, registerDownload } from './downloads';
import { registerGraphql } from './graphql-route';
import { lingerUntilSent } from './linger';
import { registerPages, sendUnknownPage } from './pages';
import { registerReadiness } from './readiness';

export interface LogStream {
  write(line: string): unknown;
}

const STATUS: Partial<Record<ApiError['code'], number>> = {
  UNAUTHENTICATED: 401,
  SECOND_FACTOR_REQUIRED: 403,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  RATE_LIMITED: 429,
};

export function createApp(settings: Settings, logStream: LogStream): FastifyInstance {
  return fastify({
    logger: { level: settings.LOG_LEVEL, stream: logStream },
    // Fastify's own lines hold the URL, which can be a secret.
    logController: new LogController({
      disableRequestLogging: true,
      requestIdLogLabel: 'requestId',
    }),
    genReqId: () => randomUUID(),
    bodyLimit: settings.MAX_BODY_BYTES,
    keepAliveTimeout: settings.KEEP_ALIVE_SECONDS * SECOND,
    requestTimeout: 60 * SECOND,
    trustProxy: settings.TRUST_PROXY > 0 && ((_address, hop) => hop < settings.TRUST_PROXY),
    // The router's own refusals skip every hook, and so would have no headers and no log line.
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: maxHeaderSize },
    rewriteUrl: ({ url = '/' }) => (hasReadablePath(url) ? url : '/malformed/url'),
  });
}

function hasReadablePath(url: string): boolean {
  try {
    if (url.includes('%')) decodeURIComponent(url.replace(/\?.*/s, ''));
    return true;
  } catch {
    return false;
  }
}

const addSecurityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] },
  },
});

export async function addRoutes(
  app: FastifyInstance,
  services: Services,
  schema: GraphQLSchema,
): Promise<void> {
  const { settings } = services;
  app.addHook('onRequest', (request, reply, done) => {
    reply.header('x-request-id', request.id);
    addSecurityHeaders(request.raw, reply.raw, () => done());
  });
  app.addHook('onSend', (request, _reply, payload, done) => {
    lingerUntilSent(request.raw);
    done(null, payload);
  });
  app.addHook('onResponse', (request, reply, done) => {
    const { method, routeOptions, ip } = request;
    request.log.info(
      {
        method,
        route: routeOptions.url,
        status: reply.statusCode,
        ms: Math.round(reply.elapsedTime),
        ip,
        ...outcomeOf(request),
      },
      'request',
    );
    done();
  });
  if (settings.CORS_ORIGINS.length > 0) {
    await app.register(cors, {
      origin: settings.CORS_ORIGINS,
      exposedHeaders: ['x-request-id', 'retry-after'],
      maxAge: 600,
    });
  }
  app.setErrorHandler((error: FastifyError | ApiError, request, reply) =>
    sendError(services, error, request.id, reply),
  );
  app.setNotFoundHandler((_request, reply) => sendUnknownPage(services, reply));

  registerReadiness(app, services);
  await registerGraphql(app, services, schema);
  for (const { routes, downloads = [] } of services.catalog.features) {
    // A scope for each, so that a feature's hooks and parsers reach only its own routes.
    app.register((scope, _options, done) => {
      scope.addHook('onRequest', (_request, reply, next) => {
        reply.header('cache-control', 'no-store');
        next();
      });
      routes?.(scope, services, (request) => callerOf(services, request));
      for (const download of downloads) registerDownload(scope, services, download);
      done();
    });
  }
  await registerPages(app, services);
}

/** In the form of a GraphQL answer, so that clients read all errors alike. */
function sendError(
  services: Services,
  error: FastifyError | ApiError,
  requestId: string,
  reply: FastifyReply,
): FastifyReply {
  const answer = (status: number, body: Coded & { message: string }) => {
    noteErrors(outcomeOf(reply.request), [body]);
    return reply.code(status).send({ errors: [body] });
  };
  if (error instanceof ApiError) {
    if (error.code === 'RATE_LIMITED') reply.header('retry-after', error.extensions.retryAfter);
    if (error.code === 'UNAUTHENTICATED') reply.header('www-authenticate', 'Bearer');
    return answer(error.status ?? STATUS[error.code] ?? 400, error);
  }
  const { statusCode = 500 } = error;
  const message = statusCode === 415 ? 'Send "content-type: application/json".' : error.message;
  if (statusCode === 413)
    return answer(413, limitExceeded(services.settings, 'MAX_BODY_BYTES', 'BODY_TOO_LARGE'));
  if (statusCode < 500) return answer(statusCode, { message, extensions: { code: 'BAD_REQUEST' } });
  services.logFault(error, requestId);
  return answer(500, internalError(requestId));
}
