import {
  addUser,
  audit,
  BY_DIRECTORY as reason,
  changeAddress,
  directorySuspensions,
  disableUser,
  groupMembers,
  restoreUser,
  resumeByDirectory,
  suspendByDirectory,
  users,
  type Context,
  type UserRow,
} from '../../access';
import { normalizeEmail, saveVersion } from '../../platform';
import { allOf, sql } from '../../platform/db';
import { UNNAMED, userByEmail } from '../accounts';
import { mailLink } from '../credentials/links';
import type { UserChange } from './attributes';
import { addressOf, isAt, soleEmail, type Email } from './emails';
import { taken } from './errors';
import {
  BLANK,
  hasOwnUserName,
  havingUserName,
  memberById,
  userNameOf,
  type Member,
} from './members';
import { namingAfter } from './names';
import { directoryEmails, directoryEntries, type Entry } from './table';
import { invalid, nameHashOf } from './values';

const KEPT = ['externalId', 'givenName', 'familyName', 'formattedName'] as const;

export async function createMember(
  tx: Context,
  given: UserChange & { userName: string },
): Promise<Member> {
  const { userName, addresses } = given;
  const email = addresses?.email ?? normalizeEmail(userName);
  if (email === null) throw invalid('A user needs an address, in emails or as the userName.');
  const known = await userByEmail(tx.store, email);
  if (known && known.status !== 'DISABLED') return adopt(tx, await memberById(tx, known.id), given);
  // A directory creates whomever it cannot find, and must not so undo what a person did.
  if (known && !(await tx.store.count(directoryEntries, { userId: known.id, isDeleted: 1 })))
    throw taken('An admin disabled the user with this address. Only an admin can restore them.');
  await assertUserNameIsFree(tx, userName, known?.id ?? '');

  const { name } = namingAfter(tx.services.settings, known?.name ?? UNNAMED, BLANK, given);
  const user = known
    ? await restoreUser(tx, await tx.store.save(users, known, { name }), {
        ownAction: 'restoreUser',
        reason,
      })
    : await addUser(tx, { email, name }, { ownAction: 'inviteUser', reason });
  const entry: Entry = {
    ...BLANK,
    ...given,
    displayNameIs: given.displayName ? 'SENT' : null,
    followsUserName: addresses?.email ? null : 1,
  };
  await storeEntry(tx, user, entry, addresses?.email ? addresses.emails : [soleEmail(userName)]);
  if (given.active === false) await suspendByDirectory(tx, user, reason);
  else await mailLink(tx, 'INVITATION', user);
  return memberById(tx, user.id);
}

/**
 * A directory that knows someone by another name than their address does not find them, and creates
 * them. It gets the user who is there, unless it has dealt with that user as someone else.
 */
async function adopt(tx: Context, member: Member, given: UserChange & { userName: string }) {
  const { id: userId, email } = member.user;
  if (
    member.isWritten ||
    normalizeEmail(given.userName) === normalizeEmail(email) ||
    (await tx.store.first(directorySuspensions, { userId })) ||
    (await tx.store.first(groupMembers, { userId }))
  )
    throw taken('A user with this address exists.');
  // The address stays in the form in which it is stored.
  const addresses = given.addresses && { ...given.addresses, email };
  return changeMember(tx, member, { ...given, addresses });
}

async function assertUserNameIsFree(tx: Context, userName: string, ownId: string): Promise<void> {
  // Only a name of its own stays with a disabled user, to be theirs again after a restore.
  const inUse = sql`status <> 'DISABLED' OR ${hasOwnUserName(tx.store)}`;
  const others = allOf([havingUserName(tx.store, userName), inUse, sql`id <> ${ownId}`]);
  if (await tx.store.count(users, others)) throw taken('A user with this userName exists.');
}

export async function changeMember(tx: Context, member: Member, change: UserChange) {
  const { user } = member;
  if (change.active === false) await suspendByDirectory(tx, user, reason);
  if (change.active === true) {
    const resumed = await resumeByDirectory(tx, user, reason);
    if (resumed !== user && resumed.status === 'INVITED') {
      // The entry is what makes an invitation the directory's, which does not age for single sign-on.
      await storeEntry(tx, resumed, member.entry, member.emails);
      await mailLink(tx, 'INVITATION', resumed);
    }
  }
  await changeDetails(tx, await memberById(tx, user.id), change);
  return memberById(tx, user.id);
}

async function changeDetails(tx: Context, member: Member, change: UserChange): Promise<void> {
  const { user, entry } = member;
  const { userName = userNameOf(member) } = change;
  const { email, emails } = addressesOf(member, change);
  const { name, displayNameIs } = namingAfter(tx.services.settings, user.name, entry, change);
  const followsUserName = normalizeEmail(userName) === email ? entry.followsUserName : null;
  const after = { ...entry, ...change, userName, displayNameIs, followsUserName };
  const changedFields = Object.entries({
    name: name !== user.name || displayNameIs !== entry.displayNameIs,
    email: textOf(emails) !== textOf(member.emails),
    userName: userName !== userNameOf(member),
    ...Object.fromEntries(KEPT.map((field) => [field, after[field] !== entry[field]])),
  }).flatMap(([field, differs]) => (differs ? [field] : []));
  const hasNewAddress = email !== user.email;
  if (changedFields.length === 0 && !hasNewAddress) return;

  if (hasNewAddress && ((await userByEmail(tx.store, email))?.id ?? user.id) !== user.id)
    throw taken('Another user has this address.');
  if (userName !== userNameOf(member) || (hasNewAddress && entry.userName === null))
    await assertUserNameIsFree(tx, userName, user.id);
  let saved = await saveVersion(tx, users, user, { name });
  audit(tx, saved, { reason, changedFields });
  if (hasNewAddress) saved = await changeAddress(tx, saved, email, { reason });
  await storeEntry(tx, saved, after, emails);
  if (hasNewAddress && user.status === 'INVITED') await mailLink(tx, 'INVITATION', saved);
}

const textOf = (emails: Email | Email[]) => JSON.stringify(emails, ['value', 'type', 'primary']);

/** A user cannot be without an address, so one that is removed stays. */
function addressesOf({ user, entry, emails: before }: Member, { addresses, userName }: UserChange) {
  const email = addresses?.email ?? user.email;
  const emails = addresses?.emails ?? before;
  const renamed = entry.followsUserName && !addresses && userName && normalizeEmail(userName);
  if (renamed) {
    const moved = (each: Email) => (isAt(each, email) ? { ...each, value: userName } : each);
    return { email: renamed, emails: emails.map(moved) };
  }
  const isKept = emails.some((each) => isAt(each, email));
  const own = before.find((each) => isAt(each, email)) ?? soleEmail(email);
  return { email, emails: isKept ? emails : [own, ...emails] };
}

export async function deleteMember(tx: Context, { user }: Member): Promise<void> {
  await disableUser(tx, user, null, { ownAction: 'disableUser', reason });
  await storeEntry(tx, user, { ...BLANK, isDeleted: 1 }, []);
}

async function storeEntry(tx: Context, user: UserRow, entry: Entry, emails: Email[]) {
  const { store } = tx;
  const { id: userId } = user;
  const userName = entry.userName === user.email ? null : entry.userName;
  await store.delete(directoryEntries, { userId });
  await store.delete(directoryEmails, { userId });
  await store.insert(directoryEntries, {
    ...{ ...entry, userId, userName },
    userNameHash: userName && nameHashOf(userName),
  });
  await store.insertAll(
    directoryEmails,
    emails.map((email) => ({ userId, address: addressOf(email), emailJson: textOf(email) })),
  );
}
