import { spendAllowance } from '../platform';
import {
  LOCK_CLAUSES,
  prepared,
  sql,
  TRUE,
  type Executor,
  type Lock,
  type Store,
} from '../platform/db';
import { storeEvents } from './audit';
import { readCaller } from './caller';
import { storeChanges } from './changes';
import { Context, type Origin, type TransactionState } from './context';
import { endDueRoles, isDue, RolesAreDue } from './due-roles';
import { tenants } from './tables/people';
import { Watch } from './watch';

export interface Purpose {
  /** What the audit log calls it. */
  action: string;
  /**
   * On the tenant's row. Whatever can take a right away holds it exclusively, and every other write
   * shares it. So a write that relied on a right ends before the right does, or sees it gone.
   */
  lock: Lock;
  /** Rolls back at the end. Only what it counted against a limit stays. */
  isDryRun?: boolean;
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

class DryRunEnded extends Error {}

/** Only for ending roles: it does not look whether any are due. */
export async function runLocked<Result>(
  { services, request }: Origin,
  tenantId: string,
  { action, lock, isDryRun }: Purpose,
  work: LockedSteps<Result>,
): Promise<Result> {
  let done: { tx: Context; result: Result } | undefined;
  await services.database
    .transaction(async (executor) => {
      const tx = begin({ services, request }, executor, tenantId, { action, lock });
      const locks = executor.dialect === 'mysql';
      done = { tx, result: await work(tx, locks ? await lockTenant(tx.store, lock) : undefined) };
      await tellListeners(tx);
      if (isDryRun) throw new DryRunEnded();
      await storeEvents(tx);
      if (tx.hasTenant) await storeChanges(tx, lock);
    })
    .catch((error: unknown) => {
      if (!(error instanceof DryRunEnded)) throw error;
    });
  if (!done) throw new Error('The transaction did not run.');
  const { spent, transaction } = done.tx;
  if (isDryRun && spent.length > 0) {
    await runLocked({ services, request }, tenantId, { action, lock: 'shared' }, async (tx) => {
      for (const allowance of spent) await spendAllowance(tx, allowance);
    });
  }
  for (const effect of transaction.effects) request.effects?.push(effect);
  if (transaction.hasQueuedDelivery && !isDryRun) services.onDeliveryQueued();
  return done.result;
}

function begin(
  { services, request }: Origin,
  executor: Executor,
  tenantId: string,
  { action, lock }: Purpose,
): Context {
  const enter = () => new Context(services, request, { executor, state }).forTenant(tenantId);
  const state: TransactionState = {
    ...{ action, lock, adminColumns: 0, firstAsked: null, hasQueuedDelivery: false },
    ...{ checked: new Map(), changes: new Map(), events: new Map(), effects: [] },
    watch: new Watch(tenantId, enter),
  };
  return enter();
}

async function tellListeners(tx: Context): Promise<void> {
  const consequences = await tx.transaction.watch.consequences();
  if (!consequences) return;
  tx.forgetLoaded();
  for (const { onRightsChanged } of tx.services.catalog.features)
    await onRightsChanged?.(tx, consequences);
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
