import { mayDo, shows, workspaces, type Context } from '../access';
import { conflict, havingChild } from '../platform';
import { readBatches, type NodeRow, type Table } from '../platform/db';
import { singularOf, typeOf } from './feature';

const MAX_NAMED = 10;

/** Refuses to delete what others use, and says where, naming only what the caller may list. */
export async function assertUnused(tx: Context, table: Table, id: string): Promise<void> {
  const uses = new Set<string>();
  for (const link of tx.services.catalog.linksTo(table)) {
    const range = { where: havingChild(tx.store, link, [id]) };
    for await (const holders of readBatches(tx.store, link.parent, range)) {
      const names = await Promise.all(holders.map((holder) => nameOfUse(tx, link.parent, holder)));
      for (const name of names) uses.add(name);
    }
  }
  if (uses.size === 0) return;
  const named = [...uses].sort().slice(0, MAX_NAMED).join(', ');
  throw conflict(
    `It is used by ${named}${uses.size > MAX_NAMED ? ' and more' : ''}. Take it out there first.`,
  );
}

async function nameOfUse(tx: Context, table: Table, holder: NodeRow): Promise<string> {
  const { principal } = tx;
  // What it uses is one of the holder's details.
  if (['list', 'read'].every((action) => mayDo(principal, typeOf(table), action, holder)))
    return `${singularOf(table)} ${holder.key ?? holder.id}`;
  const workspace = await tx.load(workspaces, holder.workspaceId ?? null);
  return workspace && shows(principal, 'Workspace', workspace)
    ? `${table.name} in workspace ${workspace.key}`
    : `${table.name} that you cannot see`;
}
