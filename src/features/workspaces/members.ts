import { memberships, scopeOfField } from '../../access';
import { allOf, isIn, matching, TRUE, type NodeRow, type Sql, type Table } from '../../platform/db';
import { Connection, scopeCondition, searchOf, type Call } from '../../resources';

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
