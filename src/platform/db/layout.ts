import type { MigrationInterface } from 'typeorm';
import type { Table } from './table';

export interface Migration {
  new (): MigrationInterface;
  /**
   * Why a server that does not know this migration can allow nothing and spoil nothing. Without
   * this, every such server is shut out before the migration runs.
   */
  readonly ignorableBecause?: string;
}

/** The tables that a database should have, and the migrations that make them. */
export interface Layout {
  tables: readonly Table[];
  migrations: readonly Migration[];
}

/** Each table comes after those that it refers to. */
export function inOrderOfReference(tables: readonly Table[]): Table[] {
  const ordered = new Set<Table>();
  const add = (table: Table) => {
    for (const reference of Object.values(table.references ?? {})) add(reference.table);
    ordered.add(table);
  };
  tables.forEach(add);
  return [...ordered];
}
