import type { Context } from '../../context';
import { newId } from '../../db';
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
