import type { GraphQLResolveInfo } from 'graphql';
import { noteUseOfField, scopeOfField, type Context } from '../access';
import type { OrderDirection, OrderField } from '../generated/resolvers';
import { childrenOf, havingChild, normalizeKey, notFound } from '../platform';
import {
  allOf,
  containingQuickly,
  matching,
  sql,
  TRUE,
  type Link,
  type NodeRow,
  type Order,
  type Range,
  type Sql,
  type StoredRow,
  type Table,
} from '../platform/db';
import { Connection, searchOf, type PageArguments } from './connection';
import { scopeCondition, scopeParts, scopeRanges } from './scope';

export interface ListArguments extends PageArguments {
  orderBy?: { field: OrderField; direction?: OrderDirection } | null;
  ownerId?: string | null;
  ownerless?: boolean | null;
}

const FIELD_OF_ORDER = {
  NAME: 'name',
  KEY: 'key',
  CREATED_AT: 'createdAt',
  UPDATED_AT: 'updatedAt',
};

/** What a resolver is given, less its parent. */
export interface Call {
  args: ListArguments;
  context: Context;
  info: GraphQLResolveInfo;
}

export interface Narrowing {
  workspaceId?: string | null;
  /** A column among the table's `listedBy`, and its value. */
  parent?: [column: string, id: string | null];
  /** A condition that leaves few rows, so that the database should start from it. */
  among?: Sql;
  filter?: Sql;
  /** In place of the search in the table's own text. */
  search?: (text: string) => Sql;
  /** The fields of the type whose values `filter` depends on. */
  filtered?: string[];
  order?: Order;
}

/** A page of the rows that the field's `each` directives allow. */
export function listAllowed<Row extends StoredRow>(
  table: Table<Row>,
  { args, context, info }: Call,
  narrowing: Narrowing = {},
): Connection<Row> {
  const { store } = context;
  const { orderBy, ownerId, ownerless } = args;
  const { workspaceId, among, filtered = [] } = narrowing;
  const sortedBy = orderBy ? FIELD_OF_ORDER[orderBy.field] : null;
  const order = orderBy
    ? {
        column: sortedBy === 'name' ? 'sortName' : sortedBy,
        isDescending: orderBy.direction === 'DESC',
      }
    : narrowing.order;
  const alsoRead = [...filtered, sortedBy, (ownerId ?? ownerless) == null ? null : 'owner'];
  const scope = scopeOfField(context, info, workspaceId ?? undefined, alsoRead);
  const onRead = (rows: Row[] | null) =>
    noteUseOfField(context, info, rows, workspaceId ?? undefined, alsoRead);
  const text = searchOf(context, args);
  const filter = allOf([
    narrowing.filter ?? TRUE,
    text === null ? TRUE : (narrowing.search?.(text) ?? containingQuickly(table, text)),
    ownerId == null ? TRUE : matching({ ownerId }),
    ownerless == null ? TRUE : ownerless ? sql`ownerId IS NULL` : sql`ownerId IS NOT NULL`,
  ]);
  const byOwner: Narrowing['parent'] =
    ownerId != null || ownerless ? ['ownerId', ownerId ?? null] : undefined;
  const parent = narrowing.parent ?? (among ? undefined : byOwner);

  const few = parent ? matching({ [parent[0]]: parent[1] }, table) : among;
  if (few) {
    const where = allOf([few, scopeCondition(store, table, scope), filter]);
    const ranges = [{ by: parent?.[0], where }];
    return new Connection(context, args, { table, order, ranges, parts: () => ranges, onRead });
  }
  const filtering = ({ by, where }: Range) => ({
    by,
    where: allOf([where, filter]),
    isSearched: text !== null,
  });
  return new Connection(context, args, {
    table,
    order,
    onRead,
    // A filter may leave few of the rows that a walk passes.
    walked: filter === TRUE ? scope : undefined,
    ranges: () => scopeRanges(store, table, scope).map(filtering),
    parts: () => scopeParts(store, table, scope).map(filtering),
  });
}

/** The resolver of a list of the tenant's objects, or of one workspace's. */
export function listOf<Row extends StoredRow>(table: Table<Row>) {
  return (
    _parent: unknown,
    args: ListArguments & { workspaceId?: string | null },
    context: Context,
    info: GraphQLResolveInfo,
  ) => listAllowed(table, { args, context, info }, { workspaceId: args.workspaceId });
}

/** The resolver of a list that hangs on its parent. */
export function listUnder<Row extends StoredRow>(
  table: Table<Row>,
  narrow: (parentId: string, context: Context) => Narrowing,
) {
  return (
    parent: { id: string },
    args: ListArguments,
    context: Context,
    info: GraphQLResolveInfo,
  ) => listAllowed(table, { args, context, info }, narrow(parent.id, context));
}

export const listInWorkspace = <Row extends StoredRow>(table: Table<Row>) =>
  listUnder(table, (workspaceId) => ({ workspaceId }));

export const listOwned = <Row extends StoredRow>(table: Table<Row>) =>
  listUnder(table, (userId) => ({ parent: ['ownerId', userId] }));

/** The resolver of a look-up by key. Keys can be guessed, so it finds only what a list would hold. */
export function byKey<Row extends StoredRow>(table: Table<Row>) {
  return async (
    _parent: unknown,
    args: { key: string },
    context: Context,
    info: GraphQLResolveInfo,
  ) => {
    const { store } = context;
    const allowed = scopeCondition(store, table, scopeOfField(context, info));
    const row = await store.first(
      table,
      allOf([matching({ key: normalizeKey(args.key) }), allowed]),
    );
    if (!row) throw notFound('key');
    noteUseOfField(context, info, [row]);
    return row;
  };
}

/** The guard drops the children that the field's `each` directives do not allow. */
export function listChildren<Child extends NodeRow>(link: Link<NodeRow, Child>) {
  return (parent: NodeRow, _args: unknown, context: Context) =>
    childrenOf(context, link, parent.id);
}

export function listParents<Parent extends StoredRow>(link: Link<Parent, NodeRow>) {
  return listUnder(link.parent, (childId, context) => ({
    among: havingChild(context.store, link, [childId]),
  }));
}
