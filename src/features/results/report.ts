import { createHash } from 'node:crypto';
import type { TestResultInput } from '../../generated/resolvers';
import { badInput, cleanOutput, type Settings } from '../../platform';
import type { NewRow } from '../../platform/db';
import { say } from '../../words';
import type { ResultRow } from './table';

export const MAX_RESULTS = 200_000;
export const MAX_DURATION_MS = 2 ** 31 - 1;
const MAX_NAME_LENGTH = 1000;

export const tooManyResults = () =>
  badInput('results', say('TOO_MANY_RESULTS', { max: MAX_RESULTS }));

/** The results that were sent together, as they will be stored. */
export class Report {
  readonly results: Omit<NewRow<ResultRow>, 'executionId'>[] = [];
  readonly counts = { PASSED: 0, FAILED: 0, SKIPPED: 0 };
  readonly caseIds = new Set<string>();
  private readonly hash = createHash('sha256');

  constructor(private readonly settings: Settings) {}

  add({ caseId = null, status, durationMs = null, ...texts }: TestResultInput): void {
    if (this.results.length === MAX_RESULTS) throw tooManyResults();
    if (durationMs !== null && durationMs < 0) throw badInput('durationMs', 'NEGATIVE');
    const line = texts.name.replace(/[\t\n\v\f\r\u0085\u2028\u2029]+/g, ' ');
    const name = cleanOutput(this.settings, line, MAX_NAME_LENGTH)?.trim() ?? '';
    const message = cleanOutput(this.settings, texts.message);
    const json = JSON.stringify({
      caseId,
      name: name === '' ? 'Unnamed test' : name,
      status,
      durationMs,
      message,
    });
    this.hash.update(json);
    // A copy, since a piece of a string keeps the whole of it in memory.
    this.results.push(JSON.parse(json) as Report['results'][number]);
    this.counts[status] += 1;
    if (caseId !== null) this.caseIds.add(caseId);
  }

  get digest(): string {
    return this.hash.copy().digest('hex');
  }
}
