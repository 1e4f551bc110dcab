import { isIPv4 } from 'node:net';
import { badInput, trimMarks } from '../../platform';

const WELL_KNOWN = '/.well-known/openid-configuration';

const isLoopback = (host: string) =>
  host === 'localhost' || host === '[::1]' || (isIPv4(host) && host.startsWith('127.'));

/** Whether a secret may be sent there. */
export function isSafeUrl(text: string | undefined): boolean {
  const url = URL.parse(text ?? '');
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url.hostname));
}

/** Also takes the address of the discovery document, which is what many providers show. */
export function cleanIssuer(typed: string): string {
  const url = URL.parse(trimMarks(typed));
  if (!url || !isSafeUrl(url.href))
    throw badInput('issuer', 'must be an https URL, or an http URL on loopback.');
  if (url.href !== url.origin + url.pathname || url.href.length > 900)
    throw badInput('issuer', 'must have no user, query or fragment, and 900 characters at most.');
  return bare(url.href.replace(WELL_KNOWN, ''));
}

const bare = (issuer: string) => (URL.parse(issuer)?.href ?? '').replace(/\/$/, '');

export const isSameIssuer = (one: string, other: string) => bare(one) === bare(other);

export const discoveryUrlOf = (issuer: string) => new URL(bare(issuer) + WELL_KNOWN);
