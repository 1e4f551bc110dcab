import { LRUCache } from 'lru-cache';
import type { Matrix, Warning } from '../../context';
import { digestOf, whoHas } from '../../engine';
import { OPERATOR_ROWS } from '../../features/matrices/versions';
import { escalations } from './escalations';
import { lockOuts } from './lock-outs';
import { MODEL } from './scene';
import { sideEffects } from './side-effects';

export { formatWarnings, type Warning } from './warning';

// The search takes some tens of milliseconds, and each preview asks about the matrix in force.
const known = new LRUCache<string, Warning[]>({ max: 100 });

/** What a valid matrix does that its author may not intend. */
export function findWarnings(matrix: Matrix): Warning[] {
  const digest = digestOf(MODEL, matrix);
  const warnings = known.get(digest) ?? [
    ...lockOuts(matrix),
    ...editors(matrix),
    ...escalations(matrix),
    ...sideEffects(matrix),
  ];
  known.set(digest, warnings);
  return warnings;
}

function editors(matrix: Matrix): Warning[] {
  const deniesSomething = MODEL.rows.some(
    ({ permission }) =>
      !OPERATOR_ROWS.includes(permission) &&
      MODEL.columnsIn(matrix[permission]).length < MODEL.columns.length,
  );
  if (matrix.TENANT_EDIT_MATRIX === 0 || !deniesSomething) return [];
  const message = `Tenant.edit_matrix is allowed for ${whoHas(MODEL, matrix, 'TENANT_EDIT_MATRIX')}, who can allow themselves any row but the operator's.`;
  return [{ kind: 'escalation', permissions: ['TENANT_EDIT_MATRIX'], message, ways: [] }];
}
