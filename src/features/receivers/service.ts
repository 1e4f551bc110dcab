import { randomBytes } from 'node:crypto';
import { badInput, conflict, type Context } from '../../context';
import type { NodeRow, Table } from '../../db';
import type {
  CreateNotificationReceiverInput,
  UpdateNotificationReceiverInput,
} from '../../generated/resolvers';
import { cleanEmail, cleanName, ifGiven, trim } from '../../input/text';
import { createOwned, deleteResource, updateResource } from '../../resources/changes';
import { usesChild } from '../../resources/links';
import { nextVersion, type ResourceRow } from '../../resources/versions';
import { receivers, type ReceiverRow } from './table';

const MAX_URL_LENGTH = 2000;

export function createReceiver(
  tx: Context,
  { name, kind, address }: CreateNotificationReceiverInput,
): Promise<ReceiverRow> {
  return createOwned(tx, receivers, {
    name: cleanName(tx.services.settings, name),
    kind,
    address: cleanAddress(kind, address),
    status: 'INACTIVE',
    signingSecret: kind === 'WEBHOOK' ? `whsec_${randomBytes(32).toString('base64')}` : null,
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
      tx.principal.allows('PIPELINE_READ', tx.principal.imagine(false, workspaceId)),
    );
  }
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
  for (const link of tx.services.catalog.linksTo(receivers)) {
    const starters = await tx.store.select(link.parent, usesChild(tx, link, childId));
    for (const { id } of starters.filter((starter) => !stays?.(starter))) {
      // Else an update from a stale copy would pass `expectedVersion`, and put the receiver back.
      await tx.store.update(link.parent as Table<ResourceRow>, { id }, nextVersion(tx));
      await tx.store.delete(link.table, { parentId: id, childId });
    }
  }
}

function cleanAddress(kind: ReceiverRow['kind'], value: string | null): string {
  if (kind === 'EMAIL') return cleanEmail(value, 'address');
  const typed = trim(value ?? '');
  const isUrl = /^https?:\/\/[^\s\p{C}]+$/iu.test(typed) && URL.canParse(typed);
  if (!isUrl || typed.length > MAX_URL_LENGTH) {
    throw badInput(
      'address',
      `must be a URL such as https://example.com/hook, of ${MAX_URL_LENGTH} characters at most.`,
    );
  }
  return typed;
}
