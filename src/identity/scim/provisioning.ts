import {
  addUser,
  audit,
  changeAddress,
  disableUser,
  restoreUser,
  resumeByDirectory,
  suspendByDirectory,
  users,
  type Context,
  type UserRow,
} from '../../access';
import { normalizeEmail, saveVersion } from '../../platform';
import { allOf, sql, type NewRow } from '../../platform/db';
import { UNNAMED, userByEmail } from '../accounts';
import { mailLink } from '../credentials/links';
import type { UserChange } from './attributes';
import { badRequest, taken } from './errors';
import { hasOwnUserName, havingUserName, userNameHashOf } from './filter';
import { memberById, userNameOf, type Member } from './members';
import { nameAfter } from './names';
import { directoryEntries, type DirectoryEntry } from './table';

/** The reason in every audit event of the directory, which is no user and so no actor. */
const reason = 'By the directory (SCIM)';

const KEPT = ['externalId', 'givenName', 'familyName', 'formattedName'] as const;
const BLANK = {
  ...{ userName: null, userNameHash: null, externalId: null },
  ...{ givenName: null, familyName: null, formattedName: null },
};

export async function createMember(
  tx: Context,
  given: UserChange & { userName: string },
): Promise<Member> {
  const email = given.email ?? normalizeEmail(given.userName);
  if (email === null)
    throw badRequest('invalidValue', 'A user needs an address, in emails or as the userName.');
  const known = await userByEmail(tx.store, email);
  if (known) await assertRestorable(tx, known);
  await assertUserNameIsFree(tx, given.userName, known?.id ?? '');

  const name = nameAfter(tx.services.settings, known?.name ?? UNNAMED, {}, given);
  const user = known
    ? await restoreUser(tx, await tx.store.save(users, known, { name }), {
        ownAction: 'restoreUser',
        reason,
      })
    : await addUser(tx, { email, name }, { ownAction: 'inviteUser', reason });
  await storeEntry(tx, user, given.userName, given);
  if (given.active === false) await suspendByDirectory(tx, user, reason);
  else await invite(tx, user);
  return memberById(tx, user.id);
}

/** A directory creates whomever it cannot find, and must not so undo what a person did. */
async function assertRestorable(tx: Context, { id, status }: UserRow): Promise<void> {
  if (status !== 'DISABLED') throw taken('A user with this address exists.');
  if (!(await tx.store.count(directoryEntries, { userId: id, isDeleted: 1 })))
    throw taken('An admin disabled the user with this address. Only an admin can restore them.');
}

async function assertUserNameIsFree(tx: Context, userName: string, ownId: string): Promise<void> {
  // Only a name of its own stays with a disabled user, to be theirs again after a restore.
  const inUse = sql`status <> 'DISABLED' OR ${hasOwnUserName(tx.store)}`;
  const others = allOf([havingUserName(tx.store, userName), inUse, sql`id <> ${ownId}`]);
  if (await tx.store.count(users, others)) throw taken('A user with this userName exists.');
}

/** The entry is what makes an invitation the directory's, which does not age for single sign-on. */
async function invite(tx: Context, user: UserRow): Promise<void> {
  if (!(await tx.store.count(directoryEntries, { userId: user.id })))
    await storeEntry(tx, user, user.email, {});
  await mailLink(tx, 'INVITATION', user);
}

export async function changeMember(tx: Context, { user }: Member, change: UserChange) {
  if (change.active === false) await suspendByDirectory(tx, user, reason);
  if (change.active === true) {
    const resumed = await resumeByDirectory(tx, user, reason);
    if (resumed !== user && resumed.status === 'INVITED') await invite(tx, resumed);
  }
  await changeDetails(tx, await memberById(tx, user.id), change);
  return memberById(tx, user.id);
}

async function changeDetails(tx: Context, member: Member, change: UserChange): Promise<void> {
  const { user, entry = BLANK } = member;
  const { email = user.email, userName = userNameOf(member) } = change;
  const name = nameAfter(tx.services.settings, user.name, entry, change);
  const after = { ...entry, ...change };
  const changedFields = Object.entries({
    name: name !== user.name,
    email: email !== user.email,
    userName: userName !== userNameOf(member),
    ...Object.fromEntries(KEPT.map((field) => [field, after[field] !== entry[field]])),
  }).flatMap(([field, differs]) => (differs ? [field] : []));
  if (changedFields.length === 0) return;

  const hasNewAddress = email !== user.email;
  if (hasNewAddress && ((await userByEmail(tx.store, email))?.id ?? user.id) !== user.id)
    throw taken('Another user has this address.');
  if (userName !== userNameOf(member) || (hasNewAddress && entry.userName === null))
    await assertUserNameIsFree(tx, userName, user.id);
  let saved = await saveVersion(tx, users, user, { name });
  audit(tx, saved, { reason, changedFields });
  if (hasNewAddress) saved = await changeAddress(tx, saved, email, { reason });
  await storeEntry(tx, saved, userName, after);
  if (hasNewAddress && user.status === 'INVITED') await invite(tx, saved);
}

export async function deleteMember(tx: Context, { user }: Member): Promise<void> {
  await disableUser(tx, user, null, { ownAction: 'disableUser', reason });
  await replaceEntry(tx, { ...BLANK, userId: user.id, isDeleted: 1 });
}

function storeEntry(
  tx: Context,
  user: UserRow,
  userName: string,
  kept: Pick<UserChange, (typeof KEPT)[number]>,
): Promise<void> {
  return replaceEntry(tx, {
    ...BLANK,
    ...Object.fromEntries(KEPT.map((field) => [field, kept[field] ?? null])),
    ...(userName !== user.email && { userName, userNameHash: userNameHashOf(userName) }),
    userId: user.id,
    isDeleted: 0,
  });
}

async function replaceEntry(tx: Context, entry: NewRow<DirectoryEntry>): Promise<void> {
  await tx.store.delete(directoryEntries, { userId: entry.userId });
  await tx.store.insert(directoryEntries, entry);
}
