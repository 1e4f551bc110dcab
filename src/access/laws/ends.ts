import { Principal as AnyPrincipal } from '../../engine';
import { badInput, conflict } from '../../platform';
import type { NodeRow } from '../../platform/db';
import { authorizeActor, meets, type Need } from '../checks';
import type { Context } from '../context';
import { readPeople } from '../people';
import { personOf } from '../person';
import { memberships, users } from '../tables/people';
import { roleAssignments } from '../tables/roles';
import { principalFor } from '../tenant-matrix';
import { globalAdminEndOf, LASTING, termsAt, termsOf } from '../terms';

// Law 2: where the giver's right has an end, what they give ends no later.

/**
 * The instant from which a user is no longer allowed all of `needs`, if nothing changes but that
 * their roles end. It is now if they are not allowed them at all. A token's limits play no part.
 */
export async function endOfRight(
  tx: Context,
  userId: string,
  needs: readonly Need[],
  { asActive = false, asOwner = true } = {},
): Promise<number> {
  const [person] = await readPeople(tx.store, [userId]);
  const user = await tx.store.first(users, { id: userId });
  const now = tx.services.now();
  if (!person || !user) return now;
  const { model, matrix } = await principalFor(tx, person);
  const held = await tx.store.select(memberships, { userId });
  const adminEnd = globalAdminEndOf(user);
  const own =
    person.extraRoles.length > 0 ? await tx.store.select(roleAssignments, { userId }) : [];
  const ends = [
    adminEnd,
    ...held.flatMap((each) => Object.values(termsOf(each))),
    ...own.map(({ expiresAt }) => expiresAt ?? LASTING),
  ];
  const isAllowedAt = (time: number) => {
    const then = personOf({
      ...{ id: userId, tenantId: person.tenantId, ownsTenant: asOwner && person.ownsTenant },
      serviceWorkspaceId: person.serviceWorkspaceId,
      status: asActive ? 'ACTIVE' : person.status,
      isGlobalAdmin: adminEnd > time,
      roles: held.map((each) => [each.workspaceId, termsAt(termsOf(each), time)?.role]),
      ownRoles: own.filter(({ expiresAt }) => (expiresAt ?? LASTING) > time),
    });
    return meets(new AnyPrincipal(model, matrix, then), needs);
  };
  const instants = new Set([now, ...ends.filter((end) => end > now && end !== LASTING)]);
  return [...instants].sort((a, b) => a - b).find((time) => !isAllowedAt(time)) ?? LASTING;
}

/** The same for the actor, who is allowed `needs` now. What the server does rests on no role. */
export async function endOfActorsRight(tx: Context, needs: readonly Need[]): Promise<number> {
  const { actor, caller } = tx;
  return !actor || caller?.nextRoleEndAt === null ? LASTING : endOfRight(tx, actor.id, needs);
}

export function futureEnd(tx: Context, time: number | null | undefined, field = 'expiresAt') {
  if (time != null && time <= tx.services.now()) throw badInput(field, 'must be in the future.');
  return time ?? LASTING;
}

/** Checks the actor's right to give a role. Gives the end asked for, or that right's if it is earlier. */
export async function endToGive(
  tx: Context,
  needs: readonly Need[],
  expiresAt: number | null | undefined,
): Promise<number> {
  await authorizeActor(tx, needs);
  return Math.min(futureEnd(tx, expiresAt), await endOfActorsRight(tx, needs));
}

/** For what cannot be given an end, such as a cell of the matrix. */
export async function assertLastingRight(
  tx: Context,
  needs: readonly Need[],
  refusal: string,
): Promise<void> {
  if ((await endOfActorsRight(tx, needs)) !== LASTING) throw conflict(refusal);
}

/**
 * Ownership has no end, and an owner can hand on. So under a right that ends, another person's object
 * goes only to someone who could lastingly edit it anyway. `by` is that right: by default, to edit it.
 */
export async function assertNotOutlasting(
  tx: Context,
  object: NodeRow,
  heirId: string,
  by?: Need,
): Promise<void> {
  if (object.ownerId === tx.actor?.id) return;
  const { catalog } = tx.services;
  const edit = catalog.model.permissionOf(catalog.typeOfId(object.id) ?? '', 'edit');
  const editing: Need[] = edit ? [[edit, { object, group: null }]] : [];
  if ((await endOfActorsRight(tx, by ? [by] : editing)) === LASTING) return;
  if (edit && (await endOfRight(tx, heirId, editing)) === LASTING) return;
  throw conflict(
    'Your right to hand this on ends, and ownership would outlast it. Choose someone who may edit it anyway, or leave it to a lasting admin.',
  );
}
