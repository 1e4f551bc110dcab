import { Store, type Lock } from '../platform/db';
import type { Context } from './context';
import { changes, type ChangeRow } from './tables/records';

export type Change = Pick<ChangeRow, 'kind' | 'subjectId'> &
  Partial<Pick<ChangeRow, 'workspaceId' | 'pipelineId' | 'status'>>;

/** Gives the changes of the caller's tenant that are wanted, from now on and in order. */
export type Listen = (
  isWanted: (change: ChangeRow) => boolean,
) => Promise<AsyncIterable<ChangeRow>>;

/** Subscribers hear of it once the transaction has committed. */
export function noteChange(tx: Context, change: Change): void {
  tx.transaction.changes.set(JSON.stringify(change), change);
}

/** In place of a user's id. */
export const EVERYONE = '';

/** For a subscription's `subscribe`. */
export function listen({ request }: Context, isWanted: Parameters<Listen>[0]): ReturnType<Listen> {
  if (!request.listen) throw new Error('This request is no stream.');
  return request.listen(isWanted);
}

/** As a transaction's last step, so that little time lies between a change's number and its commit. */
export function storeChanges(tx: Context, lock: Lock): Promise<void> {
  // Whatever can end a credential or take a right away holds its tenant alone.
  if (lock === 'exclusive' && tx.store.hasWritten)
    noteChange(tx, { kind: 'RIGHTS', subjectId: '' });
  const { changes: noted, hasDeletedTenant } = tx.transaction;
  const store = hasDeletedTenant ? new Store(tx.executor, '') : tx.store;
  const unset = { workspaceId: null, pipelineId: null, status: null, createdAt: tx.services.now() };
  return store.insertAll(
    changes,
    [...noted.values()].map((change) => ({ ...unset, ...change })),
  );
}
