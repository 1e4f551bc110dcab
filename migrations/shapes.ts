import { Table, TableColumn, TableForeignKey, TableIndex, type QueryRunner } from 'typeorm';

// Released migrations use these, so what they make must never change. MySQL cannot roll a change
// of shape back, so each step first looks whether a run that was cut off has already done it.

export interface Shape {
  /** `name:kind`, with `?` where it may be null. */
  columns: string;
  unique?: string[];
  indexes?: string[];
  listedBy?: string[];
  /** By column: the table in which the same tenant has a row with that `id`. */
  references?: Record<string, string>;
  /** The same, where deleting that row deletes this one. */
  goesWith?: Record<string, string>;
}

export const isMysql = (runner: QueryRunner) => runner.dataSource.options.type !== 'better-sqlite3';

export async function createTable(runner: QueryRunner, name: string, shape: Shape): Promise<void> {
  const seq = new TableColumn({
    name: 'seq',
    type: isMysql(runner) ? 'bigint' : 'integer',
    isPrimary: true,
    isGenerated: true,
    generationStrategy: 'increment',
  });
  const table = new Table({ name, engine: isMysql(runner) ? 'InnoDB' : undefined });
  table.columns = [seq, ...shape.columns.split(/\s+/).map((text) => columnOf(runner, text))];
  table.indices = [
    ...(shape.unique ?? []).map((columns) => indexOf(name, columns, true)),
    ...(shape.indexes ?? []).map((columns) => indexOf(name, columns, false)),
    ...(shape.listedBy ?? []).map((column) => {
      const columnNames = [...new Set(['tenantId', column, 'seq'])];
      return new TableIndex({ name: `${name}_by_${column}`, columnNames });
    }),
  ];
  table.foreignKeys = [
    ...foreignKeysOf(name, shape.references, 'NO ACTION'),
    ...foreignKeysOf(name, shape.goesWith, 'CASCADE'),
  ];
  await runner.createTable(table, true);
}

export async function addIndex(
  runner: QueryRunner,
  name: string,
  columns: string,
  indexName?: string,
): Promise<void> {
  const index = indexOf(name, columns, false);
  index.name = indexName ?? index.name;
  const table = await runner.getTable(name);
  if (!table?.indices.some((known) => known.name === index.name))
    await runner.createIndex(name, index);
}

/** For a column that may be null. TypeORM's own way would copy the whole table on SQLite. */
export async function addColumn(runner: QueryRunner, table: string, text: string): Promise<void> {
  const column = columnOf(runner, text);
  if (await runner.hasColumn(table, column.name)) return;
  if (isMysql(runner)) return runner.addColumn(table, column);
  const type = column.length ? `${column.type}(${column.length})` : column.type;
  await runner.query(`ALTER TABLE "${table}" ADD COLUMN "${column.name}" ${type}`);
}

export async function renameColumn(
  runner: QueryRunner,
  table: string,
  from: string,
  to: string,
): Promise<void> {
  if (!(await runner.hasColumn(table, to)))
    await runner.query(`ALTER TABLE ${table} RENAME COLUMN \`${from}\` TO \`${to}\``);
}

export async function dropIndex(runner: QueryRunner, table: string, name: string): Promise<void> {
  if ((await runner.getTable(table))?.indices.some((index) => index.name === name))
    await runner.dropIndex(table, name);
}

const ROWS_AT_ONCE = 100;

/** Works a column out anew from others, a few rows at a time. A null source is given as ''. */
export async function rewriteColumn(
  runner: QueryRunner,
  table: string,
  column: string,
  sources: string[],
  valueOf: (sources: string[]) => string,
): Promise<void> {
  const names = [column, ...sources].map((name) => `\`${name}\``).join(', ');
  for (let after = 0; ;) {
    const rows = (await runner.query(
      `SELECT seq, ${names} FROM ${table} WHERE seq > ${after} ORDER BY seq LIMIT ${ROWS_AT_ONCE}`,
    )) as ({ seq: number } & Record<string, string | null>)[];
    const changed = rows
      .map((row) => ({ row, value: valueOf(sources.map((name) => row[name] ?? '')) }))
      .filter(({ row, value }) => value !== row[column]);
    // A long text goes alone, so that no statement passes MySQL's max_allowed_packet.
    const isLong = ({ value }: { value: string }) => value.length > 3000;
    for (const run of [
      changed.filter((each) => !isLong(each)),
      ...changed.filter(isLong).map((each) => [each]),
    ]) {
      if (run.length === 0) continue;
      const cases = run.map(({ row }) => `WHEN ${row.seq} THEN ?`).join(' ');
      const seqs = run.map(({ row }) => row.seq).join(', ');
      await runner.query(
        `UPDATE ${table} SET ${column} = CASE seq ${cases} END WHERE seq IN (${seqs})`,
        run.map(({ value }) => value),
      );
    }
    const last = rows.at(-1);
    if (!last) return;
    after = last.seq;
  }
}

function indexOf(table: string, columns: string, isUnique: boolean): TableIndex {
  const columnNames = columns.split(' ');
  const name = [table, ...columnNames.filter((column) => column !== 'tenantId')].join('_');
  return new TableIndex({ name, columnNames, isUnique });
}

function foreignKeysOf(table: string, targets: Shape['references'], onDelete: string) {
  return Object.entries(targets ?? {}).map(
    ([column, referencedTableName]) =>
      new TableForeignKey({
        ...{ name: `${table}_${column}_fk`, referencedTableName, onDelete, onUpdate: 'NO ACTION' },
        columnNames: ['tenantId', column],
        referencedColumnNames: ['tenantId', 'id'],
      }),
  );
}

function columnOf(runner: QueryRunner, text: string): TableColumn {
  const [name = '', kind = ''] = text.split(/[:?]/);
  const exact = isMysql(runner) ? { charset: 'utf8mb4', collation: 'utf8mb4_bin' } : {};
  const type = {
    time: { type: 'bigint' },
    integer: { type: isMysql(runner) ? 'int' : 'integer' },
    text: { ...exact, type: isMysql(runner) ? 'mediumtext' : 'text' },
    word: { ...exact, type: 'varchar', length: '64' },
    email: { ...exact, type: 'varchar', length: '254' },
    line: { ...exact, type: 'varchar', length: '1000' },
  }[kind];
  if (!type) throw new Error(`There is no kind of column called "${kind}".`);
  return new TableColumn({ name, isNullable: text.endsWith('?'), ...type });
}
