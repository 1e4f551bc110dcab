import type { Context, Services } from '../../context';
import { newId, sql, Store } from '../../db';
import { deliveries, type DeliveryRow } from './table';

/** Written with the change that causes it, so that neither is stored without the other. */
export async function queueDelivery(
  tx: Context,
  what: Pick<DeliveryRow, 'recipientId' | 'receiverId' | 'subjectId'>,
): Promise<void> {
  const now = tx.services.now();
  await tx.store.insert(deliveries, {
    ...what,
    // Only a notification has an id that the API will look up.
    id: what.receiverId === null ? newId(deliveries, 'lnk') : newId(deliveries),
    ...{ status: 'PENDING', attempts: 0, createdAt: now, nextAttemptAt: now },
    ...{ ownerId: null, reason: null, finishedAt: null },
  });
  tx.transaction.hasQueuedDelivery = true;
}

export async function backlogOf({
  database,
  now,
}: Services): Promise<{ due: number; later: number }> {
  const everywhere = Store.acrossTenants(database.reader);
  return {
    due: await everywhere.count(deliveries, sql`nextAttemptAt <= ${now()}`),
    later: await everywhere.count(deliveries, sql`nextAttemptAt > ${now()}`),
  };
}
