import {
  HOUR,
  inTenant,
  internalRequest,
  MINUTE,
  SECOND,
  type Context,
  type Services,
} from '../../context';
import { allOf, matching, sql } from '../../db';
import { decideLinkMail } from './link-mail';
import { sendMail } from './mailer';
import { SendError, type Message } from './message';
import { decideNotification } from './notification';
import { deliveries, type DeliveryRow } from './table';
import { sendWebhook } from './webhook';

const PURPOSE = { action: 'deliver', lock: 'shared' } as const;

/** 10 seconds, then four times as long each time, up to 8 hours. */
const backoffAfter = (attempts: number) => Math.min(10 * SECOND * 4 ** (attempts - 1), 8 * HOUR);

const ended = (tx: Context, status: DeliveryRow['status'], reason: string | null) => ({
  status,
  reason,
  nextAttemptAt: null,
  finishedAt: tx.services.now(),
});

/** Makes one attempt at the recipient's oldest delivery that is due. False when there is none. */
export async function attemptNext(
  services: Services,
  tenantId: string,
  recipientId: string,
): Promise<boolean> {
  const work = { services, request: internalRequest() };
  const claimed = await inTenant(work, tenantId, PURPOSE, (tx) => claim(tx, recipientId));
  if (!claimed) return false;
  const { delivery, message } = claimed;
  if (!message) return true;

  const failure = await send(services, delivery.id, message);
  if (failure && delivery.receiverId === null) services.logFault(failure, work.request.id);
  await inTenant(work, tenantId, PURPOSE, async (tx) => {
    const { id, attempts } = delivery;
    const current = await tx.store.first(deliveries, { id, attempts }, { lock: 'exclusive' });
    // Past the lease, another server may have withheld it. A late failure must not revive it.
    if (!current || (failure && current.status !== 'PENDING')) return;
    await tx.store.save(deliveries, current, outcomeOf(tx, attempts, failure));
  });
  return true;
}

async function claim(
  tx: Context,
  recipientId: string,
): Promise<{ delivery: DeliveryRow; message?: Message } | null> {
  const { settings, now } = tx.services;
  const due = allOf([matching({ recipientId }), sql`nextAttemptAt <= ${now()}`]);
  const oldest = await tx.store.first(deliveries, due, { orderBy: sql`seq` });
  const delivery =
    oldest &&
    (await tx.store.first(deliveries, allOf([sql`seq = ${oldest.seq}`, due]), {
      lock: 'exclusive',
    }));
  if (!delivery) return null;

  const decision = await (delivery.receiverId === null ? decideLinkMail : decideNotification)(
    tx,
    delivery,
  );
  if ('withheld' in decision) {
    return {
      delivery: await tx.store.save(deliveries, delivery, ended(tx, 'WITHHELD', decision.withheld)),
    };
  }
  // A lease: should this process die while it sends, the delivery comes due again.
  const lease = {
    attempts: delivery.attempts + 1,
    nextAttemptAt: now() + Math.max(MINUTE, 3 * settings.DELIVERY_TIMEOUT_MS),
  };
  return { delivery: await tx.store.save(deliveries, delivery, lease), message: decision };
}

async function send(services: Services, id: string, message: Message): Promise<SendError | null> {
  try {
    await ('mail' in message
      ? sendMail(services, id, message.mail)
      : sendWebhook(services, id, message.webhook));
    return null;
  } catch (error) {
    return error instanceof SendError
      ? error
      : new SendError('The address cannot be called.', true);
  }
}

function outcomeOf(tx: Context, attempts: number, failure: SendError | null): Partial<DeliveryRow> {
  if (!failure) return ended(tx, 'SENT', null);
  if (failure.isFinal || attempts >= tx.services.settings.DELIVERY_ATTEMPTS)
    return ended(tx, 'FAILED', failure.message);
  return { reason: failure.message, nextAttemptAt: tx.services.now() + backoffAfter(attempts) };
}
