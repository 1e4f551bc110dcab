import { lookup, type LookupAddress } from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { SendError } from './message';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

export const notPublic = () =>
  new SendError('The address is not public. See WEBHOOK_ALLOW_PRIVATE.', true);

export function isPublicAddress(address: string): boolean {
  const parsed = ipaddr.process(address);
  return (
    parsed.range() === 'unicast' && (parsed instanceof ipaddr.IPv4 || parsed.match(GLOBAL_IPV6))
  );
}

/** The socket connects to what this gives, so a name cannot answer the check and the call apart. */
export const lookupPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, addresses: LookupAddress[] | undefined) => {
    const [first] = addresses ?? [];
    if (error || !addresses || !first) callback(error ?? notPublic(), []);
    else if (!addresses.every(({ address }) => isPublicAddress(address))) callback(notPublic(), []);
    else callback(null, options.all ? addresses : first.address, first.family);
  });
};
