import type { UserStatus } from '../../generated/resolvers';
import { conflict, firstVersion, saveVersion } from '../../platform';
import { TRUE } from '../../platform/db';
import { audit, type AuditDetails, type Cause } from '../audit';
import type { Context } from '../context';
import { openDoor, type Door } from '../door';
import { scimTokens } from '../tables/credentials';
import { directorySuspensions, users, type UserRow } from '../tables/people';
import { endCredentials } from './credentials';
import { assertNotLastAdmin } from './global-admins';

/** Only the operator adds someone who is active at once. */
export function addUser(
  tx: Context,
  fields: Pick<UserRow, 'email' | 'name'>,
  event: AuditDetails = {},
  status: 'INVITED' | 'ACTIVE' = 'INVITED',
): Promise<UserRow> {
  if (tx.actor && status !== 'INVITED') throw new Error('A user adds another only by invitation.');
  const unset = {
    globalAdminSince: null,
    globalAdminExpiresAt: null,
    lastActiveAt: null,
    language: null,
  };
  const row = {
    ...firstVersion(tx, users),
    ...fields,
    ...unset,
    secondFactorSince: null,
    status,
    serviceWorkspaceId: null,
  };
  return openDoor(tx, { target: row, event: { ...event, after: { status } } }).store.insert(
    users,
    row,
  );
}

/** For the other verbs, which say which moves there are. */
export function moveUser(
  tx: Context,
  user: UserRow,
  status: UserStatus,
  details: AuditDetails,
  more: Partial<UserRow> = {},
): Promise<UserRow> {
  const event = {
    ...details,
    before: { status: user.status, ...details.before },
    after: { status, ...details.after },
    changedFields: ['status', ...(details.changedFields ?? [])],
  };
  const door = openDoor(tx, { target: user, event, forServiceToo: status !== 'INVITED' });
  return saveVersion(door, users, user, { ...more, status });
}

export async function suspendUser(tx: Context, user: UserRow, cause: Cause): Promise<UserRow> {
  const suspension = await directorySuspensionOf(tx, user);
  // A person's suspension is added to the directory's, so that it outlasts that.
  if (suspension?.statusWithout === 'ACTIVE') {
    await unmovedDoor(tx, user, cause).store.save(directorySuspensions, suspension, {
      statusWithout: 'SUSPENDED',
    });
    return user;
  }
  if (user.status !== 'ACTIVE') throw conflict('SUSPEND_NEEDS_ACTIVE');
  await assertNotLastAdmin(tx, user);
  await endCredentials(tx, user, ['SESSION', 'RESET', 'SSO_CODE']);
  return moveUser(tx, user, 'SUSPENDED', cause);
}

/** Someone who has yet to join is invited again, and only once the directory has no say. */
export async function resumeUser(tx: Context, user: UserRow): Promise<UserRow> {
  if (user.status !== 'SUSPENDED') throw conflict('RESUME_NEEDS_SUSPENDED');
  const isInvitee = await hasYetToJoin(tx, user);
  if (isInvitee && (await tx.store.count(scimTokens, TRUE)))
    throw conflict('SUSPENDED_BY_DIRECTORY');
  await forgetDirectorySuspension(tx, user);
  return moveUser(tx, user, isInvitee ? 'INVITED' : 'ACTIVE', {});
}

export function restoreUser(tx: Context, user: UserRow, cause: Cause): Promise<UserRow> {
  if (user.status !== 'DISABLED') throw conflict('RESTORE_NEEDS_DISABLED');
  return moveUser(tx, user, 'INVITED', cause);
}

/** Whoever has the address can get in, so the links that went to the former one end. */
export async function changeAddress(
  tx: Context,
  user: UserRow,
  email: string,
  cause: Cause,
): Promise<UserRow> {
  await endCredentials(tx, user, ['INVITATION', 'RESET']);
  return openDoor(tx, { target: user, event: { ...cause, changedFields: ['email'] } }).store.save(
    users,
    user,
    { email },
  );
}

export async function suspendByDirectory(
  tx: Context,
  user: UserRow,
  reason: string,
): Promise<void> {
  const { id: userId, status } = user;
  if (status === 'DISABLED' || (await directorySuspensionOf(tx, user))) return;
  const cause = { ownAction: 'suspendUser', reason };
  if (status === 'ACTIVE') await suspendUser(tx, user, cause);
  else if (status === 'INVITED') {
    await endCredentials(tx, user, ['INVITATION']);
    await moveUser(tx, user, 'SUSPENDED', cause);
  }
  const event = { ...cause, before: { status }, after: { status: 'SUSPENDED' } };
  await openDoor(tx, { target: user, event }).store.insert(directorySuspensions, {
    userId,
    statusWithout: status,
  });
}

/** Lifts the directory's own suspension, and no other. Gives the user as they then are. */
export async function resumeByDirectory(
  tx: Context,
  user: UserRow,
  reason: string,
): Promise<UserRow> {
  const status = (await directorySuspensionOf(tx, user))?.statusWithout;
  if (!status) return user;
  await forgetDirectorySuspension(tx, user);
  if (status !== 'SUSPENDED')
    return moveUser(tx, user, status, { ownAction: 'resumeUser', reason });
  audit(tx, user, {
    ownAction: 'liftDirectorySuspension',
    reason,
    before: { status },
    after: { status },
  });
  return user;
}

export function forgetDirectorySuspension(tx: Context, user: UserRow): Promise<number> {
  return openDoor(tx, { target: user, event: { isStep: true }, forServiceToo: true }).store.delete(
    directorySuspensions,
    { userId: user.id },
  );
}

function unmovedDoor(tx: Context, user: UserRow, cause: Cause): Door {
  const { status } = user;
  return openDoor(tx, { target: user, event: { ...cause, before: { status }, after: { status } } });
}

export async function directorySuspensionOf({ store }: Context, { id, status }: UserRow) {
  return status === 'SUSPENDED' ? store.first(directorySuspensions, { userId: id }) : undefined;
}

/** Also true of an invited user whom the directory has suspended. */
export async function hasYetToJoin(tx: Context, user: UserRow): Promise<boolean> {
  return ((await directorySuspensionOf(tx, user))?.statusWithout ?? user.status) === 'INVITED';
}
