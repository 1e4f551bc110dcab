import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { deleteGroup, type Context, type GroupRow, type Services } from '../../access';
import { ApiError, internalError, limitExceeded } from '../../platform';
import { contextOf, outcomeOf, searchParamsOf } from '../../resources';
import { verbatim } from '../../words';
import { deactivates, readPatch, readUser, type UserChange } from './attributes';
import { badRequest, ScimError } from './errors';
import { readGroup, readGroupPatch } from './group-attributes';
import { changeGroup, createGroup, groupById, GROUPS } from './groups';
import { listOf } from './lists';
import { memberById, userResource, USERS, type Member } from './members';
import { changeMember, createMember, deleteMember } from './provisioning';
import { listResponse, narrowed, SCIM_PATH, scimUrlOf, type Query } from './representation';
import { parseBody } from './requests';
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
        throw new ScimError(
          404,
          'There is nothing here for this method. /ResourceTypes lists what is served.',
        );
      });
      addLists(routes);
      addUserRoutes(routes, services);
      addGroupRoutes(routes, services);
      addSelfDescription(routes, services);
      done();
    },
    { prefix: SCIM_PATH },
  );
}

function addLists(routes: FastifyInstance): void {
  const lists = { '/Users': [USERS], '/Groups': [GROUPS], '': [USERS, GROUPS] };
  for (const [path, collections] of Object.entries(lists)) {
    const list = async (request: FastifyRequest, query: Query) => {
      const { resources, ...page } = await listOf(directory(request).context, collections, query);
      return listResponse(resources, page);
    };
    if (path !== '') routes.get(path, (request) => list(request, queryOf(request)));
    routes.post(`${path}/.search`, (request) => list(request, searchOf(request)));
  }
}

function addUserRoutes(routes: FastifyInstance, services: Services): void {
  const { settings } = services;
  const shown = (member: Member, query: Query) => narrowed(userResource(services, member), query);

  routes.get<ById>('/Users/:id', async (request) =>
    shown(await memberById(directory(request).context, request.params.id), queryOf(request)),
  );
  routes.post('/Users', async (request, reply) => {
    const query = queryOf(request);
    const given = readUser(settings, parseBody(request.body), { emails: [], email: null });
    const member = await directory(request).change((tx) => createMember(tx, given));
    reply.code(201).header('location', userResource(services, member).meta.location);
    return shown(member, query);
  });
  routes.route<ById>({
    method: ['PUT', 'PATCH'],
    url: '/Users/:id',
    async handler(request) {
      const body = parseBody(request.body);
      const read = request.method === 'PUT' ? readUser : readPatch;
      const change = (changeOf: (member: Member) => UserChange) =>
        directory(request).change(async (tx) => {
          const member = await memberById(tx, request.params.id);
          return changeMember(tx, member, changeOf(member));
        });
      try {
        const query = queryOf(request);
        const changed = await change(({ user: { email }, emails }) =>
          read(settings, body, { email, emails }),
        );
        return shown(changed, query);
      } catch (error) {
        // A leaver must not stay in because another part of the request is refused.
        if (!deactivates(settings, request.method, body)) throw error;
        await change(() => ({ active: false }));
        const { status, message, scimType } = asScimError(services, error as Error, request.id);
        throw new ScimError(status, `${message} Only active: false was stored.`, scimType);
      }
    },
  });
  routes.delete<ById>('/Users/:id', async (request, reply) => {
    await directory(request).change(async (tx) =>
      deleteMember(tx, await memberById(tx, request.params.id)),
    );
    return reply.code(204).send();
  });
}

function addGroupRoutes(routes: FastifyInstance, services: Services): void {
  const { settings } = services;
  const shown = async (context: Context, group: GroupRow, query: Query) =>
    (await GROUPS.show(context, [group], { query })).map((each) => narrowed(each, query))[0];

  routes.get<ById>('/Groups/:id', async (request) => {
    const { context } = directory(request);
    return shown(context, await groupById(context, request.params.id), queryOf(request));
  });
  routes.post('/Groups', async (request, reply) => {
    const [query, given] = [queryOf(request), readGroup(settings, parseBody(request.body))];
    const group = await directory(request).change((tx) => createGroup(tx, given));
    reply.code(201).header('location', scimUrlOf(services, `/Groups/${group.id}`));
    return shown(directory(request).context, group, query);
  });
  routes.route<ById>({
    method: ['PUT', 'PATCH'],
    url: '/Groups/:id',
    async handler(request, reply) {
      const [query, isPut] = [queryOf(request), request.method === 'PUT'];
      const given = (isPut ? readGroup : readGroupPatch)(settings, parseBody(request.body));
      const group = await directory(request).change(async (tx) =>
        changeGroup(tx, await groupById(tx, request.params.id), given),
      );
      // Without the members, a small change to a large group costs little.
      if (!isPut && !query.has('attributes')) return reply.code(204).send();
      return shown(directory(request).context, group, query);
    },
  });
  routes.delete<ById>('/Groups/:id', async (request, reply) => {
    await directory(request).change(async (tx) =>
      deleteGroup(tx, await groupById(tx, request.params.id)),
    );
    return reply.code(204).send();
  });
}

function addSelfDescription(routes: FastifyInstance, services: Services): void {
  for (const url of ['/ServiceProviderConfig', '/ResourceTypes', '/Schemas'])
    routes.route({
      method: ['POST', 'PUT', 'PATCH', 'DELETE'],
      url,
      handler(_request, reply) {
        reply.header('allow', 'GET, HEAD');
        throw new ScimError(405, `${url} can only be read.`);
      },
    });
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

/** A filter that was passed over would find the wrong user. */
function queryOf(request: FastifyRequest, more: [string, string][] = []): Query {
  const query: Query = new Map();
  for (const [name, value] of [...searchParamsOf(request), ...more]) {
    if (query.has(name.toLowerCase()))
      throw badRequest('invalidValue', 'A query parameter is given twice.');
    query.set(name.toLowerCase(), value);
  }
  return query;
}

/** The same parameters, sent as the body of a search. */
function searchOf(request: FastifyRequest): Query {
  const textOf = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
  const given = Object.entries(parseBody(request.body)).filter(([, value]) => value !== null);
  return queryOf(
    request,
    given.map(([name, value]) => [name, [value].flat().map(textOf).join()]),
  );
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
      verbatim('The body has too many bytes'),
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
