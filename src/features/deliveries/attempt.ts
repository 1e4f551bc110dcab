import {
  changeReceiver,
  inTenant,
  internalRequest,
  receivers,
  type Context,
  type Services,
} from '../../access';
import { HOUR, MINUTE, saveVersion, SECOND } from '../../platform';
import { allOf, matching, sql } from '../../platform/db';
import type { Mailer } from '../../platform/sending/mailer';
import { SendError, type Decision, type Message } from '../../platform/sending/message';
import { sendWebhook } from '../../platform/sending/webhook';
import { deliveries, type DeliveryRow } from '../../resources';
import { inEnglish } from '../../words';
import { decideLinkMail } from './link-mail';
import { decideNotice } from './notice-mail';
import { decideNotification } from './notification';

const PURPOSE = { action: 'deliver', lock: 'shared' } as const;

/** 10 seconds, then four times as long each time, up to 8 hours. Chance takes up to a quarter off. */
const backoffAfter = (attempts: number) =>
  Math.round(Math.min(10 * SECOND * 4 ** (attempts - 1), 8 * HOUR) * (1 - Math.random() / 4));

/** Should this process die while it sends, the delivery comes due again at the end of its lease. */
const leaseEnd = ({ now, settings }: Services) =>
  now() + Math.max(MINUTE, 3 * settings.DELIVERY_TIMEOUT_MS);

const ended = (tx: Context, status: DeliveryRow['status'], reason: string | null) => ({
  status,
  reason,
  queue: null,
  nextAttemptAt: null,
  finishedAt: tx.services.now(),
});

type Among = { queue: string } | { recipientId: string };

/** Makes one attempt at the delivery that has been due longest. False when there is none. */
export async function attemptNext(
  services: Services,
  mailer: Mailer,
  tenantId: string,
  among: Among,
): Promise<boolean> {
  const work = { services, request: internalRequest() };
  const claimed = await inTenant(work, tenantId, PURPOSE, (tx) => claim(tx, among));
  if (!claimed) return false;
  const { delivery, message } = claimed;
  if (!delivery || !message) return true;

  const { id, attempts, recipientId } = delivery;
  const renewLease = () =>
    inTenant(work, tenantId, PURPOSE, (tx) =>
      tx.store.update(
        deliveries,
        { id, attempts, status: 'PENDING' },
        { nextAttemptAt: leaseEnd(services) },
      ),
    ).catch(services.logFault);
  const failure = await ('mail' in message
    ? repeating(
        renewLease,
        services.settings.DELIVERY_TIMEOUT_MS,
        failureOf(mailer.send(id, message.mail)),
      )
    : failureOf(sendWebhook(services, id, message.webhook)));
  if (failure?.details.cause)
    services.logFault(`${failure.message} ${failure.details.cause}`, work.request.id);
  await inTenant(work, tenantId, PURPOSE, async (tx) => {
    if (failure && 'webhook' in message)
      await followAnswer(tx, recipientId, message.webhook.url, failure);
    const current = await tx.store.first(deliveries, { id, attempts }, { lock: 'exclusive' });
    // Past the lease, another server may have withheld it. A late failure must not revive it.
    if (!current || (failure && current.status !== 'PENDING')) return;
    await tx.store.save(deliveries, current, outcomeOf(tx, attempts, failure));
  });
  return true;
}

async function claim(
  tx: Context,
  among: Among,
): Promise<{ delivery?: DeliveryRow; message?: Message } | null> {
  const { now } = tx.services;
  const due = allOf([matching(among), sql`nextAttemptAt <= ${now()}`]);
  const oldest = await tx.store.first(deliveries, due, { orderBy: sql`nextAttemptAt, seq` });
  if (!oldest) return null;
  const delivery = await tx.store.first(deliveries, { seq: oldest.seq }, { lock: 'exclusive' });
  // Another lane or server was quicker, and there may be more.
  if (delivery?.nextAttemptAt == null || delivery.nextAttemptAt > now()) return {};

  const decision = await decide(tx, delivery);
  if ('withheld' in decision) {
    return {
      delivery: await tx.store.save(
        deliveries,
        delivery,
        ended(tx, 'WITHHELD', inEnglish(decision.withheld)),
      ),
    };
  }
  if ('notBefore' in decision)
    return {
      delivery: await tx.store.save(deliveries, delivery, { nextAttemptAt: decision.notBefore }),
    };
  const lease = { attempts: delivery.attempts + 1, nextAttemptAt: leaseEnd(tx.services) };
  return { delivery: await tx.store.save(deliveries, delivery, lease), message: decision };
}

function decide(tx: Context, delivery: DeliveryRow): Promise<Decision> {
  if (delivery.notice !== null) return decideNotice(tx, delivery);
  return (delivery.receiverId === null ? decideLinkMail : decideNotification)(tx, delivery);
}

function failureOf(sending: Promise<void>): Promise<SendError | null> {
  return sending.then(
    () => null,
    (error: unknown) =>
      error instanceof SendError ? error : new SendError('ADDRESS_NOT_CALLABLE', { isFinal: true }),
  );
}

/** Gives what `pending` gives, and runs `task` at intervals until then. */
async function repeating<Result>(
  task: () => Promise<unknown>,
  everyMs: number,
  pending: Promise<Result>,
): Promise<Result> {
  let running: Promise<unknown> = Promise.resolve();
  const timer = setInterval(() => void (running = running.then(task)), everyMs);
  try {
    return await pending;
  } finally {
    clearInterval(timer);
    await running;
  }
}

/** Does what a webhook's answer asked for, unless the receiver has another address by now. */
async function followAnswer(
  tx: Context,
  receiverId: string,
  url: string,
  { details, message }: SendError,
): Promise<void> {
  const { isGone, notBefore } = details;
  const receiver = isGone || notBefore ? await tx.lock(receivers, receiverId) : null;
  if (receiver?.address !== url) return;
  if (notBefore) await tx.store.save(receivers, receiver, { pausedUntil: notBefore });
  if (!isGone || receiver.status !== 'ACTIVE') return;
  const cause = { ownAction: 'deactivateNotificationReceiver', reason: message };
  await saveVersion(
    tx,
    receivers,
    await changeReceiver(tx, receiver, { status: 'INACTIVE' }, cause),
    {},
  );
}

function outcomeOf(tx: Context, attempts: number, failure: SendError | null): Partial<DeliveryRow> {
  if (!failure) return ended(tx, 'SENT', null);
  if (failure.details.isFinal || attempts >= tx.services.settings.DELIVERY_ATTEMPTS)
    return ended(tx, 'FAILED', failure.message);
  const nextAttemptAt = Math.max(
    tx.services.now() + backoffAfter(attempts),
    failure.details.notBefore ?? 0,
  );
  return { reason: failure.message, nextAttemptAt };
}
