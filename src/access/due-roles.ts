import { setImmediate as nextTurn } from 'node:timers/promises';
import { sql, Store, TRUE } from '../platform/db';
import { Context, internalRequest } from './context';
import { openDoor, type Door } from './door';
import type { Services } from './services';
import { tenants } from './tables/people';
import { LASTING, storedEnd } from './terms';
import { runLocked } from './transaction';
import { endGlobalAdmins } from './verbs/global-admins';
import { endAssignments } from './verbs/own-roles';
import { endMemberships } from './verbs/workspace-roles';

// A role ends at its instant because nothing in its tenant goes on until it has been taken away.
// So no reader of roles or of owners has to know about time.

/** Ends a transaction that found roles to end first. */
export class RolesAreDue extends Error {}

export const isDue = ({ now }: Services, nextRoleEndAt: number | null | undefined) =>
  nextRoleEndAt != null && nextRoleEndAt <= now();

/** For whoever stores a role that ends. */
export async function noteRoleEnd(door: Door, end: number | null): Promise<void> {
  if (end === null) return;
  const later = sql`nextRoleEndAt IS NULL OR nextRoleEndAt > ${end}`;
  await door.store.update(tenants, later, { nextRoleEndAt: end });
}

/** One role of one user. An end is 0 where they do not have it, and `LASTING` where it has none. */
export interface TermChange {
  userId: string;
  /** Null for a role of the tenant, such as global admin. */
  workspaceId: string | null;
  /** Set for one of the tenant's own roles. */
  assignmentId?: string;
  since: number;
  formerEnd: number;
  end: number;
}

export async function announceTerm(tx: Context, change: TermChange): Promise<void> {
  if (change.end === change.formerEnd) return;
  for (const { onTermChanged } of tx.services.catalog.features) await onTermChanged?.(tx, change);
}

const underWay = new WeakMap<Services, Map<string, Promise<void>>>();

/** Requests that find the same tenant due share the work. Each should look again afterwards. */
export function endDueRoles(services: Services, tenantId: string): Promise<void> {
  const byTenant = underWay.get(services) ?? new Map<string, Promise<void>>();
  underWay.set(services, byTenant);
  const ending =
    byTenant.get(tenantId) ?? endAll(services, tenantId).finally(() => byTenant.delete(tenantId));
  byTenant.set(tenantId, ending);
  return ending;
}

async function endAll(services: Services, tenantId: string): Promise<void> {
  const context = new Context(services, internalRequest());
  const purpose = { action: 'expireRole', lock: 'exclusive' } as const;
  while (isDue(services, await runLocked(context, tenantId, purpose, endSome))) await nextTurn();
}

/** One instant at a time, so that it does not matter how late an end is seen. Gives the next. */
async function endSome(tx: Context): Promise<number | null> {
  const instant = (await tx.store.first(tenants, TRUE))?.nextRoleEndAt ?? null;
  if (instant === null || !isDue(tx.services, instant)) return instant;
  tx.transaction.ledger.effectiveAt = instant;
  const ends = [
    await endMemberships(tx, instant),
    await endAssignments(tx, instant),
    await endGlobalAdmins(tx, instant),
  ];
  const nextRoleEndAt = storedEnd(Math.min(...ends.map((end) => end ?? LASTING)));
  await openDoor(tx, { target: null, event: null }).store.update(tenants, TRUE, { nextRoleEndAt });
  return nextRoleEndAt;
}

/** Roles end without this. It is here so that subscribers hear of it, and the audit log has it on time. */
export async function endRolesEverywhere(services: Services): Promise<void> {
  const everywhere = Store.acrossTenants(services.database.reader);
  for (const { id } of await everywhere.select(tenants, sql`nextRoleEndAt <= ${services.now()}`))
    await endDueRoles(services, id).catch(services.logFault);
}
