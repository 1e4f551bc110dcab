import type { Configuration, ServerMetadata } from 'openid-client';
import type { Services } from '../../access';
import { clientSecretOf, type ProviderRow } from '../providers';
import type { FlowSecrets } from './flow';
import { discoveryUrlOf, isSafeUrl, isSameIssuer } from './issuer';

// Every call to a provider is in this file. None may be made within a transaction.

/** Its message is for the operator, and holds no secret. */
export class ProviderError extends Error {
  constructor(
    message: string,
    /** The provider works, and has said no to this person. */
    readonly isDenial = false,
  ) {
    super(message);
  }
}

export interface Profile {
  email?: unknown;
  email_verified?: unknown;
  name?: unknown;
}

export interface Identity {
  issuer: string;
  subject: string;
  /** May ask the provider again, so it is for a first sign-in only. */
  profile(): Promise<Profile>;
}

// Most processes never need it.
const library = () => import('openid-client');

export const redirectUriOf = ({ publicUrl }: Services) => `${publicUrl}/sso/callback`;

const discovering = new Map<string, Promise<ServerMetadata>>();

/** Nothing is cached, so that a provider's changes count at once. Those who ask together share one call. */
export function discover(services: Services, issuer: string): Promise<ServerMetadata> {
  const pending =
    discovering.get(issuer) ??
    explained('Discovery', readMetadata(services, issuer)).finally(() =>
      discovering.delete(issuer),
    );
  discovering.set(issuer, pending);
  return pending;
}

async function readMetadata({ settings }: Services, issuer: string): Promise<ServerMetadata> {
  const oidc = await library();
  const found = await oidc.discovery(discoveryUrlOf(issuer), 'unused', undefined, undefined, {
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
async function clientFor(services: Services, provider: ProviderRow): Promise<Configuration> {
  const oidc = await library();
  const metadata = await discover(services, provider.issuer);
  const takesPost = metadata.token_endpoint_auth_methods_supported?.includes('client_secret_post');
  const authenticate = takesPost ? oidc.ClientSecretPost : oidc.ClientSecretBasic;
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
  return oidc.buildAuthorizationUrl(await clientFor(services, provider), {
    redirect_uri: redirectUriOf(services),
    scope: 'openid email profile',
    state,
    nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  });
}

/** Who the provider says that it has signed in. `answer` is the query that the browser brought. */
export async function identityIn(
  services: Services,
  provider: ProviderRow,
  { state, nonce, verifier }: FlowSecrets,
  answer: URLSearchParams,
): Promise<Identity> {
  const oidc = await library();
  const client = await clientFor(services, provider);
  const tokens = await explained(
    'The exchange of the code',
    oidc.authorizationCodeGrant(client, new URL(`?${String(answer)}`, redirectUriOf(services)), {
      expectedState: state,
      expectedNonce: nonce,
      pkceCodeVerifier: verifier,
    }),
  );
  const claims = tokens.claims();
  if (!claims?.sub) throw new ProviderError('The provider named no subject.');
  return {
    issuer: claims.iss,
    subject: claims.sub,
    async profile() {
      const isEnough = 'email' in claims && ('email_verified' in claims || provider.trustsEmail);
      if (isEnough || !client.serverMetadata().userinfo_endpoint) return claims as Profile;
      // Never a mix of the two: one's word that an address is verified is not about the other's.
      return explained('UserInfo', oidc.fetchUserInfo(client, tokens.access_token, claims.sub));
    },
  };
}

async function explained<Result>(step: string, call: Promise<Result>): Promise<Result> {
  try {
    return await call;
  } catch (error) {
    const isDenial = (error as { error?: unknown }).error === 'access_denied';
    throw new ProviderError(
      `${step} failed: ${causesOf(error).join(': ').slice(0, 300)}.`,
      isDenial,
    );
  }
}

/** Messages and codes only, since a cause can also hold the provider's tokens. */
function causesOf(error: unknown): string[] {
  if (typeof error !== 'object' || error === null) return [];
  const { message, error: code, status, cause } = error as Record<string, unknown>;
  const own = [message, code, typeof status === 'number' && `HTTP ${status}`];
  const texts = [...own.filter((text) => typeof text === 'string'), ...causesOf(cause)];
  return [...new Set(texts)].filter(Boolean);
}
