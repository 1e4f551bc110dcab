import { domainToASCII } from 'node:url';
import { say, sentenceOf, type Sayable } from '../../words';
import { badInput } from '../errors';
import { lengthOf, trim } from './text';

const MAX_TYPED_LENGTH = 1000;
const INVISIBLE = /[\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
// As a mail program copies it: `Dee Example <dee@example.com>`. A name with a comma has quotes or no @.
const WITH_NAME = /^(?:"[^"]*"\s*|[^<>@\r\n]*|[^<>\s,;]+\s*)<([^<>]*)>$/;
// An emoji may be an address, but ahead of letters it is the icon from someone's signature.
const STRAY_IN_LOCAL_PART =
  /[^\p{L}\p{M}\p{N}\p{Extended_Pictographic}!#$%&'*+/=?^_`{|}~.-]|^['`]|^\p{Extended_Pictographic}(?=\w)/u;
const DOMAIN = /^[a-z0-9][a-z0-9-]{0,62}(?:\.[a-z0-9][a-z0-9-]{0,62})*$/;

/** The one form in which an address is stored and compared, or why the text is none. */
function readEmail(value: string): { email: string } | { problem: Sayable } {
  if (value.length > MAX_TYPED_LENGTH) return { problem: 'EMAIL_TOO_LONG' };
  const typed = value.replace(INVISIBLE, '').normalize('NFKC').trim();
  const address = (WITH_NAME.exec(typed)?.[1]?.trim() ?? typed)
    .replace(/^mailto:/i, '')
    .replaceAll('’', "'")
    .replaceAll('。', '.');
  const [local = '', typedDomain, ...more] = address.toLowerCase().normalize('NFC').split('@');
  if (typedDomain === undefined) return { problem: 'EMAIL_WITHOUT_AT' };
  if (more.length > 0) return { problem: 'EMAIL_WITH_TWO_ATS' };

  const stray = STRAY_IN_LOCAL_PART.exec(local) ?? /[^\p{L}\p{M}\p{N}.-]/u.exec(typedDomain);
  if (stray) return { problem: say('EMAIL_WITH_STRAY', { what: sentenceOf(nameOf(stray[0])) }) };
  if (!/^[^.]+(\.[^.]+)*$/.test(local) || lengthOf(local) > 64)
    return { problem: 'EMAIL_BAD_LOCAL_PART' };
  const domain = domainToASCII(typedDomain);
  if (!DOMAIN.test(domain)) return { problem: 'EMAIL_BAD_DOMAIN' };
  const email = `${local}@${domain}`;
  return email.length > 254 ? { problem: 'EMAIL_TOO_LONG' } : { email };
}

function nameOf(character: string): Sayable {
  if (/\s/.test(character)) return 'A_SPACE';
  return /\p{C}/u.test(character) ? 'A_CONTROL_CHARACTER' : say('THE_CHARACTER', { character });
}

/** Null if it is no address. */
export function normalizeEmail(value: string): string | null {
  const read = readEmail(value);
  return 'email' in read ? read.email : null;
}

export function cleanEmail(value: string | null, field = 'email'): string {
  const read = readEmail(value ?? '');
  if ('email' in read) return read.email;
  throw badInput(field, say('BAD_EMAIL', { problem: sentenceOf(read.problem) }));
}

/** As version 0.1.0 stored it, which kept full-width letters and some pasted characters. */
export function formerFormOf(value: string): string | null {
  if (value.length > MAX_TYPED_LENGTH) return null;
  const parts = trim(value).replace('＠', '@').toLowerCase().normalize('NFC').split('@');
  const [local, domain = ''] = parts;
  return parts.length === 2 && !/[\s/\\?#%:]/.test(domain)
    ? `${local ?? ''}@${domainToASCII(domain)}`
    : null;
}
