import { statementByIds } from './by-ids';
import type { Executor } from './executor';
import { foldedColumnsOf, foldedValuesOf } from './folded-text';
import { readJointly } from './joint-reads';
import { markUnread } from './long-text';
import { inChunksOf } from './chunks';
import {
  allOf,
  identifier,
  isIn,
  joinSql,
  NOTHING,
  prepared,
  sql,
  Sql,
  type SqlValue,
} from './sql';
import { isIdOf, storedNameOf, type StoredRow, type Table } from './table';

/** A condition, or values that columns must have. A list means any of its values. */
export type Where<Row> = Sql | { [Name in keyof Row]?: Row[Name] | readonly Row[Name][] };
export type NewRow<Row> = Omit<Row, 'seq' | 'tenantId'>;
export type Lock = 'shared' | 'exclusive';

/** Counts what a request reads. */
export interface Meter {
  /** After this long, the database stops a statement. */
  readonly limitMs: number;
  read<Row>(statement: () => Promise<Row[]>): Promise<Row[]>;
}

/** A write that is about to be made: an insert has `rows`, an update `where` and `changes`, a delete `where`. */
export interface Write {
  rows?: readonly object[];
  where?: Sql;
  changes?: object;
}

export interface Observer {
  beforeWrite(store: Store, table: Table, write: Write): Promise<void>;
}

interface Selection {
  orderBy?: Sql;
  limit?: number;
  /** Held until the transaction ends. SQLite needs none, since its writers take turns. */
  lock?: Lock;
}

const ALL_TENANTS = Symbol('all tenants');
// Well below MySQL's max_allowed_packet. Each value weighs some, so SQLite's 32,766 are not reached.
const BYTES_PER_INSERT = 1_000_000;
const BYTES_PER_VALUE = 100;

export const LOCK_CLAUSES = { shared: sql`LOCK IN SHARE MODE`, exclusive: sql`FOR UPDATE` };

/** The rows of one tenant. Every statement gets its tenant condition from `where`. */
export class Store {
  /** Whether anything was written through this store. */
  hasWritten = false;

  constructor(
    readonly executor: Executor,
    readonly tenantId: string | typeof ALL_TENANTS,
    private readonly meter: Meter | null = null,
    readonly observers: readonly Observer[] = [],
  ) {}

  /** For what has no tenant yet: finding a token or slug, and background work that is due. */
  static acrossTenants(executor: Executor): Store {
    return new Store(executor, ALL_TENANTS);
  }

  where<Row extends StoredRow>(table: Table<Row>, where: Where<Row>): Sql {
    const condition = conditionOf(table, where);
    if (this.tenantId === ALL_TENANTS) return condition;
    const tenantColumn = 'tenantId' in table.columns ? sql`tenantId` : sql`id`;
    return sql`${table.sqlName}.${tenantColumn} = ${this.tenantId} AND (${condition})`;
  }

  /** A subquery. */
  valuesOf<Row extends StoredRow>(
    table: Table<Row>,
    column: keyof Row & string,
    where: Where<Row>,
  ): Sql {
    return sql`SELECT ${identifier(column)} FROM ${table.sqlName} WHERE ${this.where(table, where)}`;
  }

