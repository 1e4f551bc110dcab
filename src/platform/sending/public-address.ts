import ipaddr from 'ipaddr.js';
import { SendError } from './message';

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR('2000::/3');

export const notPublic = () => new SendError('ADDRESS_NOT_PUBLIC', { isFinal: true });

export function isPublicAddress(address: string): boolean {
  const parsed = ipaddr.process(address);
  return (
    parsed.range() === 'unicast' && (parsed instanceof ipaddr.IPv4 || parsed.match(GLOBAL_IPV6))
  );
}
