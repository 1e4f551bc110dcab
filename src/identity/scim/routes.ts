import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Services } from '../../access';
import { ApiError, internalError, limitExceeded } from '../../platform';
import { contextOf, outcomeOf, searchParamsOf } from '../../resources';
import { badRequest, ScimError } from './errors';
import { listMembers, memberById, type Member } from './members';
import { changeMember, createMember, deleteMember } from './provisioning';
import { listResponse, narrowed, SCIM_PATH, userResource } from './representation';
import { parseBody, readPatch, readUser } from './requests';
import { resourceTypes, schemas, serviceProviderConfig } from './self-description';
import { directoryOf, type Directory } from './tokens';

const MEDIA_TYPE = 'application/scim+json; charset=utf-8';

interface ById {
  Params: { id: string };
}

const directory = (request: FastifyRequest) => request.getDecorator<Directory>('directory');

export function scimRoutes(app: FastifyInstance, services: Services): void {
  app.register(
    (routes, _options, done) => {
      routes.decorateRequest('directory', null);
      routes.removeAllContentTypeParsers();
      routes.addContentTypeParser('*', { parseAs: 'string' }, (_request, text, parsed) =>
        parsed(null, text),
      );
      // Ahead of the body, which is not read for a stranger.
      routes.addHook('onRequest', async (request, reply) => {
        reply.type(MEDIA_TYPE);
        const found = await directoryOf(
          contextOf(services, request),
          request.headers.authorization,
        );
        request.setDecorator('directory', found);
        outcomeOf(request).tenantId = found.tenantId;
      });
      routes.setErrorHandler((error: FastifyError, request, reply) =>
        sendError(asScimError(services, error, request.id), request, reply),
      );
      routes.setNotFoundHandler(() => {
        throw new ScimError(404, 'There is nothing here for this method. Only /Users is served.');
      });
      addUserRoutes(routes, services);
      addSelfDescription(routes, services);
      done();
    },
    { prefix: SCIM_PATH },
  );
}

function addUserRoutes(routes: FastifyInstance, services: Services): void {
  const { settings } = services;
  const shown = (member: Member, query: Map<string, string>) =>
    narrowed(userResource(services, member), query);

  routes.get('/Users', async (request) => {
    const query = queryOf(request);
    const { members, ...page } = await listMembers(directory(request).context, query);
    return listResponse(
      members.map((member) => shown(member, query)),
      page,
    );
  });
  routes.get<ById>('/Users/:id', async (request) =>
    shown(await memberById(directory(request).context, request.params.id), queryOf(request)),
  );
  routes.post('/Users', async (request, reply) => {
    const query = queryOf(request);
    const given = readUser(settings, parseBody(request.body), null);
    const member = await directory(request).change((tx) => createMember(tx, given));
    reply.code(201).header('location', userResource(services, member).meta.location);
    return shown(member, query);
  });
  routes.route<ById>({
    method: ['PUT', 'PATCH'],
    url: '/Users/:id',
    async handler(request) {
      const [query, body] = [queryOf(request), parseBody(request.body)];
      const read = request.method === 'PUT' ? readUser : readPatch;
      const changed = await directory(request).change(async (tx) => {
        const member = await memberById(tx, request.params.id);
        return changeMember(tx, member, read(settings, body, member.user.email));
      });
      return shown(changed, query);
    },
  });
  routes.delete<ById>('/Users/:id', async (request, reply) => {
    await directory(request).change(async (tx) =>
      deleteMember(tx, await memberById(tx, request.params.id)),
    );
    return reply.code(204).send();
  });
}

function addSelfDescription(routes: FastifyInstance, services: Services): void {
  routes.get('/ServiceProviderConfig', () => serviceProviderConfig(services));
  for (const [path, all] of Object.entries({ ResourceTypes: resourceTypes, Schemas: schemas })) {
    routes.get(`/${path}`, () => listResponse(all(services)));
    routes.get<ById>(`/${path}/:id`, ({ params }) => {
      const found = all(services).find(({ id }) => id === params.id);
      if (!found) throw new ScimError(404, `/${path} lists all that there are.`);
      return found;
    });
  }
}

/** By name in lower case. A filter that was passed over would find the wrong user. */
function queryOf(request: FastifyRequest): Map<string, string> {
  const query = new Map<string, string>();
  for (const [name, value] of searchParamsOf(request)) {
    if (query.has(name.toLowerCase()))
      throw badRequest('invalidValue', 'A query parameter is given twice.');
    query.set(name.toLowerCase(), value);
  }
  return query;
}

function asScimError(services: Services, error: Error, requestId: string): ScimError {
  if (error instanceof ScimError) return error;
  if (error instanceof ApiError && error.code === 'RATE_LIMITED')
    return new ScimError(429, error.message);
  if (error instanceof ApiError)
    return error.code === 'CONFLICT'
      ? new ScimError(409, error.message)
      : badRequest('invalidValue', error.message);
  const { statusCode = 500 } = error as FastifyError;
  if (statusCode === 413) {
    const tooLarge = limitExceeded(
      services.settings,
      'MAX_BODY_BYTES',
      'The body has too many bytes',
    );
    return new ScimError(413, tooLarge.message);
  }
  if (statusCode < 500) return new ScimError(statusCode, error.message);
  services.logFault(error, requestId);
  return new ScimError(500, internalError(requestId).message);
}

function sendError(
  { status, scimType, message: detail }: ScimError,
  request: FastifyRequest,
  reply: FastifyReply,
): FastifyReply {
  const outcome = outcomeOf(request);
  outcome.errors = [`SCIM_${status}`];
  if (status === 429) reply.header('retry-after', 1);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  // Nobody may be reading the directory's own log, and a leaver may still be in.
  if (status === 400 || status === 409) {
    const { id } = request.params as Partial<ById['Params']>;
    const about = { tenantId: outcome.tenantId, targetId: id?.slice(0, 64), status, detail };
    request.log.warn(about, 'SCIM request refused');
  }
  return reply
    .code(status)
    .type(MEDIA_TYPE)
    .send({
      schemas: ['urn:ietf:params:scim:api:messages:2.0:Error'],
      status: String(status),
      scimType,
      detail,
    });
}
