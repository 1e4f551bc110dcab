import type { Problem } from '../api/problems';
import { useMatrixRow } from '../api/viewer';
import { t } from '../words';
import { reasonInWords } from '../words/from-server';

export function ProblemText({ problem }: { problem: Problem }) {
  const row = useMatrixRow(problem.permission);
  if (problem.reason === 'ALREADY_DONE')
    return t(
      'Your earlier try worked, though its answer was lost. Look at the page before you send this again.',
    );
  return reasonInWords(problem.message, row);
}
