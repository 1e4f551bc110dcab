import { randomBytes } from 'node:crypto';
import { whileShort, type UnreadText } from './long-text';
import { identifier, joinSql, Sql, sql } from './sql';

export type ColumnKind = 'word' | 'email' | 'line' | 'text' | 'integer' | 'time';

export interface Column<Value = unknown> {
  kind: ColumnKind;
  nullable: boolean;
  isLong?: boolean;
  /** See `right`. */
  isRight?: boolean;
  /** See `storedAs`. */
  storedName?: string;
  /** See `SECRET`. */
  isSecret?: boolean;
  /** Never set: it carries the type. */
  value?: Value;
}

const column = <Value>(kind: ColumnKind): Column<Value> => ({ kind, nullable: false });

/** An id, key, hash or enum value: 64 characters at most. */
export const WORD = column<string>('word');
export const EMAIL = column<string>('email');
export const LINE = column<string>('line');
export const TEXT = column<string>('text');
/** Text that is read with its row only while it is short. */
export const LONG_TEXT: Column<string | UnreadText> = { ...TEXT, isLong: true };
/** Only `sealSecret` makes one, so that a secret cannot be stored as it came. */
export type StoredSecret = string & { readonly isStoredSecret: true };
/** A secret that the server must read back. The check at start and `secrets rotate` find it by this. */
export const SECRET: Column<StoredSecret> = { ...column('text'), isSecret: true };
export const INTEGER = column<number>('integer');
export const FLAG = column<0 | 1>('integer');
/** Milliseconds since 1970, so that no time zone or driver can shift it. */
export const TIME = column<number>('time');
export const oneOf = <Value extends string>() => column<Value>('word');
export const optional = <Value>(required: Column<Value>): Column<Value | null> => ({
  ...required,
  nullable: true,
});

/**
 * Marks a column that says who holds what. An ordinary store does not change it, and neither adds
 * nor deletes rows of its table: only `src/access` does.
 */
export const right = <Value>(plain: Column<Value>): Column<Value> => ({ ...plain, isRight: true });

/** The same for every column. */
export const rights = <Columns extends Record<string, Column>>(columns: Columns) =>
  Object.fromEntries(
    Object.entries(columns).map(([name, plain]) => [name, right(plain)]),
  ) as Columns;

/**
 * For a column that the database has under another name, which shuts out the servers of 0.2.0 and
 * earlier. Rows are read and written with the plain name. Written SQL needs the stored one.
 */
export const storedAs = <Value>(storedName: string, plain: Column<Value>): Column<Value> => ({
  ...plain,
  storedName,
});

export const storedNameOf = ({ columns }: Pick<Table, 'columns'>, name: string) =>
  identifier(columns[name]?.storedName ?? name);

export interface StoredRow {
  /** The order of insertion, across tenants. It never leaves the server unencrypted. */
  seq: number;
}

export interface NodeRow extends StoredRow {
  id: string;
  tenantId?: string;
  ownerId?: string | null;
  workspaceId?: string | null;
  key?: string | null;
  slug?: string;
}

export interface Reference {
  table: Table;
  cascade?: boolean;
}

interface Definition<Columns> {
  name: string;
  columns: Columns;
  /** The GraphQL type of the rows whose id starts with `idPrefix`. */
  node?: { type: string; idPrefix: string };
  /** The columns whose folded text is kept in `searchText`. */
  searched?: string[];
  /** The column with an email address, which is folded apart since fewer people may read it. */
  searchedAddress?: string;
  /**
   * Each gets an index in which one value's rows lie in order: see `listIndexName`. An entry may be
   * several columns, with spaces between.
   */
  listedBy?: string[];
  /** The columns that lists are sorted by. Each gets an index for the rows that share `within`. */
  sorted?: { within: string; by: string[] };
  unique?: string[][];
  indexes?: string[][];
  /** By column. With the tenant in the key, no row can point into another tenant. */
  references?: Record<string, Reference>;
  /** Other rows that have a `tenantId` are deleted with their tenant. */
  outlivesTenant?: boolean;
  /** Rows are read with the `ownerId` of the row that this column names. */
  ownedThrough?: { table: Table; column: string };
}

export interface Table<Row = StoredRow> extends Definition<Record<string, Column>> {
  sqlName: Sql;
  selection: Sql;
  longColumns: string[];
  /** Never set: it carries the type. */
  row?: Row;
}

export type RowOf<T extends Table> = NonNullable<T['row']>;

export type Values<Columns> = {
  [Name in keyof Columns]: Columns[Name] extends Column<infer Value> ? Value : never;
};
type Derived<D> = D extends { ownedThrough: object } ? { ownerId: string | null } : unknown;

export function defineTable<D extends Definition<Record<string, Column>>>(
  definition: D,
): Table<StoredRow & Values<D['columns']> & Derived<D>> {
  const sqlName = identifier(definition.name);
  const names = Object.keys(definition.columns);
  const longColumns = names.filter((name) => definition.columns[name]?.isLong);
  const selected = ['seq', ...names].flatMap((name) => {
    const column = sql`${sqlName}.${storedNameOf(definition, name)}`;
    if (definition.columns[name]?.storedName) return sql`${column} AS ${identifier(name)}`;
    if (!longColumns.includes(name)) return column;
    return whileShort(name, column.text).map(([value, alias]) => new Sql(`${value} AS ${alias}`));
  });
  if (definition.ownedThrough) {
    const { table, column } = definition.ownedThrough;
    selected.push(sql`(SELECT ownerId FROM ${table.sqlName} governing
      WHERE governing.tenantId = ${sqlName}.tenantId
      AND governing.id = ${sqlName}.${identifier(column)}) AS ownerId`);
  }
  return { ...definition, sqlName, longColumns, selection: joinSql(selected) };
}

export const listIndexName = (table: Table, ...columns: string[]) =>
  `${table.name}_by_${columns.join('_').replaceAll(' ', '_')}`;

export function newId(table: Table, prefix = table.node?.idPrefix): string {
  if (prefix === undefined) throw new Error(`The rows of ${table.name} have no ids.`);
  return `${prefix}_${randomBytes(14).toString('hex')}`;
}

const ID = /^[a-z]{3}_[0-9a-f]{28}$/;

export function isIdOf(table: Table, id: string): boolean {
  return table.node !== undefined && id.startsWith(table.node.idPrefix) && ID.test(id);
}
