import { conflict } from '../../platform';
import type { Context } from '../context';
import { openDoor } from '../door';
import type { RolePlace } from '../group-roles';
import { groupRoles } from '../tables/groups';
import type { UserRow } from '../tables/people';
import { LASTING, storedEnd } from '../terms';

/**
 * Every change of a role by hand passes through here. Gives the end that is in effect: while a group
 * gives the role, that lasts, and `end` is kept for when it no longer does. `implied` is until when
 * a higher role by hand already includes this one.
 */
export async function noteByHand(
  tx: Context,
  user: UserRow,
  place: RolePlace,
  end: number,
  implied = 0,
): Promise<number> {
  const row = await tx.store.first(groupRoles, { userId: user.id, ...place });
  if (!row) return end;
  if (user.id === tx.actor?.id && end > Math.max(row.byHandUntil ?? LASTING, implied))
    throw conflict('OWN_ROLE_FROM_GROUP');
  const { store } = openDoor(tx, { target: user, event: { isStep: true } });
  await store.save(groupRoles, row, { byHandUntil: storedEnd(end) });
  return LASTING;
}
