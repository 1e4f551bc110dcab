import { users, type Store, type UserRow } from '../../db';
import { formerFormOf, normalizeEmail } from '../../input/email';

/** The user whom a typed address names. It takes one statement, whatever was typed. */
export async function userByEmail(store: Store, typed: string): Promise<UserRow | undefined> {
  const forms = [formerFormOf(typed) ?? '', normalizeEmail(typed) ?? ''];
  const found = await store.select(users, { email: forms });
  // Where both forms have an account, each is still reached the way that it was made.
  return forms.flatMap((email) => found.filter((user) => user.email === email))[0];
}
