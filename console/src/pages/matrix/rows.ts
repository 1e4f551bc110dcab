import type { ViewerQuery } from '../../generated/graphql';
import type { Column } from './columns';

export type MatrixRow = NonNullable<ViewerQuery['permissionMatrix']>['rows'][number];

export interface Cell {
  row: MatrixRow;
  column: Column;
}

export function byResource(rows: MatrixRow[]): [string, MatrixRow[]][] {
  const resources = new Set(rows.map(({ resource }) => resource));
  return [...resources].map((name) => [name, rows.filter(({ resource }) => resource === name)]);
}
