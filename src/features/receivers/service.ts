import { randomBytes } from 'node:crypto';
import { audit, badInput, conflict, HOUR, isLimited, type Context } from '../../context';
import type { NodeRow, Table } from '../../db';
import type {
  CreateNotificationReceiverInput,
  UpdateNotificationReceiverInput,
} from '../../generated/resolvers';
import { cleanEmail } from '../../input/email';
import { cleanName, ifGiven, trimMarks } from '../../input/text';
import { createOwned, deleteResource, updateResource } from '../../resources/changes';
import { usesChild } from '../../resources/links';
import { nextVersion, saveVersion, type ResourceRow } from '../../resources/versions';
import { assertTokenReadsResults } from '../starters/results';
import { receivers, type ReceiverRow } from './table';

const MAX_URL_LENGTH = 2000;
const MAX_OVERLAP_HOURS = 30 * 24;

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

export function createReceiver(
  tx: Context,
  { name, kind, address }: CreateNotificationReceiverInput,
): Promise<ReceiverRow> {
  return createOwned(tx, receivers, {
    name: cleanName(tx.services.settings, name),
    kind,
    address: cleanAddress(kind, address),
    status: 'INACTIVE',
    signingSecret: kind === 'WEBHOOK' ? newSecret() : null,
    ...{ formerSecret: null, formerSecretUntil: null, pausedUntil: null },
  });
}

export async function updateReceiver(
  tx: Context,
  id: string,
  input: UpdateNotificationReceiverInput,
): Promise<ReceiverRow> {
  const receiver = await tx.get(receivers, id);
  const address =
    ifGiven(input.address, (typed) => cleanAddress(receiver.kind, typed)) ?? receiver.address;
  const ownerId = input.ownerId ?? receiver.ownerId;
  const isRedirected = address !== receiver.address;
  // Else someone who may not read a pipeline could have its results sent to themself.
  if (receiver.ownerId !== tx.userId) {
    if (isRedirected || ownerId === tx.userId) await unlink(tx, id);
  } else if (ownerId !== tx.userId) {
    await unlink(tx, id, ({ workspaceId = null }) =>
      tx.principal.allows('PIPELINE_READ', tx.principal.sampleFacts(false, workspaceId)),
    );
  }
  if (isRedirected && isLimited(tx))
    for (const { starter } of await startersOf(tx, id)) await assertTokenReadsResults(tx, starter);
  if (isRedirected) await tx.store.update(receivers, { id }, { pausedUntil: null });
  const status = isRedirected || ownerId !== receiver.ownerId ? 'INACTIVE' : receiver.status;
  return updateResource(tx, receivers, receiver, input, {
    changes: { address, status },
    audited: statusMove(receiver, status),
  });
}

export async function setReceiverStatus(
  tx: Context,
  input: { id: string; expectedVersion?: number | null },
  status: ReceiverRow['status'],
): Promise<ReceiverRow> {
  const receiver = await tx.get(receivers, input.id);
  if (status === 'ACTIVE' && receiver.ownerId === null)
    throw conflict('A receiver needs an owner to be told anything. Give it one first.');
  return updateResource(tx, receivers, receiver, input, {
    changes: { status },
    audited: statusMove(receiver, status),
  });
}

export async function rotateSecret(
  tx: Context,
  { id, overlapHours }: { id: string; overlapHours: number },
): Promise<ReceiverRow> {
  if (overlapHours < 0 || overlapHours > MAX_OVERLAP_HOURS)
    throw badInput('overlapHours', `must be from 0 to ${MAX_OVERLAP_HOURS}.`);
  const receiver = await tx.get(receivers, id);
  if (receiver.signingSecret === null) throw conflict('Only a webhook has a signing secret.');
  const overlaps = overlapHours > 0;
  await audit(tx, receiver, { changedFields: ['signingSecret'] });
  return saveVersion(tx, receivers, receiver, {
    signingSecret: newSecret(),
    formerSecret: overlaps ? receiver.signingSecret : null,
    formerSecretUntil: overlaps ? tx.services.now() + overlapHours * HOUR : null,
  });
}

export async function deleteReceiver(tx: Context, id: string): Promise<string> {
  await unlink(tx, id);
  return deleteResource(tx, receivers, id);
}

const statusMove = (receiver: ReceiverRow, status: string) => ({
  before: { status: receiver.status },
  after: { status },
});

/** Takes a receiver out of all that tells it of runs, but for those in which it `stays`. */
async function unlink(
  tx: Context,
  childId: string,
  stays?: (starter: NodeRow) => boolean,
): Promise<void> {
  for (const { link, starter } of await startersOf(tx, childId)) {
    if (stays?.(starter)) continue;
    // Else an update from a stale copy would pass `expectedVersion`, and put the receiver back.
    await tx.store.update(link.parent as Table<ResourceRow>, { id: starter.id }, nextVersion(tx));
    await tx.store.delete(link.table, { parentId: starter.id, childId });
  }
}

async function startersOf(tx: Context, receiverId: string) {
  const found = [];
  for (const link of tx.services.catalog.linksTo(receivers)) {
    const starters = await tx.store.select(link.parent, usesChild(tx, link, receiverId));
    found.push(...starters.map((starter) => ({ link, starter })));
  }
  return found;
}

function cleanAddress(kind: ReceiverRow['kind'], value: string | null): string {
  if (kind === 'EMAIL') return cleanEmail(value, 'address');
  const typed = trimMarks(value ?? '');
  const isUrl = /^https?:\/\/[^\s\p{C}]+$/iu.test(typed) && URL.canParse(typed);
  if (!isUrl || typed.length > MAX_URL_LENGTH) {
    throw badInput(
      'address',
      `must be a URL such as https://example.com/hook, of ${MAX_URL_LENGTH} characters at most.`,
    );
  }
  return typed;
}
