import { users, type UserRow } from '../access';
import { formerFormOf, normalizeEmail } from '../platform';
import type { Store } from '../platform/db';

/** The user whom a typed address names. It takes one statement, whatever was typed. */
export async function userByEmail(store: Store, typed: string): Promise<UserRow | undefined> {
  const forms = [formerFormOf(typed) ?? '', normalizeEmail(typed) ?? ''];
  const found = await store.select(users, { email: forms });
  // Where both forms have an account, each is still reached the way that it was made.
  return forms.flatMap((email) => found.filter((user) => user.email === email))[0];
}

/** Not made from the address, which fewer people may read than the name. */
export const UNNAMED = 'Invited user';
