import { BadInput, cleanOptionalName, normalizeEmail, type Settings } from '../../platform';
import type { ProviderRow } from '../providers';

/** The claims of an ID token, or those of UserInfo. */
export type Profile = Readonly<Partial<Record<string, unknown>>>;

const isText = (value: unknown): value is string => typeof value === 'string' && /\S/.test(value);

/** Whether its address is verified. Undefined where it does not say. */
function verificationIn({ email_verified: standard, xms_edov: entra }: Profile) {
  const said = [standard, entra === '1' ? true : entra].filter((value) => value != null);
  if (said.length === 0) return undefined;
  return said.every((value) => value === true || (isText(value) && /^true$/i.test(value)));
}

/** Whether there is no need to ask UserInfo. */
export const settlesAddress = (profile: Profile) =>
  isText(profile.email) && verificationIn(profile) !== undefined;

/** The address by which an identity may find its user, if it has one. */
export function vouchedAddress(provider: ProviderRow, profiles: Profile[]): string | null {
  const withEmail = profiles.filter(({ email }) => isText(email));
  if (withEmail.length === 0) {
    const usernames = ['upn', 'preferred_username'].flatMap((claim) =>
      profiles.map((profile) => profile[claim]),
    );
    return provider.trustsUsername ? exactAddress(usernames.find(isText)) : null;
  }
  if (profiles.some((profile) => verificationIn(profile) === false)) return null;
  // One profile's word that its address is verified is not about the other's.
  const vouching = withEmail.find(verificationIn) ?? (provider.trustsEmail ? withEmail[0] : null);
  return exactAddress(vouching?.email);
}

function exactAddress(claimed: unknown): string | null {
  if (typeof claimed !== 'string') return null;
  const email = normalizeEmail(claimed);
  // What is forgiven in typed text, such as a full-width letter, is another mailbox here.
  const mailboxOf = (address: string) =>
    address.replace(/@[^@]*$/, '').replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return email !== null && mailboxOf(email) === mailboxOf(claimed.trim()) ? email : null;
}

/** Null for one that will not do as a name, which is no reason to refuse a sign-in. */
export function nameIn(settings: Settings, profiles: Profile[]): string | null {
  const name = profiles.map((profile) => profile.name).find(isText);
  try {
    return name === undefined ? null : cleanOptionalName(settings, name, 'name');
  } catch (error) {
    if (error instanceof BadInput) return null;
    throw error;
  }
}
