import { audit, conflict, type Context } from '../../context';
import { TRUE, type UserRow } from '../../db';
import { directorySuspensions, scimTokens } from './table';

// How the directory's suspension of a user bears on what people do to that user.

export async function directorySuspensionOf({ store }: Context, { id, status }: UserRow) {
  return status === 'SUSPENDED' ? store.first(directorySuspensions, { userId: id }) : undefined;
}

export function forgetDirectorySuspension(tx: Context, userId: string): Promise<number> {
  return tx.store.delete(directorySuspensions, { userId });
}

/** Also true of an invited user whom the directory has suspended. */
export async function hasYetToJoin(tx: Context, user: UserRow): Promise<boolean> {
  return ((await directorySuspensionOf(tx, user))?.statusWithout ?? user.status) === 'INVITED';
}

/** Adds a person's suspension to the directory's, so that it outlasts that. Gives whether it did. */
export async function suspendAsWell(
  tx: Context,
  user: UserRow,
  reason: string | null,
): Promise<boolean> {
  const suspension = await directorySuspensionOf(tx, user);
  if (suspension?.statusWithout !== 'ACTIVE') return false;
  await tx.store.save(directorySuspensions, suspension, { statusWithout: 'SUSPENDED' });
  await audit(tx, user, {
    reason,
    before: { status: user.status },
    after: { status: user.status },
  });
  return true;
}

/** The matrix says who may resume. But someone who has yet to join comes in only once the directory has no say. */
export async function overruleDirectory(tx: Context, user: UserRow): Promise<'INVITED' | 'ACTIVE'> {
  const suspension = await directorySuspensionOf(tx, user);
  if (!suspension) return 'ACTIVE';
  const isInvitee = suspension.statusWithout === 'INVITED';
  if (isInvitee && (await tx.store.count(scimTokens, TRUE)))
    throw conflict('The directory has suspended this user. Make them active there first.');
  await forgetDirectorySuspension(tx, user.id);
  return isInvitee ? 'INVITED' : 'ACTIVE';
}
