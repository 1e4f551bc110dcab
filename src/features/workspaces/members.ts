import { scopeOfField } from '../../context';
import {
  allOf,
  isIn,
  matching,
  memberships,
  scopeCondition,
  TRUE,
  type NodeRow,
  type Sql,
  type Table,
} from '../../db';
import { Connection, searchOf } from '../../resources/connection';
import type { Call } from '../../resources/lists';

interface FarEnd {
  column: string;
  table: Table<NodeRow>;
  search: (text: string) => Sql;
}

/** A membership is listed when the user or workspace at its far end is. */
export function listMemberships(near: object, far: FarEnd, { args, context, info }: Call) {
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
  return new Connection(context, args, { table: memberships, ranges: [{ where }] });
}
