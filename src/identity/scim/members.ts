import {
  isServiceAccount,
  PEOPLE,
  users,
  type Context,
  type Services,
  type UserRow,
} from '../../access';
import { formerFormOf, groupedBy, normalizeEmail } from '../../platform';
import { allOf, isIn, isInEither, matching, sql, type Sql, type Store } from '../../platform/db';
import { soleEmail, type Email } from './emails';
import { ScimError } from './errors';
import { USER_SCHEMA } from './grammar';
import type { Collection } from './lists';
import { partsOf } from './names';
import { metaOf } from './representation';
import { namesOf, USER_ATTRIBUTES } from './self-description';
import { directoryEmails, directoryEntries, type Entry } from './table';
import { nameHashOf } from './values';

/** A user as the directory knows them. */
export interface Member {
  user: UserRow;
  /** Whether the directory has written anything of them. If not, the rest is made from the user. */
  isWritten: boolean;
  entry: Entry;
  emails: Email[];
}

export const BLANK: Entry = {
  ...{ userName: null, userNameHash: null, externalId: null, followsUserName: null },
  ...{ givenName: null, familyName: null, formattedName: null, displayNameIs: null, isDeleted: 0 },
};

export const userNameOf = ({ user, entry }: Member) => entry.userName ?? user.email;

/** For the directory, neither a disabled user nor a service account exists. */
export async function memberById(context: Context, id: string): Promise<Member> {
  const [user] = await context.store.byIds(users, [id]);
  const exists = user && user.status !== 'DISABLED' && !isServiceAccount(user);
  const [member] = exists ? await membersOf(context, [user]) : [];
  if (!member) throw new ScimError(404, 'There is no such user.');
  return member;
}

async function membersOf({ store }: Context, people: UserRow[]): Promise<Member[]> {
  if (people.length === 0) return [];
  const userId = people.map(({ id }) => id);
  const entries = await store.select(directoryEntries, { userId, isDeleted: 0 });
  const entryOf = new Map(entries.map((entry) => [entry.userId, entry]));
  const rows = await store.select(directoryEmails, { userId }, { orderBy: sql`+seq` });
  const sent = groupedBy(userId, rows, (row) => row.userId);
  return people.map((user, index) => {
    const emails = (sent[index] ?? []).map(({ emailJson }) => JSON.parse(emailJson) as Email);
    return {
      user,
      isWritten: entryOf.has(user.id),
      entry: entryOf.get(user.id) ?? { ...BLANK, ...partsOf(user.name) },
      emails: emails.length > 0 ? emails : [soleEmail(user.email)],
    };
  });
}

export function userResource(services: Services, member: Member) {
  const { user, entry, emails } = member;
  const name = {
    formatted: entry.formattedName ?? undefined,
    givenName: entry.givenName ?? undefined,
    familyName: entry.familyName ?? undefined,
  };
  return {
    schemas: [USER_SCHEMA],
    id: user.id,
    externalId: entry.externalId ?? undefined,
    userName: userNameOf(member),
    displayName: entry.displayNameIs === 'REMOVED' ? undefined : user.name,
    name: Object.values(name).some(Boolean) ? name : undefined,
    emails,
    active: user.status !== 'SUSPENDED',
    meta: metaOf(services, 'User', user),
  };
}

// Entra asks whether a user has a certain manager before it sets one. None is kept.
const MANAGER = ['', 'urn:ietf:params:scim:schemas:extension:enterprise:2.0:user:'].flatMap(
  (schema) => [`${schema}manager`, `${schema}manager.value`],
);

export const USERS: Collection<UserRow> = {
  table: users,
  among: allOf([PEOPLE, sql`status <> 'DISABLED'`]),
  filtered: [...namesOf(USER_ATTRIBUTES), ...MANAGER],
  lookUps: {
    id: (_store, id) => matching({ id }),
    username: havingUserName,
    externalid: (store, externalId) =>
      isIn('id', store.valuesOf(directoryEntries, 'userId', { externalId })),
    emails: (store, typed) =>
      isInEither(
        store.valuesOf(directoryEmails, 'userId', { address: normalizeEmail(typed) ?? typed }),
        store.valuesOf(users, 'id', havingAddress(typed)),
      ),
  },
  show: async (context, people) =>
    (await membersOf(context, people)).map((member) => userResource(context.services, member)),
};

const havingAddress = (typed: string) =>
  matching({ email: [normalizeEmail(typed) ?? '', formerFormOf(typed) ?? ''] });

/** A condition on users. */
export const hasOwnUserName = (store: Store) =>
  sql`EXISTS (${store.valuesOf(directoryEntries, 'userId', sql`userId = users.id AND userName IS NOT NULL`)})`;

/** A user whom the directory has given no other `userName` has their address as one. */
export function havingUserName(store: Store, userName: string): Sql {
  const unnamed = allOf([havingAddress(userName), sql`NOT ${hasOwnUserName(store)}`]);
  return isInEither(
    store.valuesOf(directoryEntries, 'userId', { userNameHash: nameHashOf(userName) }),
    store.valuesOf(users, 'id', unnamed),
  );
}
