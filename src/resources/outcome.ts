import type { FastifyRequest } from 'fastify';
import type { Context } from '../access';

/** What the log and the metrics are told of a request. */
export interface Outcome {
  operation?: string;
  tenantId?: string;
  userId?: string;
  /** The codes of its errors, each once. */
  errors?: string[];
  /** The permissions that denied it, each once. */
  denied?: string[];
  /** In seconds, if a rate limit refused any of it. */
  retryAfter?: number;
}

export interface Coded {
  extensions?: Record<string, unknown>;
}

const MAX_OPERATION_NAME = 100;
const outcomes = new WeakMap<FastifyRequest, Outcome>();

export function outcomeOf(request: FastifyRequest): Outcome {
  const outcome = outcomes.get(request) ?? {};
  outcomes.set(request, outcome);
  return outcome;
}

/** A sign-in has its caller only at its end, and a sign-out only at its start. */
export function noteCaller(outcome: Outcome, { caller }: Context): void {
  outcome.tenantId ??= caller?.principal.tenantId;
  outcome.userId ??= caller?.principal.id;
}

export function noteOperation(outcome: Outcome, name: string | undefined): void {
  outcome.operation = name?.slice(0, MAX_OPERATION_NAME);
}

export function noteErrors(outcome: Outcome, errors: readonly Coded[] = []): void {
  if (errors.length === 0) return;
  const distinct = (name: string) => [
    ...new Set(
      errors
        .map(({ extensions }) => extensions?.[name])
        .filter((value) => typeof value === 'string'),
    ),
  ];
  const denied = distinct('permission');
  outcome.errors = distinct('code');
  const waits = errors.map(({ extensions }) => Number(extensions?.retryAfter ?? 0));
  if (waits.some(Boolean)) outcome.retryAfter = Math.max(...waits);
  if (denied.length > 0) outcome.denied = denied;
}
