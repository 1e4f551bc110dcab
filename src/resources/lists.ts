import type { GraphQLResolveInfo } from 'graphql';
import { scopeOfField, type Context } from '../context';
import {
  allOf,
  containing,
  matching,
  scopeCondition,
  scopeParts,
  scopeRanges,
  TRUE,
  type Sql,
  type StoredRow,
  type Table,
} from '../db';
import { Connection, searchOf, type PageArguments } from './connection';

/** What a resolver is given, less its parent. */
export interface Call {
  args: PageArguments;
  context: Context;
  info: GraphQLResolveInfo;
}

interface Narrowing {
  workspaceId?: string | null;
  /** A column among the table's `listedBy`, and its value. */
  parent?: [column: string, id: string];
  /** A condition that leaves few rows, so that the database should start from it. */
  among?: Sql;
  filter?: Sql;
  /** In place of the search in the table's own text. */
  search?: (text: string) => Sql;
  newestFirst?: boolean;
}

/** A page of the rows that the field's `each` directives allow. */
export function listAllowed<Row extends StoredRow>(
  table: Table<Row>,
  { args, context, info }: Call,
  narrowing: Narrowing = {},
): Connection<Row> {
  const { workspaceId, parent, among, newestFirst } = narrowing;
  const { store } = context;
  const scope = scopeOfField(context, info, workspaceId ?? undefined);
  const text = searchOf(context, args);
  const filter = allOf([
    narrowing.filter ?? TRUE,
    text === null ? TRUE : (narrowing.search ?? containing)(text),
  ]);

  const few = parent ? matching({ [parent[0]]: parent[1] }) : among;
  if (few) {
    const where = allOf([few, scopeCondition(store, table, scope), filter]);
    return new Connection(context, args, {
      table,
      newestFirst,
      ranges: [{ by: parent?.[0], where }],
    });
  }
  return new Connection(context, args, {
    table,
    newestFirst,
    ranges: scopeRanges(store, table, scope).map(({ by, where }) => ({
      by,
      where: allOf([where, filter]),
    })),
    parts: () => scopeParts(store, table, scope).map((part) => allOf([part, filter])),
  });
}

/** The resolver of a list of the tenant's objects, or of one workspace's. */
export function listOf<Row extends StoredRow>(table: Table<Row>) {
  return (
    _parent: unknown,
    args: PageArguments & { workspaceId?: string | null },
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
    args: PageArguments,
    context: Context,
    info: GraphQLResolveInfo,
  ) => listAllowed(table, { args, context, info }, narrow(parent.id, context));
}

export const listInWorkspace = <Row extends StoredRow>(table: Table<Row>) =>
  listUnder(table, (workspaceId) => ({ workspaceId }));

export const listOwned = <Row extends StoredRow>(table: Table<Row>) =>
  listUnder(table, (userId) => ({ parent: ['ownerId', userId] }));
