import { setImmediate as nextTurn } from 'node:timers/promises';
import { sql, tenants, TRUE } from '../db';
import { Context, internalRequest } from './context';
import type { Services } from './services';
import { runLocked } from './transaction';

// A role ends at its instant because nothing in its tenant goes on until it has been taken away.
// So no reader of roles or of owners has to know about time.

/** Ends a transaction that found roles to end first. */
export class RolesAreDue extends Error {}

export const isDue = ({ now }: Services, nextRoleEndAt: number | null | undefined) =>
  nextRoleEndAt != null && nextRoleEndAt <= now();

/** For whoever stores a role that ends. */
export async function noteRoleEnd(tx: Context, end: number | null): Promise<void> {
  if (end === null) return;
  const later = sql`nextRoleEndAt IS NULL OR nextRoleEndAt > ${end}`;
  await tx.store.update(tenants, later, { nextRoleEndAt: end });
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
  const ends: number[] = [];
  for (const { endRoles } of tx.services.catalog.features)
    ends.push((await endRoles?.(tx, instant)) ?? Infinity);
  const nextRoleEndAt = ends.some(Number.isFinite) ? Math.min(...ends) : null;
  await tx.store.update(tenants, TRUE, { nextRoleEndAt });
  return nextRoleEndAt;
}
