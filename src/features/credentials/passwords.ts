import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { badInput, type Context, type Settings } from '../../context';
import type { Store } from '../../db';
import { lengthOf, normalizeShort } from '../../input/text';
import { passwords } from './table';

// Of one character, once it is decomposed.
const MAX_CODE_UNITS = 6;

/** The same password, whether the keyboard composed its accents or not. */
const normalize = (settings: Settings, password: string, form: 'NFC' | 'NFKC' = 'NFKC') =>
  normalizeShort(password, form, settings.MAX_PASSWORD_LENGTH * MAX_CODE_UNITS);

/** argon2id with the library's defaults: 19 MiB, two passes. Slow, so not for a transaction. */
export function hashPassword(
  settings: Settings,
  password: string,
  field = 'password',
): Promise<string> {
  const { MIN_PASSWORD_LENGTH: min, MAX_PASSWORD_LENGTH: max } = settings;
  const length = lengthOf(normalize(settings, password, 'NFC'));
  if (length < min || length > max) throw badInput(field, `must have ${min} to ${max} characters.`);
  return hash(normalize(settings, password));
}

/** Without a stored hash it does the same work, so that its time tells nothing. */
export async function verifyPassword(
  settings: Settings,
  stored: string | undefined,
  password: string,
): Promise<boolean> {
  if (stored !== undefined) return verify(stored, normalize(settings, password));
  await hash(normalize(settings, password), { salt: randomBytes(16) });
  return false;
}

export async function storedHashOf(store: Store, userId: string): Promise<string | undefined> {
  return (await store.first(passwords, { userId }))?.hash;
}

export async function storePassword(
  tx: Context,
  userId: string,
  passwordHash: string,
): Promise<void> {
  await tx.store.delete(passwords, { userId });
  await tx.store.insert(passwords, { userId, hash: passwordHash });
}
