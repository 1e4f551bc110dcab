import { isServiceAccount, PEOPLE, users, type Context, type UserRow } from '../../access';
import { allOf, sql, TRUE } from '../../platform/db';
import { badRequest, ScimError } from './errors';
import { conditionOf } from './filter';
import { directoryEntries, type DirectoryEntry } from './table';

/** A user as the directory knows them. */
export interface Member {
  user: UserRow;
  entry: DirectoryEntry | undefined;
}

export const userNameOf = ({ user, entry }: Member) => entry?.userName ?? user.email;

/** For the directory, neither a disabled user nor a service account exists. */
export async function memberById({ store }: Context, id: string): Promise<Member> {
  const [user] = await store.byIds(users, [id]);
  if (!user || user.status === 'DISABLED' || isServiceAccount(user))
    throw new ScimError(404, 'There is no such user.');
  return { user, entry: await store.first(directoryEntries, { userId: id }) };
}

/** Oldest first, so that a user who is added between two pages shifts nobody. */
export async function listMembers({ store, services }: Context, query: Map<string, string>) {
  const { MAX_PAGE_SIZE } = services.settings;
  const startIndex = Math.max(1, wholeNumber(query, 'startIndex') ?? 1);
  const count = Math.min(Math.max(0, wholeNumber(query, 'count') ?? Infinity), MAX_PAGE_SIZE);
  const filter = query.get('filter');
  const where = allOf([
    PEOPLE,
    sql`status <> 'DISABLED'`,
    filter === undefined ? TRUE : conditionOf(store, filter),
  ]);
  // The plus keeps SQLite from walking all users in order, to find the one that a filter names.
  const order = filter === undefined ? sql`seq` : sql`+seq`;
  const page = await store.rowsOf<UserRow>(
    users,
    sql`SELECT ${users.selection} FROM users WHERE ${store.where(users, where)}
      ORDER BY ${order} LIMIT ${count} OFFSET ${startIndex - 1}`,
  );
  const entries = await store.select(directoryEntries, { userId: page.map(({ id }) => id) });
  const entryOf = new Map(entries.map((entry) => [entry.userId, entry]));
  return {
    startIndex,
    totalResults: await store.count(users, where),
    members: page.map((user): Member => ({ user, entry: entryOf.get(user.id) })),
  };
}

function wholeNumber(query: Map<string, string>, name: string): number | undefined {
  const text = query.get(name.toLowerCase())?.trim() ?? '';
  if (text === '') return undefined;
  if (/^[-+]?\d+$/.test(text)) return Math.min(Number(text), 2 ** 31 - 1);
  throw badRequest('invalidValue', `${name} must be a whole number.`);
}
