import { badInputInEnglish, normalizeEmail, trimMarks } from '../../platform';
import type { ProviderRow } from '../providers';

// Google is one issuer for everyone. Its claim `hd` names the organisation that manages an account,
// which an address cannot: a private account can be made with any address.

export const GOOGLE = 'https://accounts.google.com';

const domainOf = (text: string) => normalizeEmail(`name@${text}`)?.replace('name@', '');

/** As they are stored: with commas between them. */
export function cleanHostedDomains(typed: string): string {
  const domains = typed.split(',').map((text) => domainOf(trimMarks(text).replace(/^@/, '')));
  const stored = [...new Set(domains)].sort().join(',');
  if (domains.includes(undefined) || stored.length > 200)
    throw badInputInEnglish(
      'hostedDomain',
      'must be a domain such as example.com, or several with commas, in 200 characters at most.',
    );
  return stored;
}

export function isOfHostedDomain({ hostedDomains }: ProviderRow, claim: unknown): boolean {
  if (hostedDomains === null) return true;
  return typeof claim === 'string' && hostedDomains.split(',').includes(claim.toLowerCase());
}

/** Makes Google offer the fitting accounts. It limits nothing, as the browser can drop it. */
export function hostedDomainHint({ hostedDomains }: ProviderRow): { hd?: string } {
  if (hostedDomains === null) return {};
  return { hd: hostedDomains.includes(',') ? '*' : hostedDomains };
}
