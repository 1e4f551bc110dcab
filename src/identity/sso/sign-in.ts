import { Context, tenants } from '../../access';
import { ApiError, badInput, normalizeSlug } from '../../platform';
import { Store, TRUE } from '../../platform/db';
import { ssoProviders, type ProviderRow } from '../providers';
import { admit, type Admission } from './admission';
import { newFlow, openFlow, sealFlow, secretsOf, type Flow } from './flow';
import { authorizationUrl, identityIn, ProviderError } from './provider';
import { cleanReturnTo, cleanState } from './return-to';

export async function providerOfSlug(context: Context, typed: string | null): Promise<ProviderRow> {
  const slug = normalizeSlug(typed ?? '');
  if (slug === '') throw badInput('tenant', 'EMPTY');
  const tenant = await Store.acrossTenants(context.executor).first(tenants, { slug });
  const provider = await (
    await Context.reading(context, tenant?.id ?? '')
  ).store.first(ssoProviders, TRUE);
  if (provider) return provider;
  throw new ApiError('NOT_FOUND', 'NO_SSO_TENANT', {
    field: 'tenant',
  });
}

export const endingIn = ({ services }: Context, query: URLSearchParams) => ({
  returnTo: cleanReturnTo(services, query.get('returnTo')),
  state: cleanState(query.get('state')),
});

/** Gives the provider's address, and what the browser must bring back. It stores nothing. */
export async function startSignIn(
  context: Context,
  provider: ProviderRow,
  ending: Pick<Flow, 'returnTo' | 'state'>,
) {
  const flow = newFlow(context, ending);
  const url = await authorizationUrl(context.services, provider, secretsOf(provider, flow));
  return { url, flowId: flow.id, sealed: sealFlow(provider, flow) };
}

export type Return = Admission & {
  tenantId?: string;
  flow?: Flow;
  /** For the operator's log. */
  cause?: string;
};

// Anyone can start a flow and bring back a made-up code, and each makes us wait for the provider.
const MAX_WAITING_IN_TENANT = 100;
const waiting = new Map<string, number>();

/** `answer` is the provider's query, and `sealed` what the browser kept of the flow that it names. */
export async function returnFromProvider(
  context: Context,
  answer: URLSearchParams,
  sealed: string,
): Promise<Return> {
  const opened = await openFlow(context, sealed);
  if (opened?.flow.id !== answer.get('state')) return { refusal: 'EXPIRED' };
  const { provider, flow } = opened;
  const { tenantId } = provider;
  if (flow.expiresAt <= context.services.now()) return { tenantId, flow, refusal: 'EXPIRED' };

  const ahead = waiting.get(tenantId) ?? 0;
  waiting.set(tenantId, ahead + 1);
  try {
    if (ahead >= MAX_WAITING_IN_TENANT)
      throw new ProviderError(`${MAX_WAITING_IN_TENANT} sign-ins already wait for the provider.`);
    const identity = await identityIn(
      context.services,
      provider,
      secretsOf(provider, flow),
      answer,
    );
    return { tenantId, flow, ...(await admit(context, provider, identity)) };
  } catch (error) {
    if (!(error instanceof ProviderError)) throw error;
    return { tenantId, flow, refusal: error.refusal, cause: error.message };
  } finally {
    waiting.set(tenantId, (waiting.get(tenantId) ?? 1) - 1);
  }
}
