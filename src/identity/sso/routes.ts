import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Services } from '../../access';
import { ApiError, internalError } from '../../platform';
import { contextOf, noteErrors, outcomeOf, searchParamsOf } from '../../resources';
import { inLanguage, type Sayable, type Sentence } from '../../words';
import { keepFlow, markCode, takeFlow } from './cookies';
import { ProviderError } from './provider';
import { REFUSALS } from './refusals';
import { isOurs } from './return-to';
import { endingIn, providerOfSlug, returnFromProvider, startSignIn } from './sign-in';

const STATUS: Partial<Record<string, number>> = { NOT_FOUND: 404, PROVIDER_FAILED: 502 };
const FAILED = 'single sign-on failed';

export function ssoRoutes(routes: FastifyInstance, services: Services): void {
  routes.setErrorHandler((error, request, reply) =>
    sendProblem(services, reply, problemOf(services, error, request)),
  );

  routes.get('/sso/start', { exposeHeadRoute: false }, async (request, reply) => {
    const [context, query] = [contextOf(services, request), searchParamsOf(request)];
    const ending = endingIn(context, query);
    const provider = await providerOfSlug(context, query.get('tenant'));
    outcomeOf(request).tenantId = provider.tenantId;
    const { url, flowId, sealed } = await startSignIn(context, provider, ending);
    // Google has no `login`, and many others have no `select_account`.
    const prompt = url.hostname === 'accounts.google.com' ? 'select_account' : 'login';
    if (query.get('account') === 'other') url.searchParams.set('prompt', prompt);
    keepFlow(services, reply, flowId, sealed);
    // Without a fragment of its own, a redirect keeps the one before it. A `returnTo` that leads
    // here would then carry one tenant's code to another tenant's provider.
    return reply.redirect(`${url.href}#`);
  });

  routes.get('/sso/callback', { exposeHeadRoute: false }, async (request, reply) => {
    const answer = searchParamsOf(request);
    const sealed = takeFlow(services, reply, answer.get('state') ?? '');
    const result = await returnFromProvider(contextOf(services, request), answer, sealed);
    const { tenantId, userId, flow } = result;
    const outcome = Object.assign(outcomeOf(request), { tenantId, userId });
    const target = new URL(flow?.returnTo ?? `${services.publicUrl}/`);
    const fragment = new URLSearchParams();
    if ('code' in result) {
      fragment.set('code', result.code);
      if (isOurs(services, target)) markCode(services, reply, result.code);
    } else {
      fragment.set('error', result.refusal);
      outcome.errors = [result.refusal];
      const cause = result.cause ?? REFUSALS[result.refusal];
      request.log.warn({ tenantId, userId, cause }, FAILED);
    }
    if (flow?.state != null) fragment.set('state', flow.state);
    target.hash = String(fragment);
    return reply.redirect(target.href);
  });
}

interface Problem {
  status: number;
  message: string;
  extensions: Record<string, unknown>;
}

function problemOf(services: Services, error: unknown, request: FastifyRequest): Problem {
  if (error instanceof ProviderError) {
    request.log.warn({ tenantId: outcomeOf(request).tenantId, cause: error.message }, FAILED);
    return problemOf(services, new ApiError('PROVIDER_FAILED', 'PROVIDER_AWAY'), request);
  }
  if (error instanceof ApiError) {
    const { code, message, extensions } = error;
    return { status: STATUS[code] ?? 400, message, extensions };
  }
  services.logFault(error, request.id);
  const { message, extensions } = internalError(request.id);
  return { status: 500, message, extensions };
}

const escaped = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

/** A page, since it is a person who is sent here. A client that asks for JSON gets our usual errors. */
function sendProblem(services: Services, reply: FastifyReply, { status, ...problem }: Problem) {
  noteErrors(outcomeOf(reply.request), [problem]);
  reply.code(status);
  if (reply.request.headers.accept?.includes('application/json'))
    return reply.send({ errors: [problem] });
  const isChinese = /^zh/i.test(reply.request.headers['accept-language'] ?? '');
  const words = (said: Sayable) => escaped(inLanguage(isChinese ? 'ZH_CN' : 'EN', said));
  return reply.type('text/html; charset=utf-8').send(`<!doctype html>
<html lang="${isChinese ? 'zh-CN' : 'en'}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${words('SSO_FAILED')}</title>
<h1>${words('SSO_FAILED')}</h1>
<p>${words(problem.extensions.sentence as Sentence)}</p>
<p><a href="${escaped(services.publicUrl)}/">${words('BACK_TO_SIGN_IN')}</a></p>
</html>
`);
}
