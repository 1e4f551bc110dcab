import { isIPv4 } from 'node:net';
import { badInputInEnglish, trimMarks } from '../../platform';
import type { ProviderRow } from '../providers';

const WELL_KNOWN = '/.well-known/openid-configuration';

const isLoopback = (host: string) =>
  host === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.'));

/** Whether a secret may be sent there. */
export function isSafeUrl(text: string | undefined): boolean {
  const url = URL.parse(text ?? '');
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url.hostname));
}

/** Where a provider's discovery document is found. */
export type Discovery = Pick<ProviderRow, 'issuer' | 'appId'>;

/** Also takes the address of the discovery document, which is what many providers show. */
export function cleanIssuer(typed: string): Discovery {
  const url = URL.parse(trimMarks(typed));
  if (!url || !isSafeUrl(url.href))
    throw badInputInEnglish('issuer', 'must be an https URL, or an http URL on loopback.');
  const [query = '', appId = null] = /^\?appid=([\w-]{1,64})$/i.exec(url.search) ?? [];
  const address = url.origin + url.pathname;
  if (url.href !== address + query || url.href.length > 900)
    throw badInputInEnglish(
      'issuer',
      'must have no user, fragment or query other than ?appid=, and 900 characters at most.',
    );
  return { issuer: bare(address.replace(WELL_KNOWN, '')), appId };
}

const bare = (issuer: string) => (URL.parse(issuer)?.href ?? '').replace(/\/$/, '');

export const isSameIssuer = (one: string, other: string) => bare(one) === bare(other);

export const discoveryUrlOf = ({ issuer, appId }: Discovery) =>
  new URL(bare(issuer) + WELL_KNOWN + (appId === null ? '' : `?appid=${appId}`));

/** As `--issuer` takes it. */
export const issuerOptionOf = (discovery: Discovery) =>
  discovery.appId === null ? discovery.issuer : discoveryUrlOf(discovery).href;
