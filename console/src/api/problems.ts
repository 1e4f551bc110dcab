import { CombinedGraphQLErrors, ServerError } from '@apollo/client';

export interface Problem {
  message: string;
  code?: unknown;
  /** The argument that was wrong, for `BAD_USER_INPUT`. */
  field?: unknown;
}

export function problemsOf(error: unknown): Problem[] {
  if (!error) return [];
  if (CombinedGraphQLErrors.is(error)) {
    return error.errors.map(({ message, extensions }) => ({
      message,
      code: extensions?.code,
      field: extensions?.field,
    }));
  }
  if (ServerError.is(error)) {
    return [{ message: `The server answered with HTTP ${error.statusCode}. Try again shortly.` }];
  }
  return [{ message: 'The server could not be reached. Check your connection and try again.' }];
}
