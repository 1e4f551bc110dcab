import { tenants, TRUE, type Lock } from '../db';
import { readCaller } from './caller';
import { storeChanges } from './changes';
import { Context, type TransactionState } from './context';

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

/** A transaction on nobody's behalf. `work` may run several times. */
export async function inTenant<Result>(
  { services, request }: Pick<Context, 'services' | 'request'>,
  tenantId: string,
  { action, lock }: Purpose,
  work: Work<Result>,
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
    if (executor.dialect === 'mysql') await tx.store.first(tenants, TRUE, { lock });
    const result = await work(tx);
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
  return inTenant(context, bearer.tenantId, purpose, async (tx) =>
    work(tx.actAs(await readCaller(services, tx.executor, bearer.tokenHash))),
  );
}
