import { GraphQLError } from 'graphql';
import { wordsFor } from './field-words';
import type { LimitName, Settings } from './settings';

type Code =
  | 'UNAUTHENTICATED'
  | 'SECOND_FACTOR_REQUIRED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'BAD_USER_INPUT'
  | 'CONFLICT'
  | 'LIMIT_EXCEEDED'
  | 'RATE_LIMITED';

/** An error whose message is meant for the client. Any other is hidden from them. */
export class ApiError extends GraphQLError {
  /** On a route, in place of the HTTP status that goes with its code. */
  status?: number;

  constructor(
    readonly code: Code,
    message: string,
    details: Record<string, unknown> = {},
  ) {
    super(message, { extensions: { code, ...details } });
  }

  withStatus(status: number): this {
    this.status = status;
    return this;
  }
}

export const unauthenticated = (
  message: string,
  details?: { reason: 'SUSPENDED' } | { reason: 'WRONG_CODE'; field: 'code' },
) => new ApiError('UNAUTHENTICATED', message, details);

/** The same for an id that is missing, malformed, of another type or of another tenant. */
export function notFound(field: string): ApiError {
  const what = wordsFor(field);
  const subject =
    field === 'key'
      ? 'An object with this key'
      : `${field.endsWith('Ids') ? 'One of the' : 'The'} ${what}`;
  return new ApiError('NOT_FOUND', `${subject} was not found. It may have been deleted.`, {
    field,
  });
}

export const unknownUrl = () => new ApiError('NOT_FOUND', 'There is nothing at this URL.');

export class BadInput extends ApiError {
  constructor(
    readonly field: string,
    /** Completes "The name …". */
    readonly problem: string,
  ) {
    // A setting or a command's placeholder goes by its own name.
    const subject = field === field.toUpperCase() ? field : `The ${wordsFor(field)}`;
    super('BAD_USER_INPUT', `${subject} ${problem}`, { field });
  }
}

export const badInput = (field: string, problem: string) => new BadInput(field, problem);

export const conflict = (message: string) => new ApiError('CONFLICT', message);

export const limitExceeded = (
  settings: Settings,
  limit: LimitName | 'DATABASE_TIMEOUT_MS',
  what: string,
  advice = '',
) =>
  new ApiError(
    'LIMIT_EXCEEDED',
    `${what}: the limit is ${settings[limit]} (${limit}).${advice && ` ${advice}`}`,
    {
      limit,
      max: settings[limit],
    },
  );

export const rateLimited = (
  settings: Settings,
  limit: LimitName,
  what: string,
  retryAfter: number,
) =>
  new ApiError(
    'RATE_LIMITED',
    `Too many ${what}: the limit is ${settings[limit]} (${limit}). Try again in ${retryAfter} seconds.`,
    { limit, max: settings[limit], retryAfter },
  );

/** The client gets a request id, and the log gets the cause. */
export function internalError(requestId: string, at?: GraphQLError): GraphQLError {
  return new GraphQLError(
    `Something went wrong on the server. Its log knows the request as ${requestId}.`,
    {
      nodes: at?.nodes,
      path: at?.path,
      extensions: { code: 'INTERNAL_SERVER_ERROR', requestId },
    },
  );
}
