import { inTenant, resealSecrets, type Services } from '../../access';
import { notUnderKey, secretColumnsOf } from '../../platform';
import { allOf, matching, sql, Store, type Table } from '../../platform/db';
import { operatorContext } from '../../resources';

const ROWS_AT_ONCE = 200;
const PURPOSE = { action: 'rotateSecrets', lock: 'shared' } as const;

/** Brings every stored secret under `key`, in small transactions that each stand alone. */
export async function rotateSecrets(services: Services, key: Buffer) {
  const total = { changed: 0, problems: [] as string[] };
  for (const table of services.catalog.tables.filter((each) => secretColumnsOf(each).length > 0)) {
    for await (const [tenantId, rows] of waitingRows(services, table, key)) {
      const which = allOf([matching({ seq: rows }), notUnderKey(table, key)]);
      const done = await inTenant(operatorContext(services), tenantId, PURPOSE, (tx) =>
        resealSecrets(tx, table, which),
      );
      total.changed += done.changed;
      total.problems.push(...done.problems);
    }
  }
  return total;
}

/** Gives a tenant and the numbers of some of its rows, until it has passed them all. */
async function* waitingRows({ database }: Services, table: Table, key: Buffer) {
  for (let after = 0; ;) {
    const found = await Store.acrossTenants(database.reader).query<{
      seq: number;
      tenantId: string;
    }>(sql`SELECT seq, tenantId FROM ${table.sqlName}
      WHERE seq > ${after} AND (${notUnderKey(table, key)}) ORDER BY seq LIMIT ${ROWS_AT_ONCE}`);
    for (const id of new Set(found.map(({ tenantId }) => tenantId)))
      yield [id, found.filter(({ tenantId }) => tenantId === id).map(({ seq }) => seq)] as const;
    const last = found.at(-1);
    if (!last) return;
    after = last.seq;
  }
}
