import {
  mayDo,
  memberships,
  shows,
  type Consequences,
  type Context,
  type Principal,
} from '../../access';
import type { ResourceRow } from '../../platform';
import { isIdOf, newId, sql } from '../../platform/db';
import { announce, singularOf, typeOf, type Announcement, type Notice } from '../../resources';
import { lines, say, together } from '../../words';
import { stoppages } from './table';

const MAX_LISTED = 20;

/** Queues word of what stopped through a change that was not its owner's. */
export async function announceStopped(tx: Context, { stopped }: Consequences): Promise<void> {
  const told = stopped.filter(
    ({ stoppable, row }) => stoppable.mail && row.ownerId !== tx.caller?.principal.id,
  );
  if (told.length === 0) return;
  const change = { changeId: newId(stoppages, 'stp'), createdAt: tx.services.now() };
  await tx.store.insertAll(
    stoppages,
    told.map(({ row }) => ({ ...change, objectId: row.id, formerOwnerId: row.ownerId ?? null })),
  );
  await announce(tx, SOMETHING_STOPPED, change.changeId);
}

/** What the change stopped and still does not work, each with the people whom that concerns. */
async function stillStopped(tx: Context, changeId: string, viewer?: Principal) {
  const adminsOf = (workspaceId: string) =>
    tx.once(`admins of ${workspaceId}`, () =>
      tx.store.select(memberships, { workspaceId, role: 'ADMIN' }),
    );
  const stored = await tx.store.select(stoppages, { changeId }, { orderBy: sql`seq` });
  const found = stored.map(async ({ objectId, formerOwnerId }) => {
    const stoppable = tx.services.catalog.stoppables.find(({ table }) => isIdOf(table, objectId));
    const row = stoppable && (await tx.load(stoppable.table, objectId));
    const reason = row && (await stoppable.whyStopped(tx, row, viewer));
    if (!reason || !stoppable.mail) return [];
    const workspaceIds = (await stoppable.mail.workspaceIdsOf?.(tx, row)) ?? [
      row.workspaceId ?? '',
    ];
    const admins = (await Promise.all(workspaceIds.map(adminsOf))).flat();
    const userIds = [formerOwnerId, row.ownerId, ...admins.map(({ userId }) => userId)].filter(
      (id) => id != null,
    );
    return [
      { table: stoppable.table, mail: stoppable.mail, row: row as ResourceRow, reason, userIds },
    ];
  });
  return (await Promise.all(found)).flat();
}

export const STOPPED_WORKING: Notice = {
  name: 'stoppedWorking',
  async write(tx, recipient, changeId) {
    const theirs = (await stillStopped(tx, changeId, recipient)).filter(({ userIds }) =>
      userIds.includes(recipient.id),
    );
    const told = theirs.slice(0, MAX_LISTED).map(({ table, row, reason }) => {
      const [type, noun] = [typeOf(table), singularOf(table)];
      const name = shows(recipient, type, row)
        ? say('MAIL_THE_OBJECT', { type: noun, name: nameOf(row) })
        : say('MAIL_HIDDEN_OBJECT', { type: noun });
      return {
        name,
        text: together(
          say('MAIL_STOPPED_TEXT', { name }),
          mayDo(recipient, type, 'read', row) ? reason : undefined,
        ),
      };
    });
    if (!theirs[0] || !told[0]) return null;
    const more = theirs.length - told.length;
    return {
      subject:
        theirs.length === 1
          ? say('MAIL_STOPPED', { name: told[0].name })
          : say('MAIL_MANY_STOPPED', { count: theirs.length }),
      paragraphs: [
        lines([
          ...told.map(({ text }) => text),
          ...(more > 0 ? [say('MAIL_MORE_STOPPED', { count: more })] : []),
        ]),
        ...new Set(theirs.map(({ mail }) => mail.advice)),
        'MAIL_LOOK',
      ],
      path: theirs[0].mail.path,
    };
  },
};

const nameOf = ({ key, name }: ResourceRow) => key ?? JSON.stringify(name);

export const SOMETHING_STOPPED: Announcement = {
  name: 'somethingStopped',
  notice: STOPPED_WORKING,
  audience: async (tx, changeId) =>
    new Set((await stillStopped(tx, changeId)).flatMap(({ userIds }) => userIds)),
};
