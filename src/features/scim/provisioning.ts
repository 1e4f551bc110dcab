import { audit, type Context } from '../../context';
import { allOf, sql, users, type NewRow, type UserRow } from '../../db';
import { normalizeEmail } from '../../input/email';
import { saveVersion } from '../../resources/versions';
import { mailLink } from '../credentials/links';
import { endCredentials } from '../credentials/tokens';
import { userByEmail } from '../users/by-email';
import { disableUser } from '../users/disabling';
import { insertUser, UNNAMED } from '../users/invitations';
import { moveUser } from '../users/status';
import type { UserChange } from './attributes';
import { badRequest, taken } from './errors';
import { havingUserName, userNameHashOf } from './filter';
import { memberById, userNameOf, type Member } from './members';
import { nameAfter } from './names';
import { acting, BY_DIRECTORY, deactivate, reactivate } from './states';
import { directoryEntries, type DirectoryEntry } from './table';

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
  let user: UserRow;
  if (known) {
    const renamed = await tx.store.save(users, known, { name });
    user = await moveUser(acting(tx, 'restoreUser'), renamed, 'INVITED', BY_DIRECTORY);
  } else {
    user = await insertUser(tx, { email, name, status: 'INVITED' });
    const after = { status: user.status };
    await audit(acting(tx, 'inviteUser'), user, { reason: BY_DIRECTORY, after });
  }
  await storeEntry(tx, user, given.userName, given);
  if (given.active === false) await deactivate(tx, user);
  else await mailLink(tx, 'INVITATION', user.id);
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
  const inUse = sql`status <> 'DISABLED' OR id IN (${tx.store.valuesOf(directoryEntries, 'userId', sql`userName IS NOT NULL`)})`;
  const others = allOf([havingUserName(tx.store, userName), inUse, sql`id <> ${ownId}`]);
  if (await tx.store.count(users, others)) throw taken('A user with this userName exists.');
}

export async function changeMember(tx: Context, member: Member, change: UserChange) {
  const { id } = member.user;
  // The state first, since `suspendUser` and `resumeUser` work on the row as it was first loaded.
  if (change.active !== undefined) await (change.active ? reactivate : deactivate)(tx, member.user);
  await changeDetails(tx, await memberById(tx, id), change);
  return memberById(tx, id);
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
  const saved = await saveVersion(tx, users, user, { name, email });
  await storeEntry(tx, saved, userName, after);
  await audit(acting(tx, 'updateUser'), saved, { reason: BY_DIRECTORY, changedFields });
  if (!hasNewAddress) return;
  await endCredentials(tx, user.id, ['INVITATION', 'RESET']);
  if (user.status === 'INVITED') await mailLink(tx, 'INVITATION', user.id);
}

export async function deleteMember(tx: Context, { user }: Member): Promise<void> {
  await disableUser(acting(tx, 'disableUser'), { id: user.id, reason: BY_DIRECTORY });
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
