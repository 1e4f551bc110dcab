import { say } from '../words';
import { newId, sql, type NodeRow, type StoredText, type Table } from './db';
import { ApiError } from './errors';
import type { Writer } from './work';

export interface ResourceRow extends NodeRow {
  name: string;
  version: number;
  createdAt: number;
  updatedAt: number;
  description?: StoredText;
}

export function firstVersion(tx: Writer, table: Table) {
  const now = tx.services.now();
  return { id: newId(table), version: 1, createdAt: now, updatedAt: now };
}

export function saveVersion<Row extends ResourceRow>(
  tx: Writer,
  table: Table<Row>,
  row: Row,
  changes: Partial<Row>,
): Promise<Row> {
  return tx.store.save(table, row, {
    ...changes,
    version: row.version + 1,
    updatedAt: tx.services.now(),
  });
}

/** The same as `saveVersion` adds, for a change to many rows. */
export const nextVersion = (tx: Writer) => ({
  version: sql`version + 1`,
  updatedAt: tx.services.now(),
});

export function assertVersion(row: ResourceRow, expectedVersion: number | null | undefined): void {
  if (expectedVersion != null && expectedVersion !== row.version) {
    const refusal = say('STALE_VERSION', { version: expectedVersion });
    throw new ApiError('CONFLICT', refusal, { reason: 'STALE_VERSION' });
  }
}
