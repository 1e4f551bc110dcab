import type { DataSource } from 'typeorm';
import { selectByIds } from '../../engine';
import type { Executor } from './executor';
import { whileShort } from './long-text';
import { joinSql, padded, prepared, Sql } from './sql';
import type { Table } from './table';

const PARAMETER = /(:\.\.\.ids|:tenantId)/;
// Building a statement takes longer than running it, so each is built once.
const built = new WeakMap<DataSource, Map<string, string[]>>();

/** Reads rows with their ownership facts. TypeORM builds the statement from the table's entity. */
export function statementByIds(
  executor: Executor,
  table: Table,
  { tenantId, ids, locks }: { tenantId: string; ids: readonly string[]; locks: boolean },
): Sql {
  const { dataSource } = executor;
  const known = built.get(dataSource) ?? new Map<string, string[]>();
  const name = `${table.name} ${String(locks)}`;
  let pieces = known.get(name);
  if (!pieces) {
    pieces = build(executor, table, locks).split(PARAMETER);
    built.set(dataSource, known.set(name, pieces));
  }
  const fill = (piece: string) => {
    if (piece === ':tenantId') return tenantId;
    return piece === ':...ids' ? joinSql(padded(ids)) : new Sql(piece);
  };
  return prepared(joinSql(pieces.map(fill), ''));
}

function build({ dataSource, dialect }: Executor, table: Table, locks: boolean): string {
  const builder = selectByIds(dataSource, table.name, [])
    .andWhere(`found.${'tenantId' in table.columns ? 'tenantId' : 'id'} = :tenantId`)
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
  return (locks && dialect === 'mysql' ? builder.setLock('pessimistic_write') : builder).getQuery();
}
