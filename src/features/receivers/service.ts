import { randomBytes } from 'node:crypto';
import {
  changeReceiver,
  createOwned,
  receivers,
  type Context,
  type ReceiverRow,
} from '../../access';
import type {
  CreateNotificationReceiverInput,
  UpdateNotificationReceiverInput,
} from '../../generated/resolvers';
import {
  assertVersion,
  badInput,
  cleanEmail,
  cleanName,
  conflict,
  HOUR,
  ifGiven,
  saveVersion,
  sealSecret,
  trimMarks,
} from '../../platform';
import { newId } from '../../platform/db';
import { updateResource } from '../../resources';
import { say } from '../../words';

const MAX_URL_LENGTH = 2000;
const MAX_OVERLAP_HOURS = 30 * 24;

function newSecret(tx: Context, id: string) {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  const row = { tenantId: tx.principal.tenantId, id };
  return sealSecret(tx.services.settings, receivers, row, secret);
}

export function createReceiver(
  tx: Context,
  { name, kind, address }: CreateNotificationReceiverInput,
): Promise<ReceiverRow> {
  const id = newId(receivers);
  const fields = {
    name: cleanName(tx.services.settings, name),
    kind,
    address: cleanAddress(kind, address),
    status: 'INACTIVE' as const,
    signingSecret: kind === 'WEBHOOK' ? newSecret(tx, id) : null,
    ...{ formerSecret: null, formerSecretUntil: null, pausedUntil: null, addresserId: null },
  };
  return createOwned(tx, receivers, fields, id);
}

export async function updateReceiver(
  tx: Context,
  id: string,
  input: UpdateNotificationReceiverInput,
): Promise<ReceiverRow> {
  const receiver = await tx.get(receivers, id);
  const address =
    ifGiven(input.address, (typed) => cleanAddress(receiver.kind, typed)) ?? receiver.address;
  assertVersion(receiver, input.expectedVersion);
  return updateResource(tx, receivers, await changeReceiver(tx, receiver, { address }), input);
}

export async function setReceiverStatus(
  tx: Context,
  input: { id: string; expectedVersion?: number | null },
  status: ReceiverRow['status'],
): Promise<ReceiverRow> {
  const receiver = await tx.get(receivers, input.id);
  if (status === 'ACTIVE' && receiver.ownerId === null) throw conflict('RECEIVER_NEEDS_OWNER');
  return updateResource(tx, receivers, await changeReceiver(tx, receiver, { status }), input);
}

export async function rotateSecret(
  tx: Context,
  { id, overlapHours }: { id: string; overlapHours: number },
): Promise<ReceiverRow> {
  if (overlapHours < 0 || overlapHours > MAX_OVERLAP_HOURS)
    throw badInput('overlapHours', say('OUT_OF_RANGE', { min: 0, max: MAX_OVERLAP_HOURS }));
  const receiver = await tx.get(receivers, id);
  if (receiver.signingSecret === null) throw conflict('NOT_A_WEBHOOK');
  const overlaps = overlapHours > 0;
  const rotated = await changeReceiver(tx, receiver, {
    signingSecret: newSecret(tx, id),
    formerSecret: overlaps ? receiver.signingSecret : null,
    formerSecretUntil: overlaps ? tx.services.now() + overlapHours * HOUR : null,
  });
  return saveVersion(tx, receivers, rotated, {});
}

function cleanAddress(kind: ReceiverRow['kind'], value: string | null): string {
  if (kind === 'EMAIL') return cleanEmail(value, 'address');
  const typed = trimMarks(value ?? '');
  const isUrl = /^https?:\/\/[^\s\p{C}]+$/iu.test(typed) && URL.canParse(typed);
  if (!isUrl || typed.length > MAX_URL_LENGTH) {
    throw badInput('address', say('BAD_URL', { max: MAX_URL_LENGTH }));
  }
  return typed;
}
