import { GraphQLError, isValueNode, Kind } from 'graphql';
import type { Context } from '../access';
import type { ErrorCode } from '../generated/resolvers';
import { ApiError, internalError } from '../platform';
import { filled, say } from '../words';

/** Only an `ApiError`, or graphql-js's own word on an argument, reaches the client. */
export function maskErrors(
  errors: readonly GraphQLError[],
  { services, request }: Context,
): GraphQLError[] {
  const faults = new Set<unknown>();
  const masked = errors.map((error) => {
    const cause = error.originalError ?? error;
    if (cause instanceof ApiError) return error;
    // Such as null for the `if` of @skip, which is read before any field.
    if (cause instanceof GraphQLError && cause.nodes?.some(isValueNode)) return asBadInput(error);
    faults.add(cause);
    return internalError(request.id, error);
  });
  for (const fault of faults) services.logFault(fault, request.id);
  return masked;
}

/** For a variable or argument that does not fit its type. */
export function asBadInput({ message, nodes, path }: GraphQLError): GraphQLError {
  const [node] = nodes ?? [];
  const variable = node?.kind === Kind.VARIABLE_DEFINITION ? node.variable.name.value : undefined;
  const inner =
    /(?:; Field|^Argument) "(\w+)"/.exec(message) ??
    / at "[^"]*?(\w+)(?:\[\d+\])*"; /.exec(message);
  const [field, text] = [inner?.[1] ?? variable, shortened(message)];
  const sentence = filled(say('WRONG_TYPE', { text }), { argument: field ?? 'inputs' });
  return new GraphQLError(text, {
    nodes,
    path,
    extensions: { code: 'BAD_USER_INPUT', field, sentence },
  });
}

export const requestError = (code: ErrorCode, message: string) =>
  new GraphQLError(message, { extensions: { code } });

/** For a document that does not parse or is not valid. */
export function asRequestError(
  { message, source, positions }: GraphQLError,
  code: ErrorCode,
): GraphQLError {
  return new GraphQLError(shortened(message), { source, positions, extensions: { code } });
}

const KEPT_AT_EACH_END = 300;

/** The middle of such a message is the client's own value, which can be a megabyte. */
function shortened(message: string): string {
  if (message.length <= 2 * KEPT_AT_EACH_END) return message;
  return `${message.slice(0, KEPT_AT_EACH_END)} ... ${message.slice(-KEPT_AT_EACH_END)}`;
}

/** Apollo reads the HTTP status of a refusal from its error. */
export function withStatus(error: GraphQLError, status: number): GraphQLError {
  error.extensions.http = { status };
  return error;
}
