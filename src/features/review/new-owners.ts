import {
  audit,
  auditEvents,
  mayDo,
  PEOPLE,
  tenants,
  users,
  workspaces,
  type Context,
} from '../../access';
import { scopeOf } from '../../engine';
import type { Permission } from '../../generated/resolvers';
import { conflict, HOUR } from '../../platform';
import { allOf, isIdOf, matching, sql, type NodeRow, type Table } from '../../platform/db';
import { queueNotice, scopeCondition, singularOf, typeOf, type Notice } from '../../resources';
import { say } from '../../words';
import { whoCanCondition } from '../explain/who-can';

// The review counts objects in workspaces that its reader may not be able to see, let alone hand on.

/** The objects of one type, in one workspace, that need a new owner. The same people may hand them all on. */
export interface NeedingOwner {
  type: string;
  workspaceId: string;
  count: number;
  sample: NodeRow;
}

const MAX_WORKSPACES = 100;

/** Without an owner, anything needs one. Of someone who is not active, only what has stopped does. */
async function tablesConcerned(
  context: Context,
  ownerId: string | null,
): Promise<Table<NodeRow>[]> {
  if (ownerId !== null && (await context.get(users, ownerId, 'ownerId')).status === 'ACTIVE')
    return [];
  return context.services.catalog.resources
    .filter(({ passesTo, starts }) => (ownerId === null ? passesTo === 'workspace owner' : starts))
    .map(({ table }) => table);
}

export async function objectsNeedingOwner(
  context: Context,
  ownerId: string | null,
): Promise<NeedingOwner[]> {
  const { store } = context;
  const byTable = (await tablesConcerned(context, ownerId)).map(async (table) => {
    const groups = await store.query<{ workspaceId: string; id: string; total: number }>(
      sql`SELECT workspaceId, MIN(id) AS id, COUNT(*) AS total FROM ${table.sqlName}
        WHERE ${store.where(table, { ownerId })} GROUP BY workspaceId LIMIT ${MAX_WORKSPACES}`,
    );
    const samples = await store.byIds(
      table,
      groups.map(({ id }) => id),
    );
    return groups.flatMap(({ workspaceId, total: count }, index) => {
      const sample = samples[index];
      return sample ? { type: typeOf(table), workspaceId, count, sample } : [];
    });
  });
  return (await Promise.all(byTable)).flat();
}

const editing = ({ services }: Context, type: string) =>
  services.catalog.model.permissionOf(type, 'edit') as Permission;

async function whoCanAct(context: Context, { type, sample }: NeedingOwner, limit?: number) {
  const able = await whoCanCondition(context, editing(context, type), {
    object: sample,
    group: null,
  });
  return context.store.select(users, allOf([PEOPLE, able]), { limit });
}

export const NEEDING_OWNER_FIELDS = {
  workspaceKey: async ({ workspaceId }: NeedingOwner, _args: unknown, context: Context) =>
    (await context.get(workspaces, workspaceId)).key,
  mayAct: ({ type, sample }: NeedingOwner, _args: unknown, { principal }: Context) =>
    mayDo(principal, type, 'edit', sample),
  whoCanAct: (objects: NeedingOwner, _args: unknown, context: Context) =>
    whoCanAct(context, objects, 5),
};

/** Gives how many people get a mail. */
export async function askForNewOwners(tx: Context, ownerId: string | null): Promise<number> {
  const recipientIds = new Set<string>();
  for (const objects of await objectsNeedingOwner(tx, ownerId))
    for (const { id } of await whoCanAct(tx, objects)) if (id !== tx.userId) recipientIds.add(id);
  if (recipientIds.size === 0) throw conflict('NOBODY_TO_ASK');

  const target = { id: ownerId ?? tx.principal.tenantId };
  const lately = allOf([
    matching({ targetId: target.id, action: tx.transaction.action, outcome: 'DONE' }),
    sql`createdAt > ${tx.services.now() - HOUR}`,
  ]);
  if (await tx.store.first(auditEvents, lately)) throw conflict('TOLD_LATELY');
  await queueNotice(tx, OWNERS_NEEDED, target.id, recipientIds);
  audit(tx, target);
  return recipientIds.size;
}

const PAGES: Partial<Record<string, string>> = { gatekeepers: 'gates' };

export const OWNERS_NEEDED: Notice = {
  name: 'ownersNeeded',
  async write(tx, recipient, subjectId) {
    const ownerId = isIdOf(tenants, subjectId) ? null : subjectId;
    const theirs = [];
    for (const table of await tablesConcerned(tx, ownerId)) {
      const scope = scopeOf(recipient, typeOf(table), [editing(tx, typeOf(table))]);
      const count = await tx.store.count(
        table,
        allOf([matching({ ownerId }), scopeCondition(tx.store, table, scope)]),
      );
      if (count > 0)
        theirs.push({
          page: PAGES[table.name] ?? table.name,
          text: say('COUNT', { count, type: singularOf(table) }),
        });
    }
    if (!theirs[0]) return null;
    const what = theirs.map(({ text }) => text);
    return {
      subject: say('MAIL_OWNERS_NEEDED', { counts: what }),
      paragraphs: [
        ownerId === null
          ? say('MAIL_OWNERLESS', { counts: what })
          : say('MAIL_OWNER_INACTIVE', { counts: what }),
        'MAIL_OWNERS_ADVICE',
      ],
      path: `/${theirs[0].page}?owner=${ownerId ?? 'none'}`,
    };
  },
};
