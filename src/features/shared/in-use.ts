import { conflict, shows, type Context } from '../../context';
import { readBatches, workspaces, type Link, type NodeRow, type PipelineRow } from '../../db';
import { factsOf, permissionOf } from '../../policy';
import { usesChild } from './links';

type Holder = 'Pipeline' | 'Plan' | 'Gatekeeper';

const MAX_NAMED = 10;

/** Refuses to delete what others use, and says where, naming only what the caller may list. */
export async function assertUnused(
  tx: Context,
  child: NodeRow,
  links: Partial<Record<Holder, Link<PipelineRow, NodeRow>>>,
): Promise<void> {
  const places = new Set<string>();
  for (const [resource, link] of Object.entries(links) as [Holder, Link<PipelineRow, NodeRow>][]) {
    const range = { where: usesChild(tx, link, child.id) };
    for await (const holders of readBatches(tx.store, link.parent, range)) {
      const names = await Promise.all(holders.map((holder) => placeOf(tx, resource, holder)));
      for (const name of names) places.add(name);
    }
  }
  if (places.size === 0) return;
  const named = [...places].sort().slice(0, MAX_NAMED).join(', ');
  throw conflict(
    `It is used by ${named}${places.size > MAX_NAMED ? ' and more' : ''}. Take it out there first.`,
  );
}

async function placeOf(tx: Context, resource: Holder, holder: PipelineRow): Promise<string> {
  const { principal } = tx;
  const kind = resource.toLowerCase();
  const facts = factsOf(resource, holder);
  // What it uses is one of the holder's details.
  if (
    (['list', 'read'] as const).every((action) =>
      principal.allows(permissionOf(resource, action), facts),
    )
  ) {
    return `${kind} ${holder.key}`;
  }
  const workspace = await tx.get(workspaces, holder.workspaceId);
  return shows(principal, 'Workspace', workspace)
    ? `${kind}s in workspace ${workspace.key}`
    : `${kind}s that you cannot see`;
}
