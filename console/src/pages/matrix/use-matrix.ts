import { useData } from '../../api/use-data';
import { graphql } from '../../generated';
import type { MatrixColumn, MatrixQuery } from '../../generated/graphql';

const Matrix = graphql(`
  query Matrix {
    permissionMatrix {
      digest
      rows {
        permission
        resource
        action
        allowed
        fields
      }
    }
  }
`);

export type MatrixRow = NonNullable<MatrixQuery['permissionMatrix']>['rows'][number];

export interface Cell {
  row: MatrixRow;
  column: MatrixColumn;
}

export function useMatrix() {
  const { data, ...progress } = useData(Matrix, {});
  return { matrix: data?.permissionMatrix, progress };
}

export function byResource(rows: MatrixRow[]): [string, MatrixRow[]][] {
  const resources = new Set(rows.map(({ resource }) => resource));
  return [...resources].map((name) => [name, rows.filter(({ resource }) => resource === name)]);
}
