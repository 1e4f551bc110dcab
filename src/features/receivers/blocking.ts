import {
  receivers,
  users,
  type Context,
  type ReceiverRow,
  type StarterLinks,
  type Stoppable,
} from '../../access';
import { childrenOf, groupedBy, havingChild } from '../../platform';
import { FALSE, isIn, type Sql } from '../../platform/db';
import type { Sayable } from '../../words';

/** Why a receiver would be told nothing now. Each delivery is still decided by itself. */
export async function whyReceiverIsBlocked(
  context: Context,
  receiver: ReceiverRow,
): Promise<Sayable | null> {
  const owner = await context.principalOf(receiver.ownerId);
  if (!owner) return 'NO_OWNER';
  if (receiver.status !== 'ACTIVE') return 'INACTIVE';
  if (!owner.isActive) return 'OWNER_NOT_ACTIVE';
  if (receiver.kind === 'EMAIL' && (await isShutOut(context, receiver.address)))
    return 'ADDRESS_SHUT_OUT';
  const reported = await Promise.all(
    (await startersOf(context, receiver.id)).map(({ links, id }) =>
      childrenOf(context, links.pipelines, id),
    ),
  );
  const all = reported.flat();
  return all.length > 0 && !all.some((pipeline) => owner.may('PIPELINE_READ', pipeline))
    ? 'OWNER_READS_NOTHING'
    : null;
}

export function isShutOut(context: Context, email: string): Promise<boolean> {
  const read = async (emails: readonly string[]) => {
    const found = await context.store.countBy(users, 'email', {
      email: emails,
      status: ['SUSPENDED', 'DISABLED'],
    });
    return emails.map((each) => found.has(each));
  };
  return context.batch('addresses shut out', read).load(email);
}

const starterLinks = ({ services }: Context) =>
  services.catalog.resources.flatMap(({ starts }) => starts ?? []);

async function startersOf(context: Context, receiverId: string) {
  const found = starterLinks(context).map(async (links) => {
    const { table } = links.receivers;
    const read = async (childId: readonly string[]) =>
      groupedBy(childId, await context.store.select(table, { childId }), (link) => link.childId);
    const rows = await context.batch(`parents in ${table.name}`, read, 100).load(receiverId);
    return rows.map(({ parentId }) => ({ links, id: parentId }));
  });
  return (await Promise.all(found)).flat();
}

export const STOPPED_RECEIVERS: Stoppable<ReceiverRow> = {
  kind: 'RECEIVER_STOPPED',
  table: receivers,
  restingOn(context, idsIn) {
    const { store } = context;
    const userIds = idsIn(users);
    const toldBy = (links: StarterLinks, starters: Sql) =>
      starters === FALSE
        ? FALSE
        : isIn(
            'id',
            store.valuesOf(
              links.receivers.table,
              'childId',
              isIn('parentId', store.valuesOf(links.receivers.parent, 'id', starters)),
            ),
          );
    return [
      isIn('id', idsIn(receivers)),
      isIn('ownerId', userIds),
      userIds.length === 0
        ? FALSE
        : isIn('address', store.valuesOf(users, 'email', { id: userIds })),
      ...starterLinks(context).flatMap((links) => [
        toldBy(links, isIn('id', idsIn(links.receivers.parent))),
        toldBy(links, havingChild(store, links.pipelines, idsIn(links.pipelines.child))),
      ]),
    ];
  },
  whyStopped: whyReceiverIsBlocked,
  mail: {
    path: '/receivers',
    advice: 'MAIL_RECEIVER_ADVICE',
    async workspaceIdsOf(context, { id }) {
      const starters = (await startersOf(context, id)).map((each) =>
        context.get(each.links.receivers.parent, each.id),
      );
      return (await Promise.all(starters)).flatMap(({ workspaceId }) => workspaceId ?? []);
    },
  },
};
