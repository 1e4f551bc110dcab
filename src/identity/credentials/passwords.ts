import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { passwords, type Context } from '../../access';
import {
  badInput,
  clientOf,
  FairQueue,
  lengthOf,
  normalizeShort,
  rateLimited,
  type Settings,
} from '../../platform';
import type { Store } from '../../platform/db';
import { say } from '../../words';

// Of one character, once it is decomposed.
const MAX_CODE_UNITS = 6;

type Asker = Pick<Context, 'services' | 'request'>;

// Hashes run on Node's four worker threads, which files and name look-ups need too.
const hashing = new FairQueue(2);

/** The same password, whether the keyboard composed its accents or not. */
const normalize = (settings: Settings, password: string, form: 'NFC' | 'NFKC' = 'NFKC') =>
  normalizeShort(password, form, settings.MAX_PASSWORD_LENGTH * MAX_CODE_UNITS);

/** argon2id with the library's defaults: 19 MiB, two passes. Slow, so not for a transaction. */
export function hashPassword(asker: Asker, password: string, field = 'password'): Promise<string> {
  const { settings } = asker.services;
  const { MIN_PASSWORD_LENGTH: min, MAX_PASSWORD_LENGTH: max } = settings;
  const length = lengthOf(normalize(settings, password, 'NFC'));
  if (length < min || length > max) throw badInput(field, say('WRONG_LENGTH', { min, max }));
  return inTurn(asker, () => hash(normalize(settings, password)));
}

/** Without a stored hash it does the same work, so that its time tells nothing. */
export async function verifyPassword(
  asker: Asker,
  stored: string | undefined,
  password: string,
): Promise<boolean> {
  const typed = normalize(asker.services.settings, password);
  if (stored !== undefined) return inTurn(asker, () => verify(stored, typed));
  await inTurn(asker, () => hash(typed, { salt: randomBytes(16) }));
  return false;
}

/** When the queue is full, it still takes clients who have nothing in it, up to twice its length. */
function inTurn<Result>(asker: Asker, work: () => Promise<Result>): Promise<Result> {
  const { settings } = asker.services;
  const client = clientOf(asker);
  if (hashing.size >= settings.MAX_WAITING_HASHES * (hashing.has(client) ? 1 : 2))
    throw rateLimited(settings, 'MAX_WAITING_HASHES', 'passwords wait to be checked', 1);
  return hashing.run(client, work);
}

export async function storedHashOf(store: Store, userId: string): Promise<string | undefined> {
  return (await store.first(passwords, { userId }))?.hash;
}
