import type { Problem } from '../api/problems';
import { t } from '../words';

export function ProblemText({ problem }: { problem: Problem }) {
  if (problem.reason === 'ALREADY_DONE')
    return t(
      'Your earlier try worked, though its answer was lost. Look at the page before you send this again.',
    );
  return problem.message;
}
