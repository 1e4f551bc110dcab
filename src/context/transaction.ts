import { tenants, TRUE, type Lock } from '../db';
import { readCaller } from './caller';
import { storeChanges } from './changes';
import { Context, type TransactionState } from './context';
import { endDueRoles, isDue, RolesAreDue } from './role-ends';

export interface Purpose {
  /** What the audit log calls it. */
  action: string;
  /**
   * On the tenant's row. Whatever can take a right away holds it exclusively, and every other write
   * shares it. So a write that relied on a right ends before the right does, or sees it gone.
   */
  lock: Lock;
}

type Work<Result> = (tx: Context) => Promise<Result>;
/** `nextRoleEndAt` is undefined unless locking the tenant's row has read it. */
type LockedWork<Result> = (tx: Context, nextRoleEndAt?: number | null) => Promise<Result>;

type Origin = Pick<Context, 'services' | 'request'>;

/** A transaction on nobody's behalf. `work` may run several times. */
export function inTenant<Result>(
  origin: Origin,
  tenantId: string,
  purpose: Purpose,
  work: Work<Result>,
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
  work: LockedWork<Result>,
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
  work: LockedWork<Result>,
): Promise<Result> {
  const [result, { hasQueuedDelivery }] = await services.database.transaction(async (executor) => {
    const state: TransactionState = {
      action,
      adminColumns: 0,
      checked: new Map(),
      firstAsked: null,
      changes: new Map(),
      isAudited: false,
      hasQueuedDelivery: false,
    };
    const tx = new Context(services, request, executor, state).enterTenant(tenantId);
    const locks = executor.dialect === 'mysql';
    const result = await work(tx, locks ? await tx.store.lockTenant(lock) : undefined);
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
  work: Work<Result>,
): Promise<Result> {
  const { services, request } = context;
  const { bearer } = request;
  if (!bearer) return work(new Context(services, request));
  return afterDueRoles(context, bearer.tenantId, purpose, async (tx) =>
    work(tx.actAs(await readCaller(services, tx.executor, bearer.tokenHash))),
  );
}
