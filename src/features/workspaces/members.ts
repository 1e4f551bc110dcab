import { noteUseOfField, scopeOfField, users } from '../../access';
import {
  allOf,
  isIn,
  matching,
  TRUE,
  type NodeRow,
  type Sql,
  type StoredRow,
  type Table,
} from '../../platform/db';
import { Connection, scopeCondition, searchOf, userSearch, type Call } from '../../resources';

interface FarEnd {
  column: string;
  table: Table<NodeRow>;
  search: (text: string) => Sql;
}

/** A membership or an own role is listed when the user or workspace at its far end is. */
export function listSeats<Row extends StoredRow>(
  table: Table<Row>,
  near: object,
  far: FarEnd,
  { args, context, info }: Call,
) {
  const { store } = context;
  const text = searchOf(context, args);
  const shown = allOf([
    scopeCondition(store, far.table, scopeOfField(context, info)),
    text === null ? TRUE : far.search(text),
  ]);
  const where = allOf([
    matching(near),
    shown === TRUE ? TRUE : isIn(far.column, store.valuesOf(far.table, 'id', shown)),
  ]);
  const onRead = (rows: unknown[] | null) => {
    if (rows?.length !== 0) noteUseOfField(context, info, null);
  };
  return new Connection(context, args, { table, ranges: [{ where }], onRead });
}

export const listHolders = <Row extends StoredRow>(table: Table<Row>, near: object, call: Call) =>
  listSeats(
    table,
    near,
    { column: 'userId', table: users, search: (text) => userSearch(call.context, text) },
    call,
  );
