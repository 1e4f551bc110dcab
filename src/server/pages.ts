import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import fastifyStatic from '@fastify/static';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Services } from '../access';
import { packageFile, unknownUrl } from '../platform';

// Listed one by one, so that a mistyped path is a 404 and not the console.
export const CONSOLE_PATHS = [
  '/',
  '/accept-invitation',
  '/forgot-password',
  '/reset-password',
  '/matrix/history',
  '/roles/:id',
  '/access',
  '/people',
  '/people/:id',
  '/groups',
  '/groups/:id',
  '/workspaces',
  '/workspaces/:id',
  '/requests',
  '/certifications',
  '/certifications/:id',
  ...['cases', 'pipelines', 'plans', 'gates', 'runs', 'receivers'].flatMap((section) => [
    `/${section}`,
    `/${section}/:id`,
  ]),
  '/tenant',
  '/audit',
  '/review',
];

const BASE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "base-uri 'self'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

const CONSOLE_POLICY = [
  ...BASE_POLICY,
  "style-src 'self'",
  "img-src 'self'",
  "require-trusted-types-for 'script'",
];

// GraphiQL's editor writes style elements, draws its underlines as data URLs, and runs workers.
const GRAPHIQL_POLICY = [
  ...BASE_POLICY,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "worker-src 'self'",
];

const NOT_BUILT =
  'The console is not built. Run `npm run build`. The API at /graphql works without it.\n';

/** Serves the built console and GraphiQL. */
export async function registerPages(app: FastifyInstance, services: Services): Promise<void> {
  for (const path of CONSOLE_PATHS) {
    app.get(path, (_request, reply) => sendPage(services, reply, 'index.html', CONSOLE_POLICY));
  }
  app.get('/graphiql', (_request, reply) =>
    sendPage(services, reply, 'graphiql.html', GRAPHIQL_POLICY),
  );

  const root = packageFile('dist/console/assets');
  if (!existsSync(root)) return;
  await app.register(async (assets) => {
    // A worker obeys the policy that comes with its own script, not the page's.
    assets.addHook('onRequest', (_request, reply, done) => {
      reply.header('content-security-policy', BASE_POLICY.join('; '));
      done();
    });
    await assets.register(fastifyStatic, {
      root,
      prefix: '/assets/',
      index: false,
      // Each file's name holds a hash of its content.
      immutable: true,
      maxAge: '1y',
    });
  });
}

/** A person's browser gets the console's page for it, which is in their language. */
export function sendUnknownPage(services: Services, reply: FastifyReply) {
  const { method, headers } = reply.request;
  const isPerson = method === 'GET' && headers.accept?.startsWith('text/html') === true;
  if (!isPerson || !existsSync(packageFile('dist/console/index.html'))) throw unknownUrl();
  return sendPage(services, reply.code(404), 'index.html', CONSOLE_POLICY);
}

async function sendPage(services: Services, reply: FastifyReply, file: string, policy: string[]) {
  reply.header('cache-control', 'no-cache');
  try {
    const html = await readFile(packageFile('dist/console', file), 'utf8');
    reply.header('content-security-policy', policy.join('; ')).type('text/html; charset=utf-8');
    return html.replace('<base href="/"', () => `<base href="${baseOf(services, reply.request)}"`);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    reply.code(503);
    return NOT_BUILT;
  }
}

/**
 * The way from a page to the console's root, which a proxy may have put under a path. A relative way
 * serves under any path, except at that path without its last slash.
 */
function baseOf({ publicUrl }: Services, { originalUrl, hostname }: FastifyRequest): string {
  const root = new URL(`${publicUrl}/`);
  const depth = originalUrl.replace(/\?.*/s, '').split('/').length - 2;
  if (depth > 0) return '../'.repeat(depth);
  return root.hostname === hostname ? root.pathname.replaceAll('&', '&amp;') : './';
}
