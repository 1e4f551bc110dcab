import { BadInput, cleanOptionalName, normalizeEmail, type Settings } from '../../platform';
import type { ProviderRow } from '../providers';
import type { Profile } from './provider';

/** The address by which an identity may find its user, if it has one. */
export function vouchedAddress(provider: ProviderRow, profile: Profile): string | null {
  const { email: claimed, email_verified: verified } = profile;
  const isVouched =
    verified === true || (provider.trustsEmail === 1 && (verified == null || verified === 'true'));
  if (!isVouched || typeof claimed !== 'string') return null;
  const email = normalizeEmail(claimed);
  // What is forgiven in typed text, such as a full-width letter, is another mailbox here.
  const mailboxOf = (address: string) =>
    address.replace(/@[^@]*$/, '').replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return email !== null && mailboxOf(email) === mailboxOf(claimed.trim()) ? email : null;
}

/** Null for one that will not do as a name, which is no reason to refuse a sign-in. */
export function nameIn(settings: Settings, { name }: Profile): string | null {
  try {
    return typeof name === 'string' ? cleanOptionalName(settings, name, 'name') : null;
  } catch (error) {
    if (error instanceof BadInput) return null;
    throw error;
  }
}
