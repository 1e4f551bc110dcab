import { havingChild, nextVersion, type ResourceRow } from '../../platform';
import type { Link, NodeRow, Table } from '../../platform/db';
import type { Cause } from '../audit';
import type { Context } from '../context';
import { openDoor, type Door } from '../door';
import { authorizeResults, readsResultsLastingly } from '../laws/lending';
import { assertWithinTokensWorkspaces, isLimited } from '../laws/token-limits';
import { receivers, type ReceiverRow } from '../tables/receivers';

type Settable = Pick<
  ReceiverRow,
  'address' | 'status' | 'signingSecret' | 'formerSecret' | 'formerSecretUntil'
>;

/** A new address makes it inactive. Set by someone else than its owner, it also ends all its links. */
export async function changeReceiver(
  tx: Context,
  receiver: ReceiverRow,
  wanted: Partial<Settable>,
  cause: Cause = {},
): Promise<ReceiverRow> {
  const links = await linksOf(tx, receiver);
  const isOwner = receiver.ownerId === tx.actor?.id;
  const isReaddressed = (wanted.address ?? receiver.address) !== receiver.address;
  if (isReaddressed) await authorizeLimitedToken(tx, links);
  else
    await assertWithinTokensWorkspaces(
      tx,
      links.map(({ starter }) => starter),
    );
  const changes: Partial<ReceiverRow> = isReaddressed
    ? { ...wanted, status: 'INACTIVE', addresserId: isOwner ? null : tx.userId, pausedUntil: null }
    : wanted;
  const after = { ...receiver, ...changes };
  const changedFields = (['address', 'status', 'signingSecret'] as const).filter(
    (name) => after[name] !== receiver[name],
  );
  const event = {
    ...cause,
    changedFields,
    ...('signingSecret' in wanted ? {} : statusMove(receiver, after.status)),
  };
  const door = openDoor(tx, {
    target: receiver,
    event,
    mayShareTenant: !isReaddressed,
    byServiceToo: true,
  });
  if (isReaddressed && !isOwner) await unlink(door, links);
  return door.store.save(receivers, receiver, changes);
}

export const statusMove = (receiver: ReceiverRow, status: string) => ({
  before: { status: receiver.status },
  after: { status },
});

/**
 * The address stays the former owner's choice, so a link stays only where they could lastingly read
 * the results. Whoever takes a receiver gets no links at all. Gives what changes with the owner.
 */
export async function passReceiver(
  tx: Context,
  door: Door,
  receiver: ReceiverRow,
  heirId: string | null,
): Promise<Partial<ReceiverRow>> {
  const { ownerId: formerId } = receiver;
  const links = await linksOf(tx, receiver);
  if (heirId !== null) await authorizeLimitedToken(tx, links);
  const isTaken = heirId !== null && heirId === tx.actor?.id;
  const ending = [];
  for (const each of links) {
    if (
      isTaken ||
      (formerId !== null && !(await readsResultsLastingly(tx, formerId, each.starter)))
    )
      ending.push(each);
  }
  await unlink(door, ending);
  const addresserId = receiver.addresserId ?? formerId;
  return { status: 'INACTIVE', addresserId: addresserId === heirId ? null : addresserId };
}

export async function unlinkReceiver(tx: Context, door: Door, receiver: NodeRow): Promise<void> {
  const links = await linksOf(tx, receiver);
  await authorizeLimitedToken(tx, links);
  await unlink(door, links);
}

interface ReceiverLink {
  link: Link<NodeRow, NodeRow>;
  starter: NodeRow;
  childId: string;
}

async function linksOf(tx: Context, { id: childId }: NodeRow): Promise<ReceiverLink[]> {
  const found = [];
  for (const link of tx.services.catalog.linksTo(receivers)) {
    const starters = await tx.store.select(link.parent, havingChild(tx.store, link, [childId]));
    found.push(...starters.map((starter) => ({ link, starter, childId })));
  }
  return found;
}

async function authorizeLimitedToken(tx: Context, links: ReceiverLink[]): Promise<void> {
  if (isLimited(tx)) for (const { starter } of links) await authorizeResults(tx, starter);
}

async function unlink(door: Door, links: ReceiverLink[]): Promise<void> {
  for (const { link, starter, childId } of links) {
    // Else an update from a stale copy would pass `expectedVersion`, and put the receiver back.
    await door.store.update(
      link.parent as Table<ResourceRow>,
      { id: starter.id },
      nextVersion(door),
    );
    await door.store.delete(link.table, { parentId: starter.id, childId });
  }
}
