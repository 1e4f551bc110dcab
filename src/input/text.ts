import { domainToASCII } from 'node:url';
import { badInput, type Settings } from '../context';

const INVISIBLE_ENDS = /^[\s\u200B\u2060]+|(?<![\s\u200B\u2060])[\s\u200B\u2060]+$/g;
const LINE_BREAKS = /[\t\n\v\f\r\u0085\u2028\u2029]+/g;
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/u;
const LOCAL_PART = /^(?!\.)(?!.*\.\.)[^\s\p{C}@<>()[\]\\,;:"]{1,64}(?<!\.)$/u;
const DOMAIN = /^[a-z0-9](?:[a-z0-9-]{0,62})(?:\.[a-z0-9][a-z0-9-]{0,62})*$/;

export const trim = (text: string) => text.replace(INVISIBLE_ENDS, '');

/**
 * Leaves text alone that is too long to be valid anyway. Normalizing a run of combining marks takes
 * time that grows with the square of its length.
 */
export function normalizeShort(text: string, form: 'NFC' | 'NFKC', maxLength = 1000): string {
  return text.length > maxLength ? text : text.normalize(form);
}

export function lengthOf(text: string): number {
  return Array.from(text).length;
}

/** One line, as a name is. */
export function cleanName(settings: Settings, value: string | null, field = 'name'): string {
  const name = trim((value ?? '').replace(LINE_BREAKS, ' '));
  if (name === '') throw badInput(field, 'must not be empty.');
  return checked(name, field, settings.MAX_NAME_LENGTH);
}

export function cleanOptionalName(
  settings: Settings,
  value: string | null | undefined,
  field: string,
): string | null {
  return value == null || trim(value) === '' ? null : cleanName(settings, value, field);
}

/** Free text, kept as it was typed. */
export function cleanText(
  settings: Settings,
  value: string | null | undefined,
  field = 'description',
): string | null {
  return value == null ? null : checked(value, field, settings.MAX_DESCRIPTION_LENGTH);
}

/** The one form in which an address is stored and compared. Null if it is none. */
export function normalizeEmail(value: string): string | null {
  if (value.length > 1000) return null;
  const [local = '', typedDomain = '', ...more] = trim(value)
    .replace('＠', '@')
    .toLowerCase()
    .normalize('NFC')
    .split('@');
  if (more.length > 0 || /[\s/\\?#%:]/.test(typedDomain)) return null;
  const domain = domainToASCII(typedDomain);
  const email = `${local}@${domain}`;
  return LOCAL_PART.test(local) && DOMAIN.test(domain) && email.length <= 254 ? email : null;
}

export function cleanEmail(value: string | null, field = 'email'): string {
  const email = normalizeEmail(value ?? '');
  if (email === null) throw badInput(field, 'must be one address, such as name@example.com.');
  return email;
}

export const normalizeSlug = (value: string) => normalizeShort(trim(value), 'NFKC').toLowerCase();

/** For updates, in which a field that is left out is kept. */
export function ifGiven<Value, Clean>(
  value: Value | undefined,
  clean: (value: Value) => Clean,
): Clean | undefined {
  return value === undefined ? undefined : clean(value);
}

function checked(text: string, field: string, maxLength: number): string {
  if (text.length > maxLength && lengthOf(text) > maxLength) {
    throw badInput(field, `must have ${maxLength} characters at most.`);
  }
  if (UNPRINTABLE.test(text)) throw badInput(field, 'must be text without control characters.');
  return text;
}
