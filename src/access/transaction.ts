import { LOCK_CLAUSES, prepared, sql, TRUE, type Lock, type Store } from '../platform/db';
import { storeEvents } from './audit';
import { readCaller } from './caller';
import { storeChanges } from './changes';
import { Context, type Origin, type TransactionState } from './context';
import { endDueRoles, isDue, RolesAreDue } from './due-roles';
import { tenants } from './tables/people';

export interface Purpose {
  /** What the audit log calls it. */
  action: string;
  /**
   * On the tenant's row. Whatever can take a right away holds it exclusively, and every other write
   * shares it. So a write that relied on a right ends before the right does, or sees it gone.
   */
  lock: Lock;
}

type Steps<Result> = (tx: Context) => Promise<Result>;
/** `nextRoleEndAt` is undefined unless locking the tenant's row has read it. */
type LockedSteps<Result> = (tx: Context, nextRoleEndAt?: number | null) => Promise<Result>;

/** A transaction on nobody's behalf. `work` may run several times. */
export function inTenant<Result>(
  origin: Origin,
  tenantId: string,
  purpose: Purpose,
  work: Steps<Result>,
): Promise<Result> {
  return afterDueRoles(origin, tenantId, purpose, async (tx, read) => {
    const end = read === undefined ? (await tx.store.first(tenants, TRUE))?.nextRoleEndAt : read;
    if (isDue(tx.services, end)) throw new RolesAreDue();
    return work(tx);
  });
}

async function afterDueRoles<Result>(
  origin: Origin,
  tenantId: string,
  purpose: Purpose,
  work: LockedSteps<Result>,
): Promise<Result> {
  for (;;) {
    try {
      return await runLocked(origin, tenantId, purpose, work);
    } catch (error) {
      if (!(error instanceof RolesAreDue)) throw error;
      await endDueRoles(origin.services, tenantId);
    }
  }
}

/** Only for ending roles: it does not look whether any are due. */
export async function runLocked<Result>(
  { services, request }: Origin,
  tenantId: string,
  { action, lock }: Purpose,
  work: LockedSteps<Result>,
): Promise<Result> {
  const [result, { hasQueuedDelivery }] = await services.database.transaction(async (executor) => {
    const state: TransactionState = {
      action,
      lock,
      adminColumns: 0,
      checked: new Map(),
      firstAsked: null,
      changes: new Map(),
      events: new Map(),
      hasQueuedDelivery: false,
    };
    const tx = new Context(services, request, { executor, state }).forTenant(tenantId);
    const locks = executor.dialect === 'mysql';
    const result = await work(tx, locks ? await lockTenant(tx.store, lock) : undefined);
    await storeEvents(tx);
    if (tx.hasTenant) await storeChanges(tx, lock);
    return [result, state] as const;
  });
  if (hasQueuedDelivery) services.onDeliveryQueued();
  return result;
}

/** A transaction for the request's credential, whose user is read anew under the lock. */
export function asBearer<Result>(
  context: Context,
  purpose: Purpose,
  work: Steps<Result>,
): Promise<Result> {
  const { services, request } = context;
  const { bearer } = request;
  if (!bearer) return work(new Context(services, request));
  return afterDueRoles(context, bearer.tenantId, purpose, async (tx) =>
    work(tx.actAs(await readCaller(services, tx.executor, bearer.tokenHash))),
  );
}

/** Holds the tenant's row until the transaction ends. Gives when its next role ends. */
async function lockTenant(store: Store, lock: Lock): Promise<number | null> {
  const [tenant] = await store.query<{ nextRoleEndAt: number | null }>(
    prepared(
      sql`SELECT nextRoleEndAt FROM tenants WHERE ${store.where(tenants, TRUE)} ${LOCK_CLAUSES[lock]}`,
    ),
  );
  return tenant?.nextRoleEndAt ?? null;
}
