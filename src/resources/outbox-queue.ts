import type { Context, Services } from '../access';
import { newId, sql, Store } from '../platform/db';
import { verbatim } from '../words';
import type { Announcement, Notice } from './feature';
import { deliveries, type DeliveryRow, type MailQueue } from './outbox-table';

type What = Pick<DeliveryRow, 'recipientId' | 'subjectId'> &
  Partial<Pick<DeliveryRow, 'receiverId' | 'notice'>>;

// Each is written with the change that causes it, so that neither is stored without the other.

export const queueLink = (tx: Context, queue: MailQueue, userId: string, linkId: string) =>
  queueAll(tx, queue, [{ recipientId: userId, subjectId: linkId }]);

export const queueNotification = (tx: Context, receiverId: string, subjectId: string) =>
  queueAll(tx, receiverId, [{ recipientId: receiverId, receiverId, subjectId }]);

export function queueNotice(
  tx: Context,
  { name: notice }: Notice,
  subjectId: string,
  userIds: Iterable<string>,
  notBefore?: number,
): Promise<void> {
  const all = [...userIds].map((recipientId) => ({ recipientId, subjectId, notice }));
  return queueAll(tx, 'NOTICE', all, notBefore);
}

export const announce = (tx: Context, { name: notice }: Announcement, subjectId: string) =>
  queueAll(tx, 'NOTICE', [{ recipientId: subjectId, subjectId, notice }]);

async function queueAll(tx: Context, queue: string, all: What[], notBefore = 0): Promise<void> {
  const now = tx.services.now();
  const nextAttemptAt = Math.max(now, notBefore);
  await tx.store.insertAll(
    deliveries,
    all.map((what) => ({
      ...{ receiverId: null, notice: null, ...what, queue },
      // Only a notification has an id that the API will look up.
      id: what.receiverId === undefined ? newId(deliveries, 'lnk') : newId(deliveries),
      ...{ status: 'PENDING' as const, attempts: 0, createdAt: now, nextAttemptAt },
      ...{ ownerId: null, reason: null, finishedAt: null },
    })),
  );
  if (nextAttemptAt === now) tx.transaction.filledQueues.add(queue);
}

export async function backlogOf({
  database,
  now,
}: Services): Promise<{ due: number; later: number }> {
  const everywhere = Store.acrossTenants(database.reader);
  return {
    due: await everywhere.count(deliveries, sql`nextAttemptAt <= ${now()}`),
    // A notice whose day has not come is not behind.
    later: await everywhere.count(
      deliveries,
      sql`nextAttemptAt > ${now()} AND (notice IS NULL OR attempts > 0)`,
    ),
  };
}

/** Set apart, so that it cannot pass for the mail's own words. */
export const quoted = (text: string) => verbatim(text.replace(/^/gm, '> '));
