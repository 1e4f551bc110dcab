import {
  openSecret,
  sealSecret,
  secretColumnsOf,
  UnreadableSecret,
  type SecretsRow,
} from '../../platform';
import { TRUE, type Sql, type StoredRow, type StoredSecret, type Table } from '../../platform/db';
import type { Context } from '../context';
import { openDoor } from '../door';
import { tenants } from '../tables/people';

type Row = StoredRow & SecretsRow;

/**
 * Encrypts the secrets of some rows with SECRET_KEY. Each says the same afterwards, so no row gets a
 * new version. Gives how many rows it changed, and why it left others.
 */
export async function resealSecrets(tx: Context, table: Table, which: Sql) {
  const { settings } = tx.services;
  const rows = await tx.store.select(table as Table<Row>, which, { lock: 'exclusive' });
  const target = (await tx.store.first(tenants, TRUE)) ?? null;
  const problems = [];
  for (const row of rows) {
    const stored = row as unknown as Record<string, StoredSecret | null>;
    try {
      const changes = secretColumnsOf(table).map((column) => {
        const text = stored[column] && openSecret(settings, table, row, stored[column]);
        return [column, text && sealSecret(settings, table, row, text)] as const;
      });
      const { store } = openDoor(tx, { target, event: {}, mayShareTenant: true });
      await store.save(table, row, Object.fromEntries(changes));
    } catch (error) {
      if (!(error instanceof UnreadableSecret)) throw error;
      problems.push(error.message);
    }
  }
  return { changed: rows.length - problems.length, problems };
}
