import {
  FALSE,
  isIn,
  sql,
  type Link,
  type NodeRow,
  type Sql,
  type Store,
  type StoredRow,
} from './db';
import { badInput } from './errors';
import { groupedBy } from './grouped';
import type { Work, Writer } from './work';

type AnyLink = Link<NodeRow, NodeRow>;

const PARENTS_PER_STATEMENT = 100;

/** A parent's children in order, whoever may see them. */
export async function childrenOf<Child extends NodeRow>(
  context: Work,
  link: Link<NodeRow, Child>,
  parentId: string,
): Promise<Child[]> {
  const ids = await childIdsOf(context, link, parentId);
  await context.request.budget?.pace(ids.length);
  const children = await Promise.all(ids.map(async (id) => context.load(link.child, id)));
  return children.filter((child) => child !== null);
}

export function childIdsOf(context: Work, { table }: AnyLink, parentId: string): Promise<string[]> {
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

export function hasChildren(context: Work, { table }: AnyLink, parentId: string): Promise<boolean> {
  const { store } = context;
  const read = async (parentIds: readonly string[]) => {
    const filled = await store.countBy(table, 'parentId', { parentId: parentIds, position: 0 });
    return parentIds.map((id) => filled.has(id));
  };
  return context.batch(`first of ${table.name}`, read).load(parentId);
}

/** A condition on the link's parents. */
export const havingChild = (
  store: Store,
  link: Link<StoredRow, NodeRow>,
  childId: readonly string[],
): Sql =>
  childId.length === 0 ? FALSE : isIn('id', store.valuesOf(link.table, 'parentId', { childId }));

export interface ListChange {
  present: readonly string[];
  wanted: readonly string[];
}

/** Undefined if the input's list is left out, or is the one that the parent has. */
export async function listChange(
  work: Work,
  link: AnyLink,
  parent: { id: string },
  wanted: readonly string[] | null | undefined,
  field: string,
): Promise<ListChange | undefined> {
  if (wanted === undefined) return undefined;
  if (wanted === null) throw badInput(field, 'NOT_A_LIST');
  if (new Set(wanted).size < wanted.length) throw badInput(field, 'REPEATED');
  const present = await childIdsOf(work, link, parent.id);
  return present.join() === wanted.join() ? undefined : { present, wanted };
}

export async function replaceChildren(
  { store }: Writer,
  link: AnyLink,
  parentId: string,
  { present, wanted }: ListChange,
): Promise<void> {
  if (present.length > 0) await store.delete(link.table, { parentId });
  await store.insertAll(
    link.table,
    wanted.map((childId, position) => ({ parentId, childId, position })),
  );
}
