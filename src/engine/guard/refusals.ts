import { GraphQLError } from 'graphql';
import type { Names } from '../policy/model';
import type { Principal, Subject } from '../policy/principal';
import { reasonFor } from '../policy/reason';

export interface Denial<N extends Names = Names> {
  principal: Principal<N>;
  permission: N['permission'];
  subject: Subject;
  /** The argument that named the object, if one did. */
  argument?: string;
}

/** Makes the errors with which a guard refuses. */
export interface Refusals<Context, N extends Names = Names> {
  unauthenticated(): Error;
  forbidden(denial: Denial<N>, context: Context): Error | Promise<Error>;
  /** The same for an id that is missing, of another type or of another tenant. */
  notFound(argument: string): Error;
  badInput(argument: string, problem: string): Error;
}

const refusal = (code: string, message: string, details = {}) =>
  new GraphQLError(message, { extensions: { code, ...details } });

export const DEFAULT_REFUSALS: Refusals<unknown> = {
  unauthenticated: () => refusal('UNAUTHENTICATED', 'Sign in first.'),
  forbidden({ principal, permission, subject }) {
    const facts = principal.factsToward(permission, subject);
    return refusal('FORBIDDEN', reasonFor(principal, permission, facts), {
      permission: principal.decide(permission, facts).permission,
    });
  },
  notFound: (field) =>
    refusal('NOT_FOUND', 'It was not found, and may have been deleted.', { field }),
  badInput: (field, problem) =>
    refusal('BAD_USER_INPUT', `The ids in ${field} ${problem}`, { field }),
};
