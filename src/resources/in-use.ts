import { mayDo, shows, workspaces, type Context } from '../access';
import { conflict, havingChild } from '../platform';
import { readBatches, type NodeRow, type Table } from '../platform/db';
import { inEnglish, say, type Sentence } from '../words';
import { singularOf, typeOf } from './feature';

const MAX_NAMED = 10;

/** Refuses to delete what others use, and says where, naming only what the caller may list. */
export async function assertUnused(tx: Context, table: Table, id: string): Promise<void> {
  const uses = new Map<string, Sentence>();
  for (const link of tx.services.catalog.linksTo(table)) {
    const range = { where: havingChild(tx.store, link, [id]) };
    for await (const holders of readBatches(tx.store, link.parent, range)) {
      const names = await Promise.all(holders.map((holder) => nameOfUse(tx, link.parent, holder)));
      for (const name of names) uses.set(inEnglish(name), name);
    }
  }
  if (uses.size === 0) return;
  const named = [...uses].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, name]) => name);
  const code = uses.size > MAX_NAMED ? 'IN_USE_BY_MANY' : 'IN_USE';
  throw conflict(say(code, { uses: named.slice(0, MAX_NAMED) }));
}

async function nameOfUse(tx: Context, table: Table, holder: NodeRow): Promise<Sentence> {
  const { principal } = tx;
  // What it uses is one of the holder's details.
  if (['list', 'read'].every((action) => mayDo(principal, typeOf(table), action, holder)))
    return say('OBJECT', { type: singularOf(table), key: holder.key ?? holder.id });
  const workspace = await tx.load(workspaces, holder.workspaceId ?? null);
  return workspace && shows(principal, 'Workspace', workspace)
    ? say('OBJECTS_IN_WORKSPACE', { types: table.name, workspace: workspace.key })
    : say('HIDDEN_OBJECTS', { types: table.name });
}
