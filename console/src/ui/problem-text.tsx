import type { Problem } from '../api/problems';
import { useMatrixRow } from '../api/viewer';
import { reasonInWords } from '../words/from-server';

export function ProblemText({ problem }: { problem: Problem }) {
  return reasonInWords(problem.message, useMatrixRow(problem.permission));
}
