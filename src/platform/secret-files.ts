import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';

export class SettingError extends Error {}

/** Each can be given as NAME_FILE, which names a file that holds the value. */
export const SECRET_SETTINGS = [
  'DATABASE_URL',
  'SMTP_URL',
  'SECRET_KEY',
  'SECRET_KEY_FALLBACKS',
  'ADMIN_PASSWORD',
  'DEMO_PASSWORD',
  'SSO_CLIENT_SECRET',
] as const;

/** Undefined if it is not set. An error never repeats the value. */
export function secretSetting(
  env: NodeJS.ProcessEnv,
  name: (typeof SECRET_SETTINGS)[number],
): string | undefined {
  const [value = '', file = ''] = [env[name], env[`${name}_FILE`]?.trim()];
  if (file === '') return value === '' ? undefined : value;
  if (value.trim() !== '') throw new SettingError(`Set either ${name} or ${name}_FILE, not both.`);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new SettingError(`${name}_FILE must name a file that can be read (${code}).`);
  }
  const { text, encoding } = decodeText(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes))
    throw new SettingError(`${name}_FILE must name a file of text, saved as UTF-8.`);
  // Else a secret that failed to arrive would mean the default: another database, or no key.
  if (text.trim() === '' && name !== 'SECRET_KEY_FALLBACKS')
    throw new SettingError(`${name}_FILE names a file that is empty.`);
  return text.replace(/[\r\n]+$/, '');
}

/** Windows PowerShell redirects as UTF-16. The decoder drops a byte order mark. */
export function decodeText(bytes: Buffer): { text: string; encoding: string } {
  let encoding = 'utf-8';
  if (bytes[0] === 0xff || (bytes[0] !== 0 && bytes[1] === 0)) encoding = 'utf-16le';
  else if (bytes[0] === 0xfe || bytes[0] === 0) encoding = 'utf-16be';
  return { text: new TextDecoder(encoding).decode(bytes), encoding };
}
