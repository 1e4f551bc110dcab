import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import type { Sentence } from '../../../src/words';
import { t } from '../words';
import { fromServer } from '../words/from-server';

export interface Problem {
  /** In the page's language. */
  message: string;
  code?: unknown;
  /** The argument that was wrong, for `BAD_USER_INPUT`. */
  field?: unknown;
  /** The row that denied it, for `FORBIDDEN`. */
  permission?: unknown;
  /** Tells some causes of one code apart. */
  reason?: unknown;
}

export function problemsOf(error: unknown): Problem[] {
  if (!error) return [];
  if (CombinedGraphQLErrors.is(error))
    return error.errors.map(({ message, extensions }) => ({
      ...extensions,
      message: fromServer(message, extensions?.sentence as Sentence | undefined),
    }));
  const message = ServerError.is(error)
    ? t('The server answered with HTTP {status}. Try again shortly.', { status: error.statusCode })
    : t('The server could not be reached. Check your connection and try again.');
  return [{ message }];
}

export const needsSecondFactor = (error: unknown) =>
  problemsOf(error).some(({ code }) => code === 'SECOND_FACTOR_REQUIRED');
