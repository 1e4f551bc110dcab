import { LRUCache } from 'lru-cache';
import { holdersOf, OPERATOR_PERMISSIONS, type Matrix, type MatrixFinding } from '../access';
import { digestOf, modelOf } from '../engine';
import { say } from '../words';
import { escalations } from './escalations';
import { lockOuts } from './lock-outs';
import { MODEL } from './scene';
import { sideEffects } from './side-effects';
import { finding } from './wording';

// The search takes some tens of milliseconds, and each preview asks about the matrix in force.
const known = new LRUCache<string, MatrixFinding[]>({ max: 100 });

/** What a valid matrix does that its author may not intend. */
export function matrixFindingsOf(matrix: Matrix): MatrixFinding[] {
  const digest = digestOf(MODEL, matrix);
  const findings = known.get(digest) ?? [
    ...lockOuts(matrix),
    ...editors(matrix),
    ...escalations(matrix),
    ...sideEffects(matrix),
  ];
  known.set(digest, findings);
  return findings;
}

function editors(matrix: Matrix): MatrixFinding[] {
  const model = modelOf(MODEL, matrix);
  const deniesSomething = model.rows.some(
    ({ permission }) =>
      !OPERATOR_PERMISSIONS.includes(permission) &&
      model.columnsIn(matrix[permission]).length < model.columns.length,
  );
  if (matrix.TENANT_EDIT_MATRIX === 0 || !deniesSomething) return [];
  const holders = holdersOf(MODEL, matrix, 'TENANT_EDIT_MATRIX');
  return [
    finding('escalation', ['TENANT_EDIT_MATRIX'], say('EDITORS_ALLOW_THEMSELVES', { holders })),
  ];
}
