import { LRUCache } from 'lru-cache';
import type { DataSource } from 'typeorm';
import { selectByIds } from '../../engine';
import type { Executor } from './executor';
import { whileShort } from './long-text';
import { padded, prepared, Sql } from './sql';
import type { Table } from './table';

/** A statement's text, and for each `?` its position among the tenant's id and the rows' ids. */
type Built = [text: string, positions: string[]];

// Building a statement takes longer than running it, so the frequent ones are built once.
const built = new WeakMap<DataSource, LRUCache<string, Built>>();

/** Reads rows with their ownership facts. TypeORM builds the statement from the table's entity. */
export function statementByIds(
  executor: Executor,
  table: Table,
  { tenantId, ids, locks }: { tenantId: string; ids: readonly string[]; locks: boolean },
): Sql {
  const known = built.get(executor.dataSource) ?? new LRUCache<string, Built>({ max: 300 });
  const values = [tenantId, ...padded(ids)];
  const name = `${table.name} ${String(locks)} ${values.length}`;
  let found = known.get(name);
  if (!found) {
    found = build(executor, table, locks, Object.keys(values));
    built.set(executor.dataSource, known.set(name, found));
  }
  const [text, positions] = found;
  const inOrder = positions.map((at) => values[Number(at)] ?? null);
  return prepared(new Sql(text, inOrder));
}

function build(executor: Executor, table: Table, locks: boolean, [tenantId, ...ids]: string[]) {
  const builder = selectByIds(executor.dataSource, table.name, ids)
    .andWhere(`found.${'tenantId' in table.columns ? 'tenantId' : 'id'} = :tenantId`, { tenantId })
    .select('found.seq', 'seq');
  for (const name of Object.keys(table.columns)) {
    // A row is locked in order to be changed, and then compared with what it was.
    if (locks || !table.longColumns.includes(name)) builder.addSelect(`found.${name}`, name);
    else for (const part of whileShort(name, `found.${name}`)) builder.addSelect(...part);
  }
  const { ownedThrough } = table;
  if (ownedThrough) {
    // Not a join, which would lock the governing row too.
    builder.addSelect(
      (inner) =>
        inner
          .select('governing.ownerId')
          .from(ownedThrough.table.name, 'governing')
          .where('governing.tenantId = found.tenantId')
          .andWhere(`governing.id = found.${ownedThrough.column}`),
      'ownerId',
    );
  }
  if (locks && executor.dialect === 'mysql') builder.setLock('pessimistic_write');
  return builder.getQueryAndParameters() as Built;
}
