import type { Context, Services } from '../access';
import { newId, sql, Store } from '../platform/db';
import type { Announcement, Notice } from './feature';
import { deliveries, type DeliveryRow } from './outbox-table';

type What = Pick<DeliveryRow, 'recipientId' | 'receiverId' | 'subjectId'> & { notice?: string };

/** Written with the change that causes it, so that neither is stored without the other. */
export const queueDelivery = (tx: Context, what: What) => queueAll(tx, [what]);

export function queueNotice(
  tx: Context,
  { name: notice }: Notice,
  subjectId: string,
  userIds: Iterable<string>,
  notBefore?: number,
): Promise<void> {
  const all = [...userIds].map((recipientId) => ({
    ...{ recipientId, receiverId: null, subjectId, notice },
  }));
  return queueAll(tx, all, notBefore);
}

export const announce = (tx: Context, { name: notice }: Announcement, subjectId: string) =>
  queueDelivery(tx, { recipientId: subjectId, receiverId: null, subjectId, notice });

async function queueAll(tx: Context, all: What[], notBefore = 0): Promise<void> {
  const now = tx.services.now();
  const nextAttemptAt = Math.max(now, notBefore);
  await tx.store.insertAll(
    deliveries,
    all.map((what) => ({
      ...{ notice: null, ...what },
      // Only a notification has an id that the API will look up.
      id: what.receiverId === null ? newId(deliveries, 'lnk') : newId(deliveries),
      ...{ status: 'PENDING' as const, attempts: 0, createdAt: now, nextAttemptAt },
      ...{ ownerId: null, reason: null, finishedAt: null },
    })),
  );
  tx.transaction.hasQueuedDelivery = true;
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

/** For a time in a mail. */
export const inWords = (time: number) => new Date(time).toUTCString();

/** Set apart, so that it cannot pass for the mail's own words. */
export const quoted = (text: string) => text.replace(/^/gm, '> ');
