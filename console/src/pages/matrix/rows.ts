import type { MatrixColumn, ViewerQuery } from '../../generated/graphql';

export type MatrixRow = NonNullable<ViewerQuery['permissionMatrix']>['rows'][number];

export interface Cell {
  row: MatrixRow;
  column: MatrixColumn;
}

export function byResource(rows: MatrixRow[]): [string, MatrixRow[]][] {
  const resources = new Set(rows.map(({ resource }) => resource));
  return [...resources].map((name) => [name, rows.filter(({ resource }) => resource === name)]);
}
