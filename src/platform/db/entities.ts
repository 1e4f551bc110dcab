import { EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import type { Dialect } from './executor';
import { hasSearchIndex, SHORT_SEARCH_TEXT } from './folded-text';
import { EMAIL, listIndexName, optional, TEXT, type Column, type Table } from './table';

// As long as an address, which is as much as fits into an index beside two ids.
const INDEXED_TEXT = EMAIL;
const LENGTHS = { word: 64, email: 254, line: 1000 };

export function entitiesFor(tables: readonly Table[], dialect: Dialect): EntitySchema[] {
  return tables.map((table) => entityOf(table, dialect));
}

function entityOf(table: Table, dialect: Dialect): EntitySchema {
  const columns = {
    ...table.columns,
    ...(table.searched && { searchText: TEXT }),
    ...(table.searchedAddress && { addressSearchText: optional(TEXT) }),
    ...(table.sorted && { sortName: optional(INDEXED_TEXT) }),
    ...(hasSearchIndex(table) && { [SHORT_SEARCH_TEXT]: optional(INDEXED_TEXT) }),
  };
  const idKey = table.node && 'tenantId' in columns ? [['tenantId', 'id']] : [];
  const index = (names: string[], unique: boolean) => ({
    name: [table.name, ...names.filter((name) => name !== 'tenantId')].join('_'),
    columns: names,
    unique,
  });
  return new EntitySchema<Record<string, unknown>>({
    name: table.name,
    columns: {
      seq: { type: dialect === 'mysql' ? 'bigint' : 'integer', primary: true, generated: true },
      ...Object.fromEntries(
        Object.entries(columns).map(([name, column]) => [
          name,
          { ...columnOf(column, dialect), name: column.storedName },
        ]),
      ),
    },
    indices: [
      ...[...idKey, ...(table.unique ?? [])].map((names) => index(names, true)),
      ...(table.indexes ?? []).map((names) => index(names, false)),
      ...(table.listedBy ?? []).map((name) => ({
        name: listIndexName(table, name),
        columns: [...new Set(['tenantId', ...name.split(' '), 'seq'])],
      })),
      ...sortIndexesOf(table),
      ...(hasSearchIndex(table) ? [searchIndexOf(table)] : []),
    ],
    foreignKeys: Object.entries(table.references ?? {}).map(([name, reference]) => ({
      name: `${table.name}_${name}_fk`,
      target: reference.table.name,
      columnNames: name === 'tenantId' ? [name] : ['tenantId', name],
      referencedColumnNames: name === 'tenantId' ? ['id'] : ['tenantId', 'id'],
      onDelete: reference.cascade ? 'CASCADE' : 'NO ACTION',
    })),
  });
}

function sortIndexesOf(table: Table) {
  const { within = '', by = [] } = table.sorted ?? {};
  return by.map((column) => ({
    name: listIndexName(table, within, column),
    columns: [...new Set(['tenantId', within, column, 'seq'])],
  }));
}

const searchIndexOf = (table: Table) => ({
  name: listIndexName(table, 'workspaceId', SHORT_SEARCH_TEXT),
  columns: ['tenantId', 'workspaceId', 'seq', SHORT_SEARCH_TEXT],
});

function columnOf({ kind, nullable }: Column, dialect: Dialect): EntitySchemaColumnOptions {
  if (kind === 'time') return { type: 'bigint', nullable };
  if (kind === 'integer') return { type: dialect === 'mysql' ? 'int' : 'integer', nullable };
  if (kind === 'text') return { type: dialect === 'mysql' ? 'mediumtext' : 'text', nullable };
  return { type: 'varchar', length: LENGTHS[kind], nullable };
}
