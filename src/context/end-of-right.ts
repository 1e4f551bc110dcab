import {
  globalAdminEndOf,
  LASTING,
  memberships,
  personOf,
  readPeople,
  termsAt,
  termsOf,
  users,
} from '../db';
import { Principal } from '../engine';
import type { Permission } from '../generated/resolvers';
import type { Subject } from './access';
import type { Context } from './context';
import { principalFor } from './matrices';

export type Need = readonly [Permission, Subject];

/**
 * The instant from which a user is no longer allowed all of `needs`, if nothing changes but that
 * their roles end. It is now if they are not allowed them at all. A token's limits play no part.
 */
export async function endOfRight(
  tx: Context,
  userId: string,
  needs: readonly Need[],
): Promise<number> {
  const [person] = await readPeople(tx.store, [userId]);
  const user = await tx.store.first(users, { id: userId });
  const now = tx.services.now();
  if (!person || !user) return now;
  const { model, matrix } = await principalFor(tx, person);
  const seats = await tx.store.select(memberships, { userId });
  const adminEnd = globalAdminEndOf(user);
  const ends = [adminEnd, ...seats.flatMap((seat) => Object.values(termsOf(seat)))];

  const isAllowedAt = (time: number) => {
    const then = new Principal(
      model,
      matrix,
      personOf({
        ...{ id: userId, tenantId: person.tenantId, status: person.status },
        ownsTenant: person.ownsTenant,
        isGlobalAdmin: adminEnd > time,
        roles: seats.map((seat) => [seat.workspaceId, termsAt(termsOf(seat), time)?.role]),
      }),
    );
    return needs.every(([permission, subject]) =>
      then.allows(permission, then.factsToward(permission, subject)),
    );
  };
  const instants = new Set([now, ...ends.filter((end) => end > now && end !== LASTING)]);
  return [...instants].sort((a, b) => a - b).find((time) => !isAllowedAt(time)) ?? LASTING;
}

/** The same for the caller. What the operator or the server does rests on no role. */
export async function endOfCallersRight(tx: Context, needs: readonly Need[]): Promise<number> {
  const { caller } = tx;
  if (!caller || caller.nextRoleEndAt === null) return LASTING;
  return endOfRight(tx, caller.principal.id, needs);
}
