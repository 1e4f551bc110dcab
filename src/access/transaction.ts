import { randomUUID } from 'node:crypto';
import { rateLimited, SECOND, spendAllowance } from '../platform';
import { Store, TRUE, type Executor, type Lock } from '../platform/db';
import { storeEvents } from './audit';
import { readCaller, type Caller } from './caller';
import { storeChanges } from './changes';
import { Context, type Origin, type TransactionState } from './context';
import { endDueRoles, isDue, RolesAreDue } from './due-roles';
import { LedgerWriter } from './ledger';
import { tenants } from './tables/people';
import { readTenantState, type TenantState } from './tenant-state';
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
/** `tenant` is as it was when the lock was granted, and undefined if there is none. */
type LockedSteps<Result> = (tx: Context, tenant: TenantState | undefined) => Promise<Result>;

/** A transaction on nobody's behalf. `work` may run several times. */
export function inTenant<Result>(
  origin: Origin,
  tenantId: string,
  purpose: Purpose,
  work: Steps<Result>,
): Promise<Result> {
  return afterDueRoles(origin, tenantId, purpose, (tx) => work(tx));
}

async function afterDueRoles<Result>(
  origin: Origin,
  tenantId: string,
  purpose: Purpose,
  work: LockedSteps<Result>,
): Promise<Result> {
  assertRoomToWait(origin, tenantId);
  for (;;) {
    try {
      return await runLocked(origin, tenantId, purpose, (tx, tenant) => {
        if (isDue(tx.services, tenant?.nextRoleEndAt)) throw new RolesAreDue();
        return work(tx, tenant);
      });
    } catch (error) {
      if (!(error instanceof RolesAreDue)) throw error;
      await endDueRoles(origin.services, tenantId);
    }
  }
}

/** Only a client is turned away. The server's own work comes a few pieces at a time. */
function assertRoomToWait({ services: { database, settings }, request }: Origin, tenantId: string) {
  const isFull = database.waitingTransactions(tenantId) >= settings.MAX_WAITING_WRITES;
  if (isFull && request.clientAddress !== '')
    throw rateLimited(settings, 'MAX_WAITING_WRITES', "of this tenant's writes are waiting", 1);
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
      done = { tx, result: await work(tx, await readTenantState(tx, lock)) };
      await tellListeners(tx);
      if (isDryRun) throw new DryRunEnded();
      await tx.transaction.ledger.store(tx);
      if (lock === 'exclusive' && executor.hasWritten)
        await new Store(executor, tenantId).update(tenants, TRUE, { rightsVersion: randomUUID() });
      await storeEvents(tx);
      if (tx.hasTenant) await storeChanges(tx, lock);
    }, tenantId)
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
  if (!isDryRun) for (const step of transaction.afterCommit) step();
  for (const effect of transaction.effects) request.effects?.push(effect);
  const { filledQueues } = transaction;
  if (filledQueues.size > 0 && !isDryRun) services.onDeliveryQueued(tenantId, filledQueues);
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
    ...{ action, lock, adminColumns: 0, firstAsked: null, filledQueues: new Set() },
    ...{ checked: new Map(), changes: new Map(), events: new Map(), effects: [] },
    watch: new Watch(tenantId, enter),
    ledger: new LedgerWriter(services, () => state.hasDeletedTenant === true),
    afterCommit: [],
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

/** A transaction for the request's credential, with its user as they are under the lock. */
export function asBearer<Result>(
  context: Context,
  purpose: Purpose,
  work: Steps<Result>,
): Promise<Result> {
  const { services, request } = context;
  const { bearer } = request;
  if (!bearer) return work(new Context(services, request));
  return afterDueRoles(context, bearer.tenantId, purpose, async (tx, tenant) => {
    const { caller } = context;
    const isCurrent = caller?.tokenHash === bearer.tokenHash && isUnchanged(tx, caller, tenant);
    return work(
      tx.actAs(
        isCurrent
          ? caller
          : await readCaller(services, tx.executor, bearer.tokenHash, purpose.action),
      ),
    );
  });
}

// So that a write that has had to wait also sees what an operator's script did past the server.
const CALLER_TRUSTED_MS = SECOND / 10;

/** Whatever takes a right away changes `rightsVersion`, which was read in one statement with the caller. */
function isUnchanged({ services }: Context, caller: Caller, tenant: TenantState | undefined) {
  // What such a caller may do depends on the mutation for which they were read.
  if (caller.mustSetUpFactor) return false;
  const trustedUntil = Math.min(caller.readAt + CALLER_TRUSTED_MS, caller.expiresAt ?? Infinity);
  return caller.rightsVersion === tenant?.rightsVersion && services.now() < trustedUntil;
}
