import { getVariableValues, GraphQLError, OperationTypeNode, type ExecutionResult } from 'graphql';
import { ApiError } from '../platform';
import type { Admitted } from './admission';
import { asBadInput, requestError } from './errors';
// To run on graphql-js's own executor, import this from 'graphql'.
import { execute } from './graphql-executor';
import { answerOf, withinSize } from './limits/answer';
import { checkArguments } from './limits/arguments';
import { checkCost } from './limits/cost';
import { checkIntrospection } from './limits/introspection';
import { fragmentsOf } from './selections';
import type { Framing } from './streams/framing';
import { Stream } from './streams/stream';
import type { Streams } from './streams/streams';
import { subscribe } from './streams/subscribe';

/** The framing that the client takes, if any, and then the stream that is its answer. */
export interface Streaming {
  framing: Framing | undefined;
  stream?: Stream;
}

const NO_SUCH_OPERATION = 'operationName must name one of the operations in the document.';

/** What follows validation: the variables, the cost, the execution, and the size of the answer. */
export async function answerOperation(
  request: Admitted,
  streams: Streams,
  streaming: Streaming,
): Promise<ExecutionResult> {
  const { args, operation } = request;
  const context = args.contextValue;
  const errors = checkOperation(request);
  if (errors.length > 0) return withinSize({ errors }, false, context.services.settings);

  if (operation?.operation === OperationTypeNode.SUBSCRIPTION) {
    const started = streaming.framing
      ? await subscribe(args, streams, streaming.framing)
      : [requestError('BAD_REQUEST', 'A subscription needs "Accept: text/event-stream".')];
    if (!(started instanceof Stream)) return { errors: started };
    streaming.stream = started;
    return { data: null };
  }
  const isMutation = operation?.operation === OperationTypeNode.MUTATION;
  const exhausted = isMutation ? undefined : context.request.budget?.whenExhausted();
  const running = execute(args);
  const result = await (exhausted ? Promise.race([running, exhausted]) : running);
  if (result instanceof ApiError) return { data: null, errors: [result] };
  return answerOf(result, isMutation, context);
}

/** Why the operation is refused before any resolver, if it is. */
function checkOperation({ measured, operation, args }: Admitted): GraphQLError[] {
  const { schema, document, variableValues } = args;
  const { settings } = args.contextValue.services;
  if (!operation) return [requestError('OPERATION_RESOLUTION_FAILURE', NO_SUCH_OPERATION)];

  const definitions = operation.variableDefinitions ?? [];
  const values = getVariableValues(schema, definitions, variableValues ?? {}, { maxErrors: 10 });
  if (values.errors) return values.errors.map(asBadInput);
  const checked = {
    schema,
    operation,
    fragments: fragmentsOf(document),
    variables: values.coerced,
  };
  try {
    checkArguments(checked, settings);
    checkCost(checked, settings);
    if (measured.usesIntrospection) checkIntrospection(checked, settings);
    return [];
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    return [error instanceof ApiError ? error : asBadInput(error)];
  }
}