  /** For statements whose every table is bound by `where` or `valuesOf`. */
  query<Result>(statement: Sql): Promise<Result[]> {
    if (!/^[\s(]*SELECT\b/.test(statement.text)) throw new Error('A query is a SELECT.');
    return this.metered(async () => (await this.read(statement)) as Result[]);
  }

  /** The same, for a statement that selects the table's `selection`. */
  async rowsOf<Row extends StoredRow>(table: Table, statement: Sql): Promise<Row[]> {
    return markUnread(table, await this.query<Row>(statement));
  }

  select<Row extends StoredRow>(
    table: Table<Row>,
    where: Where<Row>,
    { orderBy, limit, lock }: Selection = {},
  ): Promise<Row[]> {
    const locks = lock && this.executor.inTransaction && this.executor.dialect === 'mysql';
    return this.rowsOf(
      table,
      sql`SELECT ${table.selection} FROM ${table.sqlName}
      WHERE ${this.where(table, where)} ${orderBy ? sql`ORDER BY ${orderBy}` : NOTHING}
      ${limit === undefined ? NOTHING : sql`LIMIT ${limit}`} ${locks ? LOCK_CLAUSES[lock] : NOTHING}`,
    );
  }

  async first<Row extends StoredRow>(
    table: Table<Row>,
    where: Where<Row>,
    selection?: Selection,
  ): Promise<Row | undefined> {
    return (await this.select(table, where, { ...selection, limit: 1 }))[0];
  }

  /** In the order of the ids, with null for one that names no row. */
  async byIds<Row extends StoredRow & { id: string }>(
    table: Table<Row>,
    ids: readonly string[],
  ): Promise<(Row | null)[]> {
    const wellFormed = ids.filter((id) => isIdOf(table, id));
    if (wellFormed.length === 0) return ids.map(() => null);
    const name = `${table.name} of ${String(this.tenantId)}`;
    // The meter stays outside: a joint statement also serves other requests.
    return this.metered(async () => {
      const found = await readJointly(this.executor, name, wellFormed, async (all) => {
        const rows = await this.readByIds(table, all, false);
        return new Map(rows.map((row) => [row.id, row]));
      });
      return ids.map((id) => found.get(id) ?? null);
    });
  }

  /** The row, which no other transaction can change until this one ends. */
  async lockById<Row extends StoredRow>(table: Table<Row>, id: string): Promise<Row | null> {
    if (!isIdOf(table, id)) return null;
    const [row] = await this.readByIds(table, [id], this.executor.inTransaction);
    return row ?? null;
  }

  async count<Row extends StoredRow>(table: Table<Row>, where: Where<Row>): Promise<number> {
    const [row] = await this.query<{ total: number }>(
      sql`SELECT COUNT(*) AS total FROM ${table.sqlName} WHERE ${this.where(table, where)}`,
    );
    return row?.total ?? 0;
  }

  async countBy<Row extends StoredRow>(
    table: Table<Row>,
    column: keyof Row & string,
    where: Where<Row>,
  ): Promise<Map<string, number>> {
    const rows = await this.query<{ value: string; total: number }>(
      sql`SELECT ${identifier(column)} AS value, COUNT(*) AS total FROM ${table.sqlName}
        WHERE ${this.where(table, where)} GROUP BY ${identifier(column)}`,
    );
    return new Map(rows.map(({ value, total }) => [value, total]));
  }

  async insert<Row extends StoredRow>(table: Table<Row>, row: NewRow<Row>): Promise<Row> {
    const { insertedSeq } = await this.write(
      table,
      prepared(insertion(table, [this.tupleOf(table, row)])),
      { rows: [row] },
    );
    return { ...row, tenantId: this.tenantId, seq: insertedSeq } as unknown as Row;
  }

  async insertAll<Row extends StoredRow>(table: Table<Row>, rows: NewRow<Row>[]): Promise<void> {
    const tuples = rows.map((row) => this.tupleOf(table, row));
    for (const chunk of inChunksOf(tuples, BYTES_PER_INSERT, bytesOf)) {
      const statement = insertion(table, chunk);
      await this.write(table, chunk.length === 1 ? prepared(statement) : statement, { rows });
    }
  }

  /** Copies within the database. `selection` gives the table's columns, in their order. */
  async insertFrom(table: Table, selection: Sql): Promise<void> {
    await this.write(
      table,
      sql`INSERT INTO ${table.sqlName} (${columnsOf(table)}) ${selection}`,
      {},
    );
  }

  /** Gives the row as it now is, and leaves the one passed as it was. */
  async save<Row extends StoredRow>(
    table: Table<Row>,
    row: Row,
    changes: Partial<Row>,
  ): Promise<Row> {
    const saved = { ...row, ...changes };
    const touchesSearch = [...(table.searched ?? []), table.searchedAddress ?? ''].some(
      (name) => name in changes,
    );
    const values = touchesSearch ? { ...changes, ...foldedValuesOf(table, saved) } : changes;
    const where = sql`seq = ${row.seq}`;
    await this.write(table, prepared(this.updating(table, where, values)), { where, changes });
    return saved;
  }

  /** Not for searched columns: those need `save`. */
  async update<Row extends StoredRow>(
    table: Table<Row>,
    where: Where<Row>,
    changes: { [Name in keyof Row]?: Row[Name] | Sql },
  ): Promise<number> {
    const write = { where: conditionOf(table, where), changes };
    return (await this.write(table, this.updating(table, write.where, changes), write)).affected;
  }

  /** Rows that get the same changes share a statement. Not for searched columns. */
  async updateAll<Row extends StoredRow>(
    table: Table<Row>,
    updates: readonly [Row, { [Name in keyof Row]?: Row[Name] | Sql }][],
  ): Promise<void> {
    const keys = updates.map(([, changes]) => JSON.stringify(changes));
    for (const key of new Set(keys)) {
      const alike = updates.filter((_update, index) => keys[index] === key);
      const seqs = alike.map(([{ seq }]) => seq);
      await this.update(table, isIn('seq', seqs), alike[0]?.[1] ?? {});
    }
  }

  async delete<Row extends StoredRow>(table: Table<Row>, where: Where<Row>): Promise<number> {
    const statement = sql`DELETE FROM ${table.sqlName} WHERE ${this.where(table, where)}`;
    return (await this.write(table, statement, { where: conditionOf(table, where) })).affected;
  }

  private updating<Row extends StoredRow>(table: Table<Row>, where: Where<Row>, changes: object) {
    const assignments = Object.entries(changes).map(
      ([name, value]) => sql`${storedNameOf(table, name)} = ${value as SqlValue | Sql}`,
    );
    return sql`UPDATE ${table.sqlName} SET ${joinSql(assignments)} WHERE ${this.where(table, where)}`;
  }

  private async read(statement: Sql): Promise<unknown[]> {
    const tenantId = this.tenantId === ALL_TENANTS ? undefined : this.tenantId;
    return (await this.executor.execute(statement, { tenantId, limitMs: this.meter?.limitMs }))
      .rows;
  }

  private metered<Row>(read: () => Promise<Row[]>): Promise<Row[]> {
    return this.meter ? this.meter.read(read) : read();
  }

  private async readByIds<Row extends StoredRow>(
    table: Table<Row>,
    ids: readonly string[],
    locks: boolean,
  ) {
    const { tenantId } = this;
    if (tenantId === ALL_TENANTS) throw new Error('An id is looked up within one tenant.');
    const statement = statementByIds(this.executor, table, { tenantId, ids, locks });
    return markUnread(table, (await this.read(statement)) as Row[]);
  }

  private tupleOf(table: Table, row: object): Sql {
    const values = { ...row, tenantId: this.tenantId, ...foldedValuesOf(table, row) };
    const valueOf = (name: string) =>
      name in values || !table.columns[name]?.nullable ? values[name as keyof object] : null;
    return sql`(${joinSql(namesOf(table).map(valueOf))})`;
  }

  protected admit(table: Table, columns: string[]): void {
    const name = columns.find((column) => table.columns[column]?.isRight);
    if (name !== undefined) throw new Error(`Only src/access writes ${table.name}.${name}.`);
  }

  private async write(table: Table, statement: Sql, write: Write) {
    if (!this.executor.inTransaction) throw new Error('A write needs a transaction.');
    this.admit(table, Object.keys(write.changes ?? table.columns));
    for (const observer of this.observers) await observer.beforeWrite(this, table, write);
    this.hasWritten = this.executor.hasWritten = true;
    return this.executor.execute(statement);
  }
}

const conditionOf = <Row>(table: Table, where: Where<Row>) =>
  where instanceof Sql ? where : matching(where, table);

const namesOf = (table: Table) => [...Object.keys(table.columns), ...foldedColumnsOf(table)];
const columnsOf = (table: Table) =>
  joinSql(namesOf(table).map((name) => storedNameOf(table, name)));
const insertion = (table: Table, tuples: Sql[]) =>
  sql`INSERT INTO ${table.sqlName} (${columnsOf(table)}) VALUES ${joinSql(tuples)}`;

const bytesOf = ({ values }: Sql) =>
  values.reduce<number>(
    (sum, value) => sum + BYTES_PER_VALUE + Buffer.byteLength(String(value)),
    0,
  );

export function matching(values: object, table?: Table): Sql {
  const conditions = Object.entries(values).map(
    ([plain, value]: [string, SqlValue | SqlValue[]]) => {
      const name = table?.columns[plain]?.storedName ?? plain;
      if (Array.isArray(value)) return isIn(name, value);
      return value === null
        ? sql`${identifier(name)} IS NULL`
        : sql`${identifier(name)} = ${value}`;
    },
  );
  if (conditions.length === 0) throw new Error('An empty condition: write TRUE for all rows.');
  return allOf(conditions);
}
