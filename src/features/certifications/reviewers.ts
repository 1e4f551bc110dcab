import {
  groupMembers,
  mutationFor,
  principalFor,
  readPeople,
  users,
  workspaces,
  type Context,
  type Principal,
  type RoleKind,
  type WorkspaceRow,
} from '../../access';
import { NO_GROUP } from '../../engine';
import { letRequestsIn } from '../../platform';
import { readBatches, sql } from '../../platform/db';
import { items } from './table';

/** The undecided items of one kind of role in one workspace. The same people may decide them all, but for their own. */
export interface Batch {
  workspace: WorkspaceRow | null;
  role: RoleKind;
  /** Set for a mapping's item, which is a batch of its own. Its holder is the group. */
  mappingId: string | null;
  /** One of the holders, and how many there are. */
  holderId: string;
  holders: number;
  /** Two at most: with two, each holder has someone else. */
  deciderIds: string[];
}

/** Who of the tenant's active people may decide some undecided item, and which. */
export async function findReviewers(tx: Context, certificationId: string) {
  const batches = await batchesOf(tx, certificationId);
  const byWorkspace = new Map<string, Batch[]>();
  for (const batch of batches) {
    const id = batch.workspace?.id ?? NO_GROUP;
    byWorkspace.set(id, [...(byWorkspace.get(id) ?? []), batch]);
  }
  const reviewerIds = new Set<string>();
  for await (const active of readBatches(tx.store, users, { where: sql`status = 'ACTIVE'` })) {
    const ids = active.map(({ id }) => id);
    const joined = await tx.store.select(groupMembers, { userId: ids });
    const inGroup = new Set(joined.map(({ userId, groupId }) => `${userId} ${groupId}`));
    for (const person of await readPeople(tx.store, ids)) {
      const principal = await principalFor(tx, person);
      const near = reachesPastOwnWorkspaces(principal)
        ? batches
        : [NO_GROUP, ...principal.groupIds()].flatMap((id) => byWorkspace.get(id) ?? []);
      for (const batch of near) {
        if (inGroup.has(`${person.id} ${batch.holderId}`)) continue;
        const isKnown = reviewerIds.has(person.id) && batch.deciderIds.length === 2;
        if (isKnown || !mutationFor(principal, 'TAKE', batch.role, batch.workspace)) continue;
        if (batch.deciderIds.length < 2) batch.deciderIds.push(person.id);
        if (batch.holders > 1 || batch.holderId !== person.id) reviewerIds.add(person.id);
      }
    }
    await letRequestsIn();
  }
  return { reviewerIds, batches };
}

function reachesPastOwnWorkspaces(principal: Principal): boolean {
  const foreign = { id: NO_GROUP, tenantId: principal.tenantId, ownerId: null } as WorkspaceRow;
  return mutationFor(principal, 'TAKE', 'ADMIN', foreign) !== undefined;
}

async function batchesOf(tx: Context, certificationId: string): Promise<Batch[]> {
  const undecided = tx.store.where(items, { certificationId, state: 'UNDECIDED' });
  const rows = await tx.store.query<Batch & { workspaceId: string | null }>(
    sql`SELECT workspaceId, role, mappingId, MIN(userId) AS holderId, COUNT(DISTINCT userId) AS holders
      FROM ${items.sqlName} WHERE ${undecided} GROUP BY workspaceId, role, mappingId`,
  );
  return Promise.all(
    rows.map(async ({ workspaceId, ...batch }) => ({
      ...batch,
      workspace: await tx.load(workspaces, workspaceId),
      deciderIds: [],
    })),
  );
}
