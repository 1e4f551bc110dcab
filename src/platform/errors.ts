import { GraphQLError } from 'graphql';
import type { ErrorCode } from '../generated/resolvers';
import {
  filled,
  inEnglish,
  say,
  sentenceOf,
  termInEnglish,
  together,
  verbatim,
  type Sayable,
  type Sentence,
  type Term,
} from '../words';
import type { LimitName, Settings } from './settings';

/** An error whose message is meant for the client. Any other is hidden from them. */
export class ApiError extends GraphQLError {
  /** On a route, in place of the HTTP status that goes with its code. */
  status?: number;
  readonly sentence: Sentence;

  constructor(
    readonly code: ErrorCode,
    said: Sayable,
    details: Record<string, unknown> = {},
  ) {
    const sentence = sentenceOf(said);
    super(inEnglish(sentence), { extensions: { code, ...details, sentence } });
    this.sentence = sentence;
  }

  withStatus(status: number): this {
    this.status = status;
    return this;
  }
}

export const unauthenticated = (
  said: Sayable,
  details?: { reason: 'SUSPENDED' } | { reason: 'WRONG_CODE'; field: 'code' },
) => new ApiError('UNAUTHENTICATED', said, details);

/** The same for an id that is missing, malformed, of another type or of another tenant. */
export function notFound(field: string): ApiError {
  const named = say(field.endsWith('Ids') ? 'ONE_NOT_FOUND' : 'NOT_FOUND', { field });
  return new ApiError('NOT_FOUND', field === 'key' ? 'KEY_NOT_FOUND' : named, { field });
}

export const unknownUrl = () => new ApiError('NOT_FOUND', 'UNKNOWN_URL');

export class BadInput extends ApiError {
  /** Completes "The name …". */
  readonly problem: string;

  constructor(
    readonly field: string,
    said: Sayable,
  ) {
    const sentence = filled(said, { argument: field });
    const problem = inEnglish(sentence).slice(`The ${termInEnglish(field)} `.length);
    // A setting or a command's placeholder goes by its own name.
    const isSetting = field === field.toUpperCase();
    super('BAD_USER_INPUT', isSetting ? verbatim(`${field} ${problem}`) : sentence, { field });
    this.problem = problem;
  }
}

export const badInput = (field: string, said: Sayable) => new BadInput(field, said);

/** For a value that only the operator or a program gives. `text` completes "The name …". */
export const badInputInEnglish = (field: string, text: string) =>
  badInput(field, say('VERBATIM_INPUT', { text }));

export const conflict = (said: Sayable) => new ApiError('CONFLICT', said);

export function limitExceeded(
  settings: Settings,
  limit: LimitName | 'DATABASE_TIMEOUT_MS',
  what: Sayable,
  advice?: Sayable,
): ApiError {
  const details = { limit, max: settings[limit] };
  const refusal = say('LIMIT_EXCEEDED', { what: sentenceOf(what), ...details });
  return new ApiError('LIMIT_EXCEEDED', together(refusal, advice), details);
}

export function rateLimited(settings: Settings, limit: LimitName, what: Term, retryAfter: number) {
  const details = { limit, max: settings[limit] };
  const refusal = say('RATE_LIMITED', { what, ...details, seconds: retryAfter });
  return new ApiError('RATE_LIMITED', refusal, { ...details, retryAfter });
}

/** The client gets a request id, and the log gets the cause. */
export function internalError(requestId: string, at?: GraphQLError): GraphQLError {
  const sentence = say('SERVER_FAULT', { requestId });
  return new GraphQLError(inEnglish(sentence), {
    nodes: at?.nodes,
    path: at?.path,
    extensions: { code: 'INTERNAL_SERVER_ERROR', requestId, sentence },
  });
}
