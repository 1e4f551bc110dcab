import { badInput, type Context } from '../context';
import { isIn, sql, type Link, type NodeRow, type StoredRow } from '../db';
import { groupedBy } from './grouped';
import { listUnder } from './lists';

type AnyLink = Link<NodeRow, NodeRow>;

const PARENTS_PER_STATEMENT = 100;

/** A parent's children in order, whoever may see them. */
export async function childrenOf<Child extends NodeRow>(
  context: Context,
  link: Link<NodeRow, Child>,
  parentId: string,
): Promise<Child[]> {
  const ids = await childIdsOf(context, link, parentId);
  await context.request.budget?.pace(ids.length);
  const children = await Promise.all(ids.map(async (id) => context.load(link.child, id)));
  return children.filter((child) => child !== null);
}

export function childIdsOf(
  context: Context,
  { table }: AnyLink,
  parentId: string,
): Promise<string[]> {
  const { store } = context;
  const read = async (parentIds: readonly string[]) => {
    const rows = await store.query<{ parentId: string; childId: string }>(
      sql`SELECT parentId, childId FROM ${table.sqlName}
        WHERE ${store.where(table, { parentId: parentIds })} ORDER BY parentId, position`,
    );
    return groupedBy(parentIds, rows, (row) => row.parentId).map((links) =>
      links.map(({ childId }) => childId),
    );
  };
  return context.batch(table.name, read, PARENTS_PER_STATEMENT).load(parentId);
}

export function hasChildren(
  context: Context,
  { table }: AnyLink,
  parentId: string,
): Promise<boolean> {
  const { store } = context;
  const read = async (parentIds: readonly string[]) => {
    const filled = await store.countBy(table, 'parentId', { parentId: parentIds, position: 0 });
    return parentIds.map((id) => filled.has(id));
  };
  return context.batch(`first of ${table.name}`, read).load(parentId);
}

/** The guard drops the children that the field's `each` directives do not allow. */
export function listChildren<Child extends NodeRow>(link: Link<NodeRow, Child>) {
  return (parent: NodeRow, _args: unknown, context: Context) =>
    childrenOf(context, link, parent.id);
}

export function listParents<Parent extends StoredRow>(link: Link<Parent, NodeRow>) {
  return listUnder(link.parent, (childId, context) => ({
    among: usesChild(context, link, childId),
  }));
}

/** A condition on the link's parents. */
export function usesChild({ store }: Context, link: Link<StoredRow, NodeRow>, childId: string) {
  return isIn('id', store.valuesOf(link.table, 'parentId', { childId }));
}

export function cleanIds(ids: readonly string[] | null, field: string): readonly string[] {
  if (ids === null) throw badInput(field, 'must be a list, which may be empty.');
  if (new Set(ids).size < ids.length) throw badInput(field, 'must each be named only once.');
  return ids;
}

/** Gives whether the list changed. */
export async function replaceChildren(
  tx: Context,
  link: AnyLink,
  parentId: string,
  childIds: readonly string[] | undefined,
): Promise<boolean> {
  if (childIds === undefined) return false;
  const present = await childIdsOf(tx, link, parentId);
  if (present.join() === childIds.join()) return false;
  if (present.length > 0) await tx.store.delete(link.table, { parentId });
  await tx.store.insertAll(
    link.table,
    childIds.map((childId, position) => ({ parentId, childId, position })),
  );
  return true;
}
