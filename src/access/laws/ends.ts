import { Principal as AnyPrincipal } from '../../engine';
import { badInput, conflict } from '../../platform';
import { isIdOf, type NodeRow } from '../../platform/db';
import type { Sayable } from '../../words';
import { authorizeActor, meets, type Need } from '../checks';
import type { Context } from '../context';
import { ByHand } from '../group-roles';
import { readPeople } from '../people';
import { personOf } from '../person';
import { memberships, tenants, users } from '../tables/people';
import { roleAssignments } from '../tables/roles';
import { principalFor } from '../tenant-matrix';
import { LASTING, termsAt } from '../terms';

// Law 2: where the giver's right has an end, what they give ends no later. A role from a group lasts
// for what its holder gives to others, and counts for nothing in what they give themself.

interface Assumptions {
  asActive?: boolean;
  asOwner?: boolean;
  withoutGroups?: boolean;
}

/**
 * The instant from which a user is no longer allowed all of `needs`, if nothing changes but that
 * their roles end. It is now if they are not allowed them at all. A token's limits play no part.
 */
export async function endOfRight(
  tx: Context,
  userId: string,
  needs: readonly Need[],
  assumptions?: Assumptions,
): Promise<number> {
  return (await rightsOverTime(tx, userId, assumptions))(needs);
}

/** The same, for many questions about one user. */
export async function rightsOverTime(
  tx: Context,
  userId: string,
  { asActive = false, asOwner = true, withoutGroups = false }: Assumptions = {},
): Promise<(needs: readonly Need[]) => number> {
  const [person] = await readPeople(tx.store, [userId]);
  const user = await tx.store.first(users, { id: userId });
  const now = tx.services.now();
  if (!person || !user) return () => now;
  const { model, matrix } = await principalFor(tx, person);
  const counted = withoutGroups ? await ByHand.of(tx, [userId]) : ByHand.AS_IN_EFFECT;
  const held = await tx.store.select(memberships, { userId });
  const adminEnd = counted.globalAdminEnd(user);
  const own =
    person.extraRoles.length > 0 ? await tx.store.select(roleAssignments, { userId }) : [];
  const ends = [
    adminEnd,
    ...held.flatMap((each) => Object.values(counted.terms(each))),
    ...own.map(counted.assignmentEnd),
  ];
  const isAllowedAt = (time: number, needs: readonly Need[]) => {
    const then = personOf({
      ...{ id: userId, tenantId: person.tenantId, ownsTenant: asOwner && person.ownsTenant },
      serviceWorkspaceId: person.serviceWorkspaceId,
      status: asActive ? 'ACTIVE' : person.status,
      isGlobalAdmin: adminEnd > time,
      roles: held.map((each) => [each.workspaceId, termsAt(counted.terms(each), time)?.role]),
      ownRoles: own.filter((each) => counted.assignmentEnd(each) > time),
    });
    return meets(new AnyPrincipal(model, matrix, then), needs);
  };
  const instants = [...new Set([now, ...ends.filter((end) => end > now && end !== LASTING)])];
  instants.sort((a, b) => a - b);
  return (needs) => instants.find((time) => !isAllowedAt(time, needs)) ?? LASTING;
}

/**
 * The same for the actor, who is allowed `needs` now. What the server does rests on no role.
 * `forId` is who gains by it: by default the user of whom the needs are asked.
 */
export async function endOfActorsRight(
  tx: Context,
  needs: readonly Need[],
  forId?: string,
): Promise<number> {
  const { actor, caller } = tx;
  if (!actor) return LASTING;
  const withoutGroups = [forId, ...needs.map(([, { object }]) => object?.id)].includes(actor.id);
  if (!withoutGroups && caller?.nextRoleEndAt === null) return LASTING;
  return endOfRight(tx, actor.id, needs, { withoutGroups });
}

export function futureEnd(tx: Context, time: number | null | undefined, field = 'expiresAt') {
  if (time != null && time <= tx.services.now()) throw badInput(field, 'NOT_IN_FUTURE');
  return time ?? LASTING;
}

/** Checks the actor's right to give a role. Gives the end asked for, or that right's if it is earlier. */
export async function endToGive(
  tx: Context,
  needs: readonly Need[],
  expiresAt: number | null | undefined,
): Promise<number> {
  await authorizeActor(tx, needs);
  const [asked, backed] = [futureEnd(tx, expiresAt), await endOfActorsRight(tx, needs)];
  if (backed <= tx.services.now()) throw conflict('RIGHT_FROM_GROUP');
  return Math.min(asked, backed);
}

/** For what cannot be given an end, such as a cell of the matrix. */
export async function assertLastingRight(
  tx: Context,
  needs: readonly Need[],
  refusal: Sayable,
): Promise<void> {
  const end = await endOfActorsRight(tx, needs);
  if (end !== LASTING) throw conflict(end > tx.services.now() ? refusal : 'RIGHT_FROM_GROUP');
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
  // Owning the tenant is as good as a role.
  const withoutGroups = isIdOf(tenants, object.id);
  const end = await endOfActorsRight(tx, by ? [by] : editing, withoutGroups ? heirId : undefined);
  if (end === LASTING) return;
  if (edit && (await endOfRight(tx, heirId, editing, { withoutGroups })) === LASTING) return;
  if (end <= tx.services.now()) throw conflict('RIGHT_FROM_GROUP');
  throw conflict('OWNERSHIP_OUTLASTS');
}
