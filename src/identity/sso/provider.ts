import type { Configuration, ServerMetadata } from 'openid-client';
import type { Services } from '../../access';
import { clientSecretOf, type ProviderRow } from '../providers';
import type { FlowSecrets } from './flow';
import { hostedDomainHint, isOfHostedDomain } from './hosted-domains';
import { discoveryUrlOf, isSafeUrl, isSameIssuer, type Discovery } from './issuer';
import { settlesAddress, type Profile } from './profile';
import type { Refusal } from './refusals';

// Every call to a provider is in this file. None may be made within a transaction.

/** Its message is for the operator, and holds no secret. */
export class ProviderError extends Error {
  constructor(
    message: string,
    readonly refusal: Refusal = 'PROVIDER_FAILED',
  ) {
    super(message);
  }
}

export interface Identity {
  issuer: string;
  subject: string;
  /** May ask the provider again, so it is for a first sign-in only. */
  profiles(): Promise<Profile[]>;
}

// Most processes never need it.
const library = () => import('openid-client');

export const redirectUriOf = ({ publicUrl }: Services) => `${publicUrl}/sso/callback`;

const discovering = new Map<string, Promise<ServerMetadata>>();

/** Nothing is cached, so that a provider's changes count at once. Those who ask together share one call. */
export function discover(services: Services, where: Discovery): Promise<ServerMetadata> {
  const { href } = discoveryUrlOf(where);
  const pending =
    discovering.get(href) ??
    explained('Discovery', readMetadata(services, where)).finally(() => discovering.delete(href));
  discovering.set(href, pending);
  return pending;
}

async function readMetadata({ settings }: Services, where: Discovery): Promise<ServerMetadata> {
  const { issuer } = where;
  const oidc = await library();
  const found = await oidc.discovery(discoveryUrlOf(where), 'unused', undefined, undefined, {
    timeout: settings.SSO_TIMEOUT_SECONDS,
    execute: await transportOf(issuer),
  });
  const metadata: ServerMetadata = found.serverMetadata();
  // This also refuses Entra's "common" issuer, which would let in any organisation's accounts.
  if (!isSameIssuer(metadata.issuer, issuer))
    throw new Error(`the provider calls itself ${metadata.issuer}`);
  const needed = ['authorization_endpoint', 'token_endpoint', 'jwks_uri'] as const;
  const used = [...needed, ...(metadata.userinfo_endpoint ? ['userinfo_endpoint' as const] : [])];
  for (const name of used)
    if (!isSafeUrl(metadata[name])) throw new Error(`its ${name} is missing or is not https`);
  return metadata;
}

async function transportOf(issuer: string): Promise<((client: Configuration) => void)[]> {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- marked only to stand out; an http issuer is on loopback
  return issuer.startsWith('http:') ? [(await library()).allowInsecureRequests] : [];
}

/** A new one each time, which has no keys yet and so never has outdated ones. */
async function clientFor(
  services: Services,
  provider: ProviderRow,
  metadata: ServerMetadata,
  postsSecret = false,
): Promise<Configuration> {
  const oidc = await library();
  const authenticate = postsSecret ? oidc.ClientSecretPost : oidc.ClientSecretBasic;
  const client = new oidc.Configuration(
    metadata,
    provider.clientId,
    undefined,
    authenticate(clientSecretOf(services, provider)),
  );
  client.timeout = services.settings.SSO_TIMEOUT_SECONDS;
  for (const apply of await transportOf(provider.issuer)) apply(client);
  oidc.enableNonRepudiationChecks(client);
  return client;
}

export async function authorizationUrl(
  services: Services,
  provider: ProviderRow,
  { state, nonce, verifier }: FlowSecrets,
): Promise<URL> {
  const oidc = await library();
  const client = await clientFor(services, provider, await discover(services, provider));
  return oidc.buildAuthorizationUrl(client, {
    redirect_uri: redirectUriOf(services),
    scope: 'openid email profile',
    state,
    nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...hostedDomainHint(provider),
  });
}

/** Who the provider says that it has signed in. `answer` is the query that the browser brought. */
export async function identityIn(
  services: Services,
  provider: ProviderRow,
  secrets: FlowSecrets,
  answer: URLSearchParams,
): Promise<Identity> {
  const { client, tokens } = await exchangeCode(services, provider, secrets, answer);
  const claims = tokens.claims();
  if (!claims?.sub) throw new ProviderError('The provider named no subject.');
  if (!isOfHostedDomain(provider, claims.hd)) {
    const named = typeof claims.hd === 'string' ? claims.hd.slice(0, 254) : 'missing';
    throw new ProviderError(`The claim hd is ${named}. See --hosted-domain.`, 'OTHER_ORGANISATION');
  }
  return {
    issuer: claims.iss,
    subject: claims.sub,
    async profiles() {
      if (settlesAddress(claims) || !client.serverMetadata().userinfo_endpoint) return [claims];
      const oidc = await library();
      try {
        return [claims, await oidc.fetchUserInfo(client, tokens.access_token, claims.sub)];
      } catch (error) {
        // AD FS always answers so. Any other failure might hide that the address is not verified.
        if (isUnauthorized(error)) return [claims];
        throw failureOf('UserInfo', error);
      }
    },
  };
}

async function exchangeCode(
  services: Services,
  provider: ProviderRow,
  { state, nonce, verifier }: FlowSecrets,
  answer: URLSearchParams,
) {
  const oidc = await library();
  const metadata = await discover(services, provider);
  const callback = new URL(`?${String(answer)}`, redirectUriOf(services));
  const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
  const attempt = async (postsSecret: boolean) => {
    const client = await clientFor(services, provider, metadata, postsSecret);
    return { client, tokens: await oidc.authorizationCodeGrant(client, callback, checks) };
  };
  const takesPost = metadata.token_endpoint_auth_methods_supported?.includes('client_secret_post');
  try {
    return await attempt(takesPost ?? false);
  } catch (error) {
    if (codeOf(error) !== 'invalid_client' && !isUnauthorized(error))
      throw failureOf('The exchange of the code', error);
    // Discovery lists what the provider can do, but a client may be registered for one method alone.
    return explained(
      'The exchange of the code, tried again for invalid_client,',
      attempt(!takesPost),
    );
  }
}

const codeOf = (error: unknown) => (error as { error?: unknown }).error;

function isUnauthorized(error: unknown): boolean {
  const { status, cause } = error as { status?: unknown; cause?: { status?: unknown } };
  return (status ?? cause?.status) === 401;
}

const explained = <Result>(step: string, call: Promise<Result>): Promise<Result> =>
  call.catch((error: unknown) => {
    throw failureOf(step, error);
  });

const failureOf = (step: string, error: unknown) =>
  new ProviderError(
    `${step} failed: ${causesOf(error).join(': ').slice(0, 300)}.`,
    codeOf(error) === 'access_denied' ? 'PROVIDER_DENIED' : 'PROVIDER_FAILED',
  );

/** Messages and codes only, since a cause can also hold the provider's tokens. */
function causesOf(error: unknown): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const { message, error: code, status, cause } = error as Record<string, unknown>;
  const own = [message, code, typeof status === 'number' && `HTTP ${status}`];
  const texts = [...own.filter((text) => typeof text === 'string'), ...causesOf(cause)];
  return [...new Set(texts)].filter(Boolean);
}
